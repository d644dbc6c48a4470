import { GETTER, UNREADABLE, catchRejection, findProperty, hasOwn, isFunction, isPlain, linkPart, opaque, peek, report, standInView, tagOf } from "../core.browser.mjs";
// src/parts/proxies.ts
/** Whether a value is a Proxy. */
const isProxy = (value) => false;
// src/parts/harmless.ts
const OURS = /* @__PURE__ */ Symbol.for("logweave");
/** Whether a function has that mark. */
const isHarmless = (fn) => hasOwn(fn, OURS);
// src/parts/passive/platform.ts
/** The value of an own property, unless a getter or a trap would have to give it. */
const ownValue = (object, key) => Object(object) !== object || isProxy(object) ? void 0 : Object.getOwnPropertyDescriptor(object, key)?.value;
/** A bound function has no source either, but has the program's code behind it. */
const isNative = (fn) => Function.prototype.toString.call(fn).slice(-30).includes("[native code]") && !`${ownValue(fn, "name")}`.startsWith("bound ");
/** Node writes these classes in JavaScript. */
const WEB_CLASS = /^(URL|URLSearchParams|Headers|FormData|Request|Response|Buffer|DOMException|WebSocket)$|Event$/;
function isPlatformPrototype(prototype) {
	const given = ownValue(ownValue(prototype, "constructor"), "name");
	const name = typeof given === "string" ? given.replace(/^_/, "") : "";
	const isIn = (home) => ownValue(home?.[name], "prototype") === prototype;
	if (WEB_CLASS.test(name) && isIn(globalThis)) return true;
	return false;
}
/** Whether a getter or method, found on `holder`, is the platform's. */
const isPlatformCode = (fn, holder) => isFunction(fn) && !isProxy(fn) && (isHarmless(fn) || isNative(fn) || isPlatformPrototype(holder));
// src/parts/passive/reading.ts
/** Whether the program, and not the platform, has put a getter or a method under a key. */
function isProgramCode(object, key) {
	const [descriptor, holder] = findProperty(object, key);
	const code = descriptor?.get ?? descriptor?.value;
	return isFunction(code) && !isPlatformCode(code, holder);
}
/** A property, or a marker where only the program's code could give it. */
function readPassively(given, key) {
	if (given === void 0 || given === null) return void 0;
	const object = Object(given);
	if (key === "stack" && object instanceof Error && ["name", "message"].some((part) => runsCode(object, part))) return GETTER;
	const [descriptor, holder] = findProperty(object, key);
	return descriptor?.get && !isPlatformCode(descriptor.get, holder) ? GETTER : object[key];
}
function runsCode(error, key) {
	const part = readPassively(error, key);
	return part === GETTER || Object(part) === part;
}
// src/parts/passive/index.ts
const BUILT_IN = /^(Date|RegExp|Map|Set|Bytes|Number|String|Boolean|BigInt|Headers|URLSearchParams|FormData)$/;
/** What is called or read, on the way to showing a built-in object. */
const USED_IN_READING = [
	"valueOf",
	"toString",
	"toISOString",
	"subarray",
	"length",
	"source",
	"flags",
	"global",
	Symbol.iterator,
	Symbol.toPrimitive
];
function makePassive(rules) {
	const { n: view } = rules;
	rules.L = isProgramCode;
	rules.read = readPassively;
	rules.z = () => false;
	rules.n = (value, shown, reader, isFinal) => BUILT_IN.test(tagOf(value)) && USED_IN_READING.some((key) => isProgramCode(value, key)) ? opaque(value, shown) : view(value, shown, reader, isFinal);
}
function askSerializerFirst(rules) {
	const { n: view, serializer } = rules;
	rules.n = (value, shown, reader, isFinal) => {
		const given = isFinal === void 0 && !isPlain(value) ? serializer(value) : void 0;
		if (given === void 0) return view(value, shown, reader, isFinal);
		shown.v$ = true;
		return standInView(given, shown, reader, false);
	};
}
/** An instance among the arguments of a construction that `auto` logs is an injected service. */
function hideInstances(rules) {
	const { n: view } = rules;
	rules.hidesInstances = true;
	rules.n = (value, shown, reader, isFinal) => tagOf(value) === "Object" && !isPlain(value) && true ? opaque(value, shown) : view(value, shown, reader, isFinal);
}
/** A result that is off limits ends its call at once. Under `passive`, so does one that has no plain `then`. */
function leaveResultsAlone(plan) {
	const { b: isPending, settle, config } = plan;
	plan.settle = (result, call) => {
		if (!config.passive || isFunction(peek(result, "then"))) return settle(result, call);
		call.done(result);
		return result;
	};
}
const PASSIVE = {
	I$: void 0,
	e(rules) {
		if (rules.passive) makePassive(rules);
		if (rules.hidesInstances) hideInstances(rules);
		if (rules.serializer) askSerializerFirst(rules);
	},
	t(plan) {
		const { config, e: rules, u: write } = plan;
		const { serializer, untracked, passive } = config;
		const { auto, construct } = plan.r.c;
		if (auto && construct) hideInstances(rules);
		if (passive || false) leaveResultsAlone(plan);
		if (untracked) plan.u = (call) => void untracked(() => write(call));
		if (!serializer) return;
		rules.serializer = (value) => {
			try {
				const given = serializer(value);
				catchRejection(config, given);
				return given;
			} catch (fault) {
				report(config, fault);
				return UNREADABLE;
			}
		};
		askSerializerFirst(rules);
	}
};
/** Links the part. */
const linkPassive = () => linkPart("passive", PASSIVE);
export { linkPassive };
