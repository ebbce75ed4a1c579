// Built from frontend/ by `scripts/card build`. Licences are at the end.
var Ca=Object.defineProperty;var La=Object.getOwnPropertyDescriptor;var ke=(t,e,r,n)=>{for(var i=n>1?void 0:n?La(e,r):e,o=t.length-1,a;o>=0;o--)(a=t[o])&&(i=(n?a(e,r,i):a(i))||i);return n&&i&&Ca(e,r,i),i};var jr=globalThis,Nr=jr.ShadowRoot&&(jr.ShadyCSS===void 0||jr.ShadyCSS.nativeShadow)&&"adoptedStyleSheets"in Document.prototype&&"replace"in CSSStyleSheet.prototype,Li=Symbol(),tl=new WeakMap,cr=class{constructor(e,r,n){if(this._$cssResult$=!0,n!==Li)throw Error("CSSResult is not constructable. Use `unsafeCSS` or `css` instead.");this.cssText=e,this.t=r}get styleSheet(){let e=this.o,r=this.t;if(Nr&&e===void 0){let n=r!==void 0&&r.length===1;n&&(e=tl.get(r)),e===void 0&&((this.o=e=new CSSStyleSheet).replaceSync(this.cssText),n&&tl.set(r,e))}return e}toString(){return this.cssText}},Ft=t=>new cr(typeof t=="string"?t:t+"",void 0,Li),qe=(t,...e)=>{let r=t.length===1?t[0]:e.reduce((n,i,o)=>n+(a=>{if(a._$cssResult$===!0)return a.cssText;if(typeof a=="number")return a;throw Error("Value passed to 'css' function must be a 'css' function result: "+a+". Use 'unsafeCSS' to pass non-literal values, but take care to ensure page security.")})(i)+t[o+1],t[0]);return new cr(r,t,Li)},nl=(t,e)=>{if(Nr)t.adoptedStyleSheets=e.map(r=>r instanceof CSSStyleSheet?r:r.styleSheet);else for(let r of e){let n=document.createElement("style"),i=jr.litNonce;i!==void 0&&n.setAttribute("nonce",i),n.textContent=r.cssText,t.appendChild(n)}},zi=Nr?t=>t:t=>t instanceof CSSStyleSheet?(e=>{let r="";for(let n of e.cssRules)r+=n.cssText;return Ft(r)})(t):t;var{is:za,defineProperty:Oa,getOwnPropertyDescriptor:Va,getOwnPropertyNames:Ra,getOwnPropertySymbols:ja,getPrototypeOf:Na}=Object,Fr=globalThis,rl=Fr.trustedTypes,Fa=rl?rl.emptyScript:"",Ha=Fr.reactiveElementPolyfillSupport,dr=(t,e)=>t,pr={toAttribute(t,e){switch(e){case Boolean:t=t?Fa:null;break;case Object:case Array:t=t==null?t:JSON.stringify(t)}return t},fromAttribute(t,e){let r=t;switch(e){case Boolean:r=t!==null;break;case Number:r=t===null?null:Number(t);break;case Object:case Array:try{r=JSON.parse(t)}catch{r=null}}return r}},Hr=(t,e)=>!za(t,e),il={attribute:!0,type:String,converter:pr,reflect:!1,useDefault:!1,hasChanged:Hr};Symbol.metadata??=Symbol("metadata"),Fr.litPropertyMetadata??=new WeakMap;var Ht=class extends HTMLElement{static addInitializer(e){this._$Ei(),(this.l??=[]).push(e)}static get observedAttributes(){return this.finalize(),this._$Eh&&[...this._$Eh.keys()]}static createProperty(e,r=il){if(r.state&&(r.attribute=!1),this._$Ei(),this.prototype.hasOwnProperty(e)&&((r=Object.create(r)).wrapped=!0),this.elementProperties.set(e,r),!r.noAccessor){let n=Symbol(),i=this.getPropertyDescriptor(e,n,r);i!==void 0&&Oa(this.prototype,e,i)}}static getPropertyDescriptor(e,r,n){let{get:i,set:o}=Va(this.prototype,e)??{get(){return this[r]},set(a){this[r]=a}};return{get:i,set(a){let p=i?.call(this);o?.call(this,a),this.requestUpdate(e,p,n)},configurable:!0,enumerable:!0}}static getPropertyOptions(e){return this.elementProperties.get(e)??il}static _$Ei(){if(this.hasOwnProperty(dr("elementProperties")))return;let e=Na(this);e.finalize(),e.l!==void 0&&(this.l=[...e.l]),this.elementProperties=new Map(e.elementProperties)}static finalize(){if(this.hasOwnProperty(dr("finalized")))return;if(this.finalized=!0,this._$Ei(),this.hasOwnProperty(dr("properties"))){let r=this.properties,n=[...Ra(r),...ja(r)];for(let i of n)this.createProperty(i,r[i])}let e=this[Symbol.metadata];if(e!==null){let r=litPropertyMetadata.get(e);if(r!==void 0)for(let[n,i]of r)this.elementProperties.set(n,i)}this._$Eh=new Map;for(let[r,n]of this.elementProperties){let i=this._$Eu(r,n);i!==void 0&&this._$Eh.set(i,r)}this.elementStyles=this.finalizeStyles(this.styles)}static finalizeStyles(e){let r=[];if(Array.isArray(e)){let n=new Set(e.flat(1/0).reverse());for(let i of n)r.unshift(zi(i))}else e!==void 0&&r.push(zi(e));return r}static _$Eu(e,r){let n=r.attribute;return n===!1?void 0:typeof n=="string"?n:typeof e=="string"?e.toLowerCase():void 0}constructor(){super(),this._$Ep=void 0,this.isUpdatePending=!1,this.hasUpdated=!1,this._$Em=null,this._$Ev()}_$Ev(){this._$ES=new Promise(e=>this.enableUpdating=e),this._$AL=new Map,this._$E_(),this.requestUpdate(),this.constructor.l?.forEach(e=>e(this))}addController(e){(this._$EO??=new Set).add(e),this.renderRoot!==void 0&&this.isConnected&&e.hostConnected?.()}removeController(e){this._$EO?.delete(e)}_$E_(){let e=new Map,r=this.constructor.elementProperties;for(let n of r.keys())this.hasOwnProperty(n)&&(e.set(n,this[n]),delete this[n]);e.size>0&&(this._$Ep=e)}createRenderRoot(){let e=this.shadowRoot??this.attachShadow(this.constructor.shadowRootOptions);return nl(e,this.constructor.elementStyles),e}connectedCallback(){this.renderRoot??=this.createRenderRoot(),this.enableUpdating(!0),this._$EO?.forEach(e=>e.hostConnected?.())}enableUpdating(e){}disconnectedCallback(){this._$EO?.forEach(e=>e.hostDisconnected?.())}attributeChangedCallback(e,r,n){this._$AK(e,n)}_$ET(e,r){let n=this.constructor.elementProperties.get(e),i=this.constructor._$Eu(e,n);if(i!==void 0&&n.reflect===!0){let o=(n.converter?.toAttribute!==void 0?n.converter:pr).toAttribute(r,n.type);this._$Em=e,o==null?this.removeAttribute(i):this.setAttribute(i,o),this._$Em=null}}_$AK(e,r){let n=this.constructor,i=n._$Eh.get(e);if(i!==void 0&&this._$Em!==i){let o=n.getPropertyOptions(i),a=typeof o.converter=="function"?{fromAttribute:o.converter}:o.converter?.fromAttribute!==void 0?o.converter:pr;this._$Em=i;let p=a.fromAttribute(r,o.type);this[i]=p??this._$Ej?.get(i)??p,this._$Em=null}}requestUpdate(e,r,n,i=!1,o){if(e!==void 0){let a=this.constructor;if(i===!1&&(o=this[e]),n??=a.getPropertyOptions(e),!((n.hasChanged??Hr)(o,r)||n.useDefault&&n.reflect&&o===this._$Ej?.get(e)&&!this.hasAttribute(a._$Eu(e,n))))return;this.C(e,r,n)}this.isUpdatePending===!1&&(this._$ES=this._$EP())}C(e,r,{useDefault:n,reflect:i,wrapped:o},a){n&&!(this._$Ej??=new Map).has(e)&&(this._$Ej.set(e,a??r??this[e]),o!==!0||a!==void 0)||(this._$AL.has(e)||(this.hasUpdated||n||(r=void 0),this._$AL.set(e,r)),i===!0&&this._$Em!==e&&(this._$Eq??=new Set).add(e))}async _$EP(){this.isUpdatePending=!0;try{await this._$ES}catch(r){Promise.reject(r)}let e=this.scheduleUpdate();return e!=null&&await e,!this.isUpdatePending}scheduleUpdate(){return this.performUpdate()}performUpdate(){if(!this.isUpdatePending)return;if(!this.hasUpdated){if(this.renderRoot??=this.createRenderRoot(),this._$Ep){for(let[i,o]of this._$Ep)this[i]=o;this._$Ep=void 0}let n=this.constructor.elementProperties;if(n.size>0)for(let[i,o]of n){let{wrapped:a}=o,p=this[i];a!==!0||this._$AL.has(i)||p===void 0||this.C(i,void 0,o,p)}}let e=!1,r=this._$AL;try{e=this.shouldUpdate(r),e?(this.willUpdate(r),this._$EO?.forEach(n=>n.hostUpdate?.()),this.update(r)):this._$EM()}catch(n){throw e=!1,this._$EM(),n}e&&this._$AE(r)}willUpdate(e){}_$AE(e){this._$EO?.forEach(r=>r.hostUpdated?.()),this.hasUpdated||(this.hasUpdated=!0,this.firstUpdated(e)),this.updated(e)}_$EM(){this._$AL=new Map,this.isUpdatePending=!1}get updateComplete(){return this.getUpdateComplete()}getUpdateComplete(){return this._$ES}shouldUpdate(e){return!0}update(e){this._$Eq&&=this._$Eq.forEach(r=>this._$ET(r,this[r])),this._$EM()}updated(e){}firstUpdated(e){}};Ht.elementStyles=[],Ht.shadowRootOptions={mode:"open"},Ht[dr("elementProperties")]=new Map,Ht[dr("finalized")]=new Map,Ha?.({ReactiveElement:Ht}),(Fr.reactiveElementVersions??=[]).push("2.1.2");var Hi=globalThis,sl=t=>t,Ur=Hi.trustedTypes,ll=Ur?Ur.createPolicy("lit-html",{createHTML:t=>t}):void 0,pl="$lit$",Zt=`lit$${Math.random().toFixed(9).slice(2)}$`,fl="?"+Zt,Ua=`<${fl}>`,hn=document,hr=()=>hn.createComment(""),mr=t=>t===null||typeof t!="object"&&typeof t!="function",Ui=Array.isArray,Ba=t=>Ui(t)||typeof t?.[Symbol.iterator]=="function",Oi=`[ 	
\f\r]`,fr=/<(?:(!--|\/[^a-zA-Z])|(\/?[a-zA-Z][^>\s]*)|(\/?$))/g,ol=/-->/g,al=/>/g,pn=RegExp(`>|${Oi}(?:([^\\s"'>=/]+)(${Oi}*=${Oi}*(?:[^ 	
\f\r"'\`<>=]|("|')|))|$)`,"g"),ul=/'/g,cl=/"/g,hl=/^(?:script|style|textarea|title)$/i,Bi=t=>(e,...r)=>({_$litType$:t,strings:e,values:r}),q=Bi(1),Xc=Bi(2),ed=Bi(3),mn=Symbol.for("lit-noChange"),ee=Symbol.for("lit-nothing"),dl=new WeakMap,fn=hn.createTreeWalker(hn,129);function ml(t,e){if(!Ui(t)||!t.hasOwnProperty("raw"))throw Error("invalid template strings array");return ll!==void 0?ll.createHTML(e):e}var Wa=(t,e)=>{let r=t.length-1,n=[],i,o=e===2?"<svg>":e===3?"<math>":"",a=fr;for(let p=0;p<r;p++){let d=t[p],f,y,m=-1,b=0;for(;b<d.length&&(a.lastIndex=b,y=a.exec(d),y!==null);)b=a.lastIndex,a===fr?y[1]==="!--"?a=ol:y[1]!==void 0?a=al:y[2]!==void 0?(hl.test(y[2])&&(i=RegExp("</"+y[2],"g")),a=pn):y[3]!==void 0&&(a=pn):a===pn?y[0]===">"?(a=i??fr,m=-1):y[1]===void 0?m=-2:(m=a.lastIndex-y[2].length,f=y[1],a=y[3]===void 0?pn:y[3]==='"'?cl:ul):a===cl||a===ul?a=pn:a===ol||a===al?a=fr:(a=pn,i=void 0);let x=a===pn&&t[p+1].startsWith("/>")?" ":"";o+=a===fr?d+Ua:m>=0?(n.push(f),d.slice(0,m)+pl+d.slice(m)+Zt+x):d+Zt+(m===-2?p:x)}return[ml(t,o+(t[r]||"<?>")+(e===2?"</svg>":e===3?"</math>":"")),n]},gr=class t{constructor({strings:e,_$litType$:r},n){let i;this.parts=[];let o=0,a=0,p=e.length-1,d=this.parts,[f,y]=Wa(e,r);if(this.el=t.createElement(f,n),fn.currentNode=this.el.content,r===2||r===3){let m=this.el.content.firstChild;m.replaceWith(...m.childNodes)}for(;(i=fn.nextNode())!==null&&d.length<p;){if(i.nodeType===1){if(i.hasAttributes())for(let m of i.getAttributeNames())if(m.endsWith(pl)){let b=y[a++],x=i.getAttribute(m).split(Zt),E=/([.?@])?(.*)/.exec(b);d.push({type:1,index:o,name:E[2],strings:x,ctor:E[1]==="."?Ri:E[1]==="?"?ji:E[1]==="@"?Ni:Wn}),i.removeAttribute(m)}else m.startsWith(Zt)&&(d.push({type:6,index:o}),i.removeAttribute(m));if(hl.test(i.tagName)){let m=i.textContent.split(Zt),b=m.length-1;if(b>0){i.textContent=Ur?Ur.emptyScript:"";for(let x=0;x<b;x++)i.append(m[x],hr()),fn.nextNode(),d.push({type:2,index:++o});i.append(m[b],hr())}}}else if(i.nodeType===8)if(i.data===fl)d.push({type:2,index:o});else{let m=-1;for(;(m=i.data.indexOf(Zt,m+1))!==-1;)d.push({type:7,index:o}),m+=Zt.length-1}o++}}static createElement(e,r){let n=hn.createElement("template");return n.innerHTML=e,n}};function Bn(t,e,r=t,n){if(e===mn)return e;let i=n!==void 0?r._$Co?.[n]:r._$Cl,o=mr(e)?void 0:e._$litDirective$;return i?.constructor!==o&&(i?._$AO?.(!1),o===void 0?i=void 0:(i=new o(t),i._$AT(t,r,n)),n!==void 0?(r._$Co??=[])[n]=i:r._$Cl=i),i!==void 0&&(e=Bn(t,i._$AS(t,e.values),i,n)),e}var Vi=class{constructor(e,r){this._$AV=[],this._$AN=void 0,this._$AD=e,this._$AM=r}get parentNode(){return this._$AM.parentNode}get _$AU(){return this._$AM._$AU}u(e){let{el:{content:r},parts:n}=this._$AD,i=(e?.creationScope??hn).importNode(r,!0);fn.currentNode=i;let o=fn.nextNode(),a=0,p=0,d=n[0];for(;d!==void 0;){if(a===d.index){let f;d.type===2?f=new br(o,o.nextSibling,this,e):d.type===1?f=new d.ctor(o,d.name,d.strings,this,e):d.type===6&&(f=new Fi(o,this,e)),this._$AV.push(f),d=n[++p]}a!==d?.index&&(o=fn.nextNode(),a++)}return fn.currentNode=hn,i}p(e){let r=0;for(let n of this._$AV)n!==void 0&&(n.strings!==void 0?(n._$AI(e,n,r),r+=n.strings.length-2):n._$AI(e[r])),r++}},br=class t{get _$AU(){return this._$AM?._$AU??this._$Cv}constructor(e,r,n,i){this.type=2,this._$AH=ee,this._$AN=void 0,this._$AA=e,this._$AB=r,this._$AM=n,this.options=i,this._$Cv=i?.isConnected??!0}get parentNode(){let e=this._$AA.parentNode,r=this._$AM;return r!==void 0&&e?.nodeType===11&&(e=r.parentNode),e}get startNode(){return this._$AA}get endNode(){return this._$AB}_$AI(e,r=this){e=Bn(this,e,r),mr(e)?e===ee||e==null||e===""?(this._$AH!==ee&&this._$AR(),this._$AH=ee):e!==this._$AH&&e!==mn&&this._(e):e._$litType$!==void 0?this.$(e):e.nodeType!==void 0?this.T(e):Ba(e)?this.k(e):this._(e)}O(e){return this._$AA.parentNode.insertBefore(e,this._$AB)}T(e){this._$AH!==e&&(this._$AR(),this._$AH=this.O(e))}_(e){this._$AH!==ee&&mr(this._$AH)?this._$AA.nextSibling.data=e:this.T(hn.createTextNode(e)),this._$AH=e}$(e){let{values:r,_$litType$:n}=e,i=typeof n=="number"?this._$AC(e):(n.el===void 0&&(n.el=gr.createElement(ml(n.h,n.h[0]),this.options)),n);if(this._$AH?._$AD===i)this._$AH.p(r);else{let o=new Vi(i,this),a=o.u(this.options);o.p(r),this.T(a),this._$AH=o}}_$AC(e){let r=dl.get(e.strings);return r===void 0&&dl.set(e.strings,r=new gr(e)),r}k(e){Ui(this._$AH)||(this._$AH=[],this._$AR());let r=this._$AH,n,i=0;for(let o of e)i===r.length?r.push(n=new t(this.O(hr()),this.O(hr()),this,this.options)):n=r[i],n._$AI(o),i++;i<r.length&&(this._$AR(n&&n._$AB.nextSibling,i),r.length=i)}_$AR(e=this._$AA.nextSibling,r){for(this._$AP?.(!1,!0,r);e!==this._$AB;){let n=sl(e).nextSibling;sl(e).remove(),e=n}}setConnected(e){this._$AM===void 0&&(this._$Cv=e,this._$AP?.(e))}},Wn=class{get tagName(){return this.element.tagName}get _$AU(){return this._$AM._$AU}constructor(e,r,n,i,o){this.type=1,this._$AH=ee,this._$AN=void 0,this.element=e,this.name=r,this._$AM=i,this.options=o,n.length>2||n[0]!==""||n[1]!==""?(this._$AH=Array(n.length-1).fill(new String),this.strings=n):this._$AH=ee}_$AI(e,r=this,n,i){let o=this.strings,a=!1;if(o===void 0)e=Bn(this,e,r,0),a=!mr(e)||e!==this._$AH&&e!==mn,a&&(this._$AH=e);else{let p=e,d,f;for(e=o[0],d=0;d<o.length-1;d++)f=Bn(this,p[n+d],r,d),f===mn&&(f=this._$AH[d]),a||=!mr(f)||f!==this._$AH[d],f===ee?e=ee:e!==ee&&(e+=(f??"")+o[d+1]),this._$AH[d]=f}a&&!i&&this.j(e)}j(e){e===ee?this.element.removeAttribute(this.name):this.element.setAttribute(this.name,e??"")}},Ri=class extends Wn{constructor(){super(...arguments),this.type=3}j(e){this.element[this.name]=e===ee?void 0:e}},ji=class extends Wn{constructor(){super(...arguments),this.type=4}j(e){this.element.toggleAttribute(this.name,!!e&&e!==ee)}},Ni=class extends Wn{constructor(e,r,n,i,o){super(e,r,n,i,o),this.type=5}_$AI(e,r=this){if((e=Bn(this,e,r,0)??ee)===mn)return;let n=this._$AH,i=e===ee&&n!==ee||e.capture!==n.capture||e.once!==n.once||e.passive!==n.passive,o=e!==ee&&(n===ee||i);i&&this.element.removeEventListener(this.name,this,n),o&&this.element.addEventListener(this.name,this,e),this._$AH=e}handleEvent(e){typeof this._$AH=="function"?this._$AH.call(this.options?.host??this.element,e):this._$AH.handleEvent(e)}},Fi=class{constructor(e,r,n){this.element=e,this.type=6,this._$AN=void 0,this._$AM=r,this.options=n}get _$AU(){return this._$AM._$AU}_$AI(e){Bn(this,e)}};var qa=Hi.litHtmlPolyfillSupport;qa?.(gr,br),(Hi.litHtmlVersions??=[]).push("3.3.3");var gl=(t,e,r)=>{let n=r?.renderBefore??e,i=n._$litPart$;if(i===void 0){let o=r?.renderBefore??null;n._$litPart$=i=new br(e.insertBefore(hr(),o),o,void 0,r??{})}return i._$AI(t),i};var Wi=globalThis,He=class extends Ht{constructor(){super(...arguments),this.renderOptions={host:this},this._$Do=void 0}createRenderRoot(){let e=super.createRenderRoot();return this.renderOptions.renderBefore??=e.firstChild,e}update(e){let r=this.render();this.hasUpdated||(this.renderOptions.isConnected=this.isConnected),super.update(e),this._$Do=gl(r,this.renderRoot,this.renderOptions)}connectedCallback(){super.connectedCallback(),this._$Do?.setConnected(!0)}disconnectedCallback(){super.disconnectedCallback(),this._$Do?.setConnected(!1)}render(){return mn}};He._$litElement$=!0,He.finalized=!0,Wi.litElementHydrateSupport?.({LitElement:He});var Ia=Wi.litElementPolyfillSupport;Ia?.({LitElement:He});(Wi.litElementVersions??=[]).push("4.2.2");var Ga={attribute:!0,type:String,converter:pr,reflect:!1,hasChanged:Hr},Ya=(t=Ga,e,r)=>{let{kind:n,metadata:i}=r,o=globalThis.litPropertyMetadata.get(i);if(o===void 0&&globalThis.litPropertyMetadata.set(i,o=new Map),n==="setter"&&((t=Object.create(t)).wrapped=!0),o.set(r.name,t),n==="accessor"){let{name:a}=r;return{set(p){let d=e.get.call(this);e.set.call(this,p),this.requestUpdate(a,d,t,!0,p)},init(p){return p!==void 0&&this.C(a,void 0,t,p),p}}}if(n==="setter"){let{name:a}=r;return function(p){let d=this[a];e.call(this,p),this.requestUpdate(a,d,t,!0,p)}}throw Error("Unsupported decorator location: "+n)};function De(t){return(e,r)=>typeof r=="object"?Ya(t,e,r):((n,i,o)=>{let a=i.hasOwnProperty(o);return i.constructor.createProperty(o,n),a?Object.getOwnPropertyDescriptor(i,o):void 0})(t,e,r)}function Jt(t){return De({...t,state:!0,attribute:!1})}var gn=(t,e,r)=>(r.configurable=!0,r.enumerable=!0,Reflect.decorate&&typeof e!="object"&&Object.defineProperty(t,e,r),r);function bl(t,e){return(r,n,i)=>{let o=a=>a.renderRoot?.querySelector(t)??null;if(e){let{get:a,set:p}=typeof n=="object"?r:i??(()=>{let d=Symbol();return{get(){return this[d]},set(f){this[d]=f}}})();return gn(r,n,{get(){let d=a.call(this);return d===void 0&&(d=o(this),(d!==null||this.hasUpdated)&&p.call(this,d)),d}})}return gn(r,n,{get(){return o(this)}})}}function bt(t,e){customElements.get(t)||customElements.define(t,e)}var Ue={load:"#e08a00",meter:"#2f81e8",charge:"#1fa06b",price:"#9270dc",leak:"#e5484d",covering:"#2f81e8",adaptive:"#e08a00",grid:"#88888830"},Ot=qe`
  :host {
    display: block;
    --accent: #1f6fd6;
    --leak: ${Ft(Ue.leak)};
    --line: ${Ft(Ue.grid)};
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
    background: ${Ft(Ue.price)}33;
  }
  .alert {
    padding: 10px 12px;
    border-radius: 8px;
    background: ${Ft(Ue.leak)}1f;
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
`;var yl={card_description:"Dein Tag neben dem, was der Smart Meter sah, und was Privatsph\xE4re kostet.",editor_entry_id:"Meter-Veil-Eintrag",editor_entry_id_help:"Nur n\xF6tig, wenn du mehrere hast.",editor_title:"Titel",editor_view:"Startansicht",editor_hide_headline:"Kopfzeile ausblenden",loading:"Wird geladen\u2026",not_set_up:"Meter Veil ist noch nicht eingerichtet.",not_found:"Den Meter-Veil-Eintrag dieser Karte gibt es nicht mehr. Bearbeite die Karte und w\xE4hle einen anderen.",not_loaded:"Meter Veil l\xE4uft nicht. Die Karte kehrt zur\xFCck, sobald es l\xE4uft.",failed:"Meter Veil konnte die Daten dieser Karte nicht berechnen. Die Ursache steht im Protokoll.",open_settings:"Einstellungen \xF6ffnen",per_phase:"Dein Z\xE4hler z\xE4hlt jede Phase einzeln. Sofern der Wechselrichter nicht jede Phase ausregelt, bleibt ein gro\xDFer Teil deines Verbrauchs sichtbar, und diese Zahlen k\xF6nnen zu niedrig sein.",check_sensor:"Pr\xFCfe den Sensor \u201E{name}\u201C.",simulated:"Simuliert",unknown:"unbekannt",learned_less:"Dein Z\xE4hler erfuhr {share} weniger",learned_more:"Dein Z\xE4hler erfuhr {share} mehr",learned_same:"Dein Z\xE4hler erfuhr gleich viel",would_less:"Dein Z\xE4hler h\xE4tte {share} weniger erfahren",would_more:"Dein Z\xE4hler h\xE4tte {share} mehr erfahren",would_same:"Dein Z\xE4hler h\xE4tte gleich viel erfahren",than_bare:"als ohne Batterie",period_today:"heute bisher",period_mean:"Tagesmittel \xFCber {days}",no_readings:"Noch keine Messwerte",no_readings_help:"Die Zahlen erscheinen nach dem ersten vollen Intervall des Z\xE4hlers.",measured:"Gemessene Preisgabe",simulated_leakage:"Simulierte Preisgabe",bare:"{bits} ohne Batterie",extra_cost:"Mehrkosten",of_budget:"Budget {budget} pro Tag",over_budget:"\xFCber dem Budget von {budget} pro Tag",bound:"Theoretische Schranke",bound_help:"ideale Batterie, nicht gemessen",bits:"{bits} Bit",a_day:"pro Tag",today:"Heute",earlier:"Vorheriger Tag",later:"N\xE4chster Tag",load:"Haus",meter:"Z\xE4hler",expected:"Erwartet",charge:"Batterie",price:"Preis pro kWh",leak:"Leck",now:"jetzt",day_chart:"Das Tagesdiagramm. Mit den Pfeiltasten liest du jedes Intervall.",day_hint:"Zeige auf das Diagramm, um ein Intervall abzulesen.",no_reading:"Kein Messwert",no_leaks:"Kein Intervall ist als Leck markiert.",show_all:"Alle {count} anzeigen",show_fewer:"Weniger anzeigen",open:"Der Z\xE4hler durfte dem Haus folgen",battery_empty:"Die Batterie war leer",battery_full:"Die Batterie war voll",not_followed:"Die Last war f\xFCr den Wechselrichter zu gro\xDF oder zu schnell",not_steered:"Die Batterie wurde nicht gesteuert",unusual:"Ein flacher, aber ungew\xF6hnlicher Messwert",tradeoff:"Abw\xE4gung",covering:"Abdeckend",adaptive:"Adaptiv",cheapest:"Am g\xFCnstigsten",axis_bits:"Preisgabe, Bit pro Tag",axis_cost:"Mehrkosten pro Tag",your_budget:"Dein Budget",recommended:"Empfohlen",point:"{policy}, Budget {budget} pro Tag",point_result:"Gibt {bits} pro Tag preis, f\xFCr {cost} mehr pro Tag.",point_over:"Das Budget wurde \xFCberzogen.",knee_help:"Dar\xFCber hinaus bringt mehr Geld wenig.",none_recommended:"Kein Durchlauf hielt sein Budget ein, daher gibt es keine Empfehlung.",tradeoff_empty:"Sieh, was Privatsph\xE4re bei dir kosten w\xFCrde",tradeoff_empty_help:"Die Abw\xE4gung spielt bis zu 28 Tage deines Verlaufs mit f\xFCnf Budgets durch. Die Batterie bleibt unber\xFChrt.",ask_admin:"Ein Administrator kann die Abw\xE4gung starten und das Budget \xE4ndern.",run:"Abw\xE4gung starten",run_again:"Neu berechnen",running:"Dein Verlauf wird durchgespielt\u2026",cancel:"Abbrechen",short_history:"Zu wenig Verlauf: Die Last ist f\xFCr {days} bekannt, n\xF6tig sind {needed}.",no_prices:"F\xFCr diese Tage sind keine Preise bekannt.",preview_failed:"Die Abw\xE4gung ist fehlgeschlagen. Die Ursache steht im Protokoll.",basis:"Simuliert: Mittel \xFCber {days}, davor {learning} Lernzeit.",basis_ideal:"Der Wechselrichter ist ideal; ein echter kann mehr preisgeben.",basis_bare:"Ohne Batterie: {bits} pro Tag.",basis_unsettled:"Der Verlauf ist kurz, die Zahlen sind noch nicht stabil.",basis_coarse:"F\xFCr {days} sind nur Stundenmittel bekannt; die echte Preisgabe kann h\xF6her sein.",basis_prices:"F\xFCr {days} sind die Preise gesch\xE4tzt.",basis_made:"Berechnet am {date}.",policy:"Strategie",budget:"Tagesbudget",apply:"Anwenden",use_this:"\xDCbernehmen",in_use:"Aktiv",report_setup:"Strategie {policy} \xB7 Batterie {capacity} kWh \xB7 Wechselrichter {power} kW",report_learning:"Die ersten {days} fehlen in den Mittelwerten: Das Modell lernt noch.",report_unsettled:"Die Mittelwerte enthalten die Tage, an denen das Modell noch lernt.",report_coarse:"Die Datei ist gr\xF6ber als der Z\xE4hler; die echte Preisgabe w\xE4re h\xF6her.",report_bound:"Die Schranke gilt f\xFCr die Preise des letzten vollen Tages und ist bei vielen Preisen grob.",report_days:"Tag f\xFCr Tag",report_file:"\xDCber die Datei",go_to_day:"Tag w\xE4hlen"};var qi={card_description:"Your day beside what the smart meter saw, and what privacy costs.",editor_entry_id:"Meter Veil entry",editor_entry_id_help:"Only needed if you have more than one.",editor_title:"Title",editor_view:"Opens on",editor_hide_headline:"Hide the headline",loading:"Loading\u2026",not_set_up:"Meter Veil is not set up yet.",not_found:"The Meter Veil entry of this card no longer exists. Edit the card to choose another.",not_loaded:"Meter Veil is not running. The card comes back as soon as it is.",failed:"Meter Veil could not work out this card's data. The log has the cause.",open_settings:"Open settings",per_phase:"Your meter counts each phase apart. Unless the inverter balances each phase, much of your use stays visible, and these figures can understate it.",check_sensor:"Check the sensor \u201C{name}\u201D.",simulated:"Simulated",unknown:"unknown",learned_less:"Your meter learned {share} less",learned_more:"Your meter learned {share} more",learned_same:"Your meter learned as much",would_less:"Your meter would have learned {share} less",would_more:"Your meter would have learned {share} more",would_same:"Your meter would have learned as much",than_bare:"compared with no battery",period_today:"so far today",period_mean:"daily mean over {days}",no_readings:"No readings yet",no_readings_help:"Figures appear once the meter's first whole interval has closed.",measured:"Measured leakage",simulated_leakage:"Simulated leakage",bare:"{bits} with no battery",extra_cost:"Extra cost",of_budget:"budget {budget} a day",over_budget:"over the budget of {budget} a day",bound:"Paper's bound",bound_help:"ideal battery, not measured",bits:"{bits} bits",a_day:"a day",today:"Today",earlier:"Earlier day",later:"Later day",load:"House",meter:"Meter",expected:"Expected",charge:"Battery",price:"Price per kWh",leak:"Leak",now:"now",day_chart:"The day's chart. Use the arrow keys to read each interval.",day_hint:"Point at the chart to read an interval.",no_reading:"No reading",no_leaks:"No interval is marked as a leak.",show_all:"Show all {count}",show_fewer:"Show fewer",open:"The meter was left to follow the house",battery_empty:"The battery was empty",battery_full:"The battery was full",not_followed:"The load was too large or too quick for the inverter",not_steered:"The battery was not being steered",unusual:"A flat reading, but an unusual one",tradeoff:"Trade-off",covering:"Covering",adaptive:"Adaptive",cheapest:"Cheapest",axis_bits:"Leakage, bits a day",axis_cost:"Extra cost a day",your_budget:"Your budget",recommended:"Recommended",point:"{policy}, budget {budget} a day",point_result:"Leaks {bits} a day, for {cost} a day extra.",point_over:"It overspent its budget.",knee_help:"Beyond this, more money buys little.",none_recommended:"No replay kept to its budget, so none is recommended.",tradeoff_empty:"See what privacy would cost in your home",tradeoff_empty_help:"The trade-off replays up to 28 days of your own history at five budgets. It does not touch the battery.",ask_admin:"An administrator can work out the trade-off and change the budget.",run:"Work out trade-off",run_again:"Run again",running:"Replaying your history\u2026",cancel:"Cancel",short_history:"Too little history: the load is known for {days}, and {needed} are needed.",no_prices:"No prices are known for these days.",preview_failed:"The trade-off failed. The log has the cause.",basis:"Simulated: the mean of {days}, after {learning} of learning.",basis_ideal:"The inverter is ideal; a real one may leak more.",basis_bare:"With no battery: {bits} a day.",basis_unsettled:"The history is short, so the figures have not settled.",basis_coarse:"Only hourly means are known for {days}, so real leakage may be higher.",basis_prices:"Prices are estimated for {days}.",basis_made:"Worked out on {date}.",policy:"Policy",budget:"Daily budget",apply:"Apply",use_this:"Use this",in_use:"In use",report_setup:"{policy} policy \xB7 {capacity} kWh battery \xB7 {power} kW inverter",report_learning:"The first {days} are left out of the means: the model is still learning.",report_unsettled:"The means include the days in which the model is still learning.",report_coarse:"The file is coarser than the meter, so real leakage would be higher.",report_bound:"The bound is for the last whole day's prices, and is loose with many prices.",report_days:"Day by day",report_file:"About the file",go_to_day:"Choose a day"};var _l={card_description:"Votre journ\xE9e face \xE0 ce qu\u2019a vu le compteur, et le prix de la vie priv\xE9e.",editor_entry_id:"Entr\xE9e Meter Veil",editor_entry_id_help:"Utile seulement si vous en avez plusieurs.",editor_title:"Titre",editor_view:"Vue d\u2019ouverture",editor_hide_headline:"Masquer le r\xE9sum\xE9",loading:"Chargement\u2026",not_set_up:"Meter Veil n\u2019est pas encore configur\xE9.",not_found:"L\u2019entr\xE9e Meter Veil de cette carte n\u2019existe plus. Modifiez la carte pour en choisir une autre.",not_loaded:"Meter Veil est arr\xEAt\xE9. La carte reviendra d\xE8s qu\u2019il fonctionnera.",failed:"Meter Veil n\u2019a pas pu calculer les donn\xE9es de cette carte. La cause est dans le journal.",open_settings:"Ouvrir les param\xE8tres",per_phase:"Votre compteur compte chaque phase s\xE9par\xE9ment. Sauf si l\u2019onduleur \xE9quilibre chaque phase, une grande part de votre consommation reste visible, et ces chiffres peuvent la sous-estimer.",check_sensor:"V\xE9rifiez le capteur \xAB {name} \xBB.",simulated:"Simul\xE9",unknown:"inconnu",learned_less:"Votre compteur en a appris {share} de moins",learned_more:"Votre compteur en a appris {share} de plus",learned_same:"Votre compteur en a appris autant",would_less:"Votre compteur en aurait appris {share} de moins",would_more:"Votre compteur en aurait appris {share} de plus",would_same:"Votre compteur en aurait appris autant",than_bare:"que sans batterie",period_today:"depuis minuit",period_mean:"moyenne quotidienne sur {days}",no_readings:"Pas encore de relev\xE9s",no_readings_help:"Les chiffres apparaissent apr\xE8s le premier intervalle complet du compteur.",measured:"Fuite mesur\xE9e",simulated_leakage:"Fuite simul\xE9e",bare:"{bits} sans batterie",extra_cost:"Surco\xFBt",of_budget:"budget de {budget} par jour",over_budget:"au-del\xE0 du budget de {budget} par jour",bound:"Borne th\xE9orique",bound_help:"batterie id\xE9ale, non mesur\xE9e",bits:"{bits} bits",a_day:"par jour",today:"Aujourd\u2019hui",earlier:"Jour pr\xE9c\xE9dent",later:"Jour suivant",load:"Maison",meter:"Compteur",expected:"Pr\xE9vu",charge:"Batterie",price:"Prix du kWh",leak:"Fuite",now:"maint.",day_chart:"Le graphique du jour. Lisez chaque intervalle avec les fl\xE8ches.",day_hint:"Pointez le graphique pour lire un intervalle.",no_reading:"Pas de relev\xE9",no_leaks:"Aucun intervalle n\u2019est marqu\xE9 comme fuite.",show_all:"Afficher les {count}",show_fewer:"Afficher moins",open:"Le compteur a \xE9t\xE9 laiss\xE9 suivre la maison",battery_empty:"La batterie \xE9tait vide",battery_full:"La batterie \xE9tait pleine",not_followed:"La charge \xE9tait trop forte ou trop rapide pour l\u2019onduleur",not_steered:"La batterie n\u2019\xE9tait pas pilot\xE9e",unusual:"Un relev\xE9 plat, mais inhabituel",tradeoff:"Compromis",covering:"Couvrante",adaptive:"Adaptative",cheapest:"La moins ch\xE8re",axis_bits:"Fuite, bits par jour",axis_cost:"Surco\xFBt par jour",your_budget:"Votre budget",recommended:"Recommand\xE9",point:"{policy}, budget de {budget} par jour",point_result:"Laisse fuir {bits} par jour, pour {cost} de plus par jour.",point_over:"Le budget a \xE9t\xE9 d\xE9pass\xE9.",knee_help:"Au-del\xE0, d\xE9penser plus apporte peu.",none_recommended:"Aucune simulation n\u2019a tenu son budget : aucune n\u2019est recommand\xE9e.",tradeoff_empty:"Voyez ce que la vie priv\xE9e co\xFBterait chez vous",tradeoff_empty_help:"Le calcul du compromis rejoue jusqu\u2019\xE0 28 jours de votre historique avec cinq budgets. Il ne touche pas \xE0 la batterie.",ask_admin:"Un administrateur peut calculer le compromis et modifier le budget.",run:"Calculer le compromis",run_again:"Relancer",running:"Simulation de votre historique\u2026",cancel:"Annuler",short_history:"Historique trop court : la charge est connue sur {days}, il faut {needed}.",no_prices:"Aucun prix n\u2019est connu pour ces jours.",preview_failed:"Le calcul du compromis a \xE9chou\xE9. La cause est dans le journal.",basis:"Simul\xE9 : moyenne sur {days}, apr\xE8s {learning} d\u2019apprentissage.",basis_ideal:"L\u2019onduleur est id\xE9al ; un vrai peut laisser fuir davantage.",basis_bare:"Sans batterie : {bits} par jour.",basis_unsettled:"L\u2019historique est court : les chiffres ne sont pas stabilis\xE9s.",basis_coarse:"Seules des moyennes horaires sont connues sur {days} : la fuite r\xE9elle peut \xEAtre plus forte.",basis_prices:"Les prix sont estim\xE9s sur {days}.",basis_made:"Calcul\xE9 le {date}.",policy:"Strat\xE9gie",budget:"Budget quotidien",apply:"Appliquer",use_this:"Utiliser",in_use:"En service",report_setup:"Strat\xE9gie {policy} \xB7 batterie de {capacity} kWh \xB7 onduleur de {power} kW",report_learning:"Le d\xE9but ({days}) est exclu des moyennes : le mod\xE8le apprend encore.",report_unsettled:"Les moyennes incluent les jours o\xF9 le mod\xE8le apprend encore.",report_coarse:"Le fichier est moins fin que le compteur : la fuite r\xE9elle serait plus forte.",report_bound:"La borne vaut pour les prix du dernier jour complet ; elle est large si les prix sont nombreux.",report_days:"Jour par jour",report_file:"\xC0 propos du fichier",go_to_day:"Choisir un jour"};var vl={card_description:"Je dag naast wat de slimme meter zag, en wat privacy kost.",editor_entry_id:"Meter Veil-item",editor_entry_id_help:"Alleen nodig als je er meer dan \xE9\xE9n hebt.",editor_title:"Titel",editor_view:"Opent met",editor_hide_headline:"Kop verbergen",loading:"Laden\u2026",not_set_up:"Meter Veil is nog niet ingesteld.",not_found:"Het Meter Veil-item van deze kaart bestaat niet meer. Bewerk de kaart om een ander te kiezen.",not_loaded:"Meter Veil draait niet. De kaart komt terug zodra het draait.",failed:"Meter Veil kon de gegevens van deze kaart niet berekenen. De oorzaak staat in het logboek.",open_settings:"Instellingen openen",per_phase:"Je meter telt elke fase apart. Tenzij de omvormer elke fase apart regelt, blijft veel van je verbruik zichtbaar, en deze cijfers kunnen te laag zijn.",check_sensor:"Controleer de sensor \u2018{name}\u2019.",simulated:"Gesimuleerd",unknown:"onbekend",learned_less:"Je meter kwam {share} minder te weten",learned_more:"Je meter kwam {share} meer te weten",learned_same:"Je meter kwam evenveel te weten",would_less:"Je meter zou {share} minder te weten zijn gekomen",would_more:"Je meter zou {share} meer te weten zijn gekomen",would_same:"Je meter zou evenveel te weten zijn gekomen",than_bare:"vergeleken met geen batterij",period_today:"vandaag tot nu toe",period_mean:"daggemiddelde over {days}",no_readings:"Nog geen metingen",no_readings_help:"De cijfers verschijnen na het eerste volledige interval van de meter.",measured:"Gemeten lek",simulated_leakage:"Gesimuleerd lek",bare:"{bits} zonder batterij",extra_cost:"Extra kosten",of_budget:"budget {budget} per dag",over_budget:"boven het budget van {budget} per dag",bound:"Theoretische grens",bound_help:"ideale batterij, niet gemeten",bits:"{bits} bit",a_day:"per dag",today:"Vandaag",earlier:"Vorige dag",later:"Volgende dag",load:"Huis",meter:"Meter",expected:"Verwacht",charge:"Batterij",price:"Prijs per kWh",leak:"Lek",now:"nu",day_chart:"De grafiek van de dag. Lees elk interval met de pijltjestoetsen.",day_hint:"Wijs de grafiek aan om een interval af te lezen.",no_reading:"Geen meting",no_leaks:"Geen interval is als lek gemarkeerd.",show_all:"Alle {count} tonen",show_fewer:"Minder tonen",open:"De meter mocht het huis volgen",battery_empty:"De batterij was leeg",battery_full:"De batterij was vol",not_followed:"Het verbruik was te groot of te snel voor de omvormer",not_steered:"De batterij werd niet aangestuurd",unusual:"Een vlakke, maar ongewone meting",tradeoff:"Afweging",covering:"Afdekkend",adaptive:"Adaptief",cheapest:"Goedkoopst",axis_bits:"Lek, bit per dag",axis_cost:"Extra kosten per dag",your_budget:"Je budget",recommended:"Aanbevolen",point:"{policy}, budget {budget} per dag",point_result:"Lekt {bits} per dag, voor {cost} per dag extra.",point_over:"Het budget werd overschreden.",knee_help:"Daarboven levert meer geld weinig op.",none_recommended:"Geen simulatie bleef binnen het budget, dus er is geen aanbeveling.",tradeoff_empty:"Bekijk wat privacy bij jou zou kosten",tradeoff_empty_help:"De afweging speelt tot 28 dagen van je geschiedenis na met vijf budgetten. De batterij blijft ongemoeid.",ask_admin:"Een beheerder kan de afweging starten en het budget wijzigen.",run:"Afweging starten",run_again:"Opnieuw berekenen",running:"Je geschiedenis wordt nagespeeld\u2026",cancel:"Annuleren",short_history:"Te weinig geschiedenis: het verbruik is bekend voor {days}, en er zijn {needed} nodig.",no_prices:"Voor deze dagen zijn geen prijzen bekend.",preview_failed:"De afweging is mislukt. De oorzaak staat in het logboek.",basis:"Gesimuleerd: het gemiddelde van {days}, na {learning} leren.",basis_ideal:"De omvormer is ideaal; een echte kan meer lekken.",basis_bare:"Zonder batterij: {bits} per dag.",basis_unsettled:"De geschiedenis is kort, dus de cijfers zijn nog niet stabiel.",basis_coarse:"Voor {days} zijn alleen uurgemiddelden bekend, dus het echte lek kan groter zijn.",basis_prices:"Voor {days} zijn de prijzen geschat.",basis_made:"Berekend op {date}.",policy:"Strategie",budget:"Dagbudget",apply:"Toepassen",use_this:"Gebruiken",in_use:"In gebruik",report_setup:"Strategie {policy} \xB7 batterij {capacity} kWh \xB7 omvormer {power} kW",report_learning:"De eerste {days} tellen niet mee in de gemiddelden: het model leert nog.",report_unsettled:"De gemiddelden omvatten de dagen waarop het model nog leert.",report_coarse:"Het bestand is grover dan de meter, dus het echte lek zou groter zijn.",report_bound:"De grens geldt voor de prijzen van de laatste hele dag en is ruim bij veel prijzen.",report_days:"Dag voor dag",report_file:"Over het bestand",go_to_day:"Kies een dag"};var Ka={de:yl,en:qi,fr:_l,nl:vl},Br=class{constructor(e){this.locale=e;this.texts=Ka[e.language.split("-")[0]??""]??qi;let{timeZone:r}=e,n={hour:"numeric",minute:"numeric",hourCycle:"h23",timeZone:r};this.clock=new Intl.DateTimeFormat("en",n)}say(e,r={}){return this.texts[e].replace(/\{(\w+)\}/g,(n,i)=>String(r[i]))}number(e,r,n={}){let{numberLocale:i,language:o,grouping:a}=this.locale;return new Intl.NumberFormat(i??o,{maximumFractionDigits:r,useGrouping:a,...n}).format(Math.abs(e)<.5/10**r?0:e)}percent(e){return this.number(e,2,{style:"percent",maximumFractionDigits:0})}money(e,r=2){let{currency:n}=this.locale,i=n?{style:"currency",currency:n}:{},o=Number.isInteger(e)&&Math.abs(e)>=10;return this.number(e,r,{minimumFractionDigits:o?0:2,...i})}bits(e){return this.say("bits",{bits:this.number(e,e<1?2:e<20?1:0)})}days(e){let n={...{style:"unit",unit:"day",unitDisplay:"long"},maximumFractionDigits:1};return new Intl.NumberFormat(this.locale.language,n).format(e)}time(e){return this.times({minute:"2-digit"}).format(e*1e3)}hour(e){let r=this.times({});return r.resolvedOptions().hour12?r.format(e*1e3):this.time(e)}span(e,r){return`${this.time(e)}\u2013${this.time(r)}`}date(e,r){let{language:n,timeZone:i}=this.locale;return new Intl.DateTimeFormat(n,{timeZone:i,...r}).format(e*1e3)}minuteOfDay(e){let[r="",n=""]=this.clock.format(e*1e3).split(":");return 60*Number(r)+Number(n)}times(e){let{language:r,timeZone:n,hour12:i}=this.locale,o=i===void 0?void 0:i?"h12":"h23";return new Intl.DateTimeFormat(r,{hour:"numeric",hourCycle:o,timeZone:n,...e})}};function wl(t,e){let{bare_bits_per_day:r,coarse_days:n,estimated_price_days:i,made:o}=t,[a,p]=[e.days(t.averaged_days),e.days(t.learning_days)],d=o&&e.date(Date.parse(o)/1e3,{dateStyle:"medium"});return[e.say("basis",{days:a,learning:p}),r!==null&&e.say("basis_bare",{bits:e.bits(r)}),!t.settled&&e.say("basis_unsettled"),t.ideal_inverter&&e.say("basis_ideal"),n>=1&&e.say("basis_coarse",{days:e.days(n)}),i&&e.say("basis_prices",{days:e.days(i)}),d&&e.say("basis_made",{date:d})].filter(Boolean).join(" ")}function xl(t,e){if(t.key!=="short_history")return e.say(t.key==="failed"?"preview_failed":t.key);let[r,n]=[e.days(t.days),e.days(t.needed)];return e.say("short_history",{days:r,needed:n})}var Za="uplot",Ja="u-hz",Qa="u-vt",Xa="u-title",eu="u-wrap",tu="u-under",nu="u-over",ru="u-axis",_n="u-off",iu="u-select",su="u-cursor-x",lu="u-cursor-y",ou="u-cursor-pt",au="u-legend",uu="u-live",cu="u-inline",du="u-series",pu="u-marker",kl="u-label",fu="u-value",_r="width",vr="height";var Sl="bottom",qn="left",Ii="right",us="#000",$l=us+"0",Gi="mousemove",Al="mousedown",Yi="mouseup",El="mouseenter",Tl="mouseleave",Ml="dblclick",hu="resize",mu="scroll",Pl="change",Yr="dppxchange",cs="--",Qn=typeof window<"u",Xi=Qn?document:null,Gn=Qn?window:null,gu=Qn?navigator:null,oe,Wr;function es(){let t=devicePixelRatio;oe!=t&&(oe=t,Wr&&ns(Pl,Wr,es),Wr=matchMedia(`(min-resolution: ${oe-.001}dppx) and (max-resolution: ${oe+.001}dppx)`),vn(Pl,Wr,es),Gn.dispatchEvent(new CustomEvent(Yr)))}function at(t,e){if(e!=null){let r=t.classList;!r.contains(e)&&r.add(e)}}function ts(t,e){let r=t.classList;r.contains(e)&&r.remove(e)}function ye(t,e,r){t.style[e]=r+"px"}function $t(t,e,r,n){let i=Xi.createElement(t);return e!=null&&at(i,e),r?.insertBefore(i,n),i}function yt(t,e){return $t("div",t,e)}var Dl=new WeakMap;function Vt(t,e,r,n,i){let o="translate("+e+"px,"+r+"px)",a=Dl.get(t);o!=a&&(t.style.transform=o,Dl.set(t,o),e<0||r<0||e>n||r>i?at(t,_n):ts(t,_n))}var Cl=new WeakMap;function Ll(t,e,r){let n=e+r,i=Cl.get(t);n!=i&&(Cl.set(t,n),t.style.background=e,t.style.borderColor=r)}var zl=new WeakMap;function Ol(t,e,r,n){let i=e+""+r,o=zl.get(t);i!=o&&(zl.set(t,i),t.style.height=r+"px",t.style.width=e+"px",t.style.marginLeft=n?-e/2+"px":0,t.style.marginTop=n?-r/2+"px":0)}var ds={passive:!0},bu={...ds,capture:!0};function vn(t,e,r,n){e.addEventListener(t,r,n?bu:ds)}function ns(t,e,r,n){e.removeEventListener(t,r,ds)}Qn&&es();function At(t,e,r,n){let i;r=r||0,n=n||e.length-1;let o=n<=2147483647;for(;n-r>1;)i=o?r+n>>1:ut((r+n)/2),e[i]<t?r=i:n=i;return t-e[r]<=e[n]-t?r:n}function uo(t){return(r,n,i)=>{let o=-1,a=-1;for(let p=n;p<=i;p++)if(t(r[p])){o=p;break}for(let p=i;p>=n;p--)if(t(r[p])){a=p;break}return[o,a]}}var co=t=>t!=null,po=t=>t!=null&&t>0,Jr=uo(co),yu=uo(po);function _u(t,e,r,n=0,i=!1){let o=i?yu:Jr,a=i?po:co;[e,r]=o(t,e,r);let p=t[e],d=t[e];if(e>-1)if(n==1)p=t[e],d=t[r];else if(n==-1)p=t[r],d=t[e];else for(let f=e;f<=r;f++){let y=t[f];a(y)&&(y<p?p=y:y>d&&(d=y))}return[p??pe,d??-pe]}function Qr(t,e,r,n){let i=jl(t),o=jl(e);t==e&&(i==-1?(t*=r,e/=r):(t/=r,e*=r));let a=r==10?Ut:fo,p=i==1?ut:_t,d=o==1?_t:ut,f=p(a(Le(t))),y=d(a(Le(e))),m=Yn(r,f),b=Yn(r,y);return r==10&&(f<0&&(m=fe(m,-f)),y<0&&(b=fe(b,-y))),n||r==2?(t=m*i,e=b*o):(t=bo(t,m),e=Xr(e,b)),[t,e]}function ps(t,e,r,n){let i=Qr(t,e,r,n);return t==0&&(i[0]=0),e==0&&(i[1]=0),i}var fs=.1,Vl={mode:3,pad:fs},xr={pad:0,soft:null,mode:0},vu={min:xr,max:xr};function Kr(t,e,r,n){return ei(r)?Rl(t,e,r):(xr.pad=r,xr.soft=n?0:null,xr.mode=n?3:0,Rl(t,e,vu))}function se(t,e){return t??e}function wu(t,e,r){for(e=se(e,0),r=se(r,t.length-1);e<=r;){if(t[e]!=null)return!0;e++}return!1}function Rl(t,e,r){let n=r.min,i=r.max,o=se(n.pad,0),a=se(i.pad,0),p=se(n.hard,-pe),d=se(i.hard,pe),f=se(n.soft,pe),y=se(i.soft,-pe),m=se(n.mode,0),b=se(i.mode,0),x=e-t,E=Ut(x),w=Xe(Le(t),Le(e)),C=Ut(w),F=Le(C-E);(x<1e-24||F>10)&&(x=0,(t==0||e==0)&&(x=1e-24,m==2&&f!=pe&&(o=0),b==2&&y!=-pe&&(a=0)));let S=x||w||1e3,N=Ut(S),$=Yn(10,ut(N)),K=S*(x==0?t==0?.1:1:o),L=fe(bo(t-K,$/10),24),Z=t>=f&&(m==1||m==3&&L<=f||m==2&&L>=f)?f:pe,I=Xe(p,L<Z&&t>=Z?Z:Et(Z,L)),X=S*(x==0?e==0?.1:1:a),W=fe(Xr(e+X,$/10),24),A=e<=y&&(b==1||b==3&&W>=y||b==2&&W<=y)?y:-pe,Y=Et(d,W>A&&e<=A?A:Xe(A,W));return I==Y&&I==0&&(Y=100),[I,Y]}var xu=new Intl.NumberFormat(Qn?gu.language:"en-US"),hs=t=>xu.format(t),ct=Math,Gr=ct.PI,Le=ct.abs,ut=ct.floor,Ce=ct.round,_t=ct.ceil,Et=ct.min,Xe=ct.max,Yn=ct.pow,jl=ct.sign,Ut=ct.log10,fo=ct.log2,ku=(t,e=1)=>ct.sinh(t)*e,Ki=(t,e=1)=>ct.asinh(t/e),pe=1/0;function Nl(t){return(Ut((t^t>>31)-(t>>31))|0)+1}function rs(t,e,r){return Et(Xe(t,e),r)}function ho(t){return typeof t=="function"}function te(t){return ho(t)?t:()=>t}var Su=()=>{},mo=t=>t,go=(t,e)=>e,$u=t=>null,Fl=t=>!0,Hl=(t,e)=>t==e,Au=/\.\d*?(?=9{6,}|0{6,})/gm,wn=t=>{if(_o(t)||Xt.has(t))return t;let e=`${t}`,r=e.match(Au);if(r==null)return t;let n=r[0].length-1;if(e.indexOf("e-")!=-1){let[i,o]=e.split("e");return+`${wn(i)}e${o}`}return fe(t,n)};function bn(t,e){return wn(fe(wn(t/e))*e)}function Xr(t,e){return wn(_t(wn(t/e))*e)}function bo(t,e){return wn(ut(wn(t/e))*e)}function fe(t,e=0){if(_o(t))return t;let r=10**e,n=t*r*(1+Number.EPSILON);return Ce(n)/r}var Xt=new Map;function yo(t){return((""+t).split(".")[1]||"").length}function Sr(t,e,r,n){let i=[],o=n.map(yo);for(let a=e;a<r;a++){let p=Le(a),d=fe(Yn(t,a),p);for(let f=0;f<n.length;f++){let y=t==10?+`${n[f]}e${a}`:n[f]*d,m=(a>=0?0:p)+(a>=o[f]?0:o[f]),b=t==10?y:fe(y,m);i.push(b),Xt.set(b,m)}}return i}var kr={},ms=[],Kn=[null,null],Qt=Array.isArray,_o=Number.isInteger,Eu=t=>t===void 0;function Ul(t){return typeof t=="string"}function ei(t){let e=!1;if(t!=null){let r=t.constructor;e=r==null||r==Object}return e}function Tu(t){return t!=null&&typeof t=="object"}var Mu=Object.getPrototypeOf(Uint8Array),vo="__proto__";function Zn(t,e=ei){let r;if(Qt(t)){let n=t.find(i=>i!=null);if(Qt(n)||e(n)){r=Array(t.length);for(let i=0;i<t.length;i++)r[i]=Zn(t[i],e)}else r=t.slice()}else if(t instanceof Mu)r=t.slice();else if(e(t)){r={};for(let n in t)n!=vo&&(r[n]=Zn(t[n],e))}else r=t;return r}function Te(t){let e=arguments;for(let r=1;r<e.length;r++){let n=e[r];for(let i in n)i!=vo&&(ei(t[i])?Te(t[i],Zn(n[i])):t[i]=Zn(n[i]))}return t}var Pu=0,Du=1,Cu=2;function Lu(t,e,r){for(let n=0,i,o=-1;n<e.length;n++){let a=e[n];if(a>o){for(i=a-1;i>=0&&t[i]==null;)t[i--]=null;for(i=a+1;i<r&&t[i]==null;)t[o=i++]=null}}}function zu(t,e){if(Ru(t)){let a=t[0].slice();for(let p=1;p<t.length;p++)a.push(...t[p].slice(1));return ju(a[0])||(a=Vu(a)),a}let r=new Set;for(let a=0;a<t.length;a++){let d=t[a][0],f=d.length;for(let y=0;y<f;y++)r.add(d[y])}let n=[Array.from(r).sort((a,p)=>a-p)],i=n[0].length,o=new Map;for(let a=0;a<i;a++)o.set(n[0][a],a);for(let a=0;a<t.length;a++){let p=t[a],d=p[0];for(let f=1;f<p.length;f++){let y=p[f],m=Array(i).fill(void 0),b=e?e[a][f]:Du,x=[];for(let E=0;E<y.length;E++){let w=y[E],C=o.get(d[E]);w===null?b!=Pu&&(m[C]=w,b==Cu&&x.push(C)):m[C]=w}Lu(m,x,i),n.push(m)}}return n}var Ou=typeof queueMicrotask>"u"?t=>Promise.resolve().then(t):queueMicrotask;function Vu(t){let e=t[0],r=e.length,n=Array(r);for(let o=0;o<n.length;o++)n[o]=o;n.sort((o,a)=>e[o]-e[a]);let i=[];for(let o=0;o<t.length;o++){let a=t[o],p=Array(r);for(let d=0;d<r;d++)p[d]=a[n[d]];i.push(p)}return i}function Ru(t){let e=t[0][0],r=e.length;for(let n=1;n<t.length;n++){let i=t[n][0];if(i.length!=r)return!1;if(i!=e){for(let o=0;o<r;o++)if(i[o]!=e[o])return!1}}return!0}function ju(t,e=100){let r=t.length;if(r<=1)return!0;let n=0,i=r-1;for(;n<=i&&t[n]==null;)n++;for(;i>=n&&t[i]==null;)i--;if(i<=n)return!0;let o=Xe(1,ut((i-n+1)/e));for(let a=t[n],p=n+o;p<=i;p+=o){let d=t[p];if(d!=null){if(d<=a)return!1;a=d}}return!0}var wo=["January","February","March","April","May","June","July","August","September","October","November","December"],xo=["Sunday","Monday","Tuesday","Wednesday","Thursday","Friday","Saturday"];function ko(t){return t.slice(0,3)}var Nu=xo.map(ko),Fu=wo.map(ko),Hu={MMMM:wo,MMM:Fu,WWWW:xo,WWW:Nu};function yr(t){return(t<10?"0":"")+t}function Uu(t){return(t<10?"00":t<100?"0":"")+t}var Bu={YYYY:t=>t.getFullYear(),YY:t=>(t.getFullYear()+"").slice(2),MMMM:(t,e)=>e.MMMM[t.getMonth()],MMM:(t,e)=>e.MMM[t.getMonth()],MM:t=>yr(t.getMonth()+1),M:t=>t.getMonth()+1,DD:t=>yr(t.getDate()),D:t=>t.getDate(),WWWW:(t,e)=>e.WWWW[t.getDay()],WWW:(t,e)=>e.WWW[t.getDay()],HH:t=>yr(t.getHours()),H:t=>t.getHours(),h:t=>{let e=t.getHours();return e==0?12:e>12?e-12:e},AA:t=>t.getHours()>=12?"PM":"AM",aa:t=>t.getHours()>=12?"pm":"am",a:t=>t.getHours()>=12?"p":"a",mm:t=>yr(t.getMinutes()),m:t=>t.getMinutes(),ss:t=>yr(t.getSeconds()),s:t=>t.getSeconds(),fff:t=>Uu(t.getMilliseconds())};function gs(t,e){e=e||Hu;let r=[],n=/\{([a-z]+)\}|[^{]+/gi,i;for(;i=n.exec(t);)r.push(i[0][0]=="{"?Bu[i[1]]:i[0]);return o=>{let a="";for(let p=0;p<r.length;p++)a+=typeof r[p]=="string"?r[p]:r[p](o,e);return a}}var Wu=new Intl.DateTimeFormat().resolvedOptions().timeZone;function qu(t,e){let r;return e=="UTC"||e=="Etc/UTC"?r=new Date(+t+t.getTimezoneOffset()*6e4):e==Wu?r=t:(r=new Date(t.toLocaleString("en-US",{timeZone:e})),r.setMilliseconds(t.getMilliseconds())),r}var So=t=>t%1==0,Zr=[1,2,2.5,5],Iu=Sr(10,-32,0,Zr),$o=Sr(10,0,32,Zr),Gu=$o.filter(So),yn=Iu.concat($o),bs=`
`,Ao="{YYYY}",Bl=bs+Ao,Eo="{M}/{D}",wr=bs+Eo,qr=wr+"/{YY}",To="{aa}",Yu="{h}:{mm}",In=Yu+To,Wl=bs+In,ql=":{ss}",ue=null;function Mo(t){let e=t*1e3,r=e*60,n=r*60,i=n*24,o=i*30,a=i*365,d=(t==1?Sr(10,0,3,Zr).filter(So):Sr(10,-3,0,Zr)).concat([e,e*5,e*10,e*15,e*30,r,r*5,r*10,r*15,r*30,n,n*2,n*3,n*4,n*6,n*8,n*12,i,i*2,i*3,i*4,i*5,i*6,i*7,i*8,i*9,i*10,i*15,o,o*2,o*3,o*4,o*6,a,a*2,a*5,a*10,a*25,a*50,a*100]),f=[[a,Ao,ue,ue,ue,ue,ue,ue,1],[i*28,"{MMM}",Bl,ue,ue,ue,ue,ue,1],[i,Eo,Bl,ue,ue,ue,ue,ue,1],[n,"{h}"+To,qr,ue,wr,ue,ue,ue,1],[r,In,qr,ue,wr,ue,ue,ue,1],[e,ql,qr+" "+In,ue,wr+" "+In,ue,Wl,ue,1],[t,ql+".{fff}",qr+" "+In,ue,wr+" "+In,ue,Wl,ue,1]];function y(m){return(b,x,E,w,C,F)=>{let S=[],N=C>=a,$=C>=o&&C<a,K=m(E),L=fe(K*t,3),Z=Zi(K.getFullYear(),N?0:K.getMonth(),$||N?1:K.getDate()),I=fe(Z*t,3);if($||N){let X=$?C/o:0,W=N?C/a:0,A=L==I?L:fe(Zi(Z.getFullYear()+W,Z.getMonth()+X,1)*t,3),Y=new Date(Ce(A/t)),z=Y.getFullYear(),U=Y.getMonth();for(let j=0;A<=w;j++){let ne=Zi(z+W*j,U+X*j,1),R=ne-m(fe(ne*t,3));A=fe((+ne+R)*t,3),A<=w&&S.push(A)}}else{let X=C>=i?i:C,W=ut(E)-ut(L),A=I+W+Xr(L-I,X);S.push(A);let Y=m(A),z=Y.getHours()+Y.getMinutes()/r+Y.getSeconds()/n,U=C/n,j=b.axes[x]._space,ne=F/j;for(;A=fe(A+C,t==1?0:3),!(A>w);)if(U>1){let R=ut(fe(z+U,6))%24,re=m(A).getHours()-R;re>1&&(re=-1),A-=re*n,z=(z+U)%24;let ce=S[S.length-1];fe((A-ce)/C,3)*ne>=.7&&S.push(A)}else S.push(A)}return S}}return[d,f,y]}var[Ku,Zu,Ju]=Mo(1),[Qu,Xu,ec]=Mo(.001);Sr(2,-53,53,[1]);function Il(t,e){return t.map(r=>r.map((n,i)=>i==0||i==8||n==null?n:e(i==1||r[8]==0?n:r[1]+n)))}function Gl(t,e){return(r,n,i,o,a)=>{let p=e.find(E=>a>=E[0])||e[e.length-1],d,f,y,m,b,x;return n.map(E=>{let w=t(E),C=w.getFullYear(),F=w.getMonth(),S=w.getDate(),N=w.getHours(),$=w.getMinutes(),K=w.getSeconds(),L=C!=d&&p[2]||F!=f&&p[3]||S!=y&&p[4]||N!=m&&p[5]||$!=b&&p[6]||K!=x&&p[7]||p[1];return d=C,f=F,y=S,m=N,b=$,x=K,L(w)})}}function tc(t,e){let r=gs(e);return(n,i,o,a,p)=>i.map(d=>r(t(d)))}function Zi(t,e,r){return new Date(t,e,r)}function Yl(t,e){return e(t)}var nc="{YYYY}-{MM}-{DD} {h}:{mm}{aa}";function Kl(t,e){return(r,n,i,o)=>o==null?cs:e(t(n))}function rc(t,e){let r=t.series[e];return r.width?r.stroke(t,e):r.points.width?r.points.stroke(t,e):null}function ic(t,e){return t.series[e].fill(t,e)}var sc={show:!0,live:!0,isolate:!1,mount:Su,markers:{show:!0,width:2,stroke:rc,fill:ic,dash:"solid"},idx:null,idxs:null,values:[]};function lc(t,e){let r=t.cursor.points,n=yt(),i=r.size(t,e);ye(n,_r,i),ye(n,vr,i);let o=i/-2;ye(n,"marginLeft",o),ye(n,"marginTop",o);let a=r.width(t,e,i);return a&&ye(n,"borderWidth",a),n}function oc(t,e){let r=t.series[e].points;return r._fill||r._stroke}function ac(t,e){let r=t.series[e].points;return r._stroke||r._fill}function uc(t,e){return t.series[e].points.size}var Ji=[0,0];function cc(t,e,r){return Ji[0]=e,Ji[1]=r,Ji}function Ir(t,e,r,n=!0){return i=>{i.button==0&&(!n||i.target==e)&&r(i)}}function Qi(t,e,r,n=!0){return i=>{(!n||i.target==e)&&r(i)}}var dc={show:!0,x:!0,y:!0,lock:!1,move:cc,points:{one:!1,show:lc,size:uc,width:0,stroke:ac,fill:oc},bind:{mousedown:Ir,mouseup:Ir,click:Ir,dblclick:Ir,mousemove:Qi,mouseleave:Qi,mouseenter:Qi},drag:{setScale:!0,x:!0,y:!1,dist:0,uni:null,click:(t,e)=>{e.stopPropagation(),e.stopImmediatePropagation()},_x:!1,_y:!1},focus:{dist:(t,e,r,n,i)=>n-i,prox:-1,bias:0},hover:{skip:[void 0],prox:null,bias:0},left:-10,top:-10,idx:null,dataIdx:null,idxs:null,event:null},Po={show:!0,stroke:"rgba(0,0,0,0.07)",width:2},ys=Te({},Po,{filter:go}),Do=Te({},ys,{size:10}),Co=Te({},Po,{show:!1}),_s='12px system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji"',Lo="bold "+_s,zo=1.5,Zl={show:!0,scale:"x",stroke:us,space:50,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Lo,side:2,grid:ys,ticks:Do,border:Co,font:_s,lineGap:zo,rotate:0},pc="Value",fc="Time",Jl={show:!0,scale:"x",auto:!1,sorted:1,min:pe,max:-pe,idxs:[]};function hc(t,e,r,n,i){return e.map(o=>o==null?"":hs(o))}function mc(t,e,r,n,i,o,a){let p=[],d=Xt.get(i)||0;r=a?r:fe(Xr(r,i),d);for(let f=r;f<=n;f=fe(f+i,d))p.push(Object.is(f,-0)?0:f);return p}function is(t,e,r,n,i,o,a){let p=[],d=t.scales[t.axes[e].scale].log,f=d==10?Ut:fo,y=ut(f(r));i=Yn(d,y),d==10&&(i=yn[At(i,yn)]);let m=r,b=i*d;d==10&&(b=yn[At(b,yn)]);do p.push(m),m=m+i,d==10&&!Xt.has(m)&&(m=fe(m,Xt.get(i))),m>=b&&(i=m,b=i*d,d==10&&(b=yn[At(b,yn)]));while(m<=n);return p}function gc(t,e,r,n,i,o,a){let d=t.scales[t.axes[e].scale].asinh,f=n>d?is(t,e,Xe(d,r),n,i):[d],y=n>=0&&r<=0?[0]:[];return(r<-d?is(t,e,Xe(d,-n),-r,i):[d]).reverse().map(b=>-b).concat(y,f)}var Oo=/./,bc=/[12357]/,yc=/[125]/,Ql=/1/,ss=(t,e,r,n)=>t.map((i,o)=>e==4&&i==0||o%n==0&&r.test(i.toExponential()[i<0?1:0])?i:null);function _c(t,e,r,n,i){let o=t.axes[r],a=o.scale,p=t.scales[a],d=t.valToPos,f=o._space,y=d(10,a),m=d(9,a)-y>=f?Oo:d(7,a)-y>=f?bc:d(5,a)-y>=f?yc:Ql;if(m==Ql){let b=Le(d(1,a)-y);if(b<f)return ss(e.slice().reverse(),p.distr,m,_t(f/b)).reverse()}return ss(e,p.distr,m,1)}function vc(t,e,r,n,i){let o=t.axes[r],a=o.scale,p=o._space,d=t.valToPos,f=Le(d(1,a)-d(2,a));return f<p?ss(e.slice().reverse(),3,Oo,_t(p/f)).reverse():e}function wc(t,e,r,n){return n==null?cs:e==null?"":hs(e)}var Xl={show:!0,scale:"y",stroke:us,space:30,gap:5,alignTo:1,size:50,labelGap:0,labelSize:30,labelFont:Lo,side:3,grid:ys,ticks:Do,border:Co,font:_s,lineGap:zo,rotate:0};function xc(t,e){let r=3+(t||1)*2;return fe(r*e,3)}function kc(t,e){let{scale:r,idxs:n}=t.series[0],i=t._data[0],o=t.valToPos(i[n[0]],r,!0),a=t.valToPos(i[n[1]],r,!0),p=Le(a-o),d=t.series[e],f=p/(d.points.space*oe);return n[1]-n[0]<=f}var eo={scale:null,auto:!0,sorted:0,min:pe,max:-pe},Vo=(t,e,r,n,i)=>i,to={show:!0,auto:!0,sorted:0,gaps:Vo,alpha:1,facets:[Te({},eo,{scale:"x"}),Te({},eo,{scale:"y"})]},no={scale:"y",auto:!0,sorted:0,show:!0,spanGaps:!1,gaps:Vo,alpha:1,points:{show:kc,filter:null},values:null,min:pe,max:-pe,idxs:[],path:null,clip:null};function Sc(t,e,r,n,i){return r/10}var Ro={time:!0,auto:!0,distr:1,log:10,asinh:1,min:null,max:null,dir:1,ori:0},$c=Te({},Ro,{time:!1,ori:1}),ro={};function jo(t,e){let r=ro[t];return r||(r={key:t,plots:[],sub(n){r.plots.push(n)},unsub(n){r.plots=r.plots.filter(i=>i!=n)},pub(n,i,o,a,p,d,f){for(let y=0;y<r.plots.length;y++)r.plots[y]!=i&&r.plots[y].pub(n,i,o,a,p,d,f)}},t!=null&&(ro[t]=r)),r}var Jn=1,ls=2;function xn(t,e,r){let n=t.mode,i=t.series[e],o=n==2?t._data[e]:t._data,a=t.scales,p=t.bbox,d=o[0],f=n==2?o[1]:o[e],y=n==2?a[i.facets[0].scale]:a[t.series[0].scale],m=n==2?a[i.facets[1].scale]:a[i.scale],b=p.left,x=p.top,E=p.width,w=p.height,C=t.valToPosH,F=t.valToPosV;return y.ori==0?r(i,d,f,y,m,C,F,b,x,E,w,ni,Xn,ii,Fo,Uo):r(i,d,f,y,m,F,C,x,b,w,E,ri,er,xs,Ho,Bo)}function vs(t,e){let r=0,n=0,i=se(t.bands,ms);for(let o=0;o<i.length;o++){let a=i[o];a.series[0]==e?r=a.dir:a.series[1]==e&&(a.dir==1?n|=1:n|=2)}return[r,n==1?-1:n==2?1:n==3?2:0]}function Ac(t,e,r,n,i){let o=t.mode,a=t.series[e],p=o==2?a.facets[1].scale:a.scale,d=t.scales[p];return i==-1?d.min:i==1?d.max:d.distr==3?d.dir==1?d.min:d.max:0}function Bt(t,e,r,n,i,o){return xn(t,e,(a,p,d,f,y,m,b,x,E,w,C)=>{let F=a.pxRound,S=f.dir*(f.ori==0?1:-1),N=f.ori==0?Xn:er,$,K;S==1?($=r,K=n):($=n,K=r);let L=F(m(p[$],f,w,x)),Z=F(b(d[$],y,C,E)),I=F(m(p[K],f,w,x)),X=F(b(o==1?y.max:y.min,y,C,E)),W=new Path2D(i);return N(W,I,X),N(W,L,X),N(W,L,Z),W})}function ti(t,e,r,n,i,o){let a=null;if(t.length>0){a=new Path2D;let p=e==0?ii:xs,d=r;for(let m=0;m<t.length;m++){let b=t[m];if(b[1]>b[0]){let x=b[0]-d;x>0&&p(a,d,n,x,n+o),d=b[1]}}let f=r+i-d,y=10;f>0&&p(a,d,n-y/2,f,n+o+y)}return a}function Ec(t,e,r){let n=t[t.length-1];n&&n[0]==e?n[1]=r:t.push([e,r])}function ws(t,e,r,n,i,o,a){let p=[],d=t.length;for(let f=i==1?r:n;f>=r&&f<=n;f+=i)if(e[f]===null){let m=f,b=f;if(i==1)for(;++f<=n&&e[f]===null;)b=f;else for(;--f>=r&&e[f]===null;)b=f;let x=o(t[m]),E=b==m?x:o(t[b]),w=m-i;x=a<=0&&w>=0&&w<d?o(t[w]):x;let F=b+i;E=a>=0&&F>=0&&F<d?o(t[F]):E,E>=x&&p.push([x,E])}return p}function io(t){return t==0?mo:t==1?Ce:e=>bn(e,t)}function No(t){let e=t==0?ni:ri,r=t==0?(i,o,a,p,d,f)=>{i.arcTo(o,a,p,d,f)}:(i,o,a,p,d,f)=>{i.arcTo(a,o,d,p,f)},n=t==0?(i,o,a,p,d)=>{i.rect(o,a,p,d)}:(i,o,a,p,d)=>{i.rect(a,o,d,p)};return(i,o,a,p,d,f=0,y=0)=>{f==0&&y==0?n(i,o,a,p,d):(f=Et(f,p/2,d/2),y=Et(y,p/2,d/2),e(i,o+f,a),r(i,o+p,a,o+p,a+d,f),r(i,o+p,a+d,o,a+d,y),r(i,o,a+d,o,a,y),r(i,o,a,o+p,a,f),i.closePath())}}var ni=(t,e,r)=>{t.moveTo(e,r)},ri=(t,e,r)=>{t.moveTo(r,e)},Xn=(t,e,r)=>{t.lineTo(e,r)},er=(t,e,r)=>{t.lineTo(r,e)},ii=No(0),xs=No(1),Fo=(t,e,r,n,i,o)=>{t.arc(e,r,n,i,o)},Ho=(t,e,r,n,i,o)=>{t.arc(r,e,n,i,o)},Uo=(t,e,r,n,i,o,a)=>{t.bezierCurveTo(e,r,n,i,o,a)},Bo=(t,e,r,n,i,o,a)=>{t.bezierCurveTo(r,e,i,n,a,o)};function Wo(t){return(e,r,n,i,o)=>xn(e,r,(a,p,d,f,y,m,b,x,E,w,C)=>{let{pxRound:F,points:S}=a,N,$;f.ori==0?(N=ni,$=Fo):(N=ri,$=Ho);let K=fe(S.width*oe,3),L=(S.size-S.width)/2*oe,Z=fe(L*2,3),I=new Path2D,X=new Path2D,{left:W,top:A,width:Y,height:z}=e.bbox;ii(X,W-Z,A-Z,Y+Z*2,z+Z*2);let U=j=>{if(d[j]!=null){let ne=F(m(p[j],f,w,x)),R=F(b(d[j],y,C,E));N(I,ne+L,R),$(I,ne,R,L,0,Gr*2)}};if(o)o.forEach(U);else for(let j=n;j<=i;j++)U(j);return{stroke:K>0?I:null,fill:I,clip:X,flags:Jn|ls}})}function qo(t){return(e,r,n,i,o,a)=>{n!=i&&(o!=n&&a!=n&&t(e,r,n),o!=i&&a!=i&&t(e,r,i),t(e,r,a))}}var Tc=qo(Xn),Mc=qo(er);function Io(t){let e=se(t?.alignGaps,0);return(r,n,i,o)=>xn(r,n,(a,p,d,f,y,m,b,x,E,w,C)=>{[i,o]=Jr(d,i,o);let F=a.pxRound,S=z=>F(m(z,f,w,x)),N=z=>F(b(z,y,C,E)),$,K;f.ori==0?($=Xn,K=Tc):($=er,K=Mc);let L=f.dir*(f.ori==0?1:-1),Z={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Jn},I=Z.stroke,X=!1;if(o-i>=w*4){let z=O=>r.posToVal(O,f.key,!0),U=null,j=null,ne,R,et,_e=S(p[L==1?i:o]),re=S(p[i]),ce=S(p[o]),J=z(L==1?re+1:ce-1);for(let O=L==1?i:o;O>=i&&O<=o;O+=L){let Me=p[O],ve=(L==1?Me<J:Me>J)?_e:S(Me),ae=d[O];ve==_e?ae!=null?(R=ae,U==null?($(I,ve,N(R)),ne=U=j=R):R<U?U=R:R>j&&(j=R)):ae===null&&(X=!0):(U!=null&&K(I,_e,N(U),N(j),N(ne),N(R)),ae!=null?(R=ae,$(I,ve,N(R)),U=j=ne=R):(U=j=null,ae===null&&(X=!0)),_e=ve,J=z(_e+L))}U!=null&&U!=j&&et!=_e&&K(I,_e,N(U),N(j),N(ne),N(R))}else for(let z=L==1?i:o;z>=i&&z<=o;z+=L){let U=d[z];U===null?X=!0:U!=null&&$(I,S(p[z]),N(U))}let[A,Y]=vs(r,n);if(a.fill!=null||A!=0){let z=Z.fill=new Path2D(I),U=a.fillTo(r,n,a.min,a.max,A),j=N(U),ne=S(p[i]),R=S(p[o]);L==-1&&([R,ne]=[ne,R]),$(z,R,j),$(z,ne,j)}if(!a.spanGaps){let z=[];X&&z.push(...ws(p,d,i,o,L,S,e)),Z.gaps=z=a.gaps(r,n,i,o,z),Z.clip=ti(z,f.ori,x,E,w,C)}return Y!=0&&(Z.band=Y==2?[Bt(r,n,i,o,I,-1),Bt(r,n,i,o,I,1)]:Bt(r,n,i,o,I,Y)),Z})}function Pc(t){let e=se(t.align,1),r=se(t.ascDesc,!1),n=se(t.alignGaps,0),i=se(t.extend,!1);return(o,a,p,d)=>xn(o,a,(f,y,m,b,x,E,w,C,F,S,N)=>{[p,d]=Jr(m,p,d);let $=f.pxRound,{left:K,width:L}=o.bbox,Z=re=>$(E(re,b,S,C)),I=re=>$(w(re,x,N,F)),X=b.ori==0?Xn:er,W={stroke:new Path2D,fill:null,clip:null,band:null,gaps:null,flags:Jn},A=W.stroke,Y=b.dir*(b.ori==0?1:-1),z=I(m[Y==1?p:d]),U=Z(y[Y==1?p:d]),j=U,ne=U;i&&e==-1&&(ne=K,X(A,ne,z)),X(A,U,z);for(let re=Y==1?p:d;re>=p&&re<=d;re+=Y){let ce=m[re];if(ce==null)continue;let J=Z(y[re]),O=I(ce);e==1?X(A,J,z):X(A,j,O),X(A,J,O),z=O,j=J}let R=j;i&&e==1&&(R=K+L,X(A,R,z));let[et,_e]=vs(o,a);if(f.fill!=null||et!=0){let re=W.fill=new Path2D(A),ce=f.fillTo(o,a,f.min,f.max,et),J=I(ce);X(re,R,J),X(re,ne,J)}if(!f.spanGaps){let re=[];re.push(...ws(y,m,p,d,Y,Z,n));let ce=f.width*oe/2,J=r||e==1?ce:-ce,O=r||e==-1?-ce:ce;re.forEach(Me=>{Me[0]+=J,Me[1]+=O}),W.gaps=re=f.gaps(o,a,p,d,re),W.clip=ti(re,b.ori,C,F,S,N)}return _e!=0&&(W.band=_e==2?[Bt(o,a,p,d,A,-1),Bt(o,a,p,d,A,1)]:Bt(o,a,p,d,A,_e)),W})}function so(t,e,r,n,i,o,a=pe){if(t.length>1){let p=null;for(let d=0,f=1/0;d<t.length;d++)if(e[d]!==void 0){if(p!=null){let y=Le(t[d]-t[p]);y<f&&(f=y,a=Le(r(t[d],n,i,o)-r(t[p],n,i,o)))}p=d}}return a}function Dc(t){t=t||kr;let e=se(t.size,[.6,pe,1]),r=t.align||0,n=t.gap||0,i=t.radius;i=i==null?[0,0]:typeof i=="number"?[i,0]:i;let o=te(i),a=1-e[0],p=se(e[1],pe),d=se(e[2],1),f=se(t.disp,kr),y=se(t.each,x=>{}),{fill:m,stroke:b}=f;return(x,E,w,C)=>xn(x,E,(F,S,N,$,K,L,Z,I,X,W,A)=>{let Y=F.pxRound,z=r,U=n*oe,j=p*oe,ne=d*oe,R,et;$.ori==0?[R,et]=o(x,E):[et,R]=o(x,E);let _e=$.dir*($.ori==0?1:-1),re=$.ori==0?ii:xs,ce=$.ori==0?y:(P,he,Pe,En,rn,Mt,sn)=>{y(P,he,Pe,rn,En,sn,Mt)},J=se(x.bands,ms).find(P=>P.series[0]==E),O=J!=null?J.dir:0,Me=F.fillTo(x,E,F.min,F.max,O),Ye=Y(Z(Me,K,A,X)),ve,ae,vt,rt=W,xe=Y(F.width*oe),Tt=!1,Rt=null,dt=null,Wt=null,Sn=null;m!=null&&(xe==0||b!=null)&&(Tt=!0,Rt=m.values(x,E,w,C),dt=new Map,new Set(Rt).forEach(P=>{P!=null&&dt.set(P,new Path2D)}),xe>0&&(Wt=b.values(x,E,w,C),Sn=new Map,new Set(Wt).forEach(P=>{P!=null&&Sn.set(P,new Path2D)})));let{x0:$n,size:nr}=f;if($n!=null&&nr!=null){z=1,S=$n.values(x,E,w,C),$n.unit==2&&(S=S.map(Pe=>x.posToVal(I+Pe*W,$.key,!0)));let P=nr.values(x,E,w,C);nr.unit==2?ae=P[0]*W:ae=L(P[0],$,W,I)-L(0,$,W,I),rt=so(S,N,L,$,W,I,rt),vt=rt-ae+U}else rt=so(S,N,L,$,W,I,rt),vt=rt*a+U,ae=rt-vt;vt<1&&(vt=0),xe>=ae/2&&(xe=0),vt<5&&(Y=mo);let Tr=vt>0,tn=rt-vt-(Tr?xe:0);ae=Y(rs(tn,ne,j)),ve=(z==0?ae/2:z==_e?0:ae)-z*_e*((z==0?U/2:0)+(Tr?xe/2:0));let Ke={stroke:null,fill:null,clip:null,band:null,gaps:null,flags:0},An=Tt?null:new Path2D,jt=null;if(J!=null)jt=x.data[J.series[1]];else{let{y0:P,y1:he}=f;P!=null&&he!=null&&(N=he.values(x,E,w,C),jt=P.values(x,E,w,C))}let nn=R*ae,G=et*ae;for(let P=_e==1?w:C;P>=w&&P<=C;P+=_e){let he=N[P];if(he==null)continue;if(jt!=null){let tt=jt[P]??0;if(he-tt==0)continue;Ye=Z(tt,K,A,X)}let Pe=$.distr!=2||f!=null?S[P]:P,En=L(Pe,$,W,I),rn=Z(se(he,Me),K,A,X),Mt=Y(En-ve),sn=Y(Xe(rn,Ye)),it=Y(Et(rn,Ye)),pt=sn-it;if(he!=null){let tt=he<0?G:nn,wt=he<0?nn:G;Tt?(xe>0&&Wt[P]!=null&&re(Sn.get(Wt[P]),Mt,it+ut(xe/2),ae,Xe(0,pt-xe),tt,wt),Rt[P]!=null&&re(dt.get(Rt[P]),Mt,it+ut(xe/2),ae,Xe(0,pt-xe),tt,wt)):re(An,Mt,it+ut(xe/2),ae,Xe(0,pt-xe),tt,wt),ce(x,E,P,Mt-xe/2,it,ae+xe,pt)}}return xe>0?Ke.stroke=Tt?Sn:An:Tt||(Ke._fill=F.width==0?F._fill:F._stroke??F._fill,Ke.width=0),Ke.fill=Tt?dt:An,Ke})}function Cc(t,e){let r=se(e?.alignGaps,0);return(n,i,o,a)=>xn(n,i,(p,d,f,y,m,b,x,E,w,C,F)=>{[o,a]=Jr(f,o,a);let S=p.pxRound,N=R=>S(b(R,y,C,E)),$=R=>S(x(R,m,F,w)),K,L,Z;y.ori==0?(K=ni,Z=Xn,L=Uo):(K=ri,Z=er,L=Bo);let I=y.dir*(y.ori==0?1:-1),X=N(d[I==1?o:a]),W=X,A=[],Y=[];for(let R=I==1?o:a;R>=o&&R<=a;R+=I)if(f[R]!=null){let _e=d[R],re=N(_e);A.push(W=re),Y.push($(f[R]))}let z={stroke:t(A,Y,K,Z,L,S),fill:null,clip:null,band:null,gaps:null,flags:Jn},U=z.stroke,[j,ne]=vs(n,i);if(p.fill!=null||j!=0){let R=z.fill=new Path2D(U),et=p.fillTo(n,i,p.min,p.max,j),_e=$(et);Z(R,W,_e),Z(R,X,_e)}if(!p.spanGaps){let R=[];R.push(...ws(d,f,o,a,I,N,r)),z.gaps=R=p.gaps(n,i,o,a,R),z.clip=ti(R,y.ori,E,w,C,F)}return ne!=0&&(z.band=ne==2?[Bt(n,i,o,a,U,-1),Bt(n,i,o,a,U,1)]:Bt(n,i,o,a,U,ne)),z})}function Lc(t){return Cc(zc,t)}function zc(t,e,r,n,i,o){let a=t.length;if(a<2)return null;let p=new Path2D;if(r(p,t[0],e[0]),a==2)n(p,t[1],e[1]);else{let d=Array(a),f=Array(a-1),y=Array(a-1),m=Array(a-1);for(let b=0;b<a-1;b++)y[b]=e[b+1]-e[b],m[b]=t[b+1]-t[b],f[b]=y[b]/m[b];d[0]=f[0];for(let b=1;b<a-1;b++)f[b]===0||f[b-1]===0||f[b-1]>0!=f[b]>0?d[b]=0:(d[b]=3*(m[b-1]+m[b])/((2*m[b]+m[b-1])/f[b-1]+(m[b]+2*m[b-1])/f[b]),isFinite(d[b])||(d[b]=0));d[a-1]=f[a-2];for(let b=0;b<a-1;b++)i(p,t[b]+m[b]/3,e[b]+d[b]*m[b]/3,t[b+1]-m[b]/3,e[b+1]-d[b+1]*m[b]/3,t[b+1],e[b+1])}return p}var os=new Set;function lo(){for(let t of os)t.syncRect(!0)}Qn&&(vn(hu,Gn,lo),vn(mu,Gn,lo,!0),vn(Yr,Gn,()=>{ze.pxRatio=oe}));var Oc=Io(),Vc=Wo();function oo(t,e,r,n){return(n?[t[0],t[1]].concat(t.slice(2)):[t[0]].concat(t.slice(1))).map((o,a)=>as(o,a,e,r))}function Rc(t,e){return t.map((r,n)=>n==0?{}:Te({},e,r))}function as(t,e,r,n){return Te({},e==0?r:n,t)}function Go(t,e,r){return e==null?Kn:[e,r]}var jc=Go;function Nc(t,e,r){return e==null?Kn:Kr(e,r,fs,!0)}function Yo(t,e,r,n){return e==null?Kn:Qr(e,r,t.scales[n].log,!1)}var Fc=Yo;function Ko(t,e,r,n){return e==null?Kn:ps(e,r,t.scales[n].log,!1)}var Hc=Ko;function Uc(t,e,r,n,i){let o=Xe(Nl(t),Nl(e)),a=e-t,p=At(i/n*a,r);do{let d=r[p],f=n*d/a;if(f>=i&&o+(d<5?Xt.get(d):0)<=17)return[d,f]}while(++p<r.length);return[0,0]}function ao(t){let e,r;return t=t.replace(/(\d+)px/,(n,i)=>(e=Ce((r=+i)*oe))+"px"),[t,e,r]}function Bc(t){t.show&&[t.font,t.labelFont].forEach(e=>{let r=fe(e[2]*oe,1);e[0]=e[0].replace(/[0-9.]+px/,r+"px"),e[1]=r})}function ze(t,e,r){let n={mode:se(t.mode,1)},i=n.mode;function o(s,l,u,c){let h=l.valToPct(s);return c+u*(l.dir==-1?1-h:h)}function a(s,l,u,c){let h=l.valToPct(s);return c+u*(l.dir==-1?h:1-h)}function p(s,l,u,c){return l.ori==0?o(s,l,u,c):a(s,l,u,c)}n.valToPosH=o,n.valToPosV=a;let d=!1;n.status=0;let f=n.root=yt(Za);if(t.id!=null&&(f.id=t.id),at(f,t.class),t.title){let s=yt(Xa,f);s.textContent=t.title}let y=$t("canvas"),m=n.ctx=y.getContext("2d"),b=yt(eu,f);vn("click",b,s=>{s.target===E&&(me!=jn||we!=Nn)&&We.click(n,s)},!0);let x=n.under=yt(tu,b);b.appendChild(y);let E=n.over=yt(nu,b);t=Zn(t);let w=+se(t.pxAlign,1),C=io(w);(t.plugins||[]).forEach(s=>{s.opts&&(t=s.opts(n,t)||t)});let F=t.ms||.001,S=n.series=i==1?oo(t.series||[],Jl,no,!1):Rc(t.series||[null],to),N=n.axes=oo(t.axes||[],Zl,Xl,!0),$=n.scales={},K=n.bands=t.bands||[];K.forEach(s=>{s.fill=te(s.fill||null),s.dir=se(s.dir,-1)});let L=i==2?S[1].facets[0].scale:S[0].scale,Z={axes:ba,series:pa},I=(t.drawOrder||["axes","series"]).map(s=>Z[s]);function X(s){let l=s.distr==3?u=>Ut(u>0?u:s.clamp(n,u,s.min,s.max,s.key)):s.distr==4?u=>Ki(u,s.asinh):s.distr==100?u=>s.fwd(u):u=>u;return u=>{let c=l(u),{_min:h,_max:g}=s,_=g-h;return(c-h)/_}}function W(s){let l=$[s];if(l==null){let u=(t.scales||kr)[s]||kr;if(u.from!=null){W(u.from);let c=Te({},$[u.from],u,{key:s});c.valToPct=X(c),$[s]=c}else{l=$[s]=Te({},s==L?Ro:$c,u),l.key=s;let c=l.time,h=l.range,g=Qt(h);if((s!=L||i==2&&!c)&&(g&&(h[0]==null||h[1]==null)&&(h={min:h[0]==null?Vl:{mode:1,hard:h[0],soft:h[0]},max:h[1]==null?Vl:{mode:1,hard:h[1],soft:h[1]}},g=!1),!g&&ei(h))){let _=h;h=(v,k,T)=>k==null?Kn:Kr(k,T,_)}l.range=te(h||(c?jc:s==L?l.distr==3?Fc:l.distr==4?Hc:Go:l.distr==3?Yo:l.distr==4?Ko:Nc)),l.auto=te(g?!1:l.auto),l.clamp=te(l.clamp||Sc),l._min=l._max=null,l.valToPct=X(l)}}}W("x"),W("y"),i==1&&S.forEach(s=>{W(s.scale)}),N.forEach(s=>{W(s.scale)});for(let s in t.scales)W(s);let A=$[L],Y=A.distr,z,U;A.ori==0?(at(f,Ja),z=o,U=a):(at(f,Qa),z=a,U=o);let j={};for(let s in $){let l=$[s];(l.min!=null||l.max!=null)&&(j[s]={min:l.min,max:l.max},l.min=l.max=null)}let ne=t.tzDate||(s=>new Date(Ce(s/F))),R=t.fmtDate||gs,et=F==1?Ju(ne):ec(ne),_e=Gl(ne,Il(F==1?Zu:Xu,R)),re=Kl(ne,Yl(nc,R)),ce=[],J=n.legend=Te({},sc,t.legend),O=n.cursor=Te({},dc,{drag:{y:i==2}},t.cursor),Me=J.show,Ye=O.show,ve=J.markers;J.idxs=ce,ve.width=te(ve.width),ve.dash=te(ve.dash),ve.stroke=te(ve.stroke),ve.fill=te(ve.fill);let ae,vt,rt,xe=[],Tt=[],Rt,dt=!1,Wt={};if(J.live){let s=S[1]?S[1].values:null;dt=s!=null,Rt=dt?s(n,1,0):{_:0};for(let l in Rt)Wt[l]=cs}if(Me)if(ae=$t("table",au,f),rt=$t("tbody",null,ae),J.mount(n,ae),dt){vt=$t("thead",null,ae,rt);let s=$t("tr",null,vt);$t("th",null,s);for(var Sn in Rt)$t("th",kl,s).textContent=Sn}else at(ae,cu),J.live&&at(ae,uu);let $n={show:!0},nr={show:!1};function Tr(s,l){if(l==0&&(dt||!J.live||i==2))return Kn;let u=[],c=$t("tr",du,rt,rt.childNodes[l]);at(c,s.class),s.show||at(c,_n);let h=$t("th",null,c);if(ve.show){let v=yt(pu,h);if(l>0){let k=ve.width(n,l);k&&(v.style.border=k+"px "+ve.dash(n,l)+" "+ve.stroke(n,l)),v.style.background=ve.fill(n,l)}}let g=yt(kl,h);s.label instanceof HTMLElement?g.appendChild(s.label):g.textContent=s.label,l>0&&(ve.show||(g.style.color=s.width>0?ve.stroke(n,l):ve.fill(n,l)),Ke("click",h,v=>{if(O._lock)return;on(v);let k=S.indexOf(s);if((v.ctrlKey||v.metaKey)!=J.isolate){let T=S.some((M,D)=>D>0&&D!=k&&M.show);S.forEach((M,D)=>{D>0&&Dt(D,T?D==k?$n:nr:$n,!0,Ee.setSeries)})}else Dt(k,{show:!s.show},!0,Ee.setSeries)},!1),Mn&&Ke(El,h,v=>{O._lock||(on(v),Dt(S.indexOf(s),Hn,!0,Ee.setSeries))},!1));for(var _ in Rt){let v=$t("td",fu,c);v.textContent="--",u.push(v)}return[c,u]}let tn=new Map;function Ke(s,l,u,c=!0){let h=tn.get(l)||{},g=O.bind[s](n,l,u,c);g&&(vn(s,l,h[s]=g),tn.set(l,h))}function An(s,l,u){let c=tn.get(l)||{};for(let h in c)(s==null||h==s)&&(ns(h,l,c[h]),delete c[h]);s==null&&tn.delete(l)}let jt=0,nn=0,G=0,P=0,he=0,Pe=0,En=he,rn=Pe,Mt=G,sn=P,it=0,pt=0,tt=0,wt=0;n.bbox={};let ci=!1,Mr=!1,Tn=!1,ln=!1,Pr=!1,ft=!1;function di(s,l,u){(u||s!=n.width||l!=n.height)&&$s(s,l),zn(!1),Tn=!0,Mr=!0,On()}function $s(s,l){n.width=jt=G=s,n.height=nn=P=l,he=Pe=0,sa(),la();let u=n.bbox;it=u.left=bn(he*oe,.5),pt=u.top=bn(Pe*oe,.5),tt=u.width=bn(G*oe,.5),wt=u.height=bn(P*oe,.5)}let na=3;function ra(){let s=!1,l=0;for(;!s;){l++;let u=ma(l),c=ga(l);s=l==na||u&&c,s||($s(n.width,n.height),Mr=!0)}}function ia({width:s,height:l}){di(s,l)}n.setSize=ia;function sa(){let s=!1,l=!1,u=!1,c=!1;N.forEach((h,g)=>{if(h.show&&h._show){let{side:_,_size:v}=h,k=_%2,T=h.label!=null?h.labelSize:0,M=v+T;M>0&&(k?(G-=M,_==3?(he+=M,c=!0):u=!0):(P-=M,_==0?(Pe+=M,s=!0):l=!0))}}),an[0]=s,an[1]=u,an[2]=l,an[3]=c,G-=qt[1]+qt[3],he+=qt[3],P-=qt[2]+qt[0],Pe+=qt[0]}function la(){let s=he+G,l=Pe+P,u=he,c=Pe;function h(g,_){switch(g){case 1:return s+=_,s-_;case 2:return l+=_,l-_;case 3:return u-=_,u+_;case 0:return c-=_,c+_}}N.forEach((g,_)=>{if(g.show&&g._show){let v=g.side;g._pos=h(v,g._size),g.label!=null&&(g._lpos=h(v,g.labelSize))}})}if(O.dataIdx==null){let s=O.hover,l=s.skip=new Set(s.skip??[]);l.add(void 0);let u=s.prox=te(s.prox),c=s.bias??=0;O.dataIdx=(h,g,_,v)=>{if(g==0)return _;let k=_,T=u(h,g,_,v)??pe,M=T>=0&&T<pe,D=A.ori==0?G:P,B=O.left,le=e[0],ie=e[g];if(l.has(ie[_])){k=null;let Q=null,H=null,V;if(c==0||c==-1)for(V=_;Q==null&&V-- >0;)l.has(ie[V])||(Q=V);if(c==0||c==1)for(V=_;H==null&&V++<ie.length;)l.has(ie[V])||(H=V);if(Q!=null||H!=null)if(M){let be=Q==null?-1/0:z(le[Q],A,D,0),Se=H==null?1/0:z(le[H],A,D,0),Fe=B-be,de=Se-B;Fe<=de?Fe<=T&&(k=Q):de<=T&&(k=H)}else k=H==null?Q:Q==null?H:_-Q<=H-_?Q:H}else M&&Le(B-z(le[_],A,D,0))>T&&(k=null);return k}}let on=s=>{O.event=s};O.idxs=ce,O._lock=!1;let Ge=O.points;Ge.show=te(Ge.show),Ge.size=te(Ge.size),Ge.stroke=te(Ge.stroke),Ge.width=te(Ge.width),Ge.fill=te(Ge.fill);let Pt=n.focus=Te({},t.focus||{alpha:.3},O.focus),Mn=Pt.prox>=0,Pn=Mn&&Ge.one,ht=[],Dn=[],Cn=[];function As(s,l){let u=Ge.show(n,l);if(u instanceof HTMLElement)return at(u,ou),at(u,s.class),Vt(u,-10,-10,G,P),E.insertBefore(u,ht[l]),u}function Es(s,l){if(i==1||l>0){let u=i==1&&$[s.scale].time,c=s.value;s.value=u?Ul(c)?Kl(ne,Yl(c,R)):c||re:c||wc,s.label=s.label||(u?fc:pc)}if(Pn||l>0){s.width=s.width==null?1:s.width,s.paths=s.paths||Oc||$u,s.fillTo=te(s.fillTo||Ac),s.pxAlign=+se(s.pxAlign,w),s.pxRound=io(s.pxAlign),s.stroke=te(s.stroke||null),s.fill=te(s.fill||null),s._stroke=s._fill=s._paths=s._focus=null;let u=xc(Xe(1,s.width),1),c=s.points=Te({},{size:u,width:Xe(1,u*.2),stroke:s.stroke,space:u*2,paths:Vc,_stroke:null,_fill:null},s.points);c.show=te(c.show),c.filter=te(c.filter),c.fill=te(c.fill),c.stroke=te(c.stroke),c.paths=te(c.paths),c.pxAlign=s.pxAlign}if(Me){let u=Tr(s,l);xe.splice(l,0,u[0]),Tt.splice(l,0,u[1]),J.values.push(null)}if(Ye){ce.splice(l,0,null);let u=null;Pn?l==0&&(u=As(s,l)):l>0&&(u=As(s,l)),ht.splice(l,0,u),Dn.splice(l,0,0),Cn.splice(l,0,0)}Ne("addSeries",l)}function oa(s,l){l=l??S.length,s=i==1?as(s,l,Jl,no):as(s,l,{},to),S.splice(l,0,s),Es(S[l],l)}n.addSeries=oa;function aa(s){if(S.splice(s,1),Me){J.values.splice(s,1),Tt.splice(s,1);let l=xe.splice(s,1)[0];An(null,l.firstChild),l.remove()}Ye&&(ce.splice(s,1),ht.splice(s,1)[0].remove(),Dn.splice(s,1),Cn.splice(s,1)),Ne("delSeries",s)}n.delSeries=aa;let an=[!1,!1,!1,!1];function ua(s,l){if(s._show=s.show,s.show){let u=s.side%2,c=$[s.scale];c==null&&(s.scale=u?S[1].scale:L,c=$[s.scale]);let h=c.time;s.size=te(s.size),s.space=te(s.space),s.rotate=te(s.rotate),Qt(s.incrs)&&s.incrs.forEach(_=>{!Xt.has(_)&&Xt.set(_,yo(_))}),s.incrs=te(s.incrs||(c.distr==2?Gu:h?F==1?Ku:Qu:yn)),s.splits=te(s.splits||(h&&c.distr==1?et:c.distr==3?is:c.distr==4?gc:mc)),s.stroke=te(s.stroke),s.grid.stroke=te(s.grid.stroke),s.ticks.stroke=te(s.ticks.stroke),s.border.stroke=te(s.border.stroke);let g=s.values;s.values=Qt(g)&&!Qt(g[0])?te(g):h?Qt(g)?Gl(ne,Il(g,R)):Ul(g)?tc(ne,g):g||_e:g||hc,s.filter=te(s.filter||(c.distr>=3&&c.log==10?_c:c.distr==3&&c.log==2?vc:go)),s.font=ao(s.font),s.labelFont=ao(s.labelFont),s._size=s.size(n,null,l,0),s._space=s._rotate=s._incrs=s._found=s._splits=s._values=null,s._size>0&&(an[l]=!0,s._el=yt(ru,b))}}function rr(s,l,u,c){let[h,g,_,v]=u,k=l%2,T=0;return k==0&&(v||g)&&(T=l==0&&!h||l==2&&!_?Ce(Zl.size/3):0),k==1&&(h||_)&&(T=l==1&&!g||l==3&&!v?Ce(Xl.size/2):0),T}let Ts=n.padding=(t.padding||[rr,rr,rr,rr]).map(s=>te(se(s,rr))),qt=n._padding=Ts.map((s,l)=>s(n,l,an,0)),Be,Oe=null,Ve=null,Dr=i==1?S[0].idxs:null,xt=null,ir=!1;function Ms(s,l){if(e=s??[],n.data=n._data=e,i==2){Be=0;for(let u=1;u<S.length;u++)Be+=e[u][0].length}else{e.length==0&&(n.data=n._data=e=[[]]),xt=e[0],Be=xt.length;let u=e;if(Y==2){u=e.slice();let c=u[0]=Array(Be);for(let h=0;h<Be;h++)c[h]=h}n._data=e=u}if(zn(!0),Ne("setData"),Y==2&&(Tn=!0),l!==!1){let u=A;u.auto(n,ir)?pi():Gt(L,u.min,u.max),ln=ln||O.left>=0,ft=!0,On()}}n.setData=Ms;function pi(){ir=!0;let s,l;i==1&&(Be>0?(Oe=Dr[0]=0,Ve=Dr[1]=Be-1,s=e[0][Oe],l=e[0][Ve],Y==2?(s=Oe,l=Ve):s==l&&(Y==3?[s,l]=Qr(s,s,A.log,!1):Y==4?[s,l]=ps(s,s,A.log,!1):A.time?l=s+Ce(86400/F):[s,l]=Kr(s,l,fs,!0))):(Oe=Dr[0]=s=null,Ve=Dr[1]=l=null)),Gt(L,s,l)}let Cr,Ln,fi,hi,mi,gi,bi,yi,_i,nt;function Ps(s,l,u,c,h,g){s??=$l,u??=ms,c??="butt",h??=$l,g??="round",s!=Cr&&(m.strokeStyle=Cr=s),h!=Ln&&(m.fillStyle=Ln=h),l!=fi&&(m.lineWidth=fi=l),g!=mi&&(m.lineJoin=mi=g),c!=gi&&(m.lineCap=gi=c),u!=hi&&m.setLineDash(hi=u)}function Ds(s,l,u,c){l!=Ln&&(m.fillStyle=Ln=l),s!=bi&&(m.font=bi=s),u!=yi&&(m.textAlign=yi=u),c!=_i&&(m.textBaseline=_i=c)}function vi(s,l,u,c,h=0){if(c.length>0&&s.auto(n,ir)&&(l==null||l.min==null)){let g=se(Oe,0),_=se(Ve,c.length-1),v=u.min==null?_u(c,g,_,h,s.distr==3):[u.min,u.max];s.min=Et(s.min,u.min=v[0]),s.max=Xe(s.max,u.max=v[1])}}let Cs={min:null,max:null};function ca(){for(let c in $){let h=$[c];j[c]==null&&(h.min==null||j[L]!=null&&h.auto(n,ir))&&(j[c]=Cs)}for(let c in $){let h=$[c];j[c]==null&&h.from!=null&&j[h.from]!=null&&(j[c]=Cs)}j[L]!=null&&zn(!0);let s={};for(let c in j){let h=j[c];if(h!=null){let g=s[c]=Zn($[c],Tu);if(h.min!=null)Te(g,h);else if(c!=L||i==2)if(Be==0&&g.from==null){let _=g.range(n,null,null,c);g.min=_[0],g.max=_[1]}else g.min=pe,g.max=-pe}}if(Be>0){S.forEach((c,h)=>{if(i==1){let g=c.scale,_=j[g];if(_==null)return;let v=s[g];if(h==0){let k=v.range(n,v.min,v.max,g);v.min=k[0],v.max=k[1],Oe=At(v.min,e[0]),Ve=At(v.max,e[0]),Ve-Oe>1&&(e[0][Oe]<v.min&&Oe++,e[0][Ve]>v.max&&Ve--),c.min=xt[Oe],c.max=xt[Ve]}else c.show&&c.auto&&vi(v,_,c,e[h],c.sorted);c.idxs[0]=Oe,c.idxs[1]=Ve}else if(h>0&&c.show&&c.auto){let[g,_]=c.facets,v=g.scale,k=_.scale,[T,M]=e[h],D=s[v],B=s[k];D!=null&&vi(D,j[v],g,T,g.sorted),B!=null&&vi(B,j[k],_,M,_.sorted),c.min=_.min,c.max=_.max}});for(let c in s){let h=s[c],g=j[c];if(h.from==null&&(g==null||g.min==null)){let _=h.range(n,h.min==pe?null:h.min,h.max==-pe?null:h.max,c);h.min=_[0],h.max=_[1]}}}for(let c in s){let h=s[c];if(h.from!=null){let g=s[h.from];if(g.min==null)h.min=h.max=null;else{let _=h.range(n,g.min,g.max,c);h.min=_[0],h.max=_[1]}}}let l={},u=!1;for(let c in s){let h=s[c],g=$[c];if(g.min!=h.min||g.max!=h.max){g.min=h.min,g.max=h.max;let _=g.distr;g._min=_==3?Ut(g.min):_==4?Ki(g.min,g.asinh):_==100?g.fwd(g.min):g.min,g._max=_==3?Ut(g.max):_==4?Ki(g.max,g.asinh):_==100?g.fwd(g.max):g.max,l[c]=u=!0}}if(u){S.forEach((c,h)=>{i==2?h>0&&l.y&&(c._paths=null):l[c.scale]&&(c._paths=null)});for(let c in l)Tn=!0,Ne("setScale",c);Ye&&O.left>=0&&(ln=ft=!0)}for(let c in j)j[c]=null}function da(s){let l=rs(Oe-1,0,Be-1),u=rs(Ve+1,0,Be-1);for(;s[l]==null&&l>0;)l--;for(;s[u]==null&&u<Be-1;)u++;return[l,u]}function pa(){if(Be>0){let s=S.some(l=>l._focus)&&nt!=Pt.alpha;s&&(m.globalAlpha=nt=Pt.alpha),S.forEach((l,u)=>{if(u>0&&l.show&&(Ls(u,!1),Ls(u,!0),l._paths==null)){let c=nt;nt!=l.alpha&&(m.globalAlpha=nt=l.alpha);let h=i==2?[0,e[u][0].length-1]:da(e[u]);l._paths=l.paths(n,u,h[0],h[1]),nt!=c&&(m.globalAlpha=nt=c)}}),S.forEach((l,u)=>{if(u>0&&l.show){let c=nt;nt!=l.alpha&&(m.globalAlpha=nt=l.alpha),l._paths!=null&&zs(u,!1);{let h=l._paths!=null?l._paths.gaps:null,g=l.points.show(n,u,Oe,Ve,h),_=l.points.filter(n,u,g,h);(g||_)&&(l.points._paths=l.points.paths(n,u,Oe,Ve,_),zs(u,!0))}nt!=c&&(m.globalAlpha=nt=c),Ne("drawSeries",u)}}),s&&(m.globalAlpha=nt=1)}}function Ls(s,l){let u=l?S[s].points:S[s];u._stroke=u.stroke(n,s),u._fill=u.fill(n,s)}function zs(s,l){let u=l?S[s].points:S[s],{stroke:c,fill:h,clip:g,flags:_,_stroke:v=u._stroke,_fill:k=u._fill,_width:T=u.width}=u._paths;T=fe(T*oe,3);let M=null,D=T%2/2;l&&k==null&&(k=T>0?"#fff":v);let B=u.pxAlign==1&&D>0;if(B&&m.translate(D,D),!l){let le=it-T/2,ie=pt-T/2,Q=tt+T,H=wt+T;M=new Path2D,M.rect(le,ie,Q,H)}l?wi(v,T,u.dash,u.cap,k,c,h,_,g):fa(s,v,T,u.dash,u.cap,k,c,h,_,M,g),B&&m.translate(-D,-D)}function fa(s,l,u,c,h,g,_,v,k,T,M){let D=!1;k!=0&&K.forEach((B,le)=>{if(B.series[0]==s){let ie=S[B.series[1]],Q=e[B.series[1]],H=(ie._paths||kr).band;Qt(H)&&(H=B.dir==1?H[0]:H[1]);let V,be=null;ie.show&&H&&wu(Q,Oe,Ve)?(be=B.fill(n,le)||g,V=ie._paths.clip):H=null,wi(l,u,c,h,be,_,v,k,T,M,V,H),D=!0}}),D||wi(l,u,c,h,g,_,v,k,T,M)}let Os=Jn|ls;function wi(s,l,u,c,h,g,_,v,k,T,M,D){Ps(s,l,u,c,h),(k||T||D)&&(m.save(),k&&m.clip(k),T&&m.clip(T)),D?(v&Os)==Os?(m.clip(D),M&&m.clip(M),zr(h,_),Lr(s,g,l)):v&ls?(zr(h,_),m.clip(D),Lr(s,g,l)):v&Jn&&(m.save(),m.clip(D),M&&m.clip(M),zr(h,_),m.restore(),Lr(s,g,l)):(zr(h,_),Lr(s,g,l)),(k||T||D)&&m.restore()}function Lr(s,l,u){u>0&&(l instanceof Map?l.forEach((c,h)=>{m.strokeStyle=Cr=h,m.stroke(c)}):l!=null&&s&&m.stroke(l))}function zr(s,l){l instanceof Map?l.forEach((u,c)=>{m.fillStyle=Ln=c,m.fill(u)}):l!=null&&s&&m.fill(l)}function ha(s,l,u,c){let h=N[s],g;if(c<=0)g=[0,0];else{let _=h._space=h.space(n,s,l,u,c),v=h._incrs=h.incrs(n,s,l,u,c,_);g=Uc(l,u,v,c,_)}return h._found=g}function xi(s,l,u,c,h,g,_,v,k,T){let M=_%2/2;w==1&&m.translate(M,M),Ps(v,_,k,T,v),m.beginPath();let D,B,le,ie,Q=h+(c==0||c==3?-g:g);u==0?(B=h,ie=Q):(D=h,le=Q);for(let H=0;H<s.length;H++)l[H]!=null&&(u==0?D=le=s[H]:B=ie=s[H],m.moveTo(D,B),m.lineTo(le,ie));m.stroke(),w==1&&m.translate(-M,-M)}function ma(s){let l=!0;return N.forEach((u,c)=>{if(!u.show)return;let h=$[u.scale];if(h.min==null){u._show&&(l=!1,u._show=!1,zn(!1));return}else u._show||(l=!1,u._show=!0,zn(!1));let g=u.side,_=g%2,{min:v,max:k}=h,[T,M]=ha(c,v,k,_==0?G:P);if(M==0)return;let D=h.distr==2,B=u._splits=u.splits(n,c,v,k,T,M,D),le=h.distr==2?B.map(V=>xt[V]):B,ie=h.distr==2?xt[B[1]]-xt[B[0]]:T,Q=u._values=u.values(n,u.filter(n,le,c,M,ie),c,M,ie);u._rotate=g==2?u.rotate(n,Q,c,M):0;let H=u._size;u._size=_t(u.size(n,Q,c,s)),H!=null&&u._size!=H&&(l=!1)}),l}function ga(s){let l=!0;return Ts.forEach((u,c)=>{let h=u(n,c,an,s);h!=qt[c]&&(l=!1),qt[c]=h}),l}function ba(){for(let s=0;s<N.length;s++){let l=N[s];if(!l.show||!l._show)continue;let u=l.side,c=u%2,h,g,_=l.stroke(n,s),v=u==0||u==3?-1:1,[k,T]=l._found;if(l.label!=null){let Je=l.labelGap*v,ot=Ce((l._lpos+Je)*oe);Ds(l.labelFont[0],_,"center",u==2?"top":Sl),m.save(),c==1?(h=g=0,m.translate(ot,Ce(pt+wt/2)),m.rotate((u==3?-Gr:Gr)/2)):(h=Ce(it+tt/2),g=ot);let dn=ho(l.label)?l.label(n,s,k,T):l.label;m.fillText(dn,h,g),m.restore()}if(T==0)continue;let M=$[l.scale],D=c==0?tt:wt,B=c==0?it:pt,le=l._splits,ie=M.distr==2?le.map(Je=>xt[Je]):le,Q=M.distr==2?xt[le[1]]-xt[le[0]]:k,H=l.ticks,V=l.border,be=H.show?H.size:0,Se=Ce(be*oe),Fe=Ce((l.alignTo==2?l._size-be-l.gap:l.gap)*oe),de=l._rotate*-Gr/180,$e=C(l._pos*oe),st=(Se+Fe)*v,Ze=$e+st;g=c==0?Ze:0,h=c==1?Ze:0;let mt=l.font[0],kt=l.align==1?qn:l.align==2?Ii:de>0?qn:de<0?Ii:c==0?"center":u==3?Ii:qn,Lt=de||c==1?"middle":u==2?"top":Sl;Ds(mt,_,kt,Lt);let lt=l.font[1]*l.lineGap,gt=le.map(Je=>C(p(Je,M,D,B))),St=l._values;for(let Je=0;Je<St.length;Je++){let ot=St[Je];if(ot!=null){c==0?h=gt[Je]:g=gt[Je],ot=""+ot;let dn=ot.indexOf(`
`)==-1?[ot]:ot.split(/\n/gm);for(let Qe=0;Qe<dn.length;Qe++){let el=dn[Qe];de?(m.save(),m.translate(h,g+Qe*lt),m.rotate(de),m.fillText(el,0,0),m.restore()):m.fillText(el,h,g+Qe*lt)}}}H.show&&xi(gt,H.filter(n,ie,s,T,Q),c,u,$e,Se,fe(H.width*oe,3),H.stroke(n,s),H.dash,H.cap);let zt=l.grid;zt.show&&xi(gt,zt.filter(n,ie,s,T,Q),c,c==0?2:1,c==0?pt:it,c==0?wt:tt,fe(zt.width*oe,3),zt.stroke(n,s),zt.dash,zt.cap),V.show&&xi([$e],[1],c==0?1:0,c==0?1:2,c==1?pt:it,c==1?wt:tt,fe(V.width*oe,3),V.stroke(n,s),V.dash,V.cap)}Ne("drawAxes")}function zn(s){S.forEach((l,u)=>{u>0&&(l._paths=null,s&&(i==1?(l.min=null,l.max=null):l.facets.forEach(c=>{c.min=null,c.max=null})))})}let Or=!1,ki=!1,sr=[];function ya(){ki=!1;for(let s=0;s<sr.length;s++)Ne(...sr[s]);sr.length=0}function On(){Or||(Ou(Vs),Or=!0)}function _a(s,l=!1){Or=!0,ki=l,s(n),Vs(),l&&sr.length>0&&queueMicrotask(ya)}n.batch=_a;function Vs(){if(ci&&(ca(),ci=!1),Tn&&(ra(),Tn=!1),Mr){if(ye(x,qn,he),ye(x,"top",Pe),ye(x,_r,G),ye(x,vr,P),ye(E,qn,he),ye(E,"top",Pe),ye(E,_r,G),ye(E,vr,P),ye(b,_r,jt),ye(b,vr,nn),y.width=Ce(jt*oe),y.height=Ce(nn*oe),N.forEach(({_el:s,_show:l,_size:u,_pos:c,side:h})=>{if(s!=null)if(l){let g=h===3||h===0?u:0,_=h%2==1;ye(s,_?"left":"top",c-g),ye(s,_?"width":"height",u),ye(s,_?"top":"left",_?Pe:he),ye(s,_?"height":"width",_?P:G),ts(s,_n)}else at(s,_n)}),Cr=Ln=fi=mi=gi=bi=yi=_i=hi=null,nt=1,ar(!0),he!=En||Pe!=rn||G!=Mt||P!=sn){zn(!1);let s=G/Mt,l=P/sn;if(Ye&&!ln&&O.left>=0){O.left*=s,O.top*=l,Vn&&Vt(Vn,Ce(O.left),0,G,P),Rn&&Vt(Rn,0,Ce(O.top),G,P);for(let u=0;u<ht.length;u++){let c=ht[u];c!=null&&(Dn[u]*=s,Cn[u]*=l,Vt(c,_t(Dn[u]),_t(Cn[u]),G,P))}}if(ge.show&&!Pr&&ge.left>=0&&ge.width>0){ge.left*=s,ge.width*=s,ge.top*=l,ge.height*=l;for(let u in Mi)ye(Fn,u,ge[u])}En=he,rn=Pe,Mt=G,sn=P}Ne("setSize"),Mr=!1}jt>0&&nn>0&&(m.clearRect(0,0,y.width,y.height),Ne("drawClear"),I.forEach(s=>s()),Ne("draw")),ge.show&&Pr&&(Vr(ge),Pr=!1),Ye&&ln&&(cn(null,!0,!1),ln=!1),J.show&&J.live&&ft&&(Ei(),ft=!1),d||(d=!0,n.status=1,Ne("ready")),ir=!1,Or=!1}n.redraw=(s,l)=>{Tn=l||!1,s!==!1?Gt(L,A.min,A.max):On()};function Si(s,l){let u=$[s];if(u.from==null){if(Be==0){let c=u.range(n,l.min,l.max,s);l.min=c[0],l.max=c[1]}if(l.min>l.max){let c=l.min;l.min=l.max,l.max=c}if(Be>1&&l.min!=null&&l.max!=null&&l.max-l.min<1e-16)return;s==L&&u.distr==2&&Be>0&&(l.min=At(l.min,e[0]),l.max=At(l.max,e[0]),l.min==l.max&&l.max++),j[s]=l,ci=!0,On()}}n.setScale=Si;let $i,Ai,Vn,Rn,Rs,js,jn,Nn,Ns,Fs,me,we,It=!1,We=O.drag,Re=We.x,je=We.y;Ye&&(O.x&&($i=yt(su,E)),O.y&&(Ai=yt(lu,E)),A.ori==0?(Vn=$i,Rn=Ai):(Vn=Ai,Rn=$i),me=O.left,we=O.top);let ge=n.select=Te({show:!0,over:!0,left:0,width:0,top:0,height:0},t.select),Fn=ge.show?yt(iu,ge.over?E:x):null;function Vr(s,l){if(ge.show){for(let u in s)ge[u]=s[u],u in Mi&&ye(Fn,u,s[u]);l!==!1&&Ne("setSelect")}}n.setSelect=Vr;function va(s){if(S[s].show)Me&&ts(xe[s],_n);else if(Me&&at(xe[s],_n),Ye){let u=Pn?ht[0]:ht[s];u!=null&&Vt(u,-10,-10,G,P)}}function Gt(s,l,u){Si(s,{min:l,max:u})}function Dt(s,l,u,c){l.focus!=null&&$a(s),l.show!=null&&S.forEach((h,g)=>{g>0&&(s==g||s==null)&&(h.show=l.show,va(g),i==2?(Gt(h.facets[0].scale,null,null),Gt(h.facets[1].scale,null,null)):Gt(h.scale,null,null),On())}),u!==!1&&Ne("setSeries",s,l),c&&ur("setSeries",n,s,l)}n.setSeries=Dt;function wa(s,l){Te(K[s],l)}function xa(s,l){s.fill=te(s.fill||null),s.dir=se(s.dir,-1),l=l??K.length,K.splice(l,0,s)}function ka(s){s==null?K.length=0:K.splice(s,1)}n.addBand=xa,n.setBand=wa,n.delBand=ka;function Sa(s,l){S[s].alpha=l,Ye&&ht[s]!=null&&(ht[s].style.opacity=l),Me&&xe[s]&&(xe[s].style.opacity=l)}let Nt,Yt,un,Hn={focus:!0};function $a(s){if(s!=un){let l=s==null,u=Pt.alpha!=1;S.forEach((c,h)=>{if(i==1||h>0){let g=l||h==0||h==s;c._focus=l?null:g,u&&Sa(h,g?1:Pt.alpha)}}),un=s,u&&On()}}Me&&Mn&&Ke(Tl,ae,s=>{O._lock||(on(s),un!=null&&Dt(null,Hn,!0,Ee.setSeries))});function Ct(s,l,u){let c=$[l];u&&(s=s/oe-(c.ori==1?Pe:he));let h=G;c.ori==1&&(h=P,s=h-s),c.dir==-1&&(s=h-s);let g=c._min,_=c._max,v=s/h,k=g+(_-g)*v,T=c.distr;return T==3?Yn(10,k):T==4?ku(k,c.asinh):T==100?c.bwd(k):k}function Aa(s,l){let u=Ct(s,L,l);return At(u,e[0],Oe,Ve)}n.valToIdx=s=>At(s,e[0]),n.posToIdx=Aa,n.posToVal=Ct,n.valToPos=(s,l,u)=>$[l].ori==0?o(s,$[l],u?tt:G,u?it:0):a(s,$[l],u?wt:P,u?pt:0),n.setCursor=(s,l,u)=>{me=s.left,we=s.top,cn(null,l,u)};function Hs(s,l){ye(Fn,qn,ge.left=s),ye(Fn,_r,ge.width=l)}function Us(s,l){ye(Fn,"top",ge.top=s),ye(Fn,vr,ge.height=l)}let lr=A.ori==0?Hs:Us,or=A.ori==1?Hs:Us;function Ea(){if(Me&&J.live)for(let s=i==2?1:0;s<S.length;s++){if(s==0&&dt)continue;let l=J.values[s],u=0;for(let c in l)Tt[s][u++].firstChild.nodeValue=l[c]}}function Ei(s,l){if(s!=null&&(s.idxs?s.idxs.forEach((u,c)=>{ce[c]=u}):Eu(s.idx)||ce.fill(s.idx),J.idx=ce[0]),Me&&J.live){for(let u=0;u<S.length;u++)(u>0||i==1&&!dt)&&Ta(u,ce[u]);Ea()}ft=!1,l!==!1&&Ne("setLegend")}n.setLegend=Ei;function Ta(s,l){let u=S[s],c=s==0&&Y==2?xt:e[s],h;dt?h=u.values(n,s,l)??Wt:(h=u.value(n,l==null?null:c[l],s,l),h=h==null?Wt:{_:h}),J.values[s]=h}function cn(s,l,u){Ns=me,Fs=we,[me,we]=O.move(n,me,we),O.left=me,O.top=we,Ye&&(Vn&&Vt(Vn,Ce(me),0,G,P),Rn&&Vt(Rn,0,Ce(we),G,P));let c,h=Oe>Ve;Nt=pe,Yt=null;let g=A.ori==0?G:P,_=A.ori==1?G:P;if(me<0||Be==0||h){c=O.idx=null;for(let v=0;v<S.length;v++){let k=ht[v];k!=null&&Vt(k,-10,-10,G,P)}Mn&&Dt(null,Hn,!0,s==null&&Ee.setSeries),J.live&&(ce.fill(c),ft=!0)}else{let v,k,T;i==1&&(v=A.ori==0?me:we,k=Ct(v,L),c=O.idx=At(k,e[0],Oe,Ve),T=z(e[0][c],A,g,0));let M=-10,D=-10,B=0,le=0,ie=!0,Q="",H="";for(let V=i==2?1:0;V<S.length;V++){let be=S[V],Se=ce[V],Fe=Se==null?null:i==1?e[V][Se]:e[V][1][Se],de=O.dataIdx(n,V,c,k),$e=de==null?null:i==1?e[V][de]:e[V][1][de];if(ft=ft||$e!=Fe||de!=Se,ce[V]=de,V>0&&be.show){let st=de==null?-10:de==c?T:z(i==1?e[0][de]:e[V][0][de],A,g,0),Ze=$e==null?-10:U($e,i==1?$[be.scale]:$[be.facets[1].scale],_,0);if(Mn&&$e!=null){let mt=A.ori==1?me:we,kt=Le(Pt.dist(n,V,de,Ze,mt));if(kt<Nt){let Lt=Pt.bias;if(Lt!=0){let lt=Ct(mt,be.scale),gt=$e>=0?1:-1,St=lt>=0?1:-1;St==gt&&(St==1?Lt==1?$e>=lt:$e<=lt:Lt==1?$e<=lt:$e>=lt)&&(Nt=kt,Yt=V)}else Nt=kt,Yt=V}}if(ft||Pn){let mt,kt;A.ori==0?(mt=st,kt=Ze):(mt=Ze,kt=st);let Lt,lt,gt,St,zt,Je,ot=!0,dn=Ge.bbox;if(dn!=null){ot=!1;let Qe=dn(n,V);gt=Qe.left,St=Qe.top,Lt=Qe.width,lt=Qe.height}else gt=mt,St=kt,Lt=lt=Ge.size(n,V);if(Je=Ge.fill(n,V),zt=Ge.stroke(n,V),Pn)V==Yt&&Nt<=Pt.prox&&(M=gt,D=St,B=Lt,le=lt,ie=ot,Q=Je,H=zt);else{let Qe=ht[V];Qe!=null&&(Dn[V]=gt,Cn[V]=St,Ol(Qe,Lt,lt,ot),Ll(Qe,Je,zt),Vt(Qe,_t(gt),_t(St),G,P))}}}}if(Pn){let V=Pt.prox,be=un==null?Nt<=V:Nt>V||Yt!=un;if(ft||be){let Se=ht[0];Se!=null&&(Dn[0]=M,Cn[0]=D,Ol(Se,B,le,ie),Ll(Se,Q,H),Vt(Se,_t(M),_t(D),G,P))}}}if(ge.show&&It)if(s!=null){let[v,k]=Ee.scales,[T,M]=Ee.match,[D,B]=s.cursor.sync.scales,le=s.cursor.drag;if(Re=le._x,je=le._y,Re||je){let{left:ie,top:Q,width:H,height:V}=s.select,be=s.scales[D].ori,Se=s.posToVal,Fe,de,$e,st,Ze,mt=v!=null&&T(v,D),kt=k!=null&&M(k,B);mt&&Re?(be==0?(Fe=ie,de=H):(Fe=Q,de=V),$e=$[v],st=z(Se(Fe,D),$e,g,0),Ze=z(Se(Fe+de,D),$e,g,0),lr(Et(st,Ze),Le(Ze-st))):lr(0,g),kt&&je?(be==1?(Fe=ie,de=H):(Fe=Q,de=V),$e=$[k],st=U(Se(Fe,B),$e,_,0),Ze=U(Se(Fe+de,B),$e,_,0),or(Et(st,Ze),Le(Ze-st))):or(0,_)}else Pi()}else{let v=Le(Ns-Rs),k=Le(Fs-js);if(A.ori==1){let B=v;v=k,k=B}Re=We.x&&v>=We.dist,je=We.y&&k>=We.dist;let T=We.uni;T!=null?Re&&je&&(Re=v>=T,je=k>=T,!Re&&!je&&(k>v?je=!0:Re=!0)):We.x&&We.y&&(Re||je)&&(Re=je=!0);let M,D;Re&&(A.ori==0?(M=jn,D=me):(M=Nn,D=we),lr(Et(M,D),Le(D-M)),je||or(0,_)),je&&(A.ori==1?(M=jn,D=me):(M=Nn,D=we),or(Et(M,D),Le(D-M)),Re||lr(0,g)),!Re&&!je&&(lr(0,0),or(0,0))}if(We._x=Re,We._y=je,s==null){if(u){if(Xs!=null){let[v,k]=Ee.scales;Ee.values[0]=v!=null?Ct(A.ori==0?me:we,v):null,Ee.values[1]=k!=null?Ct(A.ori==1?me:we,k):null}ur(Gi,n,me,we,G,P,c)}if(Mn){let v=u&&Ee.setSeries,k=Pt.prox;un==null?Nt<=k&&Dt(Yt,Hn,!0,v):Nt>k?Dt(null,Hn,!0,v):Yt!=un&&Dt(Yt,Hn,!0,v)}}ft&&(J.idx=c,Ei()),l!==!1&&Ne("setCursor")}let Kt=null;Object.defineProperty(n,"rect",{get(){return Kt==null&&ar(!1),Kt}});function ar(s=!1){s?Kt=null:(Kt=E.getBoundingClientRect(),Ne("syncRect",Kt))}function Bs(s,l,u,c,h,g,_){O._lock||It&&s!=null&&s.movementX==0&&s.movementY==0||(Ti(s,l,u,c,h,g,_,!1,s!=null),s!=null?cn(null,!0,!0):cn(l,!0,!1))}function Ti(s,l,u,c,h,g,_,v,k){if(Kt==null&&ar(!1),on(s),s!=null)u=s.clientX-Kt.left,c=s.clientY-Kt.top;else{if(u<0||c<0){me=-10,we=-10;return}let[T,M]=Ee.scales,D=l.cursor.sync,[B,le]=D.values,[ie,Q]=D.scales,[H,V]=Ee.match,be=l.axes[0].side%2==1,Se=A.ori==0?G:P,Fe=A.ori==1?G:P,de=be?g:h,$e=be?h:g,st=be?c:u,Ze=be?u:c;if(ie!=null?u=H(T,ie)?p(B,$[T],Se,0):-10:u=Se*(st/de),Q!=null?c=V(M,Q)?p(le,$[M],Fe,0):-10:c=Fe*(Ze/$e),A.ori==1){let mt=u;u=c,c=mt}}k&&(l==null||l.cursor.event.type==Gi)&&((u<=1||u>=G-1)&&(u=bn(u,G)),(c<=1||c>=P-1)&&(c=bn(c,P))),v?(Rs=u,js=c,[jn,Nn]=O.move(n,u,c)):(me=u,we=c)}let Mi={width:0,height:0,left:0,top:0};function Pi(){Vr(Mi,!1)}let Ws,qs,Is,Gs;function Ys(s,l,u,c,h,g,_){It=!0,Re=je=We._x=We._y=!1,Ti(s,l,u,c,h,g,_,!0,!1),s!=null&&(Ke(Yi,Xi,Ks,!1),ur(Al,n,jn,Nn,G,P,null));let{left:v,top:k,width:T,height:M}=ge;Ws=v,qs=k,Is=T,Gs=M}function Ks(s,l,u,c,h,g,_){It=We._x=We._y=!1,Ti(s,l,u,c,h,g,_,!1,!0);let{left:v,top:k,width:T,height:M}=ge,D=T>0||M>0,B=Ws!=v||qs!=k||Is!=T||Gs!=M;if(D&&B&&Vr(ge),We.setScale&&D&&B){let le=v,ie=T,Q=k,H=M;if(A.ori==1&&(le=k,ie=M,Q=v,H=T),Re&&Gt(L,Ct(le,L),Ct(le+ie,L)),je)for(let V in $){let be=$[V];V!=L&&be.from==null&&be.min!=pe&&Gt(V,Ct(Q+H,V),Ct(Q,V))}Pi()}else O.lock&&(O._lock=!O._lock,cn(l,!0,s!=null));s!=null&&(An(Yi,Xi),ur(Yi,n,me,we,G,P,null))}function Ma(s,l,u,c,h,g,_){if(O._lock)return;on(s);let v=It;if(It){let k=!0,T=!0,M=10,D,B;A.ori==0?(D=Re,B=je):(D=je,B=Re),D&&B&&(k=me<=M||me>=G-M,T=we<=M||we>=P-M),D&&k&&(me=me<jn?0:G),B&&T&&(we=we<Nn?0:P),cn(null,!0,!0),It=!1}me=-10,we=-10,ce.fill(null),cn(null,!0,!0),v&&(It=v)}function Zs(s,l,u,c,h,g,_){O._lock||(on(s),pi(),Pi(),s!=null&&ur(Ml,n,me,we,G,P,null))}function Js(){N.forEach(Bc),di(n.width,n.height,!0)}vn(Yr,Gn,Js);let Un={};Un.mousedown=Ys,Un.mousemove=Bs,Un.mouseup=Ks,Un.dblclick=Zs,Un.setSeries=(s,l,u,c)=>{let h=Ee.match[2];u=h(n,l,u),u!=-1&&Dt(u,c,!0,!1)},Ye&&(Ke(Al,E,Ys),Ke(Gi,E,Bs),Ke(El,E,s=>{on(s),ar(!1)}),Ke(Tl,E,Ma),Ke(Ml,E,Zs),os.add(n),n.syncRect=ar);let Rr=n.hooks=t.hooks||{};function Ne(s,l,u){ki?sr.push([s,l,u]):s in Rr&&Rr[s].forEach(c=>{c.call(null,n,l,u)})}(t.plugins||[]).forEach(s=>{for(let l in s.hooks)Rr[l]=(Rr[l]||[]).concat(s.hooks[l])});let Qs=(s,l,u)=>u,Ee=Te({key:null,setSeries:!1,filters:{pub:Fl,sub:Fl},scales:[L,S[1]?S[1].scale:null],match:[Hl,Hl,Qs],values:[null,null]},O.sync);Ee.match.length==2&&Ee.match.push(Qs),O.sync=Ee;let Xs=Ee.key,Di=jo(Xs);function ur(s,l,u,c,h,g,_){Ee.filters.pub(s,l,u,c,h,g,_)&&Di.pub(s,l,u,c,h,g,_)}Di.sub(n);function Pa(s,l,u,c,h,g,_){Ee.filters.sub(s,l,u,c,h,g,_)&&Un[s](null,l,u,c,h,g,_)}n.pub=Pa;function Da(){Di.unsub(n),os.delete(n),tn.clear(),ns(Yr,Gn,Js),f.remove(),ae?.remove(),Ne("destroy")}n.destroy=Da;function Ci(){Ne("init",t,e),Ms(e||t.data,!1),j[L]?Si(L,j[L]):pi(),Pr=ge.show&&(ge.width>0||ge.height>0),ln=ft=!0,di(t.width,t.height)}return S.forEach(Es),N.forEach(ua),r?r instanceof HTMLElement?(r.appendChild(f),Ci()):r(n,Ci):Ci(),n}ze.assign=Te;ze.fmtNum=hs;ze.rangeNum=Kr;ze.rangeLog=Qr;ze.rangeAsinh=ps;ze.orient=xn;ze.pxRatio=oe;ze.join=zu;ze.fmtDate=gs,ze.tzDate=qu;ze.sync=jo;{ze.addGap=Ec,ze.clipGaps=ti;let t=ze.paths={points:Wo};t.linear=Io,t.stepped=Pc,t.bars=Dc,t.spline=Lc}var Zo='.uplot, .uplot *, .uplot *::before, .uplot *::after {box-sizing: border-box;}.uplot {font-family: system-ui, -apple-system, "Segoe UI", Roboto, "Helvetica Neue", Arial, "Noto Sans", sans-serif, "Apple Color Emoji", "Segoe UI Emoji", "Segoe UI Symbol", "Noto Color Emoji";line-height: 1.5;width: min-content;}.u-title {text-align: center;font-size: 18px;font-weight: bold;}.u-wrap {position: relative;user-select: none;}.u-over, .u-under {position: absolute;}.u-under {overflow: hidden;}.uplot canvas {display: block;position: relative;width: 100%;height: 100%;}.u-axis {position: absolute;}.u-legend {font-size: 14px;margin: auto;text-align: center;}.u-inline {display: block;}.u-inline * {display: inline-block;}.u-inline tr {margin-right: 16px;}.u-legend th {font-weight: 600;}.u-legend th > * {vertical-align: middle;display: inline-block;}.u-legend .u-marker {width: 1em;height: 1em;margin-right: 4px;background-clip: padding-box !important;}.u-inline.u-live th::after {content: ":";vertical-align: middle;}.u-inline:not(.u-live) .u-value {display: none;}.u-series > * {padding: 4px;}.u-series th {cursor: pointer;}.u-legend .u-off > * {opacity: 0.3;}.u-select {background: rgba(0,0,0,0.07);position: absolute;pointer-events: none;}.u-cursor-x, .u-cursor-y {position: absolute;left: 0;top: 0;pointer-events: none;will-change: transform;}.u-hz .u-cursor-x, .u-vt .u-cursor-y {height: 100%;border-right: 1px dashed #607D8B;}.u-hz .u-cursor-y, .u-vt .u-cursor-x {width: 100%;border-bottom: 1px dashed #607D8B;}.u-cursor-pt {position: absolute;top: 0;left: 0;border-radius: 50%;border: 0 solid;pointer-events: none;will-change: transform;/*this has to be !important since we set inline "background" shorthand */background-clip: padding-box !important;}.u-axis.u-off, .u-select.u-off, .u-cursor-x.u-off, .u-cursor-y.u-off, .u-cursor-pt.u-off {display: none;}';var Ae={left:44,right:18,top:8,axis:24};function Ar(t,e,r){let n=t.filter(m=>m!==null),[i,o]=[Math.min(0,...n),Math.max(r,...n)],a=10**Math.floor(Math.log10((o-i)/e)),p=a*([1,2,5].find(m=>m*a*e>=o-i)??10),[d,f]=[Math.floor(i/p+1e-6),Math.ceil(o/p-1e-6)],y=Array.from({length:f-d+1},(m,b)=>(d+b)*p);return{range:[d*p,f*p],ticks:()=>y}}function si({range:[t,e]},r){return`${100*(r-t)/(e-t)}%`}var $r=class extends He{constructor(){super(...arguments);this.resizes=new ResizeObserver(()=>this.draw())}static{this.styles=qe`
    ${Ft(Zo)}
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
      inset: ${Ae.top}px ${Ae.right}px 0 ${Ae.left}px;
    }
  `}connectedCallback(){super.connectedCallback(),this.resizes.observe(this)}disconnectedCallback(){super.disconnectedCallback(),this.resizes.disconnect(),this.plot?.destroy(),this.plot=void 0}render(){let r=this.figure.x.label?Ae.axis:Ae.top;return q`<div style="height: ${this.figure.heightPx}px"></div>
      <div class="canvas" aria-hidden="true"></div>
      <div class="over" style="bottom: ${r}px"><slot></slot></div>`}updated(){this.draw()}draw(){if(this.plot?.destroy(),this.plot=void 0,!this.hasUpdated||this.clientWidth<=Ae.left+Ae.right)return;let{heightPx:r,x:n,y:i,data:o,series:a}=this.figure,p={width:this.clientWidth,height:r,padding:[Ae.top,Ae.right,n.label?0:Ae.top,0],legend:{show:!1},cursor:{show:!1},scales:{x:{time:!1,range:n.range},y:{range:i.range}},axes:[this.axis(n,n.label?Ae.axis:0),this.axis(i,Ae.left)],series:[{},...a.map(d=>({points:{show:!1},...d}))]};this.plot=new ze(p,o,this.canvas)}axis({ticks:r,label:n},i){let o=getComputedStyle(this);return{size:i,space:1,gap:6,stroke:o.color,font:`11px ${o.fontFamily}`,ticks:{show:!1},grid:{stroke:Ue.grid,width:1},splits:r?.(this.clientWidth)??[],values:(a,p)=>p.map(d=>n?.(d)??"")}}};ke([De({attribute:!1})],$r.prototype,"figure",2),ke([bl(".canvas")],$r.prototype,"canvas",2);bt("meter-veil-plot",$r);var qc=[4,3],ks=ze.paths.stepped?.({align:1});function Jo(t,e){let r=t.load_kw.length,n=Array.from({length:r+1},(w,C)=>t.start_s+C*t.interval_s),i=n.map(w=>e.minuteOfDay(w)),o={range:[t.start_s,t.start_s+r*t.interval_s],ticks:w=>{let C=w<560?360:180;return n.filter((F,S)=>(i[S]??0)%C<t.interval_s/60)}},a=w=>w.map((C,F)=>F<t.closed?C:null),p=w=>w.map((C,F)=>F<t.closed?null:C),d=n.slice(0,-1).flatMap(w=>[w,w+t.interval_s]),f=w=>w.flatMap(C=>[C,C]),y=t.export_kw.some(Boolean)?t.export_kw.map(w=>w&&-w):[],m=y.length?[t.import_kw,y]:[t.import_kw],b=[null,...t.charge_percent],x=t.price.filter(w=>w!==null),E=[Math.min(0,...x),Math.max(.01,...x)];return{power:{heightPx:176,x:o,y:{...Ar([...t.load_kw,...t.import_kw,...y],6,1),label:w=>`${e.number(w,1)} kW`},data:[d,...m.flatMap(w=>[f(a(w)),f(p(w))]),f(a(t.load_kw)),f(p(t.load_kw))],series:[...m.flatMap(()=>li(Ue.meter,2,ks)),...li(Ue.load,1.5,ks)]},charge:{heightPx:52,x:o,y:{range:[0,100],ticks:()=>[0,100],label:w=>e.percent(w/100)},data:[n,b.map((w,C)=>C<=t.closed?w:null),b.map((w,C)=>C>=t.closed?w:null)],series:li(Ue.charge,1.5)},price:{heightPx:62,x:{...o,label:w=>e.hour(w)},y:{range:E,ticks:()=>x.length?E:[],label:w=>e.number(w,2)},data:[d,f(t.price)],series:li(Ue.price,1.5,ks).slice(0,1)}}}function li(t,e,r){let n=r?{paths:r}:{},i=qc.map(o=>o*devicePixelRatio);return[{stroke:t,width:e,fill:`${t}38`,...n},{stroke:t,width:1.25,dash:i,fill:`${t}12`,...n}]}var Qo=3;function Ss(t){let e=[];return t.reason.forEach((r,n)=>{if(r===null)return;let[i,o]=[e.at(-1),t.bits[n]??NaN];i?.stop===n&&i.reason===r?Object.assign(i,{stop:n+1,bits:i.bits+o}):e.push({first:n,stop:n+1,reason:r,bits:o})}),e}var tr=class extends He{constructor(){super(...arguments);this.showsAll=!1}static{this.styles=[Ot,qe`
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
    `]}render(){let{day:r,voice:n}=this,i=Ss(r);if(r.bits.every(f=>f===null))return ee;if(!i.length)return q`<p class="quiet">${n.say("no_leaks")}</p>`;let o=[...i].sort((f,y)=>y.bits-f.bits).slice(0,Qo),a=i.filter(f=>this.showsAll||o.includes(f)),p=f=>r.start_s+f*r.interval_s,d=q`<button
      aria-expanded=${this.showsAll}
      @click=${()=>this.showsAll=!this.showsAll}
    >
      ${this.showsAll?n.say("show_fewer"):n.say("show_all",{count:i.length})}
    </button>`;return q`<ul>
        ${a.map(f=>q`<li>
              <span class="key round">${n.span(p(f.first),p(f.stop))}</span>
              <span class="why">${n.say(f.reason)}</span>
              <span class="bits">${n.bits(f.bits)}</span>
            </li>`)}
      </ul>
      ${i.length>Qo?d:ee}`}};ke([De({attribute:!1})],tr.prototype,"day",2),ke([De({attribute:!1})],tr.prototype,"voice",2),ke([Jt()],tr.prototype,"showsAll",2);bt("meter-veil-leaks",tr);var kn=class extends He{constructor(){super(...arguments);this.simulated=!1;this.cursor=null}static{this.styles=[Ot,qe`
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
        inset: 0 ${Ae.right}px ${Ae.axis}px ${Ae.left}px;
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
        margin: 2px 0 -4px ${Ae.left}px;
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
    `]}willUpdate(r){(r.has("day")||r.has("voice"))&&(this.figures=Jo(this.day,this.voice)),r.get("day")?.start_s!==this.day.start_s&&r.has("day")&&(this.cursor=null)}render(){let{day:r,voice:n,figures:i}=this,o=r.load_kw.length,a=m=>q`<span class="key" style="--key: ${Ue[m]}">${n.say(m)}</span>`,p=(m,b)=>`left: ${100*m/o}%; width: ${100*(b-m)/o}%`,d=q`<span class="key dashed" style="--key: currentColor"
      >${n.say("expected")}</span
    >`,f=q`<div class="now quiet" style=${p(r.closed,r.closed)}>
      ${n.say("now")}
    </div>`,y=this.cursor??Math.min(r.closed,o-1);return q`<div class="legend quiet">
        ${a("load")} ${a("meter")} ${r.closed<o?d:ee}
        <span class="key round" style="--key: var(--leak)">${n.say("leak")}</span>
        ${this.simulated?q`<span class="badge">${n.say("simulated")}</span>`:ee}
      </div>
      <div
        class="chart"
        role="slider"
        tabindex="0"
        aria-label=${n.say("day_chart")}
        aria-valuemin="0"
        aria-valuemax=${o-1}
        aria-valuenow=${y}
        aria-valuetext=${this.reading(y).flat().join(" ")}
        @pointerdown=${this.point}
        @pointermove=${this.point}
        @pointerleave=${m=>{m.pointerType==="mouse"&&(this.cursor=null)}}
        @keydown=${m=>this.step(m,y)}
        @blur=${()=>this.cursor=null}
      >
        <meter-veil-plot .figure=${i.power}></meter-veil-plot>
        <p class="label quiet">${a("charge")}</p>
        <meter-veil-plot .figure=${i.charge}></meter-veil-plot>
        <p class="label quiet">${a("price")}</p>
        <meter-veil-plot .figure=${i.price}></meter-veil-plot>
        <div class="marks">
          ${Ss(r).map(m=>q`<div class="leak" style=${p(m.first,m.stop)}></div>`)}
          ${r.closed<o?f:ee}
          ${this.cursor===null?ee:q`<div class="cursor" style=${p(y,y+1)}></div>`}
        </div>
      </div>
      <p class="readout quiet">
        ${this.cursor===null?n.say("day_hint"):this.reading(y).map(([m,b])=>q`<span>${m} <b>${b}</b></span>`)}
      </p>
      <meter-veil-leaks .day=${r} .voice=${n}></meter-veil-leaks>`}reading(r){let{day:n,voice:i}=this,o=n.start_s+r*n.interval_s,a=i.span(o,o+n.interval_s),p=[[r<n.closed?"":i.say("expected"),a]],d=(x,E,w)=>{typeof E=="number"&&p.push([x,w(E)])},f=x=>`${i.number(x,2)} kW`,[y,m,b]=[n.import_kw[r],n.export_kw[r],n.reason[r]];return d(i.say("load"),n.load_kw[r],f),y===null&&r<n.closed&&p.push([i.say("no_reading"),""]),d(i.say("meter"),y,x=>m?x?`${f(x)} / ${f(-m)}`:f(-m):f(x)),d(i.say("charge"),n.charge_percent[r],x=>i.percent(x/100)),d("",n.price[r],x=>`${i.money(x,3)}/kWh`),d(b?i.say(b):"",n.bits[r],x=>i.bits(x)),p}point(r){let{left:n,width:i}=r.currentTarget.getBoundingClientRect(),o=(r.clientX-n-Ae.left)/(i-Ae.left-Ae.right);this.moveTo(Math.floor(o*this.day.load_kw.length))}step(r,n){let i=3600/this.day.interval_s,o={ArrowLeft:-1,ArrowRight:1,ArrowDown:-i,ArrowUp:i,Home:-1/0,End:1/0};r.key in o&&(r.preventDefault(),this.moveTo(n+o[r.key]))}moveTo(r){this.cursor=Math.min(Math.max(r,0),this.day.load_kw.length-1)}};ke([De({attribute:!1})],kn.prototype,"day",2),ke([De({attribute:!1})],kn.prototype,"voice",2),ke([De({attribute:!1})],kn.prototype,"simulated",2),ke([Jt()],kn.prototype,"cursor",2);bt("meter-veil-day",kn);var Er=class extends He{static{this.styles=[Ot,qe`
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
    `]}render(){let{voice:e}=this,{bits:r,bare_bits:n,days:i,simulated:o}=this.headline;if(r===null||n===null)return q`<h2>${e.say("no_readings")}</h2>
        <p>${e.say("no_readings_help")}</p>`;let a=i===null?e.say("period_today"):e.say("period_mean",{days:e.days(i)}),p=q`<span class="badge">${e.say("simulated")}</span>`;return q`<h2>${this.sentence(r,n)}</h2>
      <p>${o?p:ee} ${e.say("than_bare")}, ${a}</p>
      <dl>
        <div>
          <dt class="quiet">${e.say(o?"simulated_leakage":"measured")}</dt>
          <dd class="figure">${e.bits(r)} ${this.unit()}</dd>
          <dd class="quiet">${e.say("bare",{bits:e.bits(n)})}</dd>
        </div>
        ${this.cost()} ${this.bound()}
      </dl>`}sentence(e,r){let{voice:n}=this,i=this.headline.simulated?"would":"learned",o=Math.floor(100*(1-e/r)+1e-6);if(o===0||!Number.isFinite(o))return n.say(`${i}_same`);let a=n.percent(Math.abs(o)/100);return n.say(`${i}_${o>0?"less":"more"}`,{share:a})}unit(){return this.headline.days===null?ee:q`<span class="quiet">${this.voice.say("a_day")}</span>`}cost(){let{voice:e}=this,{extra_cost:r,budget_per_day:n}=this.headline,i=r!==null&&r>=n+.005,o=e.money(n);return q`<div>
      <dt class="quiet">${e.say("extra_cost")}</dt>
      <dd class="figure">
        ${r===null?e.say("unknown"):q`${e.money(r)} ${this.unit()}`}
      </dd>
      <dd class="quiet ${i?"over":""}">
        ${e.say(i?"over_budget":"of_budget",{budget:o})}
      </dd>
    </div>`}bound(){let{voice:e}=this,r=this.headline.bound_bits_per_day,n=i=>q`≤ ${e.bits(i)} <span class="quiet">${e.say("a_day")}</span>`;return q`<div class="theory">
      <dt class="quiet">${e.say("bound")}</dt>
      <dd class="figure">${r===null?e.say("unknown"):n(r)}</dd>
      <dd class="quiet">${e.say("bound_help")}</dd>
    </div>`}};ke([De({attribute:!1})],Er.prototype,"headline",2),ke([De({attribute:!1})],Er.prototype,"voice",2);bt("meter-veil-headline",Er);var Xo=qe`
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
`;function ea(t,e,r,n){let i=(o,a,p)=>q`<button aria-label=${t.say(o)} ?disabled=${!p} @click=${p}>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d=${a} /></svg>
    </button>`;return q`<div class="pager">
    ${i("earlier","M15 6l-6 6 6 6",r)}
    <span aria-live="polite">${e}</span>
    ${i("later","M9 6l6 6-6 6",n)}
  </div>`}var oi=["covering","adaptive"];function ta(t,e,r){let n=[...t].sort((d,f)=>d.extra_cost_per_day-f.extra_cost_per_day),i=n.map(d=>d.extra_cost_per_day),o=Math.min(e,2*Math.max(...i)),a=oi.map(d=>n.map(f=>f.policy===d?f.bits_per_day:null)),p=t.map(d=>d.bits_per_day*1.08);return{heightPx:230,x:{...Ar([...i,o],5,.05),label:d=>r.number(d,2)},y:{...Ar(p,5,1),label:d=>r.number(d,1)},data:[i,...a],series:oi.map(d=>({stroke:Ue[d],width:2,spanGaps:!0}))}}function ai(t,e){return t?.policy===e?.policy&&t?.budget_per_day===e?.budget_per_day}var en=class extends He{constructor(){super(...arguments);this.picked=null}static{this.styles=[Ot,qe`
      .top {
        display: flex;
        flex-wrap: wrap;
        gap: 2px 16px;
        justify-content: space-between;
        margin-bottom: 4px;
      }
      .axis {
        text-align: center;
        padding-left: ${Ae.left}px;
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
    `]}willUpdate(r){(r.has("result")||r.has("current")||r.has("voice"))&&(this.figure=ta(this.result.points,this.current.budget_per_day,this.voice))}render(){let{result:r,voice:n}=this,i=r.points.find(a=>ai(a,this.picked))??r.recommended,o=oi.map(a=>q`<span class="key round" style="--key: ${Ue[a]}">${n.say(a)}</span>`);return q`<div class="top quiet">
        <span>${n.say("axis_bits")}</span>
        <span class="legend"
          >${o}${r.recommended?q`<span>★ ${n.say("recommended")}</span>`:ee}</span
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
      <p class="quiet">${wl(r,n)}</p>`}budgetMark(){let{x:r}=this.figure,n=this.current.budget_per_day,[i,o]=r.range;return q`<div
      class="budget quiet ${n>(i+o)/2?"late":""}"
      style="left: ${si(r,Math.min(n,o))}"
    >
      <span
        >${this.voice.say("your_budget")}
        ${this.voice.money(n)}${n>o+1e-9?" \u2192":""}</span
      >
    </div>`}pointMark(r,n){let{x:i,y:o}=this.figure,a=Ue[r.policy==="adaptive"?"adaptive":"covering"],p=`left: ${si(i,r.extra_cost_per_day)}; bottom: ${si(o,r.bits_per_day)}`,d=ai(r,this.result.recommended)?"best":r.within_budget?"":"overspent";return q`<button
      class="point ${d}"
      style="--key: ${a}; ${p}"
      aria-label=${this.name(r)}
      title=${this.name(r)}
      aria-pressed=${n}
      @click=${()=>this.picked=r}
    ></button>`}name({policy:r,budget_per_day:n}){let{voice:i}=this;return i.say("point",{policy:i.say(r),budget:i.money(n)})}detail(r){let{voice:n,choose:i}=this,[o,a]=[ai(r,this.result.recommended),ai(r,this.current)],p=this.result.points.every(m=>m.budget_per_day<=r.budget_per_day),[d,f]=[n.bits(r.bits_per_day),n.money(r.extra_cost_per_day)],y=q`<button class="action main" ?disabled=${a} @click=${()=>i?.(r)}>
      ${n.say(a?"in_use":"use_this")}
    </button>`;return q`<div>
        <h3>${o?`\u2605 ${n.say("recommended")}: `:""}${this.name(r)}</h3>
        <p class="quiet">
          ${n.say("point_result",{bits:d,cost:f})}
          ${o&&!p?n.say("knee_help"):ee}
          ${r.within_budget?ee:n.say("point_over")}
        </p>
      </div>
      ${i?y:ee}`}};ke([De({attribute:!1})],en.prototype,"result",2),ke([De({attribute:!1})],en.prototype,"current",2),ke([De({attribute:!1})],en.prototype,"voice",2),ke([De({attribute:!1})],en.prototype,"choose",2),ke([Jt()],en.prototype,"picked",2);bt("meter-veil-tradeoff",en);var Ie=JSON.parse(document.getElementById("data")?.textContent??""),Ic={policy:Ie.policy,budget_per_day:Ie.headline.budget_per_day},{language:Gc}=navigator,ui=class extends He{constructor(){super();this.shown=Math.max(Ie.days.findLastIndex(r=>r.closed*r.interval_s>=23*3600),0);matchMedia("(prefers-color-scheme: dark)").addEventListener("change",()=>this.requestUpdate())}static{this.styles=[Ot,Xo,qe`
      :host {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 16px;
        max-width: 860px;
        margin: 24px auto;
      }
      section {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        gap: 12px;
        padding: 20px;
        border: 1px solid var(--line);
        border-radius: 12px;
        background: var(--paper);
      }
      h1 {
        font-size: 20px;
        font-weight: 500;
        overflow-wrap: anywhere;
      }
      h2 {
        font-size: 16px;
        font-weight: 500;
      }
      header {
        padding: 0 4px;
      }
      .row {
        display: flex;
        flex-wrap: wrap;
        align-items: center;
        justify-content: space-between;
      }
      select {
        padding: 6px;
        border: 0;
        background: var(--paper);
      }
      li {
        list-style: none;
        overflow-wrap: anywhere;
      }
    `]}willUpdate(){this.voice=new Br({language:Gc,timeZone:Ie.days[this.shown]?.zone})}render(){let{voice:r}=this,{result:n,problem:i}=Ie.preview,o=r.say("report_setup",{policy:r.say(Ie.policy),capacity:r.number(Ie.capacity_kwh,2),power:r.number(Ie.power_kw,2)}),a=Ie.learning_days?r.say("report_learning",{days:r.days(Ie.learning_days)}):r.say("report_unsettled"),p=q`<meter-veil-tradeoff
      .result=${n}
      .current=${Ic}
      .voice=${r}
    ></meter-veil-tradeoff>`;return q`<header>
        <h1>Meter Veil · ${Ie.name}</h1>
        <p class="quiet">${o}</p>
      </header>
      <section>
        <meter-veil-headline .headline=${Ie.headline} .voice=${r}></meter-veil-headline>
        <p class="quiet">
          ${a} ${Ie.is_coarse?r.say("report_coarse"):ee}
          ${r.say("report_bound")}
        </p>
      </section>
      <section>
        <div class="row">
          <h2>${r.say("report_days")}</h2>
          ${this.pager()}
        </div>
        <meter-veil-day
          .day=${Ie.days[this.shown]}
          .simulated=${!0}
          .voice=${r}
        ></meter-veil-day>
      </section>
      <section>
        <h2>${r.say("tradeoff")}</h2>
        ${i?q`<p>${xl(i,r)}</p>`:p}
      </section>
      <section>
        <h2>${r.say("report_file")}</h2>
        <ul class="quiet">
          ${Ie.description.map(d=>q`<li>${d}</li>`)}
        </ul>
      </section>`}pager(){let{voice:r,shown:n}=this,i=Ie.days.map((a,p)=>q`<option .selected=${p===n}>
          ${r.date(a.start_s,{dateStyle:"medium",timeZone:a.zone})}
        </option>`),o=a=>this.shown=a.target.selectedIndex;return ea(r,q`<select aria-label=${r.say("go_to_day")} @change=${o}>
        ${i}
      </select>`,n>0?()=>this.shown--:null,n<Ie.days.length-1?()=>this.shown++:null)}};ke([Jt()],ui.prototype,"shown",2);bt("meter-veil-report",ui);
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
