// Built from frontend/ by `scripts/card build`. Licences are at the end.
var Jl=Object.defineProperty;var Ql=Object.getOwnPropertyDescriptor;var X=(n,e,t,r)=>{for(var i=r>1?void 0:r?Ql(e,t):e,o=n.length-1,l;o>=0;o--)(l=n[o])&&(i=(r?l(e,t,i):l(i))||i);return r&&i&&Jl(e,t,i),i};var Ur=globalThis,Fr=Ur.ShadowRoot&&(Ur.ShadyCSS===void 0||Ur.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Hi=Symbol(),co=new WeakMap,hr=class{constructor(e,t,r){if(this._$cssResult$=!0,r!==Hi)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=t}get styleSheet(){let e=this.o,t=this.t;if(Fr&&e===void 0){let r=t!==void 0&&t.length===1;r&&(e=co.get(t)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),r&&co.set(t,e))}return e}toString(){return this.cssText}},Nt=n=>new hr(typeof n=="string"?n:n+"",void 0,Hi),Se=(n,...e)=>{let t=n.length===1?n[0]:e.reduce((r,i,o)=>r+(l=>{if(l._$cssResult$===!0)return l.cssText;if(typeof l=="number")return l;throw Error("Value passed to 'css' function must be a 'css' function result: "+l+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(i)+n[o+1],n[0]);return new hr(t,n,Hi)},po=(n,e)=>{if(Fr)n.adoptedStyleSheets=e.map(t=>t instanceof CSSStyleSheet?t:t.styleSheet);else for(let t of e){let r=document.createElement("style"),i=Ur.litNonce;i!==void 0&&r.setAttribute("nonce",i),r.textContent=t.cssText,n.appendChild(r)}},Bi=Fr?n=>n:n=>n instanceof CSSStyleSheet?(e=>{let t="";for(let r of e.cssRules)t+=r.cssText;return Nt(t)})(n):n;var{is:Xl,defineProperty:eu,getOwnPropertyDescriptor:tu,getOwnPropertyNames:nu,getOwnPropertySymbols:ru,getPrototypeOf:iu}=Object,qr=globalThis,ho=qr.trustedTypes,su=ho?ho.emptyScript:"",ou=qr.reactiveElementPolyfillSupport,fr=(n,e)=>n,mr={toAttribute(n,e){switch(e){case Boolean:n=n?su:null;break;case Object:case Array:n=n==null?n:JSON.stringify(n)}return n},fromAttribute(n,e){let t=n;switch(e){case Boolean:t=n!==null;break;case Number:t=n===null?null:Number(n);break;case Object:case Array:try{t=JSON.parse(n)}catch{t=null}}return t}},Wr=(n,e)=>!Xl(n,e),fo={attribute:!0,type:String,converter:mr,reflect:!1,useDefault:!1,hasChanged:Wr};Symbol.metadata??=Symbol("metadata"),qr.litPropertyMetadata??=new WeakMap;var Ut=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,t=fo){if(t.state&&(t.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((t=Object.create(t)).wrapped=!0),this.elementProperties.set(e,t),!t.noAccessor){let r=Symbol(),i=this.getPropertyDescriptor(e,r,t);i!==void 0&&eu(this.prototype,e,i)}}static getPropertyDescriptor(e,t,r){let{get:i,set:o}=tu(this.prototype,e)??{get(){return this[t]},set(l){this[t]=l}};return{get:i,set(l){let p=i?.call(this);o?.call(this,l),this.requestUpdate(e,p,r)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??fo}static _$Ei(){if(this.hasOwnProperty(fr("elementProperties")))return;let e=iu(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(fr("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(fr("properties"))){let t=this.properties,r=[...nu(t),...ru(t)];for(let i of r)this.createProperty(i,t[i])}let e=this[Symbol.metadata];if(e!==null){let t=litPropertyMetadata.get(e);if(t!==void 0)for(let[r,i]of t)this.elementProperties.set(r,i)}this._$Eh=new Map;for(let[t,r]of this.elementProperties){let i=this._$Eu(t,r);i!==void 0&&this._$Eh.set(i,t)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let t=[];if(Array.isArray(e)){let r=new Set(e.flat(1/0).reverse());for(let i of r)t.unshift(Bi(i))}else e!==void 0&&t.push(Bi(e));return t}static _$Eu(e,t){let r=t.attribute;return r===!1?void 0:typeof r=="string"?r:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,t=this.constructor.elementProperties;for(let r of t.keys())this.hasOwnProperty(r)&&(e.set(r,this[r]),delete this[r]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return po(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,t,r){this._$AK(e,r)}_$ET(e,t){let r=this.constructor.elementProperties.get(e),i=this.constructor._$Eu(e,r);if(i!==void 0&&r.reflect===!0){let o=(r.converter?.toAttribute!==void 0?r.converter:mr).toAttribute(t,r.type);this._$Em=e,o==null?this.removeAttribute(i):this.setAttribute(i,o),this._$Em=null}}_$AK(e,t){let r=this.constructor,i=r._$Eh.get(e);if(i!==void 0&&this._$Em!==i){let o=r.getPropertyOptions(i),l=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:mr;this._$Em=i;let p=l.fromAttribute(t,o.type);this[i]=p??this._$Ej?.get(i)??p,this._$Em=null}}requestUpdate(e,t,r,i=!1,o){if(e!==void 0){let l=this.constructor;if(i===!1&&(o=this[e]),r??=l.getPropertyOptions(e),!((r.hasChanged??Wr)(o,t)||r.useDefault&&r.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(l._$Eu(e,r))))return;this.C(e,t,r)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,t,{useDefault:r,reflect:i,wrapped:o},l){r&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,l??t??this[e]),o!==!0||l!==void 0)||(this._$AL.has(e)||(this.hasUpdated||r||(t=void 0),this._$AL.set(e,t)),i===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(t){Promise.reject(t)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[i,o]of this._$Ep)this[i]=o;this._$Ep=void 0}let r=this.constructor.elementProperties;if(r.size>0)for(let[i,o]of r){let{wrapped:l}=o,p=this[i];l!==!0||this._$AL.has(i)||p===void 0||this.C(i,void 0,o,p)}}let e=!1,t=this._$AL;try{e=this.shouldUpdate(t),e?(this.willUpdate(t),this._$EO?.forEach(r=>r.hostUpdate?.()),this.update(t)):this._$EM()}catch(r){throw e=!1,this._$EM(),r}e&&this._$AE(t)}willUpdate(e){}_$AE(e){this._$EO?.forEach(t=>t.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(t=>this._$ET(t,this[t])),this._$EM()}updated(e){}firstUpdated(e){}};Ut.elementStyles=[],Ut.shadowRootOptions={mode:"open"},Ut[fr("elementProperties")]=new Map,Ut[fr("finalized")]=new Map,ou?.({ReactiveElement:Ut}),(qr.reactiveElementVersions??=[]).push("2.1.2");var Gi=globalThis,mo=n=>n,Ir=Gi.trustedTypes,go=Ir?Ir.createPolicy("lit-html",{createHTML:n=>n}):void 0,xo="$lit$",Qt=`lit$${Math.random().toFixed(9).slice(2)}$`,ko="?"+Qt,au=`<${ko}>`,gn=document,yr=()=>gn.createComment(""),br=n=>n===null||typeof n!="object"&&typeof n!="function",Ki=Array.isArray,lu=n=>Ki(n)||typeof n?.[Symbol.iterator]=="function",Ni=`[ 	
\f\r]`,gr=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,yo=/-->/g,bo=/>/g,fn=RegExp(`>|${Ni}(?:([^\\s"'>=/]+)(${Ni}*=${Ni}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),_o=/'/g,vo=/"/g,$o=/^(?:script|style|textarea|title)$/i,Yi=n=>(e,...t)=>({_$litType$:n,strings:e,values:t}),T=Yi(1),Tc=Yi(2),Mc=Yi(3),Vt=Symbol.for("lit-noChange"),j=Symbol.for("lit-nothing"),wo=new WeakMap,mn=gn.createTreeWalker(gn,129);function So(n,e){if(!Ki(n)||!n.hasOwnProperty("raw"))throw Error("invalid template strings array");return go!==void 0?go.createHTML(e):e}var uu=(n,e)=>{let t=n.length-1,r=[],i,o=e===2?"<svg>":e===3?"<math>":"",l=gr;for(let p=0;p<t;p++){let c=n[p],h,b,m=-1,y=0;for(;y<c.length&&(l.lastIndex=y,b=l.exec(c),b!==null);)y=l.lastIndex,l===gr?b[1]==="!--"?l=yo:b[1]!==void 0?l=bo:b[2]!==void 0?($o.test(b[2])&&(i=RegExp("</"+b[2],"g")),l=fn):b[3]!==void 0&&(l=fn):l===fn?b[0]===">"?(l=i??gr,m=-1):b[1]===void 0?m=-2:(m=l.lastIndex-b[2].length,h=b[1],l=b[3]===void 0?fn:b[3]==='"'?vo:_o):l===vo||l===_o?l=fn:l===yo||l===bo?l=gr:(l=fn,i=void 0);let w=l===fn&&n[p+1].startsWith("/>")?" ":"";o+=l===gr?c+au:m>=0?(r.push(h),c.slice(0,m)+xo+c.slice(m)+Qt+w):c+Qt+(m===-2?p:w)}return[So(n,o+(n[t]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),r]},_r=class n{constructor({strings:e,_$litType$:t},r){let i;this.parts=[];let o=0,l=0,p=e.length-1,c=this.parts,[h,b]=uu(e,t);if(this.el=n.createElement(h,r),mn.currentNode=this.el.content,t===2||t===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(i=mn.nextNode())!==null&&c.length<p;){if(i.nodeType===1){if(i.hasAttributes())for(let m of i.getAttributeNames())if(m.endsWith(xo)){let y=b[l++],w=i.getAttribute(m).split(Qt),E=/([.?@])?(.*)/.exec(y);c.push({type:1,index:o,name:E[2],strings:w,ctor:E[1]==="."?Fi:E[1]==="?"?qi:E[1]==="@"?Wi:Wn}),i.removeAttribute(m)}else m.startsWith(Qt)&&(c.push({type:6,index:o}),i.removeAttribute(m));if($o.test(i.tagName)){let m=i.textContent.split(Qt),y=m.length-1;if(y>0){i.textContent=Ir?Ir.emptyScript:"";for(let w=0;w<y;w++)i.append(m[w],yr()),mn.nextNode(),c.push({type:2,index:++o});i.append(m[y],yr())}}}else if(i.nodeType===8)if(i.data===ko)c.push({type:2,index:o});else{let m=-1;for(;(m=i.data.indexOf(Qt,m+1))!==-1;)c.push({type:7,index:o}),m+=Qt.length-1}o++}}static createElement(e,t){let r=gn.createElement("template");return r.innerHTML=e,r}};function qn(n,e,t=n,r){if(e===Vt)return e;let i=r!==void 0?t._$Co?.[r]:t._$Cl,o=br(e)?void 0:e._$litDirective$;return i?.constructor!==o&&(i?._$AO?.(!1),o===void 0?i=void 0:(i=new o(n),i._$AT(n,t,r)),r!==void 0?(t._$Co??=[])[r]=i:t._$Cl=i),i!==void 0&&(e=qn(n,i._$AS(n,e.values),i,r)),e}var Ui=class{constructor(e,t){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=t}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:t},parts:r}=this._$AD,i=(e?.creationScope??gn).importNode(t,!0);mn.currentNode=i;let o=mn.nextNode(),l=0,p=0,c=r[0];for(;c!==void 0;){if(l===c.index){let h;c.type===2?h=new vr(o,o.nextSibling,this,e):c.type===1?h=new c.ctor(o,c.name,c.strings,this,e):c.type===6&&(h=new Ii(o,this,e)),this._$AV.push(h),c=r[++p]}l!==c?.index&&(o=mn.nextNode(),l++)}return mn.currentNode=gn,i}p(e){let t=0;for(let r of this._$AV)r!==void 0&&(r.strings!==void 0?(r._$AI(e,r,t),t+=r.strings.length-2):r._$AI(e[t])),t++}},vr=class n{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,t,r,i){this.type=2,this._$AH=j,this._$AN=void 0,this._$AA=e,this._$AB=t,this._$AM=r,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,t=this._$AM;return t!==void 0&&e?.nodeType===11&&(e=t.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,t=this){e=qn(this,e,t),br(e)?e===j||e==null||e===""?(this._$AH!==j&&this._$AR(),this._$AH=j):e!==this._$AH&&e!==Vt&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):lu(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==j&&br(this._$AH)?this._$AA.nextSibling.data=e:this.T(gn.createTextNode(e)),this._$AH=e}$(e){let{values:t,_$litType$:r}=e,i=typeof r=="number"?this._$AC(e):(r.el===void 0&&(r.el=_r.createElement(So(r.h,r.h[0]),this.options)),r);if(this._$AH?._$AD===i)this._$AH.p(t);else{let o=new Ui(i,this),l=o.u(this.options);o.p(t),this.T(l),this._$AH=o}}_$AC(e){let t=wo.get(e.strings);return t===void 0&&wo.set(e.strings,t=new _r(e)),t}k(e){Ki(this._$AH)||(this._$AH=[],this._$AR());let t=this._$AH,r,i=0;for(let o of e)i===t.length?t.push(r=new n(this.O(yr()),this.O(yr()),this,this.options)):r=t[i],r._$AI(o),i++;i<t.length&&(this._$AR(r&&r._$AB.nextSibling,i),t.length=i)}_$AR(e=this._$AA.nextSibling,t){for(this._$AP?.(!1,!0,t);e!==this._$AB;){let r=mo(e).nextSibling;mo(e).remove(),e=r}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},Wn=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,t,r,i,o){this.type=1,this._$AH=j,this._$AN=void 0,this.element=e,this.name=t,this._$AM=i,this.options=o,r.length>2||r[0]!==""||r[1]!==""?(this._$AH=Array(r.length-1).fill(new String),this.strings=r):this._$AH=j}_$AI(e,t=this,r,i){let o=this.strings,l=!1;if(o===void 0)e=qn(this,e,t,0),l=!br(e)||e!==this._$AH&&e!==Vt,l&&(this._$AH=e);else{let p=e,c,h;for(e=o[0],c=0;c<o.length-1;c++)h=qn(this,p[r+c],t,c),h===Vt&&(h=this._$AH[c]),l||=!br(h)||h!==this._$AH[c],h===j?e=j:e!==j&&(e+=(h??"")+o[c+1]),this._$AH[c]=h}l&&!i&&this.j(e)}j(e){e===j?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},Fi=class extends Wn{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===j?void 0:e}},qi=class extends Wn{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==j)}},Wi=class extends Wn{constructor(e,t,r,i,o){super(e,t,r,i,o),this.type=5}_$AI(e,t=this){if((e=qn(this,e,t,0)??j)===Vt)return;let r=this._$AH,i=e===j&&r!==j||e.capture!==r.capture||e.once!==r.once||e.passive!==r.passive,o=e!==j&&(r===j||i);i&&this.element.removeEventListener(this.name,this,r),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},Ii=class{constructor(e,t,r){this.element=e,this.type=6,this._$AN=void 0,this._$AM=t,this.options=r}get _$AU(){return this._$AM._$AU}_$AI(e){qn(this,e)}};var du=Gi.litHtmlPolyfillSupport;du?.(_r,vr),(Gi.litHtmlVersions??=[]).push("3.3.3");var Ao=(n,e,t)=>{let r=t?.renderBefore??e,i=r._$litPart$;if(i===void 0){let o=t?.renderBefore??null;r._$litPart$=i=new vr(e.insertBefore(yr(),o),o,void 0,t??{})}return i._$AI(n),i};var Zi=globalThis,Te=class extends Ut{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let t=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=Ao(t,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return Vt}};Te._$litElement$=!0,Te.finalized=!0,Zi.litElementHydrateSupport?.({LitElement:Te});var cu=Zi.litElementPolyfillSupport;cu?.({LitElement:Te});(Zi.litElementVersions??=[]).push("4.2.2");var pu={attribute:!0,type:String,converter:mr,reflect:!1,hasChanged:Wr},hu=(n=pu,e,t)=>{let{kind:r,metadata:i}=t,o=globalThis.litPropertyMetadata.get(i);if(o===void 0&&globalThis.litPropertyMetadata.set(i,o=new Map),r==="setter"&&((n=Object.create(n)).wrapped=!0),o.set(t.name,n),r==="accessor"){let{name:l}=t;return{set(p){let c=e.get.call(this);e.set.call(this,p),this.requestUpdate(l,c,n,!0,p)},init(p){return p!==void 0&&this.C(l,void 0,n,p),p}}}if(r==="setter"){let{name:l}=t;return function(p){let c=this[l];e.call(this,p),this.requestUpdate(l,c,n,!0,p)}}throw Error("Unsupported decorator location: "+r)};function le(n){return(e,t)=>typeof t=="object"?hu(n,e,t):((r,i,o)=>{let l=i.hasOwnProperty(o);return i.constructor.createProperty(o,r),l?Object.getOwnPropertyDescriptor(i,o):void 0})(n,e,t)}function lt(n){return le({...n,state:!0,attribute:!1})}var yn=(n,e,t)=>(t.configurable=!0,t.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(n,e,t),t);function Eo(n,e){return(t,r,i)=>{let o=l=>l.renderRoot?.querySelector(n)??null;if(e){let{get:l,set:p}=typeof r=="object"?t:i??(()=>{let c=Symbol();return{get(){return this[c]},set(h){this[c]=h}}})();return yn(t,r,{get(){let c=l.call(this);return c===void 0&&(c=o(this),(c!==null||this.hasUpdated)&&p.call(this,c)),c}})}return yn(t,r,{get(){return o(this)}})}}function Ge(n,e){customElements.get(n)||customElements.define(n,e)}var To={card_description:"Dein Tag neben dem, was der Smart Meter sah, und was Privatsph\xE4re kostet.",editor_entry_id:"Meter-Veil-Eintrag",editor_entry_id_help:"Nur n\xF6tig, wenn du mehrere hast.",editor_title:"Titel",editor_view:"Startansicht",editor_hide_headline:"Kopfzeile ausblenden",loading:"Wird geladen\u2026",not_set_up:"Meter Veil ist noch nicht eingerichtet.",not_found:"Den Meter-Veil-Eintrag dieser Karte gibt es nicht mehr. Bearbeite die Karte und w\xE4hle einen anderen.",not_loaded:"Meter Veil l\xE4uft nicht: Es startet, ist deaktiviert oder konnte nicht starten. Die Einstellungsseite nennt den Grund.",failed:"Meter Veil konnte die Daten dieser Karte nicht berechnen. Die Ursache steht im Protokoll; ein Neuladen der Integration kann helfen.",open_settings:"Einstellungen \xF6ffnen",per_phase:"Dein Z\xE4hler z\xE4hlt jede Phase einzeln. Sofern der Wechselrichter nicht jede Phase ausregelt, bleibt ein gro\xDFer Teil deines Verbrauchs sichtbar, und diese Zahlen k\xF6nnen zu niedrig sein.",fix_unavailable:"Der Sensor \u201E{name}\u201C hat keinen Wert. Pr\xFCfe sein Ger\xE4t und seine Integration; Meter Veil macht weiter, sobald er zur\xFCck ist.",fix_invalid:"Wert oder Einheit des Sensors \u201E{name}\u201C k\xF6nnen nicht stimmen. Korrigiere ihn oder w\xE4hle unter \u201ENeu konfigurieren\u201C einen anderen.",fix_stale:"Der Sensor \u201E{name}\u201C meldet nichts Neues mehr. Pr\xFCfe seine Integration. Meldet er von sich aus selten, erlaube unter \u201ENeu konfigurieren\u201C eine l\xE4ngere Stille.",fix_control_failed:"Ein Befehl an die Batterie schlug fehl. Pr\xFCfe ihre Verbindung und ob etwas anderes sie steuert. Meter Veil versucht es weiter.",fix_release_failed:"Die Batterie hat die R\xFCckgabe nicht best\xE4tigt und l\xE4dt oder entl\xE4dt vielleicht weiter. Stelle sie in der App des Wechselrichters auf Normalbetrieb und pr\xFCfe ihre Verbindung.",fix_astray:"Die Leistung der Batterie weicht vom Befehl ab. Beende alles andere, was sie steuert, oder senke ihre Grenzen unter \u201EKonfigurieren\u201C.",fix_not_following:"Die Batterie hat ihre Befehle anhaltend ignoriert. Pr\xFCfe, ob sie Fernsteuerung erlaubt und nichts anderes sie steuert. Meter Veil versucht es binnen einer Stunde erneut.",fix_wrong_sign:"Das Vorzeichen der Steuerung oder eines Leistungssensors ist vertauscht. Dr\xFCcke auf der Ger\xE4teseite \u201EBatterie pr\xFCfen\u201C und korrigiere es unter \u201ENeu konfigurieren\u201C.",fix_no_prices:"Kein Preis ist bekannt, daher l\xE4sst sich nichts planen. Pr\xFCfe die Integration deiner Preise oder gib unter \u201EKonfigurieren\u201C einen Tarif ein.",fix_stand_in_prices:"Die bekannten Preise enden binnen sechs Stunden, sp\xE4tere sind gesch\xE4tzt. H\xE4lt das an, pr\xFCfe ihre Integration.",fix_forecast_missing:"Eine gew\xE4hlte Prognose liefert keine Daten, daher folgt der Plan deinem Verlauf. Pr\xFCfe ihre Integration.",fix_plan_failed:"Die Planung schlug fehl oder dauerte \xFCber eine Minute und wird wiederholt. H\xE4lt das an, suche die Ursache im Protokoll und melde sie.",fix_error:"Meter Veil hatte einen eigenen Fehler und versucht es in einer Minute erneut. H\xE4lt das an, suche die Ursache im Protokoll und melde sie.",fix_allowance_spent:"Um ihren Speicher zu schonen, erh\xE4lt die Batterie bis Mitternacht keine Befehle mehr. Geschieht das t\xE4glich und gestattet der Hersteller mehr, erlaube sie unter \u201ENeu konfigurieren\u201C.",fix_budget_out_of_reach:"Schon die Fehler der Prognose kosten mehr als dein Budget. Erh\xF6he es; die Abw\xE4gung zeigt, um wie viel.",fix_overdrawn:"Die letzten Tage kosteten mehr als dein Budget, daher wird weniger verborgen, bis das ausgeglichen ist. Warte oder erh\xF6he das Budget.",fix_grid_outage:"Das Netz ist als ausgefallen gemeldet, daher versorgt die Batterie das Haus. Nichts zu tun: Meter Veil macht weiter, sobald es zur\xFCck ist.",fix_cause:"Ursache: {error}",simulated:"Simuliert",unknown:"unbekannt",tells_hardly:"Ein ge\xFCbter Beobachter erkennt kaum, wann du aktiv bist",tells_partly:"Ein ge\xFCbter Beobachter erkennt teilweise, wann du aktiv bist",tells_clearly:"Ein ge\xFCbter Beobachter erkennt deutlich, wann du aktiv bist",would_hardly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter kaum erkennen, wann du aktiv bist",would_partly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter teilweise erkennen, wann du aktiv bist",would_clearly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter deutlich erkennen, wann du aktiv bist",hardly:"Kaum",partly:"Teilweise",clearly:"Deutlich",seen_activity:"Aktivit\xE4t erkannt",seen_absence:"Abwesende Tage erkannt",days_found:"{found} von {away}",few_days_away:"Ob abwesende Tage auffallen, ist unbekannt: Es gab weniger als zwei.",traces:"Jedes gro\xDFe Ger\xE4t hinterl\xE4sst ein, zwei Wattstunden in den Messwerten, bevor die Batterie reagiert.",try_mask:"\u201EKleine Spuren \xFCberdecken\u201C unter \u201EKonfigurieren\u201C hilft dagegen.",with_veil:"Mit Meter Veil",your_meter:"Dein Z\xE4hler",left_alone:"Batterie auf sich gestellt",no_battery:"Ohne Batterie",partly_simulated:"Teils simuliert",from_registers:"Grundlage: {days} eigener Messwerte deines Z\xE4hlers.",from_powers:"Grundlage: {days} deiner Leistungssensoren. Ihnen entgehen die feinsten Spuren im Z\xE4hler, daher sind diese simuliert.",from_simulation:"Grundlage: {days} deiner Last, mit einem Wechselrichter, der einen Moment zu sp\xE4t reagiert.",with_ideal:"Ein idealer Wechselrichter k\xE4me auf {share}.",too_early:"Noch zu fr\xFCh, um zu sagen, was dein Z\xE4hler verr\xE4t",cannot_say:"Was ein Beobachter erkennt, ist unbekannt",observing:"Was ein Beobachter erkennt, wird berechnet\u2026",blind_too_short:"Volle Tage mit Messwerten: {done} von {needed} n\xF6tigen.",at_midnight:"Gez\xE4hlt wird um Mitternacht.",blind_too_steady:"Der Test braucht Zeiten mit und ohne Lastsprung von 1 kW, und dieses Haus hat von einer Art zu wenige.",blind_too_coarse:"Die Datei ist zu grob: N\xF6tig sind f\xFCnf Werte je Intervall des Z\xE4hlers.",blind_only_powers:"In deinen Leistungssensoren war nichts zu erkennen, doch ihnen entgehen die feinsten Spuren. Erg\xE4nze unter \u201ENeu konfigurieren\u201C die Energiesensoren des Z\xE4hlers.",blind_failed:"Der Test ist fehlgeschlagen und wird um Mitternacht wiederholt. Die Ursache steht im Protokoll.",explain:"Was diese Zahlen bedeuten",explain_observer:"Der Beobachter ist ein Programm, das aus deinem Verlauf lernt und an Tagen gepr\xFCft wird, die es nicht gesehen hat. \u201EAktiv\u201C hei\xDFt, dass sich die Last um 1 kW oder mehr \xE4nderte. Bei 0 % sagen ihm die Messwerte nicht mehr als die Uhr, bei 100 % zweifelt es nie. Ein besserer Beobachter kann mehr finden.",explain_rows:"Als abwesend gilt ein Tag fast ohne Aktivit\xE4t. Die beiden Vergleiche sind aus deiner Last berechnet; auf sich gestellt speichert eine Batterie nur \xFCbersch\xFCssigen Solarstrom.",explain_bits:"Ein Bit ist die Antwort auf eine Ja-Nein-Frage. Die Preisgabe ist das H\xF6chste, was jemand aus auf 25 Wh gerundeten Messwerten erfahren kann.",explain_bound:"Theoretisch muss eine ideale Batterie dieser Gr\xF6\xDFe h\xF6chstens {bits} pro Tag preisgeben. Das ist keine Messung und bei vielen Preisen am Tag grob.",reads_high:"in der ersten Woche \xFCberh\xF6ht",period_today:"heute",period_mean:"Mittel \xFCber {days}.",no_readings:"Noch keine Messwerte",no_readings_help:"Die Zahlen erscheinen nach dem ersten vollen Intervall des Z\xE4hlers.",measured:"Gemessene Preisgabe",simulated_leakage:"Simulierte Preisgabe",bare:"{bits} ohne Batterie",extra_cost:"Mehrkosten",of_budget:"Budget {budget} pro Tag",over_budget:"\xFCber dem Budget von {budget} pro Tag",bits:"{bits} Bit",a_day:"pro Tag",today:"Heute",earlier:"Vorheriger Tag",later:"N\xE4chster Tag",load:"Haus",meter:"Z\xE4hler",expected:"Erwartet",charge:"Batterie",price:"Preis pro kWh",leak:"Leck",now:"jetzt",day_chart:"Das Tagesdiagramm. Mit den Pfeiltasten liest du jedes Intervall.",day_hint:"Zeige auf das Diagramm, um ein Intervall abzulesen.",no_reading:"Kein Messwert",no_leaks:"Kein Intervall ist als Leck markiert.",show_all:"Alle {count} anzeigen",show_fewer:"Weniger anzeigen",open:"Der Z\xE4hler durfte dem Haus folgen",battery_empty:"Die Batterie war leer",battery_full:"Die Batterie war voll",not_followed:"Die Last war f\xFCr den Wechselrichter zu gro\xDF oder zu schnell",large_load:"Ein gro\xDFer Verbraucher, etwa ein Auto, wurde aus dem Netz versorgt",not_steered:"Die Batterie wurde nicht gesteuert",tradeoff:"Abw\xE4gung",covering:"Bl\xF6cke",adaptive:"Adaptiv",cheapest:"Am g\xFCnstigsten",covering_help:"Bl\xF6cke: Der Z\xE4hler sieht Bl\xF6cke von nichts oder von einer festen Leistung.",adaptive_help:"Adaptiv: Er sieht jeden Tag fast dieselben flachen Stufen.",cheapest_help:"\u201EAm g\xFCnstigsten\u201C spart nur Geld.",axis_bits:"Preisgabe, Bit pro Tag",axis_cost:"Mehrkosten pro Tag",your_budget:"Dein Budget",recommended:"Empfohlen",point:"{policy}, Budget {budget} pro Tag",point_result:"Gibt {bits} pro Tag preis, f\xFCr {cost} mehr pro Tag.",point_over:"Das Budget wurde \xFCberzogen.",knee_help:"Dar\xFCber hinaus bringt mehr Geld wenig.",none_recommended:"Kein Durchlauf hielt sein Budget ein, daher gibt es keine Empfehlung.",tradeoff_empty:"Sieh, was Privatsph\xE4re bei dir kosten w\xFCrde",tradeoff_empty_help:"Die Abw\xE4gung spielt bis zu 28 Tage deines Verlaufs mit f\xFCnf Budgets durch. Die Batterie bleibt unber\xFChrt.",ask_admin:"Ein Administrator kann die Abw\xE4gung starten und das Budget \xE4ndern.",run:"Abw\xE4gung starten",run_again:"Neu berechnen",running:"Dein Verlauf wird durchgespielt\u2026",cancel:"Abbrechen",short_history:"Zu wenig Verlauf: Die Last ist f\xFCr {days} bekannt, n\xF6tig sind {needed}.",no_prices:"F\xFCr diese Tage sind keine Preise bekannt. Pr\xFCfe die Quelle deiner Preise oder gib einen Tarif an.",preview_failed:"Die Abw\xE4gung ist fehlgeschlagen. Die Ursache steht im Protokoll; versuche es erneut.",basis:"Simuliert: Mittel \xFCber {days}, davor {learning} Lernzeit.",basis_ideal:"Der Wechselrichter ist ideal; ein echter kann mehr preisgeben.",basis_own_control:"Die simulierte Batterie hat deine Art der Steuerung, mit deiner Verz\xF6gerung und Schreibgrenze. Lastwechsel innerhalb von f\xFCnf Minuten sieht sie nicht, daher kann deine mehr preisgeben.",basis_late:"Der Wechselrichter reagiert versp\xE4tet, mit angenommenen Verz\xF6gerungen.",basis_bare:"Ohne Batterie: {bits} pro Tag.",basis_unsettled:"Der Verlauf ist kurz, die Zahlen sind noch nicht stabil.",basis_coarse:"F\xFCr {days} sind nur Stundenmittel bekannt; die echte Preisgabe kann h\xF6her sein.",basis_prices:"F\xFCr {days} sind die Preise gesch\xE4tzt.",basis_made:"Berechnet am {date}.",policy:"Strategie",budget:"Tagesbudget",apply:"Anwenden",use_this:"\xDCbernehmen",in_use:"Aktiv",report_setup:"Strategie {policy} \xB7 Batterie {capacity} kWh \xB7 Wechselrichter {power} kW",report_learning:"Die ersten {days} fehlen in den Mittelwerten: Das Modell lernt noch.",report_unsettled:"Die Mittelwerte enthalten die Tage, an denen das Modell noch lernt.",report_coarse:"Die Datei ist gr\xF6ber als der Z\xE4hler; die echte Preisgabe w\xE4re h\xF6her.",report_days:"Tag f\xFCr Tag",report_file:"\xDCber die Datei",go_to_day:"Tag w\xE4hlen"};var Ji={card_description:"Your day beside what the smart meter saw, and what privacy costs.",editor_entry_id:"Meter Veil entry",editor_entry_id_help:"Only needed if you have more than one.",editor_title:"Title",editor_view:"Opens on",editor_hide_headline:"Hide the headline",loading:"Loading\u2026",not_set_up:"Meter Veil is not set up yet.",not_found:"The Meter Veil entry of this card no longer exists. Edit the card to choose another.",not_loaded:"Meter Veil is not running: it is starting, is disabled, or failed to start. Its settings page says which.",failed:"Meter Veil could not work out this card's data. The log has the cause; reloading the integration may help.",open_settings:"Open settings",per_phase:"Your meter counts each phase apart. Unless the inverter balances each phase, much of your use stays visible, and these figures can understate it.",fix_unavailable:"The sensor \u201C{name}\u201D has no value. Check its device and its integration; Meter Veil goes on once it is back.",fix_invalid:"The sensor \u201C{name}\u201D has a value or a unit that cannot be right. Correct it, or choose another with Reconfigure.",fix_stale:"The sensor \u201C{name}\u201D has stopped updating. Check its integration. If it reports seldom by design, allow a longer silence with Reconfigure.",fix_control_failed:"A command to the battery failed. Check its connection, and that nothing else controls it. Meter Veil keeps trying.",fix_release_failed:"The battery has not confirmed its hand-back, and may go on charging or discharging. Set it to normal operation in the inverter's own app, and check its connection.",fix_astray:"The battery's power differs from its command. Stop anything else that controls it, or lower its limits with Configure.",fix_not_following:"The battery kept ignoring its commands. Check that it allows remote control and that nothing else controls it. Meter Veil tries again within an hour.",fix_wrong_sign:"The sign of the control or of a power sensor is the wrong way round. Press \u201CCheck the battery\u201D on the device's page, and correct the sign with Reconfigure.",fix_no_prices:"No price is known, so nothing can be planned. Check the integration that gives your prices, or enter a tariff with Configure.",fix_stand_in_prices:"The known prices end within six hours, so later ones are estimated. If that lasts, check the integration that gives them.",fix_forecast_missing:"A forecast that you chose gives no data, so the plan goes by your history. Check that forecast's integration.",fix_plan_failed:"Planning failed or took over a minute, and is tried again. If that lasts, look for the cause in the log and report it.",fix_error:"Meter Veil met an error of its own, and tries again in a minute. If that lasts, look for the cause in the log and report it.",fix_allowance_spent:"To spare its memory, the battery gets no more commands until midnight. If that happens daily and its maker permits more writes, allow them with Reconfigure.",fix_budget_out_of_reach:"Errors in the forecast alone cost more than your budget. Raise it; the trade-off shows by how much.",fix_overdrawn:"The last days cost more than your budget, so less is hidden until that is made up. Wait, or raise the budget.",fix_grid_outage:"The grid is reported to be down, so the battery is left to supply the house. Nothing needs doing: Meter Veil goes on when it is back.",fix_cause:"Cause: {error}",simulated:"Simulated",unknown:"unknown",tells_hardly:"A trained observer can hardly tell when you are active",tells_partly:"A trained observer can partly tell when you are active",tells_clearly:"A trained observer can clearly tell when you are active",would_hardly:"With Meter Veil, a trained observer could hardly tell when you are active",would_partly:"With Meter Veil, a trained observer could partly tell when you are active",would_clearly:"With Meter Veil, a trained observer could clearly tell when you are active",hardly:"Hardly",partly:"Partly",clearly:"Clearly",seen_activity:"Activity seen",seen_absence:"Days away found",days_found:"{found} of {away}",few_days_away:"Whether days away show is not known: there were fewer than two.",traces:"Each large appliance leaves a watt-hour or two in the readings before the battery answers.",try_mask:"\u201CMask small traces\u201D, under Configure, covers those.",with_veil:"With Meter Veil",your_meter:"Your meter",left_alone:"Battery left to itself",no_battery:"No battery",partly_simulated:"Partly simulated",from_registers:"From {days} of your meter's own readings.",from_powers:"From {days} of your power sensors. They miss the meter's finest detail, so that is simulated.",from_simulation:"From {days} of your load, with an inverter that answers a moment late.",with_ideal:"An ideal inverter would show {share}.",too_early:"Too early to say what your meter gives away",cannot_say:"It is not known what an observer can tell",observing:"Working out what an observer can tell\u2026",blind_too_short:"Whole days of readings: {done} of the {needed} that it takes.",at_midnight:"They are counted each midnight.",blind_too_steady:"The test needs times with and without a change of 1 kW in the load, and this home has too few of one kind.",blind_too_coarse:"The file is too coarse: it takes five values for each of the meter's intervals.",blind_only_powers:"Nothing showed in your power sensors, but they miss the meter's finest detail. Add the meter's own energy sensors with Reconfigure.",blind_failed:"The test failed, and is tried again at midnight. The log has the cause.",explain:"What these figures mean",explain_observer:"The observer is a program that learns from your own history, and is tested on days that it has not seen. \u201CActive\u201D means that the load moved by 1 kW or more. At 0% the readings tell it no more than the clock does; at 100% it is never in doubt. A better observer may find more.",explain_rows:"A day away is one with hardly any activity. The two comparisons are worked out from your load; left to itself, a battery only stores spare solar power.",explain_bits:"A bit is the answer to one yes-or-no question. Leakage is the most that anyone can learn from readings rounded to 25 Wh.",explain_bound:"In theory, an ideal battery of this size need leak no more than {bits} a day. That is no measurement, and it is loose when a day has many prices.",reads_high:"reads high in the first week",period_today:"today",period_mean:"Averaged over {days}.",no_readings:"No readings yet",no_readings_help:"Figures appear once the meter's first whole interval has closed.",measured:"Measured leakage",simulated_leakage:"Simulated leakage",bare:"{bits} with no battery",extra_cost:"Extra cost",of_budget:"budget {budget} a day",over_budget:"over the budget of {budget} a day",bits:"{bits} bits",a_day:"a day",today:"Today",earlier:"Earlier day",later:"Later day",load:"House",meter:"Meter",expected:"Expected",charge:"Battery",price:"Price per kWh",leak:"Leak",now:"now",day_chart:"The day's chart. Use the arrow keys to read each interval.",day_hint:"Point at the chart to read an interval.",no_reading:"No reading",no_leaks:"No interval is marked as a leak.",show_all:"Show all {count}",show_fewer:"Show fewer",open:"The meter was left to follow the house",battery_empty:"The battery was empty",battery_full:"The battery was full",not_followed:"The load was too large or too quick for the inverter",large_load:"A large load, such as a car, was left to the grid",not_steered:"The battery was not being steered",tradeoff:"Trade-off",covering:"Blocks",adaptive:"Adaptive",cheapest:"Cheapest",covering_help:"Blocks: the meter sees either nothing, or one steady power.",adaptive_help:"Adaptive: it sees much the same flat steps every day.",cheapest_help:"Cheapest only saves money.",axis_bits:"Leakage, bits a day",axis_cost:"Extra cost a day",your_budget:"Your budget",recommended:"Recommended",point:"{policy}, budget {budget} a day",point_result:"Leaks {bits} a day, for {cost} a day extra.",point_over:"It overspent its budget.",knee_help:"Beyond this, more money buys little.",none_recommended:"No replay kept to its budget, so none is recommended.",tradeoff_empty:"See what privacy would cost in your home",tradeoff_empty_help:"The trade-off replays up to 28 days of your own history at five budgets. It does not touch the battery.",ask_admin:"An administrator can work out the trade-off and change the budget.",run:"Work out trade-off",run_again:"Run again",running:"Replaying your history\u2026",cancel:"Cancel",short_history:"Too little history: the load is known for {days}, and {needed} are needed.",no_prices:"No prices are known for these days. Check the source of your prices, or give a tariff.",preview_failed:"The trade-off failed. The log has the cause; try again.",basis:"Simulated: the mean of {days}, after {learning} of learning.",basis_ideal:"The inverter is ideal; a real one may leak more.",basis_own_control:"The simulated battery has your kind of control, with your delay and limit on writes. It sees no change of load within five minutes, so yours may leak more.",basis_late:"The inverter answers late, by assumed delays.",basis_bare:"With no battery: {bits} a day.",basis_unsettled:"The history is short, so the figures have not settled.",basis_coarse:"Only hourly means are known for {days}, so real leakage may be higher.",basis_prices:"Prices are estimated for {days}.",basis_made:"Worked out on {date}.",policy:"Policy",budget:"Daily budget",apply:"Apply",use_this:"Use this",in_use:"In use",report_setup:"{policy} policy \xB7 {capacity} kWh battery \xB7 {power} kW inverter",report_learning:"The first {days} are left out of the means: the model is still learning.",report_unsettled:"The means include the days in which the model is still learning.",report_coarse:"The file is coarser than the meter, so real leakage would be higher.",report_days:"Day by day",report_file:"About the file",go_to_day:"Choose a day"};var Mo={card_description:"Votre journ\xE9e face \xE0 ce qu\u2019a vu le compteur, et le prix de la vie priv\xE9e.",editor_entry_id:"Entr\xE9e Meter Veil",editor_entry_id_help:"Utile seulement si vous en avez plusieurs.",editor_title:"Titre",editor_view:"Vue d\u2019ouverture",editor_hide_headline:"Masquer le r\xE9sum\xE9",loading:"Chargement\u2026",not_set_up:"Meter Veil n\u2019est pas encore configur\xE9.",not_found:"L\u2019entr\xE9e Meter Veil de cette carte n\u2019existe plus. Modifiez la carte pour en choisir une autre.",not_loaded:"Meter Veil est arr\xEAt\xE9 : il d\xE9marre, est d\xE9sactiv\xE9 ou n\u2019a pas pu d\xE9marrer. Sa page de param\xE8tres le pr\xE9cise.",failed:"Meter Veil n\u2019a pas pu calculer les donn\xE9es de cette carte. La cause est dans le journal ; recharger l\u2019int\xE9gration peut aider.",open_settings:"Ouvrir les param\xE8tres",per_phase:"Votre compteur compte chaque phase s\xE9par\xE9ment. Sauf si l\u2019onduleur \xE9quilibre chaque phase, une grande part de votre consommation reste visible, et ces chiffres peuvent la sous-estimer.",fix_unavailable:"Le capteur \xAB {name} \xBB n\u2019a pas de valeur. V\xE9rifiez son appareil et son int\xE9gration ; Meter Veil reprendra \xE0 son retour.",fix_invalid:"La valeur ou l\u2019unit\xE9 du capteur \xAB {name} \xBB ne peut pas \xEAtre juste. Corrigez-le, ou choisissez-en un autre via \xAB Reconfigurer \xBB.",fix_stale:"Le capteur \xAB {name} \xBB ne se met plus \xE0 jour. V\xE9rifiez son int\xE9gration. S\u2019il est lent par nature, autorisez un silence plus long via \xAB Reconfigurer \xBB.",fix_control_failed:"Une commande \xE0 la batterie a \xE9chou\xE9. V\xE9rifiez sa connexion, et que rien d\u2019autre ne la pilote. Meter Veil continue d\u2019essayer.",fix_release_failed:"La batterie n\u2019a pas confirm\xE9 sa restitution et continue peut-\xEAtre de se charger ou de se d\xE9charger. Remettez-la en mode normal dans l\u2019application de l\u2019onduleur, et v\xE9rifiez sa connexion.",fix_astray:"La puissance de la batterie diff\xE8re de sa consigne. Arr\xEAtez tout autre pilotage, ou abaissez ses limites via \xAB Configurer \xBB.",fix_not_following:"La batterie a ignor\xE9 ses commandes. V\xE9rifiez qu\u2019elle accepte le pilotage \xE0 distance et que rien d\u2019autre ne la pilote. Meter Veil r\xE9essaiera dans l\u2019heure.",fix_wrong_sign:"Le signe de la commande ou d\u2019un capteur de puissance est invers\xE9. Appuyez sur \xAB V\xE9rifier la batterie \xBB sur la page de l\u2019appareil, puis corrigez-le via \xAB Reconfigurer \xBB.",fix_no_prices:"Aucun prix n\u2019est connu : rien ne peut \xEAtre planifi\xE9. V\xE9rifiez l\u2019int\xE9gration de vos prix, ou saisissez un tarif via \xAB Configurer \xBB.",fix_stand_in_prices:"Les prix connus s\u2019arr\xEAtent dans moins de six heures ; les suivants sont estim\xE9s. Si cela dure, v\xE9rifiez leur int\xE9gration.",fix_forecast_missing:"Une pr\xE9vision choisie ne fournit rien ; le plan suit donc votre historique. V\xE9rifiez son int\xE9gration.",fix_plan_failed:"La planification a \xE9chou\xE9 ou pris plus d\u2019une minute, et sera refaite. Si cela dure, cherchez la cause dans le journal et signalez-la.",fix_error:"Meter Veil a rencontr\xE9 une erreur interne et r\xE9essaiera dans une minute. Si cela dure, cherchez la cause dans le journal et signalez-la.",fix_allowance_spent:"Pour m\xE9nager sa m\xE9moire, la batterie ne re\xE7oit plus de commandes avant minuit. Si cela arrive chaque jour et que le fabricant le permet, autorisez-en plus via \xAB Reconfigurer \xBB.",fix_budget_out_of_reach:"Les erreurs de pr\xE9vision co\xFBtent \xE0 elles seules plus que votre budget. Augmentez-le ; le compromis indique de combien.",fix_overdrawn:"Les derniers jours ont d\xE9pass\xE9 votre budget : le masquage est r\xE9duit jusqu\u2019au rattrapage. Patientez, ou augmentez le budget.",fix_grid_outage:"Le r\xE9seau est signal\xE9 en panne : la batterie alimente la maison. Rien \xE0 faire : Meter Veil reprendra \xE0 son retour.",fix_cause:"Cause : {error}",simulated:"Simul\xE9",unknown:"inconnu",tells_hardly:"Un observateur entra\xEEn\xE9 voit \xE0 peine quand vous \xEAtes actif",tells_partly:"Un observateur entra\xEEn\xE9 voit en partie quand vous \xEAtes actif",tells_clearly:"Un observateur entra\xEEn\xE9 voit nettement quand vous \xEAtes actif",would_hardly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait \xE0 peine quand vous \xEAtes actif",would_partly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait en partie quand vous \xEAtes actif",would_clearly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait nettement quand vous \xEAtes actif",hardly:"\xC0 peine",partly:"En partie",clearly:"Nettement",seen_activity:"Activit\xE9 vue",seen_absence:"Jours d\u2019absence trouv\xE9s",days_found:"{found} sur {away}",few_days_away:"On ne sait pas si les jours d\u2019absence se voient : il y en a eu moins de deux.",traces:"Chaque gros appareil laisse un ou deux wattheures dans les relev\xE9s avant que la batterie ne r\xE9agisse.",try_mask:"\xAB Masquer les petites traces \xBB, dans \xAB Configurer \xBB, les recouvre.",with_veil:"Avec Meter Veil",your_meter:"Votre compteur",left_alone:"Batterie livr\xE9e \xE0 elle-m\xEAme",no_battery:"Sans batterie",partly_simulated:"En partie simul\xE9",from_registers:"D\u2019apr\xE8s {days} de relev\xE9s de votre compteur.",from_powers:"D\u2019apr\xE8s {days} de vos capteurs de puissance. Les traces les plus fines leur \xE9chappent : elles sont simul\xE9es.",from_simulation:"D\u2019apr\xE8s {days} de votre consommation, avec un onduleur qui r\xE9agit un instant trop tard.",with_ideal:"Un onduleur id\xE9al donnerait {share}.",too_early:"Trop t\xF4t pour dire ce que r\xE9v\xE8le votre compteur",cannot_say:"Ce que voit un observateur est inconnu",observing:"Calcul de ce que voit un observateur\u2026",blind_too_short:"Jours complets de relev\xE9s : {done} sur les {needed} n\xE9cessaires.",at_midnight:"Ils sont compt\xE9s \xE0 minuit.",blind_too_steady:"Le test exige des moments avec et sans variation de 1 kW, et ce logement en a trop peu d\u2019une sorte.",blind_too_coarse:"Le fichier n\u2019est pas assez fin : il faut cinq valeurs par intervalle du compteur.",blind_only_powers:"Rien n\u2019appara\xEEt dans vos capteurs de puissance, mais les traces les plus fines leur \xE9chappent. Ajoutez les capteurs d\u2019\xE9nergie du compteur via \xAB Reconfigurer \xBB.",blind_failed:"Le test a \xE9chou\xE9 et sera refait \xE0 minuit. La cause est dans le journal.",explain:"Ce que signifient ces chiffres",explain_observer:"L\u2019observateur est un programme qui apprend de votre historique, puis est test\xE9 sur des jours qu\u2019il n\u2019a pas vus. \xAB Actif \xBB signifie que la consommation a vari\xE9 de 1 kW ou plus. \xC0 0 %, les relev\xE9s ne lui disent rien de plus que l\u2019heure ; \xE0 100 %, il ne doute jamais. Un meilleur observateur peut en voir davantage.",explain_rows:"Un jour d\u2019absence est un jour presque sans activit\xE9. Les deux comparaisons sont calcul\xE9es d\u2019apr\xE8s votre consommation ; livr\xE9e \xE0 elle-m\xEAme, une batterie ne stocke que le surplus solaire.",explain_bits:"Un bit est la r\xE9ponse \xE0 une question par oui ou non. La fuite est le maximum que l\u2019on puisse tirer de relev\xE9s arrondis \xE0 25 Wh.",explain_bound:"En th\xE9orie, une batterie id\xE9ale de cette taille peut limiter la fuite \xE0 {bits} par jour. Ce n\u2019est pas une mesure, et cette borne est large si les prix du jour sont nombreux.",reads_high:"surestim\xE9e la premi\xE8re semaine",period_today:"aujourd\u2019hui",period_mean:"Moyennes sur {days}.",no_readings:"Pas encore de relev\xE9s",no_readings_help:"Les chiffres apparaissent apr\xE8s le premier intervalle complet du compteur.",measured:"Fuite mesur\xE9e",simulated_leakage:"Fuite simul\xE9e",bare:"{bits} sans batterie",extra_cost:"Surco\xFBt",of_budget:"budget de {budget} par jour",over_budget:"au-del\xE0 du budget de {budget} par jour",bits:"{bits} bits",a_day:"par jour",today:"Aujourd\u2019hui",earlier:"Jour pr\xE9c\xE9dent",later:"Jour suivant",load:"Maison",meter:"Compteur",expected:"Pr\xE9vu",charge:"Batterie",price:"Prix du kWh",leak:"Fuite",now:"maint.",day_chart:"Le graphique du jour. Lisez chaque intervalle avec les fl\xE8ches.",day_hint:"Pointez le graphique pour lire un intervalle.",no_reading:"Pas de relev\xE9",no_leaks:"Aucun intervalle n\u2019est marqu\xE9 comme fuite.",show_all:"Afficher les {count}",show_fewer:"Afficher moins",open:"Le compteur a \xE9t\xE9 laiss\xE9 suivre la maison",battery_empty:"La batterie \xE9tait vide",battery_full:"La batterie \xE9tait pleine",not_followed:"La charge \xE9tait trop forte ou trop rapide pour l\u2019onduleur",large_load:"Une forte charge, une voiture par exemple, a \xE9t\xE9 laiss\xE9e au r\xE9seau",not_steered:"La batterie n\u2019\xE9tait pas pilot\xE9e",tradeoff:"Compromis",covering:"Blocs",adaptive:"Adaptative",cheapest:"La moins ch\xE8re",covering_help:"Blocs : le compteur voit des blocs de rien, ou d\u2019une puissance fixe.",adaptive_help:"Adaptative : il voit chaque jour \xE0 peu pr\xE8s les m\xEAmes paliers.",cheapest_help:"\xAB La moins ch\xE8re \xBB ne fait qu\u2019\xE9conomiser.",axis_bits:"Fuite, bits par jour",axis_cost:"Surco\xFBt par jour",your_budget:"Votre budget",recommended:"Recommand\xE9",point:"{policy}, budget de {budget} par jour",point_result:"Laisse fuir {bits} par jour, pour {cost} de plus par jour.",point_over:"Le budget a \xE9t\xE9 d\xE9pass\xE9.",knee_help:"Au-del\xE0, d\xE9penser plus apporte peu.",none_recommended:"Aucune simulation n\u2019a tenu son budget : aucune n\u2019est recommand\xE9e.",tradeoff_empty:"Voyez ce que la vie priv\xE9e co\xFBterait chez vous",tradeoff_empty_help:"Le calcul du compromis rejoue jusqu\u2019\xE0 28 jours de votre historique avec cinq budgets. Il ne touche pas \xE0 la batterie.",ask_admin:"Un administrateur peut calculer le compromis et modifier le budget.",run:"Calculer le compromis",run_again:"Relancer",running:"Simulation de votre historique\u2026",cancel:"Annuler",short_history:"Historique trop court : la charge est connue sur {days}, il faut {needed}.",no_prices:"Aucun prix n\u2019est connu pour ces jours. V\xE9rifiez la source de vos prix, ou indiquez un tarif.",preview_failed:"Le calcul du compromis a \xE9chou\xE9. La cause est dans le journal ; r\xE9essayez.",basis:"Simul\xE9 : moyenne sur {days}, apr\xE8s {learning} d\u2019apprentissage.",basis_ideal:"L\u2019onduleur est id\xE9al ; un vrai peut laisser fuir davantage.",basis_own_control:"La batterie simul\xE9e a votre type de pilotage, avec votre d\xE9lai et votre limite d\u2019\xE9critures. Elle ignore les variations de moins de cinq minutes : la v\xF4tre peut laisser fuir davantage.",basis_late:"L\u2019onduleur r\xE9agit en retard, selon des d\xE9lais suppos\xE9s.",basis_bare:"Sans batterie : {bits} par jour.",basis_unsettled:"L\u2019historique est court : les chiffres ne sont pas stabilis\xE9s.",basis_coarse:"Seules des moyennes horaires sont connues sur {days} : la fuite r\xE9elle peut \xEAtre plus forte.",basis_prices:"Les prix sont estim\xE9s sur {days}.",basis_made:"Calcul\xE9 le {date}.",policy:"Strat\xE9gie",budget:"Budget quotidien",apply:"Appliquer",use_this:"Utiliser",in_use:"En service",report_setup:"Strat\xE9gie {policy} \xB7 batterie de {capacity} kWh \xB7 onduleur de {power} kW",report_learning:"Le d\xE9but ({days}) est exclu des moyennes : le mod\xE8le apprend encore.",report_unsettled:"Les moyennes incluent les jours o\xF9 le mod\xE8le apprend encore.",report_coarse:"Le fichier est moins fin que le compteur : la fuite r\xE9elle serait plus forte.",report_days:"Jour par jour",report_file:"\xC0 propos du fichier",go_to_day:"Choisir un jour"};var Co={card_description:"Je dag naast wat de slimme meter zag, en wat privacy kost.",editor_entry_id:"Meter Veil-item",editor_entry_id_help:"Alleen nodig als je er meer dan \xE9\xE9n hebt.",editor_title:"Titel",editor_view:"Opent met",editor_hide_headline:"Kop verbergen",loading:"Laden\u2026",not_set_up:"Meter Veil is nog niet ingesteld.",not_found:"Het Meter Veil-item van deze kaart bestaat niet meer. Bewerk de kaart om een ander te kiezen.",not_loaded:"Meter Veil draait niet: het start, is uitgeschakeld of kon niet starten. De instellingenpagina zegt waarom.",failed:"Meter Veil kon de gegevens van deze kaart niet berekenen. De oorzaak staat in het logboek; de integratie herladen kan helpen.",open_settings:"Instellingen openen",per_phase:"Je meter telt elke fase apart. Tenzij de omvormer elke fase apart regelt, blijft veel van je verbruik zichtbaar, en deze cijfers kunnen te laag zijn.",fix_unavailable:"De sensor \u2018{name}\u2019 heeft geen waarde. Controleer het apparaat en de integratie; Meter Veil gaat door zodra hij terug is.",fix_invalid:"De waarde of eenheid van de sensor \u2018{name}\u2019 kan niet kloppen. Herstel hem of kies via \u2018Herconfigureren\u2019 een andere.",fix_stale:"De sensor \u2018{name}\u2019 wordt niet meer bijgewerkt. Controleer de integratie. Meldt hij van nature zelden, sta dan via \u2018Herconfigureren\u2019 een langere stilte toe.",fix_control_failed:"Een opdracht aan de batterij is mislukt. Controleer de verbinding, en of niets anders haar bestuurt. Meter Veil blijft het proberen.",fix_release_failed:"De batterij heeft de teruggave niet bevestigd en laadt of ontlaadt misschien door. Zet haar in de app van de omvormer op normaal bedrijf en controleer de verbinding.",fix_astray:"Het vermogen van de batterij wijkt af van de opdracht. Stop al het andere dat haar bestuurt, of verlaag haar grenzen via \u2018Configureren\u2019.",fix_not_following:"De batterij bleef haar opdrachten negeren. Controleer of ze besturing op afstand toestaat en niets anders haar bestuurt. Meter Veil probeert het binnen een uur opnieuw.",fix_wrong_sign:"Het teken van de besturing of van een vermogenssensor is omgekeerd. Druk op de apparaatpagina op \u2018Batterij controleren\u2019 en herstel het via \u2018Herconfigureren\u2019.",fix_no_prices:"Er is geen prijs bekend, dus er valt niets te plannen. Controleer de integratie van je prijzen, of voer via \u2018Configureren\u2019 een tarief in.",fix_stand_in_prices:"De bekende prijzen eindigen binnen zes uur, dus latere zijn geschat. Blijft dat zo, controleer dan hun integratie.",fix_forecast_missing:"Een gekozen verwachting geeft geen gegevens, dus het plan volgt je geschiedenis. Controleer die integratie.",fix_plan_failed:"Het plannen is mislukt of duurde meer dan een minuut, en wordt herhaald. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",fix_error:"Meter Veil had zelf een fout en probeert het over een minuut opnieuw. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",fix_allowance_spent:"Om haar geheugen te sparen krijgt de batterij tot middernacht geen opdrachten meer. Gebeurt dat dagelijks en staat de maker meer toe, verhoog het dan via \u2018Herconfigureren\u2019.",fix_budget_out_of_reach:"De fouten in de verwachting kosten alleen al meer dan je budget. Verhoog het; de afweging toont hoeveel.",fix_overdrawn:"De laatste dagen kostten meer dan je budget, dus er wordt minder verborgen tot dat is ingehaald. Wacht, of verhoog het budget.",fix_grid_outage:"Het net is als uitgevallen gemeld, dus de batterij voedt het huis. Je hoeft niets te doen: Meter Veil gaat door zodra het terug is.",fix_cause:"Oorzaak: {error}",simulated:"Gesimuleerd",unknown:"onbekend",tells_hardly:"Een getrainde waarnemer ziet nauwelijks wanneer je actief bent",tells_partly:"Een getrainde waarnemer ziet deels wanneer je actief bent",tells_clearly:"Een getrainde waarnemer ziet duidelijk wanneer je actief bent",would_hardly:"Met Meter Veil zou een getrainde waarnemer nauwelijks zien wanneer je actief bent",would_partly:"Met Meter Veil zou een getrainde waarnemer deels zien wanneer je actief bent",would_clearly:"Met Meter Veil zou een getrainde waarnemer duidelijk zien wanneer je actief bent",hardly:"Nauwelijks",partly:"Deels",clearly:"Duidelijk",seen_activity:"Activiteit gezien",seen_absence:"Dagen weg gevonden",days_found:"{found} van {away}",few_days_away:"Of dagen weg opvallen, is onbekend: het waren er minder dan twee.",traces:"Elk groot apparaat laat een of twee wattuur in de metingen achter voordat de batterij reageert.",try_mask:"\u2018Kleine sporen maskeren\u2019 onder \u2018Configureren\u2019 helpt daartegen.",with_veil:"Met Meter Veil",your_meter:"Je meter",left_alone:"Batterij op zichzelf",no_battery:"Zonder batterij",partly_simulated:"Deels gesimuleerd",from_registers:"Uit {days} aan eigen metingen van je meter.",from_powers:"Uit {days} van je vermogenssensoren. Die missen de fijnste sporen in de meter, dus die zijn gesimuleerd.",from_simulation:"Uit {days} van je verbruik, met een omvormer die even te laat reageert.",with_ideal:"Een ideale omvormer zou op {share} komen.",too_early:"Te vroeg om te zeggen wat je meter verraadt",cannot_say:"Wat een waarnemer ziet, is onbekend",observing:"Wat een waarnemer ziet, wordt berekend\u2026",blind_too_short:"Volle dagen met metingen: {done} van de {needed} die nodig zijn.",at_midnight:"Er wordt om middernacht geteld.",blind_too_steady:"De toets heeft tijden met en zonder een sprong van 1 kW nodig, en dit huis heeft er van \xE9\xE9n soort te weinig.",blind_too_coarse:"Het bestand is te grof: er zijn vijf waarden per interval van de meter nodig.",blind_only_powers:"In je vermogenssensoren was niets te zien, maar die missen de fijnste sporen. Voeg via \u2018Herconfigureren\u2019 de energiesensoren van de meter toe.",blind_failed:"De toets is mislukt en wordt om middernacht herhaald. De oorzaak staat in het logboek.",explain:"Wat deze cijfers betekenen",explain_observer:"De waarnemer is een programma dat van je eigen geschiedenis leert en wordt getoetst op dagen die het niet heeft gezien. \u2018Actief\u2019 betekent dat het verbruik 1 kW of meer veranderde. Bij 0% zeggen de metingen niet meer dan de klok; bij 100% twijfelt het nooit. Een betere waarnemer kan meer vinden.",explain_rows:"Een dag weg is een dag met bijna geen activiteit. De twee vergelijkingen zijn uit je verbruik berekend; op zichzelf slaat een batterij alleen overtollige zonnestroom op.",explain_bits:"Een bit is het antwoord op \xE9\xE9n ja-neevraag. Het lek is het meeste dat iemand uit op 25 Wh afgeronde metingen kan leren.",explain_bound:"In theorie hoeft een ideale batterij van deze grootte hoogstens {bits} per dag te lekken. Dat is geen meting, en het is ruim bij veel prijzen op een dag.",reads_high:"valt de eerste week hoog uit",period_today:"vandaag",period_mean:"Gemiddeld over {days}.",no_readings:"Nog geen metingen",no_readings_help:"De cijfers verschijnen na het eerste volledige interval van de meter.",measured:"Gemeten lek",simulated_leakage:"Gesimuleerd lek",bare:"{bits} zonder batterij",extra_cost:"Extra kosten",of_budget:"budget {budget} per dag",over_budget:"boven het budget van {budget} per dag",bits:"{bits} bit",a_day:"per dag",today:"Vandaag",earlier:"Vorige dag",later:"Volgende dag",load:"Huis",meter:"Meter",expected:"Verwacht",charge:"Batterij",price:"Prijs per kWh",leak:"Lek",now:"nu",day_chart:"De grafiek van de dag. Lees elk interval met de pijltjestoetsen.",day_hint:"Wijs de grafiek aan om een interval af te lezen.",no_reading:"Geen meting",no_leaks:"Geen interval is als lek gemarkeerd.",show_all:"Alle {count} tonen",show_fewer:"Minder tonen",open:"De meter mocht het huis volgen",battery_empty:"De batterij was leeg",battery_full:"De batterij was vol",not_followed:"Het verbruik was te groot of te snel voor de omvormer",large_load:"Een grote verbruiker, zoals een auto, kreeg stroom uit het net",not_steered:"De batterij werd niet aangestuurd",tradeoff:"Afweging",covering:"Blokken",adaptive:"Adaptief",cheapest:"Goedkoopst",covering_help:"Blokken: de meter ziet blokken van niets, of van \xE9\xE9n vast vermogen.",adaptive_help:"Adaptief: hij ziet elke dag vrijwel dezelfde vlakke stappen.",cheapest_help:"Goedkoopst bespaart alleen geld.",axis_bits:"Lek, bit per dag",axis_cost:"Extra kosten per dag",your_budget:"Je budget",recommended:"Aanbevolen",point:"{policy}, budget {budget} per dag",point_result:"Lekt {bits} per dag, voor {cost} per dag extra.",point_over:"Het budget werd overschreden.",knee_help:"Daarboven levert meer geld weinig op.",none_recommended:"Geen simulatie bleef binnen het budget, dus er is geen aanbeveling.",tradeoff_empty:"Bekijk wat privacy bij jou zou kosten",tradeoff_empty_help:"De afweging speelt tot 28 dagen van je geschiedenis na met vijf budgetten. De batterij blijft ongemoeid.",ask_admin:"Een beheerder kan de afweging starten en het budget wijzigen.",run:"Afweging starten",run_again:"Opnieuw berekenen",running:"Je geschiedenis wordt nagespeeld\u2026",cancel:"Annuleren",short_history:"Te weinig geschiedenis: het verbruik is bekend voor {days}, en er zijn {needed} nodig.",no_prices:"Voor deze dagen zijn geen prijzen bekend. Controleer de bron van je prijzen, of geef een tarief op.",preview_failed:"De afweging is mislukt. De oorzaak staat in het logboek; probeer het opnieuw.",basis:"Gesimuleerd: het gemiddelde van {days}, na {learning} leren.",basis_ideal:"De omvormer is ideaal; een echte kan meer lekken.",basis_own_control:"De gesimuleerde batterij heeft jouw soort besturing, met jouw vertraging en schrijflimiet. Ze ziet geen wisselingen binnen vijf minuten, dus de jouwe kan meer lekken.",basis_late:"De omvormer reageert laat, met aangenomen vertragingen.",basis_bare:"Zonder batterij: {bits} per dag.",basis_unsettled:"De geschiedenis is kort, dus de cijfers zijn nog niet stabiel.",basis_coarse:"Voor {days} zijn alleen uurgemiddelden bekend, dus het echte lek kan groter zijn.",basis_prices:"Voor {days} zijn de prijzen geschat.",basis_made:"Berekend op {date}.",policy:"Strategie",budget:"Dagbudget",apply:"Toepassen",use_this:"Gebruiken",in_use:"In gebruik",report_setup:"Strategie {policy} \xB7 batterij {capacity} kWh \xB7 omvormer {power} kW",report_learning:"De eerste {days} tellen niet mee in de gemiddelden: het model leert nog.",report_unsettled:"De gemiddelden omvatten de dagen waarop het model nog leert.",report_coarse:"Het bestand is grover dan de meter, dus het echte lek zou groter zijn.",report_days:"Dag voor dag",report_file:"Over het bestand",go_to_day:"Kies een dag"};var fu={de:To,en:Ji,fr:Mo,nl:Co},In=class{constructor(e){this.locale=e;this.texts=fu[e.language.split("-")[0]??""]??Ji;let{timeZone:t}=e,r={hour:"numeric",minute:"numeric",hourCycle:"h23",timeZone:t};this.clock=new Intl.DateTimeFormat("en",r)}knows(e){return e in this.texts}say(e,t={}){return this.texts[e].replace(/\{(\w+)\}/g,(r,i)=>String(t[i]))}number(e,t,r={}){let{numberLocale:i,language:o,grouping:l}=this.locale;return new Intl.NumberFormat(i??o,{maximumFractionDigits:t,useGrouping:l,...r}).format(Math.abs(e)<.5/10**t?0:e)}percent(e){return this.number(e,2,{style:"percent",maximumFractionDigits:0})}money(e,t=2){let{currency:r}=this.locale,i=r?{style:"currency",currency:r}:{},o=Number.isInteger(e)&&Math.abs(e)>=10;return this.number(e,t,{minimumFractionDigits:o?0:2,...i})}bits(e){return this.say("bits",{bits:this.number(e,e<1?2:e<20?1:0)})}days(e){let r={...{style:"unit",unit:"day",unitDisplay:"long"},maximumFractionDigits:1};return new Intl.NumberFormat(this.locale.language,r).format(e)}time(e){return this.times({minute:"2-digit"}).format(e*1e3)}hour(e){let t=this.times({});return t.resolvedOptions().hour12?t.format(e*1e3):this.time(e)}span(e,t){return`${this.time(e)}\u2013${this.time(t)}`}date(e,t){let{language:r,timeZone:i}=this.locale;return new Intl.DateTimeFormat(r,{timeZone:i,...t}).format(e*1e3)}minuteOfDay(e){let[t="",r=""]=this.clock.format(e*1e3).split(":");return 60*Number(t)+Number(r)}times(e){let{language:t,timeZone:r,hour12:i}=this.locale,o=i===void 0?void 0:i?"h12":"h23";return new Intl.DateTimeFormat(t,{hour:"numeric",hourCycle:o,timeZone:r,...e})}};var mu="uplot",gu="u-hz",yu="u-vt",bu="u-title",_u="u-wrap",vu="u-under",wu="u-over",xu="u-axis",vn="u-off",ku="u-select",$u="u-cursor-x",Su="u-cursor-y",Au="u-cursor-pt",Eu="u-legend",Tu="u-live",Mu="u-inline",Cu="u-series",Du="u-marker",Do="u-label",zu="u-value",xr="width",kr="height";var zo="bottom",Gn="left",Qi="right",ms="#000",Po=ms+"0",Xi="mousemove",Lo="mousedown",es="mouseup",jo="mouseenter",Vo="mouseleave",Ro="dblclick",Pu="resize",Lu="scroll",Oo="change",Jr="dppxchange",gs="--",er=typeof window<"u",ss=er?document:null,Yn=er?window:null,ju=er?navigator:null,ue,Gr;function os(){let n=devicePixelRatio;ue!=n&&(ue=n,Gr&&ls(Oo,Gr,os),Gr=matchMedia(`(min-resolution: ${ue-.001}dppx) and (max-resolution: ${ue+.001}dppx)`),wn(Oo,Gr,os),Yn.dispatchEvent(new CustomEvent(Jr)))}function ut(n,e){if(e!=null){let t=n.classList;!t.contains(e)&&t.add(e)}}function as(n,e){let t=n.classList;t.contains(e)&&t.remove(e)}function ve(n,e,t){n.style[e]=t+"px"}function At(n,e,t,r){let i=ss.createElement(n);return e!=null&&ut(i,e),t?.insertBefore(i,r),i}function bt(n,e){return At("div",n,e)}var Ho=new WeakMap;function Rt(n,e,t,r,i){let o="translate("+e+"px,"+t+"px)",l=Ho.get(n);o!=l&&(n.style.transform=o,Ho.set(n,o),e<0||t<0||e>r||t>i?ut(n,vn):as(n,vn))}var Bo=new WeakMap;function No(n,e,t){let r=e+t,i=Bo.get(n);r!=i&&(Bo.set(n,r),n.style.background=e,n.style.borderColor=t)}var Uo=new WeakMap;function Fo(n,e,t,r){let i=e+""+t,o=Uo.get(n);i!=o&&(Uo.set(n,i),n.style.height=t+"px",n.style.width=e+"px",n.style.marginLeft=r?-e/2+"px":0,n.style.marginTop=r?-t/2+"px":0)}var ys={passive:!0},Vu={...ys,capture:!0};function wn(n,e,t,r){e.addEventListener(n,t,r?Vu:ys)}function ls(n,e,t,r){e.removeEventListener(n,t,ys)}er&&os();function Et(n,e,t,r){let i;t=t||0,r=r||e.length-1;let o=r<=2147483647;for(;r-t>1;)i=o?t+r>>1:dt((t+r)/2),e[i]<n?t=i:r=i;return n-e[t]<=e[r]-n?t:r}function ya(n){return(t,r,i)=>{let o=-1,l=-1;for(let p=r;p<=i;p++)if(n(t[p])){o=p;break}for(let p=i;p>=r;p--)if(n(t[p])){l=p;break}return[o,l]}}var ba=n=>n!=null,_a=n=>n!=null&&n>0,ei=ya(ba),Ru=ya(_a);function Ou(n,e,t,r=0,i=!1){let o=i?Ru:ei,l=i?_a:ba;[e,t]=o(n,e,t);let p=n[e],c=n[e];if(e>-1)if(r==1)p=n[e],c=n[t];else if(r==-1)p=n[t],c=n[e];else for(let h=e;h<=t;h++){let b=n[h];l(b)&&(b<p?p=b:b>c&&(c=b))}return[p??fe,c??-fe]}function ti(n,e,t,r){let i=Io(n),o=Io(e);n==e&&(i==-1?(n*=t,e/=t):(n/=t,e*=t));let l=t==10?Ft:va,p=i==1?dt:_t,c=o==1?_t:dt,h=p(l(Ve(n))),b=c(l(Ve(e))),m=Zn(t,h),y=Zn(t,b);return t==10&&(h<0&&(m=me(m,-h)),b<0&&(y=me(y,-b))),r||t==2?(n=m*i,e=y*o):(n=$a(n,m),e=ni(e,y)),[n,e]}function bs(n,e,t,r){let i=ti(n,e,t,r);return n==0&&(i[0]=0),e==0&&(i[1]=0),i}var _s=.1,qo={mode:3,pad:_s},Sr={pad:0,soft:null,mode:0},Hu={min:Sr,max:Sr};function Qr(n,e,t,r){return ri(t)?Wo(n,e,t):(Sr.pad=t,Sr.soft=r?0:null,Sr.mode=r?3:0,Wo(n,e,Hu))}function oe(n,e){return n??e}function Bu(n,e,t){for(e=oe(e,0),t=oe(t,n.length-1);e<=t;){if(n[e]!=null)return!0;e++}return!1}function Wo(n,e,t){let r=t.min,i=t.max,o=oe(r.pad,0),l=oe(i.pad,0),p=oe(r.hard,-fe),c=oe(i.hard,fe),h=oe(r.soft,fe),b=oe(i.soft,-fe),m=oe(r.mode,0),y=oe(i.mode,0),w=e-n,E=Ft(w),x=Xe(Ve(n),Ve(e)),P=Ft(x),U=Ve(P-E);(w<1e-24||U>10)&&(w=0,(n==0||e==0)&&(w=1e-24,m==2&&h!=fe&&(o=0),y==2&&b!=-fe&&(l=0)));let $=w||x||1e3,N=Ft($),S=Zn(10,dt(N)),Z=$*(w==0?n==0?.1:1:o),L=me($a(n-Z,S/10),24),J=n>=h&&(m==1||m==3&&L<=h||m==2&&L>=h)?h:fe,G=Xe(p,L<J&&n>=J?J:Tt(J,L)),te=$*(w==0?e==0?.1:1:l),I=me(ni(e+te,S/10),24),A=e<=b&&(y==1||y==3&&I>=b||y==2&&I<=b)?b:-fe,Y=Tt(c,I>A&&e<=A?A:Xe(A,I));return G==Y&&G==0&&(Y=100),[G,Y]}var Nu=new Intl.NumberFormat(er?ju.language:"en-US"),vs=n=>Nu.format(n),ct=Math,Zr=ct.PI,Ve=ct.abs,dt=ct.floor,je=ct.round,_t=ct.ceil,Tt=ct.min,Xe=ct.max,Zn=ct.pow,Io=ct.sign,Ft=ct.log10,va=ct.log2,Uu=(n,e=1)=>ct.sinh(n)*e,ts=(n,e=1)=>ct.asinh(n/e),fe=1/0;function Go(n){return(Ft((n^n>>31)-(n>>31))|0)+1}function us(n,e,t){return Tt(Xe(n,e),t)}function wa(n){return typeof n=="function"}function ne(n){return wa(n)?n:()=>n}var Fu=()=>{},xa=n=>n,ka=(n,e)=>e,qu=n=>null,Ko=n=>!0,Yo=(n,e)=>n==e,Wu=/\.\d*?(?=9{6,}|0{6,})/gm,xn=n=>{if(Aa(n)||en.has(n))return n;let e=`${n}`,t=e.match(Wu);if(t==null)return n;let r=t[0].length-1;if(e.indexOf("e-")!=-1){let[i,o]=e.split("e");return+`${xn(i)}e${o}`}return me(n,r)};function bn(n,e){return xn(me(xn(n/e))*e)}function ni(n,e){return xn(_t(xn(n/e))*e)}function $a(n,e){return xn(dt(xn(n/e))*e)}function me(n,e=0){if(Aa(n))return n;let t=10**e,r=n*t*(1+Number.EPSILON);return je(r)/t}var en=new Map;function Sa(n){return((""+n).split(".")[1]||"").length}function Er(n,e,t,r){let i=[],o=r.map(Sa);for(let l=e;l<t;l++){let p=Ve(l),c=me(Zn(n,l),p);for(let h=0;h<r.length;h++){let b=n==10?+`${r[h]}e${l}`:r[h]*c,m=(l>=0?0:p)+(l>=o[h]?0:o[h]),y=n==10?b:me(b,m);i.push(y),en.set(y,m)}}return i}var Ar={},ws=[],Jn=[null,null],Xt=Array.isArray,Aa=Number.isInteger,Iu=n=>n===void 0;function Zo(n){return typeof n=="string"}function ri(n){let e=!1;if(n!=null){let t=n.constructor;e=t==null||t==Object}return e}function Gu(n){return n!=null&&typeof n=="object"}var Ku=Object.getPrototypeOf(Uint8Array),Ea="__proto__";function Qn(n,e=ri){let t;if(Xt(n)){let r=n.find(i=>i!=null);if(Xt(r)||e(r)){t=Array(n.length);for(let i=0;i<n.length;i++)t[i]=Qn(n[i],e)}else t=n.slice()}else if(n instanceof Ku)t=n.slice();else if(e(n)){t={};for(let r in n)r!=Ea&&(t[r]=Qn(n[r],e))}else t=n;return t}function ze(n){let e=arguments;for(let t=1;t<e.length;t++){let r=e[t];for(let i in r)i!=Ea&&(ri(n[i])?ze(n[i],Qn(r[i])):n[i]=Qn(r[i]))}return n}var Yu=0,Zu=1,Ju=2;function Qu(n,e,t){for(let r=0,i,o=-1;r<e.length;r++){let l=e[r];if(l>o){for(i=l-1;i>=0&&n[i]==null;)n[i--]=null;for(i=l+1;i<t&&n[i]==null;)n[o=i++]=null}}}function Xu(n,e){if(nd(n)){let l=n[0].slice();for(let p=1;p<n.length;p++)l.push(...n[p].slice(1));return rd(l[0])||(l=td(l)),l}let t=new Set;for(let l=0;l<n.length;l++){let c=n[l][0],h=c.length;for(let b=0;b<h;b++)t.add(c[b])}let r=[Array.from(t).sort((l,p)=>l-p)],i=r[0].length,o=new Map;for(let l=0;l<i;l++)o.set(r[0][l],l);for(let l=0;l<n.length;l++){let p=n[l],c=p[0];for(let h=1;h<p.length;h++){let b=p[h],m=Array(i).fill(void 0),y=e?e[l][h]:Zu,w=[];for(let E=0;E<b.length;E++){let x=b[E],P=o.get(c[E]);x===null?y!=Yu&&(m[P]=x,y==Ju&&w.push(P)):m[P]=x}Qu(m,w,i),r.push(m)}}return r}var ed=typeof queueMicrotask>"u"?n=>Promise.resolve().then(n):queueMicrotask;function td(n){let e=n[0],t=e.length,r=Array(t);for(let o=0;o<r.length;o++)r[o]=o;r.sort((o,l)=>e[o]-e[l]);let i=[];for(let o=0;o<n.length;o++){let l=n[o],p=Array(t);for(let c=0;c<t;c++)p[c]=l[r[c]];i.push(p)}return i}function nd(n){let e=n[0][0],t=e.length;for(let r=1;r<n.length;r++){let i=n[r][0];if(i.length!=t)return!1;if(i!=e){for(let o=0;o<t;o++)if(i[o]!=e[o])return!1}}return!0}function rd(n,e=100){let t=n.length;if(t<=1)return!0;let r=0,i=t-1;for(;r<=i&&n[r]==null;)r++;for(;i>=r&&n[i]==null;)i--;if(i<=r)return!0;let o=Xe(1,dt((i-r+1)/e));for(let l=n[r],p=r+o;p<=i;p+=o){let c=n[p];if(c!=null){if(c<=l)return!1;l=c}}return!0}var Ta=["January","February","March","April","May","June","July","August","September","October","November","December"],Ma=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function Ca(n){return n.slice(0,3)}var id=Ma.map(Ca),sd=Ta.map(Ca),od={MMMM:Ta,MMM:sd,WWWW:Ma,WWW:id};function wr(n){return(n<10?"0":"")+n}function ad(n){return(n<10?"00":n<100?"0":"")+n}var ld={YYYY:n=>n.getFullYear(),YY:n=>(n.getFullYear()+"").slice(2),MMMM:(n,e)=>e.MMMM[n.getMonth()],MMM:(n,e)=>e.MMM[n.getMonth()],MM:n=>wr(n.getMonth()+1),M:n=>n.getMonth()+1,DD:n=>wr(n.getDate()),D:n=>n.getDate(),WWWW:(n,e)=>e.WWWW[n.getDay()],WWW:(n,e)=>e.WWW[n.getDay()],HH:n=>wr(n.getHours()),H:n=>n.getHours(),h:n=>{let e=n.getHours();return e==0?12:e>12?e-12:e},AA:n=>n.getHours()>=12?"PM":"AM",aa:n=>n.getHours()>=12?"pm":"am",a:n=>n.getHours()>=12?"p":"a",mm:n=>wr(n.getMinutes()),m:n=>n.getMinutes(),ss:n=>wr(n.getSeconds()),s:n=>n.getSeconds(),fff:n=>ad(n.getMilliseconds())};function xs(n,e){e=e||od;let t=[],r=/\{([a-z]+)\}|[^{]+/gi,i;for(;i=r.exec(n);)t.push(i[0][0]=="{"?ld[i[1]]:i[0]);return o=>{let l="";for(let p=0;p<t.length;p++)l+=typeof t[p]=="string"?t[p]:t[p](o,e);return l}}var ud=new Intl.DateTimeFormat().resolvedOptions().timeZone;function dd(n,e){let t;return e=="UTC"||e=="Etc/UTC"?t=new Date(+n+n.getTimezoneOffset()*6e4):e==ud?t=n:(t=new Date(n.toLocaleString("en-US",{timeZone:e})),t.setMilliseconds(n.getMilliseconds())),t}var Da=n=>n%1==0,Xr=[1,2,2.5,5],cd=Er(10,-32,0,Xr),za=Er(10,0,32,Xr),pd=za.filter(Da),_n=cd.concat(za),ks=`
`,Pa="{YYYY}",Jo=ks+Pa,La="{M}/{D}",$r=ks+La,Kr=$r+"/{YY}",ja="{aa}",hd="{h}:{mm}",Kn=hd+ja,Qo=ks+Kn,Xo=":{ss}",ce=null;function Va(n){let e=n*1e3,t=e*60,r=t*60,i=r*24,o=i*30,l=i*365,c=(n==1?Er(10,0,3,Xr).filter(Da):Er(10,-3,0,Xr)).concat([e,e*5,e*10,e*15,e*30,t,t*5,t*10,t*15,t*30,r,r*2,r*3,r*4,r*6,r*8,r*12,i,i*2,i*3,i*4,i*5,i*6,i*7,i*8,i*9,i*10,i*15,o,o*2,o*3,o*4,o*6,l,l*2,l*5,l*10,l*25,l*50,l*100]),h=[[l,Pa,ce,ce,ce,ce,ce,ce,1],[i*28,"{MMM}",Jo,ce,ce,ce,ce,ce,1],[i,La,Jo,ce,ce,ce,ce,ce,1],[r,"{h}"+ja,Kr,ce,$r,ce,ce,ce,1],[t,Kn,Kr,ce,$r,ce,ce,ce,1],[e,Xo,Kr+" "+Kn,ce,$r+" "+Kn,ce,Qo,ce,1],[n,Xo+".{fff}",Kr+" "+Kn,ce,$r+" "+Kn,ce,Qo,ce,1]];function b(m){return(y,w,E,x,P,U)=>{let $=[],N=P>=l,S=P>=o&&P<l,Z=m(E),L=me(Z*n,3),J=ns(Z.getFullYear(),N?0:Z.getMonth(),S||N?1:Z.getDate()),G=me(J*n,3);if(S||N){let te=S?P/o:0,I=N?P/l:0,A=L==G?L:me(ns(J.getFullYear()+I,J.getMonth()+te,1)*n,3),Y=new Date(je(A/n)),V=Y.getFullYear(),q=Y.getMonth();for(let B=0;A<=x;B++){let re=ns(V+I*B,q+te*B,1),H=re-m(me(re*n,3));A=me((+re+H)*n,3),A<=x&&$.push(A)}}else{let te=P>=i?i:P,I=dt(E)-dt(L),A=G+I+ni(L-G,te);$.push(A);let Y=m(A),V=Y.getHours()+Y.getMinutes()/t+Y.getSeconds()/r,q=P/r,B=y.axes[w]._space,re=U/B;for(;A=me(A+P,n==1?0:3),!(A>x);)if(q>1){let H=dt(me(V+q,6))%24,ie=m(A).getHours()-H;ie>1&&(ie=-1),A-=ie*r,V=(V+q)%24;let pe=$[$.length-1];me((A-pe)/P,3)*re>=.7&&$.push(A)}else $.push(A)}return $}}return[c,h,b]}var[fd,md,gd]=Va(1),[yd,bd,_d]=Va(.001);Er(2,-53,53,[1]);function ea(n,e){return n.map(t=>t.map((r,i)=>i==0||i==8||r==null?r:e(i==1||t[8]==0?r:t[1]+r)))}function ta(n,e){return(t,r,i,o,l)=>{let p=e.find(E=>l>=E[0])||e[e.length-1],c,h,b,m,y,w;return r.map(E=>{let x=n(E),P=x.getFullYear(),U=x.getMonth(),$=x.getDate(),N=x.getHours(),S=x.getMinutes(),Z=x.getSeconds(),L=P!=c&&p[2]||U!=h&&p[3]||$!=b&&p[4]||N!=m&&p[5]||S!=y&&p[6]||Z!=w&&p[7]||p[1];return c=P,h=U,b=$,m=N,y=S,w=Z,L(x)})}}function vd(n,e){let t=xs(e);return(r,i,o,l,p)=>i.map(c=>t(n(c)))}function ns(n,e,t){return new Date(n,e,t)}function na(n,e){return e(n)}var wd="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function ra(n,e){return(t,r,i,o)=>o==null?gs:e(n(r))}function xd(n,e){let t=n.series[e];return t.width?t.stroke(n,e):t.points.width?t.points.stroke(n,e):null}function kd(n,e){return n.series[e].fill(n,e)}var $d={show:!0,live:!0,isolate:!1,mount:Fu,markers:{show:!0,width:2,stroke:xd,fill:kd,dash:"solid"},idx:null,idxs:null,values:[]};function Sd(n,e){let t=n.cursor.points,r=bt(),i=t.size(n,e);ve(r,xr,i),ve(r,kr,i);let o=i/-2;ve(r,"marginLeft",o),ve(r,"marginTop",o);let l=t.width(n,e,i);return l&&ve(r,"borderWidth",l),r}function Ad(n,e){let t=n.series[e].points;return t._fill||t._stroke}function Ed(n,e){let t=n.series[e].points;return t._stroke||t._fill}function Td(n,e){return n.series[e].points.size}var rs=[0,0];function Md(n,e,t){return rs[0]=e,rs[1]=t,rs}function Yr(n,e,t,r=!0){return i=>{i.button==0&&(!r||i.target==e)&&t(i)}}function is(n,e,t,r=!0){return i=>{(!r||i.target==e)&&t(i)}}var Cd={show:!0,x:!0,y:!0,lock:!1,move:Md,points:{one:!1,show:Sd,size:Td,width:0,stroke:Ed,fill:Ad},bind:{mousedown:Yr,mouseup:Yr,click:Yr,dblclick:Yr,mousemove:is,mouseleave:is,mouseenter:is},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(n,e)=>{e.stopPropagation(),e.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(n,e,t,r,i)=>r-i,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},Ra={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},$s=ze({},Ra,{filter:ka}),Oa=ze({},$s,{size:10}),Ha=ze({},Ra,{show:!1}),Ss='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',Ba="bold "+Ss,Na=1.5,ia={show:!0,scale:"x",stroke:ms,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Ba,side:2,grid:$s,ticks:Oa,border:Ha,font:Ss,lineGap:Na,rotate:0},Dd="Value",zd="Time",sa={show:!0,scale:"x",auto:!1,sorted:1,min:fe,max:-fe,idxs:[]};function Pd(n,e,t,r,i){return e.map(o=>o==null?"":vs(o))}function Ld(n,e,t,r,i,o,l){let p=[],c=en.get(i)||0;t=l?t:me(ni(t,i),c);for(let h=t;h<=r;h=me(h+i,c))p.push(Object.is(h,-0)?0:h);return p}function ds(n,e,t,r,i,o,l){let p=[],c=n.scales[n.axes[e].scale].log,h=c==10?Ft:va,b=dt(h(t));i=Zn(c,b),c==10&&(i=_n[Et(i,_n)]);let m=t,y=i*c;c==10&&(y=_n[Et(y,_n)]);do p.push(m),m=m+i,c==10&&!en.has(m)&&(m=me(m,en.get(i))),m>=y&&(i=m,y=i*c,c==10&&(y=_n[Et(y,_n)]));while(m<=r);return p}function jd(n,e,t,r,i,o,l){let c=n.scales[n.axes[e].scale].asinh,h=r>c?ds(n,e,Xe(c,t),r,i):[c],b=r>=0&&t<=0?[0]:[];return(t<-c?ds(n,e,Xe(c,-r),-t,i):[c]).reverse().map(y=>-y).concat(b,h)}var Ua=/./,Vd=/[12357]/,Rd=/[125]/,oa=/1/,cs=(n,e,t,r)=>n.map((i,o)=>e==4&&i==0||o%r==0&&t.test(i.toExponential()[i<0?1:0])?i:null);function Od(n,e,t,r,i){let o=n.axes[t],l=o.scale,p=n.scales[l],c=n.valToPos,h=o._space,b=c(10,l),m=c(9,l)-b>=h?Ua:c(7,l)-b>=h?Vd:c(5,l)-b>=h?Rd:oa;if(m==oa){let y=Ve(c(1,l)-b);if(y<h)return cs(e.slice().reverse(),p.distr,m,_t(h/y)).reverse()}return cs(e,p.distr,m,1)}function Hd(n,e,t,r,i){let o=n.axes[t],l=o.scale,p=o._space,c=n.valToPos,h=Ve(c(1,l)-c(2,l));return h<p?cs(e.slice().reverse(),3,Ua,_t(p/h)).reverse():e}function Bd(n,e,t,r){return r==null?gs:e==null?"":vs(e)}var aa={show:!0,scale:"y",stroke:ms,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Ba,side:3,grid:$s,ticks:Oa,border:Ha,font:Ss,lineGap:Na,rotate:0};function Nd(n,e){let t=3+(n||1)*2;return me(t*e,3)}function Ud(n,e){let{scale:t,idxs:r}=n.series[0],i=n._data[0],o=n.valToPos(i[r[0]],t,!0),l=n.valToPos(i[r[1]],t,!0),p=Ve(l-o),c=n.series[e],h=p/(c.points.space*ue);return r[1]-r[0]<=h}var la={scale:null,auto:!0,sorted:0,min:fe,max:-fe},Fa=(n,e,t,r,i)=>i,ua={show:!0,auto:!0,sorted:0,gaps:Fa,alpha:1,facets:[ze({},la,{scale:"x"}),ze({},la,{scale:"y"})]},da={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:Fa,alpha:1,points:{show:Ud,filter:null},values:null,min:fe,max:-fe,idxs:[],path:null,clip:null};function Fd(n,e,t,r,i){return t/10}var qa={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},qd=ze({},qa,{time:!1,ori:1}),ca={};function Wa(n,e){let t=ca[n];return t||(t={key:n,plots:[],sub(r){t.plots.push(r)},unsub(r){t.plots=t.plots.filter(i=>i!=r)},pub(r,i,o,l,p,c,h){for(let b=0;b<t.plots.length;b++)t.plots[b]!=i&&t.plots[b].pub(r,i,o,l,p,c,h)}},n!=null&&(ca[n]=t)),t}var Xn=1,ps=2;function kn(n,e,t){let r=n.mode,i=n.series[e],o=r==2?n._data[e]:n._data,l=n.scales,p=n.bbox,c=o[0],h=r==2?o[1]:o[e],b=r==2?l[i.facets[0].scale]:l[n.series[0].scale],m=r==2?l[i.facets[1].scale]:l[i.scale],y=p.left,w=p.top,E=p.width,x=p.height,P=n.valToPosH,U=n.valToPosV;return b.ori==0?t(i,c,h,b,m,P,U,y,w,E,x,si,tr,ai,Ga,Ya):t(i,c,h,b,m,U,P,w,y,x,E,oi,nr,Ts,Ka,Za)}function As(n,e){let t=0,r=0,i=oe(n.bands,ws);for(let o=0;o<i.length;o++){let l=i[o];l.series[0]==e?t=l.dir:l.series[1]==e&&(l.dir==1?r|=1:r|=2)}return[t,r==1?-1:r==2?1:r==3?2:0]}function Wd(n,e,t,r,i){let o=n.mode,l=n.series[e],p=o==2?l.facets[1].scale:l.scale,c=n.scales[p];return i==-1?c.min:i==1?c.max:c.distr==3?c.dir==1?c.min:c.max:0}function qt(n,e,t,r,i,o){return kn(n,e,(l,p,c,h,b,m,y,w,E,x,P)=>{let U=l.pxRound,$=h.dir*(h.ori==0?1:-1),N=h.ori==0?tr:nr,S,Z;$==1?(S=t,Z=r):(S=r,Z=t);let L=U(m(p[S],h,x,w)),J=U(y(c[S],b,P,E)),G=U(m(p[Z],h,x,w)),te=U(y(o==1?b.max:b.min,b,P,E)),I=new Path2D(i);return N(I,G,te),N(I,L,te),N(I,L,J),I})}function ii(n,e,t,r,i,o){let l=null;if(n.length>0){l=new Path2D;let p=e==0?ai:Ts,c=t;for(let m=0;m<n.length;m++){let y=n[m];if(y[1]>y[0]){let w=y[0]-c;w>0&&p(l,c,r,w,r+o),c=y[1]}}let h=t+i-c,b=10;h>0&&p(l,c,r-b/2,h,r+o+b)}return l}function Id(n,e,t){let r=n[n.length-1];r&&r[0]==e?r[1]=t:n.push([e,t])}function Es(n,e,t,r,i,o,l){let p=[],c=n.length;for(let h=i==1?t:r;h>=t&&h<=r;h+=i)if(e[h]===null){let m=h,y=h;if(i==1)for(;++h<=r&&e[h]===null;)y=h;else for(;--h>=t&&e[h]===null;)y=h;let w=o(n[m]),E=y==m?w:o(n[y]),x=m-i;w=l<=0&&x>=0&&x<c?o(n[x]):w;let U=y+i;E=l>=0&&U>=0&&U<c?o(n[U]):E,E>=w&&p.push([w,E])}return p}function pa(n){return n==0?xa:n==1?je:e=>bn(e,n)}function Ia(n){let e=n==0?si:oi,t=n==0?(i,o,l,p,c,h)=>{i.arcTo(o,l,p,c,h)}:(i,o,l,p,c,h)=>{i.arcTo(l,o,c,p,h)},r=n==0?(i,o,l,p,c)=>{i.rect(o,l,p,c)}:(i,o,l,p,c)=>{i.rect(l,o,c,p)};return(i,o,l,p,c,h=0,b=0)=>{h==0&&b==0?r(i,o,l,p,c):(h=Tt(h,p/2,c/2),b=Tt(b,p/2,c/2),e(i,o+h,l),t(i,o+p,l,o+p,l+c,h),t(i,o+p,l+c,o,l+c,b),t(i,o,l+c,o,l,b),t(i,o,l,o+p,l,h),i.closePath())}}var si=(n,e,t)=>{n.moveTo(e,t)},oi=(n,e,t)=>{n.moveTo(t,e)},tr=(n,e,t)=>{n.lineTo(e,t)},nr=(n,e,t)=>{n.lineTo(t,e)},ai=Ia(0),Ts=Ia(1),Ga=(n,e,t,r,i,o)=>{n.arc(e,t,r,i,o)},Ka=(n,e,t,r,i,o)=>{n.arc(t,e,r,i,o)},Ya=(n,e,t,r,i,o,l)=>{n.bezierCurveTo(e,t,r,i,o,l)},Za=(n,e,t,r,i,o,l)=>{n.bezierCurveTo(t,e,i,r,l,o)};function Ja(n){return(e,t,r,i,o)=>kn(e,t,(l,p,c,h,b,m,y,w,E,x,P)=>{let{pxRound:U,points:$}=l,N,S;h.ori==0?(N=si,S=Ga):(N=oi,S=Ka);let Z=me($.width*ue,3),L=($.size-$.width)/2*ue,J=me(L*2,3),G=new Path2D,te=new Path2D,{left:I,top:A,width:Y,height:V}=e.bbox;ai(te,I-J,A-J,Y+J*2,V+J*2);let q=B=>{if(c[B]!=null){let re=U(m(p[B],h,x,w)),H=U(y(c[B],b,P,E));N(G,re+L,H),S(G,re,H,L,0,Zr*2)}};if(o)o.forEach(q);else for(let B=r;B<=i;B++)q(B);return{stroke:Z>0?G:null,fill:G,clip:te,flags:Xn|ps}})}function Qa(n){return(e,t,r,i,o,l)=>{r!=i&&(o!=r&&l!=r&&n(e,t,r),o!=i&&l!=i&&n(e,t,i),n(e,t,l))}}var Gd=Qa(tr),Kd=Qa(nr);function Xa(n){let e=oe(n?.alignGaps,0);return(t,r,i,o)=>kn(t,r,(l,p,c,h,b,m,y,w,E,x,P)=>{[i,o]=ei(c,i,o);let U=l.pxRound,$=V=>U(m(V,h,x,w)),N=V=>U(y(V,b,P,E)),S,Z;h.ori==0?(S=tr,Z=Gd):(S=nr,Z=Kd);let L=h.dir*(h.ori==0?1:-1),J={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},G=J.stroke,te=!1;if(o-i>=x*4){let V=R=>t.posToVal(R,h.key,!0),q=null,B=null,re,H,et,we=$(p[L==1?i:o]),ie=$(p[i]),pe=$(p[o]),Q=V(L==1?ie+1:pe-1);for(let R=L==1?i:o;R>=i&&R<=o;R+=L){let Pe=p[R],xe=(L==1?Pe<Q:Pe>Q)?we:$(Pe),de=c[R];xe==we?de!=null?(H=de,q==null?(S(G,xe,N(H)),re=q=B=H):H<q?q=H:H>B&&(B=H)):de===null&&(te=!0):(q!=null&&Z(G,we,N(q),N(B),N(re),N(H)),de!=null?(H=de,S(G,xe,N(H)),q=B=re=H):(q=B=null,de===null&&(te=!0)),we=xe,Q=V(we+L))}q!=null&&q!=B&&et!=we&&Z(G,we,N(q),N(B),N(re),N(H))}else for(let V=L==1?i:o;V>=i&&V<=o;V+=L){let q=c[V];q===null?te=!0:q!=null&&S(G,$(p[V]),N(q))}let[A,Y]=As(t,r);if(l.fill!=null||A!=0){let V=J.fill=new Path2D(G),q=l.fillTo(t,r,l.min,l.max,A),B=N(q),re=$(p[i]),H=$(p[o]);L==-1&&([H,re]=[re,H]),S(V,H,B),S(V,re,B)}if(!l.spanGaps){let V=[];te&&V.push(...Es(p,c,i,o,L,$,e)),J.gaps=V=l.gaps(t,r,i,o,V),J.clip=ii(V,h.ori,w,E,x,P)}return Y!=0&&(J.band=Y==2?[qt(t,r,i,o,G,-1),qt(t,r,i,o,G,1)]:qt(t,r,i,o,G,Y)),J})}function Yd(n){let e=oe(n.align,1),t=oe(n.ascDesc,!1),r=oe(n.alignGaps,0),i=oe(n.extend,!1);return(o,l,p,c)=>kn(o,l,(h,b,m,y,w,E,x,P,U,$,N)=>{[p,c]=ei(m,p,c);let S=h.pxRound,{left:Z,width:L}=o.bbox,J=ie=>S(E(ie,y,$,P)),G=ie=>S(x(ie,w,N,U)),te=y.ori==0?tr:nr,I={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},A=I.stroke,Y=y.dir*(y.ori==0?1:-1),V=G(m[Y==1?p:c]),q=J(b[Y==1?p:c]),B=q,re=q;i&&e==-1&&(re=Z,te(A,re,V)),te(A,q,V);for(let ie=Y==1?p:c;ie>=p&&ie<=c;ie+=Y){let pe=m[ie];if(pe==null)continue;let Q=J(b[ie]),R=G(pe);e==1?te(A,Q,V):te(A,B,R),te(A,Q,R),V=R,B=Q}let H=B;i&&e==1&&(H=Z+L,te(A,H,V));let[et,we]=As(o,l);if(h.fill!=null||et!=0){let ie=I.fill=new Path2D(A),pe=h.fillTo(o,l,h.min,h.max,et),Q=G(pe);te(ie,H,Q),te(ie,re,Q)}if(!h.spanGaps){let ie=[];ie.push(...Es(b,m,p,c,Y,J,r));let pe=h.width*ue/2,Q=t||e==1?pe:-pe,R=t||e==-1?-pe:pe;ie.forEach(Pe=>{Pe[0]+=Q,Pe[1]+=R}),I.gaps=ie=h.gaps(o,l,p,c,ie),I.clip=ii(ie,y.ori,P,U,$,N)}return we!=0&&(I.band=we==2?[qt(o,l,p,c,A,-1),qt(o,l,p,c,A,1)]:qt(o,l,p,c,A,we)),I})}function ha(n,e,t,r,i,o,l=fe){if(n.length>1){let p=null;for(let c=0,h=1/0;c<n.length;c++)if(e[c]!==void 0){if(p!=null){let b=Ve(n[c]-n[p]);b<h&&(h=b,l=Ve(t(n[c],r,i,o)-t(n[p],r,i,o)))}p=c}}return l}function Zd(n){n=n||Ar;let e=oe(n.size,[.6,fe,1]),t=n.align||0,r=n.gap||0,i=n.radius;i=i==null?[0,0]:typeof i=="number"?[i,0]:i;let o=ne(i),l=1-e[0],p=oe(e[1],fe),c=oe(e[2],1),h=oe(n.disp,Ar),b=oe(n.each,w=>{}),{fill:m,stroke:y}=h;return(w,E,x,P)=>kn(w,E,(U,$,N,S,Z,L,J,G,te,I,A)=>{let Y=U.pxRound,V=t,q=r*ue,B=p*ue,re=c*ue,H,et;S.ori==0?[H,et]=o(w,E):[et,H]=o(w,E);let we=S.dir*(S.ori==0?1:-1),ie=S.ori==0?ai:Ts,pe=S.ori==0?b:(D,ge,Le,Tn,on,Ct,an)=>{b(D,ge,Le,on,Tn,an,Ct)},Q=oe(w.bands,ws).find(D=>D.series[0]==E),R=Q!=null?Q.dir:0,Pe=U.fillTo(w,E,U.min,U.max,R),Ke=Y(J(Pe,Z,A,te)),xe,de,wt,rt=I,$e=Y(U.width*ue),Mt=!1,Ot=null,pt=null,It=null,Sn=null;m!=null&&($e==0||y!=null)&&(Mt=!0,Ot=m.values(w,E,x,P),pt=new Map,new Set(Ot).forEach(D=>{D!=null&&pt.set(D,new Path2D)}),$e>0&&(It=y.values(w,E,x,P),Sn=new Map,new Set(It).forEach(D=>{D!=null&&Sn.set(D,new Path2D)})));let{x0:An,size:sr}=h;if(An!=null&&sr!=null){V=1,$=An.values(w,E,x,P),An.unit==2&&($=$.map(Le=>w.posToVal(G+Le*I,S.key,!0)));let D=sr.values(w,E,x,P);sr.unit==2?de=D[0]*I:de=L(D[0],S,I,G)-L(0,S,I,G),rt=ha($,N,L,S,I,G,rt),wt=rt-de+q}else rt=ha($,N,L,S,I,G,rt),wt=rt*l+q,de=rt-wt;wt<1&&(wt=0),$e>=de/2&&($e=0),wt<5&&(Y=xa);let zr=wt>0,rn=rt-wt-(zr?$e:0);de=Y(us(rn,re,B)),xe=(V==0?de/2:V==we?0:de)-V*we*((V==0?q/2:0)+(zr?$e/2:0));let Ye={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},En=Mt?null:new Path2D,Ht=null;if(Q!=null)Ht=w.data[Q.series[1]];else{let{y0:D,y1:ge}=h;D!=null&&ge!=null&&(N=ge.values(w,E,x,P),Ht=D.values(w,E,x,P))}let sn=H*de,K=et*de;for(let D=we==1?x:P;D>=x&&D<=P;D+=we){let ge=N[D];if(ge==null)continue;if(Ht!=null){let tt=Ht[D]??0;if(ge-tt==0)continue;Ke=J(tt,Z,A,te)}let Le=S.distr!=2||h!=null?$[D]:D,Tn=L(Le,S,I,G),on=J(oe(ge,Pe),Z,A,te),Ct=Y(Tn-xe),an=Y(Xe(on,Ke)),it=Y(Tt(on,Ke)),ht=an-it;if(ge!=null){let tt=ge<0?K:sn,xt=ge<0?sn:K;Mt?($e>0&&It[D]!=null&&ie(Sn.get(It[D]),Ct,it+dt($e/2),de,Xe(0,ht-$e),tt,xt),Ot[D]!=null&&ie(pt.get(Ot[D]),Ct,it+dt($e/2),de,Xe(0,ht-$e),tt,xt)):ie(En,Ct,it+dt($e/2),de,Xe(0,ht-$e),tt,xt),pe(w,E,D,Ct-$e/2,it,de+$e,ht)}}return $e>0?Ye.stroke=Mt?Sn:En:Mt||(Ye._fill=U.width==0?U._fill:U._stroke??U._fill,Ye.width=0),Ye.fill=Mt?pt:En,Ye})}function Jd(n,e){let t=oe(e?.alignGaps,0);return(r,i,o,l)=>kn(r,i,(p,c,h,b,m,y,w,E,x,P,U)=>{[o,l]=ei(h,o,l);let $=p.pxRound,N=H=>$(y(H,b,P,E)),S=H=>$(w(H,m,U,x)),Z,L,J;b.ori==0?(Z=si,J=tr,L=Ya):(Z=oi,J=nr,L=Za);let G=b.dir*(b.ori==0?1:-1),te=N(c[G==1?o:l]),I=te,A=[],Y=[];for(let H=G==1?o:l;H>=o&&H<=l;H+=G)if(h[H]!=null){let we=c[H],ie=N(we);A.push(I=ie),Y.push(S(h[H]))}let V={stroke:n(A,Y,Z,J,L,$),fill:null,clip:null,band:null,gaps:null,flags:Xn},q=V.stroke,[B,re]=As(r,i);if(p.fill!=null||B!=0){let H=V.fill=new Path2D(q),et=p.fillTo(r,i,p.min,p.max,B),we=S(et);J(H,I,we),J(H,te,we)}if(!p.spanGaps){let H=[];H.push(...Es(c,h,o,l,G,N,t)),V.gaps=H=p.gaps(r,i,o,l,H),V.clip=ii(H,b.ori,E,x,P,U)}return re!=0&&(V.band=re==2?[qt(r,i,o,l,q,-1),qt(r,i,o,l,q,1)]:qt(r,i,o,l,q,re)),V})}function Qd(n){return Jd(Xd,n)}function Xd(n,e,t,r,i,o){let l=n.length;if(l<2)return null;let p=new Path2D;if(t(p,n[0],e[0]),l==2)r(p,n[1],e[1]);else{let c=Array(l),h=Array(l-1),b=Array(l-1),m=Array(l-1);for(let y=0;y<l-1;y++)b[y]=e[y+1]-e[y],m[y]=n[y+1]-n[y],h[y]=b[y]/m[y];c[0]=h[0];for(let y=1;y<l-1;y++)h[y]===0||h[y-1]===0||h[y-1]>0!=h[y]>0?c[y]=0:(c[y]=3*(m[y-1]+m[y])/((2*m[y]+m[y-1])/h[y-1]+(m[y]+2*m[y-1])/h[y]),isFinite(c[y])||(c[y]=0));c[l-1]=h[l-2];for(let y=0;y<l-1;y++)i(p,n[y]+m[y]/3,e[y]+c[y]*m[y]/3,n[y+1]-m[y]/3,e[y+1]-c[y+1]*m[y]/3,n[y+1],e[y+1])}return p}var hs=new Set;function fa(){for(let n of hs)n.syncRect(!0)}er&&(wn(Pu,Yn,fa),wn(Lu,Yn,fa,!0),wn(Jr,Yn,()=>{Re.pxRatio=ue}));var ec=Xa(),tc=Ja();function ma(n,e,t,r){return(r?[n[0],n[1]].concat(n.slice(2)):[n[0]].concat(n.slice(1))).map((o,l)=>fs(o,l,e,t))}function nc(n,e){return n.map((t,r)=>r==0?{}:ze({},e,t))}function fs(n,e,t,r){return ze({},e==0?t:r,n)}function el(n,e,t){return e==null?Jn:[e,t]}var rc=el;function ic(n,e,t){return e==null?Jn:Qr(e,t,_s,!0)}function tl(n,e,t,r){return e==null?Jn:ti(e,t,n.scales[r].log,!1)}var sc=tl;function nl(n,e,t,r){return e==null?Jn:bs(e,t,n.scales[r].log,!1)}var oc=nl;function ac(n,e,t,r,i){let o=Xe(Go(n),Go(e)),l=e-n,p=Et(i/r*l,t);do{let c=t[p],h=r*c/l;if(h>=i&&o+(c<5?en.get(c):0)<=17)return[c,h]}while(++p<t.length);return[0,0]}function ga(n){let e,t;return n=n.replace(/(\d+)px/,(r,i)=>(e=je((t=+i)*ue))+"px"),[n,e,t]}function lc(n){n.show&&[n.font,n.labelFont].forEach(e=>{let t=me(e[2]*ue,1);e[0]=e[0].replace(/[0-9.]+px/,t+"px"),e[1]=t})}function Re(n,e,t){let r={mode:oe(n.mode,1)},i=r.mode;function o(s,a,u,d){let f=a.valToPct(s);return d+u*(a.dir==-1?1-f:f)}function l(s,a,u,d){let f=a.valToPct(s);return d+u*(a.dir==-1?f:1-f)}function p(s,a,u,d){return a.ori==0?o(s,a,u,d):l(s,a,u,d)}r.valToPosH=o,r.valToPosV=l;let c=!1;r.status=0;let h=r.root=bt(mu);if(n.id!=null&&(h.id=n.id),ut(h,n.class),n.title){let s=bt(bu,h);s.textContent=n.title}let b=At("canvas"),m=r.ctx=b.getContext("2d"),y=bt(_u,h);wn("click",y,s=>{s.target===E&&(ye!=Hn||ke!=Bn)&&We.click(r,s)},!0);let w=r.under=bt(vu,y);y.appendChild(b);let E=r.over=bt(wu,y);n=Qn(n);let x=+oe(n.pxAlign,1),P=pa(x);(n.plugins||[]).forEach(s=>{s.opts&&(n=s.opts(r,n)||n)});let U=n.ms||.001,$=r.series=i==1?ma(n.series||[],sa,da,!1):nc(n.series||[null],ua),N=r.axes=ma(n.axes||[],ia,aa,!0),S=r.scales={},Z=r.bands=n.bands||[];Z.forEach(s=>{s.fill=ne(s.fill||null),s.dir=oe(s.dir,-1)});let L=i==2?$[1].facets[0].scale:$[0].scale,J={axes:Vl,series:Dl},G=(n.drawOrder||["axes","series"]).map(s=>J[s]);function te(s){let a=s.distr==3?u=>Ft(u>0?u:s.clamp(r,u,s.min,s.max,s.key)):s.distr==4?u=>ts(u,s.asinh):s.distr==100?u=>s.fwd(u):u=>u;return u=>{let d=a(u),{_min:f,_max:g}=s,_=g-f;return(d-f)/_}}function I(s){let a=S[s];if(a==null){let u=(n.scales||Ar)[s]||Ar;if(u.from!=null){I(u.from);let d=ze({},S[u.from],u,{key:s});d.valToPct=te(d),S[s]=d}else{a=S[s]=ze({},s==L?qa:qd,u),a.key=s;let d=a.time,f=a.range,g=Xt(f);if((s!=L||i==2&&!d)&&(g&&(f[0]==null||f[1]==null)&&(f={min:f[0]==null?qo:{mode:1,hard:f[0],soft:f[0]},max:f[1]==null?qo:{mode:1,hard:f[1],soft:f[1]}},g=!1),!g&&ri(f))){let _=f;f=(v,k,M)=>k==null?Jn:Qr(k,M,_)}a.range=ne(f||(d?rc:s==L?a.distr==3?sc:a.distr==4?oc:el:a.distr==3?tl:a.distr==4?nl:ic)),a.auto=ne(g?!1:a.auto),a.clamp=ne(a.clamp||Fd),a._min=a._max=null,a.valToPct=te(a)}}}I("x"),I("y"),i==1&&$.forEach(s=>{I(s.scale)}),N.forEach(s=>{I(s.scale)});for(let s in n.scales)I(s);let A=S[L],Y=A.distr,V,q;A.ori==0?(ut(h,gu),V=o,q=l):(ut(h,yu),V=l,q=o);let B={};for(let s in S){let a=S[s];(a.min!=null||a.max!=null)&&(B[s]={min:a.min,max:a.max},a.min=a.max=null)}let re=n.tzDate||(s=>new Date(je(s/U))),H=n.fmtDate||xs,et=U==1?gd(re):_d(re),we=ta(re,ea(U==1?md:bd,H)),ie=ra(re,na(wd,H)),pe=[],Q=r.legend=ze({},$d,n.legend),R=r.cursor=ze({},Cd,{drag:{y:i==2}},n.cursor),Pe=Q.show,Ke=R.show,xe=Q.markers;Q.idxs=pe,xe.width=ne(xe.width),xe.dash=ne(xe.dash),xe.stroke=ne(xe.stroke),xe.fill=ne(xe.fill);let de,wt,rt,$e=[],Mt=[],Ot,pt=!1,It={};if(Q.live){let s=$[1]?$[1].values:null;pt=s!=null,Ot=pt?s(r,1,0):{_:0};for(let a in Ot)It[a]=gs}if(Pe)if(de=At("table",Eu,h),rt=At("tbody",null,de),Q.mount(r,de),pt){wt=At("thead",null,de,rt);let s=At("tr",null,wt);At("th",null,s);for(var Sn in Ot)At("th",Do,s).textContent=Sn}else ut(de,Mu),Q.live&&ut(de,Tu);let An={show:!0},sr={show:!1};function zr(s,a){if(a==0&&(pt||!Q.live||i==2))return Jn;let u=[],d=At("tr",Cu,rt,rt.childNodes[a]);ut(d,s.class),s.show||ut(d,vn);let f=At("th",null,d);if(xe.show){let v=bt(Du,f);if(a>0){let k=xe.width(r,a);k&&(v.style.border=k+"px "+xe.dash(r,a)+" "+xe.stroke(r,a)),v.style.background=xe.fill(r,a)}}let g=bt(Do,f);s.label instanceof HTMLElement?g.appendChild(s.label):g.textContent=s.label,a>0&&(xe.show||(g.style.color=s.width>0?xe.stroke(r,a):xe.fill(r,a)),Ye("click",f,v=>{if(R._lock)return;un(v);let k=$.indexOf(s);if((v.ctrlKey||v.metaKey)!=Q.isolate){let M=$.some((C,z)=>z>0&&z!=k&&C.show);$.forEach((C,z)=>{z>0&&zt(z,M?z==k?An:sr:An,!0,De.setSeries)})}else zt(k,{show:!s.show},!0,De.setSeries)},!1),Cn&&Ye(jo,f,v=>{R._lock||(un(v),zt($.indexOf(s),Un,!0,De.setSeries))},!1));for(var _ in Ot){let v=At("td",zu,d);v.textContent="--",u.push(v)}return[d,u]}let rn=new Map;function Ye(s,a,u,d=!0){let f=rn.get(a)||{},g=R.bind[s](r,a,u,d);g&&(wn(s,a,f[s]=g),rn.set(a,f))}function En(s,a,u){let d=rn.get(a)||{};for(let f in d)(s==null||f==s)&&(ls(f,a,d[f]),delete d[f]);s==null&&rn.delete(a)}let Ht=0,sn=0,K=0,D=0,ge=0,Le=0,Tn=ge,on=Le,Ct=K,an=D,it=0,ht=0,tt=0,xt=0;r.bbox={};let gi=!1,Pr=!1,Mn=!1,ln=!1,Lr=!1,ft=!1;function yi(s,a,u){(u||s!=r.width||a!=r.height)&&Ls(s,a),jn(!1),Mn=!0,Pr=!0,Vn()}function Ls(s,a){r.width=Ht=K=s,r.height=sn=D=a,ge=Le=0,$l(),Sl();let u=r.bbox;it=u.left=bn(ge*ue,.5),ht=u.top=bn(Le*ue,.5),tt=u.width=bn(K*ue,.5),xt=u.height=bn(D*ue,.5)}let wl=3;function xl(){let s=!1,a=0;for(;!s;){a++;let u=Ll(a),d=jl(a);s=a==wl||u&&d,s||(Ls(r.width,r.height),Pr=!0)}}function kl({width:s,height:a}){yi(s,a)}r.setSize=kl;function $l(){let s=!1,a=!1,u=!1,d=!1;N.forEach((f,g)=>{if(f.show&&f._show){let{side:_,_size:v}=f,k=_%2,M=f.label!=null?f.labelSize:0,C=v+M;C>0&&(k?(K-=C,_==3?(ge+=C,d=!0):u=!0):(D-=C,_==0?(Le+=C,s=!0):a=!0))}}),dn[0]=s,dn[1]=u,dn[2]=a,dn[3]=d,K-=Gt[1]+Gt[3],ge+=Gt[3],D-=Gt[2]+Gt[0],Le+=Gt[0]}function Sl(){let s=ge+K,a=Le+D,u=ge,d=Le;function f(g,_){switch(g){case 1:return s+=_,s-_;case 2:return a+=_,a-_;case 3:return u-=_,u+_;case 0:return d-=_,d+_}}N.forEach((g,_)=>{if(g.show&&g._show){let v=g.side;g._pos=f(v,g._size),g.label!=null&&(g._lpos=f(v,g.labelSize))}})}if(R.dataIdx==null){let s=R.hover,a=s.skip=new Set(s.skip??[]);a.add(void 0);let u=s.prox=ne(s.prox),d=s.bias??=0;R.dataIdx=(f,g,_,v)=>{if(g==0)return _;let k=_,M=u(f,g,_,v)??fe,C=M>=0&&M<fe,z=A.ori==0?K:D,W=R.left,ae=e[0],se=e[g];if(a.has(se[_])){k=null;let ee=null,F=null,O;if(d==0||d==-1)for(O=_;ee==null&&O-- >0;)a.has(se[O])||(ee=O);if(d==0||d==1)for(O=_;F==null&&O++<se.length;)a.has(se[O])||(F=O);if(ee!=null||F!=null)if(C){let _e=ee==null?-1/0:V(ae[ee],A,z,0),Ae=F==null?1/0:V(ae[F],A,z,0),Fe=W-_e,he=Ae-W;Fe<=he?Fe<=M&&(k=ee):he<=M&&(k=F)}else k=F==null?ee:ee==null?F:_-ee<=F-_?ee:F}else C&&Ve(W-V(ae[_],A,z,0))>M&&(k=null);return k}}let un=s=>{R.event=s};R.idxs=pe,R._lock=!1;let Ie=R.points;Ie.show=ne(Ie.show),Ie.size=ne(Ie.size),Ie.stroke=ne(Ie.stroke),Ie.width=ne(Ie.width),Ie.fill=ne(Ie.fill);let Dt=r.focus=ze({},n.focus||{alpha:.3},R.focus),Cn=Dt.prox>=0,Dn=Cn&&Ie.one,mt=[],zn=[],Pn=[];function js(s,a){let u=Ie.show(r,a);if(u instanceof HTMLElement)return ut(u,Au),ut(u,s.class),Rt(u,-10,-10,K,D),E.insertBefore(u,mt[a]),u}function Vs(s,a){if(i==1||a>0){let u=i==1&&S[s.scale].time,d=s.value;s.value=u?Zo(d)?ra(re,na(d,H)):d||ie:d||Bd,s.label=s.label||(u?zd:Dd)}if(Dn||a>0){s.width=s.width==null?1:s.width,s.paths=s.paths||ec||qu,s.fillTo=ne(s.fillTo||Wd),s.pxAlign=+oe(s.pxAlign,x),s.pxRound=pa(s.pxAlign),s.stroke=ne(s.stroke||null),s.fill=ne(s.fill||null),s._stroke=s._fill=s._paths=s._focus=null;let u=Nd(Xe(1,s.width),1),d=s.points=ze({},{size:u,width:Xe(1,u*.2),stroke:s.stroke,space:u*2,paths:tc,_stroke:null,_fill:null},s.points);d.show=ne(d.show),d.filter=ne(d.filter),d.fill=ne(d.fill),d.stroke=ne(d.stroke),d.paths=ne(d.paths),d.pxAlign=s.pxAlign}if(Pe){let u=zr(s,a);$e.splice(a,0,u[0]),Mt.splice(a,0,u[1]),Q.values.push(null)}if(Ke){pe.splice(a,0,null);let u=null;Dn?a==0&&(u=js(s,a)):a>0&&(u=js(s,a)),mt.splice(a,0,u),zn.splice(a,0,0),Pn.splice(a,0,0)}Ue("addSeries",a)}function Al(s,a){a=a??$.length,s=i==1?fs(s,a,sa,da):fs(s,a,{},ua),$.splice(a,0,s),Vs($[a],a)}r.addSeries=Al;function El(s){if($.splice(s,1),Pe){Q.values.splice(s,1),Mt.splice(s,1);let a=$e.splice(s,1)[0];En(null,a.firstChild),a.remove()}Ke&&(pe.splice(s,1),mt.splice(s,1)[0].remove(),zn.splice(s,1),Pn.splice(s,1)),Ue("delSeries",s)}r.delSeries=El;let dn=[!1,!1,!1,!1];function Tl(s,a){if(s._show=s.show,s.show){let u=s.side%2,d=S[s.scale];d==null&&(s.scale=u?$[1].scale:L,d=S[s.scale]);let f=d.time;s.size=ne(s.size),s.space=ne(s.space),s.rotate=ne(s.rotate),Xt(s.incrs)&&s.incrs.forEach(_=>{!en.has(_)&&en.set(_,Sa(_))}),s.incrs=ne(s.incrs||(d.distr==2?pd:f?U==1?fd:yd:_n)),s.splits=ne(s.splits||(f&&d.distr==1?et:d.distr==3?ds:d.distr==4?jd:Ld)),s.stroke=ne(s.stroke),s.grid.stroke=ne(s.grid.stroke),s.ticks.stroke=ne(s.ticks.stroke),s.border.stroke=ne(s.border.stroke);let g=s.values;s.values=Xt(g)&&!Xt(g[0])?ne(g):f?Xt(g)?ta(re,ea(g,H)):Zo(g)?vd(re,g):g||we:g||Pd,s.filter=ne(s.filter||(d.distr>=3&&d.log==10?Od:d.distr==3&&d.log==2?Hd:ka)),s.font=ga(s.font),s.labelFont=ga(s.labelFont),s._size=s.size(r,null,a,0),s._space=s._rotate=s._incrs=s._found=s._splits=s._values=null,s._size>0&&(dn[a]=!0,s._el=bt(xu,y))}}function or(s,a,u,d){let[f,g,_,v]=u,k=a%2,M=0;return k==0&&(v||g)&&(M=a==0&&!f||a==2&&!_?je(ia.size/3):0),k==1&&(f||_)&&(M=a==1&&!g||a==3&&!v?je(aa.size/2):0),M}let Rs=r.padding=(n.padding||[or,or,or,or]).map(s=>ne(oe(s,or))),Gt=r._padding=Rs.map((s,a)=>s(r,a,dn,0)),qe,Oe=null,He=null,jr=i==1?$[0].idxs:null,kt=null,ar=!1;function Os(s,a){if(e=s??[],r.data=r._data=e,i==2){qe=0;for(let u=1;u<$.length;u++)qe+=e[u][0].length}else{e.length==0&&(r.data=r._data=e=[[]]),kt=e[0],qe=kt.length;let u=e;if(Y==2){u=e.slice();let d=u[0]=Array(qe);for(let f=0;f<qe;f++)d[f]=f}r._data=e=u}if(jn(!0),Ue("setData"),Y==2&&(Mn=!0),a!==!1){let u=A;u.auto(r,ar)?bi():Yt(L,u.min,u.max),ln=ln||R.left>=0,ft=!0,Vn()}}r.setData=Os;function bi(){ar=!0;let s,a;i==1&&(qe>0?(Oe=jr[0]=0,He=jr[1]=qe-1,s=e[0][Oe],a=e[0][He],Y==2?(s=Oe,a=He):s==a&&(Y==3?[s,a]=ti(s,s,A.log,!1):Y==4?[s,a]=bs(s,s,A.log,!1):A.time?a=s+je(86400/U):[s,a]=Qr(s,a,_s,!0))):(Oe=jr[0]=s=null,He=jr[1]=a=null)),Yt(L,s,a)}let Vr,Ln,_i,vi,wi,xi,ki,$i,Si,nt;function Hs(s,a,u,d,f,g){s??=Po,u??=ws,d??="butt",f??=Po,g??="round",s!=Vr&&(m.strokeStyle=Vr=s),f!=Ln&&(m.fillStyle=Ln=f),a!=_i&&(m.lineWidth=_i=a),g!=wi&&(m.lineJoin=wi=g),d!=xi&&(m.lineCap=xi=d),u!=vi&&m.setLineDash(vi=u)}function Bs(s,a,u,d){a!=Ln&&(m.fillStyle=Ln=a),s!=ki&&(m.font=ki=s),u!=$i&&(m.textAlign=$i=u),d!=Si&&(m.textBaseline=Si=d)}function Ai(s,a,u,d,f=0){if(d.length>0&&s.auto(r,ar)&&(a==null||a.min==null)){let g=oe(Oe,0),_=oe(He,d.length-1),v=u.min==null?Ou(d,g,_,f,s.distr==3):[u.min,u.max];s.min=Tt(s.min,u.min=v[0]),s.max=Xe(s.max,u.max=v[1])}}let Ns={min:null,max:null};function Ml(){for(let d in S){let f=S[d];B[d]==null&&(f.min==null||B[L]!=null&&f.auto(r,ar))&&(B[d]=Ns)}for(let d in S){let f=S[d];B[d]==null&&f.from!=null&&B[f.from]!=null&&(B[d]=Ns)}B[L]!=null&&jn(!0);let s={};for(let d in B){let f=B[d];if(f!=null){let g=s[d]=Qn(S[d],Gu);if(f.min!=null)ze(g,f);else if(d!=L||i==2)if(qe==0&&g.from==null){let _=g.range(r,null,null,d);g.min=_[0],g.max=_[1]}else g.min=fe,g.max=-fe}}if(qe>0){$.forEach((d,f)=>{if(i==1){let g=d.scale,_=B[g];if(_==null)return;let v=s[g];if(f==0){let k=v.range(r,v.min,v.max,g);v.min=k[0],v.max=k[1],Oe=Et(v.min,e[0]),He=Et(v.max,e[0]),He-Oe>1&&(e[0][Oe]<v.min&&Oe++,e[0][He]>v.max&&He--),d.min=kt[Oe],d.max=kt[He]}else d.show&&d.auto&&Ai(v,_,d,e[f],d.sorted);d.idxs[0]=Oe,d.idxs[1]=He}else if(f>0&&d.show&&d.auto){let[g,_]=d.facets,v=g.scale,k=_.scale,[M,C]=e[f],z=s[v],W=s[k];z!=null&&Ai(z,B[v],g,M,g.sorted),W!=null&&Ai(W,B[k],_,C,_.sorted),d.min=_.min,d.max=_.max}});for(let d in s){let f=s[d],g=B[d];if(f.from==null&&(g==null||g.min==null)){let _=f.range(r,f.min==fe?null:f.min,f.max==-fe?null:f.max,d);f.min=_[0],f.max=_[1]}}}for(let d in s){let f=s[d];if(f.from!=null){let g=s[f.from];if(g.min==null)f.min=f.max=null;else{let _=f.range(r,g.min,g.max,d);f.min=_[0],f.max=_[1]}}}let a={},u=!1;for(let d in s){let f=s[d],g=S[d];if(g.min!=f.min||g.max!=f.max){g.min=f.min,g.max=f.max;let _=g.distr;g._min=_==3?Ft(g.min):_==4?ts(g.min,g.asinh):_==100?g.fwd(g.min):g.min,g._max=_==3?Ft(g.max):_==4?ts(g.max,g.asinh):_==100?g.fwd(g.max):g.max,a[d]=u=!0}}if(u){$.forEach((d,f)=>{i==2?f>0&&a.y&&(d._paths=null):a[d.scale]&&(d._paths=null)});for(let d in a)Mn=!0,Ue("setScale",d);Ke&&R.left>=0&&(ln=ft=!0)}for(let d in B)B[d]=null}function Cl(s){let a=us(Oe-1,0,qe-1),u=us(He+1,0,qe-1);for(;s[a]==null&&a>0;)a--;for(;s[u]==null&&u<qe-1;)u++;return[a,u]}function Dl(){if(qe>0){let s=$.some(a=>a._focus)&&nt!=Dt.alpha;s&&(m.globalAlpha=nt=Dt.alpha),$.forEach((a,u)=>{if(u>0&&a.show&&(Us(u,!1),Us(u,!0),a._paths==null)){let d=nt;nt!=a.alpha&&(m.globalAlpha=nt=a.alpha);let f=i==2?[0,e[u][0].length-1]:Cl(e[u]);a._paths=a.paths(r,u,f[0],f[1]),nt!=d&&(m.globalAlpha=nt=d)}}),$.forEach((a,u)=>{if(u>0&&a.show){let d=nt;nt!=a.alpha&&(m.globalAlpha=nt=a.alpha),a._paths!=null&&Fs(u,!1);{let f=a._paths!=null?a._paths.gaps:null,g=a.points.show(r,u,Oe,He,f),_=a.points.filter(r,u,g,f);(g||_)&&(a.points._paths=a.points.paths(r,u,Oe,He,_),Fs(u,!0))}nt!=d&&(m.globalAlpha=nt=d),Ue("drawSeries",u)}}),s&&(m.globalAlpha=nt=1)}}function Us(s,a){let u=a?$[s].points:$[s];u._stroke=u.stroke(r,s),u._fill=u.fill(r,s)}function Fs(s,a){let u=a?$[s].points:$[s],{stroke:d,fill:f,clip:g,flags:_,_stroke:v=u._stroke,_fill:k=u._fill,_width:M=u.width}=u._paths;M=me(M*ue,3);let C=null,z=M%2/2;a&&k==null&&(k=M>0?"#fff":v);let W=u.pxAlign==1&&z>0;if(W&&m.translate(z,z),!a){let ae=it-M/2,se=ht-M/2,ee=tt+M,F=xt+M;C=new Path2D,C.rect(ae,se,ee,F)}a?Ei(v,M,u.dash,u.cap,k,d,f,_,g):zl(s,v,M,u.dash,u.cap,k,d,f,_,C,g),W&&m.translate(-z,-z)}function zl(s,a,u,d,f,g,_,v,k,M,C){let z=!1;k!=0&&Z.forEach((W,ae)=>{if(W.series[0]==s){let se=$[W.series[1]],ee=e[W.series[1]],F=(se._paths||Ar).band;Xt(F)&&(F=W.dir==1?F[0]:F[1]);let O,_e=null;se.show&&F&&Bu(ee,Oe,He)?(_e=W.fill(r,ae)||g,O=se._paths.clip):F=null,Ei(a,u,d,f,_e,_,v,k,M,C,O,F),z=!0}}),z||Ei(a,u,d,f,g,_,v,k,M,C)}let qs=Xn|ps;function Ei(s,a,u,d,f,g,_,v,k,M,C,z){Hs(s,a,u,d,f),(k||M||z)&&(m.save(),k&&m.clip(k),M&&m.clip(M)),z?(v&qs)==qs?(m.clip(z),C&&m.clip(C),Or(f,_),Rr(s,g,a)):v&ps?(Or(f,_),m.clip(z),Rr(s,g,a)):v&Xn&&(m.save(),m.clip(z),C&&m.clip(C),Or(f,_),m.restore(),Rr(s,g,a)):(Or(f,_),Rr(s,g,a)),(k||M||z)&&m.restore()}function Rr(s,a,u){u>0&&(a instanceof Map?a.forEach((d,f)=>{m.strokeStyle=Vr=f,m.stroke(d)}):a!=null&&s&&m.stroke(a))}function Or(s,a){a instanceof Map?a.forEach((u,d)=>{m.fillStyle=Ln=d,m.fill(u)}):a!=null&&s&&m.fill(a)}function Pl(s,a,u,d){let f=N[s],g;if(d<=0)g=[0,0];else{let _=f._space=f.space(r,s,a,u,d),v=f._incrs=f.incrs(r,s,a,u,d,_);g=ac(a,u,v,d,_)}return f._found=g}function Ti(s,a,u,d,f,g,_,v,k,M){let C=_%2/2;x==1&&m.translate(C,C),Hs(v,_,k,M,v),m.beginPath();let z,W,ae,se,ee=f+(d==0||d==3?-g:g);u==0?(W=f,se=ee):(z=f,ae=ee);for(let F=0;F<s.length;F++)a[F]!=null&&(u==0?z=ae=s[F]:W=se=s[F],m.moveTo(z,W),m.lineTo(ae,se));m.stroke(),x==1&&m.translate(-C,-C)}function Ll(s){let a=!0;return N.forEach((u,d)=>{if(!u.show)return;let f=S[u.scale];if(f.min==null){u._show&&(a=!1,u._show=!1,jn(!1));return}else u._show||(a=!1,u._show=!0,jn(!1));let g=u.side,_=g%2,{min:v,max:k}=f,[M,C]=Pl(d,v,k,_==0?K:D);if(C==0)return;let z=f.distr==2,W=u._splits=u.splits(r,d,v,k,M,C,z),ae=f.distr==2?W.map(O=>kt[O]):W,se=f.distr==2?kt[W[1]]-kt[W[0]]:M,ee=u._values=u.values(r,u.filter(r,ae,d,C,se),d,C,se);u._rotate=g==2?u.rotate(r,ee,d,C):0;let F=u._size;u._size=_t(u.size(r,ee,d,s)),F!=null&&u._size!=F&&(a=!1)}),a}function jl(s){let a=!0;return Rs.forEach((u,d)=>{let f=u(r,d,dn,s);f!=Gt[d]&&(a=!1),Gt[d]=f}),a}function Vl(){for(let s=0;s<N.length;s++){let a=N[s];if(!a.show||!a._show)continue;let u=a.side,d=u%2,f,g,_=a.stroke(r,s),v=u==0||u==3?-1:1,[k,M]=a._found;if(a.label!=null){let Je=a.labelGap*v,at=je((a._lpos+Je)*ue);Bs(a.labelFont[0],_,"center",u==2?"top":zo),m.save(),d==1?(f=g=0,m.translate(at,je(ht+xt/2)),m.rotate((u==3?-Zr:Zr)/2)):(f=je(it+tt/2),g=at);let hn=wa(a.label)?a.label(r,s,k,M):a.label;m.fillText(hn,f,g),m.restore()}if(M==0)continue;let C=S[a.scale],z=d==0?tt:xt,W=d==0?it:ht,ae=a._splits,se=C.distr==2?ae.map(Je=>kt[Je]):ae,ee=C.distr==2?kt[ae[1]]-kt[ae[0]]:k,F=a.ticks,O=a.border,_e=F.show?F.size:0,Ae=je(_e*ue),Fe=je((a.alignTo==2?a._size-_e-a.gap:a.gap)*ue),he=a._rotate*-Zr/180,Ee=P(a._pos*ue),st=(Ae+Fe)*v,Ze=Ee+st;g=d==0?Ze:0,f=d==1?Ze:0;let gt=a.font[0],$t=a.align==1?Gn:a.align==2?Qi:he>0?Gn:he<0?Qi:d==0?"center":u==3?Qi:Gn,Lt=he||d==1?"middle":u==2?"top":zo;Bs(gt,_,$t,Lt);let ot=a.font[1]*a.lineGap,yt=ae.map(Je=>P(p(Je,C,z,W))),St=a._values;for(let Je=0;Je<St.length;Je++){let at=St[Je];if(at!=null){d==0?f=yt[Je]:g=yt[Je],at=""+at;let hn=at.indexOf(`
`)==-1?[at]:at.split(/\n/gm);for(let Qe=0;Qe<hn.length;Qe++){let uo=hn[Qe];he?(m.save(),m.translate(f,g+Qe*ot),m.rotate(he),m.fillText(uo,0,0),m.restore()):m.fillText(uo,f,g+Qe*ot)}}}F.show&&Ti(yt,F.filter(r,se,s,M,ee),d,u,Ee,Ae,me(F.width*ue,3),F.stroke(r,s),F.dash,F.cap);let jt=a.grid;jt.show&&Ti(yt,jt.filter(r,se,s,M,ee),d,d==0?2:1,d==0?ht:it,d==0?xt:tt,me(jt.width*ue,3),jt.stroke(r,s),jt.dash,jt.cap),O.show&&Ti([Ee],[1],d==0?1:0,d==0?1:2,d==1?ht:it,d==1?xt:tt,me(O.width*ue,3),O.stroke(r,s),O.dash,O.cap)}Ue("drawAxes")}function jn(s){$.forEach((a,u)=>{u>0&&(a._paths=null,s&&(i==1?(a.min=null,a.max=null):a.facets.forEach(d=>{d.min=null,d.max=null})))})}let Hr=!1,Mi=!1,lr=[];function Rl(){Mi=!1;for(let s=0;s<lr.length;s++)Ue(...lr[s]);lr.length=0}function Vn(){Hr||(ed(Ws),Hr=!0)}function Ol(s,a=!1){Hr=!0,Mi=a,s(r),Ws(),a&&lr.length>0&&queueMicrotask(Rl)}r.batch=Ol;function Ws(){if(gi&&(Ml(),gi=!1),Mn&&(xl(),Mn=!1),Pr){if(ve(w,Gn,ge),ve(w,"top",Le),ve(w,xr,K),ve(w,kr,D),ve(E,Gn,ge),ve(E,"top",Le),ve(E,xr,K),ve(E,kr,D),ve(y,xr,Ht),ve(y,kr,sn),b.width=je(Ht*ue),b.height=je(sn*ue),N.forEach(({_el:s,_show:a,_size:u,_pos:d,side:f})=>{if(s!=null)if(a){let g=f===3||f===0?u:0,_=f%2==1;ve(s,_?"left":"top",d-g),ve(s,_?"width":"height",u),ve(s,_?"top":"left",_?Le:ge),ve(s,_?"height":"width",_?D:K),as(s,vn)}else ut(s,vn)}),Vr=Ln=_i=wi=xi=ki=$i=Si=vi=null,nt=1,cr(!0),ge!=Tn||Le!=on||K!=Ct||D!=an){jn(!1);let s=K/Ct,a=D/an;if(Ke&&!ln&&R.left>=0){R.left*=s,R.top*=a,Rn&&Rt(Rn,je(R.left),0,K,D),On&&Rt(On,0,je(R.top),K,D);for(let u=0;u<mt.length;u++){let d=mt[u];d!=null&&(zn[u]*=s,Pn[u]*=a,Rt(d,_t(zn[u]),_t(Pn[u]),K,D))}}if(be.show&&!Lr&&be.left>=0&&be.width>0){be.left*=s,be.width*=s,be.top*=a,be.height*=a;for(let u in ji)ve(Nn,u,be[u])}Tn=ge,on=Le,Ct=K,an=D}Ue("setSize"),Pr=!1}Ht>0&&sn>0&&(m.clearRect(0,0,b.width,b.height),Ue("drawClear"),G.forEach(s=>s()),Ue("draw")),be.show&&Lr&&(Br(be),Lr=!1),Ke&&ln&&(pn(null,!0,!1),ln=!1),Q.show&&Q.live&&ft&&(Pi(),ft=!1),c||(c=!0,r.status=1,Ue("ready")),ar=!1,Hr=!1}r.redraw=(s,a)=>{Mn=a||!1,s!==!1?Yt(L,A.min,A.max):Vn()};function Ci(s,a){let u=S[s];if(u.from==null){if(qe==0){let d=u.range(r,a.min,a.max,s);a.min=d[0],a.max=d[1]}if(a.min>a.max){let d=a.min;a.min=a.max,a.max=d}if(qe>1&&a.min!=null&&a.max!=null&&a.max-a.min<1e-16)return;s==L&&u.distr==2&&qe>0&&(a.min=Et(a.min,e[0]),a.max=Et(a.max,e[0]),a.min==a.max&&a.max++),B[s]=a,gi=!0,Vn()}}r.setScale=Ci;let Di,zi,Rn,On,Is,Gs,Hn,Bn,Ks,Ys,ye,ke,Kt=!1,We=R.drag,Be=We.x,Ne=We.y;Ke&&(R.x&&(Di=bt($u,E)),R.y&&(zi=bt(Su,E)),A.ori==0?(Rn=Di,On=zi):(Rn=zi,On=Di),ye=R.left,ke=R.top);let be=r.select=ze({show:!0,over:!0,left:0,width:0,top:0,height:0},n.select),Nn=be.show?bt(ku,be.over?E:w):null;function Br(s,a){if(be.show){for(let u in s)be[u]=s[u],u in ji&&ve(Nn,u,s[u]);a!==!1&&Ue("setSelect")}}r.setSelect=Br;function Hl(s){if($[s].show)Pe&&as($e[s],vn);else if(Pe&&ut($e[s],vn),Ke){let u=Dn?mt[0]:mt[s];u!=null&&Rt(u,-10,-10,K,D)}}function Yt(s,a,u){Ci(s,{min:a,max:u})}function zt(s,a,u,d){a.focus!=null&&ql(s),a.show!=null&&$.forEach((f,g)=>{g>0&&(s==g||s==null)&&(f.show=a.show,Hl(g),i==2?(Yt(f.facets[0].scale,null,null),Yt(f.facets[1].scale,null,null)):Yt(f.scale,null,null),Vn())}),u!==!1&&Ue("setSeries",s,a),d&&pr("setSeries",r,s,a)}r.setSeries=zt;function Bl(s,a){ze(Z[s],a)}function Nl(s,a){s.fill=ne(s.fill||null),s.dir=oe(s.dir,-1),a=a??Z.length,Z.splice(a,0,s)}function Ul(s){s==null?Z.length=0:Z.splice(s,1)}r.addBand=Nl,r.setBand=Bl,r.delBand=Ul;function Fl(s,a){$[s].alpha=a,Ke&&mt[s]!=null&&(mt[s].style.opacity=a),Pe&&$e[s]&&($e[s].style.opacity=a)}let Bt,Zt,cn,Un={focus:!0};function ql(s){if(s!=cn){let a=s==null,u=Dt.alpha!=1;$.forEach((d,f)=>{if(i==1||f>0){let g=a||f==0||f==s;d._focus=a?null:g,u&&Fl(f,g?1:Dt.alpha)}}),cn=s,u&&Vn()}}Pe&&Cn&&Ye(Vo,de,s=>{R._lock||(un(s),cn!=null&&zt(null,Un,!0,De.setSeries))});function Pt(s,a,u){let d=S[a];u&&(s=s/ue-(d.ori==1?Le:ge));let f=K;d.ori==1&&(f=D,s=f-s),d.dir==-1&&(s=f-s);let g=d._min,_=d._max,v=s/f,k=g+(_-g)*v,M=d.distr;return M==3?Zn(10,k):M==4?Uu(k,d.asinh):M==100?d.bwd(k):k}function Wl(s,a){let u=Pt(s,L,a);return Et(u,e[0],Oe,He)}r.valToIdx=s=>Et(s,e[0]),r.posToIdx=Wl,r.posToVal=Pt,r.valToPos=(s,a,u)=>S[a].ori==0?o(s,S[a],u?tt:K,u?it:0):l(s,S[a],u?xt:D,u?ht:0),r.setCursor=(s,a,u)=>{ye=s.left,ke=s.top,pn(null,a,u)};function Zs(s,a){ve(Nn,Gn,be.left=s),ve(Nn,xr,be.width=a)}function Js(s,a){ve(Nn,"top",be.top=s),ve(Nn,kr,be.height=a)}let ur=A.ori==0?Zs:Js,dr=A.ori==1?Zs:Js;function Il(){if(Pe&&Q.live)for(let s=i==2?1:0;s<$.length;s++){if(s==0&&pt)continue;let a=Q.values[s],u=0;for(let d in a)Mt[s][u++].firstChild.nodeValue=a[d]}}function Pi(s,a){if(s!=null&&(s.idxs?s.idxs.forEach((u,d)=>{pe[d]=u}):Iu(s.idx)||pe.fill(s.idx),Q.idx=pe[0]),Pe&&Q.live){for(let u=0;u<$.length;u++)(u>0||i==1&&!pt)&&Gl(u,pe[u]);Il()}ft=!1,a!==!1&&Ue("setLegend")}r.setLegend=Pi;function Gl(s,a){let u=$[s],d=s==0&&Y==2?kt:e[s],f;pt?f=u.values(r,s,a)??It:(f=u.value(r,a==null?null:d[a],s,a),f=f==null?It:{_:f}),Q.values[s]=f}function pn(s,a,u){Ks=ye,Ys=ke,[ye,ke]=R.move(r,ye,ke),R.left=ye,R.top=ke,Ke&&(Rn&&Rt(Rn,je(ye),0,K,D),On&&Rt(On,0,je(ke),K,D));let d,f=Oe>He;Bt=fe,Zt=null;let g=A.ori==0?K:D,_=A.ori==1?K:D;if(ye<0||qe==0||f){d=R.idx=null;for(let v=0;v<$.length;v++){let k=mt[v];k!=null&&Rt(k,-10,-10,K,D)}Cn&&zt(null,Un,!0,s==null&&De.setSeries),Q.live&&(pe.fill(d),ft=!0)}else{let v,k,M;i==1&&(v=A.ori==0?ye:ke,k=Pt(v,L),d=R.idx=Et(k,e[0],Oe,He),M=V(e[0][d],A,g,0));let C=-10,z=-10,W=0,ae=0,se=!0,ee="",F="";for(let O=i==2?1:0;O<$.length;O++){let _e=$[O],Ae=pe[O],Fe=Ae==null?null:i==1?e[O][Ae]:e[O][1][Ae],he=R.dataIdx(r,O,d,k),Ee=he==null?null:i==1?e[O][he]:e[O][1][he];if(ft=ft||Ee!=Fe||he!=Ae,pe[O]=he,O>0&&_e.show){let st=he==null?-10:he==d?M:V(i==1?e[0][he]:e[O][0][he],A,g,0),Ze=Ee==null?-10:q(Ee,i==1?S[_e.scale]:S[_e.facets[1].scale],_,0);if(Cn&&Ee!=null){let gt=A.ori==1?ye:ke,$t=Ve(Dt.dist(r,O,he,Ze,gt));if($t<Bt){let Lt=Dt.bias;if(Lt!=0){let ot=Pt(gt,_e.scale),yt=Ee>=0?1:-1,St=ot>=0?1:-1;St==yt&&(St==1?Lt==1?Ee>=ot:Ee<=ot:Lt==1?Ee<=ot:Ee>=ot)&&(Bt=$t,Zt=O)}else Bt=$t,Zt=O}}if(ft||Dn){let gt,$t;A.ori==0?(gt=st,$t=Ze):(gt=Ze,$t=st);let Lt,ot,yt,St,jt,Je,at=!0,hn=Ie.bbox;if(hn!=null){at=!1;let Qe=hn(r,O);yt=Qe.left,St=Qe.top,Lt=Qe.width,ot=Qe.height}else yt=gt,St=$t,Lt=ot=Ie.size(r,O);if(Je=Ie.fill(r,O),jt=Ie.stroke(r,O),Dn)O==Zt&&Bt<=Dt.prox&&(C=yt,z=St,W=Lt,ae=ot,se=at,ee=Je,F=jt);else{let Qe=mt[O];Qe!=null&&(zn[O]=yt,Pn[O]=St,Fo(Qe,Lt,ot,at),No(Qe,Je,jt),Rt(Qe,_t(yt),_t(St),K,D))}}}}if(Dn){let O=Dt.prox,_e=cn==null?Bt<=O:Bt>O||Zt!=cn;if(ft||_e){let Ae=mt[0];Ae!=null&&(zn[0]=C,Pn[0]=z,Fo(Ae,W,ae,se),No(Ae,ee,F),Rt(Ae,_t(C),_t(z),K,D))}}}if(be.show&&Kt)if(s!=null){let[v,k]=De.scales,[M,C]=De.match,[z,W]=s.cursor.sync.scales,ae=s.cursor.drag;if(Be=ae._x,Ne=ae._y,Be||Ne){let{left:se,top:ee,width:F,height:O}=s.select,_e=s.scales[z].ori,Ae=s.posToVal,Fe,he,Ee,st,Ze,gt=v!=null&&M(v,z),$t=k!=null&&C(k,W);gt&&Be?(_e==0?(Fe=se,he=F):(Fe=ee,he=O),Ee=S[v],st=V(Ae(Fe,z),Ee,g,0),Ze=V(Ae(Fe+he,z),Ee,g,0),ur(Tt(st,Ze),Ve(Ze-st))):ur(0,g),$t&&Ne?(_e==1?(Fe=se,he=F):(Fe=ee,he=O),Ee=S[k],st=q(Ae(Fe,W),Ee,_,0),Ze=q(Ae(Fe+he,W),Ee,_,0),dr(Tt(st,Ze),Ve(Ze-st))):dr(0,_)}else Vi()}else{let v=Ve(Ks-Is),k=Ve(Ys-Gs);if(A.ori==1){let W=v;v=k,k=W}Be=We.x&&v>=We.dist,Ne=We.y&&k>=We.dist;let M=We.uni;M!=null?Be&&Ne&&(Be=v>=M,Ne=k>=M,!Be&&!Ne&&(k>v?Ne=!0:Be=!0)):We.x&&We.y&&(Be||Ne)&&(Be=Ne=!0);let C,z;Be&&(A.ori==0?(C=Hn,z=ye):(C=Bn,z=ke),ur(Tt(C,z),Ve(z-C)),Ne||dr(0,_)),Ne&&(A.ori==1?(C=Hn,z=ye):(C=Bn,z=ke),dr(Tt(C,z),Ve(z-C)),Be||ur(0,g)),!Be&&!Ne&&(ur(0,0),dr(0,0))}if(We._x=Be,We._y=Ne,s==null){if(u){if(lo!=null){let[v,k]=De.scales;De.values[0]=v!=null?Pt(A.ori==0?ye:ke,v):null,De.values[1]=k!=null?Pt(A.ori==1?ye:ke,k):null}pr(Xi,r,ye,ke,K,D,d)}if(Cn){let v=u&&De.setSeries,k=Dt.prox;cn==null?Bt<=k&&zt(Zt,Un,!0,v):Bt>k?zt(null,Un,!0,v):Zt!=cn&&zt(Zt,Un,!0,v)}}ft&&(Q.idx=d,Pi()),a!==!1&&Ue("setCursor")}let Jt=null;Object.defineProperty(r,"rect",{get(){return Jt==null&&cr(!1),Jt}});function cr(s=!1){s?Jt=null:(Jt=E.getBoundingClientRect(),Ue("syncRect",Jt))}function Qs(s,a,u,d,f,g,_){R._lock||Kt&&s!=null&&s.movementX==0&&s.movementY==0||(Li(s,a,u,d,f,g,_,!1,s!=null),s!=null?pn(null,!0,!0):pn(a,!0,!1))}function Li(s,a,u,d,f,g,_,v,k){if(Jt==null&&cr(!1),un(s),s!=null)u=s.clientX-Jt.left,d=s.clientY-Jt.top;else{if(u<0||d<0){ye=-10,ke=-10;return}let[M,C]=De.scales,z=a.cursor.sync,[W,ae]=z.values,[se,ee]=z.scales,[F,O]=De.match,_e=a.axes[0].side%2==1,Ae=A.ori==0?K:D,Fe=A.ori==1?K:D,he=_e?g:f,Ee=_e?f:g,st=_e?d:u,Ze=_e?u:d;if(se!=null?u=F(M,se)?p(W,S[M],Ae,0):-10:u=Ae*(st/he),ee!=null?d=O(C,ee)?p(ae,S[C],Fe,0):-10:d=Fe*(Ze/Ee),A.ori==1){let gt=u;u=d,d=gt}}k&&(a==null||a.cursor.event.type==Xi)&&((u<=1||u>=K-1)&&(u=bn(u,K)),(d<=1||d>=D-1)&&(d=bn(d,D))),v?(Is=u,Gs=d,[Hn,Bn]=R.move(r,u,d)):(ye=u,ke=d)}let ji={width:0,height:0,left:0,top:0};function Vi(){Br(ji,!1)}let Xs,eo,to,no;function ro(s,a,u,d,f,g,_){Kt=!0,Be=Ne=We._x=We._y=!1,Li(s,a,u,d,f,g,_,!0,!1),s!=null&&(Ye(es,ss,io,!1),pr(Lo,r,Hn,Bn,K,D,null));let{left:v,top:k,width:M,height:C}=be;Xs=v,eo=k,to=M,no=C}function io(s,a,u,d,f,g,_){Kt=We._x=We._y=!1,Li(s,a,u,d,f,g,_,!1,!0);let{left:v,top:k,width:M,height:C}=be,z=M>0||C>0,W=Xs!=v||eo!=k||to!=M||no!=C;if(z&&W&&Br(be),We.setScale&&z&&W){let ae=v,se=M,ee=k,F=C;if(A.ori==1&&(ae=k,se=C,ee=v,F=M),Be&&Yt(L,Pt(ae,L),Pt(ae+se,L)),Ne)for(let O in S){let _e=S[O];O!=L&&_e.from==null&&_e.min!=fe&&Yt(O,Pt(ee+F,O),Pt(ee,O))}Vi()}else R.lock&&(R._lock=!R._lock,pn(a,!0,s!=null));s!=null&&(En(es,ss),pr(es,r,ye,ke,K,D,null))}function Kl(s,a,u,d,f,g,_){if(R._lock)return;un(s);let v=Kt;if(Kt){let k=!0,M=!0,C=10,z,W;A.ori==0?(z=Be,W=Ne):(z=Ne,W=Be),z&&W&&(k=ye<=C||ye>=K-C,M=ke<=C||ke>=D-C),z&&k&&(ye=ye<Hn?0:K),W&&M&&(ke=ke<Bn?0:D),pn(null,!0,!0),Kt=!1}ye=-10,ke=-10,pe.fill(null),pn(null,!0,!0),v&&(Kt=v)}function so(s,a,u,d,f,g,_){R._lock||(un(s),bi(),Vi(),s!=null&&pr(Ro,r,ye,ke,K,D,null))}function oo(){N.forEach(lc),yi(r.width,r.height,!0)}wn(Jr,Yn,oo);let Fn={};Fn.mousedown=ro,Fn.mousemove=Qs,Fn.mouseup=io,Fn.dblclick=so,Fn.setSeries=(s,a,u,d)=>{let f=De.match[2];u=f(r,a,u),u!=-1&&zt(u,d,!0,!1)},Ke&&(Ye(Lo,E,ro),Ye(Xi,E,Qs),Ye(jo,E,s=>{un(s),cr(!1)}),Ye(Vo,E,Kl),Ye(Ro,E,so),hs.add(r),r.syncRect=cr);let Nr=r.hooks=n.hooks||{};function Ue(s,a,u){Mi?lr.push([s,a,u]):s in Nr&&Nr[s].forEach(d=>{d.call(null,r,a,u)})}(n.plugins||[]).forEach(s=>{for(let a in s.hooks)Nr[a]=(Nr[a]||[]).concat(s.hooks[a])});let ao=(s,a,u)=>u,De=ze({key:null,setSeries:!1,filters:{pub:Ko,sub:Ko},scales:[L,$[1]?$[1].scale:null],match:[Yo,Yo,ao],values:[null,null]},R.sync);De.match.length==2&&De.match.push(ao),R.sync=De;let lo=De.key,Ri=Wa(lo);function pr(s,a,u,d,f,g,_){De.filters.pub(s,a,u,d,f,g,_)&&Ri.pub(s,a,u,d,f,g,_)}Ri.sub(r);function Yl(s,a,u,d,f,g,_){De.filters.sub(s,a,u,d,f,g,_)&&Fn[s](null,a,u,d,f,g,_)}r.pub=Yl;function Zl(){Ri.unsub(r),hs.delete(r),rn.clear(),ls(Jr,Yn,oo),h.remove(),de?.remove(),Ue("destroy")}r.destroy=Zl;function Oi(){Ue("init",n,e),Os(e||n.data,!1),B[L]?Ci(L,B[L]):bi(),Lr=be.show&&(be.width>0||be.height>0),ln=ft=!0,yi(n.width,n.height)}return $.forEach(Vs),N.forEach(Tl),t?t instanceof HTMLElement?(t.appendChild(h),Oi()):t(r,Oi):Oi(),r}Re.assign=ze;Re.fmtNum=vs;Re.rangeNum=Qr;Re.rangeLog=ti;Re.rangeAsinh=bs;Re.orient=kn;Re.pxRatio=ue;Re.join=Xu;Re.fmtDate=xs,Re.tzDate=dd;Re.sync=Wa;{Re.addGap=Id,Re.clipGaps=ii;let n=Re.paths={points:Ja};n.linear=Xa,n.stepped=Yd,n.bars=Zd,n.spline=Qd}var Me={load:"#e08a00",meter:"#2f81e8",charge:"#1fa06b",price:"#9270dc",leak:"#e5484d",covering:"#2f81e8",adaptive:"#e08a00",grid:"#88888830"},vt=Se`
  :host {
    display: block;
    --accent: #1f6fd6;
    --leak: ${Nt(Me.leak)};
    --line: ${Nt(Me.grid)};
    --wash: #8888881a;
    --paper: var(--card-background-color);
  }
  * {
    box-sizing: border-box;
  }
  p,
  h1,
  h2,
  h3,
  ul,
  dl,
  dd {
    margin: 0;
    padding: 0;
  }
  button,
  input,
  select {
    font: inherit;
    color: inherit;
  }
  button {
    border: 0;
    background: none;
    padding: 0;
    cursor: pointer;
  }
  button:disabled {
    cursor: default;
    opacity: 0.4;
  }
  :focus-visible {
    outline: 2px solid var(--primary-text-color);
    outline-offset: 2px;
  }
  .quiet {
    color: var(--secondary-text-color);
    font-size: 12px;
  }
  .action {
    display: inline-block;
    flex: none;
    padding: 0 16px;
    border-radius: 18px;
    line-height: 36px;
    font-weight: 500;
    color: inherit;
    text-decoration: none;
    background: var(--wash);
  }
  .action.main:enabled {
    background: var(--accent);
    color: #fff;
  }
  .badge {
    padding: 2px 8px;
    border-radius: 10px;
    font-size: 12px;
    font-weight: 500;
    background: ${Nt(Me.price)}33;
  }
  .alert {
    padding: 10px 12px;
    border-radius: 8px;
    background: ${Nt(Me.leak)}1f;
    overflow-wrap: anywhere;
  }
  .empty {
    display: grid;
    gap: 10px;
    justify-items: center;
    padding: 28px 12px;
    text-align: center;
  }
  .legend {
    display: flex;
    flex-wrap: wrap;
    align-items: baseline;
    gap: 2px 12px;
  }
  .key::before {
    content: "";
    display: inline-block;
    width: 10px;
    height: 10px;
    margin-inline-end: 5px;
    vertical-align: -1px;
    box-sizing: border-box;
    border-radius: 3px;
    background: var(--key);
  }
  .key.dashed::before {
    background: none;
    border: 1.5px dashed var(--key);
  }
  .key.round::before {
    border-radius: 50%;
  }
`;var rl='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var Ce={left:44,right:18,top:8,axis:24};function Mr(n,e,t){let r=n.filter(m=>m!==null),[i,o]=[Math.min(0,...r),Math.max(t,...r)],l=10**Math.floor(Math.log10((o-i)/e)),p=l*([1,2,5].find(m=>m*l*e>=o-i)??10),[c,h]=[Math.floor(i/p+1e-6),Math.ceil(o/p-1e-6)],b=Array.from({length:h-c+1},(m,y)=>(c+y)*p);return{range:[c*p,h*p],ticks:()=>b}}function li({range:[n,e]},t){return`${100*(t-n)/(e-n)}%`}var Tr=class extends Te{constructor(){super(...arguments);this.resizes=new ResizeObserver(()=>this.draw())}static{this.styles=Se`
    ${Nt(rl)}
    :host {
      display: block;
      position: relative;
      isolation: isolate;
      direction: ltr;
      color: var(--secondary-text-color);
    }
    .canvas {
      position: absolute;
      inset: 0;
      overflow: hidden;
    }
    .over {
      position: absolute;
      inset: ${Ce.top}px ${Ce.right}px 0 ${Ce.left}px;
    }
  `}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect(),this.plot?.destroy(),this.plot=void 0}render(){let t=this.figure.x.label?Ce.axis:Ce.top;return T`<div style="height: ${this.figure.heightPx}px"></div>
      <div class="canvas" aria-hidden="true"></div>
      <div class="over" style="bottom: ${t}px"><slot></slot></div>`}updated(){this.draw()}draw(){if(this.plot?.destroy(),this.plot=void 0,!this.hasUpdated||this.clientWidth<=Ce.left+Ce.right)return;let{heightPx:t,x:r,y:i,data:o,series:l}=this.figure,p={width:this.clientWidth,height:t,padding:[Ce.top,Ce.right,r.label?0:Ce.top,0],legend:{show:!1},cursor:{show:!1},scales:{x:{time:!1,range:r.range},y:{range:i.range}},axes:[this.axis(r,r.label?Ce.axis:0),this.axis(i,Ce.left)],series:[{},...l.map(c=>({points:{show:!1},...c}))]};this.plot=new Re(p,o,this.canvas)}axis({ticks:t,label:r},i){let o=getComputedStyle(this);return{size:i,space:1,gap:6,stroke:o.color,font:`11px ${o.fontFamily}`,ticks:{show:!1},grid:{stroke:Me.grid,width:1},splits:t?.(this.clientWidth)??[],values:(l,p)=>p.map(c=>r?.(c)??"")}}};X([le({attribute:!1})],Tr.prototype,"figure",2),X([Eo(".canvas")],Tr.prototype,"canvas",2);Ge("meter-veil-plot",Tr);var dc=[4,3],Ms=Re.paths.stepped?.({align:1});function il(n,e){let t=n.load_kw.length,r=Array.from({length:t+1},(x,P)=>n.start_s+P*n.interval_s),i=r.map(x=>e.minuteOfDay(x)),o={range:[n.start_s,n.start_s+t*n.interval_s],ticks:x=>{let P=x<560?360:180;return r.filter((U,$)=>(i[$]??0)%P<n.interval_s/60)}},l=x=>x.map((P,U)=>U<n.closed?P:null),p=x=>x.map((P,U)=>U<n.closed?null:P),c=r.slice(0,-1).flatMap(x=>[x,x+n.interval_s]),h=x=>x.flatMap(P=>[P,P]),b=n.export_kw.some(Boolean)?n.export_kw.map(x=>x&&-x):[],m=b.length?[n.import_kw,b]:[n.import_kw],y=[null,...n.charge_percent],w=n.price.filter(x=>x!==null),E=[Math.min(0,...w),Math.max(.01,...w)];return{power:{heightPx:176,x:o,y:{...Mr([...n.load_kw,...n.import_kw,...b],6,1),label:x=>`${e.number(x,1)} kW`},data:[c,...m.flatMap(x=>[h(l(x)),h(p(x))]),h(l(n.load_kw)),h(p(n.load_kw))],series:[...m.flatMap(()=>ui(Me.meter,2,Ms)),...ui(Me.load,1.5,Ms)]},charge:{heightPx:52,x:o,y:{range:[0,100],ticks:()=>[0,100],label:x=>e.percent(x/100)},data:[r,y.map((x,P)=>P<=n.closed?x:null),y.map((x,P)=>P>=n.closed?x:null)],series:ui(Me.charge,1.5)},price:{heightPx:62,x:{...o,label:x=>e.hour(x)},y:{range:E,ticks:()=>w.length?E:[],label:x=>e.number(x,2)},data:[c,h(n.price)],series:ui(Me.price,1.5,Ms).slice(0,1)}}}function ui(n,e,t){let r=t?{paths:t}:{},i=dc.map(o=>o*devicePixelRatio);return[{stroke:n,width:e,fill:`${n}38`,...r},{stroke:n,width:1.25,dash:i,fill:`${n}12`,...r}]}var sl=3;function Cs(n){let e=[];return n.reason.forEach((t,r)=>{if(t===null)return;let[i,o]=[e.at(-1),n.bits[r]??NaN];i?.stop===r&&i.reason===t?Object.assign(i,{stop:r+1,bits:i.bits+o}):e.push({first:r,stop:r+1,reason:t,bits:o})}),e}var rr=class extends Te{constructor(){super(...arguments);this.showsAll=!1}static{this.styles=[vt,Se`
      :host {
        font-size: 13px;
        container-type: inline-size;
      }
      li {
        display: flex;
        gap: 0 10px;
        padding: 7px 0;
        border-top: 1px solid var(--line);
        --key: var(--leak);
      }
      .key,
      .bits {
        flex: none;
        font-variant-numeric: tabular-nums;
      }
      .why {
        flex: 1;
        color: var(--secondary-text-color);
      }
      button {
        padding: 8px 0;
        font-weight: 500;
      }
      p.quiet {
        padding-top: 8px;
        border-top: 1px solid var(--line);
      }
      @container (max-width: 420px) {
        li {
          flex-wrap: wrap;
          justify-content: space-between;
        }
        .why {
          order: 1;
          flex-basis: 100%;
          padding-inline-start: 15px;
        }
      }
    `]}render(){let{day:t,voice:r}=this,i=Cs(t);if(t.bits.every(h=>h===null))return j;if(!i.length)return T`<p class="quiet">${r.say("no_leaks")}</p>`;let o=[...i].sort((h,b)=>b.bits-h.bits).slice(0,sl),l=i.filter(h=>this.showsAll||o.includes(h)),p=h=>t.start_s+h*t.interval_s,c=T`<button
      aria-expanded=${this.showsAll}
      @click=${()=>this.showsAll=!this.showsAll}
    >
      ${this.showsAll?r.say("show_fewer"):r.say("show_all",{count:i.length})}
    </button>`;return T`<ul>
        ${l.map(h=>T`<li>
              <span class="key round">${r.span(p(h.first),p(h.stop))}</span>
              <span class="why">${r.say(h.reason)}</span>
              <span class="bits">${r.bits(h.bits)}</span>
            </li>`)}
      </ul>
      ${i.length>sl?c:j}`}};X([le({attribute:!1})],rr.prototype,"day",2),X([le({attribute:!1})],rr.prototype,"voice",2),X([lt()],rr.prototype,"showsAll",2);Ge("meter-veil-leaks",rr);var $n=class extends Te{constructor(){super(...arguments);this.simulated=!1;this.cursor=null}static{this.styles=[vt,Se`
      .chart {
        position: relative;
        margin-top: 8px;
        padding-top: 14px;
        direction: ltr;
        touch-action: pan-y;
        isolation: isolate;
        border-radius: 4px;
      }
      .marks {
        position: absolute;
        inset: 0 ${Ce.right}px ${Ce.axis}px ${Ce.left}px;
        pointer-events: none;
      }
      .marks > * {
        position: absolute;
        top: 0;
        bottom: 0;
      }
      .leak {
        top: 8px;
        bottom: auto;
        height: 174px;
        min-width: 3px;
        background: linear-gradient(#e5484d26, #e5484d0a);
      }
      .leak::before {
        content: "";
        position: absolute;
        inset: 0 min(0px, 50% - 4px) auto;
        height: 8px;
        border-radius: 4px;
        background: var(--leak);
      }
      .now {
        border-left: 1px solid var(--secondary-text-color);
        padding-left: 4px;
        font-size: 11px;
        line-height: 1;
      }
      .cursor {
        min-width: 2px;
        background: #88888847;
      }
      .label {
        margin: 2px 0 -4px ${Ce.left}px;
      }
      .label .key {
        position: relative;
        z-index: 1;
        padding-right: 4px;
        background: var(--paper);
      }
      .readout {
        min-height: 40px;
        padding: 2px 0 4px;
        display: flex;
        flex-wrap: wrap;
        gap: 0 12px;
        align-content: center;
        font-variant-numeric: tabular-nums;
      }
      b {
        font-weight: 500;
        color: var(--primary-text-color);
      }
    `]}willUpdate(t){(t.has("day")||t.has("voice"))&&(this.figures=il(this.day,this.voice)),t.get("day")?.start_s!==this.day.start_s&&t.has("day")&&(this.cursor=null)}render(){let{day:t,voice:r,figures:i}=this,o=t.load_kw.length,l=m=>T`<span class="key" style="--key: ${Me[m]}">${r.say(m)}</span>`,p=(m,y)=>`left: ${100*m/o}%; width: ${100*(y-m)/o}%`,c=T`<span class="key dashed" style="--key: currentColor"
      >${r.say("expected")}</span
    >`,h=T`<div class="now quiet" style=${p(t.closed,t.closed)}>
      ${r.say("now")}
    </div>`,b=this.cursor??Math.min(t.closed,o-1);return T`<div class="legend quiet">
        ${l("load")} ${l("meter")} ${t.closed<o?c:j}
        <span class="key round" style="--key: var(--leak)">${r.say("leak")}</span>
        ${this.simulated?T`<span class="badge">${r.say("simulated")}</span>`:j}
      </div>
      <div
        class="chart"
        role="slider"
        tabindex="0"
        aria-label=${r.say("day_chart")}
        aria-valuemin="0"
        aria-valuemax=${o-1}
        aria-valuenow=${b}
        aria-valuetext=${this.reading(b).flat().join(" ")}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${m=>{m.pointerType==="mouse"&&(this.cursor=null)}}
        @keydown=${m=>this.step(m,b)}
        @blur=${()=>this.cursor=null}
      >
        <meter-veil-plot .figure=${i.power}></meter-veil-plot>
        <p class="label quiet">${l("charge")}</p>
        <meter-veil-plot .figure=${i.charge}></meter-veil-plot>
        <p class="label quiet">${l("price")}</p>
        <meter-veil-plot .figure=${i.price}></meter-veil-plot>
        <div class="marks">
          ${Cs(t).map(m=>T`<div class="leak" style=${p(m.first,m.stop)}></div>`)}
          ${t.closed<o?h:j}
          ${this.cursor===null?j:T`<div class="cursor" style=${p(b,b+1)}></div>`}
        </div>
      </div>
      <p class="readout quiet">
        ${this.cursor===null?r.say("day_hint"):this.reading(b).map(([m,y])=>T`<span>${m} <b>${y}</b></span>`)}
      </p>
      <meter-veil-leaks .day=${t} .voice=${r}></meter-veil-leaks>`}reading(t){let{day:r,voice:i}=this,o=r.start_s+t*r.interval_s,l=i.span(o,o+r.interval_s),p=[[t<r.closed?"":i.say("expected"),l]],c=(w,E,x)=>{typeof E=="number"&&p.push([w,x(E)])},h=w=>`${i.number(w,2)} kW`,[b,m,y]=[r.import_kw[t],r.export_kw[t],r.reason[t]];return c(i.say("load"),r.load_kw[t],h),b===null&&t<r.closed&&p.push([i.say("no_reading"),""]),c(i.say("meter"),b,w=>m?w?`${h(w)} / ${h(-m)}`:h(-m):h(w)),c(i.say("charge"),r.charge_percent[t],w=>i.percent(w/100)),c("",r.price[t],w=>`${i.money(w,3)}/kWh`),c(y?i.say(y):"",r.bits[t],w=>i.bits(w)),p}point(t){let{left:r,width:i}=t.currentTarget.getBoundingClientRect(),o=(t.clientX-r-Ce.left)/(i-Ce.left-Ce.right);this.moveTo(Math.floor(o*this.day.load_kw.length))}step(t,r){let i=3600/this.day.interval_s,o={ArrowLeft:-1,ArrowRight:1,ArrowDown:-i,ArrowUp:i,Home:-1/0,End:1/0};t.key in o&&(t.preventDefault(),this.moveTo(r+o[t.key]))}moveTo(t){this.cursor=Math.min(Math.max(t,0),this.day.load_kw.length-1)}};X([le({attribute:!1})],$n.prototype,"day",2),X([le({attribute:!1})],$n.prototype,"voice",2),X([le({attribute:!1})],$n.prototype,"simulated",2),X([lt()],$n.prototype,"cursor",2);Ge("meter-veil-day",$n);var cc=10,pc=45,ol=Se`
  table {
    width: 100%;
    margin-top: 10px;
    border-collapse: collapse;
    font-variant-numeric: tabular-nums;
  }
  th,
  td {
    padding: 6px 8px 6px 0;
    text-align: start;
    font-weight: 400;
  }
  thead th {
    padding-block: 0 4px;
    vertical-align: bottom;
  }
  tbody tr {
    border-top: 1px solid var(--line);
  }
  tbody tr:first-child > * {
    font-weight: 500;
  }
  td + td,
  th + th {
    padding-inline: 6px 0;
  }
  td {
    white-space: nowrap;
  }
`;function al(n,e,t){if(!n)return T`<h2>${t.say("observing")}</h2>`;let{meter:r,blindness:i,source:o,ideal_activity:l}=n;if(i||r.activity===null)return hc(n,t);let p=r.days_found!==null,c=n.was_steered&&Ds(r.activity)!=="hardly",h=(m,{activity:y,days_found:w})=>T`<tr>
      <th scope="row">${m}</th>
      <td>
        ${y===null?t.say("unknown"):T`${t.say(Ds(y))} · ${t.percent(y)}`}
      </td>
      ${w===null?j:T`<td>${t.say("days_found",{found:w,away:n.days_away??0})}</td>`}
    </tr>`,b=t.say(o==="powers"?"partly_simulated":"simulated");return T`<h2>${t.say(`${e?"would":"tells"}_${Ds(r.activity)}`)}</h2>
    <p>
      ${o==="registers"?j:T`<span class="badge">${b}</span>`}
      ${t.say(`from_${o}`,{days:t.days(Math.round(n.days))})}
      ${l===null?j:t.say("with_ideal",{share:t.percent(l)})}
    </p>
    <table>
      <thead>
        <tr>
          <td></td>
          <th scope="col" class="quiet">${t.say("seen_activity")}</th>
          ${p?T`<th scope="col" class="quiet">${t.say("seen_absence")}</th>`:j}
        </tr>
      </thead>
      <tbody>
        ${h(t.say(e?"with_veil":"your_meter"),r)}
        ${h(t.say("left_alone"),n.alone)}
        ${h(t.say("no_battery"),n.bare)}
      </tbody>
    </table>
    <p class="quiet">
      ${p?j:t.say("few_days_away")}
      ${c?t.say("traces"):j}
      ${c&&n.could_mask?t.say("try_mask"):j}
    </p>`}function hc({blindness:n,days:e,needed_days:t,is_live:r},i){let o=n==="too_short";return T`<h2>${i.say(o?"too_early":"cannot_say")}</h2>
    <p>
      ${i.say(`blind_${n??"failed"}`,{done:Math.floor(e),needed:t})}
      ${o&&r?i.say("at_midnight"):j}
    </p>`}function Ds(n){let e=Math.round(100*n);return e<cc?"hardly":e<pc?"partly":"clearly"}var Cr=class extends Te{static{this.styles=[vt,ol,Se`
      :host {
        container-type: inline-size;
      }
      h2 {
        font-size: 24px;
        font-weight: 500;
        line-height: 1.2;
        letter-spacing: -0.01em;
      }
      p {
        margin-top: 4px;
        color: var(--secondary-text-color);
      }
      dl {
        display: grid;
        grid-template-columns: 1fr 1fr;
        gap: 8px;
        margin-top: 14px;
      }
      dl > div {
        padding: 10px 12px;
        border-radius: 10px;
        background: var(--wash);
      }
      .figure {
        font-size: 18px;
        font-weight: 500;
        line-height: 1.4;
      }
      .figure .quiet {
        font-weight: 400;
        white-space: nowrap;
      }
      .over {
        color: var(--error-color, var(--leak));
        font-weight: 500;
      }
      dl + p,
      details {
        margin-top: 8px;
      }
      summary {
        padding: 4px 0;
        cursor: pointer;
      }
      @container (max-width: 500px) {
        h2 {
          font-size: 21px;
        }
      }
    `]}render(){let{voice:e}=this,{bits:t,days:r,simulated:i,observer:o}=this.headline,l=r===null?j:e.say("period_mean",{days:e.days(r)});return t===null&&!o?.days?T`<h2>${e.say("no_readings")}</h2>
        <p>${e.say("no_readings_help")}</p>`:T`${al(o,i,e)}
      <dl>${this.leakage()} ${this.cost()}</dl>
      <p class="quiet">${l} ${e.say("explain_bits")}</p>
      ${this.explanation()}`}figure(e,t){let{voice:r}=this,i=r.say(this.headline.days===null?"period_today":"a_day");return T`<dd class="figure">
      ${e===null?r.say("unknown"):T`${t(e)} <span class="quiet">${i}</span>`}
    </dd>`}leakage(){let{voice:e}=this,{bits:t,bare_bits:r,simulated:i,settled:o}=this.headline,l=r===null?j:e.say("bare",{bits:e.bits(r)});return T`<div>
      <dt class="quiet">${e.say(i?"simulated_leakage":"measured")}</dt>
      ${this.figure(t,p=>e.bits(p))}
      <dd class="quiet">${o?l:e.say("reads_high")}</dd>
    </div>`}cost(){let{voice:e}=this,{extra_cost:t,budget_per_day:r,settled:i}=this.headline,o=i&&t!==null&&t>=r+.005,l=e.money(r);return T`<div>
      <dt class="quiet">${e.say("extra_cost")}</dt>
      ${this.figure(t,p=>e.money(p))}
      <dd class="quiet ${o?"over":""}">
        ${e.say(o?"over_budget":"of_budget",{budget:l})}
      </dd>
    </div>`}explanation(){let{voice:e}=this,t=this.headline.bound_bits_per_day;return T`<details class="quiet">
      <summary>${e.say("explain")}</summary>
      <p>${e.say("explain_observer")}</p>
      <p>${e.say("explain_rows")}</p>
      ${t===null?j:T`<p>${e.say("explain_bound",{bits:e.bits(t)})}</p>`}
    </details>`}};X([le({attribute:!1})],Cr.prototype,"headline",2),X([le({attribute:!1})],Cr.prototype,"voice",2);Ge("meter-veil-headline",Cr);var ll=Se`
  .pager {
    display: flex;
    align-items: center;
    justify-content: flex-end;
    white-space: nowrap;
  }
  .pager button {
    width: 36px;
    height: 36px;
    border-radius: 50%;
    line-height: 0;
  }
  .pager button:hover:enabled {
    background: var(--wash);
  }
  .pager svg {
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .pager svg:dir(rtl) {
    transform: scaleX(-1);
  }
`;function ul(n,e,t,r){let i=(o,l,p)=>T`<button aria-label=${n.say(o)} ?disabled=${!p} @click=${p}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${l} /></svg>
    </button>`;return T`<div class="pager">
    ${i("earlier","M15 6l-6 6 6 6",t)}
    <span aria-live="polite">${e}</span>
    ${i("later","M9 6l6 6-6 6",r)}
  </div>`}var Dr=["today","tradeoff"];function di(){return new In({language:document.documentElement.lang||"en"})}function zs({view:n,entry_id:e}){if(n!==void 0&&!Dr.includes(n))throw new Error(`view must be ${Dr.join(" or ")}`);if(e!==void 0&&typeof e!="string")throw new Error("entry_id must be text")}function dl(){let n=di(),e=Dr.map(t=>({value:t,label:n.say(t)}));return{schema:[{name:"title",selector:{text:{}}},{name:"view",default:"today",selector:{select:{mode:"list",options:e}}},{name:"hide_headline",selector:{boolean:{}}},{name:"entry_id",selector:{config_entry:{integration:"meter_veil"}}}],computeLabel:({name:t})=>n.say(`editor_${t}`),computeHelper:({name:t})=>t==="entry_id"?n.say("editor_entry_id_help"):void 0,assertConfig:zs}}var fc={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:navigator.language};function cl({locale:n,config:e}){let t=new Intl.DateTimeFormat(void 0,{hour:"numeric"}).resolvedOptions().hour12;return{language:n.language,numberLocale:fc[n.number_format],grouping:n.number_format==="none"?!1:void 0,hour12:{12:!0,24:!1,system:t}[n.time_format],timeZone:n.time_zone==="server"?e.time_zone:void 0,currency:e.currency}}function ci(n){return n?.message}var mc=5e3,pi=class{constructor(e){this.host=e;this.latest={};this.reconnected=()=>{this.open&&(this.open.end=void 0),this.close(),this.host.requestUpdate()};e.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:e,entryId:t,isConnected:r}=this.host;!e||!r||this.open?.connection===e.connection&&this.open.entryId===t||(this.close(),e.config.components.includes("meter_veil")?this.subscribe(e.connection,t):this.latest={problem:"not_loaded"})}hostDisconnected(){this.close()}async subscribe(e,t){let r=this.open={connection:e,entryId:t};e.addEventListener("ready",this.reconnected);let i=o=>{this.open===r&&(this.latest=o.view||o.problem?o:{...this.latest,...o},this.refusal=void 0,this.host.requestUpdate())};try{let o={type:"meter_veil/subscribe",entry_id:t},l=await e.subscribeMessage(i,o,{resubscribe:!1});this.open===r?r.end=l:await l()}catch(o){if(this.open!==r)return;i({problem:"not_loaded"}),o.code!=="unknown_command"?this.refusal=ci(o):setTimeout(()=>{this.open===r&&this.reconnected()},mc)}}close(){this.open?.connection.removeEventListener("ready",this.reconnected),this.open?.end?.().catch(()=>{}),this.open=void 0}};var gc=["hiding","saving","previewing"],yc=["off","starting","paused","checking","unknown","unavailable"],bc=/_(failed|unavailable|invalid|stale)$|^(error|no_prices|not_following|wrong_sign)$/,_c=/^.+_(?=unavailable$|invalid$|stale$)/;function pl(n,{status_entity_id:e}){let t=n.states[e??""];if(!t)return j;let r=i=>i.target?.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}));return T`<button
    class="status key round"
    style="--key: ${vc(t.state)}"
    @click=${r}
  >
    ${n.formatEntityState(t)}
  </button>`}function hl(n,e,t){let{faulty_entity_id:r,error:i}=e,o=r?n.states[r]?.attributes.friendly_name??r:"?";return e.statuses.flatMap(l=>{let p=`fix_${l.replace(_c,"")}`;if(!t.knows(p))return[];let c=l==="control_failed"&&i?t.say("fix_cause",{error:i}):"";return[`${t.say(p,{name:o})} ${c}`]})}function vc(n){return gc.includes(n)?Me.charge:yc.includes(n)?"var(--secondary-text-color)":bc.test(n)?Me.leak:Me.load}var fl=[vt,ll,Se`
    ha-card {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 12px;
      padding: 16px;
    }
    header,
    nav {
      display: flex;
      align-items: center;
      justify-content: space-between;
      gap: 4px 12px;
    }
    nav {
      flex-wrap: wrap;
      column-gap: 0;
    }
    h1 {
      font-size: 14px;
      font-weight: 500;
      color: var(--secondary-text-color);
      overflow-wrap: anywhere;
    }
    .status {
      max-width: 70%;
      text-align: start;
      padding: 3px 10px;
      border-radius: 14px;
      font-size: 12px;
      background: var(--wash);
    }
    [role="tablist"] {
      display: flex;
      padding: 3px;
      border-radius: 19px;
      background: var(--wash);
    }
    [role="tab"] {
      padding: 0 14px;
      border-radius: 16px;
      line-height: 32px;
      font-weight: 500;
      color: var(--secondary-text-color);
    }
    [role="tab"][aria-selected="true"] {
      background: var(--accent);
      color: #fff;
    }
    .skeleton {
      display: grid;
      gap: 12px;
    }
    .skeleton div {
      border-radius: 10px;
      background: var(--wash);
    }
    @media (prefers-reduced-motion: no-preference) {
      .skeleton div {
        animation: breathe 1s ease-in-out infinite alternate;
      }
    }
    @keyframes breathe {
      to {
        opacity: 0.4;
      }
    }
  `];var ml=n=>(...e)=>({_$litDirective$:n,values:e}),hi=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,t,r){this._$Ct=e,this._$AM=t,this._$Ci=r}_$AS(e,t){return this.update(e,t)}update(e,t){return this.render(...t)}};var wc={},gl=ml(class extends hi{constructor(){super(...arguments),this.ot=wc}render(n,e){return e()}update(n,[e,t]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((r,i)=>r===this.ot[i]))return Vt}else if(this.ot===e)return Vt;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,t)}});var ir=class extends Te{constructor(){super(...arguments);this.narrow=!1;this.card=document.createElement("meter-veil-card")}static{this.styles=Se`
    main {
      max-width: 640px;
      margin: 0 auto;
      padding: 8px;
    }
  `}render(){let t=this.route?.path.slice(1)??"";this.card.hass=this.hass;let r=()=>(this.card.setConfig({entry_id:t}),this.card);return T`<main>
      <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
      ${gl([t],r)}
    </main>`}};X([le({attribute:!1})],ir.prototype,"hass",2),X([le({attribute:!1})],ir.prototype,"route",2),X([le({attribute:!1})],ir.prototype,"narrow",2);Ge("meter-veil-page",ir);function yl(n,e){let{bare_bits_per_day:t,coarse_days:r,estimated_price_days:i,made:o}=n,[l,p]=[e.days(n.averaged_days),e.days(n.learning_days)],c=o&&e.date(Date.parse(o)/1e3,{dateStyle:"medium"}),h=o?"basis_own_control":"basis_late";return[e.say("basis",{days:l,learning:p}),t!==null&&e.say("basis_bare",{bits:e.bits(t)}),!n.settled&&e.say("basis_unsettled"),e.say(n.ideal_inverter?"basis_ideal":h),r>=1&&e.say("basis_coarse",{days:e.days(r)}),i&&e.say("basis_prices",{days:e.days(i)}),c&&e.say("basis_made",{date:c})].filter(Boolean).join(" ")}function bl(n,e){if(n.key!=="short_history")return e.say(n.key==="failed"?"preview_failed":n.key);let[t,r]=[e.days(n.days),e.days(n.needed)];return e.say("short_history",{days:t,needed:r})}var fi=["covering","adaptive"];function _l(n,e,t){let r=[...n].sort((c,h)=>c.extra_cost_per_day-h.extra_cost_per_day),i=r.map(c=>c.extra_cost_per_day),o=Math.min(e,2*Math.max(...i)),l=fi.map(c=>r.map(h=>h.policy===c?h.bits_per_day:null)),p=n.map(c=>c.bits_per_day*1.08);return{heightPx:230,x:{...Mr([...i,o],5,.05),label:c=>t.number(c,2)},y:{...Mr(p,5,1),label:c=>t.number(c,1)},data:[i,...l],series:fi.map(c=>({stroke:Me[c],width:2,spanGaps:!0}))}}function mi(n,e){return n?.policy===e?.policy&&n?.budget_per_day===e?.budget_per_day}var tn=class extends Te{constructor(){super(...arguments);this.picked=null}static{this.styles=[vt,Se`
      .top {
        display: flex;
        flex-wrap: wrap;
        gap: 2px 16px;
        justify-content: space-between;
        margin-bottom: 4px;
      }
      .axis {
        text-align: center;
        padding-left: ${Ce.left}px;
      }
      .point {
        position: absolute;
        width: 24px;
        height: 24px;
        margin: -12px;
        border-radius: 50%;
      }
      .point::before {
        content: "";
        position: absolute;
        inset: 7px;
        border: 2px solid var(--key);
        border-radius: 50%;
        background: var(--key);
      }
      .point.overspent::before {
        background: var(--paper);
      }
      .point.best {
        z-index: 1;
      }
      .point.best::before {
        inset: 3px;
        border: 0;
        border-radius: 0;
        clip-path: polygon(
          50% 0,
          65% 32%,
          100% 37%,
          74% 61%,
          81% 96%,
          50% 79%,
          19% 96%,
          26% 61%,
          0 37%,
          35% 32%
        );
      }
      .point:hover,
      .point[aria-pressed="true"] {
        box-shadow: inset 0 0 0 1.5px var(--key);
      }
      .budget {
        position: absolute;
        top: 0;
        bottom: 0;
        border-left: 1.5px dashed var(--secondary-text-color);
      }
      .budget span {
        position: absolute;
        top: 2px;
        left: 4px;
        padding: 0 2px;
        white-space: nowrap;
        background: var(--paper);
      }
      .budget.late span {
        left: auto;
        right: 5px;
      }
      .detail {
        display: flex;
        flex-wrap: wrap;
        gap: 8px 12px;
        align-items: center;
        margin: 10px 0;
        padding: 10px 12px;
        border-radius: 10px;
        background: var(--wash);
      }
      .detail > div {
        flex: 1 1 220px;
      }
      h3 {
        font-size: 14px;
        font-weight: 500;
      }
    `]}willUpdate(t){(t.has("result")||t.has("current")||t.has("voice"))&&(this.figure=_l(this.result.points,this.current.budget_per_day,this.voice))}render(){let{result:t,voice:r}=this,i=t.points.find(l=>mi(l,this.picked))??t.recommended,o=fi.map(l=>T`<span class="key round" style="--key: ${Me[l]}">${r.say(l)}</span>`);return T`<div class="top quiet">
        <span>${r.say("axis_bits")}</span>
        <span class="legend"
          >${o}${t.recommended?T`<span>★ ${r.say("recommended")}</span>`:j}</span
        >
      </div>
      <meter-veil-plot .figure=${this.figure}>
        ${this.budgetMark()} ${t.points.map(l=>this.pointMark(l,l===i))}
      </meter-veil-plot>
      <p class="axis quiet">
        ${[r.say("axis_cost"),r.locale.currency].filter(Boolean).join(", ")}
      </p>
      <div class="detail" aria-live="polite">
        ${i?this.detail(i):r.say("none_recommended")}
      </div>
      <p class="quiet">${yl(t,r)}</p>`}budgetMark(){let{x:t}=this.figure,r=this.current.budget_per_day,[i,o]=t.range;return T`<div
      class="budget quiet ${r>(i+o)/2?"late":""}"
      style="left: ${li(t,Math.min(r,o))}"
    >
      <span
        >${this.voice.say("your_budget")}
        ${this.voice.money(r)}${r>o+1e-9?" \u2192":""}</span
      >
    </div>`}pointMark(t,r){let{x:i,y:o}=this.figure,l=Me[t.policy==="adaptive"?"adaptive":"covering"],p=`left: ${li(i,t.extra_cost_per_day)}; bottom: ${li(o,t.bits_per_day)}`,c=mi(t,this.result.recommended)?"best":t.within_budget?"":"overspent";return T`<button
      class="point ${c}"
      style="--key: ${l}; ${p}"
      aria-label=${this.name(t)}
      title=${this.name(t)}
      aria-pressed=${r}
      @click=${()=>this.picked=t}
    ></button>`}name({policy:t,budget_per_day:r}){let{voice:i}=this;return i.say("point",{policy:i.say(t),budget:i.money(r)})}detail(t){let{voice:r,choose:i}=this,[o,l]=[mi(t,this.result.recommended),mi(t,this.current)],p=this.result.points.every(m=>m.budget_per_day<=t.budget_per_day),[c,h]=[r.bits(t.bits_per_day),r.money(t.extra_cost_per_day)],b=T`<button class="action main" ?disabled=${l} @click=${()=>i?.(t)}>
      ${r.say(l?"in_use":"use_this")}
    </button>`;return T`<div>
        <h3>${o?`\u2605 ${r.say("recommended")}: `:""}${this.name(t)}</h3>
        <p class="quiet">
          ${r.say("point_result",{bits:c,cost:h})}
          ${o&&!p?r.say("knee_help"):j}
          ${t.within_budget?j:r.say("point_over")}
        </p>
      </div>
      ${i?b:j}`}};X([le({attribute:!1})],tn.prototype,"result",2),X([le({attribute:!1})],tn.prototype,"current",2),X([le({attribute:!1})],tn.prototype,"voice",2),X([le({attribute:!1})],tn.prototype,"choose",2),X([lt()],tn.prototype,"picked",2);Ge("meter-veil-tradeoff",tn);var vl=["covering","adaptive","cheapest"],Wt=class extends Te{constructor(){super(...arguments);this.choose=({policy:t,budget_per_day:r})=>this.command?.("choose",{policy:t,budget_per_day:r})}static{this.styles=[vt,Se`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
      }
      h3 {
        font-size: 16px;
        font-weight: 500;
      }
      .empty .quiet {
        max-width: 34em;
        font-size: 13px;
      }
      .progress,
      form {
        display: flex;
        flex-wrap: wrap;
        gap: 8px;
        align-items: end;
      }
      form {
        padding-top: 12px;
        border-top: 1px solid var(--line);
      }
      label {
        flex: 1 1 110px;
        display: grid;
        gap: 4px;
      }
      input,
      select {
        width: 100%;
        height: 36px;
        padding: 0 10px;
        border: 1px solid #88888880;
        border-radius: 8px;
        background: var(--paper);
      }
      progress {
        width: 100%;
        height: 8px;
        appearance: none;
        border: 0;
        border-radius: 4px;
        overflow: hidden;
        background: var(--line);
      }
      progress::-webkit-progress-bar {
        background: none;
      }
      progress::-webkit-progress-value {
        background: var(--accent);
      }
      progress::-moz-progress-bar {
        background: var(--accent);
      }
    `]}willUpdate(t){(t.has("policy")||t.has("budget"))&&(this.current={policy:this.policy,budget_per_day:this.budget})}updated(t){(t.has("policy")||t.has("budget"))&&this.renderRoot.querySelector("form")?.reset()}render(){let{voice:t,command:r}=this,{result:i,problem:o,progress:l}=this.tradeoff,p=T`<meter-veil-tradeoff
      .result=${i}
      .current=${this.current}
      .voice=${t}
      .choose=${r&&this.choose}
    ></meter-veil-tradeoff>`;return T`${i?p:this.invitation()}
    ${o?T`<p class="alert" role="alert">${bl(o,t)}</p>`:j}
    ${l===null?j:this.progress(l)}
    ${r?this.form():T`<p class="quiet">${t.say("ask_admin")}</p>`}`}invitation(){return T`<div class="empty">
      <h3>${this.voice.say("tradeoff_empty")}</h3>
      <p class="quiet">${this.voice.say("tradeoff_empty_help")}</p>
      ${this.command&&this.tradeoff.progress===null?this.runButton("run"):j}
    </div>`}runButton(t){return T`<button
      type="button"
      class="action ${t==="run"?"main":""}"
      ?disabled=${this.tradeoff.progress!==null}
      @click=${()=>this.command?.("preview/start")}
    >
      ${this.voice.say(t)}
    </button>`}progress(t){let{voice:r,command:i}=this,o=T`<button class="action" @click=${()=>i?.("preview/cancel")}>
      ${r.say("cancel")}
    </button>`;return T`<div class="progress">
      <label>
        <span class="quiet">${r.say("running")} ${r.percent(t)}</span>
        <progress value=${t}></progress>
      </label>
      ${i?o:j}
    </div>`}form(){let{voice:t}=this,r=vl.map(i=>T`<option value=${i} ?selected=${i===this.policy}>${t.say(i)}</option>`);return T`<form @submit=${this.submit}>
        <label>
          <span class="quiet">${t.say("policy")}</span>
          <select name="policy">
            ${r}
          </select>
        </label>
        <label>
          <span class="quiet">${t.say("budget")}, ${t.locale.currency}</span>
          <input
            name="budget"
            type="number"
            min="0"
            max="100000"
            step="any"
            required
            value=${this.budget}
          />
        </label>
        <button class="action">${t.say("apply")}</button>
        ${this.tradeoff.result?this.runButton("run_again"):j}
      </form>
      <p class="quiet">${vl.map(i=>t.say(`${i}_help`)).join(" ")}</p>`}submit(t){t.preventDefault();let r=new FormData(t.target);this.choose({policy:r.get("policy"),budget_per_day:Number(r.get("budget"))})}};X([le({attribute:!1})],Wt.prototype,"tradeoff",2),X([le({attribute:!1})],Wt.prototype,"policy",2),X([le({attribute:!1})],Wt.prototype,"budget",2),X([le({attribute:!1})],Wt.prototype,"voice",2),X([le({attribute:!1})],Wt.prototype,"command",2),X([lt()],Wt.prototype,"current",2);Ge("meter-veil-tuner",Wt);var xc="/config/integrations/integration/meter_veil",nn=class extends Te{constructor(){super(...arguments);this.config={};this.tab="today";this.voice=di();this.feed=new pi(this);this.command=(t,r)=>{this.call(t,r)}}static{this.styles=fl}static{this.getConfigForm=dl}static{this.getStubConfig=()=>({view:"today"})}get entryId(){return this.config.entry_id||void 0}setConfig(t){zs(t),this.config=t,this.tab=t.view??"today",this.past=void 0}getCardSize(){return 14}getGridOptions(){return{columns:12,min_columns:9}}willUpdate(t){let{view:r}=this.feed.latest,i=r&&`${r.entry_id} ${r.mode} ${r.today.start_s}`;i!==this.books&&([this.books,this.past]=[i,void 0]);let[o,l]=[this.hass,t.get("hass")];!o||!t.has("hass")||(l?.locale!==o.locale||l.config!==o.config||l.themes!==o.themes)&&(this.voice=new In(cl(o)))}render(){let{hass:t,config:r}=this,{view:i,preview:o}=this.feed.latest;return T`<ha-card>
      <header>
        <h1>${r.title||(i?.title??"Meter Veil")}</h1>
        ${t&&i?pl(t,i):j}
      </header>
      ${t&&i&&o?this.content(t,i,o):this.placeholder()}
    </ha-card>`}placeholder(){let{voice:t}=this,{problem:r}=this.feed.latest;if(!r)return T`<div class="skeleton" role="status" aria-label=${t.say("loading")}>
        ${[52,76,280].map(o=>T`<div style="height: ${o}px"></div>`)}
      </div>`;let i=T`<a class="action" href=${xc}>${t.say("open_settings")}</a>`;return T`<div class="empty" role="status">
      <p>${this.feed.refusal??t.say(r)}</p>
      ${this.hass?.user?.is_admin&&r!=="not_found"?i:j}
    </div>`}content(t,r,i){let{voice:o,tab:l}=this,p=[...hl(t,r,o),this.error].filter(Boolean),c=T`<meter-veil-day
      .day=${this.past?.day??r.today}
      .simulated=${r.headline.simulated}
      .voice=${o}
    ></meter-veil-day>`,h=T`<meter-veil-tuner
      .tradeoff=${i}
      .policy=${r.policy}
      .budget=${r.headline.budget_per_day}
      .voice=${o}
      .command=${t.user?.is_admin?this.command:void 0}
    ></meter-veil-tuner>`,b=T`<meter-veil-headline
      .headline=${r.headline}
      .voice=${o}
    ></meter-veil-headline>`;return T`${p.map(m=>T`<p class="alert" role="alert">${m}</p>`)}
      ${this.config.hide_headline?j:b}
      ${r.per_phase?T`<p class="quiet">${o.say("per_phase")}</p>`:j}
      <nav>${this.tabs()} ${l==="today"?this.pager(r):j}</nav>
      <div role="tabpanel" aria-labelledby=${l}>${l==="today"?c:h}</div>`}tabs(){let t=Dr.map(r=>T`<button
          id=${r}
          role="tab"
          aria-selected=${r===this.tab}
          tabindex=${r===this.tab?0:-1}
          @click=${()=>this.tab=r}
        >
          ${this.voice.say(r)}
        </button>`);return T`<div role="tablist" @keydown=${this.switchTab}>${t}</div>`}switchTab(t){t.key!=="ArrowLeft"&&t.key!=="ArrowRight"||(this.tab=this.tab==="today"?"tradeoff":"today",this.shadowRoot?.getElementById(this.tab)?.focus())}pager(t){let r=this.past?.daysAgo??0,i=(this.past?.day??t.today).start_s+12*3600,o=this.hass?.config.time_zone;return ul(this.voice,this.voice.date(i,{weekday:"short",day:"numeric",month:"short",timeZone:o}),r<t.past_days?()=>{this.turnTo(r+1)}:null,r?()=>{this.turnTo(r-1)}:null)}async turnTo(t){let r=t?await this.call("day",{days_ago:t}):void 0;this.past=r&&{daysAgo:t,day:r}}async call(t,r){let i=this.feed.latest.view?.entry_id;this.error=void 0;try{return await this.hass?.callWS({type:`meter_veil/${t}`,entry_id:i,...r})}catch(o){this.error=ci(o)??this.voice.say("not_loaded");return}}};X([le({attribute:!1})],nn.prototype,"hass",2),X([lt()],nn.prototype,"config",2),X([lt()],nn.prototype,"tab",2),X([lt()],nn.prototype,"past",2),X([lt()],nn.prototype,"error",2);var Ps="meter-veil-card";Ge(Ps,nn);if(!(window.customCards??=[]).some(n=>n.type===Ps)){let n=di().say("card_description");window.customCards.push({type:Ps,name:"Meter Veil",description:n,preview:!0})}
/*! @lit/reactive-element, lit, lit-element, lit-html

BSD 3-Clause License

Copyright (c) 2017 Google LLC. All rights reserved.

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions are met:

1. Redistributions of source code must retain the above copyright notice, this
   list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright notice,
   this list of conditions and the following disclaimer in the documentation
   and/or other materials provided with the distribution.

3. Neither the name of the copyright holder nor the names of its
   contributors may be used to endorse or promote products derived from
   this software without specific prior written permission.

THIS SOFTWARE IS PROVIDED BY THE COPYRIGHT HOLDERS AND CONTRIBUTORS "AS IS"
AND ANY EXPRESS OR IMPLIED WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE
IMPLIED WARRANTIES OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED. IN NO EVENT SHALL THE COPYRIGHT HOLDER OR CONTRIBUTORS BE LIABLE
FOR ANY DIRECT, INDIRECT, INCIDENTAL, SPECIAL, EXEMPLARY, OR CONSEQUENTIAL
DAMAGES (INCLUDING, BUT NOT LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR
SERVICES; LOSS OF USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER
CAUSED AND ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT OF THE USE
OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF SUCH DAMAGE.
*/
/*! uplot

The MIT License (MIT)

Copyright (c) 2022 Leon Sorokin

Permission is hereby granted, free of charge, to any person obtaining a copy
of this software and associated documentation files (the "Software"), to deal
in the Software without restriction, including without limitation the rights
to use, copy, modify, merge, publish, distribute, sublicense, and/or sell
copies of the Software, and to permit persons to whom the Software is
furnished to do so, subject to the following conditions:

The above copyright notice and this permission notice shall be included in
all copies or substantial portions of the Software.

THE SOFTWARE IS PROVIDED "AS IS", WITHOUT WARRANTY OF ANY KIND, EXPRESS OR
IMPLIED, INCLUDING BUT NOT LIMITED TO THE WARRANTIES OF MERCHANTABILITY,
FITNESS FOR A PARTICULAR PURPOSE AND NONINFRINGEMENT. IN NO EVENT SHALL THE
AUTHORS OR COPYRIGHT HOLDERS BE LIABLE FOR ANY CLAIM, DAMAGES OR OTHER
LIABILITY, WHETHER IN AN ACTION OF CONTRACT, TORT OR OTHERWISE, ARISING FROM,
OUT OF OR IN CONNECTION WITH THE SOFTWARE OR THE USE OR OTHER DEALINGS IN
THE SOFTWARE.
*/
