// Built from frontend/ by `scripts/card build`. Licences are at the end.
var Ua=Object.defineProperty;var Ba=Object.getOwnPropertyDescriptor;var re=(t,e,r,n)=>{for(var i=n>1?void 0:n?Ba(e,r):e,o=t.length-1,a;o>=0;o--)(a=t[o])&&(i=(n?a(e,r,i):a(i))||i);return n&&i&&Ua(e,r,i),i};var Fr=globalThis,Ur=Fr.ShadowRoot&&(Fr.ShadyCSS===void 0||Fr.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Vi=Symbol(),lo=new WeakMap,pr=class{constructor(e,r,n){if(this._$cssResult$=!0,n!==Vi)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=r}get styleSheet(){let e=this.o,r=this.t;if(Ur&&e===void 0){let n=r!==void 0&&r.length===1;n&&(e=lo.get(r)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&lo.set(r,e))}return e}toString(){return this.cssText}},Nt=t=>new pr(typeof t=="string"?t:t+"",void 0,Vi),ze=(t,...e)=>{let r=t.length===1?t[0]:e.reduce((n,i,o)=>n+(a=>{if(a._$cssResult$===!0)return a.cssText;if(typeof a=="number")return a;throw Error("Value passed to 'css' function must be a 'css' function result: "+a+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(i)+t[o+1],t[0]);return new pr(r,t,Vi)},ao=(t,e)=>{if(Ur)t.adoptedStyleSheets=e.map(r=>r instanceof CSSStyleSheet?r:r.styleSheet);else for(let r of e){let n=document.createElement("style"),i=Fr.litNonce;i!==void 0&&n.setAttribute("nonce",i),n.textContent=r.cssText,t.appendChild(n)}},ji=Ur?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let r="";for(let n of e.cssRules)r+=n.cssText;return Nt(r)})(t):t;var{is:qa,defineProperty:Wa,getOwnPropertyDescriptor:Ia,getOwnPropertyNames:Ga,getOwnPropertySymbols:Ya,getPrototypeOf:Ka}=Object,Br=globalThis,uo=Br.trustedTypes,Za=uo?uo.emptyScript:"",Ja=Br.reactiveElementPolyfillSupport,fr=(t,e)=>t,hr={toAttribute(t,e){switch(e){case Boolean:t=t?Za:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let r=t;switch(e){case Boolean:r=t!==null;break;case Number:r=t===null?null:Number(t);break;case Object:case Array:try{r=JSON.parse(t)}catch{r=null}}return r}},qr=(t,e)=>!qa(t,e),co={attribute:!0,type:String,converter:hr,reflect:!1,useDefault:!1,hasChanged:qr};Symbol.metadata??=Symbol("metadata"),Br.litPropertyMetadata??=new WeakMap;var Ft=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,r=co){if(r.state&&(r.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((r=Object.create(r)).wrapped=!0),this.elementProperties.set(e,r),!r.noAccessor){let n=Symbol(),i=this.getPropertyDescriptor(e,n,r);i!==void 0&&Wa(this.prototype,e,i)}}static getPropertyDescriptor(e,r,n){let{get:i,set:o}=Ia(this.prototype,e)??{get(){return this[r]},set(a){this[r]=a}};return{get:i,set(a){let p=i?.call(this);o?.call(this,a),this.requestUpdate(e,p,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??co}static _$Ei(){if(this.hasOwnProperty(fr("elementProperties")))return;let e=Ka(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(fr("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(fr("properties"))){let r=this.properties,n=[...Ga(r),...Ya(r)];for(let i of n)this.createProperty(i,r[i])}let e=this[Symbol.metadata];if(e!==null){let r=litPropertyMetadata.get(e);if(r!==void 0)for(let[n,i]of r)this.elementProperties.set(n,i)}this._$Eh=new Map;for(let[r,n]of this.elementProperties){let i=this._$Eu(r,n);i!==void 0&&this._$Eh.set(i,r)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let r=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let i of n)r.unshift(ji(i))}else e!==void 0&&r.push(ji(e));return r}static _$Eu(e,r){let n=r.attribute;return n===!1?void 0:typeof n=="string"?n:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,r=this.constructor.elementProperties;for(let n of r.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return ao(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,r,n){this._$AK(e,n)}_$ET(e,r){let n=this.constructor.elementProperties.get(e),i=this.constructor._$Eu(e,n);if(i!==void 0&&n.reflect===!0){let o=(n.converter?.toAttribute!==void 0?n.converter:hr).toAttribute(r,n.type);this._$Em=e,o==null?this.removeAttribute(i):this.setAttribute(i,o),this._$Em=null}}_$AK(e,r){let n=this.constructor,i=n._$Eh.get(e);if(i!==void 0&&this._$Em!==i){let o=n.getPropertyOptions(i),a=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:hr;this._$Em=i;let p=a.fromAttribute(r,o.type);this[i]=p??this._$Ej?.get(i)??p,this._$Em=null}}requestUpdate(e,r,n,i=!1,o){if(e!==void 0){let a=this.constructor;if(i===!1&&(o=this[e]),n??=a.getPropertyOptions(e),!((n.hasChanged??qr)(o,r)||n.useDefault&&n.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(a._$Eu(e,n))))return;this.C(e,r,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,r,{useDefault:n,reflect:i,wrapped:o},a){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,a??r??this[e]),o!==!0||a!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(r=void 0),this._$AL.set(e,r)),i===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(r){Promise.reject(r)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[i,o]of this._$Ep)this[i]=o;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[i,o]of n){let{wrapped:a}=o,p=this[i];a!==!0||this._$AL.has(i)||p===void 0||this.C(i,void 0,o,p)}}let e=!1,r=this._$AL;try{e=this.shouldUpdate(r),e?(this.willUpdate(r),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(r)):this._$EM()}catch(n){throw e=!1,this._$EM(),n}e&&this._$AE(r)}willUpdate(e){}_$AE(e){this._$EO?.forEach(r=>r.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(r=>this._$ET(r,this[r])),this._$EM()}updated(e){}firstUpdated(e){}};Ft.elementStyles=[],Ft.shadowRootOptions={mode:"open"},Ft[fr("elementProperties")]=new Map,Ft[fr("finalized")]=new Map,Ja?.({ReactiveElement:Ft}),(Br.reactiveElementVersions??=[]).push("2.1.2");var Wi=globalThis,po=t=>t,Wr=Wi.trustedTypes,fo=Wr?Wr.createPolicy("lit-html",{createHTML:t=>t}):void 0,_o="$lit$",Jt=`lit$${Math.random().toFixed(9).slice(2)}$`,vo="?"+Jt,Qa=`<${vo}>`,mn=document,gr=()=>mn.createComment(""),yr=t=>t===null||typeof t!="object"&&typeof t!="function",Ii=Array.isArray,Xa=t=>Ii(t)||typeof t?.[Symbol.iterator]=="function",Hi=`[ 	
\f\r]`,mr=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,ho=/-->/g,mo=/>/g,fn=RegExp(`>|${Hi}(?:([^\\s"'>=/]+)(${Hi}*=${Hi}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),go=/'/g,yo=/"/g,wo=/^(?:script|style|textarea|title)$/i,Gi=t=>(e,...r)=>({_$litType$:t,strings:e,values:r}),z=Gi(1),md=Gi(2),gd=Gi(3),gn=Symbol.for("lit-noChange"),B=Symbol.for("lit-nothing"),bo=new WeakMap,hn=mn.createTreeWalker(mn,129);function xo(t,e){if(!Ii(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return fo!==void 0?fo.createHTML(e):e}var eu=(t,e)=>{let r=t.length-1,n=[],i,o=e===2?"<svg>":e===3?"<math>":"",a=mr;for(let p=0;p<r;p++){let d=t[p],f,b,m=-1,y=0;for(;y<d.length&&(a.lastIndex=y,b=a.exec(d),b!==null);)y=a.lastIndex,a===mr?b[1]==="!--"?a=ho:b[1]!==void 0?a=mo:b[2]!==void 0?(wo.test(b[2])&&(i=RegExp("</"+b[2],"g")),a=fn):b[3]!==void 0&&(a=fn):a===fn?b[0]===">"?(a=i??mr,m=-1):b[1]===void 0?m=-2:(m=a.lastIndex-b[2].length,f=b[1],a=b[3]===void 0?fn:b[3]==='"'?yo:go):a===yo||a===go?a=fn:a===ho||a===mo?a=mr:(a=fn,i=void 0);let w=a===fn&&t[p+1].startsWith("/>")?" ":"";o+=a===mr?d+Qa:m>=0?(n.push(f),d.slice(0,m)+_o+d.slice(m)+Jt+w):d+Jt+(m===-2?p:w)}return[xo(t,o+(t[r]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),n]},br=class t{constructor({strings:e,_$litType$:r},n){let i;this.parts=[];let o=0,a=0,p=e.length-1,d=this.parts,[f,b]=eu(e,r);if(this.el=t.createElement(f,n),hn.currentNode=this.el.content,r===2||r===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(i=hn.nextNode())!==null&&d.length<p;){if(i.nodeType===1){if(i.hasAttributes())for(let m of i.getAttributeNames())if(m.endsWith(_o)){let y=b[a++],w=i.getAttribute(m).split(Jt),E=/([.?@])?(.*)/.exec(y);d.push({type:1,index:o,name:E[2],strings:w,ctor:E[1]==="."?Fi:E[1]==="?"?Ui:E[1]==="@"?Bi:Wn}),i.removeAttribute(m)}else m.startsWith(Jt)&&(d.push({type:6,index:o}),i.removeAttribute(m));if(wo.test(i.tagName)){let m=i.textContent.split(Jt),y=m.length-1;if(y>0){i.textContent=Wr?Wr.emptyScript:"";for(let w=0;w<y;w++)i.append(m[w],gr()),hn.nextNode(),d.push({type:2,index:++o});i.append(m[y],gr())}}}else if(i.nodeType===8)if(i.data===vo)d.push({type:2,index:o});else{let m=-1;for(;(m=i.data.indexOf(Jt,m+1))!==-1;)d.push({type:7,index:o}),m+=Jt.length-1}o++}}static createElement(e,r){let n=mn.createElement("template");return n.innerHTML=e,n}};function qn(t,e,r=t,n){if(e===gn)return e;let i=n!==void 0?r._$Co?.[n]:r._$Cl,o=yr(e)?void 0:e._$litDirective$;return i?.constructor!==o&&(i?._$AO?.(!1),o===void 0?i=void 0:(i=new o(t),i._$AT(t,r,n)),n!==void 0?(r._$Co??=[])[n]=i:r._$Cl=i),i!==void 0&&(e=qn(t,i._$AS(t,e.values),i,n)),e}var Ni=class{constructor(e,r){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=r}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:r},parts:n}=this._$AD,i=(e?.creationScope??mn).importNode(r,!0);hn.currentNode=i;let o=hn.nextNode(),a=0,p=0,d=n[0];for(;d!==void 0;){if(a===d.index){let f;d.type===2?f=new _r(o,o.nextSibling,this,e):d.type===1?f=new d.ctor(o,d.name,d.strings,this,e):d.type===6&&(f=new qi(o,this,e)),this._$AV.push(f),d=n[++p]}a!==d?.index&&(o=hn.nextNode(),a++)}return hn.currentNode=mn,i}p(e){let r=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(e,n,r),r+=n.strings.length-2):n._$AI(e[r])),r++}},_r=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,r,n,i){this.type=2,this._$AH=B,this._$AN=void 0,this._$AA=e,this._$AB=r,this._$AM=n,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,r=this._$AM;return r!==void 0&&e?.nodeType===11&&(e=r.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,r=this){e=qn(this,e,r),yr(e)?e===B||e==null||e===""?(this._$AH!==B&&this._$AR(),this._$AH=B):e!==this._$AH&&e!==gn&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Xa(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==B&&yr(this._$AH)?this._$AA.nextSibling.data=e:this.T(mn.createTextNode(e)),this._$AH=e}$(e){let{values:r,_$litType$:n}=e,i=typeof n=="number"?this._$AC(e):(n.el===void 0&&(n.el=br.createElement(xo(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===i)this._$AH.p(r);else{let o=new Ni(i,this),a=o.u(this.options);o.p(r),this.T(a),this._$AH=o}}_$AC(e){let r=bo.get(e.strings);return r===void 0&&bo.set(e.strings,r=new br(e)),r}k(e){Ii(this._$AH)||(this._$AH=[],this._$AR());let r=this._$AH,n,i=0;for(let o of e)i===r.length?r.push(n=new t(this.O(gr()),this.O(gr()),this,this.options)):n=r[i],n._$AI(o),i++;i<r.length&&(this._$AR(n&&n._$AB.nextSibling,i),r.length=i)}_$AR(e=this._$AA.nextSibling,r){for(this._$AP?.(!1,!0,r);e!==this._$AB;){let n=po(e).nextSibling;po(e).remove(),e=n}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},Wn=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,r,n,i,o){this.type=1,this._$AH=B,this._$AN=void 0,this.element=e,this.name=r,this._$AM=i,this.options=o,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=B}_$AI(e,r=this,n,i){let o=this.strings,a=!1;if(o===void 0)e=qn(this,e,r,0),a=!yr(e)||e!==this._$AH&&e!==gn,a&&(this._$AH=e);else{let p=e,d,f;for(e=o[0],d=0;d<o.length-1;d++)f=qn(this,p[n+d],r,d),f===gn&&(f=this._$AH[d]),a||=!yr(f)||f!==this._$AH[d],f===B?e=B:e!==B&&(e+=(f??"")+o[d+1]),this._$AH[d]=f}a&&!i&&this.j(e)}j(e){e===B?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},Fi=class extends Wn{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===B?void 0:e}},Ui=class extends Wn{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==B)}},Bi=class extends Wn{constructor(e,r,n,i,o){super(e,r,n,i,o),this.type=5}_$AI(e,r=this){if((e=qn(this,e,r,0)??B)===gn)return;let n=this._$AH,i=e===B&&n!==B||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,o=e!==B&&(n===B||i);i&&this.element.removeEventListener(this.name,this,n),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},qi=class{constructor(e,r,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=r,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){qn(this,e)}};var tu=Wi.litHtmlPolyfillSupport;tu?.(br,_r),(Wi.litHtmlVersions??=[]).push("3.3.3");var ko=(t,e,r)=>{let n=r?.renderBefore??e,i=n._$litPart$;if(i===void 0){let o=r?.renderBefore??null;n._$litPart$=i=new _r(e.insertBefore(gr(),o),o,void 0,r??{})}return i._$AI(t),i};var Yi=globalThis,Me=class extends Ft{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let r=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=ko(r,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return gn}};Me._$litElement$=!0,Me.finalized=!0,Yi.litElementHydrateSupport?.({LitElement:Me});var nu=Yi.litElementPolyfillSupport;nu?.({LitElement:Me});(Yi.litElementVersions??=[]).push("4.2.2");var ru={attribute:!0,type:String,converter:hr,reflect:!1,hasChanged:qr},iu=(t=ru,e,r)=>{let{kind:n,metadata:i}=r,o=globalThis.litPropertyMetadata.get(i);if(o===void 0&&globalThis.litPropertyMetadata.set(i,o=new Map),n==="setter"&&((t=Object.create(t)).wrapped=!0),o.set(r.name,t),n==="accessor"){let{name:a}=r;return{set(p){let d=e.get.call(this);e.set.call(this,p),this.requestUpdate(a,d,t,!0,p)},init(p){return p!==void 0&&this.C(a,void 0,t,p),p}}}if(n==="setter"){let{name:a}=r;return function(p){let d=this[a];e.call(this,p),this.requestUpdate(a,d,t,!0,p)}}throw Error("Unsupported decorator location: "+n)};function fe(t){return(e,r)=>typeof r=="object"?iu(t,e,r):((n,i,o)=>{let a=i.hasOwnProperty(o);return i.constructor.createProperty(o,n),a?Object.getOwnPropertyDescriptor(i,o):void 0})(t,e,r)}function at(t){return fe({...t,state:!0,attribute:!1})}var yn=(t,e,r)=>(r.configurable=!0,r.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,r),r);function $o(t,e){return(r,n,i)=>{let o=a=>a.renderRoot?.querySelector(t)??null;if(e){let{get:a,set:p}=typeof n=="object"?r:i??(()=>{let d=Symbol();return{get(){return this[d]},set(f){this[d]=f}}})();return yn(r,n,{get(){let d=a.call(this);return d===void 0&&(d=o(this),(d!==null||this.hasUpdated)&&p.call(this,d)),d}})}return yn(r,n,{get(){return o(this)}})}}function nt(t,e){customElements.get(t)||customElements.define(t,e)}var So={card_description:"Dein Tag neben dem, was der Smart Meter sah, und was Privatsph\xE4re kostet.",editor_entry_id:"Meter-Veil-Eintrag",editor_entry_id_help:"Nur n\xF6tig, wenn du mehrere hast.",editor_title:"Titel",editor_view:"Startansicht",editor_hide_headline:"Kopfzeile ausblenden",loading:"Wird geladen\u2026",not_set_up:"Meter Veil ist noch nicht eingerichtet.",not_found:"Den Meter-Veil-Eintrag dieser Karte gibt es nicht mehr. Bearbeite die Karte und w\xE4hle einen anderen.",not_loaded:"Meter Veil l\xE4uft nicht. Die Karte kehrt zur\xFCck, sobald es l\xE4uft.",failed:"Meter Veil konnte die Daten dieser Karte nicht berechnen. Die Ursache steht im Protokoll.",open_settings:"Einstellungen \xF6ffnen",per_phase:"Dein Z\xE4hler z\xE4hlt jede Phase einzeln. Sofern der Wechselrichter nicht jede Phase ausregelt, bleibt ein gro\xDFer Teil deines Verbrauchs sichtbar, und diese Zahlen k\xF6nnen zu niedrig sein.",check_sensor:"Pr\xFCfe den Sensor \u201E{name}\u201C.",simulated:"Simuliert",unknown:"unbekannt",learned_less:"Dein Z\xE4hler erfuhr {share} weniger",learned_more:"Dein Z\xE4hler erfuhr {share} mehr",learned_same:"Dein Z\xE4hler erfuhr gleich viel",would_less:"Dein Z\xE4hler h\xE4tte {share} weniger erfahren",would_more:"Dein Z\xE4hler h\xE4tte {share} mehr erfahren",would_same:"Dein Z\xE4hler h\xE4tte gleich viel erfahren",than_bare:"als ohne Batterie",period_today:"heute bisher",period_mean:"Tagesmittel \xFCber {days}",no_readings:"Noch keine Messwerte",no_readings_help:"Die Zahlen erscheinen nach dem ersten vollen Intervall des Z\xE4hlers.",measured:"Gemessene Preisgabe",simulated_leakage:"Simulierte Preisgabe",bare:"{bits} ohne Batterie",extra_cost:"Mehrkosten",of_budget:"Budget {budget} pro Tag",over_budget:"\xFCber dem Budget von {budget} pro Tag",bound:"Theoretische Schranke",bound_help:"ideale Batterie, nicht gemessen",bits:"{bits} Bit",a_day:"pro Tag",today:"Heute",earlier:"Vorheriger Tag",later:"N\xE4chster Tag",load:"Haus",meter:"Z\xE4hler",expected:"Erwartet",charge:"Batterie",price:"Preis pro kWh",leak:"Leck",now:"jetzt",day_chart:"Das Tagesdiagramm. Mit den Pfeiltasten liest du jedes Intervall.",day_hint:"Zeige auf das Diagramm, um ein Intervall abzulesen.",no_reading:"Kein Messwert",no_leaks:"Kein Intervall ist als Leck markiert.",show_all:"Alle {count} anzeigen",show_fewer:"Weniger anzeigen",open:"Der Z\xE4hler durfte dem Haus folgen",battery_empty:"Die Batterie war leer",battery_full:"Die Batterie war voll",not_followed:"Die Last war f\xFCr den Wechselrichter zu gro\xDF oder zu schnell",not_steered:"Die Batterie wurde nicht gesteuert",unusual:"Ein flacher, aber ungew\xF6hnlicher Messwert",tradeoff:"Abw\xE4gung",covering:"Abdeckend",adaptive:"Adaptiv",cheapest:"Am g\xFCnstigsten",axis_bits:"Preisgabe, Bit pro Tag",axis_cost:"Mehrkosten pro Tag",your_budget:"Dein Budget",recommended:"Empfohlen",point:"{policy}, Budget {budget} pro Tag",point_result:"Gibt {bits} pro Tag preis, f\xFCr {cost} mehr pro Tag.",point_over:"Das Budget wurde \xFCberzogen.",knee_help:"Dar\xFCber hinaus bringt mehr Geld wenig.",none_recommended:"Kein Durchlauf hielt sein Budget ein, daher gibt es keine Empfehlung.",tradeoff_empty:"Sieh, was Privatsph\xE4re bei dir kosten w\xFCrde",tradeoff_empty_help:"Die Abw\xE4gung spielt bis zu 28 Tage deines Verlaufs mit f\xFCnf Budgets durch. Die Batterie bleibt unber\xFChrt.",ask_admin:"Ein Administrator kann die Abw\xE4gung starten und das Budget \xE4ndern.",run:"Abw\xE4gung starten",run_again:"Neu berechnen",running:"Dein Verlauf wird durchgespielt\u2026",cancel:"Abbrechen",short_history:"Zu wenig Verlauf: Die Last ist f\xFCr {days} bekannt, n\xF6tig sind {needed}.",no_prices:"F\xFCr diese Tage sind keine Preise bekannt.",preview_failed:"Die Abw\xE4gung ist fehlgeschlagen. Die Ursache steht im Protokoll.",basis:"Simuliert: Mittel \xFCber {days}, davor {learning} Lernzeit.",basis_ideal:"Der Wechselrichter ist ideal; ein echter kann mehr preisgeben.",basis_bare:"Ohne Batterie: {bits} pro Tag.",basis_unsettled:"Der Verlauf ist kurz, die Zahlen sind noch nicht stabil.",basis_coarse:"F\xFCr {days} sind nur Stundenmittel bekannt; die echte Preisgabe kann h\xF6her sein.",basis_prices:"F\xFCr {days} sind die Preise gesch\xE4tzt.",basis_made:"Berechnet am {date}.",policy:"Strategie",budget:"Tagesbudget",apply:"Anwenden",use_this:"\xDCbernehmen",in_use:"Aktiv",report_setup:"Strategie {policy} \xB7 Batterie {capacity} kWh \xB7 Wechselrichter {power} kW",report_learning:"Die ersten {days} fehlen in den Mittelwerten: Das Modell lernt noch.",report_unsettled:"Die Mittelwerte enthalten die Tage, an denen das Modell noch lernt.",report_coarse:"Die Datei ist gr\xF6ber als der Z\xE4hler; die echte Preisgabe w\xE4re h\xF6her.",report_bound:"Die Schranke gilt f\xFCr die Preise des letzten vollen Tages und ist bei vielen Preisen grob.",report_days:"Tag f\xFCr Tag",report_file:"\xDCber die Datei",go_to_day:"Tag w\xE4hlen"};var Ki={card_description:"Your day beside what the smart meter saw, and what privacy costs.",editor_entry_id:"Meter Veil entry",editor_entry_id_help:"Only needed if you have more than one.",editor_title:"Title",editor_view:"Opens on",editor_hide_headline:"Hide the headline",loading:"Loading\u2026",not_set_up:"Meter Veil is not set up yet.",not_found:"The Meter Veil entry of this card no longer exists. Edit the card to choose another.",not_loaded:"Meter Veil is not running. The card comes back as soon as it is.",failed:"Meter Veil could not work out this card's data. The log has the cause.",open_settings:"Open settings",per_phase:"Your meter counts each phase apart. Unless the inverter balances each phase, much of your use stays visible, and these figures can understate it.",check_sensor:"Check the sensor \u201C{name}\u201D.",simulated:"Simulated",unknown:"unknown",learned_less:"Your meter learned {share} less",learned_more:"Your meter learned {share} more",learned_same:"Your meter learned as much",would_less:"Your meter would have learned {share} less",would_more:"Your meter would have learned {share} more",would_same:"Your meter would have learned as much",than_bare:"compared with no battery",period_today:"so far today",period_mean:"daily mean over {days}",no_readings:"No readings yet",no_readings_help:"Figures appear once the meter's first whole interval has closed.",measured:"Measured leakage",simulated_leakage:"Simulated leakage",bare:"{bits} with no battery",extra_cost:"Extra cost",of_budget:"budget {budget} a day",over_budget:"over the budget of {budget} a day",bound:"Paper's bound",bound_help:"ideal battery, not measured",bits:"{bits} bits",a_day:"a day",today:"Today",earlier:"Earlier day",later:"Later day",load:"House",meter:"Meter",expected:"Expected",charge:"Battery",price:"Price per kWh",leak:"Leak",now:"now",day_chart:"The day's chart. Use the arrow keys to read each interval.",day_hint:"Point at the chart to read an interval.",no_reading:"No reading",no_leaks:"No interval is marked as a leak.",show_all:"Show all {count}",show_fewer:"Show fewer",open:"The meter was left to follow the house",battery_empty:"The battery was empty",battery_full:"The battery was full",not_followed:"The load was too large or too quick for the inverter",not_steered:"The battery was not being steered",unusual:"A flat reading, but an unusual one",tradeoff:"Trade-off",covering:"Covering",adaptive:"Adaptive",cheapest:"Cheapest",axis_bits:"Leakage, bits a day",axis_cost:"Extra cost a day",your_budget:"Your budget",recommended:"Recommended",point:"{policy}, budget {budget} a day",point_result:"Leaks {bits} a day, for {cost} a day extra.",point_over:"It overspent its budget.",knee_help:"Beyond this, more money buys little.",none_recommended:"No replay kept to its budget, so none is recommended.",tradeoff_empty:"See what privacy would cost in your home",tradeoff_empty_help:"The trade-off replays up to 28 days of your own history at five budgets. It does not touch the battery.",ask_admin:"An administrator can work out the trade-off and change the budget.",run:"Work out trade-off",run_again:"Run again",running:"Replaying your history\u2026",cancel:"Cancel",short_history:"Too little history: the load is known for {days}, and {needed} are needed.",no_prices:"No prices are known for these days.",preview_failed:"The trade-off failed. The log has the cause.",basis:"Simulated: the mean of {days}, after {learning} of learning.",basis_ideal:"The inverter is ideal; a real one may leak more.",basis_bare:"With no battery: {bits} a day.",basis_unsettled:"The history is short, so the figures have not settled.",basis_coarse:"Only hourly means are known for {days}, so real leakage may be higher.",basis_prices:"Prices are estimated for {days}.",basis_made:"Worked out on {date}.",policy:"Policy",budget:"Daily budget",apply:"Apply",use_this:"Use this",in_use:"In use",report_setup:"{policy} policy \xB7 {capacity} kWh battery \xB7 {power} kW inverter",report_learning:"The first {days} are left out of the means: the model is still learning.",report_unsettled:"The means include the days in which the model is still learning.",report_coarse:"The file is coarser than the meter, so real leakage would be higher.",report_bound:"The bound is for the last whole day's prices, and is loose with many prices.",report_days:"Day by day",report_file:"About the file",go_to_day:"Choose a day"};var Ao={card_description:"Votre journ\xE9e face \xE0 ce qu\u2019a vu le compteur, et le prix de la vie priv\xE9e.",editor_entry_id:"Entr\xE9e Meter Veil",editor_entry_id_help:"Utile seulement si vous en avez plusieurs.",editor_title:"Titre",editor_view:"Vue d\u2019ouverture",editor_hide_headline:"Masquer le r\xE9sum\xE9",loading:"Chargement\u2026",not_set_up:"Meter Veil n\u2019est pas encore configur\xE9.",not_found:"L\u2019entr\xE9e Meter Veil de cette carte n\u2019existe plus. Modifiez la carte pour en choisir une autre.",not_loaded:"Meter Veil est arr\xEAt\xE9. La carte reviendra d\xE8s qu\u2019il fonctionnera.",failed:"Meter Veil n\u2019a pas pu calculer les donn\xE9es de cette carte. La cause est dans le journal.",open_settings:"Ouvrir les param\xE8tres",per_phase:"Votre compteur compte chaque phase s\xE9par\xE9ment. Sauf si l\u2019onduleur \xE9quilibre chaque phase, une grande part de votre consommation reste visible, et ces chiffres peuvent la sous-estimer.",check_sensor:"V\xE9rifiez le capteur \xAB {name} \xBB.",simulated:"Simul\xE9",unknown:"inconnu",learned_less:"Votre compteur en a appris {share} de moins",learned_more:"Votre compteur en a appris {share} de plus",learned_same:"Votre compteur en a appris autant",would_less:"Votre compteur en aurait appris {share} de moins",would_more:"Votre compteur en aurait appris {share} de plus",would_same:"Votre compteur en aurait appris autant",than_bare:"que sans batterie",period_today:"depuis minuit",period_mean:"moyenne quotidienne sur {days}",no_readings:"Pas encore de relev\xE9s",no_readings_help:"Les chiffres apparaissent apr\xE8s le premier intervalle complet du compteur.",measured:"Fuite mesur\xE9e",simulated_leakage:"Fuite simul\xE9e",bare:"{bits} sans batterie",extra_cost:"Surco\xFBt",of_budget:"budget de {budget} par jour",over_budget:"au-del\xE0 du budget de {budget} par jour",bound:"Borne th\xE9orique",bound_help:"batterie id\xE9ale, non mesur\xE9e",bits:"{bits} bits",a_day:"par jour",today:"Aujourd\u2019hui",earlier:"Jour pr\xE9c\xE9dent",later:"Jour suivant",load:"Maison",meter:"Compteur",expected:"Pr\xE9vu",charge:"Batterie",price:"Prix du kWh",leak:"Fuite",now:"maint.",day_chart:"Le graphique du jour. Lisez chaque intervalle avec les fl\xE8ches.",day_hint:"Pointez le graphique pour lire un intervalle.",no_reading:"Pas de relev\xE9",no_leaks:"Aucun intervalle n\u2019est marqu\xE9 comme fuite.",show_all:"Afficher les {count}",show_fewer:"Afficher moins",open:"Le compteur a \xE9t\xE9 laiss\xE9 suivre la maison",battery_empty:"La batterie \xE9tait vide",battery_full:"La batterie \xE9tait pleine",not_followed:"La charge \xE9tait trop forte ou trop rapide pour l\u2019onduleur",not_steered:"La batterie n\u2019\xE9tait pas pilot\xE9e",unusual:"Un relev\xE9 plat, mais inhabituel",tradeoff:"Compromis",covering:"Couvrante",adaptive:"Adaptative",cheapest:"La moins ch\xE8re",axis_bits:"Fuite, bits par jour",axis_cost:"Surco\xFBt par jour",your_budget:"Votre budget",recommended:"Recommand\xE9",point:"{policy}, budget de {budget} par jour",point_result:"Laisse fuir {bits} par jour, pour {cost} de plus par jour.",point_over:"Le budget a \xE9t\xE9 d\xE9pass\xE9.",knee_help:"Au-del\xE0, d\xE9penser plus apporte peu.",none_recommended:"Aucune simulation n\u2019a tenu son budget : aucune n\u2019est recommand\xE9e.",tradeoff_empty:"Voyez ce que la vie priv\xE9e co\xFBterait chez vous",tradeoff_empty_help:"Le calcul du compromis rejoue jusqu\u2019\xE0 28 jours de votre historique avec cinq budgets. Il ne touche pas \xE0 la batterie.",ask_admin:"Un administrateur peut calculer le compromis et modifier le budget.",run:"Calculer le compromis",run_again:"Relancer",running:"Simulation de votre historique\u2026",cancel:"Annuler",short_history:"Historique trop court : la charge est connue sur {days}, il faut {needed}.",no_prices:"Aucun prix n\u2019est connu pour ces jours.",preview_failed:"Le calcul du compromis a \xE9chou\xE9. La cause est dans le journal.",basis:"Simul\xE9 : moyenne sur {days}, apr\xE8s {learning} d\u2019apprentissage.",basis_ideal:"L\u2019onduleur est id\xE9al ; un vrai peut laisser fuir davantage.",basis_bare:"Sans batterie : {bits} par jour.",basis_unsettled:"L\u2019historique est court : les chiffres ne sont pas stabilis\xE9s.",basis_coarse:"Seules des moyennes horaires sont connues sur {days} : la fuite r\xE9elle peut \xEAtre plus forte.",basis_prices:"Les prix sont estim\xE9s sur {days}.",basis_made:"Calcul\xE9 le {date}.",policy:"Strat\xE9gie",budget:"Budget quotidien",apply:"Appliquer",use_this:"Utiliser",in_use:"En service",report_setup:"Strat\xE9gie {policy} \xB7 batterie de {capacity} kWh \xB7 onduleur de {power} kW",report_learning:"Le d\xE9but ({days}) est exclu des moyennes : le mod\xE8le apprend encore.",report_unsettled:"Les moyennes incluent les jours o\xF9 le mod\xE8le apprend encore.",report_coarse:"Le fichier est moins fin que le compteur : la fuite r\xE9elle serait plus forte.",report_bound:"La borne vaut pour les prix du dernier jour complet ; elle est large si les prix sont nombreux.",report_days:"Jour par jour",report_file:"\xC0 propos du fichier",go_to_day:"Choisir un jour"};var Eo={card_description:"Je dag naast wat de slimme meter zag, en wat privacy kost.",editor_entry_id:"Meter Veil-item",editor_entry_id_help:"Alleen nodig als je er meer dan \xE9\xE9n hebt.",editor_title:"Titel",editor_view:"Opent met",editor_hide_headline:"Kop verbergen",loading:"Laden\u2026",not_set_up:"Meter Veil is nog niet ingesteld.",not_found:"Het Meter Veil-item van deze kaart bestaat niet meer. Bewerk de kaart om een ander te kiezen.",not_loaded:"Meter Veil draait niet. De kaart komt terug zodra het draait.",failed:"Meter Veil kon de gegevens van deze kaart niet berekenen. De oorzaak staat in het logboek.",open_settings:"Instellingen openen",per_phase:"Je meter telt elke fase apart. Tenzij de omvormer elke fase apart regelt, blijft veel van je verbruik zichtbaar, en deze cijfers kunnen te laag zijn.",check_sensor:"Controleer de sensor \u2018{name}\u2019.",simulated:"Gesimuleerd",unknown:"onbekend",learned_less:"Je meter kwam {share} minder te weten",learned_more:"Je meter kwam {share} meer te weten",learned_same:"Je meter kwam evenveel te weten",would_less:"Je meter zou {share} minder te weten zijn gekomen",would_more:"Je meter zou {share} meer te weten zijn gekomen",would_same:"Je meter zou evenveel te weten zijn gekomen",than_bare:"vergeleken met geen batterij",period_today:"vandaag tot nu toe",period_mean:"daggemiddelde over {days}",no_readings:"Nog geen metingen",no_readings_help:"De cijfers verschijnen na het eerste volledige interval van de meter.",measured:"Gemeten lek",simulated_leakage:"Gesimuleerd lek",bare:"{bits} zonder batterij",extra_cost:"Extra kosten",of_budget:"budget {budget} per dag",over_budget:"boven het budget van {budget} per dag",bound:"Theoretische grens",bound_help:"ideale batterij, niet gemeten",bits:"{bits} bit",a_day:"per dag",today:"Vandaag",earlier:"Vorige dag",later:"Volgende dag",load:"Huis",meter:"Meter",expected:"Verwacht",charge:"Batterij",price:"Prijs per kWh",leak:"Lek",now:"nu",day_chart:"De grafiek van de dag. Lees elk interval met de pijltjestoetsen.",day_hint:"Wijs de grafiek aan om een interval af te lezen.",no_reading:"Geen meting",no_leaks:"Geen interval is als lek gemarkeerd.",show_all:"Alle {count} tonen",show_fewer:"Minder tonen",open:"De meter mocht het huis volgen",battery_empty:"De batterij was leeg",battery_full:"De batterij was vol",not_followed:"Het verbruik was te groot of te snel voor de omvormer",not_steered:"De batterij werd niet aangestuurd",unusual:"Een vlakke, maar ongewone meting",tradeoff:"Afweging",covering:"Afdekkend",adaptive:"Adaptief",cheapest:"Goedkoopst",axis_bits:"Lek, bit per dag",axis_cost:"Extra kosten per dag",your_budget:"Je budget",recommended:"Aanbevolen",point:"{policy}, budget {budget} per dag",point_result:"Lekt {bits} per dag, voor {cost} per dag extra.",point_over:"Het budget werd overschreden.",knee_help:"Daarboven levert meer geld weinig op.",none_recommended:"Geen simulatie bleef binnen het budget, dus er is geen aanbeveling.",tradeoff_empty:"Bekijk wat privacy bij jou zou kosten",tradeoff_empty_help:"De afweging speelt tot 28 dagen van je geschiedenis na met vijf budgetten. De batterij blijft ongemoeid.",ask_admin:"Een beheerder kan de afweging starten en het budget wijzigen.",run:"Afweging starten",run_again:"Opnieuw berekenen",running:"Je geschiedenis wordt nagespeeld\u2026",cancel:"Annuleren",short_history:"Te weinig geschiedenis: het verbruik is bekend voor {days}, en er zijn {needed} nodig.",no_prices:"Voor deze dagen zijn geen prijzen bekend.",preview_failed:"De afweging is mislukt. De oorzaak staat in het logboek.",basis:"Gesimuleerd: het gemiddelde van {days}, na {learning} leren.",basis_ideal:"De omvormer is ideaal; een echte kan meer lekken.",basis_bare:"Zonder batterij: {bits} per dag.",basis_unsettled:"De geschiedenis is kort, dus de cijfers zijn nog niet stabiel.",basis_coarse:"Voor {days} zijn alleen uurgemiddelden bekend, dus het echte lek kan groter zijn.",basis_prices:"Voor {days} zijn de prijzen geschat.",basis_made:"Berekend op {date}.",policy:"Strategie",budget:"Dagbudget",apply:"Toepassen",use_this:"Gebruiken",in_use:"In gebruik",report_setup:"Strategie {policy} \xB7 batterij {capacity} kWh \xB7 omvormer {power} kW",report_learning:"De eerste {days} tellen niet mee in de gemiddelden: het model leert nog.",report_unsettled:"De gemiddelden omvatten de dagen waarop het model nog leert.",report_coarse:"Het bestand is grover dan de meter, dus het echte lek zou groter zijn.",report_bound:"De grens geldt voor de prijzen van de laatste hele dag en is ruim bij veel prijzen.",report_days:"Dag voor dag",report_file:"Over het bestand",go_to_day:"Kies een dag"};var su={de:So,en:Ki,fr:Ao,nl:Eo},In=class{constructor(e){this.locale=e;this.texts=su[e.language.split("-")[0]??""]??Ki;let{timeZone:r}=e,n={hour:"numeric",minute:"numeric",hourCycle:"h23",timeZone:r};this.clock=new Intl.DateTimeFormat("en",n)}say(e,r={}){return this.texts[e].replace(/\{(\w+)\}/g,(n,i)=>String(r[i]))}number(e,r,n={}){let{numberLocale:i,language:o,grouping:a}=this.locale;return new Intl.NumberFormat(i??o,{maximumFractionDigits:r,useGrouping:a,...n}).format(Math.abs(e)<.5/10**r?0:e)}percent(e){return this.number(e,2,{style:"percent",maximumFractionDigits:0})}money(e,r=2){let{currency:n}=this.locale,i=n?{style:"currency",currency:n}:{},o=Number.isInteger(e)&&Math.abs(e)>=10;return this.number(e,r,{minimumFractionDigits:o?0:2,...i})}bits(e){return this.say("bits",{bits:this.number(e,e<1?2:e<20?1:0)})}days(e){let n={...{style:"unit",unit:"day",unitDisplay:"long"},maximumFractionDigits:1};return new Intl.NumberFormat(this.locale.language,n).format(e)}time(e){return this.times({minute:"2-digit"}).format(e*1e3)}hour(e){let r=this.times({});return r.resolvedOptions().hour12?r.format(e*1e3):this.time(e)}span(e,r){return`${this.time(e)}\u2013${this.time(r)}`}date(e,r){let{language:n,timeZone:i}=this.locale;return new Intl.DateTimeFormat(n,{timeZone:i,...r}).format(e*1e3)}minuteOfDay(e){let[r="",n=""]=this.clock.format(e*1e3).split(":");return 60*Number(r)+Number(n)}times(e){let{language:r,timeZone:n,hour12:i}=this.locale,o=i===void 0?void 0:i?"h12":"h23";return new Intl.DateTimeFormat(r,{hour:"numeric",hourCycle:o,timeZone:n,...e})}};var ou="uplot",lu="u-hz",au="u-vt",uu="u-title",cu="u-wrap",du="u-under",pu="u-over",fu="u-axis",vn="u-off",hu="u-select",mu="u-cursor-x",gu="u-cursor-y",yu="u-cursor-pt",bu="u-legend",_u="u-live",vu="u-inline",wu="u-series",xu="u-marker",To="u-label",ku="u-value",wr="width",xr="height";var Po="bottom",Gn="left",Zi="right",fs="#000",Mo=fs+"0",Ji="mousemove",Co="mousedown",Qi="mouseup",Do="mouseenter",Lo="mouseleave",zo="dblclick",$u="resize",Su="scroll",Oo="change",Zr="dppxchange",hs="--",er=typeof window<"u",rs=er?document:null,Kn=er?window:null,Au=er?navigator:null,ae,Ir;function is(){let t=devicePixelRatio;ae!=t&&(ae=t,Ir&&os(Oo,Ir,is),Ir=matchMedia(`(min-resolution: ${ae-.001}dppx) and (max-resolution: ${ae+.001}dppx)`),wn(Oo,Ir,is),Kn.dispatchEvent(new CustomEvent(Zr)))}function ut(t,e){if(e!=null){let r=t.classList;!r.contains(e)&&r.add(e)}}function ss(t,e){let r=t.classList;r.contains(e)&&r.remove(e)}function ve(t,e,r){t.style[e]=r+"px"}function At(t,e,r,n){let i=rs.createElement(t);return e!=null&&ut(i,e),r?.insertBefore(i,n),i}function bt(t,e){return At("div",t,e)}var Ro=new WeakMap;function Rt(t,e,r,n,i){let o="translate("+e+"px,"+r+"px)",a=Ro.get(t);o!=a&&(t.style.transform=o,Ro.set(t,o),e<0||r<0||e>n||r>i?ut(t,vn):ss(t,vn))}var Vo=new WeakMap;function jo(t,e,r){let n=e+r,i=Vo.get(t);n!=i&&(Vo.set(t,n),t.style.background=e,t.style.borderColor=r)}var Ho=new WeakMap;function No(t,e,r,n){let i=e+""+r,o=Ho.get(t);i!=o&&(Ho.set(t,i),t.style.height=r+"px",t.style.width=e+"px",t.style.marginLeft=n?-e/2+"px":0,t.style.marginTop=n?-r/2+"px":0)}var ms={passive:!0},Eu={...ms,capture:!0};function wn(t,e,r,n){e.addEventListener(t,r,n?Eu:ms)}function os(t,e,r,n){e.removeEventListener(t,r,ms)}er&&is();function Et(t,e,r,n){let i;r=r||0,n=n||e.length-1;let o=n<=2147483647;for(;n-r>1;)i=o?r+n>>1:ct((r+n)/2),e[i]<t?r=i:n=i;return t-e[r]<=e[n]-t?r:n}function hl(t){return(r,n,i)=>{let o=-1,a=-1;for(let p=n;p<=i;p++)if(t(r[p])){o=p;break}for(let p=i;p>=n;p--)if(t(r[p])){a=p;break}return[o,a]}}var ml=t=>t!=null,gl=t=>t!=null&&t>0,Xr=hl(ml),Tu=hl(gl);function Pu(t,e,r,n=0,i=!1){let o=i?Tu:Xr,a=i?gl:ml;[e,r]=o(t,e,r);let p=t[e],d=t[e];if(e>-1)if(n==1)p=t[e],d=t[r];else if(n==-1)p=t[r],d=t[e];else for(let f=e;f<=r;f++){let b=t[f];a(b)&&(b<p?p=b:b>d&&(d=b))}return[p??he,d??-he]}function ei(t,e,r,n){let i=Bo(t),o=Bo(e);t==e&&(i==-1?(t*=r,e/=r):(t/=r,e*=r));let a=r==10?Ut:yl,p=i==1?ct:_t,d=o==1?_t:ct,f=p(a(Re(t))),b=d(a(Re(e))),m=Zn(r,f),y=Zn(r,b);return r==10&&(f<0&&(m=me(m,-f)),b<0&&(y=me(y,-b))),n||r==2?(t=m*i,e=y*o):(t=wl(t,m),e=ti(e,y)),[t,e]}function gs(t,e,r,n){let i=ei(t,e,r,n);return t==0&&(i[0]=0),e==0&&(i[1]=0),i}var ys=.1,Fo={mode:3,pad:ys},$r={pad:0,soft:null,mode:0},Mu={min:$r,max:$r};function Jr(t,e,r,n){return ni(r)?Uo(t,e,r):($r.pad=r,$r.soft=n?0:null,$r.mode=n?3:0,Uo(t,e,Mu))}function oe(t,e){return t??e}function Cu(t,e,r){for(e=oe(e,0),r=oe(r,t.length-1);e<=r;){if(t[e]!=null)return!0;e++}return!1}function Uo(t,e,r){let n=r.min,i=r.max,o=oe(n.pad,0),a=oe(i.pad,0),p=oe(n.hard,-he),d=oe(i.hard,he),f=oe(n.soft,he),b=oe(i.soft,-he),m=oe(n.mode,0),y=oe(i.mode,0),w=e-t,E=Ut(w),x=Qe(Re(t),Re(e)),D=Ut(x),F=Re(D-E);(w<1e-24||F>10)&&(w=0,(t==0||e==0)&&(w=1e-24,m==2&&f!=he&&(o=0),y==2&&b!=-he&&(a=0)));let $=w||x||1e3,N=Ut($),S=Zn(10,ct(N)),Z=$*(w==0?t==0?.1:1:o),L=me(wl(t-Z,S/10),24),J=t>=f&&(m==1||m==3&&L<=f||m==2&&L>=f)?f:he,G=Qe(p,L<J&&t>=J?J:Tt(J,L)),ee=$*(w==0?e==0?.1:1:a),I=me(ti(e+ee,S/10),24),A=e<=b&&(y==1||y==3&&I>=b||y==2&&I<=b)?b:-he,K=Tt(d,I>A&&e<=A?A:Qe(A,I));return G==K&&G==0&&(K=100),[G,K]}var Du=new Intl.NumberFormat(er?Au.language:"en-US"),bs=t=>Du.format(t),dt=Math,Kr=dt.PI,Re=dt.abs,ct=dt.floor,Oe=dt.round,_t=dt.ceil,Tt=dt.min,Qe=dt.max,Zn=dt.pow,Bo=dt.sign,Ut=dt.log10,yl=dt.log2,Lu=(t,e=1)=>dt.sinh(t)*e,Xi=(t,e=1)=>dt.asinh(t/e),he=1/0;function qo(t){return(Ut((t^t>>31)-(t>>31))|0)+1}function ls(t,e,r){return Tt(Qe(t,e),r)}function bl(t){return typeof t=="function"}function te(t){return bl(t)?t:()=>t}var zu=()=>{},_l=t=>t,vl=(t,e)=>e,Ou=t=>null,Wo=t=>!0,Io=(t,e)=>t==e,Ru=/\.\d*?(?=9{6,}|0{6,})/gm,xn=t=>{if(kl(t)||Xt.has(t))return t;let e=`${t}`,r=e.match(Ru);if(r==null)return t;let n=r[0].length-1;if(e.indexOf("e-")!=-1){let[i,o]=e.split("e");return+`${xn(i)}e${o}`}return me(t,n)};function bn(t,e){return xn(me(xn(t/e))*e)}function ti(t,e){return xn(_t(xn(t/e))*e)}function wl(t,e){return xn(ct(xn(t/e))*e)}function me(t,e=0){if(kl(t))return t;let r=10**e,n=t*r*(1+Number.EPSILON);return Oe(n)/r}var Xt=new Map;function xl(t){return((""+t).split(".")[1]||"").length}function Ar(t,e,r,n){let i=[],o=n.map(xl);for(let a=e;a<r;a++){let p=Re(a),d=me(Zn(t,a),p);for(let f=0;f<n.length;f++){let b=t==10?+`${n[f]}e${a}`:n[f]*d,m=(a>=0?0:p)+(a>=o[f]?0:o[f]),y=t==10?b:me(b,m);i.push(y),Xt.set(y,m)}}return i}var Sr={},_s=[],Jn=[null,null],Qt=Array.isArray,kl=Number.isInteger,Vu=t=>t===void 0;function Go(t){return typeof t=="string"}function ni(t){let e=!1;if(t!=null){let r=t.constructor;e=r==null||r==Object}return e}function ju(t){return t!=null&&typeof t=="object"}var Hu=Object.getPrototypeOf(Uint8Array),$l="__proto__";function Qn(t,e=ni){let r;if(Qt(t)){let n=t.find(i=>i!=null);if(Qt(n)||e(n)){r=Array(t.length);for(let i=0;i<t.length;i++)r[i]=Qn(t[i],e)}else r=t.slice()}else if(t instanceof Hu)r=t.slice();else if(e(t)){r={};for(let n in t)n!=$l&&(r[n]=Qn(t[n],e))}else r=t;return r}function Ce(t){let e=arguments;for(let r=1;r<e.length;r++){let n=e[r];for(let i in n)i!=$l&&(ni(t[i])?Ce(t[i],Qn(n[i])):t[i]=Qn(n[i]))}return t}var Nu=0,Fu=1,Uu=2;function Bu(t,e,r){for(let n=0,i,o=-1;n<e.length;n++){let a=e[n];if(a>o){for(i=a-1;i>=0&&t[i]==null;)t[i--]=null;for(i=a+1;i<r&&t[i]==null;)t[o=i++]=null}}}function qu(t,e){if(Gu(t)){let a=t[0].slice();for(let p=1;p<t.length;p++)a.push(...t[p].slice(1));return Yu(a[0])||(a=Iu(a)),a}let r=new Set;for(let a=0;a<t.length;a++){let d=t[a][0],f=d.length;for(let b=0;b<f;b++)r.add(d[b])}let n=[Array.from(r).sort((a,p)=>a-p)],i=n[0].length,o=new Map;for(let a=0;a<i;a++)o.set(n[0][a],a);for(let a=0;a<t.length;a++){let p=t[a],d=p[0];for(let f=1;f<p.length;f++){let b=p[f],m=Array(i).fill(void 0),y=e?e[a][f]:Fu,w=[];for(let E=0;E<b.length;E++){let x=b[E],D=o.get(d[E]);x===null?y!=Nu&&(m[D]=x,y==Uu&&w.push(D)):m[D]=x}Bu(m,w,i),n.push(m)}}return n}var Wu=typeof queueMicrotask>"u"?t=>Promise.resolve().then(t):queueMicrotask;function Iu(t){let e=t[0],r=e.length,n=Array(r);for(let o=0;o<n.length;o++)n[o]=o;n.sort((o,a)=>e[o]-e[a]);let i=[];for(let o=0;o<t.length;o++){let a=t[o],p=Array(r);for(let d=0;d<r;d++)p[d]=a[n[d]];i.push(p)}return i}function Gu(t){let e=t[0][0],r=e.length;for(let n=1;n<t.length;n++){let i=t[n][0];if(i.length!=r)return!1;if(i!=e){for(let o=0;o<r;o++)if(i[o]!=e[o])return!1}}return!0}function Yu(t,e=100){let r=t.length;if(r<=1)return!0;let n=0,i=r-1;for(;n<=i&&t[n]==null;)n++;for(;i>=n&&t[i]==null;)i--;if(i<=n)return!0;let o=Qe(1,ct((i-n+1)/e));for(let a=t[n],p=n+o;p<=i;p+=o){let d=t[p];if(d!=null){if(d<=a)return!1;a=d}}return!0}var Sl=["January","February","March","April","May","June","July","August","September","October","November","December"],Al=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function El(t){return t.slice(0,3)}var Ku=Al.map(El),Zu=Sl.map(El),Ju={MMMM:Sl,MMM:Zu,WWWW:Al,WWW:Ku};function vr(t){return(t<10?"0":"")+t}function Qu(t){return(t<10?"00":t<100?"0":"")+t}var Xu={YYYY:t=>t.getFullYear(),YY:t=>(t.getFullYear()+"").slice(2),MMMM:(t,e)=>e.MMMM[t.getMonth()],MMM:(t,e)=>e.MMM[t.getMonth()],MM:t=>vr(t.getMonth()+1),M:t=>t.getMonth()+1,DD:t=>vr(t.getDate()),D:t=>t.getDate(),WWWW:(t,e)=>e.WWWW[t.getDay()],WWW:(t,e)=>e.WWW[t.getDay()],HH:t=>vr(t.getHours()),H:t=>t.getHours(),h:t=>{let e=t.getHours();return e==0?12:e>12?e-12:e},AA:t=>t.getHours()>=12?"PM":"AM",aa:t=>t.getHours()>=12?"pm":"am",a:t=>t.getHours()>=12?"p":"a",mm:t=>vr(t.getMinutes()),m:t=>t.getMinutes(),ss:t=>vr(t.getSeconds()),s:t=>t.getSeconds(),fff:t=>Qu(t.getMilliseconds())};function vs(t,e){e=e||Ju;let r=[],n=/\{([a-z]+)\}|[^{]+/gi,i;for(;i=n.exec(t);)r.push(i[0][0]=="{"?Xu[i[1]]:i[0]);return o=>{let a="";for(let p=0;p<r.length;p++)a+=typeof r[p]=="string"?r[p]:r[p](o,e);return a}}var ec=new Intl.DateTimeFormat().resolvedOptions().timeZone;function tc(t,e){let r;return e=="UTC"||e=="Etc/UTC"?r=new Date(+t+t.getTimezoneOffset()*6e4):e==ec?r=t:(r=new Date(t.toLocaleString("en-US",{timeZone:e})),r.setMilliseconds(t.getMilliseconds())),r}var Tl=t=>t%1==0,Qr=[1,2,2.5,5],nc=Ar(10,-32,0,Qr),Pl=Ar(10,0,32,Qr),rc=Pl.filter(Tl),_n=nc.concat(Pl),ws=`
`,Ml="{YYYY}",Yo=ws+Ml,Cl="{M}/{D}",kr=ws+Cl,Gr=kr+"/{YY}",Dl="{aa}",ic="{h}:{mm}",Yn=ic+Dl,Ko=ws+Yn,Zo=":{ss}",ce=null;function Ll(t){let e=t*1e3,r=e*60,n=r*60,i=n*24,o=i*30,a=i*365,d=(t==1?Ar(10,0,3,Qr).filter(Tl):Ar(10,-3,0,Qr)).concat([e,e*5,e*10,e*15,e*30,r,r*5,r*10,r*15,r*30,n,n*2,n*3,n*4,n*6,n*8,n*12,i,i*2,i*3,i*4,i*5,i*6,i*7,i*8,i*9,i*10,i*15,o,o*2,o*3,o*4,o*6,a,a*2,a*5,a*10,a*25,a*50,a*100]),f=[[a,Ml,ce,ce,ce,ce,ce,ce,1],[i*28,"{MMM}",Yo,ce,ce,ce,ce,ce,1],[i,Cl,Yo,ce,ce,ce,ce,ce,1],[n,"{h}"+Dl,Gr,ce,kr,ce,ce,ce,1],[r,Yn,Gr,ce,kr,ce,ce,ce,1],[e,Zo,Gr+" "+Yn,ce,kr+" "+Yn,ce,Ko,ce,1],[t,Zo+".{fff}",Gr+" "+Yn,ce,kr+" "+Yn,ce,Ko,ce,1]];function b(m){return(y,w,E,x,D,F)=>{let $=[],N=D>=a,S=D>=o&&D<a,Z=m(E),L=me(Z*t,3),J=es(Z.getFullYear(),N?0:Z.getMonth(),S||N?1:Z.getDate()),G=me(J*t,3);if(S||N){let ee=S?D/o:0,I=N?D/a:0,A=L==G?L:me(es(J.getFullYear()+I,J.getMonth()+ee,1)*t,3),K=new Date(Oe(A/t)),O=K.getFullYear(),q=K.getMonth();for(let H=0;A<=x;H++){let ne=es(O+I*H,q+ee*H,1),j=ne-m(me(ne*t,3));A=me((+ne+j)*t,3),A<=x&&$.push(A)}}else{let ee=D>=i?i:D,I=ct(E)-ct(L),A=G+I+ti(L-G,ee);$.push(A);let K=m(A),O=K.getHours()+K.getMinutes()/r+K.getSeconds()/n,q=D/n,H=y.axes[w]._space,ne=F/H;for(;A=me(A+D,t==1?0:3),!(A>x);)if(q>1){let j=ct(me(O+q,6))%24,ie=m(A).getHours()-j;ie>1&&(ie=-1),A-=ie*n,O=(O+q)%24;let de=$[$.length-1];me((A-de)/D,3)*ne>=.7&&$.push(A)}else $.push(A)}return $}}return[d,f,b]}var[sc,oc,lc]=Ll(1),[ac,uc,cc]=Ll(.001);Ar(2,-53,53,[1]);function Jo(t,e){return t.map(r=>r.map((n,i)=>i==0||i==8||n==null?n:e(i==1||r[8]==0?n:r[1]+n)))}function Qo(t,e){return(r,n,i,o,a)=>{let p=e.find(E=>a>=E[0])||e[e.length-1],d,f,b,m,y,w;return n.map(E=>{let x=t(E),D=x.getFullYear(),F=x.getMonth(),$=x.getDate(),N=x.getHours(),S=x.getMinutes(),Z=x.getSeconds(),L=D!=d&&p[2]||F!=f&&p[3]||$!=b&&p[4]||N!=m&&p[5]||S!=y&&p[6]||Z!=w&&p[7]||p[1];return d=D,f=F,b=$,m=N,y=S,w=Z,L(x)})}}function dc(t,e){let r=vs(e);return(n,i,o,a,p)=>i.map(d=>r(t(d)))}function es(t,e,r){return new Date(t,e,r)}function Xo(t,e){return e(t)}var pc="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function el(t,e){return(r,n,i,o)=>o==null?hs:e(t(n))}function fc(t,e){let r=t.series[e];return r.width?r.stroke(t,e):r.points.width?r.points.stroke(t,e):null}function hc(t,e){return t.series[e].fill(t,e)}var mc={show:!0,live:!0,isolate:!1,mount:zu,markers:{show:!0,width:2,stroke:fc,fill:hc,dash:"solid"},idx:null,idxs:null,values:[]};function gc(t,e){let r=t.cursor.points,n=bt(),i=r.size(t,e);ve(n,wr,i),ve(n,xr,i);let o=i/-2;ve(n,"marginLeft",o),ve(n,"marginTop",o);let a=r.width(t,e,i);return a&&ve(n,"borderWidth",a),n}function yc(t,e){let r=t.series[e].points;return r._fill||r._stroke}function bc(t,e){let r=t.series[e].points;return r._stroke||r._fill}function _c(t,e){return t.series[e].points.size}var ts=[0,0];function vc(t,e,r){return ts[0]=e,ts[1]=r,ts}function Yr(t,e,r,n=!0){return i=>{i.button==0&&(!n||i.target==e)&&r(i)}}function ns(t,e,r,n=!0){return i=>{(!n||i.target==e)&&r(i)}}var wc={show:!0,x:!0,y:!0,lock:!1,move:vc,points:{one:!1,show:gc,size:_c,width:0,stroke:bc,fill:yc},bind:{mousedown:Yr,mouseup:Yr,click:Yr,dblclick:Yr,mousemove:ns,mouseleave:ns,mouseenter:ns},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(t,e)=>{e.stopPropagation(),e.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(t,e,r,n,i)=>n-i,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},zl={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},xs=Ce({},zl,{filter:vl}),Ol=Ce({},xs,{size:10}),Rl=Ce({},zl,{show:!1}),ks='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',Vl="bold "+ks,jl=1.5,tl={show:!0,scale:"x",stroke:fs,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Vl,side:2,grid:xs,ticks:Ol,border:Rl,font:ks,lineGap:jl,rotate:0},xc="Value",kc="Time",nl={show:!0,scale:"x",auto:!1,sorted:1,min:he,max:-he,idxs:[]};function $c(t,e,r,n,i){return e.map(o=>o==null?"":bs(o))}function Sc(t,e,r,n,i,o,a){let p=[],d=Xt.get(i)||0;r=a?r:me(ti(r,i),d);for(let f=r;f<=n;f=me(f+i,d))p.push(Object.is(f,-0)?0:f);return p}function as(t,e,r,n,i,o,a){let p=[],d=t.scales[t.axes[e].scale].log,f=d==10?Ut:yl,b=ct(f(r));i=Zn(d,b),d==10&&(i=_n[Et(i,_n)]);let m=r,y=i*d;d==10&&(y=_n[Et(y,_n)]);do p.push(m),m=m+i,d==10&&!Xt.has(m)&&(m=me(m,Xt.get(i))),m>=y&&(i=m,y=i*d,d==10&&(y=_n[Et(y,_n)]));while(m<=n);return p}function Ac(t,e,r,n,i,o,a){let d=t.scales[t.axes[e].scale].asinh,f=n>d?as(t,e,Qe(d,r),n,i):[d],b=n>=0&&r<=0?[0]:[];return(r<-d?as(t,e,Qe(d,-n),-r,i):[d]).reverse().map(y=>-y).concat(b,f)}var Hl=/./,Ec=/[12357]/,Tc=/[125]/,rl=/1/,us=(t,e,r,n)=>t.map((i,o)=>e==4&&i==0||o%n==0&&r.test(i.toExponential()[i<0?1:0])?i:null);function Pc(t,e,r,n,i){let o=t.axes[r],a=o.scale,p=t.scales[a],d=t.valToPos,f=o._space,b=d(10,a),m=d(9,a)-b>=f?Hl:d(7,a)-b>=f?Ec:d(5,a)-b>=f?Tc:rl;if(m==rl){let y=Re(d(1,a)-b);if(y<f)return us(e.slice().reverse(),p.distr,m,_t(f/y)).reverse()}return us(e,p.distr,m,1)}function Mc(t,e,r,n,i){let o=t.axes[r],a=o.scale,p=o._space,d=t.valToPos,f=Re(d(1,a)-d(2,a));return f<p?us(e.slice().reverse(),3,Hl,_t(p/f)).reverse():e}function Cc(t,e,r,n){return n==null?hs:e==null?"":bs(e)}var il={show:!0,scale:"y",stroke:fs,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Vl,side:3,grid:xs,ticks:Ol,border:Rl,font:ks,lineGap:jl,rotate:0};function Dc(t,e){let r=3+(t||1)*2;return me(r*e,3)}function Lc(t,e){let{scale:r,idxs:n}=t.series[0],i=t._data[0],o=t.valToPos(i[n[0]],r,!0),a=t.valToPos(i[n[1]],r,!0),p=Re(a-o),d=t.series[e],f=p/(d.points.space*ae);return n[1]-n[0]<=f}var sl={scale:null,auto:!0,sorted:0,min:he,max:-he},Nl=(t,e,r,n,i)=>i,ol={show:!0,auto:!0,sorted:0,gaps:Nl,alpha:1,facets:[Ce({},sl,{scale:"x"}),Ce({},sl,{scale:"y"})]},ll={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:Nl,alpha:1,points:{show:Lc,filter:null},values:null,min:he,max:-he,idxs:[],path:null,clip:null};function zc(t,e,r,n,i){return r/10}var Fl={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},Oc=Ce({},Fl,{time:!1,ori:1}),al={};function Ul(t,e){let r=al[t];return r||(r={key:t,plots:[],sub(n){r.plots.push(n)},unsub(n){r.plots=r.plots.filter(i=>i!=n)},pub(n,i,o,a,p,d,f){for(let b=0;b<r.plots.length;b++)r.plots[b]!=i&&r.plots[b].pub(n,i,o,a,p,d,f)}},t!=null&&(al[t]=r)),r}var Xn=1,cs=2;function kn(t,e,r){let n=t.mode,i=t.series[e],o=n==2?t._data[e]:t._data,a=t.scales,p=t.bbox,d=o[0],f=n==2?o[1]:o[e],b=n==2?a[i.facets[0].scale]:a[t.series[0].scale],m=n==2?a[i.facets[1].scale]:a[i.scale],y=p.left,w=p.top,E=p.width,x=p.height,D=t.valToPosH,F=t.valToPosV;return b.ori==0?r(i,d,f,b,m,D,F,y,w,E,x,ii,tr,oi,ql,Il):r(i,d,f,b,m,F,D,w,y,x,E,si,nr,As,Wl,Gl)}function $s(t,e){let r=0,n=0,i=oe(t.bands,_s);for(let o=0;o<i.length;o++){let a=i[o];a.series[0]==e?r=a.dir:a.series[1]==e&&(a.dir==1?n|=1:n|=2)}return[r,n==1?-1:n==2?1:n==3?2:0]}function Rc(t,e,r,n,i){let o=t.mode,a=t.series[e],p=o==2?a.facets[1].scale:a.scale,d=t.scales[p];return i==-1?d.min:i==1?d.max:d.distr==3?d.dir==1?d.min:d.max:0}function Bt(t,e,r,n,i,o){return kn(t,e,(a,p,d,f,b,m,y,w,E,x,D)=>{let F=a.pxRound,$=f.dir*(f.ori==0?1:-1),N=f.ori==0?tr:nr,S,Z;$==1?(S=r,Z=n):(S=n,Z=r);let L=F(m(p[S],f,x,w)),J=F(y(d[S],b,D,E)),G=F(m(p[Z],f,x,w)),ee=F(y(o==1?b.max:b.min,b,D,E)),I=new Path2D(i);return N(I,G,ee),N(I,L,ee),N(I,L,J),I})}function ri(t,e,r,n,i,o){let a=null;if(t.length>0){a=new Path2D;let p=e==0?oi:As,d=r;for(let m=0;m<t.length;m++){let y=t[m];if(y[1]>y[0]){let w=y[0]-d;w>0&&p(a,d,n,w,n+o),d=y[1]}}let f=r+i-d,b=10;f>0&&p(a,d,n-b/2,f,n+o+b)}return a}function Vc(t,e,r){let n=t[t.length-1];n&&n[0]==e?n[1]=r:t.push([e,r])}function Ss(t,e,r,n,i,o,a){let p=[],d=t.length;for(let f=i==1?r:n;f>=r&&f<=n;f+=i)if(e[f]===null){let m=f,y=f;if(i==1)for(;++f<=n&&e[f]===null;)y=f;else for(;--f>=r&&e[f]===null;)y=f;let w=o(t[m]),E=y==m?w:o(t[y]),x=m-i;w=a<=0&&x>=0&&x<d?o(t[x]):w;let F=y+i;E=a>=0&&F>=0&&F<d?o(t[F]):E,E>=w&&p.push([w,E])}return p}function ul(t){return t==0?_l:t==1?Oe:e=>bn(e,t)}function Bl(t){let e=t==0?ii:si,r=t==0?(i,o,a,p,d,f)=>{i.arcTo(o,a,p,d,f)}:(i,o,a,p,d,f)=>{i.arcTo(a,o,d,p,f)},n=t==0?(i,o,a,p,d)=>{i.rect(o,a,p,d)}:(i,o,a,p,d)=>{i.rect(a,o,d,p)};return(i,o,a,p,d,f=0,b=0)=>{f==0&&b==0?n(i,o,a,p,d):(f=Tt(f,p/2,d/2),b=Tt(b,p/2,d/2),e(i,o+f,a),r(i,o+p,a,o+p,a+d,f),r(i,o+p,a+d,o,a+d,b),r(i,o,a+d,o,a,b),r(i,o,a,o+p,a,f),i.closePath())}}var ii=(t,e,r)=>{t.moveTo(e,r)},si=(t,e,r)=>{t.moveTo(r,e)},tr=(t,e,r)=>{t.lineTo(e,r)},nr=(t,e,r)=>{t.lineTo(r,e)},oi=Bl(0),As=Bl(1),ql=(t,e,r,n,i,o)=>{t.arc(e,r,n,i,o)},Wl=(t,e,r,n,i,o)=>{t.arc(r,e,n,i,o)},Il=(t,e,r,n,i,o,a)=>{t.bezierCurveTo(e,r,n,i,o,a)},Gl=(t,e,r,n,i,o,a)=>{t.bezierCurveTo(r,e,i,n,a,o)};function Yl(t){return(e,r,n,i,o)=>kn(e,r,(a,p,d,f,b,m,y,w,E,x,D)=>{let{pxRound:F,points:$}=a,N,S;f.ori==0?(N=ii,S=ql):(N=si,S=Wl);let Z=me($.width*ae,3),L=($.size-$.width)/2*ae,J=me(L*2,3),G=new Path2D,ee=new Path2D,{left:I,top:A,width:K,height:O}=e.bbox;oi(ee,I-J,A-J,K+J*2,O+J*2);let q=H=>{if(d[H]!=null){let ne=F(m(p[H],f,x,w)),j=F(y(d[H],b,D,E));N(G,ne+L,j),S(G,ne,j,L,0,Kr*2)}};if(o)o.forEach(q);else for(let H=n;H<=i;H++)q(H);return{stroke:Z>0?G:null,fill:G,clip:ee,flags:Xn|cs}})}function Kl(t){return(e,r,n,i,o,a)=>{n!=i&&(o!=n&&a!=n&&t(e,r,n),o!=i&&a!=i&&t(e,r,i),t(e,r,a))}}var jc=Kl(tr),Hc=Kl(nr);function Zl(t){let e=oe(t?.alignGaps,0);return(r,n,i,o)=>kn(r,n,(a,p,d,f,b,m,y,w,E,x,D)=>{[i,o]=Xr(d,i,o);let F=a.pxRound,$=O=>F(m(O,f,x,w)),N=O=>F(y(O,b,D,E)),S,Z;f.ori==0?(S=tr,Z=jc):(S=nr,Z=Hc);let L=f.dir*(f.ori==0?1:-1),J={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},G=J.stroke,ee=!1;if(o-i>=x*4){let O=R=>r.posToVal(R,f.key,!0),q=null,H=null,ne,j,Xe,we=$(p[L==1?i:o]),ie=$(p[i]),de=$(p[o]),Q=O(L==1?ie+1:de-1);for(let R=L==1?i:o;R>=i&&R<=o;R+=L){let De=p[R],xe=(L==1?De<Q:De>Q)?we:$(De),ue=d[R];xe==we?ue!=null?(j=ue,q==null?(S(G,xe,N(j)),ne=q=H=j):j<q?q=j:j>H&&(H=j)):ue===null&&(ee=!0):(q!=null&&Z(G,we,N(q),N(H),N(ne),N(j)),ue!=null?(j=ue,S(G,xe,N(j)),q=H=ne=j):(q=H=null,ue===null&&(ee=!0)),we=xe,Q=O(we+L))}q!=null&&q!=H&&Xe!=we&&Z(G,we,N(q),N(H),N(ne),N(j))}else for(let O=L==1?i:o;O>=i&&O<=o;O+=L){let q=d[O];q===null?ee=!0:q!=null&&S(G,$(p[O]),N(q))}let[A,K]=$s(r,n);if(a.fill!=null||A!=0){let O=J.fill=new Path2D(G),q=a.fillTo(r,n,a.min,a.max,A),H=N(q),ne=$(p[i]),j=$(p[o]);L==-1&&([j,ne]=[ne,j]),S(O,j,H),S(O,ne,H)}if(!a.spanGaps){let O=[];ee&&O.push(...Ss(p,d,i,o,L,$,e)),J.gaps=O=a.gaps(r,n,i,o,O),J.clip=ri(O,f.ori,w,E,x,D)}return K!=0&&(J.band=K==2?[Bt(r,n,i,o,G,-1),Bt(r,n,i,o,G,1)]:Bt(r,n,i,o,G,K)),J})}function Nc(t){let e=oe(t.align,1),r=oe(t.ascDesc,!1),n=oe(t.alignGaps,0),i=oe(t.extend,!1);return(o,a,p,d)=>kn(o,a,(f,b,m,y,w,E,x,D,F,$,N)=>{[p,d]=Xr(m,p,d);let S=f.pxRound,{left:Z,width:L}=o.bbox,J=ie=>S(E(ie,y,$,D)),G=ie=>S(x(ie,w,N,F)),ee=y.ori==0?tr:nr,I={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Xn},A=I.stroke,K=y.dir*(y.ori==0?1:-1),O=G(m[K==1?p:d]),q=J(b[K==1?p:d]),H=q,ne=q;i&&e==-1&&(ne=Z,ee(A,ne,O)),ee(A,q,O);for(let ie=K==1?p:d;ie>=p&&ie<=d;ie+=K){let de=m[ie];if(de==null)continue;let Q=J(b[ie]),R=G(de);e==1?ee(A,Q,O):ee(A,H,R),ee(A,Q,R),O=R,H=Q}let j=H;i&&e==1&&(j=Z+L,ee(A,j,O));let[Xe,we]=$s(o,a);if(f.fill!=null||Xe!=0){let ie=I.fill=new Path2D(A),de=f.fillTo(o,a,f.min,f.max,Xe),Q=G(de);ee(ie,j,Q),ee(ie,ne,Q)}if(!f.spanGaps){let ie=[];ie.push(...Ss(b,m,p,d,K,J,n));let de=f.width*ae/2,Q=r||e==1?de:-de,R=r||e==-1?-de:de;ie.forEach(De=>{De[0]+=Q,De[1]+=R}),I.gaps=ie=f.gaps(o,a,p,d,ie),I.clip=ri(ie,y.ori,D,F,$,N)}return we!=0&&(I.band=we==2?[Bt(o,a,p,d,A,-1),Bt(o,a,p,d,A,1)]:Bt(o,a,p,d,A,we)),I})}function cl(t,e,r,n,i,o,a=he){if(t.length>1){let p=null;for(let d=0,f=1/0;d<t.length;d++)if(e[d]!==void 0){if(p!=null){let b=Re(t[d]-t[p]);b<f&&(f=b,a=Re(r(t[d],n,i,o)-r(t[p],n,i,o)))}p=d}}return a}function Fc(t){t=t||Sr;let e=oe(t.size,[.6,he,1]),r=t.align||0,n=t.gap||0,i=t.radius;i=i==null?[0,0]:typeof i=="number"?[i,0]:i;let o=te(i),a=1-e[0],p=oe(e[1],he),d=oe(e[2],1),f=oe(t.disp,Sr),b=oe(t.each,w=>{}),{fill:m,stroke:y}=f;return(w,E,x,D)=>kn(w,E,(F,$,N,S,Z,L,J,G,ee,I,A)=>{let K=F.pxRound,O=r,q=n*ae,H=p*ae,ne=d*ae,j,Xe;S.ori==0?[j,Xe]=o(w,E):[Xe,j]=o(w,E);let we=S.dir*(S.ori==0?1:-1),ie=S.ori==0?oi:As,de=S.ori==0?b:(M,ge,Le,Tn,sn,Mt,on)=>{b(M,ge,Le,sn,Tn,on,Mt)},Q=oe(w.bands,_s).find(M=>M.series[0]==E),R=Q!=null?Q.dir:0,De=F.fillTo(w,E,F.min,F.max,R),Ge=K(J(De,Z,A,ee)),xe,ue,wt,rt=I,$e=K(F.width*ae),Pt=!1,Vt=null,pt=null,Wt=null,Sn=null;m!=null&&($e==0||y!=null)&&(Pt=!0,Vt=m.values(w,E,x,D),pt=new Map,new Set(Vt).forEach(M=>{M!=null&&pt.set(M,new Path2D)}),$e>0&&(Wt=y.values(w,E,x,D),Sn=new Map,new Set(Wt).forEach(M=>{M!=null&&Sn.set(M,new Path2D)})));let{x0:An,size:ir}=f;if(An!=null&&ir!=null){O=1,$=An.values(w,E,x,D),An.unit==2&&($=$.map(Le=>w.posToVal(G+Le*I,S.key,!0)));let M=ir.values(w,E,x,D);ir.unit==2?ue=M[0]*I:ue=L(M[0],S,I,G)-L(0,S,I,G),rt=cl($,N,L,S,I,G,rt),wt=rt-ue+q}else rt=cl($,N,L,S,I,G,rt),wt=rt*a+q,ue=rt-wt;wt<1&&(wt=0),$e>=ue/2&&($e=0),wt<5&&(K=_l);let Cr=wt>0,nn=rt-wt-(Cr?$e:0);ue=K(ls(nn,ne,H)),xe=(O==0?ue/2:O==we?0:ue)-O*we*((O==0?q/2:0)+(Cr?$e/2:0));let Ye={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},En=Pt?null:new Path2D,jt=null;if(Q!=null)jt=w.data[Q.series[1]];else{let{y0:M,y1:ge}=f;M!=null&&ge!=null&&(N=ge.values(w,E,x,D),jt=M.values(w,E,x,D))}let rn=j*ue,Y=Xe*ue;for(let M=we==1?x:D;M>=x&&M<=D;M+=we){let ge=N[M];if(ge==null)continue;if(jt!=null){let et=jt[M]??0;if(ge-et==0)continue;Ge=J(et,Z,A,ee)}let Le=S.distr!=2||f!=null?$[M]:M,Tn=L(Le,S,I,G),sn=J(oe(ge,De),Z,A,ee),Mt=K(Tn-xe),on=K(Qe(sn,Ge)),it=K(Tt(sn,Ge)),ft=on-it;if(ge!=null){let et=ge<0?Y:rn,xt=ge<0?rn:Y;Pt?($e>0&&Wt[M]!=null&&ie(Sn.get(Wt[M]),Mt,it+ct($e/2),ue,Qe(0,ft-$e),et,xt),Vt[M]!=null&&ie(pt.get(Vt[M]),Mt,it+ct($e/2),ue,Qe(0,ft-$e),et,xt)):ie(En,Mt,it+ct($e/2),ue,Qe(0,ft-$e),et,xt),de(w,E,M,Mt-$e/2,it,ue+$e,ft)}}return $e>0?Ye.stroke=Pt?Sn:En:Pt||(Ye._fill=F.width==0?F._fill:F._stroke??F._fill,Ye.width=0),Ye.fill=Pt?pt:En,Ye})}function Uc(t,e){let r=oe(e?.alignGaps,0);return(n,i,o,a)=>kn(n,i,(p,d,f,b,m,y,w,E,x,D,F)=>{[o,a]=Xr(f,o,a);let $=p.pxRound,N=j=>$(y(j,b,D,E)),S=j=>$(w(j,m,F,x)),Z,L,J;b.ori==0?(Z=ii,J=tr,L=Il):(Z=si,J=nr,L=Gl);let G=b.dir*(b.ori==0?1:-1),ee=N(d[G==1?o:a]),I=ee,A=[],K=[];for(let j=G==1?o:a;j>=o&&j<=a;j+=G)if(f[j]!=null){let we=d[j],ie=N(we);A.push(I=ie),K.push(S(f[j]))}let O={stroke:t(A,K,Z,J,L,$),fill:null,clip:null,band:null,gaps:null,flags:Xn},q=O.stroke,[H,ne]=$s(n,i);if(p.fill!=null||H!=0){let j=O.fill=new Path2D(q),Xe=p.fillTo(n,i,p.min,p.max,H),we=S(Xe);J(j,I,we),J(j,ee,we)}if(!p.spanGaps){let j=[];j.push(...Ss(d,f,o,a,G,N,r)),O.gaps=j=p.gaps(n,i,o,a,j),O.clip=ri(j,b.ori,E,x,D,F)}return ne!=0&&(O.band=ne==2?[Bt(n,i,o,a,q,-1),Bt(n,i,o,a,q,1)]:Bt(n,i,o,a,q,ne)),O})}function Bc(t){return Uc(qc,t)}function qc(t,e,r,n,i,o){let a=t.length;if(a<2)return null;let p=new Path2D;if(r(p,t[0],e[0]),a==2)n(p,t[1],e[1]);else{let d=Array(a),f=Array(a-1),b=Array(a-1),m=Array(a-1);for(let y=0;y<a-1;y++)b[y]=e[y+1]-e[y],m[y]=t[y+1]-t[y],f[y]=b[y]/m[y];d[0]=f[0];for(let y=1;y<a-1;y++)f[y]===0||f[y-1]===0||f[y-1]>0!=f[y]>0?d[y]=0:(d[y]=3*(m[y-1]+m[y])/((2*m[y]+m[y-1])/f[y-1]+(m[y]+2*m[y-1])/f[y]),isFinite(d[y])||(d[y]=0));d[a-1]=f[a-2];for(let y=0;y<a-1;y++)i(p,t[y]+m[y]/3,e[y]+d[y]*m[y]/3,t[y+1]-m[y]/3,e[y+1]-d[y+1]*m[y]/3,t[y+1],e[y+1])}return p}var ds=new Set;function dl(){for(let t of ds)t.syncRect(!0)}er&&(wn($u,Kn,dl),wn(Su,Kn,dl,!0),wn(Zr,Kn,()=>{Ve.pxRatio=ae}));var Wc=Zl(),Ic=Yl();function pl(t,e,r,n){return(n?[t[0],t[1]].concat(t.slice(2)):[t[0]].concat(t.slice(1))).map((o,a)=>ps(o,a,e,r))}function Gc(t,e){return t.map((r,n)=>n==0?{}:Ce({},e,r))}function ps(t,e,r,n){return Ce({},e==0?r:n,t)}function Jl(t,e,r){return e==null?Jn:[e,r]}var Yc=Jl;function Kc(t,e,r){return e==null?Jn:Jr(e,r,ys,!0)}function Ql(t,e,r,n){return e==null?Jn:ei(e,r,t.scales[n].log,!1)}var Zc=Ql;function Xl(t,e,r,n){return e==null?Jn:gs(e,r,t.scales[n].log,!1)}var Jc=Xl;function Qc(t,e,r,n,i){let o=Qe(qo(t),qo(e)),a=e-t,p=Et(i/n*a,r);do{let d=r[p],f=n*d/a;if(f>=i&&o+(d<5?Xt.get(d):0)<=17)return[d,f]}while(++p<r.length);return[0,0]}function fl(t){let e,r;return t=t.replace(/(\d+)px/,(n,i)=>(e=Oe((r=+i)*ae))+"px"),[t,e,r]}function Xc(t){t.show&&[t.font,t.labelFont].forEach(e=>{let r=me(e[2]*ae,1);e[0]=e[0].replace(/[0-9.]+px/,r+"px"),e[1]=r})}function Ve(t,e,r){let n={mode:oe(t.mode,1)},i=n.mode;function o(s,l,u,c){let h=l.valToPct(s);return c+u*(l.dir==-1?1-h:h)}function a(s,l,u,c){let h=l.valToPct(s);return c+u*(l.dir==-1?h:1-h)}function p(s,l,u,c){return l.ori==0?o(s,l,u,c):a(s,l,u,c)}n.valToPosH=o,n.valToPosV=a;let d=!1;n.status=0;let f=n.root=bt(ou);if(t.id!=null&&(f.id=t.id),ut(f,t.class),t.title){let s=bt(uu,f);s.textContent=t.title}let b=At("canvas"),m=n.ctx=b.getContext("2d"),y=bt(cu,f);wn("click",y,s=>{s.target===E&&(ye!=Hn||ke!=Nn)&&We.click(n,s)},!0);let w=n.under=bt(du,y);y.appendChild(b);let E=n.over=bt(pu,y);t=Qn(t);let x=+oe(t.pxAlign,1),D=ul(x);(t.plugins||[]).forEach(s=>{s.opts&&(t=s.opts(n,t)||t)});let F=t.ms||.001,$=n.series=i==1?pl(t.series||[],nl,ll,!1):Gc(t.series||[null],ol),N=n.axes=pl(t.axes||[],tl,il,!0),S=n.scales={},Z=n.bands=t.bands||[];Z.forEach(s=>{s.fill=te(s.fill||null),s.dir=oe(s.dir,-1)});let L=i==2?$[1].facets[0].scale:$[0].scale,J={axes:Ea,series:xa},G=(t.drawOrder||["axes","series"]).map(s=>J[s]);function ee(s){let l=s.distr==3?u=>Ut(u>0?u:s.clamp(n,u,s.min,s.max,s.key)):s.distr==4?u=>Xi(u,s.asinh):s.distr==100?u=>s.fwd(u):u=>u;return u=>{let c=l(u),{_min:h,_max:g}=s,_=g-h;return(c-h)/_}}function I(s){let l=S[s];if(l==null){let u=(t.scales||Sr)[s]||Sr;if(u.from!=null){I(u.from);let c=Ce({},S[u.from],u,{key:s});c.valToPct=ee(c),S[s]=c}else{l=S[s]=Ce({},s==L?Fl:Oc,u),l.key=s;let c=l.time,h=l.range,g=Qt(h);if((s!=L||i==2&&!c)&&(g&&(h[0]==null||h[1]==null)&&(h={min:h[0]==null?Fo:{mode:1,hard:h[0],soft:h[0]},max:h[1]==null?Fo:{mode:1,hard:h[1],soft:h[1]}},g=!1),!g&&ni(h))){let _=h;h=(v,k,T)=>k==null?Jn:Jr(k,T,_)}l.range=te(h||(c?Yc:s==L?l.distr==3?Zc:l.distr==4?Jc:Jl:l.distr==3?Ql:l.distr==4?Xl:Kc)),l.auto=te(g?!1:l.auto),l.clamp=te(l.clamp||zc),l._min=l._max=null,l.valToPct=ee(l)}}}I("x"),I("y"),i==1&&$.forEach(s=>{I(s.scale)}),N.forEach(s=>{I(s.scale)});for(let s in t.scales)I(s);let A=S[L],K=A.distr,O,q;A.ori==0?(ut(f,lu),O=o,q=a):(ut(f,au),O=a,q=o);let H={};for(let s in S){let l=S[s];(l.min!=null||l.max!=null)&&(H[s]={min:l.min,max:l.max},l.min=l.max=null)}let ne=t.tzDate||(s=>new Date(Oe(s/F))),j=t.fmtDate||vs,Xe=F==1?lc(ne):cc(ne),we=Qo(ne,Jo(F==1?oc:uc,j)),ie=el(ne,Xo(pc,j)),de=[],Q=n.legend=Ce({},mc,t.legend),R=n.cursor=Ce({},wc,{drag:{y:i==2}},t.cursor),De=Q.show,Ge=R.show,xe=Q.markers;Q.idxs=de,xe.width=te(xe.width),xe.dash=te(xe.dash),xe.stroke=te(xe.stroke),xe.fill=te(xe.fill);let ue,wt,rt,$e=[],Pt=[],Vt,pt=!1,Wt={};if(Q.live){let s=$[1]?$[1].values:null;pt=s!=null,Vt=pt?s(n,1,0):{_:0};for(let l in Vt)Wt[l]=hs}if(De)if(ue=At("table",bu,f),rt=At("tbody",null,ue),Q.mount(n,ue),pt){wt=At("thead",null,ue,rt);let s=At("tr",null,wt);At("th",null,s);for(var Sn in Vt)At("th",To,s).textContent=Sn}else ut(ue,vu),Q.live&&ut(ue,_u);let An={show:!0},ir={show:!1};function Cr(s,l){if(l==0&&(pt||!Q.live||i==2))return Jn;let u=[],c=At("tr",wu,rt,rt.childNodes[l]);ut(c,s.class),s.show||ut(c,vn);let h=At("th",null,c);if(xe.show){let v=bt(xu,h);if(l>0){let k=xe.width(n,l);k&&(v.style.border=k+"px "+xe.dash(n,l)+" "+xe.stroke(n,l)),v.style.background=xe.fill(n,l)}}let g=bt(To,h);s.label instanceof HTMLElement?g.appendChild(s.label):g.textContent=s.label,l>0&&(xe.show||(g.style.color=s.width>0?xe.stroke(n,l):xe.fill(n,l)),Ye("click",h,v=>{if(R._lock)return;an(v);let k=$.indexOf(s);if((v.ctrlKey||v.metaKey)!=Q.isolate){let T=$.some((P,C)=>C>0&&C!=k&&P.show);$.forEach((P,C)=>{C>0&&Dt(C,T?C==k?An:ir:An,!0,Pe.setSeries)})}else Dt(k,{show:!s.show},!0,Pe.setSeries)},!1),Mn&&Ye(Do,h,v=>{R._lock||(an(v),Dt($.indexOf(s),Un,!0,Pe.setSeries))},!1));for(var _ in Vt){let v=At("td",ku,c);v.textContent="--",u.push(v)}return[c,u]}let nn=new Map;function Ye(s,l,u,c=!0){let h=nn.get(l)||{},g=R.bind[s](n,l,u,c);g&&(wn(s,l,h[s]=g),nn.set(l,h))}function En(s,l,u){let c=nn.get(l)||{};for(let h in c)(s==null||h==s)&&(os(h,l,c[h]),delete c[h]);s==null&&nn.delete(l)}let jt=0,rn=0,Y=0,M=0,ge=0,Le=0,Tn=ge,sn=Le,Mt=Y,on=M,it=0,ft=0,et=0,xt=0;n.bbox={};let hi=!1,Dr=!1,Pn=!1,ln=!1,Lr=!1,ht=!1;function mi(s,l,u){(u||s!=n.width||l!=n.height)&&Cs(s,l),On(!1),Pn=!0,Dr=!0,Rn()}function Cs(s,l){n.width=jt=Y=s,n.height=rn=M=l,ge=Le=0,ma(),ga();let u=n.bbox;it=u.left=bn(ge*ae,.5),ft=u.top=bn(Le*ae,.5),et=u.width=bn(Y*ae,.5),xt=u.height=bn(M*ae,.5)}let pa=3;function fa(){let s=!1,l=0;for(;!s;){l++;let u=Sa(l),c=Aa(l);s=l==pa||u&&c,s||(Cs(n.width,n.height),Dr=!0)}}function ha({width:s,height:l}){mi(s,l)}n.setSize=ha;function ma(){let s=!1,l=!1,u=!1,c=!1;N.forEach((h,g)=>{if(h.show&&h._show){let{side:_,_size:v}=h,k=_%2,T=h.label!=null?h.labelSize:0,P=v+T;P>0&&(k?(Y-=P,_==3?(ge+=P,c=!0):u=!0):(M-=P,_==0?(Le+=P,s=!0):l=!0))}}),un[0]=s,un[1]=u,un[2]=l,un[3]=c,Y-=It[1]+It[3],ge+=It[3],M-=It[2]+It[0],Le+=It[0]}function ga(){let s=ge+Y,l=Le+M,u=ge,c=Le;function h(g,_){switch(g){case 1:return s+=_,s-_;case 2:return l+=_,l-_;case 3:return u-=_,u+_;case 0:return c-=_,c+_}}N.forEach((g,_)=>{if(g.show&&g._show){let v=g.side;g._pos=h(v,g._size),g.label!=null&&(g._lpos=h(v,g.labelSize))}})}if(R.dataIdx==null){let s=R.hover,l=s.skip=new Set(s.skip??[]);l.add(void 0);let u=s.prox=te(s.prox),c=s.bias??=0;R.dataIdx=(h,g,_,v)=>{if(g==0)return _;let k=_,T=u(h,g,_,v)??he,P=T>=0&&T<he,C=A.ori==0?Y:M,W=R.left,le=e[0],se=e[g];if(l.has(se[_])){k=null;let X=null,U=null,V;if(c==0||c==-1)for(V=_;X==null&&V-- >0;)l.has(se[V])||(X=V);if(c==0||c==1)for(V=_;U==null&&V++<se.length;)l.has(se[V])||(U=V);if(X!=null||U!=null)if(P){let _e=X==null?-1/0:O(le[X],A,C,0),Se=U==null?1/0:O(le[U],A,C,0),Be=W-_e,pe=Se-W;Be<=pe?Be<=T&&(k=X):pe<=T&&(k=U)}else k=U==null?X:X==null?U:_-X<=U-_?X:U}else P&&Re(W-O(le[_],A,C,0))>T&&(k=null);return k}}let an=s=>{R.event=s};R.idxs=de,R._lock=!1;let Ie=R.points;Ie.show=te(Ie.show),Ie.size=te(Ie.size),Ie.stroke=te(Ie.stroke),Ie.width=te(Ie.width),Ie.fill=te(Ie.fill);let Ct=n.focus=Ce({},t.focus||{alpha:.3},R.focus),Mn=Ct.prox>=0,Cn=Mn&&Ie.one,mt=[],Dn=[],Ln=[];function Ds(s,l){let u=Ie.show(n,l);if(u instanceof HTMLElement)return ut(u,yu),ut(u,s.class),Rt(u,-10,-10,Y,M),E.insertBefore(u,mt[l]),u}function Ls(s,l){if(i==1||l>0){let u=i==1&&S[s.scale].time,c=s.value;s.value=u?Go(c)?el(ne,Xo(c,j)):c||ie:c||Cc,s.label=s.label||(u?kc:xc)}if(Cn||l>0){s.width=s.width==null?1:s.width,s.paths=s.paths||Wc||Ou,s.fillTo=te(s.fillTo||Rc),s.pxAlign=+oe(s.pxAlign,x),s.pxRound=ul(s.pxAlign),s.stroke=te(s.stroke||null),s.fill=te(s.fill||null),s._stroke=s._fill=s._paths=s._focus=null;let u=Dc(Qe(1,s.width),1),c=s.points=Ce({},{size:u,width:Qe(1,u*.2),stroke:s.stroke,space:u*2,paths:Ic,_stroke:null,_fill:null},s.points);c.show=te(c.show),c.filter=te(c.filter),c.fill=te(c.fill),c.stroke=te(c.stroke),c.paths=te(c.paths),c.pxAlign=s.pxAlign}if(De){let u=Cr(s,l);$e.splice(l,0,u[0]),Pt.splice(l,0,u[1]),Q.values.push(null)}if(Ge){de.splice(l,0,null);let u=null;Cn?l==0&&(u=Ds(s,l)):l>0&&(u=Ds(s,l)),mt.splice(l,0,u),Dn.splice(l,0,0),Ln.splice(l,0,0)}Ue("addSeries",l)}function ya(s,l){l=l??$.length,s=i==1?ps(s,l,nl,ll):ps(s,l,{},ol),$.splice(l,0,s),Ls($[l],l)}n.addSeries=ya;function ba(s){if($.splice(s,1),De){Q.values.splice(s,1),Pt.splice(s,1);let l=$e.splice(s,1)[0];En(null,l.firstChild),l.remove()}Ge&&(de.splice(s,1),mt.splice(s,1)[0].remove(),Dn.splice(s,1),Ln.splice(s,1)),Ue("delSeries",s)}n.delSeries=ba;let un=[!1,!1,!1,!1];function _a(s,l){if(s._show=s.show,s.show){let u=s.side%2,c=S[s.scale];c==null&&(s.scale=u?$[1].scale:L,c=S[s.scale]);let h=c.time;s.size=te(s.size),s.space=te(s.space),s.rotate=te(s.rotate),Qt(s.incrs)&&s.incrs.forEach(_=>{!Xt.has(_)&&Xt.set(_,xl(_))}),s.incrs=te(s.incrs||(c.distr==2?rc:h?F==1?sc:ac:_n)),s.splits=te(s.splits||(h&&c.distr==1?Xe:c.distr==3?as:c.distr==4?Ac:Sc)),s.stroke=te(s.stroke),s.grid.stroke=te(s.grid.stroke),s.ticks.stroke=te(s.ticks.stroke),s.border.stroke=te(s.border.stroke);let g=s.values;s.values=Qt(g)&&!Qt(g[0])?te(g):h?Qt(g)?Qo(ne,Jo(g,j)):Go(g)?dc(ne,g):g||we:g||$c,s.filter=te(s.filter||(c.distr>=3&&c.log==10?Pc:c.distr==3&&c.log==2?Mc:vl)),s.font=fl(s.font),s.labelFont=fl(s.labelFont),s._size=s.size(n,null,l,0),s._space=s._rotate=s._incrs=s._found=s._splits=s._values=null,s._size>0&&(un[l]=!0,s._el=bt(fu,y))}}function sr(s,l,u,c){let[h,g,_,v]=u,k=l%2,T=0;return k==0&&(v||g)&&(T=l==0&&!h||l==2&&!_?Oe(tl.size/3):0),k==1&&(h||_)&&(T=l==1&&!g||l==3&&!v?Oe(il.size/2):0),T}let zs=n.padding=(t.padding||[sr,sr,sr,sr]).map(s=>te(oe(s,sr))),It=n._padding=zs.map((s,l)=>s(n,l,un,0)),qe,je=null,He=null,zr=i==1?$[0].idxs:null,kt=null,or=!1;function Os(s,l){if(e=s??[],n.data=n._data=e,i==2){qe=0;for(let u=1;u<$.length;u++)qe+=e[u][0].length}else{e.length==0&&(n.data=n._data=e=[[]]),kt=e[0],qe=kt.length;let u=e;if(K==2){u=e.slice();let c=u[0]=Array(qe);for(let h=0;h<qe;h++)c[h]=h}n._data=e=u}if(On(!0),Ue("setData"),K==2&&(Pn=!0),l!==!1){let u=A;u.auto(n,or)?gi():Yt(L,u.min,u.max),ln=ln||R.left>=0,ht=!0,Rn()}}n.setData=Os;function gi(){or=!0;let s,l;i==1&&(qe>0?(je=zr[0]=0,He=zr[1]=qe-1,s=e[0][je],l=e[0][He],K==2?(s=je,l=He):s==l&&(K==3?[s,l]=ei(s,s,A.log,!1):K==4?[s,l]=gs(s,s,A.log,!1):A.time?l=s+Oe(86400/F):[s,l]=Jr(s,l,ys,!0))):(je=zr[0]=s=null,He=zr[1]=l=null)),Yt(L,s,l)}let Or,zn,yi,bi,_i,vi,wi,xi,ki,tt;function Rs(s,l,u,c,h,g){s??=Mo,u??=_s,c??="butt",h??=Mo,g??="round",s!=Or&&(m.strokeStyle=Or=s),h!=zn&&(m.fillStyle=zn=h),l!=yi&&(m.lineWidth=yi=l),g!=_i&&(m.lineJoin=_i=g),c!=vi&&(m.lineCap=vi=c),u!=bi&&m.setLineDash(bi=u)}function Vs(s,l,u,c){l!=zn&&(m.fillStyle=zn=l),s!=wi&&(m.font=wi=s),u!=xi&&(m.textAlign=xi=u),c!=ki&&(m.textBaseline=ki=c)}function $i(s,l,u,c,h=0){if(c.length>0&&s.auto(n,or)&&(l==null||l.min==null)){let g=oe(je,0),_=oe(He,c.length-1),v=u.min==null?Pu(c,g,_,h,s.distr==3):[u.min,u.max];s.min=Tt(s.min,u.min=v[0]),s.max=Qe(s.max,u.max=v[1])}}let js={min:null,max:null};function va(){for(let c in S){let h=S[c];H[c]==null&&(h.min==null||H[L]!=null&&h.auto(n,or))&&(H[c]=js)}for(let c in S){let h=S[c];H[c]==null&&h.from!=null&&H[h.from]!=null&&(H[c]=js)}H[L]!=null&&On(!0);let s={};for(let c in H){let h=H[c];if(h!=null){let g=s[c]=Qn(S[c],ju);if(h.min!=null)Ce(g,h);else if(c!=L||i==2)if(qe==0&&g.from==null){let _=g.range(n,null,null,c);g.min=_[0],g.max=_[1]}else g.min=he,g.max=-he}}if(qe>0){$.forEach((c,h)=>{if(i==1){let g=c.scale,_=H[g];if(_==null)return;let v=s[g];if(h==0){let k=v.range(n,v.min,v.max,g);v.min=k[0],v.max=k[1],je=Et(v.min,e[0]),He=Et(v.max,e[0]),He-je>1&&(e[0][je]<v.min&&je++,e[0][He]>v.max&&He--),c.min=kt[je],c.max=kt[He]}else c.show&&c.auto&&$i(v,_,c,e[h],c.sorted);c.idxs[0]=je,c.idxs[1]=He}else if(h>0&&c.show&&c.auto){let[g,_]=c.facets,v=g.scale,k=_.scale,[T,P]=e[h],C=s[v],W=s[k];C!=null&&$i(C,H[v],g,T,g.sorted),W!=null&&$i(W,H[k],_,P,_.sorted),c.min=_.min,c.max=_.max}});for(let c in s){let h=s[c],g=H[c];if(h.from==null&&(g==null||g.min==null)){let _=h.range(n,h.min==he?null:h.min,h.max==-he?null:h.max,c);h.min=_[0],h.max=_[1]}}}for(let c in s){let h=s[c];if(h.from!=null){let g=s[h.from];if(g.min==null)h.min=h.max=null;else{let _=h.range(n,g.min,g.max,c);h.min=_[0],h.max=_[1]}}}let l={},u=!1;for(let c in s){let h=s[c],g=S[c];if(g.min!=h.min||g.max!=h.max){g.min=h.min,g.max=h.max;let _=g.distr;g._min=_==3?Ut(g.min):_==4?Xi(g.min,g.asinh):_==100?g.fwd(g.min):g.min,g._max=_==3?Ut(g.max):_==4?Xi(g.max,g.asinh):_==100?g.fwd(g.max):g.max,l[c]=u=!0}}if(u){$.forEach((c,h)=>{i==2?h>0&&l.y&&(c._paths=null):l[c.scale]&&(c._paths=null)});for(let c in l)Pn=!0,Ue("setScale",c);Ge&&R.left>=0&&(ln=ht=!0)}for(let c in H)H[c]=null}function wa(s){let l=ls(je-1,0,qe-1),u=ls(He+1,0,qe-1);for(;s[l]==null&&l>0;)l--;for(;s[u]==null&&u<qe-1;)u++;return[l,u]}function xa(){if(qe>0){let s=$.some(l=>l._focus)&&tt!=Ct.alpha;s&&(m.globalAlpha=tt=Ct.alpha),$.forEach((l,u)=>{if(u>0&&l.show&&(Hs(u,!1),Hs(u,!0),l._paths==null)){let c=tt;tt!=l.alpha&&(m.globalAlpha=tt=l.alpha);let h=i==2?[0,e[u][0].length-1]:wa(e[u]);l._paths=l.paths(n,u,h[0],h[1]),tt!=c&&(m.globalAlpha=tt=c)}}),$.forEach((l,u)=>{if(u>0&&l.show){let c=tt;tt!=l.alpha&&(m.globalAlpha=tt=l.alpha),l._paths!=null&&Ns(u,!1);{let h=l._paths!=null?l._paths.gaps:null,g=l.points.show(n,u,je,He,h),_=l.points.filter(n,u,g,h);(g||_)&&(l.points._paths=l.points.paths(n,u,je,He,_),Ns(u,!0))}tt!=c&&(m.globalAlpha=tt=c),Ue("drawSeries",u)}}),s&&(m.globalAlpha=tt=1)}}function Hs(s,l){let u=l?$[s].points:$[s];u._stroke=u.stroke(n,s),u._fill=u.fill(n,s)}function Ns(s,l){let u=l?$[s].points:$[s],{stroke:c,fill:h,clip:g,flags:_,_stroke:v=u._stroke,_fill:k=u._fill,_width:T=u.width}=u._paths;T=me(T*ae,3);let P=null,C=T%2/2;l&&k==null&&(k=T>0?"#fff":v);let W=u.pxAlign==1&&C>0;if(W&&m.translate(C,C),!l){let le=it-T/2,se=ft-T/2,X=et+T,U=xt+T;P=new Path2D,P.rect(le,se,X,U)}l?Si(v,T,u.dash,u.cap,k,c,h,_,g):ka(s,v,T,u.dash,u.cap,k,c,h,_,P,g),W&&m.translate(-C,-C)}function ka(s,l,u,c,h,g,_,v,k,T,P){let C=!1;k!=0&&Z.forEach((W,le)=>{if(W.series[0]==s){let se=$[W.series[1]],X=e[W.series[1]],U=(se._paths||Sr).band;Qt(U)&&(U=W.dir==1?U[0]:U[1]);let V,_e=null;se.show&&U&&Cu(X,je,He)?(_e=W.fill(n,le)||g,V=se._paths.clip):U=null,Si(l,u,c,h,_e,_,v,k,T,P,V,U),C=!0}}),C||Si(l,u,c,h,g,_,v,k,T,P)}let Fs=Xn|cs;function Si(s,l,u,c,h,g,_,v,k,T,P,C){Rs(s,l,u,c,h),(k||T||C)&&(m.save(),k&&m.clip(k),T&&m.clip(T)),C?(v&Fs)==Fs?(m.clip(C),P&&m.clip(P),Vr(h,_),Rr(s,g,l)):v&cs?(Vr(h,_),m.clip(C),Rr(s,g,l)):v&Xn&&(m.save(),m.clip(C),P&&m.clip(P),Vr(h,_),m.restore(),Rr(s,g,l)):(Vr(h,_),Rr(s,g,l)),(k||T||C)&&m.restore()}function Rr(s,l,u){u>0&&(l instanceof Map?l.forEach((c,h)=>{m.strokeStyle=Or=h,m.stroke(c)}):l!=null&&s&&m.stroke(l))}function Vr(s,l){l instanceof Map?l.forEach((u,c)=>{m.fillStyle=zn=c,m.fill(u)}):l!=null&&s&&m.fill(l)}function $a(s,l,u,c){let h=N[s],g;if(c<=0)g=[0,0];else{let _=h._space=h.space(n,s,l,u,c),v=h._incrs=h.incrs(n,s,l,u,c,_);g=Qc(l,u,v,c,_)}return h._found=g}function Ai(s,l,u,c,h,g,_,v,k,T){let P=_%2/2;x==1&&m.translate(P,P),Rs(v,_,k,T,v),m.beginPath();let C,W,le,se,X=h+(c==0||c==3?-g:g);u==0?(W=h,se=X):(C=h,le=X);for(let U=0;U<s.length;U++)l[U]!=null&&(u==0?C=le=s[U]:W=se=s[U],m.moveTo(C,W),m.lineTo(le,se));m.stroke(),x==1&&m.translate(-P,-P)}function Sa(s){let l=!0;return N.forEach((u,c)=>{if(!u.show)return;let h=S[u.scale];if(h.min==null){u._show&&(l=!1,u._show=!1,On(!1));return}else u._show||(l=!1,u._show=!0,On(!1));let g=u.side,_=g%2,{min:v,max:k}=h,[T,P]=$a(c,v,k,_==0?Y:M);if(P==0)return;let C=h.distr==2,W=u._splits=u.splits(n,c,v,k,T,P,C),le=h.distr==2?W.map(V=>kt[V]):W,se=h.distr==2?kt[W[1]]-kt[W[0]]:T,X=u._values=u.values(n,u.filter(n,le,c,P,se),c,P,se);u._rotate=g==2?u.rotate(n,X,c,P):0;let U=u._size;u._size=_t(u.size(n,X,c,s)),U!=null&&u._size!=U&&(l=!1)}),l}function Aa(s){let l=!0;return zs.forEach((u,c)=>{let h=u(n,c,un,s);h!=It[c]&&(l=!1),It[c]=h}),l}function Ea(){for(let s=0;s<N.length;s++){let l=N[s];if(!l.show||!l._show)continue;let u=l.side,c=u%2,h,g,_=l.stroke(n,s),v=u==0||u==3?-1:1,[k,T]=l._found;if(l.label!=null){let Ze=l.labelGap*v,lt=Oe((l._lpos+Ze)*ae);Vs(l.labelFont[0],_,"center",u==2?"top":Po),m.save(),c==1?(h=g=0,m.translate(lt,Oe(ft+xt/2)),m.rotate((u==3?-Kr:Kr)/2)):(h=Oe(it+et/2),g=lt);let pn=bl(l.label)?l.label(n,s,k,T):l.label;m.fillText(pn,h,g),m.restore()}if(T==0)continue;let P=S[l.scale],C=c==0?et:xt,W=c==0?it:ft,le=l._splits,se=P.distr==2?le.map(Ze=>kt[Ze]):le,X=P.distr==2?kt[le[1]]-kt[le[0]]:k,U=l.ticks,V=l.border,_e=U.show?U.size:0,Se=Oe(_e*ae),Be=Oe((l.alignTo==2?l._size-_e-l.gap:l.gap)*ae),pe=l._rotate*-Kr/180,Ae=D(l._pos*ae),st=(Se+Be)*v,Ke=Ae+st;g=c==0?Ke:0,h=c==1?Ke:0;let gt=l.font[0],$t=l.align==1?Gn:l.align==2?Zi:pe>0?Gn:pe<0?Zi:c==0?"center":u==3?Zi:Gn,zt=pe||c==1?"middle":u==2?"top":Po;Vs(gt,_,$t,zt);let ot=l.font[1]*l.lineGap,yt=le.map(Ze=>D(p(Ze,P,C,W))),St=l._values;for(let Ze=0;Ze<St.length;Ze++){let lt=St[Ze];if(lt!=null){c==0?h=yt[Ze]:g=yt[Ze],lt=""+lt;let pn=lt.indexOf(`
`)==-1?[lt]:lt.split(/\n/gm);for(let Je=0;Je<pn.length;Je++){let oo=pn[Je];pe?(m.save(),m.translate(h,g+Je*ot),m.rotate(pe),m.fillText(oo,0,0),m.restore()):m.fillText(oo,h,g+Je*ot)}}}U.show&&Ai(yt,U.filter(n,se,s,T,X),c,u,Ae,Se,me(U.width*ae,3),U.stroke(n,s),U.dash,U.cap);let Ot=l.grid;Ot.show&&Ai(yt,Ot.filter(n,se,s,T,X),c,c==0?2:1,c==0?ft:it,c==0?xt:et,me(Ot.width*ae,3),Ot.stroke(n,s),Ot.dash,Ot.cap),V.show&&Ai([Ae],[1],c==0?1:0,c==0?1:2,c==1?ft:it,c==1?xt:et,me(V.width*ae,3),V.stroke(n,s),V.dash,V.cap)}Ue("drawAxes")}function On(s){$.forEach((l,u)=>{u>0&&(l._paths=null,s&&(i==1?(l.min=null,l.max=null):l.facets.forEach(c=>{c.min=null,c.max=null})))})}let jr=!1,Ei=!1,lr=[];function Ta(){Ei=!1;for(let s=0;s<lr.length;s++)Ue(...lr[s]);lr.length=0}function Rn(){jr||(Wu(Us),jr=!0)}function Pa(s,l=!1){jr=!0,Ei=l,s(n),Us(),l&&lr.length>0&&queueMicrotask(Ta)}n.batch=Pa;function Us(){if(hi&&(va(),hi=!1),Pn&&(fa(),Pn=!1),Dr){if(ve(w,Gn,ge),ve(w,"top",Le),ve(w,wr,Y),ve(w,xr,M),ve(E,Gn,ge),ve(E,"top",Le),ve(E,wr,Y),ve(E,xr,M),ve(y,wr,jt),ve(y,xr,rn),b.width=Oe(jt*ae),b.height=Oe(rn*ae),N.forEach(({_el:s,_show:l,_size:u,_pos:c,side:h})=>{if(s!=null)if(l){let g=h===3||h===0?u:0,_=h%2==1;ve(s,_?"left":"top",c-g),ve(s,_?"width":"height",u),ve(s,_?"top":"left",_?Le:ge),ve(s,_?"height":"width",_?M:Y),ss(s,vn)}else ut(s,vn)}),Or=zn=yi=_i=vi=wi=xi=ki=bi=null,tt=1,cr(!0),ge!=Tn||Le!=sn||Y!=Mt||M!=on){On(!1);let s=Y/Mt,l=M/on;if(Ge&&!ln&&R.left>=0){R.left*=s,R.top*=l,Vn&&Rt(Vn,Oe(R.left),0,Y,M),jn&&Rt(jn,0,Oe(R.top),Y,M);for(let u=0;u<mt.length;u++){let c=mt[u];c!=null&&(Dn[u]*=s,Ln[u]*=l,Rt(c,_t(Dn[u]),_t(Ln[u]),Y,M))}}if(be.show&&!Lr&&be.left>=0&&be.width>0){be.left*=s,be.width*=s,be.top*=l,be.height*=l;for(let u in Li)ve(Fn,u,be[u])}Tn=ge,sn=Le,Mt=Y,on=M}Ue("setSize"),Dr=!1}jt>0&&rn>0&&(m.clearRect(0,0,b.width,b.height),Ue("drawClear"),G.forEach(s=>s()),Ue("draw")),be.show&&Lr&&(Hr(be),Lr=!1),Ge&&ln&&(dn(null,!0,!1),ln=!1),Q.show&&Q.live&&ht&&(Ci(),ht=!1),d||(d=!0,n.status=1,Ue("ready")),or=!1,jr=!1}n.redraw=(s,l)=>{Pn=l||!1,s!==!1?Yt(L,A.min,A.max):Rn()};function Ti(s,l){let u=S[s];if(u.from==null){if(qe==0){let c=u.range(n,l.min,l.max,s);l.min=c[0],l.max=c[1]}if(l.min>l.max){let c=l.min;l.min=l.max,l.max=c}if(qe>1&&l.min!=null&&l.max!=null&&l.max-l.min<1e-16)return;s==L&&u.distr==2&&qe>0&&(l.min=Et(l.min,e[0]),l.max=Et(l.max,e[0]),l.min==l.max&&l.max++),H[s]=l,hi=!0,Rn()}}n.setScale=Ti;let Pi,Mi,Vn,jn,Bs,qs,Hn,Nn,Ws,Is,ye,ke,Gt=!1,We=R.drag,Ne=We.x,Fe=We.y;Ge&&(R.x&&(Pi=bt(mu,E)),R.y&&(Mi=bt(gu,E)),A.ori==0?(Vn=Pi,jn=Mi):(Vn=Mi,jn=Pi),ye=R.left,ke=R.top);let be=n.select=Ce({show:!0,over:!0,left:0,width:0,top:0,height:0},t.select),Fn=be.show?bt(hu,be.over?E:w):null;function Hr(s,l){if(be.show){for(let u in s)be[u]=s[u],u in Li&&ve(Fn,u,s[u]);l!==!1&&Ue("setSelect")}}n.setSelect=Hr;function Ma(s){if($[s].show)De&&ss($e[s],vn);else if(De&&ut($e[s],vn),Ge){let u=Cn?mt[0]:mt[s];u!=null&&Rt(u,-10,-10,Y,M)}}function Yt(s,l,u){Ti(s,{min:l,max:u})}function Dt(s,l,u,c){l.focus!=null&&Oa(s),l.show!=null&&$.forEach((h,g)=>{g>0&&(s==g||s==null)&&(h.show=l.show,Ma(g),i==2?(Yt(h.facets[0].scale,null,null),Yt(h.facets[1].scale,null,null)):Yt(h.scale,null,null),Rn())}),u!==!1&&Ue("setSeries",s,l),c&&dr("setSeries",n,s,l)}n.setSeries=Dt;function Ca(s,l){Ce(Z[s],l)}function Da(s,l){s.fill=te(s.fill||null),s.dir=oe(s.dir,-1),l=l??Z.length,Z.splice(l,0,s)}function La(s){s==null?Z.length=0:Z.splice(s,1)}n.addBand=Da,n.setBand=Ca,n.delBand=La;function za(s,l){$[s].alpha=l,Ge&&mt[s]!=null&&(mt[s].style.opacity=l),De&&$e[s]&&($e[s].style.opacity=l)}let Ht,Kt,cn,Un={focus:!0};function Oa(s){if(s!=cn){let l=s==null,u=Ct.alpha!=1;$.forEach((c,h)=>{if(i==1||h>0){let g=l||h==0||h==s;c._focus=l?null:g,u&&za(h,g?1:Ct.alpha)}}),cn=s,u&&Rn()}}De&&Mn&&Ye(Lo,ue,s=>{R._lock||(an(s),cn!=null&&Dt(null,Un,!0,Pe.setSeries))});function Lt(s,l,u){let c=S[l];u&&(s=s/ae-(c.ori==1?Le:ge));let h=Y;c.ori==1&&(h=M,s=h-s),c.dir==-1&&(s=h-s);let g=c._min,_=c._max,v=s/h,k=g+(_-g)*v,T=c.distr;return T==3?Zn(10,k):T==4?Lu(k,c.asinh):T==100?c.bwd(k):k}function Ra(s,l){let u=Lt(s,L,l);return Et(u,e[0],je,He)}n.valToIdx=s=>Et(s,e[0]),n.posToIdx=Ra,n.posToVal=Lt,n.valToPos=(s,l,u)=>S[l].ori==0?o(s,S[l],u?et:Y,u?it:0):a(s,S[l],u?xt:M,u?ft:0),n.setCursor=(s,l,u)=>{ye=s.left,ke=s.top,dn(null,l,u)};function Gs(s,l){ve(Fn,Gn,be.left=s),ve(Fn,wr,be.width=l)}function Ys(s,l){ve(Fn,"top",be.top=s),ve(Fn,xr,be.height=l)}let ar=A.ori==0?Gs:Ys,ur=A.ori==1?Gs:Ys;function Va(){if(De&&Q.live)for(let s=i==2?1:0;s<$.length;s++){if(s==0&&pt)continue;let l=Q.values[s],u=0;for(let c in l)Pt[s][u++].firstChild.nodeValue=l[c]}}function Ci(s,l){if(s!=null&&(s.idxs?s.idxs.forEach((u,c)=>{de[c]=u}):Vu(s.idx)||de.fill(s.idx),Q.idx=de[0]),De&&Q.live){for(let u=0;u<$.length;u++)(u>0||i==1&&!pt)&&ja(u,de[u]);Va()}ht=!1,l!==!1&&Ue("setLegend")}n.setLegend=Ci;function ja(s,l){let u=$[s],c=s==0&&K==2?kt:e[s],h;pt?h=u.values(n,s,l)??Wt:(h=u.value(n,l==null?null:c[l],s,l),h=h==null?Wt:{_:h}),Q.values[s]=h}function dn(s,l,u){Ws=ye,Is=ke,[ye,ke]=R.move(n,ye,ke),R.left=ye,R.top=ke,Ge&&(Vn&&Rt(Vn,Oe(ye),0,Y,M),jn&&Rt(jn,0,Oe(ke),Y,M));let c,h=je>He;Ht=he,Kt=null;let g=A.ori==0?Y:M,_=A.ori==1?Y:M;if(ye<0||qe==0||h){c=R.idx=null;for(let v=0;v<$.length;v++){let k=mt[v];k!=null&&Rt(k,-10,-10,Y,M)}Mn&&Dt(null,Un,!0,s==null&&Pe.setSeries),Q.live&&(de.fill(c),ht=!0)}else{let v,k,T;i==1&&(v=A.ori==0?ye:ke,k=Lt(v,L),c=R.idx=Et(k,e[0],je,He),T=O(e[0][c],A,g,0));let P=-10,C=-10,W=0,le=0,se=!0,X="",U="";for(let V=i==2?1:0;V<$.length;V++){let _e=$[V],Se=de[V],Be=Se==null?null:i==1?e[V][Se]:e[V][1][Se],pe=R.dataIdx(n,V,c,k),Ae=pe==null?null:i==1?e[V][pe]:e[V][1][pe];if(ht=ht||Ae!=Be||pe!=Se,de[V]=pe,V>0&&_e.show){let st=pe==null?-10:pe==c?T:O(i==1?e[0][pe]:e[V][0][pe],A,g,0),Ke=Ae==null?-10:q(Ae,i==1?S[_e.scale]:S[_e.facets[1].scale],_,0);if(Mn&&Ae!=null){let gt=A.ori==1?ye:ke,$t=Re(Ct.dist(n,V,pe,Ke,gt));if($t<Ht){let zt=Ct.bias;if(zt!=0){let ot=Lt(gt,_e.scale),yt=Ae>=0?1:-1,St=ot>=0?1:-1;St==yt&&(St==1?zt==1?Ae>=ot:Ae<=ot:zt==1?Ae<=ot:Ae>=ot)&&(Ht=$t,Kt=V)}else Ht=$t,Kt=V}}if(ht||Cn){let gt,$t;A.ori==0?(gt=st,$t=Ke):(gt=Ke,$t=st);let zt,ot,yt,St,Ot,Ze,lt=!0,pn=Ie.bbox;if(pn!=null){lt=!1;let Je=pn(n,V);yt=Je.left,St=Je.top,zt=Je.width,ot=Je.height}else yt=gt,St=$t,zt=ot=Ie.size(n,V);if(Ze=Ie.fill(n,V),Ot=Ie.stroke(n,V),Cn)V==Kt&&Ht<=Ct.prox&&(P=yt,C=St,W=zt,le=ot,se=lt,X=Ze,U=Ot);else{let Je=mt[V];Je!=null&&(Dn[V]=yt,Ln[V]=St,No(Je,zt,ot,lt),jo(Je,Ze,Ot),Rt(Je,_t(yt),_t(St),Y,M))}}}}if(Cn){let V=Ct.prox,_e=cn==null?Ht<=V:Ht>V||Kt!=cn;if(ht||_e){let Se=mt[0];Se!=null&&(Dn[0]=P,Ln[0]=C,No(Se,W,le,se),jo(Se,X,U),Rt(Se,_t(P),_t(C),Y,M))}}}if(be.show&&Gt)if(s!=null){let[v,k]=Pe.scales,[T,P]=Pe.match,[C,W]=s.cursor.sync.scales,le=s.cursor.drag;if(Ne=le._x,Fe=le._y,Ne||Fe){let{left:se,top:X,width:U,height:V}=s.select,_e=s.scales[C].ori,Se=s.posToVal,Be,pe,Ae,st,Ke,gt=v!=null&&T(v,C),$t=k!=null&&P(k,W);gt&&Ne?(_e==0?(Be=se,pe=U):(Be=X,pe=V),Ae=S[v],st=O(Se(Be,C),Ae,g,0),Ke=O(Se(Be+pe,C),Ae,g,0),ar(Tt(st,Ke),Re(Ke-st))):ar(0,g),$t&&Fe?(_e==1?(Be=se,pe=U):(Be=X,pe=V),Ae=S[k],st=q(Se(Be,W),Ae,_,0),Ke=q(Se(Be+pe,W),Ae,_,0),ur(Tt(st,Ke),Re(Ke-st))):ur(0,_)}else zi()}else{let v=Re(Ws-Bs),k=Re(Is-qs);if(A.ori==1){let W=v;v=k,k=W}Ne=We.x&&v>=We.dist,Fe=We.y&&k>=We.dist;let T=We.uni;T!=null?Ne&&Fe&&(Ne=v>=T,Fe=k>=T,!Ne&&!Fe&&(k>v?Fe=!0:Ne=!0)):We.x&&We.y&&(Ne||Fe)&&(Ne=Fe=!0);let P,C;Ne&&(A.ori==0?(P=Hn,C=ye):(P=Nn,C=ke),ar(Tt(P,C),Re(C-P)),Fe||ur(0,_)),Fe&&(A.ori==1?(P=Hn,C=ye):(P=Nn,C=ke),ur(Tt(P,C),Re(C-P)),Ne||ar(0,g)),!Ne&&!Fe&&(ar(0,0),ur(0,0))}if(We._x=Ne,We._y=Fe,s==null){if(u){if(so!=null){let[v,k]=Pe.scales;Pe.values[0]=v!=null?Lt(A.ori==0?ye:ke,v):null,Pe.values[1]=k!=null?Lt(A.ori==1?ye:ke,k):null}dr(Ji,n,ye,ke,Y,M,c)}if(Mn){let v=u&&Pe.setSeries,k=Ct.prox;cn==null?Ht<=k&&Dt(Kt,Un,!0,v):Ht>k?Dt(null,Un,!0,v):Kt!=cn&&Dt(Kt,Un,!0,v)}}ht&&(Q.idx=c,Ci()),l!==!1&&Ue("setCursor")}let Zt=null;Object.defineProperty(n,"rect",{get(){return Zt==null&&cr(!1),Zt}});function cr(s=!1){s?Zt=null:(Zt=E.getBoundingClientRect(),Ue("syncRect",Zt))}function Ks(s,l,u,c,h,g,_){R._lock||Gt&&s!=null&&s.movementX==0&&s.movementY==0||(Di(s,l,u,c,h,g,_,!1,s!=null),s!=null?dn(null,!0,!0):dn(l,!0,!1))}function Di(s,l,u,c,h,g,_,v,k){if(Zt==null&&cr(!1),an(s),s!=null)u=s.clientX-Zt.left,c=s.clientY-Zt.top;else{if(u<0||c<0){ye=-10,ke=-10;return}let[T,P]=Pe.scales,C=l.cursor.sync,[W,le]=C.values,[se,X]=C.scales,[U,V]=Pe.match,_e=l.axes[0].side%2==1,Se=A.ori==0?Y:M,Be=A.ori==1?Y:M,pe=_e?g:h,Ae=_e?h:g,st=_e?c:u,Ke=_e?u:c;if(se!=null?u=U(T,se)?p(W,S[T],Se,0):-10:u=Se*(st/pe),X!=null?c=V(P,X)?p(le,S[P],Be,0):-10:c=Be*(Ke/Ae),A.ori==1){let gt=u;u=c,c=gt}}k&&(l==null||l.cursor.event.type==Ji)&&((u<=1||u>=Y-1)&&(u=bn(u,Y)),(c<=1||c>=M-1)&&(c=bn(c,M))),v?(Bs=u,qs=c,[Hn,Nn]=R.move(n,u,c)):(ye=u,ke=c)}let Li={width:0,height:0,left:0,top:0};function zi(){Hr(Li,!1)}let Zs,Js,Qs,Xs;function eo(s,l,u,c,h,g,_){Gt=!0,Ne=Fe=We._x=We._y=!1,Di(s,l,u,c,h,g,_,!0,!1),s!=null&&(Ye(Qi,rs,to,!1),dr(Co,n,Hn,Nn,Y,M,null));let{left:v,top:k,width:T,height:P}=be;Zs=v,Js=k,Qs=T,Xs=P}function to(s,l,u,c,h,g,_){Gt=We._x=We._y=!1,Di(s,l,u,c,h,g,_,!1,!0);let{left:v,top:k,width:T,height:P}=be,C=T>0||P>0,W=Zs!=v||Js!=k||Qs!=T||Xs!=P;if(C&&W&&Hr(be),We.setScale&&C&&W){let le=v,se=T,X=k,U=P;if(A.ori==1&&(le=k,se=P,X=v,U=T),Ne&&Yt(L,Lt(le,L),Lt(le+se,L)),Fe)for(let V in S){let _e=S[V];V!=L&&_e.from==null&&_e.min!=he&&Yt(V,Lt(X+U,V),Lt(X,V))}zi()}else R.lock&&(R._lock=!R._lock,dn(l,!0,s!=null));s!=null&&(En(Qi,rs),dr(Qi,n,ye,ke,Y,M,null))}function Ha(s,l,u,c,h,g,_){if(R._lock)return;an(s);let v=Gt;if(Gt){let k=!0,T=!0,P=10,C,W;A.ori==0?(C=Ne,W=Fe):(C=Fe,W=Ne),C&&W&&(k=ye<=P||ye>=Y-P,T=ke<=P||ke>=M-P),C&&k&&(ye=ye<Hn?0:Y),W&&T&&(ke=ke<Nn?0:M),dn(null,!0,!0),Gt=!1}ye=-10,ke=-10,de.fill(null),dn(null,!0,!0),v&&(Gt=v)}function no(s,l,u,c,h,g,_){R._lock||(an(s),gi(),zi(),s!=null&&dr(zo,n,ye,ke,Y,M,null))}function ro(){N.forEach(Xc),mi(n.width,n.height,!0)}wn(Zr,Kn,ro);let Bn={};Bn.mousedown=eo,Bn.mousemove=Ks,Bn.mouseup=to,Bn.dblclick=no,Bn.setSeries=(s,l,u,c)=>{let h=Pe.match[2];u=h(n,l,u),u!=-1&&Dt(u,c,!0,!1)},Ge&&(Ye(Co,E,eo),Ye(Ji,E,Ks),Ye(Do,E,s=>{an(s),cr(!1)}),Ye(Lo,E,Ha),Ye(zo,E,no),ds.add(n),n.syncRect=cr);let Nr=n.hooks=t.hooks||{};function Ue(s,l,u){Ei?lr.push([s,l,u]):s in Nr&&Nr[s].forEach(c=>{c.call(null,n,l,u)})}(t.plugins||[]).forEach(s=>{for(let l in s.hooks)Nr[l]=(Nr[l]||[]).concat(s.hooks[l])});let io=(s,l,u)=>u,Pe=Ce({key:null,setSeries:!1,filters:{pub:Wo,sub:Wo},scales:[L,$[1]?$[1].scale:null],match:[Io,Io,io],values:[null,null]},R.sync);Pe.match.length==2&&Pe.match.push(io),R.sync=Pe;let so=Pe.key,Oi=Ul(so);function dr(s,l,u,c,h,g,_){Pe.filters.pub(s,l,u,c,h,g,_)&&Oi.pub(s,l,u,c,h,g,_)}Oi.sub(n);function Na(s,l,u,c,h,g,_){Pe.filters.sub(s,l,u,c,h,g,_)&&Bn[s](null,l,u,c,h,g,_)}n.pub=Na;function Fa(){Oi.unsub(n),ds.delete(n),nn.clear(),os(Zr,Kn,ro),f.remove(),ue?.remove(),Ue("destroy")}n.destroy=Fa;function Ri(){Ue("init",t,e),Os(e||t.data,!1),H[L]?Ti(L,H[L]):gi(),Lr=be.show&&(be.width>0||be.height>0),ln=ht=!0,mi(t.width,t.height)}return $.forEach(Ls),N.forEach(_a),r?r instanceof HTMLElement?(r.appendChild(f),Ri()):r(n,Ri):Ri(),n}Ve.assign=Ce;Ve.fmtNum=bs;Ve.rangeNum=Jr;Ve.rangeLog=ei;Ve.rangeAsinh=gs;Ve.orient=kn;Ve.pxRatio=ae;Ve.join=qu;Ve.fmtDate=vs,Ve.tzDate=tc;Ve.sync=Ul;{Ve.addGap=Vc,Ve.clipGaps=ri;let t=Ve.paths={points:Yl};t.linear=Zl,t.stepped=Nc,t.bars=Fc,t.spline=Bc}var Ee={load:"#e08a00",meter:"#2f81e8",charge:"#1fa06b",price:"#9270dc",leak:"#e5484d",covering:"#2f81e8",adaptive:"#e08a00",grid:"#88888830"},vt=ze`
  :host {
    display: block;
    --accent: #1f6fd6;
    --leak: ${Nt(Ee.leak)};
    --line: ${Nt(Ee.grid)};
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
    background: ${Nt(Ee.price)}33;
  }
  .alert {
    padding: 10px 12px;
    border-radius: 8px;
    background: ${Nt(Ee.leak)}1f;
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
`;var ea='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var Te={left:44,right:18,top:8,axis:24};function Tr(t,e,r){let n=t.filter(m=>m!==null),[i,o]=[Math.min(0,...n),Math.max(r,...n)],a=10**Math.floor(Math.log10((o-i)/e)),p=a*([1,2,5].find(m=>m*a*e>=o-i)??10),[d,f]=[Math.floor(i/p+1e-6),Math.ceil(o/p-1e-6)],b=Array.from({length:f-d+1},(m,y)=>(d+y)*p);return{range:[d*p,f*p],ticks:()=>b}}function li({range:[t,e]},r){return`${100*(r-t)/(e-t)}%`}var Er=class extends Me{constructor(){super(...arguments);this.resizes=new ResizeObserver(()=>this.draw())}static{this.styles=ze`
    ${Nt(ea)}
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
      inset: ${Te.top}px ${Te.right}px 0 ${Te.left}px;
    }
  `}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect(),this.plot?.destroy(),this.plot=void 0}render(){let r=this.figure.x.label?Te.axis:Te.top;return z`<div style="height: ${this.figure.heightPx}px"></div>
      <div class="canvas" aria-hidden="true"></div>
      <div class="over" style="bottom: ${r}px"><slot></slot></div>`}updated(){this.draw()}draw(){if(this.plot?.destroy(),this.plot=void 0,!this.hasUpdated||this.clientWidth<=Te.left+Te.right)return;let{heightPx:r,x:n,y:i,data:o,series:a}=this.figure,p={width:this.clientWidth,height:r,padding:[Te.top,Te.right,n.label?0:Te.top,0],legend:{show:!1},cursor:{show:!1},scales:{x:{time:!1,range:n.range},y:{range:i.range}},axes:[this.axis(n,n.label?Te.axis:0),this.axis(i,Te.left)],series:[{},...a.map(d=>({points:{show:!1},...d}))]};this.plot=new Ve(p,o,this.canvas)}axis({ticks:r,label:n},i){let o=getComputedStyle(this);return{size:i,space:1,gap:6,stroke:o.color,font:`11px ${o.fontFamily}`,ticks:{show:!1},grid:{stroke:Ee.grid,width:1},splits:r?.(this.clientWidth)??[],values:(a,p)=>p.map(d=>n?.(d)??"")}}};re([fe({attribute:!1})],Er.prototype,"figure",2),re([$o(".canvas")],Er.prototype,"canvas",2);nt("meter-veil-plot",Er);var td=[4,3],Es=Ve.paths.stepped?.({align:1});function ta(t,e){let r=t.load_kw.length,n=Array.from({length:r+1},(x,D)=>t.start_s+D*t.interval_s),i=n.map(x=>e.minuteOfDay(x)),o={range:[t.start_s,t.start_s+r*t.interval_s],ticks:x=>{let D=x<560?360:180;return n.filter((F,$)=>(i[$]??0)%D<t.interval_s/60)}},a=x=>x.map((D,F)=>F<t.closed?D:null),p=x=>x.map((D,F)=>F<t.closed?null:D),d=n.slice(0,-1).flatMap(x=>[x,x+t.interval_s]),f=x=>x.flatMap(D=>[D,D]),b=t.export_kw.some(Boolean)?t.export_kw.map(x=>x&&-x):[],m=b.length?[t.import_kw,b]:[t.import_kw],y=[null,...t.charge_percent],w=t.price.filter(x=>x!==null),E=[Math.min(0,...w),Math.max(.01,...w)];return{power:{heightPx:176,x:o,y:{...Tr([...t.load_kw,...t.import_kw,...b],6,1),label:x=>`${e.number(x,1)} kW`},data:[d,...m.flatMap(x=>[f(a(x)),f(p(x))]),f(a(t.load_kw)),f(p(t.load_kw))],series:[...m.flatMap(()=>ai(Ee.meter,2,Es)),...ai(Ee.load,1.5,Es)]},charge:{heightPx:52,x:o,y:{range:[0,100],ticks:()=>[0,100],label:x=>e.percent(x/100)},data:[n,y.map((x,D)=>D<=t.closed?x:null),y.map((x,D)=>D>=t.closed?x:null)],series:ai(Ee.charge,1.5)},price:{heightPx:62,x:{...o,label:x=>e.hour(x)},y:{range:E,ticks:()=>w.length?E:[],label:x=>e.number(x,2)},data:[d,f(t.price)],series:ai(Ee.price,1.5,Es).slice(0,1)}}}function ai(t,e,r){let n=r?{paths:r}:{},i=td.map(o=>o*devicePixelRatio);return[{stroke:t,width:e,fill:`${t}38`,...n},{stroke:t,width:1.25,dash:i,fill:`${t}12`,...n}]}var na=3;function Ts(t){let e=[];return t.reason.forEach((r,n)=>{if(r===null)return;let[i,o]=[e.at(-1),t.bits[n]??NaN];i?.stop===n&&i.reason===r?Object.assign(i,{stop:n+1,bits:i.bits+o}):e.push({first:n,stop:n+1,reason:r,bits:o})}),e}var rr=class extends Me{constructor(){super(...arguments);this.showsAll=!1}static{this.styles=[vt,ze`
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
    `]}render(){let{day:r,voice:n}=this,i=Ts(r);if(r.bits.every(f=>f===null))return B;if(!i.length)return z`<p class="quiet">${n.say("no_leaks")}</p>`;let o=[...i].sort((f,b)=>b.bits-f.bits).slice(0,na),a=i.filter(f=>this.showsAll||o.includes(f)),p=f=>r.start_s+f*r.interval_s,d=z`<button
      aria-expanded=${this.showsAll}
      @click=${()=>this.showsAll=!this.showsAll}
    >
      ${this.showsAll?n.say("show_fewer"):n.say("show_all",{count:i.length})}
    </button>`;return z`<ul>
        ${a.map(f=>z`<li>
              <span class="key round">${n.span(p(f.first),p(f.stop))}</span>
              <span class="why">${n.say(f.reason)}</span>
              <span class="bits">${n.bits(f.bits)}</span>
            </li>`)}
      </ul>
      ${i.length>na?d:B}`}};re([fe({attribute:!1})],rr.prototype,"day",2),re([fe({attribute:!1})],rr.prototype,"voice",2),re([at()],rr.prototype,"showsAll",2);nt("meter-veil-leaks",rr);var $n=class extends Me{constructor(){super(...arguments);this.simulated=!1;this.cursor=null}static{this.styles=[vt,ze`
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
        inset: 0 ${Te.right}px ${Te.axis}px ${Te.left}px;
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
        margin: 2px 0 -4px ${Te.left}px;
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
    `]}willUpdate(r){(r.has("day")||r.has("voice"))&&(this.figures=ta(this.day,this.voice)),r.get("day")?.start_s!==this.day.start_s&&r.has("day")&&(this.cursor=null)}render(){let{day:r,voice:n,figures:i}=this,o=r.load_kw.length,a=m=>z`<span class="key" style="--key: ${Ee[m]}">${n.say(m)}</span>`,p=(m,y)=>`left: ${100*m/o}%; width: ${100*(y-m)/o}%`,d=z`<span class="key dashed" style="--key: currentColor"
      >${n.say("expected")}</span
    >`,f=z`<div class="now quiet" style=${p(r.closed,r.closed)}>
      ${n.say("now")}
    </div>`,b=this.cursor??Math.min(r.closed,o-1);return z`<div class="legend quiet">
        ${a("load")} ${a("meter")} ${r.closed<o?d:B}
        <span class="key round" style="--key: var(--leak)">${n.say("leak")}</span>
        ${this.simulated?z`<span class="badge">${n.say("simulated")}</span>`:B}
      </div>
      <div
        class="chart"
        role="slider"
        tabindex="0"
        aria-label=${n.say("day_chart")}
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
        <p class="label quiet">${a("charge")}</p>
        <meter-veil-plot .figure=${i.charge}></meter-veil-plot>
        <p class="label quiet">${a("price")}</p>
        <meter-veil-plot .figure=${i.price}></meter-veil-plot>
        <div class="marks">
          ${Ts(r).map(m=>z`<div class="leak" style=${p(m.first,m.stop)}></div>`)}
          ${r.closed<o?f:B}
          ${this.cursor===null?B:z`<div class="cursor" style=${p(b,b+1)}></div>`}
        </div>
      </div>
      <p class="readout quiet">
        ${this.cursor===null?n.say("day_hint"):this.reading(b).map(([m,y])=>z`<span>${m} <b>${y}</b></span>`)}
      </p>
      <meter-veil-leaks .day=${r} .voice=${n}></meter-veil-leaks>`}reading(r){let{day:n,voice:i}=this,o=n.start_s+r*n.interval_s,a=i.span(o,o+n.interval_s),p=[[r<n.closed?"":i.say("expected"),a]],d=(w,E,x)=>{typeof E=="number"&&p.push([w,x(E)])},f=w=>`${i.number(w,2)} kW`,[b,m,y]=[n.import_kw[r],n.export_kw[r],n.reason[r]];return d(i.say("load"),n.load_kw[r],f),b===null&&r<n.closed&&p.push([i.say("no_reading"),""]),d(i.say("meter"),b,w=>m?w?`${f(w)} / ${f(-m)}`:f(-m):f(w)),d(i.say("charge"),n.charge_percent[r],w=>i.percent(w/100)),d("",n.price[r],w=>`${i.money(w,3)}/kWh`),d(y?i.say(y):"",n.bits[r],w=>i.bits(w)),p}point(r){let{left:n,width:i}=r.currentTarget.getBoundingClientRect(),o=(r.clientX-n-Te.left)/(i-Te.left-Te.right);this.moveTo(Math.floor(o*this.day.load_kw.length))}step(r,n){let i=3600/this.day.interval_s,o={ArrowLeft:-1,ArrowRight:1,ArrowDown:-i,ArrowUp:i,Home:-1/0,End:1/0};r.key in o&&(r.preventDefault(),this.moveTo(n+o[r.key]))}moveTo(r){this.cursor=Math.min(Math.max(r,0),this.day.load_kw.length-1)}};re([fe({attribute:!1})],$n.prototype,"day",2),re([fe({attribute:!1})],$n.prototype,"voice",2),re([fe({attribute:!1})],$n.prototype,"simulated",2),re([at()],$n.prototype,"cursor",2);nt("meter-veil-day",$n);var Pr=class extends Me{static{this.styles=[vt,ze`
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
        grid-template-columns: repeat(3, 1fr);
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
      dl > .theory {
        background: none;
        box-shadow: inset 0 0 0 1px var(--line);
      }
      @container (max-width: 500px) {
        h2 {
          font-size: 21px;
        }
        dl {
          grid-template-columns: 1fr 1fr;
        }
        dl > .theory {
          grid-column: 1 / -1;
          display: flex;
          flex-wrap: wrap;
          gap: 0 8px;
          align-items: baseline;
          padding-block: 6px;
        }
        .theory .figure {
          font-size: 14px;
        }
      }
    `]}render(){let{voice:e}=this,{bits:r,bare_bits:n,days:i,simulated:o}=this.headline;if(r===null||n===null)return z`<h2>${e.say("no_readings")}</h2>
        <p>${e.say("no_readings_help")}</p>`;let a=i===null?e.say("period_today"):e.say("period_mean",{days:e.days(i)}),p=z`<span class="badge">${e.say("simulated")}</span>`;return z`<h2>${this.sentence(r,n)}</h2>
      <p>${o?p:B} ${e.say("than_bare")}, ${a}</p>
      <dl>
        <div>
          <dt class="quiet">${e.say(o?"simulated_leakage":"measured")}</dt>
          <dd class="figure">${e.bits(r)} ${this.unit()}</dd>
          <dd class="quiet">${e.say("bare",{bits:e.bits(n)})}</dd>
        </div>
        ${this.cost()} ${this.bound()}
      </dl>`}sentence(e,r){let{voice:n}=this,i=this.headline.simulated?"would":"learned",o=Math.floor(100*(1-e/r)+1e-6);if(o===0||!Number.isFinite(o))return n.say(`${i}_same`);let a=n.percent(Math.abs(o)/100);return n.say(`${i}_${o>0?"less":"more"}`,{share:a})}unit(){return this.headline.days===null?B:z`<span class="quiet">${this.voice.say("a_day")}</span>`}cost(){let{voice:e}=this,{extra_cost:r,budget_per_day:n}=this.headline,i=r!==null&&r>=n+.005,o=e.money(n);return z`<div>
      <dt class="quiet">${e.say("extra_cost")}</dt>
      <dd class="figure">
        ${r===null?e.say("unknown"):z`${e.money(r)} ${this.unit()}`}
      </dd>
      <dd class="quiet ${i?"over":""}">
        ${e.say(i?"over_budget":"of_budget",{budget:o})}
      </dd>
    </div>`}bound(){let{voice:e}=this,r=this.headline.bound_bits_per_day,n=i=>z`≤ ${e.bits(i)} <span class="quiet">${e.say("a_day")}</span>`;return z`<div class="theory">
      <dt class="quiet">${e.say("bound")}</dt>
      <dd class="figure">${r===null?e.say("unknown"):n(r)}</dd>
      <dd class="quiet">${e.say("bound_help")}</dd>
    </div>`}};re([fe({attribute:!1})],Pr.prototype,"headline",2),re([fe({attribute:!1})],Pr.prototype,"voice",2);nt("meter-veil-headline",Pr);var ra=ze`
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
`;function ia(t,e,r,n){let i=(o,a,p)=>z`<button aria-label=${t.say(o)} ?disabled=${!p} @click=${p}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${a} /></svg>
    </button>`;return z`<div class="pager">
    ${i("earlier","M15 6l-6 6 6 6",r)}
    <span aria-live="polite">${e}</span>
    ${i("later","M9 6l6 6-6 6",n)}
  </div>`}var Mr=["today","tradeoff"];function ui(){return new In({language:document.documentElement.lang||"en"})}function Ps({view:t,entry_id:e}){if(t!==void 0&&!Mr.includes(t))throw new Error(`view must be ${Mr.join(" or ")}`);if(e!==void 0&&typeof e!="string")throw new Error("entry_id must be text")}function sa(){let t=ui(),e=Mr.map(r=>({value:r,label:t.say(r)}));return{schema:[{name:"title",selector:{text:{}}},{name:"view",default:"today",selector:{select:{mode:"list",options:e}}},{name:"hide_headline",selector:{boolean:{}}},{name:"entry_id",selector:{config_entry:{integration:"meter_veil"}}}],computeLabel:({name:r})=>t.say(`editor_${r}`),computeHelper:({name:r})=>r==="entry_id"?t.say("editor_entry_id_help"):void 0,assertConfig:Ps}}var nd={comma_decimal:"en-US",decimal_comma:"de",space_comma:"fr",quote_decimal:"de-CH",none:"en-US",system:navigator.language};function oa({locale:t,config:e}){let r=new Intl.DateTimeFormat(void 0,{hour:"numeric"}).resolvedOptions().hour12;return{language:t.language,numberLocale:nd[t.number_format],grouping:t.number_format==="none"?!1:void 0,hour12:{12:!0,24:!1,system:r}[t.time_format],timeZone:t.time_zone==="server"?e.time_zone:void 0,currency:e.currency}}function ci(t){return t?.message}var rd=5e3,di=class{constructor(e){this.host=e;this.latest={};this.reconnected=()=>{this.open&&(this.open.end=void 0),this.close(),this.host.requestUpdate()};e.addController(this)}hostConnected(){this.host.requestUpdate()}hostUpdate(){let{hass:e,entryId:r,isConnected:n}=this.host;!e||!n||this.open?.connection===e.connection&&this.open.entryId===r||(this.close(),e.config.components.includes("meter_veil")?this.subscribe(e.connection,r):this.latest={problem:"not_loaded"})}hostDisconnected(){this.close()}async subscribe(e,r){let n=this.open={connection:e,entryId:r};e.addEventListener("ready",this.reconnected);let i=o=>{this.open===n&&(this.latest=o.view||o.problem?o:{...this.latest,...o},this.refusal=void 0,this.host.requestUpdate())};try{let o={type:"meter_veil/subscribe",entry_id:r},a=await e.subscribeMessage(i,o,{resubscribe:!1});this.open===n?n.end=a:await a()}catch(o){if(this.open!==n)return;i({problem:"not_loaded"}),o.code!=="unknown_command"?this.refusal=ci(o):setTimeout(()=>{this.open===n&&this.reconnected()},rd)}}close(){this.open?.connection.removeEventListener("ready",this.reconnected),this.open?.end?.().catch(()=>{}),this.open=void 0}};var id=["hiding","saving","previewing"],sd=["off","starting","paused","checking","unknown","unavailable"],od=/_(failed|unavailable|invalid|stale)$|^(error|no_prices|not_following|wrong_sign)$/;function la(t,{status_entity_id:e}){let r=t.states[e??""];if(!r)return B;let n=i=>i.target?.dispatchEvent(new CustomEvent("hass-more-info",{detail:{entityId:e},bubbles:!0,composed:!0}));return z`<button
    class="status key round"
    style="--key: ${ld(r.state)}"
    @click=${n}
  >
    ${t.formatEntityState(r)}
  </button>`}function ld(t){return id.includes(t)?Ee.charge:sd.includes(t)?"var(--secondary-text-color)":od.test(t)?Ee.leak:Ee.load}var aa=[vt,ra,ze`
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
      max-width: 65%;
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
  `];function ua(t,e){let{bare_bits_per_day:r,coarse_days:n,estimated_price_days:i,made:o}=t,[a,p]=[e.days(t.averaged_days),e.days(t.learning_days)],d=o&&e.date(Date.parse(o)/1e3,{dateStyle:"medium"});return[e.say("basis",{days:a,learning:p}),r!==null&&e.say("basis_bare",{bits:e.bits(r)}),!t.settled&&e.say("basis_unsettled"),t.ideal_inverter&&e.say("basis_ideal"),n>=1&&e.say("basis_coarse",{days:e.days(n)}),i&&e.say("basis_prices",{days:e.days(i)}),d&&e.say("basis_made",{date:d})].filter(Boolean).join(" ")}function ca(t,e){if(t.key!=="short_history")return e.say(t.key==="failed"?"preview_failed":t.key);let[r,n]=[e.days(t.days),e.days(t.needed)];return e.say("short_history",{days:r,needed:n})}var pi=["covering","adaptive"];function da(t,e,r){let n=[...t].sort((d,f)=>d.extra_cost_per_day-f.extra_cost_per_day),i=n.map(d=>d.extra_cost_per_day),o=Math.min(e,2*Math.max(...i)),a=pi.map(d=>n.map(f=>f.policy===d?f.bits_per_day:null)),p=t.map(d=>d.bits_per_day*1.08);return{heightPx:230,x:{...Tr([...i,o],5,.05),label:d=>r.number(d,2)},y:{...Tr(p,5,1),label:d=>r.number(d,1)},data:[i,...a],series:pi.map(d=>({stroke:Ee[d],width:2,spanGaps:!0}))}}function fi(t,e){return t?.policy===e?.policy&&t?.budget_per_day===e?.budget_per_day}var en=class extends Me{constructor(){super(...arguments);this.picked=null}static{this.styles=[vt,ze`
      .top {
        display: flex;
        flex-wrap: wrap;
        gap: 2px 16px;
        justify-content: space-between;
        margin-bottom: 4px;
      }
      .axis {
        text-align: center;
        padding-left: ${Te.left}px;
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
    `]}willUpdate(r){(r.has("result")||r.has("current")||r.has("voice"))&&(this.figure=da(this.result.points,this.current.budget_per_day,this.voice))}render(){let{result:r,voice:n}=this,i=r.points.find(a=>fi(a,this.picked))??r.recommended,o=pi.map(a=>z`<span class="key round" style="--key: ${Ee[a]}">${n.say(a)}</span>`);return z`<div class="top quiet">
        <span>${n.say("axis_bits")}</span>
        <span class="legend"
          >${o}${r.recommended?z`<span>★ ${n.say("recommended")}</span>`:B}</span
        >
      </div>
      <meter-veil-plot .figure=${this.figure}>
        ${this.budgetMark()} ${r.points.map(a=>this.pointMark(a,a===i))}
      </meter-veil-plot>
      <p class="axis quiet">
        ${[n.say("axis_cost"),n.locale.currency].filter(Boolean).join(", ")}
      </p>
      <div class="detail" aria-live="polite">
        ${i?this.detail(i):n.say("none_recommended")}
      </div>
      <p class="quiet">${ua(r,n)}</p>`}budgetMark(){let{x:r}=this.figure,n=this.current.budget_per_day,[i,o]=r.range;return z`<div
      class="budget quiet ${n>(i+o)/2?"late":""}"
      style="left: ${li(r,Math.min(n,o))}"
    >
      <span
        >${this.voice.say("your_budget")}
        ${this.voice.money(n)}${n>o+1e-9?" \u2192":""}</span
      >
    </div>`}pointMark(r,n){let{x:i,y:o}=this.figure,a=Ee[r.policy==="adaptive"?"adaptive":"covering"],p=`left: ${li(i,r.extra_cost_per_day)}; bottom: ${li(o,r.bits_per_day)}`,d=fi(r,this.result.recommended)?"best":r.within_budget?"":"overspent";return z`<button
      class="point ${d}"
      style="--key: ${a}; ${p}"
      aria-label=${this.name(r)}
      title=${this.name(r)}
      aria-pressed=${n}
      @click=${()=>this.picked=r}
    ></button>`}name({policy:r,budget_per_day:n}){let{voice:i}=this;return i.say("point",{policy:i.say(r),budget:i.money(n)})}detail(r){let{voice:n,choose:i}=this,[o,a]=[fi(r,this.result.recommended),fi(r,this.current)],p=this.result.points.every(m=>m.budget_per_day<=r.budget_per_day),[d,f]=[n.bits(r.bits_per_day),n.money(r.extra_cost_per_day)],b=z`<button class="action main" ?disabled=${a} @click=${()=>i?.(r)}>
      ${n.say(a?"in_use":"use_this")}
    </button>`;return z`<div>
        <h3>${o?`\u2605 ${n.say("recommended")}: `:""}${this.name(r)}</h3>
        <p class="quiet">
          ${n.say("point_result",{bits:d,cost:f})}
          ${o&&!p?n.say("knee_help"):B}
          ${r.within_budget?B:n.say("point_over")}
        </p>
      </div>
      ${i?b:B}`}};re([fe({attribute:!1})],en.prototype,"result",2),re([fe({attribute:!1})],en.prototype,"current",2),re([fe({attribute:!1})],en.prototype,"voice",2),re([fe({attribute:!1})],en.prototype,"choose",2),re([at()],en.prototype,"picked",2);nt("meter-veil-tradeoff",en);var ad=["covering","adaptive","cheapest"],qt=class extends Me{constructor(){super(...arguments);this.choose=({policy:r,budget_per_day:n})=>this.command?.("choose",{policy:r,budget_per_day:n})}static{this.styles=[vt,ze`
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
    `]}willUpdate(r){(r.has("policy")||r.has("budget"))&&(this.current={policy:this.policy,budget_per_day:this.budget})}updated(r){(r.has("policy")||r.has("budget"))&&this.renderRoot.querySelector("form")?.reset()}render(){let{voice:r,command:n}=this,{result:i,problem:o,progress:a}=this.tradeoff,p=z`<meter-veil-tradeoff
      .result=${i}
      .current=${this.current}
      .voice=${r}
      .choose=${n&&this.choose}
    ></meter-veil-tradeoff>`;return z`${i?p:this.invitation()}
    ${o?z`<p class="alert" role="alert">${ca(o,r)}</p>`:B}
    ${a===null?B:this.progress(a)}
    ${n?this.form():z`<p class="quiet">${r.say("ask_admin")}</p>`}`}invitation(){return z`<div class="empty">
      <h3>${this.voice.say("tradeoff_empty")}</h3>
      <p class="quiet">${this.voice.say("tradeoff_empty_help")}</p>
      ${this.command&&this.tradeoff.progress===null?this.runButton("run"):B}
    </div>`}runButton(r){return z`<button
      type="button"
      class="action ${r==="run"?"main":""}"
      ?disabled=${this.tradeoff.progress!==null}
      @click=${()=>this.command?.("preview/start")}
    >
      ${this.voice.say(r)}
    </button>`}progress(r){let{voice:n,command:i}=this,o=z`<button class="action" @click=${()=>i?.("preview/cancel")}>
      ${n.say("cancel")}
    </button>`;return z`<div class="progress">
      <label>
        <span class="quiet">${n.say("running")} ${n.percent(r)}</span>
        <progress value=${r}></progress>
      </label>
      ${i?o:B}
    </div>`}form(){let{voice:r}=this,n=ad.map(i=>z`<option value=${i} ?selected=${i===this.policy}>${r.say(i)}</option>`);return z`<form @submit=${this.submit}>
      <label>
        <span class="quiet">${r.say("policy")}</span>
        <select name="policy">
          ${n}
        </select>
      </label>
      <label>
        <span class="quiet">${r.say("budget")}, ${r.locale.currency}</span>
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
      <button class="action">${r.say("apply")}</button>
      ${this.tradeoff.result?this.runButton("run_again"):B}
    </form>`}submit(r){r.preventDefault();let n=new FormData(r.target);this.choose({policy:n.get("policy"),budget_per_day:Number(n.get("budget"))})}};re([fe({attribute:!1})],qt.prototype,"tradeoff",2),re([fe({attribute:!1})],qt.prototype,"policy",2),re([fe({attribute:!1})],qt.prototype,"budget",2),re([fe({attribute:!1})],qt.prototype,"voice",2),re([fe({attribute:!1})],qt.prototype,"command",2),re([at()],qt.prototype,"current",2);nt("meter-veil-tuner",qt);var ud="/config/integrations/integration/meter_veil",tn=class extends Me{constructor(){super(...arguments);this.config={};this.tab="today";this.voice=ui();this.feed=new di(this);this.command=(r,n)=>{this.call(r,n)}}static{this.styles=aa}static{this.getConfigForm=sa}static{this.getStubConfig=()=>({view:"today"})}get entryId(){return this.config.entry_id||void 0}setConfig(r){Ps(r),this.config=r,this.tab=r.view??"today",this.past=void 0}getCardSize(){return 14}getGridOptions(){return{columns:12,min_columns:9}}willUpdate(r){let{view:n}=this.feed.latest,i=n&&`${n.entry_id} ${n.mode} ${n.today.start_s}`;i!==this.books&&([this.books,this.past]=[i,void 0]);let[o,a]=[this.hass,r.get("hass")];!o||!r.has("hass")||(a?.locale!==o.locale||a.config!==o.config||a.themes!==o.themes)&&(this.voice=new In(oa(o)))}render(){let{hass:r,config:n}=this,{view:i,preview:o}=this.feed.latest;return z`<ha-card>
      <header>
        <h1>${n.title||(i?.title??"Meter Veil")}</h1>
        ${r&&i?la(r,i):B}
      </header>
      ${r&&i&&o?this.content(r,i,o):this.placeholder()}
    </ha-card>`}placeholder(){let{voice:r}=this,{problem:n}=this.feed.latest;if(!n)return z`<div class="skeleton" role="status" aria-label=${r.say("loading")}>
        ${[52,76,280].map(o=>z`<div style="height: ${o}px"></div>`)}
      </div>`;let i=z`<a class="action" href=${ud}>${r.say("open_settings")}</a>`;return z`<div class="empty" role="status">
      <p>${this.feed.refusal??r.say(n)}</p>
      ${this.hass?.user?.is_admin&&n!=="not_found"?i:B}
    </div>`}content(r,n,i){let{voice:o,tab:a}=this,p=n.faulty_entity_id,d=p&&(r.states[p]?.attributes.friendly_name??p),f=[d&&o.say("check_sensor",{name:d}),this.error].filter(Boolean),b=z`<meter-veil-day
      .day=${this.past?.day??n.today}
      .simulated=${n.headline.simulated}
      .voice=${o}
    ></meter-veil-day>`,m=z`<meter-veil-tuner
      .tradeoff=${i}
      .policy=${n.policy}
      .budget=${n.headline.budget_per_day}
      .voice=${o}
      .command=${r.user?.is_admin?this.command:void 0}
    ></meter-veil-tuner>`,y=z`<meter-veil-headline
      .headline=${n.headline}
      .voice=${o}
    ></meter-veil-headline>`;return z`${this.config.hide_headline?B:y}
      ${n.per_phase?z`<p class="quiet">${o.say("per_phase")}</p>`:B}
      ${f.map(w=>z`<p class="alert" role="alert">${w}</p>`)}
      <nav>${this.tabs()} ${a==="today"?this.pager(n):B}</nav>
      <div role="tabpanel" aria-labelledby=${a}>${a==="today"?b:m}</div>`}tabs(){let r=Mr.map(n=>z`<button
          id=${n}
          role="tab"
          aria-selected=${n===this.tab}
          tabindex=${n===this.tab?0:-1}
          @click=${()=>this.tab=n}
        >
          ${this.voice.say(n)}
        </button>`);return z`<div role="tablist" @keydown=${this.switchTab}>${r}</div>`}switchTab(r){r.key!=="ArrowLeft"&&r.key!=="ArrowRight"||(this.tab=this.tab==="today"?"tradeoff":"today",this.shadowRoot?.getElementById(this.tab)?.focus())}pager(r){let n=this.past?.daysAgo??0,i=(this.past?.day??r.today).start_s+12*3600,o=this.hass?.config.time_zone;return ia(this.voice,this.voice.date(i,{weekday:"short",day:"numeric",month:"short",timeZone:o}),n<r.past_days?()=>{this.turnTo(n+1)}:null,n?()=>{this.turnTo(n-1)}:null)}async turnTo(r){let n=r?await this.call("day",{days_ago:r}):void 0;this.past=n&&{daysAgo:r,day:n}}async call(r,n){let i=this.feed.latest.view?.entry_id;this.error=void 0;try{return await this.hass?.callWS({type:`meter_veil/${r}`,entry_id:i,...n})}catch(o){this.error=ci(o)??this.voice.say("not_loaded");return}}};re([fe({attribute:!1})],tn.prototype,"hass",2),re([at()],tn.prototype,"config",2),re([at()],tn.prototype,"tab",2),re([at()],tn.prototype,"past",2),re([at()],tn.prototype,"error",2);var Ms="meter-veil-card";nt(Ms,tn);if(!(window.customCards??=[]).some(t=>t.type===Ms)){let t=ui().say("card_description");window.customCards.push({type:Ms,name:"Meter Veil",description:t,preview:!0})}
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
