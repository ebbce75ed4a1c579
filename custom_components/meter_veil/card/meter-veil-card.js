// Built from frontend/ by `scripts/card build`. Licences are at the end.
var Za=Object.defineProperty;var Ja=Object.getOwnPropertyDescriptor;var X=(t,e,n,i)=>{for(var r=i>1?void 0:i?Ja(e,n):e,o=t.length-1,a;o>=0;o--)(a=t[o])&&(r=(i?a(e,n,r):a(r))||r);return i&&r&&Za(e,n,r),r};var Bi=globalThis,Fi=Bi.ShadowRoot&&(Bi.ShadyCSS===void 0||Bi.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Hr=Symbol(),uo=new WeakMap,fi=class{constructor(e,n,i){if(this._$cssResult$=!0,i!==Hr)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=n}get styleSheet(){let e=this.o,n=this.t;if(Fi&&e===void 0){let i=n!==void 0&&n.length===1;i&&(e=uo.get(n)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),i&&uo.set(n,e))}return e}toString(){return this.cssText}},Ut=t=>new fi(typeof t=="string"?t:t+"",void 0,Hr),Se=(t,...e)=>{let n=t.length===1?t[0]:e.reduce((i,r,o)=>i+(a=>{if(a._$cssResult$===!0)return a.cssText;if(typeof a=="number")return a;throw Error("Value passed to 'css' function must be a 'css' function result: "+a+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(r)+t[o+1],t[0]);return new fi(n,t,Hr)},co=(t,e)=>{if(Fi)t.adoptedStyleSheets=e.map(n=>n instanceof CSSStyleSheet?n:n.styleSheet);else for(let n of e){let i=document.createElement("style"),r=Bi.litNonce;r!==void 0&&i.setAttribute("nonce",r),i.textContent=n.cssText,t.appendChild(i)}},Nr=Fi?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let n="";for(let i of e.cssRules)n+=i.cssText;return Ut(n)})(t):t;var{is:Qa,defineProperty:Xa,getOwnPropertyDescriptor:eu,getOwnPropertyNames:tu,getOwnPropertySymbols:nu,getPrototypeOf:iu}=Object,Wi=globalThis,po=Wi.trustedTypes,ru=po?po.emptyScript:"",su=Wi.reactiveElementPolyfillSupport,hi=(t,e)=>t,mi={toAttribute(t,e){switch(e){case Boolean:t=t?ru:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let n=t;switch(e){case Boolean:n=t!==null;break;case Number:n=t===null?null:Number(t);break;case Object:case Array:try{n=JSON.parse(t)}catch{n=null}}return n}},qi=(t,e)=>!Qa(t,e),fo={attribute:!0,type:String,converter:mi,reflect:!1,useDefault:!1,hasChanged:qi};Symbol.metadata??=Symbol("metadata"),Wi.litPropertyMetadata??=new WeakMap;var Bt=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,n=fo){if(n.state&&(n.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((n=Object.create(n)).wrapped=!0),this.elementProperties.set(e,n),!n.noAccessor){let i=Symbol(),r=this.getPropertyDescriptor(e,i,n);r!==void 0&&Xa(this.prototype,e,r)}}static getPropertyDescriptor(e,n,i){let{get:r,set:o}=eu(this.prototype,e)??{get(){return this[n]},set(a){this[n]=a}};return{get:r,set(a){let p=r?.call(this);o?.call(this,a),this.requestUpdate(e,p,i)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??fo}static _$Ei(){if(this.hasOwnProperty(hi("elementProperties")))return;let e=iu(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(hi("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(hi("properties"))){let n=this.properties,i=[...tu(n),...nu(n)];for(let r of i)this.createProperty(r,n[r])}let e=this[Symbol.metadata];if(e!==null){let n=litPropertyMetadata.get(e);if(n!==void 0)for(let[i,r]of n)this.elementProperties.set(i,r)}this._$Eh=new Map;for(let[n,i]of this.elementProperties){let r=this._$Eu(n,i);r!==void 0&&this._$Eh.set(r,n)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let n=[];if(Array.isArray(e)){let i=new Set(e.flat(1/0).reverse());for(let r of i)n.unshift(Nr(r))}else e!==void 0&&n.push(Nr(e));return n}static _$Eu(e,n){let i=n.attribute;return i===!1?void 0:typeof i=="string"?i:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,n=this.constructor.elementProperties;for(let i of n.keys())this.hasOwnProperty(i)&&(e.set(i,this[i]),delete this[i]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return co(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,n,i){this._$AK(e,i)}_$ET(e,n){let i=this.constructor.elementProperties.get(e),r=this.constructor._$Eu(e,i);if(r!==void 0&&i.reflect===!0){let o=(i.converter?.toAttribute!==void 0?i.converter:mi).toAttribute(n,i.type);this._$Em=e,o==null?this.removeAttribute(r):this.setAttribute(r,o),this._$Em=null}}_$AK(e,n){let i=this.constructor,r=i._$Eh.get(e);if(r!==void 0&&this._$Em!==r){let o=i.getPropertyOptions(r),a=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:mi;this._$Em=r;let p=a.fromAttribute(n,o.type);this[r]=p??this._$Ej?.get(r)??p,this._$Em=null}}requestUpdate(e,n,i,r=!1,o){if(e!==void 0){let a=this.constructor;if(r===!1&&(o=this[e]),i??=a.getPropertyOptions(e),!((i.hasChanged??qi)(o,n)||i.useDefault&&i.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(a._$Eu(e,i))))return;this.C(e,n,i)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,n,{useDefault:i,reflect:r,wrapped:o},a){i&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,a??n??this[e]),o!==!0||a!==void 0)||(this._$AL.has(e)||(this.hasUpdated||i||(n=void 0),this._$AL.set(e,n)),r===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(n){Promise.reject(n)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[r,o]of this._$Ep)this[r]=o;this._$Ep=void 0}let i=this.constructor.elementProperties;if(i.size>0)for(let[r,o]of i){let{wrapped:a}=o,p=this[r];a!==!0||this._$AL.has(r)||p===void 0||this.C(r,void 0,o,p)}}let e=!1,n=this._$AL;try{e=this.shouldUpdate(n),e?(this.willUpdate(n),this._$EO?.forEach(i=>i.hostUpdate?.()),this.update(n)):this._$EM()}catch(i){throw e=!1,this._$EM(),i}e&&this._$AE(n)}willUpdate(e){}_$AE(e){this._$EO?.forEach(n=>n.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(n=>this._$ET(n,this[n])),this._$EM()}updated(e){}firstUpdated(e){}};Bt.elementStyles=[],Bt.shadowRootOptions={mode:"open"},Bt[hi("elementProperties")]=new Map,Bt[hi("finalized")]=new Map,su?.({ReactiveElement:Bt}),(Wi.reactiveElementVersions??=[]).push("2.1.2");var Gr=globalThis,ho=t=>t,Ii=Gr.trustedTypes,mo=Ii?Ii.createPolicy("lit-html",{createHTML:t=>t}):void 0,wo="$lit$",Qt=`lit$${Math.random().toFixed(9).slice(2)}$`,xo="?"+Qt,ou=`<${xo}>`,gn=document,yi=()=>gn.createComment(""),bi=t=>t===null||typeof t!="object"&&typeof t!="function",Kr=Array.isArray,lu=t=>Kr(t)||typeof t?.[Symbol.iterator]=="function",Ur=`[ 	
\f\r]`,gi=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,go=/-->/g,yo=/>/g,hn=RegExp(`>|${Ur}(?:([^\\s"'>=/]+)(${Ur}*=${Ur}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),bo=/'/g,_o=/"/g,ko=/^(?:script|style|textarea|title)$/i,Yr=t=>(e,...n)=>({_$litType$:t,strings:e,values:n}),E=Yr(1),Tc=Yr(2),Mc=Yr(3),Vt=Symbol.for("lit-noChange"),O=Symbol.for("lit-nothing"),vo=new WeakMap,mn=gn.createTreeWalker(gn,129);function $o(t,e){if(!Kr(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return mo!==void 0?mo.createHTML(e):e}var au=(t,e)=>{let n=t.length-1,i=[],r,o=e===2?"<svg>":e===3?"<math>":"",a=gi;for(let p=0;p<n;p++){let c=t[p],f,b,m=-1,y=0;for(;y<c.length&&(a.lastIndex=y,b=a.exec(c),b!==null);)y=a.lastIndex,a===gi?b[1]==="!--"?a=go:b[1]!==void 0?a=yo:b[2]!==void 0?(ko.test(b[2])&&(r=RegExp("</"+b[2],"g")),a=hn):b[3]!==void 0&&(a=hn):a===hn?b[0]===">"?(a=r??gi,m=-1):b[1]===void 0?m=-2:(m=a.lastIndex-b[2].length,f=b[1],a=b[3]===void 0?hn:b[3]==='"'?_o:bo):a===_o||a===bo?a=hn:a===go||a===yo?a=gi:(a=hn,r=void 0);let x=a===hn&&t[p+1].startsWith("/>")?" ":"";o+=a===gi?c+ou:m>=0?(i.push(f),c.slice(0,m)+wo+c.slice(m)+Qt+x):c+Qt+(m===-2?p:x)}return[$o(t,o+(t[n]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),i]},_i=class t{constructor({strings:e,_$litType$:n},i){let r;this.parts=[];let o=0,a=0,p=e.length-1,c=this.parts,[f,b]=au(e,n);if(this.el=t.createElement(f,i),mn.currentNode=this.el.content,n===2||n===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(r=mn.nextNode())!==null&&c.length<p;){if(r.nodeType===1){if(r.hasAttributes())for(let m of r.getAttributeNames())if(m.endsWith(wo)){let y=b[a++],x=r.getAttribute(m).split(Qt),T=/([.?@])?(.*)/.exec(y);c.push({type:1,index:o,name:T[2],strings:x,ctor:T[1]==="."?Fr:T[1]==="?"?Wr:T[1]==="@"?qr:qn}),r.removeAttribute(m)}else m.startsWith(Qt)&&(c.push({type:6,index:o}),r.removeAttribute(m));if(ko.test(r.tagName)){let m=r.textContent.split(Qt),y=m.length-1;if(y>0){r.textContent=Ii?Ii.emptyScript:"";for(let x=0;x<y;x++)r.append(m[x],yi()),mn.nextNode(),c.push({type:2,index:++o});r.append(m[y],yi())}}}else if(r.nodeType===8)if(r.data===xo)c.push({type:2,index:o});else{let m=-1;for(;(m=r.data.indexOf(Qt,m+1))!==-1;)c.push({type:7,index:o}),m+=Qt.length-1}o++}}static createElement(e,n){let i=gn.createElement("template");return i.innerHTML=e,i}};function Wn(t,e,n=t,i){if(e===Vt)return e;let r=i!==void 0?n._$Co?.[i]:n._$Cl,o=bi(e)?void 0:e._$litDirective$;return r?.constructor!==o&&(r?._$AO?.(!1),o===void 0?r=void 0:(r=new o(t),r._$AT(t,n,i)),i!==void 0?(n._$Co??=[])[i]=r:n._$Cl=r),r!==void 0&&(e=Wn(t,r._$AS(t,e.values),r,i)),e}var Br=class{constructor(e,n){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=n}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:n},parts:i}=this._$AD,r=(e?.creationScope??gn).importNode(n,!0);mn.currentNode=r;let o=mn.nextNode(),a=0,p=0,c=i[0];for(;c!==void 0;){if(a===c.index){let f;c.type===2?f=new vi(o,o.nextSibling,this,e):c.type===1?f=new c.ctor(o,c.name,c.strings,this,e):c.type===6&&(f=new Ir(o,this,e)),this._$AV.push(f),c=i[++p]}a!==c?.index&&(o=mn.nextNode(),a++)}return mn.currentNode=gn,r}p(e){let n=0;for(let i of this._$AV)i!==void 0&&(i.strings!==void 0?(i._$AI(e,i,n),n+=i.strings.length-2):i._$AI(e[n])),n++}},vi=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,n,i,r){this.type=2,this._$AH=O,this._$AN=void 0,this._$AA=e,this._$AB=n,this._$AM=i,this.options=r,this._$Cv=r?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,n=this._$AM;return n!==void 0&&e?.nodeType===11&&(e=n.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,n=this){e=Wn(this,e,n),bi(e)?e===O||e==null||e===""?(this._$AH!==O&&this._$AR(),this._$AH=O):e!==this._$AH&&e!==Vt&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):lu(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==O&&bi(this._$AH)?this._$AA.nextSibling.data=e:this.T(gn.createTextNode(e)),this._$AH=e}$(e){let{values:n,_$litType$:i}=e,r=typeof i=="number"?this._$AC(e):(i.el===void 0&&(i.el=_i.createElement($o(i.h,i.h[0]),this.options)),i);if(this._$AH?._$AD===r)this._$AH.p(n);else{let o=new Br(r,this),a=o.u(this.options);o.p(n),this.T(a),this._$AH=o}}_$AC(e){let n=vo.get(e.strings);return n===void 0&&vo.set(e.strings,n=new _i(e)),n}k(e){Kr(this._$AH)||(this._$AH=[],this._$AR());let n=this._$AH,i,r=0;for(let o of e)r===n.length?n.push(i=new t(this.O(yi()),this.O(yi()),this,this.options)):i=n[r],i._$AI(o),r++;r<n.length&&(this._$AR(i&&i._$AB.nextSibling,r),n.length=r)}_$AR(e=this._$AA.nextSibling,n){for(this._$AP?.(!1,!0,n);e!==this._$AB;){let i=ho(e).nextSibling;ho(e).remove(),e=i}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},qn=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,n,i,r,o){this.type=1,this._$AH=O,this._$AN=void 0,this.element=e,this.name=n,this._$AM=r,this.options=o,i.length>2||i[0]!==""||i[1]!==""?(this._$AH=Array(i.length-1).fill(new String),this.strings=i):this._$AH=O}_$AI(e,n=this,i,r){let o=this.strings,a=!1;if(o===void 0)e=Wn(this,e,n,0),a=!bi(e)||e!==this._$AH&&e!==Vt,a&&(this._$AH=e);else{let p=e,c,f;for(e=o[0],c=0;c<o.length-1;c++)f=Wn(this,p[i+c],n,c),f===Vt&&(f=this._$AH[c]),a||=!bi(f)||f!==this._$AH[c],f===O?e=O:e!==O&&(e+=(f??"")+o[c+1]),this._$AH[c]=f}a&&!r&&this.j(e)}j(e){e===O?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},Fr=class extends qn{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===O?void 0:e}},Wr=class extends qn{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==O)}},qr=class extends qn{constructor(e,n,i,r,o){super(e,n,i,r,o),this.type=5}_$AI(e,n=this){if((e=Wn(this,e,n,0)??O)===Vt)return;let i=this._$AH,r=e===O&&i!==O||e.capture!==i.capture||e.once!==i.once||e.passive!==i.passive,o=e!==O&&(i===O||r);r&&this.element.removeEventListener(this.name,this,i),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},Ir=class{constructor(e,n,i){this.element=e,this.type=6,this._$AN=void 0,this._$AM=n,this.options=i}get _$AU(){return this._$AM._$AU}_$AI(e){Wn(this,e)}};var uu=Gr.litHtmlPolyfillSupport;uu?.(_i,vi),(Gr.litHtmlVersions??=[]).push("3.3.3");var So=(t,e,n)=>{let i=n?.renderBefore??e,r=i._$litPart$;if(r===void 0){let o=n?.renderBefore??null;i._$litPart$=r=new vi(e.insertBefore(yi(),o),o,void 0,n??{})}return r._$AI(t),r};var Zr=globalThis,Te=class extends Bt{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let n=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=So(n,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return Vt}};Te._$litElement$=!0,Te.finalized=!0,Zr.litElementHydrateSupport?.({LitElement:Te});var du=Zr.litElementPolyfillSupport;du?.({LitElement:Te});(Zr.litElementVersions??=[]).push("4.2.2");var cu={attribute:!0,type:String,converter:mi,reflect:!1,hasChanged:qi},pu=(t=cu,e,n)=>{let{kind:i,metadata:r}=n,o=globalThis.litPropertyMetadata.get(r);if(o===void 0&&globalThis.litPropertyMetadata.set(r,o=new Map),i==="setter"&&((t=Object.create(t)).wrapped=!0),o.set(n.name,t),i==="accessor"){let{name:a}=n;return{set(p){let c=e.get.call(this);e.set.call(this,p),this.requestUpdate(a,c,t,!0,p)},init(p){return p!==void 0&&this.C(a,void 0,t,p),p}}}if(i==="setter"){let{name:a}=n;return function(p){let c=this[a];e.call(this,p),this.requestUpdate(a,c,t,!0,p)}}throw Error("Unsupported decorator location: "+i)};function ae(t){return(e,n)=>typeof n=="object"?pu(t,e,n):((i,r,o)=>{let a=r.hasOwnProperty(o);return r.constructor.createProperty(o,i),a?Object.getOwnPropertyDescriptor(r,o):void 0})(t,e,n)}function at(t){return ae({...t,state:!0,attribute:!1})}var yn=(t,e,n)=>(n.configurable=!0,n.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,n),n);function Ao(t,e){return(n,i,r)=>{let o=a=>a.renderRoot?.querySelector(t)??null;if(e){let{get:a,set:p}=typeof i=="object"?n:r??(()=>{let c=Symbol();return{get(){return this[c]},set(f){this[c]=f}}})();return yn(n,i,{get(){let c=a.call(this);return c===void 0&&(c=o(this),(c!==null||this.hasUpdated)&&p.call(this,c)),c}})}return yn(n,i,{get(){return o(this)}})}}function Ge(t,e){customElements.get(t)||customElements.define(t,e)}var Eo={card_description:"Dein Tag neben dem, was der Smart Meter sah, und was Privatsph\xE4re kostet.",editor_entry_id:"Meter-Veil-Eintrag",editor_entry_id_help:"Nur n\xF6tig, wenn du mehrere hast.",editor_title:"Titel",editor_view:"Startansicht",editor_hide_headline:"Kopfzeile ausblenden",loading:"Wird geladen\u2026",not_set_up:"Meter Veil ist noch nicht eingerichtet.",not_found:"Den Meter-Veil-Eintrag dieser Karte gibt es nicht mehr. Bearbeite die Karte und w\xE4hle einen anderen.",not_loaded:"Meter Veil l\xE4uft nicht: Es startet, ist deaktiviert oder konnte nicht starten. Die Einstellungsseite nennt den Grund.",failed:"Meter Veil konnte die Daten dieser Karte nicht berechnen. Die Ursache steht im Protokoll; ein Neuladen der Integration kann helfen.",open_settings:"Einstellungen \xF6ffnen",per_phase:"Dein Z\xE4hler z\xE4hlt jede Phase einzeln. Sofern der Wechselrichter nicht jede Phase ausregelt, bleibt ein gro\xDFer Teil deines Verbrauchs sichtbar, und diese Zahlen k\xF6nnen zu niedrig sein.",fix_unavailable:"Der Sensor \u201E{name}\u201C hat keinen Wert. Pr\xFCfe sein Ger\xE4t und seine Integration; Meter Veil macht weiter, sobald er zur\xFCck ist.",fix_invalid:"Wert oder Einheit des Sensors \u201E{name}\u201C k\xF6nnen nicht stimmen. Korrigiere ihn oder w\xE4hle unter \u201ENeu konfigurieren\u201C einen anderen.",fix_stale:"Der Sensor \u201E{name}\u201C meldet nichts Neues mehr. Pr\xFCfe seine Integration. Meldet er von sich aus selten, erlaube unter \u201ENeu konfigurieren\u201C eine l\xE4ngere Stille.",fix_control_failed:"Ein Befehl an die Batterie schlug fehl. Pr\xFCfe ihre Verbindung und ob etwas anderes sie steuert. Meter Veil versucht es weiter.",fix_release_failed:"Die Batterie hat die R\xFCckgabe nicht best\xE4tigt und l\xE4dt oder entl\xE4dt vielleicht weiter. Stelle sie in der App des Wechselrichters auf Normalbetrieb und pr\xFCfe ihre Verbindung.",fix_astray:"Die Leistung der Batterie weicht vom Befehl ab. Beende alles andere, was sie steuert, oder senke ihre Grenzen unter \u201EKonfigurieren\u201C.",fix_not_following:"Die Batterie hat ihre Befehle anhaltend ignoriert. Pr\xFCfe, ob sie Fernsteuerung erlaubt und nichts anderes sie steuert. Meter Veil versucht es binnen einer Stunde erneut.",fix_wrong_sign:"Das Vorzeichen der Steuerung oder eines Leistungssensors ist vertauscht. Dr\xFCcke auf der Ger\xE4teseite \u201EBatterie pr\xFCfen\u201C und korrigiere es unter \u201ENeu konfigurieren\u201C.",fix_no_prices:"Kein Preis ist bekannt, daher l\xE4sst sich nichts planen. Pr\xFCfe die Integration deiner Preise oder gib unter \u201EKonfigurieren\u201C einen Tarif ein.",fix_stand_in_prices:"Die bekannten Preise enden binnen sechs Stunden, sp\xE4tere sind gesch\xE4tzt. H\xE4lt das an, pr\xFCfe ihre Integration.",fix_forecast_missing:"Eine gew\xE4hlte Prognose liefert keine Daten, daher folgt der Plan deinem Verlauf. Pr\xFCfe ihre Integration.",fix_plan_failed:"Die Planung schlug fehl oder dauerte \xFCber eine Minute und wird wiederholt. H\xE4lt das an, suche die Ursache im Protokoll und melde sie.",fix_error:"Meter Veil hatte einen eigenen Fehler und versucht es in einer Minute erneut. H\xE4lt das an, suche die Ursache im Protokoll und melde sie.",fix_allowance_spent:"Um ihren Speicher zu schonen, erh\xE4lt die Batterie bis Mitternacht keine Befehle mehr. Geschieht das t\xE4glich und gestattet der Hersteller mehr, erlaube sie unter \u201ENeu konfigurieren\u201C.",fix_budget_out_of_reach:"Schon die Fehler der Prognose kosten mehr als dein Budget. Erh\xF6he es; die Abw\xE4gung zeigt, um wie viel.",fix_overdrawn:"Die letzten Tage kosteten mehr als dein Budget, daher wird nichts verborgen, bis das ausgeglichen ist. Warte oder erh\xF6he das Budget.",fix_grid_outage:"Das Netz ist als ausgefallen gemeldet, daher versorgt die Batterie das Haus. Nichts zu tun: Meter Veil macht weiter, sobald es zur\xFCck ist.",fix_cause:"Ursache: {error}",simulated:"Simuliert",unknown:"unbekannt",tells_hardly:"Ein ge\xFCbter Beobachter erkennt kaum, wann du aktiv bist",tells_partly:"Ein ge\xFCbter Beobachter erkennt teilweise, wann du aktiv bist",tells_clearly:"Ein ge\xFCbter Beobachter erkennt deutlich, wann du aktiv bist",would_hardly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter kaum erkennen, wann du aktiv bist",would_partly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter teilweise erkennen, wann du aktiv bist",would_clearly:"Mit Meter Veil k\xF6nnte ein ge\xFCbter Beobachter deutlich erkennen, wann du aktiv bist",hardly:"Kaum",partly:"Teilweise",clearly:"Deutlich",seen_activity:"Aktivit\xE4t erkannt",seen_absence:"Abwesende Tage erkannt",days_found:"{found} von {away}",few_days_away:"Ob Abwesenheit auff\xE4llt, l\xE4sst sich erst ab zwei solchen Tagen pr\xFCfen.",with_veil:"Mit Meter Veil",your_meter:"Dein Z\xE4hler",left_alone:"Batterie auf sich gestellt",no_battery:"Ohne Batterie",partly_simulated:"Teils simuliert",from_registers:"Grundlage: {days} eigener Messwerte deines Z\xE4hlers.",from_powers:"Grundlage: {days} deiner Leistungssensoren. Ihnen entgehen die feinsten Spuren im Z\xE4hler, daher sind diese simuliert.",from_simulation:"Grundlage: {days} deiner Last, mit einem Wechselrichter, der einen Moment zu sp\xE4t reagiert.",with_ideal:"Ein idealer Wechselrichter k\xE4me auf {share}.",too_early:"Noch zu fr\xFCh, um zu sagen, was dein Z\xE4hler verr\xE4t",cannot_say:"Was ein Beobachter erkennt, ist unbekannt",observing:"Was ein Beobachter erkennt, wird berechnet\u2026",blind_too_short:"Volle Tage mit Messwerten: {done} von {needed} n\xF6tigen.",at_midnight:"Gez\xE4hlt wird um Mitternacht.",blind_too_steady:"Der Test braucht Zeiten mit und ohne Lastsprung von 1 kW, und dieses Haus hat von einer Art zu wenige.",blind_too_coarse:"Die Datei ist zu grob: N\xF6tig sind f\xFCnf Werte je Intervall des Z\xE4hlers.",blind_only_powers:"In deinen Leistungssensoren war nichts zu erkennen, doch ihnen entgehen die feinsten Spuren. Erg\xE4nze unter \u201ENeu konfigurieren\u201C die Energiesensoren des Z\xE4hlers.",blind_failed:"Der Test ist fehlgeschlagen und wird um Mitternacht wiederholt. Die Ursache steht im Protokoll.",explain:"Was diese Zahlen bedeuten",explain_observer:"Der Beobachter ist ein Programm, das aus deinem Verlauf lernt und an Tagen gepr\xFCft wird, die es nicht gesehen hat. \u201EAktiv\u201C hei\xDFt, dass sich die Last um 1 kW oder mehr \xE4nderte. Bei 0 % sagen ihm die Messwerte nicht mehr als die Uhr, bei 100 % zweifelt es nie. Ein besserer Beobachter kann mehr finden.",explain_rows:"Als abwesend gilt ein Tag fast ohne Aktivit\xE4t. Die beiden Vergleiche sind aus deiner Last berechnet; auf sich gestellt speichert eine Batterie nur \xFCbersch\xFCssigen Solarstrom.",explain_bits:"Ein Bit ist die Antwort auf eine Ja-Nein-Frage. Die Preisgabe ist das H\xF6chste, was jemand aus auf 25 Wh gerundeten Messwerten erfahren kann.",explain_bound:"Theoretisch muss eine ideale Batterie dieser Gr\xF6\xDFe h\xF6chstens {bits} pro Tag preisgeben. Das ist keine Messung und bei vielen Preisen am Tag grob.",reads_high:"in der ersten Woche \xFCberh\xF6ht",period_today:"heute",period_mean:"Mittel \xFCber {days}.",no_readings:"Noch keine Messwerte",no_readings_help:"Die Zahlen erscheinen nach dem ersten vollen Intervall des Z\xE4hlers.",measured:"Gemessene Preisgabe",simulated_leakage:"Simulierte Preisgabe",bare:"{bits} ohne Batterie",extra_cost:"Mehrkosten",of_budget:"Budget {budget} pro Tag",over_budget:"\xFCber dem Budget von {budget} pro Tag",bits:"{bits} Bit",a_day:"pro Tag",today:"Heute",earlier:"Vorheriger Tag",later:"N\xE4chster Tag",load:"Haus",meter:"Z\xE4hler",expected:"Erwartet",charge:"Batterie",price:"Preis pro kWh",leak:"Leck",now:"jetzt",day_chart:"Das Tagesdiagramm. Mit den Pfeiltasten liest du jedes Intervall.",day_hint:"Zeige auf das Diagramm, um ein Intervall abzulesen.",no_reading:"Kein Messwert",no_leaks:"Kein Intervall ist als Leck markiert.",show_all:"Alle {count} anzeigen",show_fewer:"Weniger anzeigen",open:"Der Z\xE4hler durfte dem Haus folgen",battery_empty:"Die Batterie war leer",battery_full:"Die Batterie war voll",not_followed:"Die Last war f\xFCr den Wechselrichter zu gro\xDF oder zu schnell",not_steered:"Die Batterie wurde nicht gesteuert",tradeoff:"Abw\xE4gung",covering:"Abdeckend",adaptive:"Adaptiv",cheapest:"Am g\xFCnstigsten",axis_bits:"Preisgabe, Bit pro Tag",axis_cost:"Mehrkosten pro Tag",your_budget:"Dein Budget",recommended:"Empfohlen",point:"{policy}, Budget {budget} pro Tag",point_result:"Gibt {bits} pro Tag preis, f\xFCr {cost} mehr pro Tag.",point_over:"Das Budget wurde \xFCberzogen.",knee_help:"Dar\xFCber hinaus bringt mehr Geld wenig.",none_recommended:"Kein Durchlauf hielt sein Budget ein, daher gibt es keine Empfehlung.",tradeoff_empty:"Sieh, was Privatsph\xE4re bei dir kosten w\xFCrde",tradeoff_empty_help:"Die Abw\xE4gung spielt bis zu 28 Tage deines Verlaufs mit f\xFCnf Budgets durch. Die Batterie bleibt unber\xFChrt.",ask_admin:"Ein Administrator kann die Abw\xE4gung starten und das Budget \xE4ndern.",run:"Abw\xE4gung starten",run_again:"Neu berechnen",running:"Dein Verlauf wird durchgespielt\u2026",cancel:"Abbrechen",short_history:"Zu wenig Verlauf: Die Last ist f\xFCr {days} bekannt, n\xF6tig sind {needed}.",no_prices:"F\xFCr diese Tage sind keine Preise bekannt. Pr\xFCfe die Quelle deiner Preise oder gib einen Tarif an.",preview_failed:"Die Abw\xE4gung ist fehlgeschlagen. Die Ursache steht im Protokoll; versuche es erneut.",basis:"Simuliert: Mittel \xFCber {days}, davor {learning} Lernzeit.",basis_ideal:"Der Wechselrichter ist ideal; ein echter kann mehr preisgeben.",basis_own_control:"Die simulierte Batterie hat deine Art der Steuerung, mit deiner Verz\xF6gerung und Schreibgrenze. Lastwechsel innerhalb von f\xFCnf Minuten sieht sie nicht, daher kann deine mehr preisgeben.",basis_late:"Der Wechselrichter reagiert versp\xE4tet, mit angenommenen Verz\xF6gerungen.",basis_bare:"Ohne Batterie: {bits} pro Tag.",basis_unsettled:"Der Verlauf ist kurz, die Zahlen sind noch nicht stabil.",basis_coarse:"F\xFCr {days} sind nur Stundenmittel bekannt; die echte Preisgabe kann h\xF6her sein.",basis_prices:"F\xFCr {days} sind die Preise gesch\xE4tzt.",basis_made:"Berechnet am {date}.",policy:"Strategie",budget:"Tagesbudget",apply:"Anwenden",use_this:"\xDCbernehmen",in_use:"Aktiv",report_setup:"Strategie {policy} \xB7 Batterie {capacity} kWh \xB7 Wechselrichter {power} kW",report_learning:"Die ersten {days} fehlen in den Mittelwerten: Das Modell lernt noch.",report_unsettled:"Die Mittelwerte enthalten die Tage, an denen das Modell noch lernt.",report_coarse:"Die Datei ist gr\xF6ber als der Z\xE4hler; die echte Preisgabe w\xE4re h\xF6her.",report_days:"Tag f\xFCr Tag",report_file:"\xDCber die Datei",go_to_day:"Tag w\xE4hlen"};var Jr={card_description:"Your day beside what the smart meter saw, and what privacy costs.",editor_entry_id:"Meter Veil entry",editor_entry_id_help:"Only needed if you have more than one.",editor_title:"Title",editor_view:"Opens on",editor_hide_headline:"Hide the headline",loading:"Loading\u2026",not_set_up:"Meter Veil is not set up yet.",not_found:"The Meter Veil entry of this card no longer exists. Edit the card to choose another.",not_loaded:"Meter Veil is not running: it is starting, is disabled, or failed to start. Its settings page says which.",failed:"Meter Veil could not work out this card's data. The log has the cause; reloading the integration may help.",open_settings:"Open settings",per_phase:"Your meter counts each phase apart. Unless the inverter balances each phase, much of your use stays visible, and these figures can understate it.",fix_unavailable:"The sensor \u201C{name}\u201D has no value. Check its device and its integration; Meter Veil goes on once it is back.",fix_invalid:"The sensor \u201C{name}\u201D has a value or a unit that cannot be right. Correct it, or choose another with Reconfigure.",fix_stale:"The sensor \u201C{name}\u201D has stopped updating. Check its integration. If it reports seldom by design, allow a longer silence with Reconfigure.",fix_control_failed:"A command to the battery failed. Check its connection, and that nothing else controls it. Meter Veil keeps trying.",fix_release_failed:"The battery has not confirmed its hand-back, and may go on charging or discharging. Set it to normal operation in the inverter's own app, and check its connection.",fix_astray:"The battery's power differs from its command. Stop anything else that controls it, or lower its limits with Configure.",fix_not_following:"The battery kept ignoring its commands. Check that it allows remote control and that nothing else controls it. Meter Veil tries again within an hour.",fix_wrong_sign:"The sign of the control or of a power sensor is the wrong way round. Press \u201CCheck the battery\u201D on the device's page, and correct the sign with Reconfigure.",fix_no_prices:"No price is known, so nothing can be planned. Check the integration that gives your prices, or enter a tariff with Configure.",fix_stand_in_prices:"The known prices end within six hours, so later ones are estimated. If that lasts, check the integration that gives them.",fix_forecast_missing:"A forecast that you chose gives no data, so the plan goes by your history. Check that forecast's integration.",fix_plan_failed:"Planning failed or took over a minute, and is tried again. If that lasts, look for the cause in the log and report it.",fix_error:"Meter Veil met an error of its own, and tries again in a minute. If that lasts, look for the cause in the log and report it.",fix_allowance_spent:"To spare its memory, the battery gets no more commands until midnight. If that happens daily and its maker permits more writes, allow them with Reconfigure.",fix_budget_out_of_reach:"Errors in the forecast alone cost more than your budget. Raise it; the trade-off shows by how much.",fix_overdrawn:"The last days cost more than your budget, so nothing is hidden until that is made up. Wait, or raise the budget.",fix_grid_outage:"The grid is reported to be down, so the battery is left to supply the house. Nothing needs doing: Meter Veil goes on when it is back.",fix_cause:"Cause: {error}",simulated:"Simulated",unknown:"unknown",tells_hardly:"A trained observer can hardly tell when you are active",tells_partly:"A trained observer can partly tell when you are active",tells_clearly:"A trained observer can clearly tell when you are active",would_hardly:"With Meter Veil, a trained observer could hardly tell when you are active",would_partly:"With Meter Veil, a trained observer could partly tell when you are active",would_clearly:"With Meter Veil, a trained observer could clearly tell when you are active",hardly:"Hardly",partly:"Partly",clearly:"Clearly",seen_activity:"Activity seen",seen_absence:"Days away found",days_found:"{found} of {away}",few_days_away:"It takes two days away to test whether those show.",with_veil:"With Meter Veil",your_meter:"Your meter",left_alone:"Battery left to itself",no_battery:"No battery",partly_simulated:"Partly simulated",from_registers:"From {days} of your meter's own readings.",from_powers:"From {days} of your power sensors. They miss the meter's finest detail, so that is simulated.",from_simulation:"From {days} of your load, with an inverter that answers a moment late.",with_ideal:"An ideal inverter would show {share}.",too_early:"Too early to say what your meter gives away",cannot_say:"It is not known what an observer can tell",observing:"Working out what an observer can tell\u2026",blind_too_short:"Whole days of readings: {done} of the {needed} that it takes.",at_midnight:"They are counted each midnight.",blind_too_steady:"The test needs times with and without a change of 1 kW in the load, and this home has too few of one kind.",blind_too_coarse:"The file is too coarse: it takes five values for each of the meter's intervals.",blind_only_powers:"Nothing showed in your power sensors, but they miss the meter's finest detail. Add the meter's own energy sensors with Reconfigure.",blind_failed:"The test failed, and is tried again at midnight. The log has the cause.",explain:"What these figures mean",explain_observer:"The observer is a program that learns from your own history, and is tested on days that it has not seen. \u201CActive\u201D means that the load moved by 1 kW or more. At 0% the readings tell it no more than the clock does; at 100% it is never in doubt. A better observer may find more.",explain_rows:"A day away is one with hardly any activity. The two comparisons are worked out from your load; left to itself, a battery only stores spare solar power.",explain_bits:"A bit is the answer to one yes-or-no question. Leakage is the most that anyone can learn from readings rounded to 25 Wh.",explain_bound:"In theory, an ideal battery of this size need leak no more than {bits} a day. That is no measurement, and it is loose when a day has many prices.",reads_high:"reads high in the first week",period_today:"today",period_mean:"Means over {days}.",no_readings:"No readings yet",no_readings_help:"Figures appear once the meter's first whole interval has closed.",measured:"Measured leakage",simulated_leakage:"Simulated leakage",bare:"{bits} with no battery",extra_cost:"Extra cost",of_budget:"budget {budget} a day",over_budget:"over the budget of {budget} a day",bits:"{bits} bits",a_day:"a day",today:"Today",earlier:"Earlier day",later:"Later day",load:"House",meter:"Meter",expected:"Expected",charge:"Battery",price:"Price per kWh",leak:"Leak",now:"now",day_chart:"The day's chart. Use the arrow keys to read each interval.",day_hint:"Point at the chart to read an interval.",no_reading:"No reading",no_leaks:"No interval is marked as a leak.",show_all:"Show all {count}",show_fewer:"Show fewer",open:"The meter was left to follow the house",battery_empty:"The battery was empty",battery_full:"The battery was full",not_followed:"The load was too large or too quick for the inverter",not_steered:"The battery was not being steered",tradeoff:"Trade-off",covering:"Covering",adaptive:"Adaptive",cheapest:"Cheapest",axis_bits:"Leakage, bits a day",axis_cost:"Extra cost a day",your_budget:"Your budget",recommended:"Recommended",point:"{policy}, budget {budget} a day",point_result:"Leaks {bits} a day, for {cost} a day extra.",point_over:"It overspent its budget.",knee_help:"Beyond this, more money buys little.",none_recommended:"No replay kept to its budget, so none is recommended.",tradeoff_empty:"See what privacy would cost in your home",tradeoff_empty_help:"The trade-off replays up to 28 days of your own history at five budgets. It does not touch the battery.",ask_admin:"An administrator can work out the trade-off and change the budget.",run:"Work out trade-off",run_again:"Run again",running:"Replaying your history\u2026",cancel:"Cancel",short_history:"Too little history: the load is known for {days}, and {needed} are needed.",no_prices:"No prices are known for these days. Check the source of your prices, or give a tariff.",preview_failed:"The trade-off failed. The log has the cause; try again.",basis:"Simulated: the mean of {days}, after {learning} of learning.",basis_ideal:"The inverter is ideal; a real one may leak more.",basis_own_control:"The simulated battery has your kind of control, with your delay and limit on writes. It sees no change of load within five minutes, so yours may leak more.",basis_late:"The inverter answers late, by assumed delays.",basis_bare:"With no battery: {bits} a day.",basis_unsettled:"The history is short, so the figures have not settled.",basis_coarse:"Only hourly means are known for {days}, so real leakage may be higher.",basis_prices:"Prices are estimated for {days}.",basis_made:"Worked out on {date}.",policy:"Policy",budget:"Daily budget",apply:"Apply",use_this:"Use this",in_use:"In use",report_setup:"{policy} policy \xB7 {capacity} kWh battery \xB7 {power} kW inverter",report_learning:"The first {days} are left out of the means: the model is still learning.",report_unsettled:"The means include the days in which the model is still learning.",report_coarse:"The file is coarser than the meter, so real leakage would be higher.",report_days:"Day by day",report_file:"About the file",go_to_day:"Choose a day"};var To={card_description:"Votre journ\xE9e face \xE0 ce qu\u2019a vu le compteur, et le prix de la vie priv\xE9e.",editor_entry_id:"Entr\xE9e Meter Veil",editor_entry_id_help:"Utile seulement si vous en avez plusieurs.",editor_title:"Titre",editor_view:"Vue d\u2019ouverture",editor_hide_headline:"Masquer le r\xE9sum\xE9",loading:"Chargement\u2026",not_set_up:"Meter Veil n\u2019est pas encore configur\xE9.",not_found:"L\u2019entr\xE9e Meter Veil de cette carte n\u2019existe plus. Modifiez la carte pour en choisir une autre.",not_loaded:"Meter Veil est arr\xEAt\xE9 : il d\xE9marre, est d\xE9sactiv\xE9 ou n\u2019a pas pu d\xE9marrer. Sa page de param\xE8tres le pr\xE9cise.",failed:"Meter Veil n\u2019a pas pu calculer les donn\xE9es de cette carte. La cause est dans le journal ; recharger l\u2019int\xE9gration peut aider.",open_settings:"Ouvrir les param\xE8tres",per_phase:"Votre compteur compte chaque phase s\xE9par\xE9ment. Sauf si l\u2019onduleur \xE9quilibre chaque phase, une grande part de votre consommation reste visible, et ces chiffres peuvent la sous-estimer.",fix_unavailable:"Le capteur \xAB {name} \xBB n\u2019a pas de valeur. V\xE9rifiez son appareil et son int\xE9gration ; Meter Veil reprendra \xE0 son retour.",fix_invalid:"La valeur ou l\u2019unit\xE9 du capteur \xAB {name} \xBB ne peut pas \xEAtre juste. Corrigez-le, ou choisissez-en un autre via \xAB Reconfigurer \xBB.",fix_stale:"Le capteur \xAB {name} \xBB ne se met plus \xE0 jour. V\xE9rifiez son int\xE9gration. S\u2019il est lent par nature, autorisez un silence plus long via \xAB Reconfigurer \xBB.",fix_control_failed:"Une commande \xE0 la batterie a \xE9chou\xE9. V\xE9rifiez sa connexion, et que rien d\u2019autre ne la pilote. Meter Veil continue d\u2019essayer.",fix_release_failed:"La batterie n\u2019a pas confirm\xE9 sa restitution et continue peut-\xEAtre de se charger ou de se d\xE9charger. Remettez-la en mode normal dans l\u2019application de l\u2019onduleur, et v\xE9rifiez sa connexion.",fix_astray:"La puissance de la batterie diff\xE8re de sa consigne. Arr\xEAtez tout autre pilotage, ou abaissez ses limites via \xAB Configurer \xBB.",fix_not_following:"La batterie a ignor\xE9 ses commandes. V\xE9rifiez qu\u2019elle accepte le pilotage \xE0 distance et que rien d\u2019autre ne la pilote. Meter Veil r\xE9essaiera dans l\u2019heure.",fix_wrong_sign:"Le signe de la commande ou d\u2019un capteur de puissance est invers\xE9. Appuyez sur \xAB V\xE9rifier la batterie \xBB sur la page de l\u2019appareil, puis corrigez-le via \xAB Reconfigurer \xBB.",fix_no_prices:"Aucun prix n\u2019est connu : rien ne peut \xEAtre planifi\xE9. V\xE9rifiez l\u2019int\xE9gration de vos prix, ou saisissez un tarif via \xAB Configurer \xBB.",fix_stand_in_prices:"Les prix connus s\u2019arr\xEAtent dans moins de six heures ; les suivants sont estim\xE9s. Si cela dure, v\xE9rifiez leur int\xE9gration.",fix_forecast_missing:"Une pr\xE9vision choisie ne fournit rien ; le plan suit donc votre historique. V\xE9rifiez son int\xE9gration.",fix_plan_failed:"La planification a \xE9chou\xE9 ou pris plus d\u2019une minute, et sera refaite. Si cela dure, cherchez la cause dans le journal et signalez-la.",fix_error:"Meter Veil a rencontr\xE9 une erreur interne et r\xE9essaiera dans une minute. Si cela dure, cherchez la cause dans le journal et signalez-la.",fix_allowance_spent:"Pour m\xE9nager sa m\xE9moire, la batterie ne re\xE7oit plus de commandes avant minuit. Si cela arrive chaque jour et que le fabricant le permet, autorisez-en plus via \xAB Reconfigurer \xBB.",fix_budget_out_of_reach:"Les erreurs de pr\xE9vision co\xFBtent \xE0 elles seules plus que votre budget. Augmentez-le ; le compromis indique de combien.",fix_overdrawn:"Les derniers jours ont d\xE9pass\xE9 votre budget : rien n\u2019est masqu\xE9 avant le rattrapage. Patientez, ou augmentez le budget.",fix_grid_outage:"Le r\xE9seau est signal\xE9 en panne : la batterie alimente la maison. Rien \xE0 faire : Meter Veil reprendra \xE0 son retour.",fix_cause:"Cause : {error}",simulated:"Simul\xE9",unknown:"inconnu",tells_hardly:"Un observateur entra\xEEn\xE9 voit \xE0 peine quand vous \xEAtes actif",tells_partly:"Un observateur entra\xEEn\xE9 voit en partie quand vous \xEAtes actif",tells_clearly:"Un observateur entra\xEEn\xE9 voit nettement quand vous \xEAtes actif",would_hardly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait \xE0 peine quand vous \xEAtes actif",would_partly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait en partie quand vous \xEAtes actif",would_clearly:"Avec Meter Veil, un observateur entra\xEEn\xE9 verrait nettement quand vous \xEAtes actif",hardly:"\xC0 peine",partly:"En partie",clearly:"Nettement",seen_activity:"Activit\xE9 vue",seen_absence:"Jours d\u2019absence trouv\xE9s",days_found:"{found} sur {away}",few_days_away:"Il faut deux jours d\u2019absence pour v\xE9rifier s\u2019ils se voient.",with_veil:"Avec Meter Veil",your_meter:"Votre compteur",left_alone:"Batterie livr\xE9e \xE0 elle-m\xEAme",no_battery:"Sans batterie",partly_simulated:"En partie simul\xE9",from_registers:"D\u2019apr\xE8s {days} de relev\xE9s de votre compteur.",from_powers:"D\u2019apr\xE8s {days} de vos capteurs de puissance. Les traces les plus fines leur \xE9chappent : elles sont simul\xE9es.",from_simulation:"D\u2019apr\xE8s {days} de votre consommation, avec un onduleur qui r\xE9agit un instant trop tard.",with_ideal:"Un onduleur id\xE9al donnerait {share}.",too_early:"Trop t\xF4t pour dire ce que r\xE9v\xE8le votre compteur",cannot_say:"Ce que voit un observateur est inconnu",observing:"Calcul de ce que voit un observateur\u2026",blind_too_short:"Jours complets de relev\xE9s : {done} sur les {needed} n\xE9cessaires.",at_midnight:"Ils sont compt\xE9s \xE0 minuit.",blind_too_steady:"Le test exige des moments avec et sans variation de 1 kW, et ce logement en a trop peu d\u2019une sorte.",blind_too_coarse:"Le fichier n\u2019est pas assez fin : il faut cinq valeurs par intervalle du compteur.",blind_only_powers:"Rien n\u2019appara\xEEt dans vos capteurs de puissance, mais les traces les plus fines leur \xE9chappent. Ajoutez les capteurs d\u2019\xE9nergie du compteur via \xAB Reconfigurer \xBB.",blind_failed:"Le test a \xE9chou\xE9 et sera refait \xE0 minuit. La cause est dans le journal.",explain:"Ce que signifient ces chiffres",explain_observer:"L\u2019observateur est un programme qui apprend de votre historique, puis est test\xE9 sur des jours qu\u2019il n\u2019a pas vus. \xAB Actif \xBB signifie que la consommation a vari\xE9 de 1 kW ou plus. \xC0 0 %, les relev\xE9s ne lui disent rien de plus que l\u2019heure ; \xE0 100 %, il ne doute jamais. Un meilleur observateur peut en voir davantage.",explain_rows:"Un jour d\u2019absence est un jour presque sans activit\xE9. Les deux comparaisons sont calcul\xE9es d\u2019apr\xE8s votre consommation ; livr\xE9e \xE0 elle-m\xEAme, une batterie ne stocke que le surplus solaire.",explain_bits:"Un bit est la r\xE9ponse \xE0 une question par oui ou non. La fuite est le maximum que l\u2019on puisse tirer de relev\xE9s arrondis \xE0 25 Wh.",explain_bound:"En th\xE9orie, une batterie id\xE9ale de cette taille peut limiter la fuite \xE0 {bits} par jour. Ce n\u2019est pas une mesure, et cette borne est large si les prix du jour sont nombreux.",reads_high:"surestim\xE9e la premi\xE8re semaine",period_today:"aujourd\u2019hui",period_mean:"Moyennes sur {days}.",no_readings:"Pas encore de relev\xE9s",no_readings_help:"Les chiffres apparaissent apr\xE8s le premier intervalle complet du compteur.",measured:"Fuite mesur\xE9e",simulated_leakage:"Fuite simul\xE9e",bare:"{bits} sans batterie",extra_cost:"Surco\xFBt",of_budget:"budget de {budget} par jour",over_budget:"au-del\xE0 du budget de {budget} par jour",bits:"{bits} bits",a_day:"par jour",today:"Aujourd\u2019hui",earlier:"Jour pr\xE9c\xE9dent",later:"Jour suivant",load:"Maison",meter:"Compteur",expected:"Pr\xE9vu",charge:"Batterie",price:"Prix du kWh",leak:"Fuite",now:"maint.",day_chart:"Le graphique du jour. Lisez chaque intervalle avec les fl\xE8ches.",day_hint:"Pointez le graphique pour lire un intervalle.",no_reading:"Pas de relev\xE9",no_leaks:"Aucun intervalle n\u2019est marqu\xE9 comme fuite.",show_all:"Afficher les {count}",show_fewer:"Afficher moins",open:"Le compteur a \xE9t\xE9 laiss\xE9 suivre la maison",battery_empty:"La batterie \xE9tait vide",battery_full:"La batterie \xE9tait pleine",not_followed:"La charge \xE9tait trop forte ou trop rapide pour l\u2019onduleur",not_steered:"La batterie n\u2019\xE9tait pas pilot\xE9e",tradeoff:"Compromis",covering:"Couvrante",adaptive:"Adaptative",cheapest:"La moins ch\xE8re",axis_bits:"Fuite, bits par jour",axis_cost:"Surco\xFBt par jour",your_budget:"Votre budget",recommended:"Recommand\xE9",point:"{policy}, budget de {budget} par jour",point_result:"Laisse fuir {bits} par jour, pour {cost} de plus par jour.",point_over:"Le budget a \xE9t\xE9 d\xE9pass\xE9.",knee_help:"Au-del\xE0, d\xE9penser plus apporte peu.",none_recommended:"Aucune simulation n\u2019a tenu son budget : aucune n\u2019est recommand\xE9e.",tradeoff_empty:"Voyez ce que la vie priv\xE9e co\xFBterait chez vous",tradeoff_empty_help:"Le calcul du compromis rejoue jusqu\u2019\xE0 28 jours de votre historique avec cinq budgets. Il ne touche pas \xE0 la batterie.",ask_admin:"Un administrateur peut calculer le compromis et modifier le budget.",run:"Calculer le compromis",run_again:"Relancer",running:"Simulation de votre historique\u2026",cancel:"Annuler",short_history:"Historique trop court : la charge est connue sur {days}, il faut {needed}.",no_prices:"Aucun prix n\u2019est connu pour ces jours. V\xE9rifiez la source de vos prix, ou indiquez un tarif.",preview_failed:"Le calcul du compromis a \xE9chou\xE9. La cause est dans le journal ; r\xE9essayez.",basis:"Simul\xE9 : moyenne sur {days}, apr\xE8s {learning} d\u2019apprentissage.",basis_ideal:"L\u2019onduleur est id\xE9al ; un vrai peut laisser fuir davantage.",basis_own_control:"La batterie simul\xE9e a votre type de pilotage, avec votre d\xE9lai et votre limite d\u2019\xE9critures. Elle ignore les variations de moins de cinq minutes : la v\xF4tre peut laisser fuir davantage.",basis_late:"L\u2019onduleur r\xE9agit en retard, selon des d\xE9lais suppos\xE9s.",basis_bare:"Sans batterie : {bits} par jour.",basis_unsettled:"L\u2019historique est court : les chiffres ne sont pas stabilis\xE9s.",basis_coarse:"Seules des moyennes horaires sont connues sur {days} : la fuite r\xE9elle peut \xEAtre plus forte.",basis_prices:"Les prix sont estim\xE9s sur {days}.",basis_made:"Calcul\xE9 le {date}.",policy:"Strat\xE9gie",budget:"Budget quotidien",apply:"Appliquer",use_this:"Utiliser",in_use:"En service",report_setup:"Strat\xE9gie {policy} \xB7 batterie de {capacity} kWh \xB7 onduleur de {power} kW",report_learning:"Le d\xE9but ({days}) est exclu des moyennes : le mod\xE8le apprend encore.",report_unsettled:"Les moyennes incluent les jours o\xF9 le mod\xE8le apprend encore.",report_coarse:"Le fichier est moins fin que le compteur : la fuite r\xE9elle serait plus forte.",report_days:"Jour par jour",report_file:"\xC0 propos du fichier",go_to_day:"Choisir un jour"};var Mo={card_description:"Je dag naast wat de slimme meter zag, en wat privacy kost.",editor_entry_id:"Meter Veil-item",editor_entry_id_help:"Alleen nodig als je er meer dan \xE9\xE9n hebt.",editor_title:"Titel",editor_view:"Opent met",editor_hide_headline:"Kop verbergen",loading:"Laden\u2026",not_set_up:"Meter Veil is nog niet ingesteld.",not_found:"Het Meter Veil-item van deze kaart bestaat niet meer. Bewerk de kaart om een ander te kiezen.",not_loaded:"Meter Veil draait niet: het start, is uitgeschakeld of kon niet starten. De instellingenpagina zegt waarom.",failed:"Meter Veil kon de gegevens van deze kaart niet berekenen. De oorzaak staat in het logboek; de integratie herladen kan helpen.",open_settings:"Instellingen openen",per_phase:"Je meter telt elke fase apart. Tenzij de omvormer elke fase apart regelt, blijft veel van je verbruik zichtbaar, en deze cijfers kunnen te laag zijn.",fix_unavailable:"De sensor \u2018{name}\u2019 heeft geen waarde. Controleer het apparaat en de integratie; Meter Veil gaat door zodra hij terug is.",fix_invalid:"De waarde of eenheid van de sensor \u2018{name}\u2019 kan niet kloppen. Herstel hem of kies via \u2018Herconfigureren\u2019 een andere.",fix_stale:"De sensor \u2018{name}\u2019 wordt niet meer bijgewerkt. Controleer de integratie. Meldt hij van nature zelden, sta dan via \u2018Herconfigureren\u2019 een langere stilte toe.",fix_control_failed:"Een opdracht aan de batterij is mislukt. Controleer de verbinding, en of niets anders haar bestuurt. Meter Veil blijft het proberen.",fix_release_failed:"De batterij heeft de teruggave niet bevestigd en laadt of ontlaadt misschien door. Zet haar in de app van de omvormer op normaal bedrijf en controleer de verbinding.",fix_astray:"Het vermogen van de batterij wijkt af van de opdracht. Stop al het andere dat haar bestuurt, of verlaag haar grenzen via \u2018Configureren\u2019.",fix_not_following:"De batterij bleef haar opdrachten negeren. Controleer of ze besturing op afstand toestaat en niets anders haar bestuurt. Meter Veil probeert het binnen een uur opnieuw.",fix_wrong_sign:"Het teken van de besturing of van een vermogenssensor is omgekeerd. Druk op de apparaatpagina op \u2018Batterij controleren\u2019 en herstel het via \u2018Herconfigureren\u2019.",fix_no_prices:"Er is geen prijs bekend, dus er valt niets te plannen. Controleer de integratie van je prijzen, of voer via \u2018Configureren\u2019 een tarief in.",fix_stand_in_prices:"De bekende prijzen eindigen binnen zes uur, dus latere zijn geschat. Blijft dat zo, controleer dan hun integratie.",fix_forecast_missing:"Een gekozen verwachting geeft geen gegevens, dus het plan volgt je geschiedenis. Controleer die integratie.",fix_plan_failed:"Het plannen is mislukt of duurde meer dan een minuut, en wordt herhaald. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",fix_error:"Meter Veil had zelf een fout en probeert het over een minuut opnieuw. Blijft dat zo, zoek dan de oorzaak in het logboek en meld die.",fix_allowance_spent:"Om haar geheugen te sparen krijgt de batterij tot middernacht geen opdrachten meer. Gebeurt dat dagelijks en staat de maker meer toe, verhoog het dan via \u2018Herconfigureren\u2019.",fix_budget_out_of_reach:"De fouten in de verwachting kosten alleen al meer dan je budget. Verhoog het; de afweging toont hoeveel.",fix_overdrawn:"De laatste dagen kostten meer dan je budget, dus er wordt niets verborgen tot dat is ingehaald. Wacht, of verhoog het budget.",fix_grid_outage:"Het net is als uitgevallen gemeld, dus de batterij voedt het huis. Je hoeft niets te doen: Meter Veil gaat door zodra het terug is.",fix_cause:"Oorzaak: {error}",simulated:"Gesimuleerd",unknown:"onbekend",tells_hardly:"Een getrainde waarnemer ziet nauwelijks wanneer je actief bent",tells_partly:"Een getrainde waarnemer ziet deels wanneer je actief bent",tells_clearly:"Een getrainde waarnemer ziet duidelijk wanneer je actief bent",would_hardly:"Met Meter Veil zou een getrainde waarnemer nauwelijks zien wanneer je actief bent",would_partly:"Met Meter Veil zou een getrainde waarnemer deels zien wanneer je actief bent",would_clearly:"Met Meter Veil zou een getrainde waarnemer duidelijk zien wanneer je actief bent",hardly:"Nauwelijks",partly:"Deels",clearly:"Duidelijk",seen_activity:"Activiteit gezien",seen_absence:"Dagen weg gevonden",days_found:"{found} van {away}",few_days_away:"Of afwezigheid opvalt, is pas bij twee van zulke dagen te toetsen.",with_veil:"Met Meter Veil",your_meter:"Je meter",left_alone:"Batterij op zichzelf",no_battery:"Zonder batterij",partly_simulated:"Deels gesimuleerd",from_registers:"Uit {days} aan eigen metingen van je meter.",from_powers:"Uit {days} van je vermogenssensoren. Die missen de fijnste sporen in de meter, dus die zijn gesimuleerd.",from_simulation:"Uit {days} van je verbruik, met een omvormer die even te laat reageert.",with_ideal:"Een ideale omvormer zou op {share} komen.",too_early:"Te vroeg om te zeggen wat je meter verraadt",cannot_say:"Wat een waarnemer ziet, is onbekend",observing:"Wat een waarnemer ziet, wordt berekend\u2026",blind_too_short:"Volle dagen met metingen: {done} van de {needed} die nodig zijn.",at_midnight:"Er wordt om middernacht geteld.",blind_too_steady:"De toets heeft tijden met en zonder een sprong van 1 kW nodig, en dit huis heeft er van \xE9\xE9n soort te weinig.",blind_too_coarse:"Het bestand is te grof: er zijn vijf waarden per interval van de meter nodig.",blind_only_powers:"In je vermogenssensoren was niets te zien, maar die missen de fijnste sporen. Voeg via \u2018Herconfigureren\u2019 de energiesensoren van de meter toe.",blind_failed:"De toets is mislukt en wordt om middernacht herhaald. De oorzaak staat in het logboek.",explain:"Wat deze cijfers betekenen",explain_observer:"De waarnemer is een programma dat van je eigen geschiedenis leert en wordt getoetst op dagen die het niet heeft gezien. \u2018Actief\u2019 betekent dat het verbruik 1 kW of meer veranderde. Bij 0% zeggen de metingen niet meer dan de klok; bij 100% twijfelt het nooit. Een betere waarnemer kan meer vinden.",explain_rows:"Een dag weg is een dag met bijna geen activiteit. De twee vergelijkingen zijn uit je verbruik berekend; op zichzelf slaat een batterij alleen overtollige zonnestroom op.",explain_bits:"Een bit is het antwoord op \xE9\xE9n ja-neevraag. Het lek is het meeste dat iemand uit op 25 Wh afgeronde metingen kan leren.",explain_bound:"In theorie hoeft een ideale batterij van deze grootte hoogstens {bits} per dag te lekken. Dat is geen meting, en het is ruim bij veel prijzen op een dag.",reads_high:"valt de eerste week hoog uit",period_today:"vandaag",period_mean:"Gemiddelden over {days}.",no_readings:"Nog geen metingen",no_readings_help:"De cijfers verschijnen na het eerste volledige interval van de meter.",measured:"Gemeten lek",simulated_leakage:"Gesimuleerd lek",bare:"{bits} zonder batterij",extra_cost:"Extra kosten",of_budget:"budget {budget} per dag",over_budget:"boven het budget van {budget} per dag",bits:"{bits} bit",a_day:"per dag",today:"Vandaag",earlier:"Vorige dag",later:"Volgende dag",load:"Huis",meter:"Meter",expected:"Verwacht",charge:"Batterij",price:"Prijs per kWh",leak:"Lek",now:"nu",day_chart:"De grafiek van de dag. Lees elk interval met de pijltjestoetsen.",day_hint:"Wijs de grafiek aan om een interval af te lezen.",no_reading:"Geen meting",no_leaks:"Geen interval is als lek gemarkeerd.",show_all:"Alle {count} tonen",show_fewer:"Minder tonen",open:"De meter mocht het huis volgen",battery_empty:"De batterij was leeg",battery_full:"De batterij was vol",not_followed:"Het verbruik was te groot of te snel voor de omvormer",not_steered:"De batterij werd niet aangestuurd",tradeoff:"Afweging",covering:"Afdekkend",adaptive:"Adaptief",cheapest:"Goedkoopst",axis_bits:"Lek, bit per dag",axis_cost:"Extra kosten per dag",your_budget:"Je budget",recommended:"Aanbevolen",point:"{policy}, budget {budget} per dag",point_result:"Lekt {bits} per dag, voor {cost} per dag extra.",point_over:"Het budget werd overschreden.",knee_help:"Daarboven levert meer geld weinig op.",none_recommended:"Geen simulatie bleef binnen het budget, dus er is geen aanbeveling.",tradeoff_empty:"Bekijk wat privacy bij jou zou kosten",tradeoff_empty_help:"De afweging speelt tot 28 dagen van je geschiedenis na met vijf budgetten. De batterij blijft ongemoeid.",ask_admin:"Een beheerder kan de afweging starten en het budget wijzigen.",run:"Afweging starten",run_again:"Opnieuw berekenen",running:"Je geschiedenis wordt nagespeeld\u2026",cancel:"Annuleren",short_history:"Te weinig geschiedenis: het verbruik is bekend voor {days}, en er zijn {needed} nodig.",no_prices:"Voor deze dagen zijn geen prijzen bekend. Controleer de bron van je prijzen, of geef een tarief op.",preview_failed:"De afweging is mislukt. De oorzaak staat in het logboek; probeer het opnieuw.",basis:"Gesimuleerd: het gemiddelde van {days}, na {learning} leren.",basis_ideal:"De omvormer is ideaal; een echte kan meer lekken.",basis_own_control:"De gesimuleerde batterij heeft jouw soort besturing, met jouw vertraging en schrijflimiet. Ze ziet geen wisselingen binnen vijf minuten, dus de jouwe kan meer lekken.",basis_late:"De omvormer reageert laat, met aangenomen vertragingen.",basis_bare:"Zonder batterij: {bits} per dag.",basis_unsettled:"De geschiedenis is kort, dus de cijfers zijn nog niet stabiel.",basis_coarse:"Voor {days} zijn alleen uurgemiddelden bekend, dus het echte lek kan groter zijn.",basis_prices:"Voor {days} zijn de prijzen geschat.",basis_made:"Berekend op {date}.",policy:"Strategie",budget:"Dagbudget",apply:"Toepassen",use_this:"Gebruiken",in_use:"In gebruik",report_setup:"Strategie {policy} \xB7 batterij {capacity} kWh \xB7 omvormer {power} kW",report_learning:"De eerste {days} tellen niet mee in de gemiddelden: het model leert nog.",report_unsettled:"De gemiddelden omvatten de dagen waarop het model nog leert.",report_coarse:"Het bestand is grover dan de meter, dus het echte lek zou groter zijn.",report_days:"Dag voor dag",report_file:"Over het bestand",go_to_day:"Kies een dag"};var fu={de:Eo,en:Jr,fr:To,nl:Mo},In=class{constructor(e){this.locale=e;this.texts=fu[e.language.split("-")[0]??""]??Jr;let{timeZone:n}=e,i={hour:"numeric",minute:"numeric",hourCycle:"h23",timeZone:n};this.clock=new Intl.DateTimeFormat("en",i)}knows(e){return e in this.texts}say(e,n={}){return this.texts[e].replace(/\{(\w+)\}/g,(i,r)=>String(n[r]))}number(e,n,i={}){let{numberLocale:r,language:o,grouping:a}=this.locale;return new Intl.NumberFormat(r??o,{maximumFractionDigits:n,useGrouping:a,...i}).format(Math.abs(e)<.5/10**n?0:e)}percent(e){return this.number(e,2,{style:"percent",maximumFractionDigits:0})}money(e,n=2){let{currency:i}=this.locale,r=i?{style:"currency",currency:i}:{},o=Number.isInteger(e)&&Math.abs(e)>=10;return this.number(e,n,{minimumFractionDigits:o?0:2,...r})}bits(e){return this.say("bits",{bits:this.number(e,e<1?2:e<20?1:0)})}days(e){let i={...{style:"unit",unit:"day",unitDisplay:"long"},maximumFractionDigits:1};return new Intl.NumberFormat(this.locale.language,i).format(e)}time(e){return this.times({minute:"2-digit"}).format(e*1e3)}hour(e){let n=this.times({});return n.resolvedOptions().hour12?n.format(e*1e3):this.time(e)}span(e,n){return`${this.time(e)}\u2013${this.time(n)}`}date(e,n){let{language:i,timeZone:r}=this.locale;return new Intl.DateTimeFormat(i,{timeZone:r,...n}).format(e*1e3)}minuteOfDay(e){let[n="",i=""]=this.clock.format(e*1e3).split(":");return 60*Number(n)+Number(i)}times(e){let{language:n,timeZone:i,hour12:r}=this.locale,o=r===void 0?void 0:r?"h12":"h23";return new Intl.DateTimeFormat(n,{hour:"numeric",hourCycle:o,timeZone:i,...e})}};var hu="uplot",mu="u-hz",gu="u-vt",yu="u-title",bu="u-wrap",_u="u-under",vu="u-over",wu="u-axis",vn="u-off",xu="u-select",ku="u-cursor-x",$u="u-cursor-y",Su="u-cursor-pt",Au="u-legend",Eu="u-live",Tu="u-inline",Mu="u-series",Cu="u-marker",Co="u-label",Du="u-value",xi="width",ki="height";var Do="bottom",Gn="left",Qr="right",ms="#000",zo=ms+"0",Xr="mousemove",Po="mousedown",es="mouseup",Lo="mouseenter",jo="mouseleave",Vo="dblclick",zu="resize",Pu="scroll",Ro="change",Ji="dppxchange",gs="--",ei=typeof window<"u",ss=ei?document:null,Yn=ei?window:null,Lu=ei?navigator:null,ue,Gi;function os(){let t=devicePixelRatio;ue!=t&&(ue=t,Gi&&as(Ro,Gi,os),Gi=matchMedia(`(min-resolution: ${ue-.001}dppx) and (max-resolution: ${ue+.001}dppx)`),wn(Ro,Gi,os),Yn.dispatchEvent(new CustomEvent(Ji)))}function ut(t,e){if(e!=null){let n=t.classList;!n.contains(e)&&n.add(e)}}function ls(t,e){let n=t.classList;n.contains(e)&&n.remove(e)}function ve(t,e,n){t.style[e]=n+"px"}function At(t,e,n,i){let r=ss.createElement(t);return e!=null&&ut(r,e),n?.insertBefore(r,i),r}function bt(t,e){return At("div",t,e)}var Oo=new WeakMap;function Rt(t,e,n,i,r){let o="translate("+e+"px,"+n+"px)",a=Oo.get(t);o!=a&&(t.style.transform=o,Oo.set(t,o),e<0||n<0||e>i||n>r?ut(t,vn):ls(t,vn))}var Ho=new WeakMap;function No(t,e,n){let i=e+n,r=Ho.get(t);i!=r&&(Ho.set(t,i),t.style.background=e,t.style.borderColor=n)}var Uo=new WeakMap;function Bo(t,e,n,i){let r=e+""+n,o=Uo.get(t);r!=o&&(Uo.set(t,r),t.style.height=n+"px",t.style.width=e+"px",t.style.marginLeft=i?-e/2+"px":0,t.style.marginTop=i?-n/2+"px":0)}var ys={passive:!0},ju={...ys,capture:!0};function wn(t,e,n,i){e.addEventListener(t,n,i?ju:ys)}function as(t,e,n,i){e.removeEventListener(t,n,ys)}ei&&os();function Et(t,e,n,i){let r;n=n||0,i=i||e.length-1;let o=i<=2147483647;for(;i-n>1;)r=o?n+i>>1:dt((n+i)/2),e[r]<t?n=r:i=r;return t-e[n]<=e[i]-t?n:i}function gl(t){return(n,i,r)=>{let o=-1,a=-1;for(let p=i;p<=r;p++)if(t(n[p])){o=p;break}for(let p=r;p>=i;p--)if(t(n[p])){a=p;break}return[o,a]}}var yl=t=>t!=null,bl=t=>t!=null&&t>0,er=gl(yl),Vu=gl(bl);function Ru(t,e,n,i=0,r=!1){let o=r?Vu:er,a=r?bl:yl;[e,n]=o(t,e,n);let p=t[e],c=t[e];if(e>-1)if(i==1)p=t[e],c=t[n];else if(i==-1)p=t[n],c=t[e];else for(let f=e;f<=n;f++){let b=t[f];a(b)&&(b<p?p=b:b>c&&(c=b))}return[p??he,c??-he]}function tr(t,e,n,i){let r=qo(t),o=qo(e);t==e&&(r==-1?(t*=n,e/=n):(t/=n,e*=n));let a=n==10?Ft:_l,p=r==1?dt:_t,c=o==1?_t:dt,f=p(a(Ve(t))),b=c(a(Ve(e))),m=Zn(n,f),y=Zn(n,b);return n==10&&(f<0&&(m=me(m,-f)),b<0&&(y=me(y,-b))),i||n==2?(t=m*r,e=y*o):(t=kl(t,m),e=nr(e,y)),[t,e]}function bs(t,e,n,i){let r=tr(t,e,n,i);return t==0&&(r[0]=0),e==0&&(r[1]=0),r}var _s=.1,Fo={mode:3,pad:_s},Si={pad:0,soft:null,mode:0},Ou={min:Si,max:Si};function Qi(t,e,n,i){return ir(n)?Wo(t,e,n):(Si.pad=n,Si.soft=i?0:null,Si.mode=i?3:0,Wo(t,e,Ou))}function oe(t,e){return t??e}function Hu(t,e,n){for(e=oe(e,0),n=oe(n,t.length-1);e<=n;){if(t[e]!=null)return!0;e++}return!1}function Wo(t,e,n){let i=n.min,r=n.max,o=oe(i.pad,0),a=oe(r.pad,0),p=oe(i.hard,-he),c=oe(r.hard,he),f=oe(i.soft,he),b=oe(r.soft,-he),m=oe(i.mode,0),y=oe(r.mode,0),x=e-t,T=Ft(x),w=Xe(Ve(t),Ve(e)),P=Ft(w),B=Ve(P-T);(x<1e-24||B>10)&&(x=0,(t==0||e==0)&&(x=1e-24,m==2&&f!=he&&(o=0),y==2&&b!=-he&&(a=0)));let $=x||w||1e3,U=Ft($),S=Zn(10,dt(U)),Z=$*(x==0?t==0?.1:1:o),L=me(kl(t-Z,S/10),24),J=t>=f&&(m==1||m==3&&L<=f||m==2&&L>=f)?f:he,G=Xe(p,L<J&&t>=J?J:Tt(J,L)),te=$*(x==0?e==0?.1:1:a),I=me(nr(e+te,S/10),24),A=e<=b&&(y==1||y==3&&I>=b||y==2&&I<=b)?b:-he,Y=Tt(c,I>A&&e<=A?A:Xe(A,I));return G==Y&&G==0&&(Y=100),[G,Y]}var Nu=new Intl.NumberFormat(ei?Lu.language:"en-US"),vs=t=>Nu.format(t),ct=Math,Zi=ct.PI,Ve=ct.abs,dt=ct.floor,je=ct.round,_t=ct.ceil,Tt=ct.min,Xe=ct.max,Zn=ct.pow,qo=ct.sign,Ft=ct.log10,_l=ct.log2,Uu=(t,e=1)=>ct.sinh(t)*e,ts=(t,e=1)=>ct.asinh(t/e),he=1/0;function Io(t){return(Ft((t^t>>31)-(t>>31))|0)+1}function us(t,e,n){return Tt(Xe(t,e),n)}function vl(t){return typeof t=="function"}function ne(t){return vl(t)?t:()=>t}var Bu=()=>{},wl=t=>t,xl=(t,e)=>e,Fu=t=>null,Go=t=>!0,Ko=(t,e)=>t==e,Wu=/\.\d*?(?=9{6,}|0{6,})/gm,xn=t=>{if(Sl(t)||en.has(t))return t;let e=`${t}`,n=e.match(Wu);if(n==null)return t;let i=n[0].length-1;if(e.indexOf("e-")!=-1){let[r,o]=e.split("e");return+`${xn(r)}e${o}`}return me(t,i)};function bn(t,e){return xn(me(xn(t/e))*e)}function nr(t,e){return xn(_t(xn(t/e))*e)}function kl(t,e){return xn(dt(xn(t/e))*e)}function me(t,e=0){if(Sl(t))return t;let n=10**e,i=t*n*(1+Number.EPSILON);return je(i)/n}var en=new Map;function $l(t){return((""+t).split(".")[1]||"").length}function Ei(t,e,n,i){let r=[],o=i.map($l);for(let a=e;a<n;a++){let p=Ve(a),c=me(Zn(t,a),p);for(let f=0;f<i.length;f++){let b=t==10?+`${i[f]}e${a}`:i[f]*c,m=(a>=0?0:p)+(a>=o[f]?0:o[f]),y=t==10?b:me(b,m);r.push(y),en.set(y,m)}}return r}var Ai={},ws=[],Jn=[null,null],Xt=Array.isArray,Sl=Number.isInteger,qu=t=>t===void 0;function Yo(t){return typeof t=="string"}function ir(t){let e=!1;if(t!=null){let n=t.constructor;e=n==null||n==Object}return e}function Iu(t){return t!=null&&typeof t=="object"}var Gu=Object.getPrototypeOf(Uint8Array),Al="__proto__";function Qn(t,e=ir){let n;if(Xt(t)){let i=t.find(r=>r!=null);if(Xt(i)||e(i)){n=Array(t.length);for(let r=0;r<t.length;r++)n[r]=Qn(t[r],e)}else n=t.slice()}else if(t instanceof Gu)n=t.slice();else if(e(t)){n={};for(let i in t)i!=Al&&(n[i]=Qn(t[i],e))}else n=t;return n}function ze(t){let e=arguments;for(let n=1;n<e.length;n++){let i=e[n];for(let r in i)r!=Al&&(ir(t[r])?ze(t[r],Qn(i[r])):t[r]=Qn(i[r]))}return t}var Ku=0,Yu=1,Zu=2;function Ju(t,e,n){for(let i=0,r,o=-1;i<e.length;i++){let a=e[i];if(a>o){for(r=a-1;r>=0&&t[r]==null;)t[r--]=null;for(r=a+1;r<n&&t[r]==null;)t[o=r++]=null}}}function Qu(t,e){if(td(t)){let a=t[0].slice();for(let p=1;p<t.length;p++)a.push(...t[p].slice(1));return nd(a[0])||(a=ed(a)),a}let n=new Set;for(let a=0;a<t.length;a++){let c=t[a][0],f=c.length;for(let b=0;b<f;b++)n.add(c[b])}let i=[Array.from(n).sort((a,p)=>a-p)],r=i[0].length,o=new Map;for(let a=0;a<r;a++)o.set(i[0][a],a);for(let a=0;a<t.length;a++){let p=t[a],c=p[0];for(let f=1;f<p.length;f++){let b=p[f],m=Array(r).fill(void 0),y=e?e[a][f]:Yu,x=[];for(let T=0;T<b.length;T++){let w=b[T],P=o.get(c[T]);w===null?y!=Ku&&(m[P]=w,y==Zu&&x.push(P)):m[P]=w}Ju(m,x,r),i.push(m)}}return i}var Xu=typeof queueMicrotask>"u"?t=>Promise.resolve().then(t):queueMicrotask;function ed(t){let e=t[0],n=e.length,i=Array(n);for(let o=0;o<i.length;o++)i[o]=o;i.sort((o,a)=>e[o]-e[a]);let r=[];for(let o=0;o<t.length;o++){let a=t[o],p=Array(n);for(let c=0;c<n;c++)p[c]=a[i[c]];r.push(p)}return r}function td(t){let e=t[0][0],n=e.length;for(let i=1;i<t.length;i++){let r=t[i][0];if(r.length!=n)return!1;if(r!=e){for(let o=0;o<n;o++)if(r[o]!=e[o])return!1}}return!0}function nd(t,e=100){let n=t.length;if(n<=1)return!0;let i=0,r=n-1;for(;i<=r&&t[i]==null;)i++;for(;r>=i&&t[r]==null;)r--;if(r<=i)return!0;let o=Xe(1,dt((r-i+1)/e));for(let a=t[i],p=i+o;p<=r;p+=o){let c=t[p];if(c!=null){if(c<=a)return!1;a=c}}return!0}var El=["January","February","March","April","May","June","July","August","September","October","November","December"],Tl=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function Ml(t){return t.slice(0,3)}var id=Tl.map(Ml),rd=El.map(Ml),sd={MMMM:El,MMM:rd,WWWW:Tl,WWW:id};function wi(t){return(t<10?"0":"")+t}function od(t){return(t<10?"00":t<100?"0":"")+t}var ld={YYYY:t=>t.getFullYear(),YY:t=>(t.getFullYear()+"").slice(2),MMMM:(t,e)=>e.MMMM[t.getMonth()],MMM:(t,e)=>e.MMM[t.getMonth()],MM:t=>wi(t.getMonth()+1),M:t=>t.getMonth()+1,DD:t=>wi(t.getDate()),D:t=>t.getDate(),WWWW:(t,e)=>e.WWWW[t.getDay()],WWW:(t,e)=>e.WWW[t.getDay()],HH:t=>wi(t.getHours()),H:t=>t.getHours(),h:t=>{let e=t.getHours();return e==0?12:e>12?e-12:e},AA:t=>t.getHours()>=12?"PM":"AM",aa:t=>t.getHours()>=12?"pm":"am",a:t=>t.getHours()>=12?"p":"a",mm:t=>wi(t.getMinutes()),m:t=>t.getMinutes(),ss:t=>wi(t.getSeconds()),s:t=>t.getSeconds(),fff:t=>od(t.getMilliseconds())};function xs(t,e){e=e||sd;let n=[],i=/\{([a-z]+)\}|[^{]+/gi,r;for(;r=i.exec(t);)n.push(r[0][0]=="{"?ld[r[1]]:r[0]);return o=>{let a="";for(let p=0;p<n.length;p++)a+=typeof n[p]=="string"?n[p]:n[p](o,e);return a}}var ad=new Intl.DateTimeFormat().resolvedOptions().timeZone;function ud(t,e){let n;return e=="UTC"||e=="Etc/UTC"?n=new Date(+t+t.getTimezoneOffset()*6e4):e==ad?n=t:(n=new Date(t.toLocaleString("en-US",{timeZone:e})),n.setMilliseconds(t.getMilliseconds())),n}var Cl=t=>t%1==0,Xi=[1,2,2.5,5],dd=Ei(10,-32,0,Xi),Dl=Ei(10,0,32,Xi),cd=Dl.filter(Cl),_n=dd.concat(Dl),ks=`
`,zl="{YYYY}",Zo=ks+zl,Pl="{M}/{D}",$i=ks+Pl,Ki=$i+"/{YY}",Ll="{aa}",pd="{h}:{mm}",Kn=pd+Ll,Jo=ks+Kn,Qo=":{ss}",ce=null;function jl(t){let e=t*1e3,n=e*60,i=n*60,r=i*24,o=r*30,a=r*365,c=(t==1?Ei(10,0,3,Xi).filter(Cl):Ei(10,-3,0,Xi)).concat([e,e*5,e*10,e*15,e*30,n,n*5,n*10,n*15,n*30,i,i*2,i*3,i*4,i*6,i*8,i*12,r,r*2,r*3,r*4,r*5,r*6,r*7,r*8,r*9,r*10,r*15,o,o*2,o*3,o*4,o*6,a,a*2,a*5,a*10,a*25,a*50,a*100]),f=[[a,zl,ce,ce,ce,ce,ce,ce,1],[r*28,"{MMM}",Zo,ce,ce,ce,ce,ce,1],[r,Pl,Zo,ce,ce,ce,ce,ce,1],[i,"{h}"+Ll,Ki,ce,$i,ce,ce,ce,1],[n,Kn,Ki,ce,$i,ce,ce,ce,1],[e,Qo,Ki+" "+Kn,ce,$i+" "+Kn,ce,Jo,ce,1],[t,Qo+".{fff}",Ki+" "+Kn,ce,$i+" "+Kn,ce,Jo,ce,1]];function b(m){return(y,x,T,w,P,B)=>{let $=[],U=P>=a,S=P>=o&&P<a,Z=m(T),L=me(Z*t,3),J=ns(Z.getFullYear(),U?0:Z.getMonth(),S||U?1:Z.getDate()),G=me(J*t,3);if(S||U){let te=S?P/o:0,I=U?P/a:0,A=L==G?L:me(ns(J.getFullYear()+I,J.getMonth()+te,1)*t,3),Y=new Date(je(A/t)),j=Y.getFullYear(),W=Y.getMonth();for(let N=0;A<=w;N++){let ie=ns(j+I*N,W+te*N,1),H=ie-m(me(ie*t,3));A=me((+ie+H)*t,3),A<=w&&$.push(A)}}else{let te=P>=r?r:P,I=dt(T)-dt(L),A=G+I+nr(L-G,te);$.push(A);let Y=m(A),j=Y.getHours()+Y.getMinutes()/n+Y.getSeconds()/i,W=P/i,N=y.axes[x]._space,ie=B/N;for(;A=me(A+P,t==1?0:3),!(A>w);)if(W>1){let H=dt(me(j+W,6))%24,re=m(A).getHours()-H;re>1&&(re=-1),A-=re*i,j=(j+W)%24;let pe=$[$.length-1];me((A-pe)/P,3)*ie>=.7&&$.push(A)}else $.push(A)}return $}}return[c,f,b]}var[fd,hd,md]=jl(1),[gd,yd,bd]=jl(.001);Ei(2,-53,53,[1]);function Xo(t,e){return t.map(n=>n.map((i,r)=>r==0||r==8||i==null?i:e(r==1||n[8]==0?i:n[1]+i)))}function el(t,e){return(n,i,r,o,a)=>{let p=e.find(T=>a>=T[0])||e[e.length-1],c,f,b,m,y,x;return i.map(T=>{let w=t(T),P=w.getFullYear(),B=w.getMonth(),$=w.getDate(),U=w.getHours(),S=w.getMinutes(),Z=w.getSeconds(),L=P!=c&&p[2]||B!=f&&p[3]||$!=b&&p[4]||U!=m&&p[5]||S!=y&&p[6]||Z!=x&&p[7]||p[1];return c=P,f=B,b=$,m=U,y=S,x=Z,L(w)})}}function _d(t,e){let n=xs(e);return(i,r,o,a,p)=>r.map(c=>n(t(c)))}function ns(t,e,n){return new Date(t,e,n)}function tl(t,e){return e(t)}var vd="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function nl(t,e){return(n,i,r,o)=>o==null?gs:e(t(i))}function wd(t,e){let n=t.series[e];return n.width?n.stroke(t,e):n.points.width?n.points.stroke(t,e):null}function xd(t,e){return t.series[e].fill(t,e)}var kd={show:!0,live:!0,isolate:!1,mount:Bu,markers:{show:!0,width:2,stroke:wd,fill:xd,dash:"solid"},idx:null,idxs:null,values:[]};function $d(t,e){let n=t.cursor.points,i=bt(),r=n.size(t,e);ve(i,xi,r),ve(i,ki,r);let o=r/-2;ve(i,"marginLeft",o),ve(i,"marginTop",o);let a=n.width(t,e,r);return a&&ve(i,"borderWidth",a),i}function Sd(t,e){let n=t.series[e].points;return n._fill||n._stroke}function Ad(t,e){let n=t.series[e].points;return n._stroke||n._fill}function Ed(t,e){return t.series[e].points.size}var is=[0,0];function Td(t,e,n){return is[0]=e,is[1]=n,is}function Yi(t,e,n,i=!0){return r=>{r.button==0&&(!i||r.target==e)&&n(r)}}function rs(t,e,n,i=!0){return r=>{(!i||r.target==e)&&n(r)}}var Md={show:!0,x:!0,y:!0,lock:!1,move:Td,points:{one:!1,show:$d,size:Ed,width:0,stroke:Ad,fill:Sd},bind:{mousedown:Yi,mouseup:Yi,click:Yi,dblclick:Yi,mousemove:rs,mouseleave:rs,mouseenter:rs},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(t,e)=>{e.stopPropagation(),e.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(t,e,n,i,r)=>i-r,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},Vl={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},$s=ze({},Vl,{filter:xl}),Rl=ze({},$s,{size:10}),Ol=ze({},Vl,{show:!1}),Ss='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',Hl="bold "+Ss,Nl=1.5,il={show:!0,scale:"x",stroke:ms,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Hl,side:2,grid:$s,ticks:Rl,border:Ol,font:Ss,lineGap:Nl,rotate:0},Cd="Value",Dd="Time",rl={show:!0,scale:"x",auto:!1,sorted:1,min:he,max:-he,idxs:[]};function zd(t,e,n,i,r){return e.map(o=>o==null?"":vs(o))}function Pd(t,e,n,i,r,o,a){let p=[],c=en.get(r)||0;n=a?n:me(nr(n,r),c);for(let f=n;f<=i;f=me(f+r,c))p.push(Object.is(f,-0)?0:f);return p}function ds(t,e,n,i,r,o,a){let p=[],c=t.scales[t.axes[e].scale].log,f=c==10?Ft:_l,b=dt(f(n));r=Zn(c,b),c==10&&(r=_n[Et(r,_n)]);let m=n,y=r*c;c==10&&(y=_n[Et(y,_n)]);do p.push(m),m=m+r,c==10&&!en.has(m)&&(m=me(m,en.get(r))),m>=y&&(r=m,y=r*c,c==10&&(y=_n[Et(y,_n)]));while(m<=i);return p}function Ld(t,e,n,i,r,o,a){let c=t.scales[t.axes[e].scale].asinh,f=i>c?ds(t,e,Xe(c,n),i,r):[c],b=i>=0&&n<=0?[0]:[];return(n<-c?ds(t,e,Xe(c,-i),-n,r):[c]).reverse().map(y=>-y).concat(b,f)}var Ul=/./,jd=/[12357]/,Vd=/[125]/,sl=/1/,cs=(t,e,n,i)=>t.map((r,o)=>e==4&&r==0||o%i==0&&n.test(r.toExponential()[r<0?1:0])?r:null);function Rd(t,e,n,i,r){let o=t.axes[n],a=o.scale,p=t.scales[a],c=t.valToPos,f=o._space,b=c(10,a),m=c(9,a)-b>=f?Ul:c(7,a)-b>=f?jd:c(5,a)-b>=f?Vd:sl;if(m==sl){let y=Ve(c(1,a)-b);if(y<f)return cs(e.slice().reverse(),p.distr,m,_t(f/y)).reverse()}return cs(e,p.distr,m,1)}function Od(t,e,n,i,r){let o=t.axes[n],a=o.scale,p=o._space,c=t.valToPos,f=Ve(c(1,a)-c(2,a));return f<p?cs(e.slice().reverse(),3,Ul,_t(p/f)).reverse():e}function Hd(t,e,n,i){return i==null?gs:e==null?"":vs(e)}var ol={show:!0,scale:"y",stroke:ms,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Hl,side:3,grid:$s,ticks:Rl,border:Ol,font:Ss,lineGap:Nl,rotate:0};function Nd(t,e){let n=3+(t||1)*2;return me(n*e,3)}function Ud(t,e){let{scale:n,idxs:i}=t.series[0],r=t._data[0],o=t.valToPos(r[i[0]],n,!0),a=t.valToPos(r[i[1]],n,!0),p=Ve(a-o),c=t.series[e],f=p/(c.points.space*ue);return i[1]-i[0]<=f}var ll={scale:null,auto:!0,sorted:0,min:he,max:-he},Bl=(t,e,n,i,r)=>r,al={show:!0,auto:!0,sorted:0,gaps:Bl,alpha:1,facets:[ze({},ll,{scale:"x"}),ze({},ll,{scale:"y"})]},ul={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:Bl,alpha:1,points:{show:Ud,filter:null},values:null,min:he,max:-he,idxs:[],path:null,clip:null};function Bd(t,e,n,i,r){return n/10}var Fl={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Fd=ze({},Fl,{time:!1,ori:1}),dl={};function Wl(t,e){let n=dl[t];return n||(n={key:t,plots:[],sub(i){n.plots.push(i)},unsub(i){n.plots=n.plots.filter(r=>r!=i)},pub(i,r,o,a,p,c,f){for(let b=0;b<n.plots.length;b++)n.plots[b]!=r&&n.plots[b].pub(i,r,o,a,p,c,f)}},t!=null&&(dl[t]=n)),n}var Xn=1,ps=2;function kn(t,e,n){let i=t.mode,r=t.series[e],o=i==2?t._data[e]:t._data,a=t.scales,p=t.bbox,c=o[0],f=i==2?o[1]:o[e],b=i==2?a[r.facets[0].scale]:a[t.series[0].scale],m=i==2?a[r.facets[1].scale]:a[r.scale],y=p.left,x=p.top,T=p.width,w=p.height,P=t.valToPosH,B=t.valToPosV;return b.ori==0?n(r,c,f,b,m,P,B,y,x,T,w,sr,ti,lr,Il,Kl):n(r,c,f,b,m,B,P,x,y,w,T,or,ni,Ts,Gl,Yl)}function As(t,e){let n=0,i=0,r=oe(t.bands,ws);for(let o=0;o<r.length;o++){let a=r[o];a.series[0]==e?n=a.dir:a.series[1]==e&&(a.dir==1?i|=1:i|=2)}return[n,i==1?-1:i==2?1:i==3?2:0]}function Wd(t,e,n,i,r){let o=t.mode,a=t.series[e],p=o==2?a.facets[1].scale:a.scale,c=t.scales[p];return r==-1?c.min:r==1?c.max:c.distr==3?c.dir==1?c.min:c.max:0}function Wt(t,e,n,i,r,o){return kn(t,e,(a,p,c,f,b,m,y,x,T,w,P)=>{let B=a.pxRound,$=f.dir*(f.ori==0?1:-1),U=f.ori==0?ti:ni,S,Z;$==1?(S=n,Z=i):(S=i,Z=n);let L=B(m(p[S],f,w,x)),J=B(y(c[S],b,P,T)),G=B(m(p[Z],f,w,x)),te=B(y(o==1?b.max:b.min,b,P,T)),I=new Path2D(r);return U(I,G,te),U(I,L,te),U(I,L,J),I})}function rr(t,e,n,i,r,o){let a=null;if(t.length>0){a=new Path2D;let p=e==0?lr:Ts,c=n;for(let m=0;m<t.length;m++){let y=t[m];if(y[1]>y[0]){let x=y[0]-c;x>0&&p(a,c,i,x,i+o),c=y[1]}}let f=n+r-c,b=10;f>0&&p(a,c,i-b/2,f,i+o+b)}return a}function qd(t,e,n){let i=t[t.length-1];i&&i[0]==e?i[1]=n:t.push([e,n])}function Es(t,e,n,i,r,o,a){let p=[],c=t.length;for(let f=r==1?n:i;f>=n&&f<=i;f+=r)if(e[f]===null){let m=f,y=f;if(r==1)for(;++f<=i&&e[f]===null;)y=f;else for(;--f>=n&&e[f]===null;)y=f;let x=o(t[m]),T=y==m?x:o(t[y]),w=m-r;x=a<=0&&w>=0&&w<c?o(t[w]):x;let B=y+r;T=a>=0&&B>=0&&B<c?o(t[B]):T,T>=x&&p.push([x,T])}return p}function cl(t){return t==0?wl:t==1?je:e=>bn(e,t)}function ql(t){let e=t==0?sr:or,n=t==0?(r,o,a,p,c,f)=>{r.arcTo(o,a,p,c,f)}:(r,o,a,p,c,f)=>{r.arcTo(a,o,c,p,f)},i=t==0?(r,o,a,p,c)=>{r.rect(o,a,p,c)}:(r,o,a,p,c)=>{r.rect(a,o,c,p)};return(r,o,a,p,c,f=0,b=0)=>{f==0&&b==0?i(r,o,a,p,c):(f=Tt(f,p/2,c/2),b=Tt(b,p/2,c/2),e(r,o+f,a),n(r,o+p,a,o+p,a+c,f),n(r,o+p,a+c,o,a+c,b),n(r,o,a+c,o,a,b),n(r,o,a,o+p,a,f),r.closePath())}}var sr=(t,e,n)=>{t.moveTo(e,n)},or=(t,e,n)=>{t.moveTo(n,e)},ti=(t,e,n)=>{t.lineTo(e,n)},ni=(t,e,n)=>{t.lineTo(n,e)},lr=ql(0),Ts=ql(1),Il=(t,e,n,i,r,o)=>{t.arc(e,n,i,r,o)},Gl=(t,e,n,i,r,o)=>{t.arc(n,e,i,r,o)},Kl=(t,e,n,i,r,o,a)=>{t.bezierCurveTo(e,n,i,r,o,a)},Yl=(t,e,n,i,r,o,a)=>{t.bezierCurveTo(n,e,r,i,a,o)};function Zl(t){return(e,n,i,r,o)=>kn(e,n,(a,p,c,f,b,m,y,x,T,w,P)=>{let{pxRound:B,points:$}=a,U,S;f.ori==0?(U=sr,S=Il):(U=or,S=Gl);let Z=me($.width*ue,3),L=($.size-$.width)/2*ue,J=me(L*2,3),G=new Path2D,te=new Path2D,{left:I,top:A,width:Y,height:j}=e.bbox;lr(te,I-J,A-J,Y+J*2,j+J*2);let W=N=>{if(c[N]!=null){let ie=B(m(p[N],f,w,x)),H=B(y(c[N],b,P,T));U(G,ie+L,H),S(G,ie,H,L,0,Zi*2)}};if(o)o.forEach(W);else for(let N=i;N<=r;N++)W(N);return{stroke:Z>0?G:null,fill:G,clip:te,flags:Xn|ps}})}function Jl(t){return(e,n,i,r,o,a)=>{i!=r&&(o!=i&&a!=i&&t(e,n,i),o!=r&&a!=r&&t(e,n,r),t(e,n,a))}}var Id=Jl(ti),Gd=Jl(ni);function Ql(t){let e=oe(t?.alignGaps,0);return(n,i,r,o)=>kn(n,i,(a,p,c,f,b,m,y,x,T,w,P)=>{[r,o]=er(c,r,o);let B=a.pxRound,$=j=>B(m(j,f,w,x)),U=j=>B(y(j,b,P,T)),S,Z;f.ori==0?(S=ti,Z=Id):(S=ni,Z=Gd);let L=f.dir*(f.ori==0?1:-1),J={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},G=J.stroke,te=!1;if(o-r>=w*4){let j=V=>n.posToVal(V,f.key,!0),W=null,N=null,ie,H,et,we=$(p[L==1?r:o]),re=$(p[r]),pe=$(p[o]),Q=j(L==1?re+1:pe-1);for(let V=L==1?r:o;V>=r&&V<=o;V+=L){let Pe=p[V],xe=(L==1?Pe<Q:Pe>Q)?we:$(Pe),de=c[V];xe==we?de!=null?(H=de,W==null?(S(G,xe,U(H)),ie=W=N=H):H<W?W=H:H>N&&(N=H)):de===null&&(te=!0):(W!=null&&Z(G,we,U(W),U(N),U(ie),U(H)),de!=null?(H=de,S(G,xe,U(H)),W=N=ie=H):(W=N=null,de===null&&(te=!0)),we=xe,Q=j(we+L))}W!=null&&W!=N&&et!=we&&Z(G,we,U(W),U(N),U(ie),U(H))}else for(let j=L==1?r:o;j>=r&&j<=o;j+=L){let W=c[j];W===null?te=!0:W!=null&&S(G,$(p[j]),U(W))}let[A,Y]=As(n,i);if(a.fill!=null||A!=0){let j=J.fill=new Path2D(G),W=a.fillTo(n,i,a.min,a.max,A),N=U(W),ie=$(p[r]),H=$(p[o]);L==-1&&([H,ie]=[ie,H]),S(j,H,N),S(j,ie,N)}if(!a.spanGaps){let j=[];te&&j.push(...Es(p,c,r,o,L,$,e)),J.gaps=j=a.gaps(n,i,r,o,j),J.clip=rr(j,f.ori,x,T,w,P)}return Y!=0&&(J.band=Y==2?[Wt(n,i,r,o,G,-1),Wt(n,i,r,o,G,1)]:Wt(n,i,r,o,G,Y)),J})}function Kd(t){let e=oe(t.align,1),n=oe(t.ascDesc,!1),i=oe(t.alignGaps,0),r=oe(t.extend,!1);return(o,a,p,c)=>kn(o,a,(f,b,m,y,x,T,w,P,B,$,U)=>{[p,c]=er(m,p,c);let S=f.pxRound,{left:Z,width:L}=o.bbox,J=re=>S(T(re,y,$,P)),G=re=>S(w(re,x,U,B)),te=y.ori==0?ti:ni,I={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},A=I.stroke,Y=y.dir*(y.ori==0?1:-1),j=G(m[Y==1?p:c]),W=J(b[Y==1?p:c]),N=W,ie=W;r&&e==-1&&(ie=Z,te(A,ie,j)),te(A,W,j);for(let re=Y==1?p:c;re>=p&&re<=c;re+=Y){let pe=m[re];if(pe==null)continue;let Q=J(b[re]),V=G(pe);e==1?te(A,Q,j):te(A,N,V),te(A,Q,V),j=V,N=Q}let H=N;r&&e==1&&(H=Z+L,te(A,H,j));let[et,we]=As(o,a);if(f.fill!=null||et!=0){let re=I.fill=new Path2D(A),pe=f.fillTo(o,a,f.min,f.max,et),Q=G(pe);te(re,H,Q),te(re,ie,Q)}if(!f.spanGaps){let re=[];re.push(...Es(b,m,p,c,Y,J,i));let pe=f.width*ue/2,Q=n||e==1?pe:-pe,V=n||e==-1?-pe:pe;re.forEach(Pe=>{Pe[0]+=Q,Pe[1]+=V}),I.gaps=re=f.gaps(o,a,p,c,re),I.clip=rr(re,y.ori,P,B,$,U)}return we!=0&&(I.band=we==2?[Wt(o,a,p,c,A,-1),Wt(o,a,p,c,A,1)]:Wt(o,a,p,c,A,we)),I})}function pl(t,e,n,i,r,o,a=he){if(t.length>1){let p=null;for(let c=0,f=1/0;c<t.length;c++)if(e[c]!==void 0){if(p!=null){let b=Ve(t[c]-t[p]);b<f&&(f=b,a=Ve(n(t[c],i,r,o)-n(t[p],i,r,o)))}p=c}}return a}function Yd(t){t=t||Ai;let e=oe(t.size,[.6,he,1]),n=t.align||0,i=t.gap||0,r=t.radius;r=r==null?[0,0]:typeof r=="number"?[r,0]:r;let o=ne(r),a=1-e[0],p=oe(e[1],he),c=oe(e[2],1),f=oe(t.disp,Ai),b=oe(t.each,x=>{}),{fill:m,stroke:y}=f;return(x,T,w,P)=>kn(x,T,(B,$,U,S,Z,L,J,G,te,I,A)=>{let Y=B.pxRound,j=n,W=i*ue,N=p*ue,ie=c*ue,H,et;S.ori==0?[H,et]=o(x,T):[et,H]=o(x,T);let we=S.dir*(S.ori==0?1:-1),re=S.ori==0?lr:Ts,pe=S.ori==0?b:(D,ge,Le,Tn,on,Ct,ln)=>{b(D,ge,Le,on,Tn,ln,Ct)},Q=oe(x.bands,ws).find(D=>D.series[0]==T),V=Q!=null?Q.dir:0,Pe=B.fillTo(x,T,B.min,B.max,V),Ke=Y(J(Pe,Z,A,te)),xe,de,wt,it=I,$e=Y(B.width*ue),Mt=!1,Ot=null,pt=null,It=null,Sn=null;m!=null&&($e==0||y!=null)&&(Mt=!0,Ot=m.values(x,T,w,P),pt=new Map,new Set(Ot).forEach(D=>{D!=null&&pt.set(D,new Path2D)}),$e>0&&(It=y.values(x,T,w,P),Sn=new Map,new Set(It).forEach(D=>{D!=null&&Sn.set(D,new Path2D)})));let{x0:An,size:si}=f;if(An!=null&&si!=null){j=1,$=An.values(x,T,w,P),An.unit==2&&($=$.map(Le=>x.posToVal(G+Le*I,S.key,!0)));let D=si.values(x,T,w,P);si.unit==2?de=D[0]*I:de=L(D[0],S,I,G)-L(0,S,I,G),it=pl($,U,L,S,I,G,it),wt=it-de+W}else it=pl($,U,L,S,I,G,it),wt=it*a+W,de=it-wt;wt<1&&(wt=0),$e>=de/2&&($e=0),wt<5&&(Y=wl);let zi=wt>0,rn=it-wt-(zi?$e:0);de=Y(us(rn,ie,N)),xe=(j==0?de/2:j==we?0:de)-j*we*((j==0?W/2:0)+(zi?$e/2:0));let Ye={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},En=Mt?null:new Path2D,Ht=null;if(Q!=null)Ht=x.data[Q.series[1]];else{let{y0:D,y1:ge}=f;D!=null&&ge!=null&&(U=ge.values(x,T,w,P),Ht=D.values(x,T,w,P))}let sn=H*de,K=et*de;for(let D=we==1?w:P;D>=w&&D<=P;D+=we){let ge=U[D];if(ge==null)continue;if(Ht!=null){let tt=Ht[D]??0;if(ge-tt==0)continue;Ke=J(tt,Z,A,te)}let Le=S.distr!=2||f!=null?$[D]:D,Tn=L(Le,S,I,G),on=J(oe(ge,Pe),Z,A,te),Ct=Y(Tn-xe),ln=Y(Xe(on,Ke)),rt=Y(Tt(on,Ke)),ft=ln-rt;if(ge!=null){let tt=ge<0?K:sn,xt=ge<0?sn:K;Mt?($e>0&&It[D]!=null&&re(Sn.get(It[D]),Ct,rt+dt($e/2),de,Xe(0,ft-$e),tt,xt),Ot[D]!=null&&re(pt.get(Ot[D]),Ct,rt+dt($e/2),de,Xe(0,ft-$e),tt,xt)):re(En,Ct,rt+dt($e/2),de,Xe(0,ft-$e),tt,xt),pe(x,T,D,Ct-$e/2,rt,de+$e,ft)}}return $e>0?Ye.stroke=Mt?Sn:En:Mt||(Ye._fill=B.width==0?B._fill:B._stroke??B._fill,Ye.width=0),Ye.fill=Mt?pt:En,Ye})}function Zd(t,e){let n=oe(e?.alignGaps,0);return(i,r,o,a)=>kn(i,r,(p,c,f,b,m,y,x,T,w,P,B)=>{[o,a]=er(f,o,a);let $=p.pxRound,U=H=>$(y(H,b,P,T)),S=H=>$(x(H,m,B,w)),Z,L,J;b.ori==0?(Z=sr,J=ti,L=Kl):(Z=or,J=ni,L=Yl);let G=b.dir*(b.ori==0?1:-1),te=U(c[G==1?o:a]),I=te,A=[],Y=[];for(let H=G==1?o:a;H>=o&&H<=a;H+=G)if(f[H]!=null){let we=c[H],re=U(we);A.push(I=re),Y.push(S(f[H]))}let j={stroke:t(A,Y,Z,J,L,$),fill:null,clip:null,band:null,gaps:null,flags:Xn},W=j.stroke,[N,ie]=As(i,r);if(p.fill!=null||N!=0){let H=j.fill=new Path2D(W),et=p.fillTo(i,r,p.min,p.max,N),we=S(et);J(H,I,we),J(H,te,we)}if(!p.spanGaps){let H=[];H.push(...Es(c,f,o,a,G,U,n)),j.gaps=H=p.gaps(i,r,o,a,H),j.clip=rr(H,b.ori,T,w,P,B)}return ie!=0&&(j.band=ie==2?[Wt(i,r,o,a,W,-1),Wt(i,r,o,a,W,1)]:Wt(i,r,o,a,W,ie)),j})}function Jd(t){return Zd(Qd,t)}function Qd(t,e,n,i,r,o){let a=t.length;if(a<2)return null;let p=new Path2D;if(n(p,t[0],e[0]),a==2)i(p,t[1],e[1]);else{let c=Array(a),f=Array(a-1),b=Array(a-1),m=Array(a-1);for(let y=0;y<a-1;y++)b[y]=e[y+1]-e[y],m[y]=t[y+1]-t[y],f[y]=b[y]/m[y];c[0]=f[0];for(let y=1;y<a-1;y++)f[y]===0||f[y-1]===0||f[y-1]>0!=f[y]>0?c[y]=0:(c[y]=3*(m[y-1]+m[y])/((2*m[y]+m[y-1])/f[y-1]+(m[y]+2*m[y-1])/f[y]),isFinite(c[y])||(c[y]=0));c[a-1]=f[a-2];for(let y=0;y<a-1;y++)r(p,t[y]+m[y]/3,e[y]+c[y]*m[y]/3,t[y+1]-m[y]/3,e[y+1]-c[y+1]*m[y]/3,t[y+1],e[y+1])}return p}var fs=new Set;function fl(){for(let t of fs)t.syncRect(!0)}ei&&(wn(zu,Yn,fl),wn(Pu,Yn,fl,!0),wn(Ji,Yn,()=>{Re.pxRatio=ue}));var Xd=Ql(),ec=Zl();function hl(t,e,n,i){return(i?[t[0],t[1]].concat(t.slice(2)):[t[0]].concat(t.slice(1))).map((o,a)=>hs(o,a,e,n))}function tc(t,e){return t.map((n,i)=>i==0?{}:ze({},e,n))}function hs(t,e,n,i){return ze({},e==0?n:i,t)}function Xl(t,e,n){return e==null?Jn:[e,n]}var nc=Xl;function ic(t,e,n){return e==null?Jn:Qi(e,n,_s,!0)}function ea(t,e,n,i){return e==null?Jn:tr(e,n,t.scales[i].log,!1)}var rc=ea;function ta(t,e,n,i){return e==null?Jn:bs(e,n,t.scales[i].log,!1)}var sc=ta;function oc(t,e,n,i,r){let o=Xe(Io(t),Io(e)),a=e-t,p=Et(r/i*a,n);do{let c=n[p],f=i*c/a;if(f>=r&&o+(c<5?en.get(c):0)<=17)return[c,f]}while(++p<n.length);return[0,0]}function ml(t){let e,n;return t=t.replace(/(\d+)px/,(i,r)=>(e=je((n=+r)*ue))+"px"),[t,e,n]}function lc(t){t.show&&[t.font,t.labelFont].forEach(e=>{let n=me(e[2]*ue,1);e[0]=e[0].replace(/[0-9.]+px/,n+"px"),e[1]=n})}function Re(t,e,n){let i={mode:oe(t.mode,1)},r=i.mode;function o(s,l,u,d){let h=l.valToPct(s);return d+u*(l.dir==-1?1-h:h)}function a(s,l,u,d){let h=l.valToPct(s);return d+u*(l.dir==-1?h:1-h)}function p(s,l,u,d){return l.ori==0?o(s,l,u,d):a(s,l,u,d)}i.valToPosH=o,i.valToPosV=a;let c=!1;i.status=0;let f=i.root=bt(hu);if(t.id!=null&&(f.id=t.id),ut(f,t.class),t.title){let s=bt(yu,f);s.textContent=t.title}let b=At("canvas"),m=i.ctx=b.getContext("2d"),y=bt(bu,f);wn("click",y,s=>{s.target===T&&(ye!=Hn||ke!=Nn)&&qe.click(i,s)},!0);let x=i.under=bt(_u,y);y.appendChild(b);let T=i.over=bt(vu,y);t=Qn(t);let w=+oe(t.pxAlign,1),P=cl(w);(t.plugins||[]).forEach(s=>{s.opts&&(t=s.opts(i,t)||t)});let B=t.ms||.001,$=i.series=r==1?hl(t.series||[],rl,ul,!1):tc(t.series||[null],al),U=i.axes=hl(t.axes||[],il,ol,!0),S=i.scales={},Z=i.bands=t.bands||[];Z.forEach(s=>{s.fill=ne(s.fill||null),s.dir=oe(s.dir,-1)});let L=r==2?$[1].facets[0].scale:$[0].scale,J={axes:ja,series:Ca},G=(t.drawOrder||["axes","series"]).map(s=>J[s]);function te(s){let l=s.distr==3?u=>Ft(u>0?u:s.clamp(i,u,s.min,s.max,s.key)):s.distr==4?u=>ts(u,s.asinh):s.distr==100?u=>s.fwd(u):u=>u;return u=>{let d=l(u),{_min:h,_max:g}=s,_=g-h;return(d-h)/_}}function I(s){let l=S[s];if(l==null){let u=(t.scales||Ai)[s]||Ai;if(u.from!=null){I(u.from);let d=ze({},S[u.from],u,{key:s});d.valToPct=te(d),S[s]=d}else{l=S[s]=ze({},s==L?Fl:Fd,u),l.key=s;let d=l.time,h=l.range,g=Xt(h);if((s!=L||r==2&&!d)&&(g&&(h[0]==null||h[1]==null)&&(h={min:h[0]==null?Fo:{mode:1,hard:h[0],soft:h[0]},max:h[1]==null?Fo:{mode:1,hard:h[1],soft:h[1]}},g=!1),!g&&ir(h))){let _=h;h=(v,k,M)=>k==null?Jn:Qi(k,M,_)}l.range=ne(h||(d?nc:s==L?l.distr==3?rc:l.distr==4?sc:Xl:l.distr==3?ea:l.distr==4?ta:ic)),l.auto=ne(g?!1:l.auto),l.clamp=ne(l.clamp||Bd),l._min=l._max=null,l.valToPct=te(l)}}}I("x"),I("y"),r==1&&$.forEach(s=>{I(s.scale)}),U.forEach(s=>{I(s.scale)});for(let s in t.scales)I(s);let A=S[L],Y=A.distr,j,W;A.ori==0?(ut(f,mu),j=o,W=a):(ut(f,gu),j=a,W=o);let N={};for(let s in S){let l=S[s];(l.min!=null||l.max!=null)&&(N[s]={min:l.min,max:l.max},l.min=l.max=null)}let ie=t.tzDate||(s=>new Date(je(s/B))),H=t.fmtDate||xs,et=B==1?md(ie):bd(ie),we=el(ie,Xo(B==1?hd:yd,H)),re=nl(ie,tl(vd,H)),pe=[],Q=i.legend=ze({},kd,t.legend),V=i.cursor=ze({},Md,{drag:{y:r==2}},t.cursor),Pe=Q.show,Ke=V.show,xe=Q.markers;Q.idxs=pe,xe.width=ne(xe.width),xe.dash=ne(xe.dash),xe.stroke=ne(xe.stroke),xe.fill=ne(xe.fill);let de,wt,it,$e=[],Mt=[],Ot,pt=!1,It={};if(Q.live){let s=$[1]?$[1].values:null;pt=s!=null,Ot=pt?s(i,1,0):{_:0};for(let l in Ot)It[l]=gs}if(Pe)if(de=At("table",Au,f),it=At("tbody",null,de),Q.mount(i,de),pt){wt=At("thead",null,de,it);let s=At("tr",null,wt);At("th",null,s);for(var Sn in Ot)At("th",Co,s).textContent=Sn}else ut(de,Tu),Q.live&&ut(de,Eu);let An={show:!0},si={show:!1};function zi(s,l){if(l==0&&(pt||!Q.live||r==2))return Jn;let u=[],d=At("tr",Mu,it,it.childNodes[l]);ut(d,s.class),s.show||ut(d,vn);let h=At("th",null,d);if(xe.show){let v=bt(Cu,h);if(l>0){let k=xe.width(i,l);k&&(v.style.border=k+"px "+xe.dash(i,l)+" "+xe.stroke(i,l)),v.style.background=xe.fill(i,l)}}let g=bt(Co,h);s.label instanceof HTMLElement?g.appendChild(s.label):g.textContent=s.label,l>0&&(xe.show||(g.style.color=s.width>0?xe.stroke(i,l):xe.fill(i,l)),Ye("click",h,v=>{if(V._lock)return;un(v);let k=$.indexOf(s);if((v.ctrlKey||v.metaKey)!=Q.isolate){let M=$.some((C,z)=>z>0&&z!=k&&C.show);$.forEach((C,z)=>{z>0&&zt(z,M?z==k?An:si:An,!0,De.setSeries)})}else zt(k,{show:!s.show},!0,De.setSeries)},!1),Cn&&Ye(Lo,h,v=>{V._lock||(un(v),zt($.indexOf(s),Bn,!0,De.setSeries))},!1));for(var _ in Ot){let v=At("td",Du,d);v.textContent="--",u.push(v)}return[d,u]}let rn=new Map;function Ye(s,l,u,d=!0){let h=rn.get(l)||{},g=V.bind[s](i,l,u,d);g&&(wn(s,l,h[s]=g),rn.set(l,h))}function En(s,l,u){let d=rn.get(l)||{};for(let h in d)(s==null||h==s)&&(as(h,l,d[h]),delete d[h]);s==null&&rn.delete(l)}let Ht=0,sn=0,K=0,D=0,ge=0,Le=0,Tn=ge,on=Le,Ct=K,ln=D,rt=0,ft=0,tt=0,xt=0;i.bbox={};let gr=!1,Pi=!1,Mn=!1,an=!1,Li=!1,ht=!1;function yr(s,l,u){(u||s!=i.width||l!=i.height)&&Ps(s,l),jn(!1),Mn=!0,Pi=!0,Vn()}function Ps(s,l){i.width=Ht=K=s,i.height=sn=D=l,ge=Le=0,ka(),$a();let u=i.bbox;rt=u.left=bn(ge*ue,.5),ft=u.top=bn(Le*ue,.5),tt=u.width=bn(K*ue,.5),xt=u.height=bn(D*ue,.5)}let va=3;function wa(){let s=!1,l=0;for(;!s;){l++;let u=Pa(l),d=La(l);s=l==va||u&&d,s||(Ps(i.width,i.height),Pi=!0)}}function xa({width:s,height:l}){yr(s,l)}i.setSize=xa;function ka(){let s=!1,l=!1,u=!1,d=!1;U.forEach((h,g)=>{if(h.show&&h._show){let{side:_,_size:v}=h,k=_%2,M=h.label!=null?h.labelSize:0,C=v+M;C>0&&(k?(K-=C,_==3?(ge+=C,d=!0):u=!0):(D-=C,_==0?(Le+=C,s=!0):l=!0))}}),dn[0]=s,dn[1]=u,dn[2]=l,dn[3]=d,K-=Gt[1]+Gt[3],ge+=Gt[3],D-=Gt[2]+Gt[0],Le+=Gt[0]}function $a(){let s=ge+K,l=Le+D,u=ge,d=Le;function h(g,_){switch(g){case 1:return s+=_,s-_;case 2:return l+=_,l-_;case 3:return u-=_,u+_;case 0:return d-=_,d+_}}U.forEach((g,_)=>{if(g.show&&g._show){let v=g.side;g._pos=h(v,g._size),g.label!=null&&(g._lpos=h(v,g.labelSize))}})}if(V.dataIdx==null){let s=V.hover,l=s.skip=new Set(s.skip??[]);l.add(void 0);let u=s.prox=ne(s.prox),d=s.bias??=0;V.dataIdx=(h,g,_,v)=>{if(g==0)return _;let k=_,M=u(h,g,_,v)??he,C=M>=0&&M<he,z=A.ori==0?K:D,q=V.left,le=e[0],se=e[g];if(l.has(se[_])){k=null;let ee=null,F=null,R;if(d==0||d==-1)for(R=_;ee==null&&R-- >0;)l.has(se[R])||(ee=R);if(d==0||d==1)for(R=_;F==null&&R++<se.length;)l.has(se[R])||(F=R);if(ee!=null||F!=null)if(C){let _e=ee==null?-1/0:j(le[ee],A,z,0),Ae=F==null?1/0:j(le[F],A,z,0),Fe=q-_e,fe=Ae-q;Fe<=fe?Fe<=M&&(k=ee):fe<=M&&(k=F)}else k=F==null?ee:ee==null?F:_-ee<=F-_?ee:F}else C&&Ve(q-j(le[_],A,z,0))>M&&(k=null);return k}}let un=s=>{V.event=s};V.idxs=pe,V._lock=!1;let Ie=V.points;Ie.show=ne(Ie.show),Ie.size=ne(Ie.size),Ie.stroke=ne(Ie.stroke),Ie.width=ne(Ie.width),Ie.fill=ne(Ie.fill);let Dt=i.focus=ze({},t.focus||{alpha:.3},V.focus),Cn=Dt.prox>=0,Dn=Cn&&Ie.one,mt=[],zn=[],Pn=[];function Ls(s,l){let u=Ie.show(i,l);if(u instanceof HTMLElement)return ut(u,Su),ut(u,s.class),Rt(u,-10,-10,K,D),T.insertBefore(u,mt[l]),u}function js(s,l){if(r==1||l>0){let u=r==1&&S[s.scale].time,d=s.value;s.value=u?Yo(d)?nl(ie,tl(d,H)):d||re:d||Hd,s.label=s.label||(u?Dd:Cd)}if(Dn||l>0){s.width=s.width==null?1:s.width,s.paths=s.paths||Xd||Fu,s.fillTo=ne(s.fillTo||Wd),s.pxAlign=+oe(s.pxAlign,w),s.pxRound=cl(s.pxAlign),s.stroke=ne(s.stroke||null),s.fill=ne(s.fill||null),s._stroke=s._fill=s._paths=s._focus=null;let u=Nd(Xe(1,s.width),1),d=s.points=ze({},{size:u,width:Xe(1,u*.2),stroke:s.stroke,space:u*2,paths:ec,_stroke:null,_fill:null},s.points);d.show=ne(d.show),d.filter=ne(d.filter),d.fill=ne(d.fill),d.stroke=ne(d.stroke),d.paths=ne(d.paths),d.pxAlign=s.pxAlign}if(Pe){let u=zi(s,l);$e.splice(l,0,u[0]),Mt.splice(l,0,u[1]),Q.values.push(null)}if(Ke){pe.splice(l,0,null);let u=null;Dn?l==0&&(u=Ls(s,l)):l>0&&(u=Ls(s,l)),mt.splice(l,0,u),zn.splice(l,0,0),Pn.splice(l,0,0)}Be("addSeries",l)}function Sa(s,l){l=l??$.length,s=r==1?hs(s,l,rl,ul):hs(s,l,{},al),$.splice(l,0,s),js($[l],l)}i.addSeries=Sa;function Aa(s){if($.splice(s,1),Pe){Q.values.splice(s,1),Mt.splice(s,1);let l=$e.splice(s,1)[0];En(null,l.firstChild),l.remove()}Ke&&(pe.splice(s,1),mt.splice(s,1)[0].remove(),zn.splice(s,1),Pn.splice(s,1)),Be("delSeries",s)}i.delSeries=Aa;let dn=[!1,!1,!1,!1];function Ea(s,l){if(s._show=s.show,s.show){let u=s.side%2,d=S[s.scale];d==null&&(s.scale=u?$[1].scale:L,d=S[s.scale]);let h=d.time;s.size=ne(s.size),s.space=ne(s.space),s.rotate=ne(s.rotate),Xt(s.incrs)&&s.incrs.forEach(_=>{!en.has(_)&&en.set(_,$l(_))}),s.incrs=ne(s.incrs||(d.distr==2?cd:h?B==1?fd:gd:_n)),s.splits=ne(s.splits||(h&&d.distr==1?et:d.distr==3?ds:d.distr==4?Ld:Pd)),s.stroke=ne(s.stroke),s.grid.stroke=ne(s.grid.stroke),s.ticks.stroke=ne(s.ticks.stroke),s.border.stroke=ne(s.border.stroke);let g=s.values;s.values=Xt(g)&&!Xt(g[0])?ne(g):h?Xt(g)?el(ie,Xo(g,H)):Yo(g)?_d(ie,g):g||we:g||zd,s.filter=ne(s.filter||(d.distr>=3&&d.log==10?Rd:d.distr==3&&d.log==2?Od:xl)),s.font=ml(s.font),s.labelFont=ml(s.labelFont),s._size=s.size(i,null,l,0),s._space=s._rotate=s._incrs=s._found=s._splits=s._values=null,s._size>0&&(dn[l]=!0,s._el=bt(wu,y))}}function oi(s,l,u,d){let[h,g,_,v]=u,k=l%2,M=0;return k==0&&(v||g)&&(M=l==0&&!h||l==2&&!_?je(il.size/3):0),k==1&&(h||_)&&(M=l==1&&!g||l==3&&!v?je(ol.size/2):0),M}let Vs=i.padding=(t.padding||[oi,oi,oi,oi]).map(s=>ne(oe(s,oi))),Gt=i._padding=Vs.map((s,l)=>s(i,l,dn,0)),We,Oe=null,He=null,ji=r==1?$[0].idxs:null,kt=null,li=!1;function Rs(s,l){if(e=s??[],i.data=i._data=e,r==2){We=0;for(let u=1;u<$.length;u++)We+=e[u][0].length}else{e.length==0&&(i.data=i._data=e=[[]]),kt=e[0],We=kt.length;let u=e;if(Y==2){u=e.slice();let d=u[0]=Array(We);for(let h=0;h<We;h++)d[h]=h}i._data=e=u}if(jn(!0),Be("setData"),Y==2&&(Mn=!0),l!==!1){let u=A;u.auto(i,li)?br():Yt(L,u.min,u.max),an=an||V.left>=0,ht=!0,Vn()}}i.setData=Rs;function br(){li=!0;let s,l;r==1&&(We>0?(Oe=ji[0]=0,He=ji[1]=We-1,s=e[0][Oe],l=e[0][He],Y==2?(s=Oe,l=He):s==l&&(Y==3?[s,l]=tr(s,s,A.log,!1):Y==4?[s,l]=bs(s,s,A.log,!1):A.time?l=s+je(86400/B):[s,l]=Qi(s,l,_s,!0))):(Oe=ji[0]=s=null,He=ji[1]=l=null)),Yt(L,s,l)}let Vi,Ln,_r,vr,wr,xr,kr,$r,Sr,nt;function Os(s,l,u,d,h,g){s??=zo,u??=ws,d??="butt",h??=zo,g??="round",s!=Vi&&(m.strokeStyle=Vi=s),h!=Ln&&(m.fillStyle=Ln=h),l!=_r&&(m.lineWidth=_r=l),g!=wr&&(m.lineJoin=wr=g),d!=xr&&(m.lineCap=xr=d),u!=vr&&m.setLineDash(vr=u)}function Hs(s,l,u,d){l!=Ln&&(m.fillStyle=Ln=l),s!=kr&&(m.font=kr=s),u!=$r&&(m.textAlign=$r=u),d!=Sr&&(m.textBaseline=Sr=d)}function Ar(s,l,u,d,h=0){if(d.length>0&&s.auto(i,li)&&(l==null||l.min==null)){let g=oe(Oe,0),_=oe(He,d.length-1),v=u.min==null?Ru(d,g,_,h,s.distr==3):[u.min,u.max];s.min=Tt(s.min,u.min=v[0]),s.max=Xe(s.max,u.max=v[1])}}let Ns={min:null,max:null};function Ta(){for(let d in S){let h=S[d];N[d]==null&&(h.min==null||N[L]!=null&&h.auto(i,li))&&(N[d]=Ns)}for(let d in S){let h=S[d];N[d]==null&&h.from!=null&&N[h.from]!=null&&(N[d]=Ns)}N[L]!=null&&jn(!0);let s={};for(let d in N){let h=N[d];if(h!=null){let g=s[d]=Qn(S[d],Iu);if(h.min!=null)ze(g,h);else if(d!=L||r==2)if(We==0&&g.from==null){let _=g.range(i,null,null,d);g.min=_[0],g.max=_[1]}else g.min=he,g.max=-he}}if(We>0){$.forEach((d,h)=>{if(r==1){let g=d.scale,_=N[g];if(_==null)return;let v=s[g];if(h==0){let k=v.range(i,v.min,v.max,g);v.min=k[0],v.max=k[1],Oe=Et(v.min,e[0]),He=Et(v.max,e[0]),He-Oe>1&&(e[0][Oe]<v.min&&Oe++,e[0][He]>v.max&&He--),d.min=kt[Oe],d.max=kt[He]}else d.show&&d.auto&&Ar(v,_,d,e[h],d.sorted);d.idxs[0]=Oe,d.idxs[1]=He}else if(h>0&&d.show&&d.auto){let[g,_]=d.facets,v=g.scale,k=_.scale,[M,C]=e[h],z=s[v],q=s[k];z!=null&&Ar(z,N[v],g,M,g.sorted),q!=null&&Ar(q,N[k],_,C,_.sorted),d.min=_.min,d.max=_.max}});for(let d in s){let h=s[d],g=N[d];if(h.from==null&&(g==null||g.min==null)){let _=h.range(i,h.min==he?null:h.min,h.max==-he?null:h.max,d);h.min=_[0],h.max=_[1]}}}for(let d in s){let h=s[d];if(h.from!=null){let g=s[h.from];if(g.min==null)h.min=h.max=null;else{let _=h.range(i,g.min,g.max,d);h.min=_[0],h.max=_[1]}}}let l={},u=!1;for(let d in s){let h=s[d],g=S[d];if(g.min!=h.min||g.max!=h.max){g.min=h.min,g.max=h.max;let _=g.distr;g._min=_==3?Ft(g.min):_==4?ts(g.min,g.asinh):_==100?g.fwd(g.min):g.min,g._max=_==3?Ft(g.max):_==4?ts(g.max,g.asinh):_==100?g.fwd(g.max):g.max,l[d]=u=!0}}if(u){$.forEach((d,h)=>{r==2?h>0&&l.y&&(d._paths=null):l[d.scale]&&(d._paths=null)});for(let d in l)Mn=!0,Be("setScale",d);Ke&&V.left>=0&&(an=ht=!0)}for(let d in N)N[d]=null}function Ma(s){let l=us(Oe-1,0,We-1),u=us(He+1,0,We-1);for(;s[l]==null&&l>0;)l--;for(;s[u]==null&&u<We-1;)u++;return[l,u]}function Ca(){if(We>0){let s=$.some(l=>l._focus)&&nt!=Dt.alpha;s&&(m.globalAlpha=nt=Dt.alpha),$.forEach((l,u)=>{if(u>0&&l.show&&(Us(u,!1),Us(u,!0),l._paths==null)){let d=nt;nt!=l.alpha&&(m.globalAlpha=nt=l.alpha);let h=r==2?[0,e[u][0].length-1]:Ma(e[u]);l._paths=l.paths(i,u,h[0],h[1]),nt!=d&&(m.globalAlpha=nt=d)}}),$.forEach((l,u)=>{if(u>0&&l.show){let d=nt;nt!=l.alpha&&(m.globalAlpha=nt=l.alpha),l._paths!=null&&Bs(u,!1);{let h=l._paths!=null?l._paths.gaps:null,g=l.points.show(i,u,Oe,He,h),_=l.points.filter(i,u,g,h);(g||_)&&(l.points._paths=l.points.paths(i,u,Oe,He,_),Bs(u,!0))}nt!=d&&(m.globalAlpha=nt=d),Be("drawSeries",u)}}),s&&(m.globalAlpha=nt=1)}}function Us(s,l){let u=l?$[s].points:$[s];u._stroke=u.stroke(i,s),u._fill=u.fill(i,s)}function Bs(s,l){let u=l?$[s].points:$[s],{stroke:d,fill:h,clip:g,flags:_,_stroke:v=u._stroke,_fill:k=u._fill,_width:M=u.width}=u._paths;M=me(M*ue,3);let C=null,z=M%2/2;l&&k==null&&(k=M>0?"#fff":v);let q=u.pxAlign==1&&z>0;if(q&&m.translate(z,z),!l){let le=rt-M/2,se=ft-M/2,ee=tt+M,F=xt+M;C=new Path2D,C.rect(le,se,ee,F)}l?Er(v,M,u.dash,u.cap,k,d,h,_,g):Da(s,v,M,u.dash,u.cap,k,d,h,_,C,g),q&&m.translate(-z,-z)}function Da(s,l,u,d,h,g,_,v,k,M,C){let z=!1;k!=0&&Z.forEach((q,le)=>{if(q.series[0]==s){let se=$[q.series[1]],ee=e[q.series[1]],F=(se._paths||Ai).band;Xt(F)&&(F=q.dir==1?F[0]:F[1]);let R,_e=null;se.show&&F&&Hu(ee,Oe,He)?(_e=q.fill(i,le)||g,R=se._paths.clip):F=null,Er(l,u,d,h,_e,_,v,k,M,C,R,F),z=!0}}),z||Er(l,u,d,h,g,_,v,k,M,C)}let Fs=Xn|ps;function Er(s,l,u,d,h,g,_,v,k,M,C,z){Os(s,l,u,d,h),(k||M||z)&&(m.save(),k&&m.clip(k),M&&m.clip(M)),z?(v&Fs)==Fs?(m.clip(z),C&&m.clip(C),Oi(h,_),Ri(s,g,l)):v&ps?(Oi(h,_),m.clip(z),Ri(s,g,l)):v&Xn&&(m.save(),m.clip(z),C&&m.clip(C),Oi(h,_),m.restore(),Ri(s,g,l)):(Oi(h,_),Ri(s,g,l)),(k||M||z)&&m.restore()}function Ri(s,l,u){u>0&&(l instanceof Map?l.forEach((d,h)=>{m.strokeStyle=Vi=h,m.stroke(d)}):l!=null&&s&&m.stroke(l))}function Oi(s,l){l instanceof Map?l.forEach((u,d)=>{m.fillStyle=Ln=d,m.fill(u)}):l!=null&&s&&m.fill(l)}function za(s,l,u,d){let h=U[s],g;if(d<=0)g=[0,0];else{let _=h._space=h.space(i,s,l,u,d),v=h._incrs=h.incrs(i,s,l,u,d,_);g=oc(l,u,v,d,_)}return h._found=g}function Tr(s,l,u,d,h,g,_,v,k,M){let C=_%2/2;w==1&&m.translate(C,C),Os(v,_,k,M,v),m.beginPath();let z,q,le,se,ee=h+(d==0||d==3?-g:g);u==0?(q=h,se=ee):(z=h,le=ee);for(let F=0;F<s.length;F++)l[F]!=null&&(u==0?z=le=s[F]:q=se=s[F],m.moveTo(z,q),m.lineTo(le,se));m.stroke(),w==1&&m.translate(-C,-C)}function Pa(s){let l=!0;return U.forEach((u,d)=>{if(!u.show)return;let h=S[u.scale];if(h.min==null){u._show&&(l=!1,u._show=!1,jn(!1));return}else u._show||(l=!1,u._show=!0,jn(!1));let g=u.side,_=g%2,{min:v,max:k}=h,[M,C]=za(d,v,k,_==0?K:D);if(C==0)return;let z=h.distr==2,q=u._splits=u.splits(i,d,v,k,M,C,z),le=h.distr==2?q.map(R=>kt[R]):q,se=h.distr==2?kt[q[1]]-kt[q[0]]:M,ee=u._values=u.values(i,u.filter(i,le,d,C,se),d,C,se);u._rotate=g==2?u.rotate(i,ee,d,C):0;let F=u._size;u._size=_t(u.size(i,ee,d,s)),F!=null&&u._size!=F&&(l=!1)}),l}function La(s){let l=!0;return Vs.forEach((u,d)=>{let h=u(i,d,dn,s);h!=Gt[d]&&(l=!1),Gt[d]=h}),l}function ja(){for(let s=0;s<U.length;s++){let l=U[s];if(!l.show||!l._show)continue;let u=l.side,d=u%2,h,g,_=l.stroke(i,s),v=u==0||u==3?-1:1,[k,M]=l._found;if(l.label!=null){let Je=l.labelGap*v,lt=je((l._lpos+Je)*ue);Hs(l.labelFont[0],_,"center",u==2?"top":Do),m.save(),d==1?(h=g=0,m.translate(lt,je(ft+xt/2)),m.rotate((u==3?-Zi:Zi)/2)):(h=je(rt+tt/2),g=lt);let fn=vl(l.label)?l.label(i,s,k,M):l.label;m.fillText(fn,h,g),m.restore()}if(M==0)continue;let C=S[l.scale],z=d==0?tt:xt,q=d==0?rt:ft,le=l._splits,se=C.distr==2?le.map(Je=>kt[Je]):le,ee=C.distr==2?kt[le[1]]-kt[le[0]]:k,F=l.ticks,R=l.border,_e=F.show?F.size:0,Ae=je(_e*ue),Fe=je((l.alignTo==2?l._size-_e-l.gap:l.gap)*ue),fe=l._rotate*-Zi/180,Ee=P(l._pos*ue),st=(Ae+Fe)*v,Ze=Ee+st;g=d==0?Ze:0,h=d==1?Ze:0;let gt=l.font[0],$t=l.align==1?Gn:l.align==2?Qr:fe>0?Gn:fe<0?Qr:d==0?"center":u==3?Qr:Gn,Lt=fe||d==1?"middle":u==2?"top":Do;Hs(gt,_,$t,Lt);let ot=l.font[1]*l.lineGap,yt=le.map(Je=>P(p(Je,C,z,q))),St=l._values;for(let Je=0;Je<St.length;Je++){let lt=St[Je];if(lt!=null){d==0?h=yt[Je]:g=yt[Je],lt=""+lt;let fn=lt.indexOf(`
`)==-1?[lt]:lt.split(/\n/gm);for(let Qe=0;Qe<fn.length;Qe++){let ao=fn[Qe];fe?(m.save(),m.translate(h,g+Qe*ot),m.rotate(fe),m.fillText(ao,0,0),m.restore()):m.fillText(ao,h,g+Qe*ot)}}}F.show&&Tr(yt,F.filter(i,se,s,M,ee),d,u,Ee,Ae,me(F.width*ue,3),F.stroke(i,s),F.dash,F.cap);let jt=l.grid;jt.show&&Tr(yt,jt.filter(i,se,s,M,ee),d,d==0?2:1,d==0?ft:rt,d==0?xt:tt,me(jt.width*ue,3),jt.stroke(i,s),jt.dash,jt.cap),R.show&&Tr([Ee],[1],d==0?1:0,d==0?1:2,d==1?ft:rt,d==1?xt:tt,me(R.width*ue,3),R.stroke(i,s),R.dash,R.cap)}Be("drawAxes")}function jn(s){$.forEach((l,u)=>{u>0&&(l._paths=null,s&&(r==1?(l.min=null,l.max=null):l.facets.forEach(d=>{d.min=null,d.max=null})))})}let Hi=!1,Mr=!1,ai=[];function Va(){Mr=!1;for(let s=0;s<ai.length;s++)Be(...ai[s]);ai.length=0}function Vn(){Hi||(Xu(Ws),Hi=!0)}function Ra(s,l=!1){Hi=!0,Mr=l,s(i),Ws(),l&&ai.length>0&&queueMicrotask(Va)}i.batch=Ra;function Ws(){if(gr&&(Ta(),gr=!1),Mn&&(wa(),Mn=!1),Pi){if(ve(x,Gn,ge),ve(x,"top",Le),ve(x,xi,K),ve(x,ki,D),ve(T,Gn,ge),ve(T,"top",Le),ve(T,xi,K),ve(T,ki,D),ve(y,xi,Ht),ve(y,ki,sn),b.width=je(Ht*ue),b.height=je(sn*ue),U.forEach(({_el:s,_show:l,_size:u,_pos:d,side:h})=>{if(s!=null)if(l){let g=h===3||h===0?u:0,_=h%2==1;ve(s,_?"left":"top",d-g),ve(s,_?"width":"height",u),ve(s,_?"top":"left",_?Le:ge),ve(s,_?"height":"width",_?D:K),ls(s,vn)}else ut(s,vn)}),Vi=Ln=_r=wr=xr=kr=$r=Sr=vr=null,nt=1,ci(!0),ge!=Tn||Le!=on||K!=Ct||D!=ln){jn(!1);let s=K/Ct,l=D/ln;if(Ke&&!an&&V.left>=0){V.left*=s,V.top*=l,Rn&&Rt(Rn,je(V.left),0,K,D),On&&Rt(On,0,je(V.top),K,D);for(let u=0;u<mt.length;u++){let d=mt[u];d!=null&&(zn[u]*=s,Pn[u]*=l,Rt(d,_t(zn[u]),_t(Pn[u]),K,D))}}if(be.show&&!Li&&be.left>=0&&be.width>0){be.left*=s,be.width*=s,be.top*=l,be.height*=l;for(let u in jr)ve(Un,u,be[u])}Tn=ge,on=Le,Ct=K,ln=D}Be("setSize"),Pi=!1}Ht>0&&sn>0&&(m.clearRect(0,0,b.width,b.height),Be("drawClear"),G.forEach(s=>s()),Be("draw")),be.show&&Li&&(Ni(be),Li=!1),Ke&&an&&(pn(null,!0,!1),an=!1),Q.show&&Q.live&&ht&&(Pr(),ht=!1),c||(c=!0,i.status=1,Be("ready")),li=!1,Hi=!1}i.redraw=(s,l)=>{Mn=l||!1,s!==!1?Yt(L,A.min,A.max):Vn()};function Cr(s,l){let u=S[s];if(u.from==null){if(We==0){let d=u.range(i,l.min,l.max,s);l.min=d[0],l.max=d[1]}if(l.min>l.max){let d=l.min;l.min=l.max,l.max=d}if(We>1&&l.min!=null&&l.max!=null&&l.max-l.min<1e-16)return;s==L&&u.distr==2&&We>0&&(l.min=Et(l.min,e[0]),l.max=Et(l.max,e[0]),l.min==l.max&&l.max++),N[s]=l,gr=!0,Vn()}}i.setScale=Cr;let Dr,zr,Rn,On,qs,Is,Hn,Nn,Gs,Ks,ye,ke,Kt=!1,qe=V.drag,Ne=qe.x,Ue=qe.y;Ke&&(V.x&&(Dr=bt(ku,T)),V.y&&(zr=bt($u,T)),A.ori==0?(Rn=Dr,On=zr):(Rn=zr,On=Dr),ye=V.left,ke=V.top);let be=i.select=ze({show:!0,over:!0,left:0,width:0,top:0,height:0},t.select),Un=be.show?bt(xu,be.over?T:x):null;function Ni(s,l){if(be.show){for(let u in s)be[u]=s[u],u in jr&&ve(Un,u,s[u]);l!==!1&&Be("setSelect")}}i.setSelect=Ni;function Oa(s){if($[s].show)Pe&&ls($e[s],vn);else if(Pe&&ut($e[s],vn),Ke){let u=Dn?mt[0]:mt[s];u!=null&&Rt(u,-10,-10,K,D)}}function Yt(s,l,u){Cr(s,{min:l,max:u})}function zt(s,l,u,d){l.focus!=null&&Fa(s),l.show!=null&&$.forEach((h,g)=>{g>0&&(s==g||s==null)&&(h.show=l.show,Oa(g),r==2?(Yt(h.facets[0].scale,null,null),Yt(h.facets[1].scale,null,null)):Yt(h.scale,null,null),Vn())}),u!==!1&&Be("setSeries",s,l),d&&pi("setSeries",i,s,l)}i.setSeries=zt;function Ha(s,l){ze(Z[s],l)}function Na(s,l){s.fill=ne(s.fill||null),s.dir=oe(s.dir,-1),l=l??Z.length,Z.splice(l,0,s)}function Ua(s){s==null?Z.length=0:Z.splice(s,1)}i.addBand=Na,i.setBand=Ha,i.delBand=Ua;function Ba(s,l){$[s].alpha=l,Ke&&mt[s]!=null&&(mt[s].style.opacity=l),Pe&&$e[s]&&($e[s].style.opacity=l)}let Nt,Zt,cn,Bn={focus:!0};function Fa(s){if(s!=cn){let l=s==null,u=Dt.alpha!=1;$.forEach((d,h)=>{if(r==1||h>0){let g=l||h==0||h==s;d._focus=l?null:g,u&&Ba(h,g?1:Dt.alpha)}}),cn=s,u&&Vn()}}Pe&&Cn&&Ye(jo,de,s=>{V._lock||(un(s),cn!=null&&zt(null,Bn,!0,De.setSeries))});function Pt(s,l,u){let d=S[l];u&&(s=s/ue-(d.ori==1?Le:ge));let h=K;d.ori==1&&(h=D,s=h-s),d.dir==-1&&(s=h-s);let g=d._min,_=d._max,v=s/h,k=g+(_-g)*v,M=d.distr;return M==3?Zn(10,k):M==4?Uu(k,d.asinh):M==100?d.bwd(k):k}function Wa(s,l){let u=Pt(s,L,l);return Et(u,e[0],Oe,He)}i.valToIdx=s=>Et(s,e[0]),i.posToIdx=Wa,i.posToVal=Pt,i.valToPos=(s,l,u)=>S[l].ori==0?o(s,S[l],u?tt:K,u?rt:0):a(s,S[l],u?xt:D,u?ft:0),i.setCursor=(s,l,u)=>{ye=s.left,ke=s.top,pn(null,l,u)};function Ys(s,l){ve(Un,Gn,be.left=s),ve(Un,xi,be.width=l)}function Zs(s,l){ve(Un,"top",be.top=s),ve(Un,ki,be.height=l)}let ui=A.ori==0?Ys:Zs,di=A.ori==1?Ys:Zs;function qa(){if(Pe&&Q.live)for(let s=r==2?1:0;s<$.length;s++){if(s==0&&pt)continue;let l=Q.values[s],u=0;for(let d in l)Mt[s][u++].firstChild.nodeValue=l[d]}}function Pr(s,l){if(s!=null&&(s.idxs?s.idxs.forEach((u,d)=>{pe[d]=u}):qu(s.idx)||pe.fill(s.idx),Q.idx=pe[0]),Pe&&Q.live){for(let u=0;u<$.length;u++)(u>0||r==1&&!pt)&&Ia(u,pe[u]);qa()}ht=!1,l!==!1&&Be("setLegend")}i.setLegend=Pr;function Ia(s,l){let u=$[s],d=s==0&&Y==2?kt:e[s],h;pt?h=u.values(i,s,l)??It:(h=u.value(i,l==null?null:d[l],s,l),h=h==null?It:{_:h}),Q.values[s]=h}function pn(s,l,u){Gs=ye,Ks=ke,[ye,ke]=V.move(i,ye,ke),V.left=ye,V.top=ke,Ke&&(Rn&&Rt(Rn,je(ye),0,K,D),On&&Rt(On,0,je(ke),K,D));let d,h=Oe>He;Nt=he,Zt=null;let g=A.ori==0?K:D,_=A.ori==1?K:D;if(ye<0||We==0||h){d=V.idx=null;for(let v=0;v<$.length;v++){let k=mt[v];k!=null&&Rt(k,-10,-10,K,D)}Cn&&zt(null,Bn,!0,s==null&&De.setSeries),Q.live&&(pe.fill(d),ht=!0)}else{let v,k,M;r==1&&(v=A.ori==0?ye:ke,k=Pt(v,L),d=V.idx=Et(k,e[0],Oe,He),M=j(e[0][d],A,g,0));let C=-10,z=-10,q=0,le=0,se=!0,ee="",F="";for(let R=r==2?1:0;R<$.length;R++){let _e=$[R],Ae=pe[R],Fe=Ae==null?null:r==1?e[R][Ae]:e[R][1][Ae],fe=V.dataIdx(i,R,d,k),Ee=fe==null?null:r==1?e[R][fe]:e[R][1][fe];if(ht=ht||Ee!=Fe||fe!=Ae,pe[R]=fe,R>0&&_e.show){let st=fe==null?-10:fe==d?M:j(r==1?e[0][fe]:e[R][0][fe],A,g,0),Ze=Ee==null?-10:W(Ee,r==1?S[_e.scale]:S[_e.facets[1].scale],_,0);if(Cn&&Ee!=null){let gt=A.ori==1?ye:ke,$t=Ve(Dt.dist(i,R,fe,Ze,gt));if($t<Nt){let Lt=Dt.bias;if(Lt!=0){let ot=Pt(gt,_e.scale),yt=Ee>=0?1:-1,St=ot>=0?1:-1;St==yt&&(St==1?Lt==1?Ee>=ot:Ee<=ot:Lt==1?Ee<=ot:Ee>=ot)&&(Nt=$t,Zt=R)}else Nt=$t,Zt=R}}if(ht||Dn){let gt,$t;A.ori==0?(gt=st,$t=Ze):(gt=Ze,$t=st);let Lt,ot,yt,St,jt,Je,lt=!0,fn=Ie.bbox;if(fn!=null){lt=!1;let Qe=fn(i,R);yt=Qe.left,St=Qe.top,Lt=Qe.width,ot=Qe.height}else yt=gt,St=$t,Lt=ot=Ie.size(i,R);if(Je=Ie.fill(i,R),jt=Ie.stroke(i,R),Dn)R==Zt&&Nt<=Dt.prox&&(C=yt,z=St,q=Lt,le=ot,se=lt,ee=Je,F=jt);else{let Qe=mt[R];Qe!=null&&(zn[R]=yt,Pn[R]=St,Bo(Qe,Lt,ot,lt),No(Qe,Je,jt),Rt(Qe,_t(yt),_t(St),K,D))}}}}if(Dn){let R=Dt.prox,_e=cn==null?Nt<=R:Nt>R||Zt!=cn;if(ht||_e){let Ae=mt[0];Ae!=null&&(zn[0]=C,Pn[0]=z,Bo(Ae,q,le,se),No(Ae,ee,F),Rt(Ae,_t(C),_t(z),K,D))}}}if(be.show&&Kt)if(s!=null){let[v,k]=De.scales,[M,C]=De.match,[z,q]=s.cursor.sync.scales,le=s.cursor.drag;if(Ne=le._x,Ue=le._y,Ne||Ue){let{left:se,top:ee,width:F,height:R}=s.select,_e=s.scales[z].ori,Ae=s.posToVal,Fe,fe,Ee,st,Ze,gt=v!=null&&M(v,z),$t=k!=null&&C(k,q);gt&&Ne?(_e==0?(Fe=se,fe=F):(Fe=ee,fe=R),Ee=S[v],st=j(Ae(Fe,z),Ee,g,0),Ze=j(Ae(Fe+fe,z),Ee,g,0),ui(Tt(st,Ze),Ve(Ze-st))):ui(0,g),$t&&Ue?(_e==1?(Fe=se,fe=F):(Fe=ee,fe=R),Ee=S[k],st=W(Ae(Fe,q),Ee,_,0),Ze=W(Ae(Fe+fe,q),Ee,_,0),di(Tt(st,Ze),Ve(Ze-st))):di(0,_)}else Vr()}else{let v=Ve(Gs-qs),k=Ve(Ks-Is);if(A.ori==1){let q=v;v=k,k=q}Ne=qe.x&&v>=qe.dist,Ue=qe.y&&k>=qe.dist;let M=qe.uni;M!=null?Ne&&Ue&&(Ne=v>=M,Ue=k>=M,!Ne&&!Ue&&(k>v?Ue=!0:Ne=!0)):qe.x&&qe.y&&(Ne||Ue)&&(Ne=Ue=!0);let C,z;Ne&&(A.ori==0?(C=Hn,z=ye):(C=Nn,z=ke),ui(Tt(C,z),Ve(z-C)),Ue||di(0,_)),Ue&&(A.ori==1?(C=Hn,z=ye):(C=Nn,z=ke),di(Tt(C,z),Ve(z-C)),Ne||ui(0,g)),!Ne&&!Ue&&(ui(0,0),di(0,0))}if(qe._x=Ne,qe._y=Ue,s==null){if(u){if(lo!=null){let[v,k]=De.scales;De.values[0]=v!=null?Pt(A.ori==0?ye:ke,v):null,De.values[1]=k!=null?Pt(A.ori==1?ye:ke,k):null}pi(Xr,i,ye,ke,K,D,d)}if(Cn){let v=u&&De.setSeries,k=Dt.prox;cn==null?Nt<=k&&zt(Zt,Bn,!0,v):Nt>k?zt(null,Bn,!0,v):Zt!=cn&&zt(Zt,Bn,!0,v)}}ht&&(Q.idx=d,Pr()),l!==!1&&Be("setCursor")}let Jt=null;Object.defineProperty(i,"rect",{get(){return Jt==null&&ci(!1),Jt}});function ci(s=!1){s?Jt=null:(Jt=T.getBoundingClientRect(),Be("syncRect",Jt))}function Js(s,l,u,d,h,g,_){V._lock||Kt&&s!=null&&s.movementX==0&&s.movementY==0||(Lr(s,l,u,d,h,g,_,!1,s!=null),s!=null?pn(null,!0,!0):pn(l,!0,!1))}function Lr(s,l,u,d,h,g,_,v,k){if(Jt==null&&ci(!1),un(s),s!=null)u=s.clientX-Jt.left,d=s.clientY-Jt.top;else{if(u<0||d<0){ye=-10,ke=-10;return}let[M,C]=De.scales,z=l.cursor.sync,[q,le]=z.values,[se,ee]=z.scales,[F,R]=De.match,_e=l.axes[0].side%2==1,Ae=A.ori==0?K:D,Fe=A.ori==1?K:D,fe=_e?g:h,Ee=_e?h:g,st=_e?d:u,Ze=_e?u:d;if(se!=null?u=F(M,se)?p(q,S[M],Ae,0):-10:u=Ae*(st/fe),ee!=null?d=R(C,ee)?p(le,S[C],Fe,0):-10:d=Fe*(Ze/Ee),A.ori==1){let gt=u;u=d,d=gt}}k&&(l==null||l.cursor.event.type==Xr)&&((u<=1||u>=K-1)&&(u=bn(u,K)),(d<=1||d>=D-1)&&(d=bn(d,D))),v?(qs=u,Is=d,[Hn,Nn]=V.move(i,u,d)):(ye=u,ke=d)}let jr={width:0,height:0,left:0,top:0};function Vr(){Ni(jr,!1)}let Qs,Xs,eo,to;function no(s,l,u,d,h,g,_){Kt=!0,Ne=Ue=qe._x=qe._y=!1,Lr(s,l,u,d,h,g,_,!0,!1),s!=null&&(Ye(es,ss,io,!1),pi(Po,i,Hn,Nn,K,D,null));let{left:v,top:k,width:M,height:C}=be;Qs=v,Xs=k,eo=M,to=C}function io(s,l,u,d,h,g,_){Kt=qe._x=qe._y=!1,Lr(s,l,u,d,h,g,_,!1,!0);let{left:v,top:k,width:M,height:C}=be,z=M>0||C>0,q=Qs!=v||Xs!=k||eo!=M||to!=C;if(z&&q&&Ni(be),qe.setScale&&z&&q){let le=v,se=M,ee=k,F=C;if(A.ori==1&&(le=k,se=C,ee=v,F=M),Ne&&Yt(L,Pt(le,L),Pt(le+se,L)),Ue)for(let R in S){let _e=S[R];R!=L&&_e.from==null&&_e.min!=he&&Yt(R,Pt(ee+F,R),Pt(ee,R))}Vr()}else V.lock&&(V._lock=!V._lock,pn(l,!0,s!=null));s!=null&&(En(es,ss),pi(es,i,ye,ke,K,D,null))}function Ga(s,l,u,d,h,g,_){if(V._lock)return;un(s);let v=Kt;if(Kt){let k=!0,M=!0,C=10,z,q;A.ori==0?(z=Ne,q=Ue):(z=Ue,q=Ne),z&&q&&(k=ye<=C||ye>=K-C,M=ke<=C||ke>=D-C),z&&k&&(ye=ye<Hn?0:K),q&&M&&(ke=ke<Nn?0:D),pn(null,!0,!0),Kt=!1}ye=-10,ke=-10,pe.fill(null),pn(null,!0,!0),v&&(Kt=v)}function ro(s,l,u,d,h,g,_){V._lock||(un(s),br(),Vr(),s!=null&&pi(Vo,i,ye,ke,K,D,null))}function so(){U.forEach(lc),yr(i.width,i.height,!0)}wn(Ji,Yn,so);let Fn={};Fn.mousedown=no,Fn.mousemove=Js,Fn.mouseup=io,Fn.dblclick=ro,Fn.setSeries=(s,l,u,d)=>{let h=De.match[2];u=h(i,l,u),u!=-1&&zt(u,d,!0,!1)},Ke&&(Ye(Po,T,no),Ye(Xr,T,Js),Ye(Lo,T,s=>{un(s),ci(!1)}),Ye(jo,T,Ga),Ye(Vo,T,ro),fs.add(i),i.syncRect=ci);let Ui=i.hooks=t.hooks||{};function Be(s,l,u){Mr?ai.push([s,l,u]):s in Ui&&Ui[s].forEach(d=>{d.call(null,i,l,u)})}(t.plugins||[]).forEach(s=>{for(let l in s.hooks)Ui[l]=(Ui[l]||[]).concat(s.hooks[l])});let oo=(s,l,u)=>u,De=ze({key:null,setSeries:!1,filters:{pub:Go,sub:Go},scales:[L,$[1]?$[1].scale:null],match:[Ko,Ko,oo],values:[null,null]},V.sync);De.match.length==2&&De.match.push(oo),V.sync=De;let lo=De.key,Rr=Wl(lo);function pi(s,l,u,d,h,g,_){De.filters.pub(s,l,u,d,h,g,_)&&Rr.pub(s,l,u,d,h,g,_)}Rr.sub(i);function Ka(s,l,u,d,h,g,_){De.filters.sub(s,l,u,d,h,g,_)&&Fn[s](null,l,u,d,h,g,_)}i.pub=Ka;function Ya(){Rr.unsub(i),fs.delete(i),rn.clear(),as(Ji,Yn,so),f.remove(),de?.remove(),Be("destroy")}i.destroy=Ya;function Or(){Be("init",t,e),Rs(e||t.data,!1),N[L]?Cr(L,N[L]):br(),Li=be.show&&(be.width>0||be.height>0),an=ht=!0,yr(t.width,t.height)}return $.forEach(js),U.forEach(Ea),n?n instanceof HTMLElement?(n.appendChild(f),Or()):n(i,Or):Or(),i}Re.assign=ze;Re.fmtNum=vs;Re.rangeNum=Qi;Re.rangeLog=tr;Re.rangeAsinh=bs;Re.orient=kn;Re.pxRatio=ue;Re.join=Qu;Re.fmtDate=xs,Re.tzDate=ud;Re.sync=Wl;{Re.addGap=qd,Re.clipGaps=rr;let t=Re.paths={points:Zl};t.linear=Ql,t.stepped=Kd,t.bars=Yd,t.spline=Jd}var Me={load:"#e08a00",meter:"#2f81e8",charge:"#1fa06b",price:"#9270dc",leak:"#e5484d",covering:"#2f81e8",adaptive:"#e08a00",grid:"#88888830"},vt=Se`
  :host {
    display: block;
    --accent: #1f6fd6;
    --leak: ${Ut(Me.leak)};
    --line: ${Ut(Me.grid)};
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
    background: ${Ut(Me.price)}33;
  }
  .alert {
    padding: 10px 12px;
    border-radius: 8px;
    background: ${Ut(Me.leak)}1f;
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
`;var na='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var Ce={left:44,right:18,top:8,axis:24};function Mi(t,e,n){let i=t.filter(m=>m!==null),[r,o]=[Math.min(0,...i),Math.max(n,...i)],a=10**Math.floor(Math.log10((o-r)/e)),p=a*([1,2,5].find(m=>m*a*e>=o-r)??10),[c,f]=[Math.floor(r/p+1e-6),Math.ceil(o/p-1e-6)],b=Array.from({length:f-c+1},(m,y)=>(c+y)*p);return{range:[c*p,f*p],ticks:()=>b}}function ar({range:[t,e]},n){return`${100*(n-t)/(e-t)}%`}var Ti=class extends Te{constructor(){super(...arguments);this.resizes=new ResizeObserver(()=>this.draw())}static{this.styles=Se`
    ${Ut(na)}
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
  `}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect(),this.plot?.destroy(),this.plot=void 0}render(){let n=this.figure.x.label?Ce.axis:Ce.top;return E`<div style="height: ${this.figure.heightPx}px"></div>
      <div class="canvas" aria-hidden="true"></div>
      <div class="over" style="bottom: ${n}px"><slot></slot></div>`}updated(){this.draw()}draw(){if(this.plot?.destroy(),this.plot=void 0,!this.hasUpdated||this.clientWidth<=Ce.left+Ce.right)return;let{heightPx:n,x:i,y:r,data:o,series:a}=this.figure,p={width:this.clientWidth,height:n,padding:[Ce.top,Ce.right,i.label?0:Ce.top,0],legend:{show:!1},cursor:{show:!1},scales:{x:{time:!1,range:i.range},y:{range:r.range}},axes:[this.axis(i,i.label?Ce.axis:0),this.axis(r,Ce.left)],series:[{},...a.map(c=>({points:{show:!1},...c}))]};this.plot=new Re(p,o,this.canvas)}axis({ticks:n,label:i},r){let o=getComputedStyle(this);return{size:r,space:1,gap:6,stroke:o.color,font:`11px ${o.fontFamily}`,ticks:{show:!1},grid:{stroke:Me.grid,width:1},splits:n?.(this.clientWidth)??[],values:(a,p)=>p.map(c=>i?.(c)??"")}}};X([ae({attribute:!1})],Ti.prototype,"figure",2),X([Ao(".canvas")],Ti.prototype,"canvas",2);Ge("meter-veil-plot",Ti);var uc=[4,3],Ms=Re.paths.stepped?.({align:1});function ia(t,e){let n=t.load_kw.length,i=Array.from({length:n+1},(w,P)=>t.start_s+P*t.interval_s),r=i.map(w=>e.minuteOfDay(w)),o={range:[t.start_s,t.start_s+n*t.interval_s],ticks:w=>{let P=w<560?360:180;return i.filter((B,$)=>(r[$]??0)%P<t.interval_s/60)}},a=w=>w.map((P,B)=>B<t.closed?P:null),p=w=>w.map((P,B)=>B<t.closed?null:P),c=i.slice(0,-1).flatMap(w=>[w,w+t.interval_s]),f=w=>w.flatMap(P=>[P,P]),b=t.export_kw.some(Boolean)?t.export_kw.map(w=>w&&-w):[],m=b.length?[t.import_kw,b]:[t.import_kw],y=[null,...t.charge_percent],x=t.price.filter(w=>w!==null),T=[Math.min(0,...x),Math.max(.01,...x)];return{power:{heightPx:176,x:o,y:{...Mi([...t.load_kw,...t.import_kw,...b],6,1),label:w=>`${e.number(w,1)} kW`},data:[c,...m.flatMap(w=>[f(a(w)),f(p(w))]),f(a(t.load_kw)),f(p(t.load_kw))],series:[...m.flatMap(()=>ur(Me.meter,2,Ms)),...ur(Me.load,1.5,Ms)]},charge:{heightPx:52,x:o,y:{range:[0,100],ticks:()=>[0,100],label:w=>e.percent(w/100)},data:[i,y.map((w,P)=>P<=t.closed?w:null),y.map((w,P)=>P>=t.closed?w:null)],series:ur(Me.charge,1.5)},price:{heightPx:62,x:{...o,label:w=>e.hour(w)},y:{range:T,ticks:()=>x.length?T:[],label:w=>e.number(w,2)},data:[c,f(t.price)],series:ur(Me.price,1.5,Ms).slice(0,1)}}}function ur(t,e,n){let i=n?{paths:n}:{},r=uc.map(o=>o*devicePixelRatio);return[{stroke:t,width:e,fill:`${t}38`,...i},{stroke:t,width:1.25,dash:r,fill:`${t}12`,...i}]}var ra=3;function Cs(t){let e=[];return t.reason.forEach((n,i)=>{if(n===null)return;let[r,o]=[e.at(-1),t.bits[i]??NaN];r?.stop===i&&r.reason===n?Object.assign(r,{stop:i+1,bits:r.bits+o}):e.push({first:i,stop:i+1,reason:n,bits:o})}),e}var ii=class extends Te{constructor(){super(...arguments);this.showsAll=!1}static{this.styles=[vt,Se`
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
    `]}render(){let{day:n,voice:i}=this,r=Cs(n);if(n.bits.every(f=>f===null))return O;if(!r.length)return E`<p class="quiet">${i.say("no_leaks")}</p>`;let o=[...r].sort((f,b)=>b.bits-f.bits).slice(0,ra),a=r.filter(f=>this.showsAll||o.includes(f)),p=f=>n.start_s+f*n.interval_s,c=E`<button
      aria-expanded=${this.showsAll}
      @click=${()=>this.showsAll=!this.showsAll}
    >
      ${this.showsAll?i.say("show_fewer"):i.say("show_all",{count:r.length})}
    </button>`;return E`<ul>
        ${a.map(f=>E`<li>
              <span class="key round">${i.span(p(f.first),p(f.stop))}</span>
              <span class="why">${i.say(f.reason)}</span>
              <span class="bits">${i.bits(f.bits)}</span>
            </li>`)}
      </ul>
      ${r.length>ra?c:O}`}};X([ae({attribute:!1})],ii.prototype,"day",2),X([ae({attribute:!1})],ii.prototype,"voice",2),X([at()],ii.prototype,"showsAll",2);Ge("meter-veil-leaks",ii);var $n=class extends Te{constructor(){super(...arguments);this.simulated=!1;this.cursor=null}static{this.styles=[vt,Se`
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
    `]}willUpdate(n){(n.has("day")||n.has("voice"))&&(this.figures=ia(this.day,this.voice)),n.get("day")?.start_s!==this.day.start_s&&n.has("day")&&(this.cursor=null)}render(){let{day:n,voice:i,figures:r}=this,o=n.load_kw.length,a=m=>E`<span class="key" style="--key: ${Me[m]}">${i.say(m)}</span>`,p=(m,y)=>`left: ${100*m/o}%; width: ${100*(y-m)/o}%`,c=E`<span class="key dashed" style="--key: currentColor"
      >${i.say("expected")}</span
    >`,f=E`<div class="now quiet" style=${p(n.closed,n.closed)}>
      ${i.say("now")}
    </div>`,b=this.cursor??Math.min(n.closed,o-1);return E`<div class="legend quiet">
        ${a("load")} ${a("meter")} ${n.closed<o?c:O}
        <span class="key round" style="--key: var(--leak)">${i.say("leak")}</span>
        ${this.simulated?E`<span class="badge">${i.say("simulated")}</span>`:O}
      </div>
      <div
        class="chart"
        role="slider"
        tabindex="0"
        aria-label=${i.say("day_chart")}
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
        <meter-veil-plot .figure=${r.power}></meter-veil-plot>
        <p class="label quiet">${a("charge")}</p>
        <meter-veil-plot .figure=${r.charge}></meter-veil-plot>
        <p class="label quiet">${a("price")}</p>
        <meter-veil-plot .figure=${r.price}></meter-veil-plot>
        <div class="marks">
          ${Cs(n).map(m=>E`<div class="leak" style=${p(m.first,m.stop)}></div>`)}
          ${n.closed<o?f:O}
          ${this.cursor===null?O:E`<div class="cursor" style=${p(b,b+1)}></div>`}
        </div>
      </div>
      <p class="readout quiet">
        ${this.cursor===null?i.say("day_hint"):this.reading(b).map(([m,y])=>E`<span>${m} <b>${y}</b></span>`)}
      </p>
      <meter-veil-leaks .day=${n} .voice=${i}></meter-veil-leaks>`}reading(n){let{day:i,voice:r}=this,o=i.start_s+n*i.interval_s,a=r.span(o,o+i.interval_s),p=[[n<i.closed?"":r.say("expected"),a]],c=(x,T,w)=>{typeof T=="number"&&p.push([x,w(T)])},f=x=>`${r.number(x,2)} kW`,[b,m,y]=[i.import_kw[n],i.export_kw[n],i.reason[n]];return c(r.say("load"),i.load_kw[n],f),b===null&&n<i.closed&&p.push([r.say("no_reading"),""]),c(r.say("meter"),b,x=>m?x?`${f(x)} / ${f(-m)}`:f(-m):f(x)),c(r.say("charge"),i.charge_percent[n],x=>r.percent(x/100)),c("",i.price[n],x=>`${r.money(x,3)}/kWh`),c(y?r.say(y):"",i.bits[n],x=>r.bits(x)),p}point(n){let{left:i,width:r}=n.currentTarget.getBoundingClientRect(),o=(n.clientX-i-Ce.left)/(r-Ce.left-Ce.right);this.moveTo(Math.floor(o*this.day.load_kw.length))}step(n,i){let r=3600/this.day.interval_s,o={ArrowLeft:-1,ArrowRight:1,ArrowDown:-r,ArrowUp:r,Home:-1/0,End:1/0};n.key in o&&(n.preventDefault(),this.moveTo(i+o[n.key]))}moveTo(n){this.cursor=Math.min(Math.max(n,0),this.day.load_kw.length-1)}};X([ae({attribute:!1})],$n.prototype,"day",2),X([ae({attribute:!1})],$n.prototype,"voice",2),X([ae({attribute:!1})],$n.prototype,"simulated",2),X([at()],$n.prototype,"cursor",2);Ge("meter-veil-day",$n);var dc=10,cc=45,oa=Se`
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
  td {
    white-space: nowrap;
  }
`;function la(t,e,n){if(!t)return E`<h2>${n.say("observing")}</h2>`;let{meter:i,blindness:r,source:o,ideal_activity:a}=t;if(r||i.activity===null)return pc(t,n);let p=i.days_found!==null,c=(b,{activity:m,days_found:y})=>E`<tr>
      <th scope="row">${b}</th>
      <td>
        ${m===null?n.say("unknown"):E`${n.say(sa(m))} · ${n.percent(m)}`}
      </td>
      ${y===null?O:E`<td>${n.say("days_found",{found:y,away:t.days_away??0})}</td>`}
    </tr>`,f=n.say(o==="powers"?"partly_simulated":"simulated");return E`<h2>${n.say(`${e?"would":"tells"}_${sa(i.activity)}`)}</h2>
    <p>
      ${o==="registers"?O:E`<span class="badge">${f}</span>`}
      ${n.say(`from_${o}`,{days:n.days(Math.round(t.days))})}
      ${a===null?O:n.say("with_ideal",{share:n.percent(a)})}
    </p>
    <table>
      <thead>
        <tr>
          <td></td>
          <th scope="col" class="quiet">${n.say("seen_activity")}</th>
          ${p?E`<th scope="col" class="quiet">${n.say("seen_absence")}</th>`:O}
        </tr>
      </thead>
      <tbody>
        ${c(n.say(e?"with_veil":"your_meter"),i)}
        ${c(n.say("left_alone"),t.alone)}
        ${c(n.say("no_battery"),t.bare)}
      </tbody>
    </table>
    ${p?O:E`<p class="quiet">${n.say("few_days_away")}</p>`}`}function pc({blindness:t,days:e,needed_days:n,is_live:i},r){let o=t==="too_short";return E`<h2>${r.say(o?"too_early":"cannot_say")}</h2>
    <p>
      ${r.say(`blind_${t??"failed"}`,{done:Math.floor(e),needed:n})}
      ${o&&i?r.say("at_midnight"):O}
    </p>`}function sa(t){let e=Math.round(100*t);return e<dc?"hardly":e<cc?"partly":"clearly"}var Ci=class extends Te{static{this.styles=[vt,oa,Se`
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
    `]}render(){let{voice:e}=this,{bits:n,days:i,simulated:r,observer:o}=this.headline,a=i===null?O:e.say("period_mean",{days:e.days(i)});return n===null&&!o?.days?E`<h2>${e.say("no_readings")}</h2>
        <p>${e.say("no_readings_help")}</p>`:E`${la(o,r,e)}
      <dl>${this.leakage()} ${this.cost()}</dl>
      <p class="quiet">${a} ${e.say("explain_bits")}</p>
      ${this.explanation()}`}figure(e,n){let{voice:i}=this,r=i.say(this.headline.days===null?"period_today":"a_day");return E`<dd class="figure">
      ${e===null?i.say("unknown"):E`${n(e)} <span class="quiet">${r}</span>`}
    </dd>`}leakage(){let{voice:e}=this,{bits:n,bare_bits:i,simulated:r,settled:o}=this.headline,a=i===null?O:e.say("bare",{bits:e.bits(i)});return E`<div>
      <dt class="quiet">${e.say(r?"simulated_leakage":"measured")}</dt>
      ${this.figure(n,p=>e.bits(p))}
      <dd class="quiet">${o?a:e.say("reads_high")}</dd>
    </div>`}cost(){let{voice:e}=this,{extra_cost:n,budget_per_day:i,settled:r}=this.headline,o=r&&n!==null&&n>=i+.005,a=e.money(i);return E`<div>
      <dt class="quiet">${e.say("extra_cost")}</dt>
      ${this.figure(n,p=>e.money(p))}
      <dd class="quiet ${o?"over":""}">
        ${e.say(o?"over_budget":"of_budget",{budget:a})}
      </dd>
    </div>`}explanation(){let{voice:e}=this,n=this.headline.bound_bits_per_day;return E`<details class="quiet">
      <summary>${e.say("explain")}</summary>
      <p>${e.say("explain_observer")}</p>
      <p>${e.say("explain_rows")}</p>
      ${n===null?O:E`<p>${e.say("explain_bound",{bits:e.bits(n)})}</p>`}
    </details>`}};X([ae({attribute:!1})],Ci.prototype,"headline",2),X([ae({attribute:!1})],Ci.prototype,"voice",2);Ge("meter-veil-headline",Ci);var aa=Se`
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
`;function ua(t,e,n,i){let r=(o,a,p)=>E`<button aria-label=${t.say(o)} ?disabled=${!p} @click=${p}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${a} /></svg>
    </button>`;return E`<div class="pager">
    ${r("earlier","M15 6l-6 6 6 6",n)}
    <span aria-live="polite">${e}</span>
    ${r("later","M9 6l6 6-6 6",i)}
  </div>`}var Di=["today","tradeoff"];function dr(){return new In({language:document.documentElement.lang||"en"})}function Ds({view:t,entry_id:e}){if(t!==void 0&&!Di.includes(t))throw new Error(`view must be ${Di.join(" or ")}`);if(e!==void 0&&typeof e!="string")throw new Error("entry_id must be text")}function da(){let t=dr(),e=Di.map(n=>({value:n,label:t.say(n)}));return{schema:[{name:"title",selector:{text:{}}},{name:"view",default:"today",selector:{select:{mode:"list",options:e}}},{name:"hide_headline",selector:{boolean:{}}},{name:"entry_id",selector:{config_entry:{integration:"meter_veil"}}}],computeLabel:({name:n})=>t.say(`editor_${n}`),computeHelper:({name:n})=>n==="entry_id"?t.say("editor_entry_id_help"):void 0,assertConfig:Ds}}var fc={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:navigator.language};function ca({locale:t,config:e}){let n=new Intl.DateTimeFormat(void 0,{hour:"numeric"}).resolvedOptions().hour12;return{language:t.language,numberLocale:fc[t.number_format],grouping:t.number_format==="none"?!1:void 0,hour12:{12:!0,24:!1,system:n}[t.time_format],timeZone:t.time_zone==="server"?e.time_zone:void 0,currency:e.currency}}function cr(t){return t?.message}var hc=5e3,pr=class{constructor(e){this.host=e;this.latest={};this.reconnected=()=>{this.open&&(this.open.end=void 0),this.close(),this.host.requestUpdate()};e.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:e,entryId:n,isConnected:i}=this.host;!e||!i||this.open?.connection===e.connection&&this.open.entryId===n||(this.close(),e.config.components.includes("meter_veil")?this.subscribe(e.connection,n):this.latest={problem:"not_loaded"})}hostDisconnected(){this.close()}async subscribe(e,n){let i=this.open={connection:e,entryId:n};e.addEventListener("ready",this.reconnected);let r=o=>{this.open===i&&(this.latest=o.view||o.problem?o:{...this.latest,...o},this.refusal=void 0,this.host.requestUpdate())};try{let o={type:"meter_veil/subscribe",entry_id:n},a=await e.subscribeMessage(r,o,{resubscribe:!1});this.open===i?i.end=a:await a()}catch(o){if(this.open!==i)return;r({problem:"not_loaded"}),o.code!=="unknown_command"?this.refusal=cr(o):setTimeout(()=>{this.open===i&&this.reconnected()},hc)}}close(){this.open?.connection.removeEventListener("ready",this.reconnected),this.open?.end?.().catch(()=>{}),this.open=void 0}};var mc=["hiding","saving","previewing"],gc=["off","starting","paused","checking","unknown","unavailable"],yc=/_(failed|unavailable|invalid|stale)$|^(error|no_prices|not_following|wrong_sign)$/,bc=/^.+_(?=unavailable$|invalid$|stale$)/;function pa(t,{status_entity_id:e}){let n=t.states[e??""];if(!n)return O;let i=r=>r.target?.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}));return E`<button
    class="status key round"
    style="--key: ${_c(n.state)}"
    @click=${i}
  >
    ${t.formatEntityState(n)}
  </button>`}function fa(t,e,n){let{faulty_entity_id:i,error:r}=e,o=i?t.states[i]?.attributes.friendly_name??i:"?";return e.statuses.flatMap(a=>{let p=`fix_${a.replace(bc,"")}`;if(!n.knows(p))return[];let c=a==="control_failed"&&r?n.say("fix_cause",{error:r}):"";return[`${n.say(p,{name:o})} ${c}`]})}function _c(t){return mc.includes(t)?Me.charge:gc.includes(t)?"var(--secondary-text-color)":yc.test(t)?Me.leak:Me.load}var ha=[vt,aa,Se`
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
  `];var ma=t=>(...e)=>({_$litDirective$:t,values:e}),fr=class{constructor(e){}get _$AU(){return this._$AM._$AU}_$AT(e,n,i){this._$Ct=e,this._$AM=n,this._$Ci=i}_$AS(e,n){return this.update(e,n)}update(e,n){return this.render(...n)}};var vc={},ga=ma(class extends fr{constructor(){super(...arguments),this.ot=vc}render(t,e){return e()}update(t,[e,n]){if(Array.isArray(e)){if(Array.isArray(this.ot)&&this.ot.length===e.length&&e.every((i,r)=>i===this.ot[r]))return Vt}else if(this.ot===e)return Vt;return this.ot=Array.isArray(e)?Array.from(e):e,this.render(e,n)}});var ri=class extends Te{constructor(){super(...arguments);this.narrow=!1;this.card=document.createElement("meter-veil-card")}static{this.styles=Se`
    main {
      max-width: 640px;
      margin: 0 auto;
      padding: 8px;
    }
  `}render(){let n=this.route?.path.slice(1)??"";this.card.hass=this.hass;let i=()=>(this.card.setConfig({entry_id:n}),this.card);return E`<main>
      <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
      ${ga([n],i)}
    </main>`}};X([ae({attribute:!1})],ri.prototype,"hass",2),X([ae({attribute:!1})],ri.prototype,"route",2),X([ae({attribute:!1})],ri.prototype,"narrow",2);Ge("meter-veil-page",ri);function ya(t,e){let{bare_bits_per_day:n,coarse_days:i,estimated_price_days:r,made:o}=t,[a,p]=[e.days(t.averaged_days),e.days(t.learning_days)],c=o&&e.date(Date.parse(o)/1e3,{dateStyle:"medium"}),f=o?"basis_own_control":"basis_late";return[e.say("basis",{days:a,learning:p}),n!==null&&e.say("basis_bare",{bits:e.bits(n)}),!t.settled&&e.say("basis_unsettled"),e.say(t.ideal_inverter?"basis_ideal":f),i>=1&&e.say("basis_coarse",{days:e.days(i)}),r&&e.say("basis_prices",{days:e.days(r)}),c&&e.say("basis_made",{date:c})].filter(Boolean).join(" ")}function ba(t,e){if(t.key!=="short_history")return e.say(t.key==="failed"?"preview_failed":t.key);let[n,i]=[e.days(t.days),e.days(t.needed)];return e.say("short_history",{days:n,needed:i})}var hr=["covering","adaptive"];function _a(t,e,n){let i=[...t].sort((c,f)=>c.extra_cost_per_day-f.extra_cost_per_day),r=i.map(c=>c.extra_cost_per_day),o=Math.min(e,2*Math.max(...r)),a=hr.map(c=>i.map(f=>f.policy===c?f.bits_per_day:null)),p=t.map(c=>c.bits_per_day*1.08);return{heightPx:230,x:{...Mi([...r,o],5,.05),label:c=>n.number(c,2)},y:{...Mi(p,5,1),label:c=>n.number(c,1)},data:[r,...a],series:hr.map(c=>({stroke:Me[c],width:2,spanGaps:!0}))}}function mr(t,e){return t?.policy===e?.policy&&t?.budget_per_day===e?.budget_per_day}var tn=class extends Te{constructor(){super(...arguments);this.picked=null}static{this.styles=[vt,Se`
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
    `]}willUpdate(n){(n.has("result")||n.has("current")||n.has("voice"))&&(this.figure=_a(this.result.points,this.current.budget_per_day,this.voice))}render(){let{result:n,voice:i}=this,r=n.points.find(a=>mr(a,this.picked))??n.recommended,o=hr.map(a=>E`<span class="key round" style="--key: ${Me[a]}">${i.say(a)}</span>`);return E`<div class="top quiet">
        <span>${i.say("axis_bits")}</span>
        <span class="legend"
          >${o}${n.recommended?E`<span>★ ${i.say("recommended")}</span>`:O}</span
        >
      </div>
      <meter-veil-plot .figure=${this.figure}>
        ${this.budgetMark()} ${n.points.map(a=>this.pointMark(a,a===r))}
      </meter-veil-plot>
      <p class="axis quiet">
        ${[i.say("axis_cost"),i.locale.currency].filter(Boolean).join(", ")}
      </p>
      <div class="detail" aria-live="polite">
        ${r?this.detail(r):i.say("none_recommended")}
      </div>
      <p class="quiet">${ya(n,i)}</p>`}budgetMark(){let{x:n}=this.figure,i=this.current.budget_per_day,[r,o]=n.range;return E`<div
      class="budget quiet ${i>(r+o)/2?"late":""}"
      style="left: ${ar(n,Math.min(i,o))}"
    >
      <span
        >${this.voice.say("your_budget")}
        ${this.voice.money(i)}${i>o+1e-9?" \u2192":""}</span
      >
    </div>`}pointMark(n,i){let{x:r,y:o}=this.figure,a=Me[n.policy==="adaptive"?"adaptive":"covering"],p=`left: ${ar(r,n.extra_cost_per_day)}; bottom: ${ar(o,n.bits_per_day)}`,c=mr(n,this.result.recommended)?"best":n.within_budget?"":"overspent";return E`<button
      class="point ${c}"
      style="--key: ${a}; ${p}"
      aria-label=${this.name(n)}
      title=${this.name(n)}
      aria-pressed=${i}
      @click=${()=>this.picked=n}
    ></button>`}name({policy:n,budget_per_day:i}){let{voice:r}=this;return r.say("point",{policy:r.say(n),budget:r.money(i)})}detail(n){let{voice:i,choose:r}=this,[o,a]=[mr(n,this.result.recommended),mr(n,this.current)],p=this.result.points.every(m=>m.budget_per_day<=n.budget_per_day),[c,f]=[i.bits(n.bits_per_day),i.money(n.extra_cost_per_day)],b=E`<button class="action main" ?disabled=${a} @click=${()=>r?.(n)}>
      ${i.say(a?"in_use":"use_this")}
    </button>`;return E`<div>
        <h3>${o?`\u2605 ${i.say("recommended")}: `:""}${this.name(n)}</h3>
        <p class="quiet">
          ${i.say("point_result",{bits:c,cost:f})}
          ${o&&!p?i.say("knee_help"):O}
          ${n.within_budget?O:i.say("point_over")}
        </p>
      </div>
      ${r?b:O}`}};X([ae({attribute:!1})],tn.prototype,"result",2),X([ae({attribute:!1})],tn.prototype,"current",2),X([ae({attribute:!1})],tn.prototype,"voice",2),X([ae({attribute:!1})],tn.prototype,"choose",2),X([at()],tn.prototype,"picked",2);Ge("meter-veil-tradeoff",tn);var wc=["covering","adaptive","cheapest"],qt=class extends Te{constructor(){super(...arguments);this.choose=({policy:n,budget_per_day:i})=>this.command?.("choose",{policy:n,budget_per_day:i})}static{this.styles=[vt,Se`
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
    `]}willUpdate(n){(n.has("policy")||n.has("budget"))&&(this.current={policy:this.policy,budget_per_day:this.budget})}updated(n){(n.has("policy")||n.has("budget"))&&this.renderRoot.querySelector("form")?.reset()}render(){let{voice:n,command:i}=this,{result:r,problem:o,progress:a}=this.tradeoff,p=E`<meter-veil-tradeoff
      .result=${r}
      .current=${this.current}
      .voice=${n}
      .choose=${i&&this.choose}
    ></meter-veil-tradeoff>`;return E`${r?p:this.invitation()}
    ${o?E`<p class="alert" role="alert">${ba(o,n)}</p>`:O}
    ${a===null?O:this.progress(a)}
    ${i?this.form():E`<p class="quiet">${n.say("ask_admin")}</p>`}`}invitation(){return E`<div class="empty">
      <h3>${this.voice.say("tradeoff_empty")}</h3>
      <p class="quiet">${this.voice.say("tradeoff_empty_help")}</p>
      ${this.command&&this.tradeoff.progress===null?this.runButton("run"):O}
    </div>`}runButton(n){return E`<button
      type="button"
      class="action ${n==="run"?"main":""}"
      ?disabled=${this.tradeoff.progress!==null}
      @click=${()=>this.command?.("preview/start")}
    >
      ${this.voice.say(n)}
    </button>`}progress(n){let{voice:i,command:r}=this,o=E`<button class="action" @click=${()=>r?.("preview/cancel")}>
      ${i.say("cancel")}
    </button>`;return E`<div class="progress">
      <label>
        <span class="quiet">${i.say("running")} ${i.percent(n)}</span>
        <progress value=${n}></progress>
      </label>
      ${r?o:O}
    </div>`}form(){let{voice:n}=this,i=wc.map(r=>E`<option value=${r} ?selected=${r===this.policy}>${n.say(r)}</option>`);return E`<form @submit=${this.submit}>
      <label>
        <span class="quiet">${n.say("policy")}</span>
        <select name="policy">
          ${i}
        </select>
      </label>
      <label>
        <span class="quiet">${n.say("budget")}, ${n.locale.currency}</span>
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
      <button class="action">${n.say("apply")}</button>
      ${this.tradeoff.result?this.runButton("run_again"):O}
    </form>`}submit(n){n.preventDefault();let i=new FormData(n.target);this.choose({policy:i.get("policy"),budget_per_day:Number(i.get("budget"))})}};X([ae({attribute:!1})],qt.prototype,"tradeoff",2),X([ae({attribute:!1})],qt.prototype,"policy",2),X([ae({attribute:!1})],qt.prototype,"budget",2),X([ae({attribute:!1})],qt.prototype,"voice",2),X([ae({attribute:!1})],qt.prototype,"command",2),X([at()],qt.prototype,"current",2);Ge("meter-veil-tuner",qt);var xc="/config/integrations/integration/meter_veil",nn=class extends Te{constructor(){super(...arguments);this.config={};this.tab="today";this.voice=dr();this.feed=new pr(this);this.command=(n,i)=>{this.call(n,i)}}static{this.styles=ha}static{this.getConfigForm=da}static{this.getStubConfig=()=>({view:"today"})}get entryId(){return this.config.entry_id||void 0}setConfig(n){Ds(n),this.config=n,this.tab=n.view??"today",this.past=void 0}getCardSize(){return 14}getGridOptions(){return{columns:12,min_columns:9}}willUpdate(n){let{view:i}=this.feed.latest,r=i&&`${i.entry_id} ${i.mode} ${i.today.start_s}`;r!==this.books&&([this.books,this.past]=[r,void 0]);let[o,a]=[this.hass,n.get("hass")];!o||!n.has("hass")||(a?.locale!==o.locale||a.config!==o.config||a.themes!==o.themes)&&(this.voice=new In(ca(o)))}render(){let{hass:n,config:i}=this,{view:r,preview:o}=this.feed.latest;return E`<ha-card>
      <header>
        <h1>${i.title||(r?.title??"Meter Veil")}</h1>
        ${n&&r?pa(n,r):O}
      </header>
      ${n&&r&&o?this.content(n,r,o):this.placeholder()}
    </ha-card>`}placeholder(){let{voice:n}=this,{problem:i}=this.feed.latest;if(!i)return E`<div class="skeleton" role="status" aria-label=${n.say("loading")}>
        ${[52,76,280].map(o=>E`<div style="height: ${o}px"></div>`)}
      </div>`;let r=E`<a class="action" href=${xc}>${n.say("open_settings")}</a>`;return E`<div class="empty" role="status">
      <p>${this.feed.refusal??n.say(i)}</p>
      ${this.hass?.user?.is_admin&&i!=="not_found"?r:O}
    </div>`}content(n,i,r){let{voice:o,tab:a}=this,p=[...fa(n,i,o),this.error].filter(Boolean),c=E`<meter-veil-day
      .day=${this.past?.day??i.today}
      .simulated=${i.headline.simulated}
      .voice=${o}
    ></meter-veil-day>`,f=E`<meter-veil-tuner
      .tradeoff=${r}
      .policy=${i.policy}
      .budget=${i.headline.budget_per_day}
      .voice=${o}
      .command=${n.user?.is_admin?this.command:void 0}
    ></meter-veil-tuner>`,b=E`<meter-veil-headline
      .headline=${i.headline}
      .voice=${o}
    ></meter-veil-headline>`;return E`${p.map(m=>E`<p class="alert" role="alert">${m}</p>`)}
      ${this.config.hide_headline?O:b}
      ${i.per_phase?E`<p class="quiet">${o.say("per_phase")}</p>`:O}
      <nav>${this.tabs()} ${a==="today"?this.pager(i):O}</nav>
      <div role="tabpanel" aria-labelledby=${a}>${a==="today"?c:f}</div>`}tabs(){let n=Di.map(i=>E`<button
          id=${i}
          role="tab"
          aria-selected=${i===this.tab}
          tabindex=${i===this.tab?0:-1}
          @click=${()=>this.tab=i}
        >
          ${this.voice.say(i)}
        </button>`);return E`<div role="tablist" @keydown=${this.switchTab}>${n}</div>`}switchTab(n){n.key!=="ArrowLeft"&&n.key!=="ArrowRight"||(this.tab=this.tab==="today"?"tradeoff":"today",this.shadowRoot?.getElementById(this.tab)?.focus())}pager(n){let i=this.past?.daysAgo??0,r=(this.past?.day??n.today).start_s+12*3600,o=this.hass?.config.time_zone;return ua(this.voice,this.voice.date(r,{weekday:"short",day:"numeric",month:"short",timeZone:o}),i<n.past_days?()=>{this.turnTo(i+1)}:null,i?()=>{this.turnTo(i-1)}:null)}async turnTo(n){let i=n?await this.call("day",{days_ago:n}):void 0;this.past=i&&{daysAgo:n,day:i}}async call(n,i){let r=this.feed.latest.view?.entry_id;this.error=void 0;try{return await this.hass?.callWS({type:`meter_veil/${n}`,entry_id:r,...i})}catch(o){this.error=cr(o)??this.voice.say("not_loaded");return}}};X([ae({attribute:!1})],nn.prototype,"hass",2),X([at()],nn.prototype,"config",2),X([at()],nn.prototype,"tab",2),X([at()],nn.prototype,"past",2),X([at()],nn.prototype,"error",2);var zs="meter-veil-card";Ge(zs,nn);if(!(window.customCards??=[]).some(t=>t.type===zs)){let t=dr().say("card_description");window.customCards.push({type:zs,name:"Meter Veil",description:t,preview:!0})}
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
