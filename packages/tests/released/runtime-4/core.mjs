// src/core/shared.ts
var _ref;
var _Symbol$for;
/** That state: for ESM and CommonJS, and for every release. */
const shared = (_ref = globalThis)[_Symbol$for = Symbol.for("logweave")] ?? (_ref[_Symbol$for] = {
	config: {},
	writing: void 0,
	lastCallId: 0,
	classes: /* @__PURE__ */ new WeakMap(),
	printedErrors: /* @__PURE__ */ new WeakSet(),
	chainedPromises: /* @__PURE__ */ new WeakMap()
});
/** Makes every site work out its config again at its next call. */
function expireCaches() {
	shared.config = { ...shared.config };
}
/** One of Node's modules, where the host gives it out without an import. */
const builtIn = (name) => globalThis.process?.getBuiltinModule?.(name);
// src/core/config/merge.ts
/** Lays a checked config over another. Neither is changed. */
const merge = (under, over = {}) => ({
	...under,
	...(over.log || over.logError) && { sink: void 0 },
	...over,
	include: {
		...under.include,
		...over.include
	},
	limits: {
		...under.limits,
		...over.limits
	},
	redact: over.redact?.length ? [.../* @__PURE__ */ new Set([...under.redact ?? [], ...over.redact])] : under.redact
});
// src/core/config/global.ts
/** Adds to the global layer a config that has been checked, by the compiler or by the part `checks`. */
function setConfig(config) {
	shared.config = merge(shared.config, config);
}
/** Undoes every `setConfig`. */
function resetConfig() {
	shared.config = {};
}
// src/core/site/metadata.ts
const PARAMETER_TYPES = "design:paramtypes";
/**
* For generated code only: a decorator for a class whose constructor the plugin has added. A compiler that comes
* after the plugin records that constructor's empty list of parameters, which would hide the inherited one from
* dependency injection.
*/
function keepInheritedTypes(target) {
	const { deleteMetadata, getMetadata, defineMetadata, getOwnMetadata } = Reflect;
	if (!getOwnMetadata?.(PARAMETER_TYPES, target)) return;
	if (deleteMetadata) deleteMetadata(PARAMETER_TYPES, target);
	else defineMetadata(PARAMETER_TYPES, getMetadata(PARAMETER_TYPES, Object.getPrototypeOf(target)), target);
}
// src/core/parts.ts
/**
* Every part, with the config keys that cannot be obeyed without it. They have their turns in this order, so a later
* one wraps what an earlier one has added.
*/
const PART_KEYS = {
	checks: "",
	shortcuts: "",
	formatters: "formatter argNames duration slowMs fields",
	events: "sink",
	fields: "fields",
	secrets: "redact redactCredentials",
	following: "followThenables followObservables",
	passive: "passive serializer untracked",
	trees: "",
	filters: "filter slowMs errorLevel repeatErrors duration onlyArgs"
};
/** Those of this copy. They go before another copy's, which may be of an older release. */
const own = {};
/** Those of every copy. */
const all = /* @__PURE__ */ (() => shared.parts ?? (shared.parts = {}))();
/** Links a part for every copy of the runtime, from the next call on. */
function linkPart(name, part) {
	if (own[name]) return;
	all[name] ?? (all[name] = part);
	own[name] = part;
	expireCaches();
}
/** A part, if it is linked. */
const partNamed = (name) => own[name] ?? all[name];
/** Calls `visit` with each part that is linked, in their order. */
function eachPart(visit) {
	for (const name in PART_KEYS) if (partNamed(name)) visit(partNamed(name));
}
/** @throws Where a part is not linked, so that nothing is written without it. */
function needPart(name) {
	if (!partNamed(name)) throw new Error(`logweave: the part "${name}" is not linked. Build without the option lean.`);
}
/** @throws Where one of these settings needs a part that is not linked. */
function needPartsFor(settings) {
	for (const [name, keys] of Object.entries(PART_KEYS)) if (keys.split(" ").some((key) => settings[key] !== void 0)) needPart(name);
}
// src/core/values/text.ts
/** Stands where a limit cut something off. */
const CUT = "…";
/** Stands where reading a value threw. */
const UNREADABLE = "[Unreadable]";
/** Stands for a secret. */
const REDACTED = "[Redacted]";
/** Stands for what only a getter of the program's could give, where that may not run. */
const GETTER = "[Getter]";
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029]/g;
const escapeOne = (char) => char < " " ? JSON.stringify(char).slice(1, -1) : "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
/** Writes control characters as JSON does, so that one event stays one line. */
const escapeControls = (text) => NEEDS_ESCAPE.test(text) ? text.replace(CONTROLS, escapeOne) : text;
/** Finds a character that JSON may have to escape. */
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;
/** A string as JSON, with no control character left in it. The test is quicker than `JSON.stringify`. */
const quote = (text) => NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : "\"" + text + "\"";
/** Cuts text to `length` characters, the marker among them, and never through a surrogate pair. */
const cut = (text, length) => text.length > length ? text.slice(0, Math.max(length - 1, 0)).replace(/[\ud800-\udbff]$/, "") + "…" : text;
// src/core/values/access.ts
const restraints = () => shared.writing;
/** Whether a value must not be touched at all. That is said only of a Proxy, which a browser cannot tell. */
const isOffLimits = (value) => !!restraints()?.isOffLimits?.(value);
/** Whether the getter or method under a key must not run. */
const mayNotRun = (object, key) => !!restraints()?.mayNotRun?.(object, key);
/** Reads a property, with a marker in place of a getter or Proxy trap that throws. */
function read(object, key) {
	try {
		const restrained = restraints()?.read;
		return restrained ? restrained(object, key) : object?.[key];
	} catch {
		return UNREADABLE;
	}
}
/** A Proxy can make a chain of prototypes that never ends. */
const LONGEST_CHAIN = 100;
/** A property as it is defined, and the object along the chain that has it. */
function findProperty(object, key) {
	let holder = object;
	for (let steps = 0; holder && steps < LONGEST_CHAIN; steps++) {
		const descriptor = Object.getOwnPropertyDescriptor(holder, key);
		if (descriptor) return [descriptor, holder];
		holder = Object.getPrototypeOf(holder);
	}
	return [];
}
/** Reads a property that holds its value, and gives `undefined` for a getter. */
function peek(object, key) {
	try {
		return Object(object) !== object || isOffLimits(object) ? void 0 : findProperty(object, key)[0]?.value;
	} catch {
		return;
	}
}
// src/core/values/objects.ts
/** Whether a value is an object other than `null` or a function. */
const isObject = (value) => typeof value === "object" && value !== null;
/** Whether a value is a function. */
const isFunction = (value) => typeof value === "function";
/** Whether an object has a property of its own. */
const hasOwn = (object, key) => Object.prototype.hasOwnProperty.call(object, key);
/** Gives an object a property, whatever its prototype has under that key: a setter, or `__proto__`. */
const define = (object, key, value, enumerable) => Reflect.defineProperty(object, key, {
	value,
	enumerable,
	writable: true,
	configurable: true
});
/** Sets a field of a record of ours, even one named `__proto__`. */
function put(record, key, value) {
	if (key === "__proto__") define(record, key, value, true);
	else record[key] = value;
}
/** Does nothing. */
const ignore = () => {};
// src/core/values/inspect.ts
/**
* What an object is, whatever its realm: `Array`, `Error`, `Bytes` for a typed array, or else its built-in tag,
* such as `Object`, `Map` or `Promise`. `Proxy` for one that is off limits, and empty where asking throws.
*/
function tagOf(value) {
	try {
		if (isOffLimits(value)) return "Proxy";
		if (Array.isArray(value)) return "Array";
		if (value instanceof Error) return "Error";
		if (ArrayBuffer.isView(value)) return "Bytes";
		if (mayNotRun(value, Symbol.toStringTag)) return "Object";
		const tag = Object.prototype.toString.call(value);
		return tag === "[object Object]" ? "Object" : tag.slice(8, -1).replace("DOMException", "Error");
	} catch {
		return "";
	}
}
/** An object's prototype, or `undefined` where a Proxy refuses to tell or may not be asked. */
function prototypeOf(value) {
	try {
		return isOffLimits(value) ? void 0 : Object.getPrototypeOf(value);
	} catch {
		return;
	}
}
/** Whether a value is an object literal or an array, of any realm, or has no prototype. */
function isPlain(value) {
	const prototype = isObject(value) ? prototypeOf(value) : void 0;
	if (prototype === Object.prototype || prototype === null) return true;
	const above = prototype && prototypeOf(prototype);
	return above === null || !!above && Array.isArray(prototype);
}
/** The name of the class that owns a prototype: from the source where the plugin saw it. */
function classNameOf(prototype) {
	const name = shared.classes.get(prototype)?.name ?? read(read(prototype, "constructor"), "name");
	return typeof name === "string" && name !== "[Getter]" ? name : "Object";
}
/** The name of an object's class. */
const typeOf = (value) => classNameOf(prototypeOf(value));
/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
const isPromise = (value) => isObject(value) && !isOffLimits(value) && (tagOf(value) === "Promise" || value instanceof Promise);
/** A value that is no object, as text. A function gives its name alone. */
function leafText(value) {
	if (!isFunction(value)) return String(value);
	const name = read(value, "name");
	return `[Function: ${typeof name === "string" && name || "anonymous"}]`;
}
// src/core/values/limits.ts
/** The limits where no layer sets any. */
const DEFAULT_LIMITS = {
	depth: 8,
	items: 100,
	length: 8192
};
// src/core/writing.ts
/** Runs logging work under some rules for values. */
function under(rules, work, arg) {
	const { writing } = shared;
	shared.writing = rules;
	try {
		return work(arg);
	} finally {
		shared.writing = writing;
	}
}
/** The same for work that no fault may leave. A fault is reported, and gives `undefined`. */
function guard(config, work, arg, rules = shared.writing ?? DEFAULT_LIMITS) {
	try {
		return under(rules, work, arg);
	} catch (fault) {
		report(config, fault);
	}
}
/** Reports it if what a user's callback returned is a promise that rejects. */
function catchRejection(config, returned) {
	if (returned !== void 0 && isPromise(returned)) returned.then(void 0, (fault) => report(config, fault));
}
let quietUntil = 0;
let quietUnder;
/** The default `onError`. A broken logger fails on every call, so it speaks once a minute, or per `setConfig`. */
function printFault(fault) {
	if (quietUnder === shared.config && Date.now() < quietUntil) return;
	quietUnder = shared.config;
	quietUntil = Date.now() + 6e4;
	console.error("logweave: logging failed (set onError to see every fault):", fault);
}
const IGNORE_FAULTS = {};
/** Hands a fault of the logging to `onError`. */
function report(config, fault) {
	if (config !== IGNORE_FAULTS) guard(IGNORE_FAULTS, () => catchRejection(IGNORE_FAULTS, (config.onError ?? printFault)(fault)));
}
// src/core/call/promises.ts
const NATIVE_PROMISE = /^function Promise\(\) {\s+\[native/;
/** Whether a value is a native promise, of any realm, that is no subclass and has no `then` of its own. */
function isPlainPromise(value) {
	if (!(value instanceof Promise) && value instanceof Object) return false;
	const prototype = Object.getPrototypeOf(value);
	const type = prototype && Object.getOwnPropertyDescriptor(prototype, "constructor")?.value;
	return (type === Promise || !!type && NATIVE_PROMISE.test(Function.prototype.toString.call(type))) && value.then === prototype.then;
}
/** What Node keeps on every promise while async hooks or domains are on. */
const BOOKKEEPING = /^Symbol\(((trigger_)?async_id_symbol|kResourceStore|destroyed)\)$|^domain$/;
/** As the promises of ky and Stripe have. */
const hasOwnProperties = (promise) => Reflect.ownKeys(promise).some((key) => !BOOKKEEPING.test(String(key)));
/**
* Listens to a promise that a method returned, and gives the promise to return in its place. Listening marks the
* source as handled, so only a chained promise can still report a rejection that the caller drops. But a program that
* can reach the source another way may handle only that one, and so it gets the source itself.
*/
function follow(source, outcome, isHeld) {
	const promise = source;
	const known = isHeld || hasOwnProperties(promise) ? promise : shared.chainedPromises.get(promise);
	const chained = promise.then((value) => (outcome.done(value), known ? void 0 : value), (error) => {
		outcome.fail(error);
		if (!known) throw error;
	});
	shared.chainedPromises.set(promise, known ?? chained);
	return known ?? chained;
}
/**
* Listens to what an async function returns, and gives the value to return in its place. For a thenable that is
* a stand-in which the engine adopts in the same number of ticks. An `await` would settle sooner, and so
* reorder the program.
*/
function observe(value, outcome) {
	let then;
	try {
		then = Object(value) === value && value.then;
	} catch (error) {
		outcome.fail(error);
		throw error;
	}
	if (typeof then !== "function") {
		outcome.done(value);
		return value;
	}
	return { then(resolve, reject) {
		let calls = 0;
		const onError = (error) => {
			if (calls++) return;
			outcome.fail(error);
			reject(error);
		};
		const onValue = (next) => {
			try {
				if (!calls++) resolve(observe(next, outcome));
			} catch (error) {
				reject(error);
			}
		};
		try {
			then.call(value, onValue, onError);
		} catch (error) {
			onError(error);
		}
	} };
}
// src/core/call/call.ts
/** Gives a call's present phase its level. It is the one place that decides whether a phase is written. */
function setLevel(call, level) {
	const { plan } = call;
	call.level = level;
	call.isOn = plan.reaches(level) && (plan.isEnabled?.(level) ?? true);
}
function begin(call) {
	setLevel(call, call.plan.config.level);
	call.awaitsEnd = call.isOn;
	call.plan.begin(call);
}
function end(call) {
	if (call.phase === "error") setLevel(call, "error");
	call.plan.end(call);
}
/** A call that may have something to log. A part declares the fields that it adds. */
var LoggedCall = class {
	/** For a callback, `maker` stands for the call that made the function. */
	constructor(plan, receiver, args, maker) {
		this.plan = plan;
		this.receiver = receiver;
		this.args = args;
		this.maker = maker;
		this.phase = "start";
		this.level = "silent";
		this.isOn = false;
		this.awaitsEnd = false;
		this.hasEnded = false;
		this.value = void 0;
		this.rules = plan.rules;
	}
	/** Settles what the call will log, and logs its start. */
	begin(phase) {
		this.phase = phase;
		guard(this.plan.config, begin, this, this.rules);
		return this;
	}
	wants(result) {
		return this.awaitsEnd || typeof result === "object";
	}
	exit(result, _receiver, _args, held) {
		try {
			if (isObject(result) && this.plan.isPending(result)) return this.plan.follow(result, this, held === result);
		} catch {}
		this.done(result);
		return result;
	}
	settle(result) {
		return this.plan.settle(result, this);
	}
	fail(error) {
		this.end("error", error);
		return error;
	}
	done(result) {
		if (this.awaitsEnd) this.end("done", result);
	}
	awaited(result, keep) {
		if (read(result, "constructor") !== Promise) return observe(result, {
			done: keep,
			fail: ignore
		});
		Promise.prototype.then.call(result, keep, ignore);
		return result;
	}
	end(phase, value) {
		if (this.hasEnded) return;
		this.hasEnded = true;
		this.phase = phase;
		this.value = value;
		guard(this.plan.config, end, this, this.rules);
	}
};
const same = (value) => value;
/** Stands in for every call that is not logged at all. */
const OFF = {
	wants: () => false,
	exit: same,
	settle: same,
	fail: same,
	awaited: same,
	done: ignore
};
// src/core/config/levels.ts
const LEVELS = [
	"trace",
	"debug",
	"info",
	"warn",
	"error"
];
/** A level's place in the order, and -1 for `'silent'` or anything else. */
const rank = (level) => LEVELS.indexOf(level);
// src/core/values/reader.ts
/** The reader recurses, so even `depth: Infinity` has to end before the stack does: a level has about a kilobyte. */
const MAX_DEPTH = 1e3;
/** One pass over one value: how deep it is, and how much room is left. It never writes to the value. */
var Reader = class {
	constructor(rules) {
		this.rules = rules;
		this.isStrict = false;
		this.path = [];
		this.level = 0;
		this.cycleStart = 0;
		this.room = rules.length;
	}
	/** Takes room for a text, and cuts what does not fit. */
	take(text) {
		const { room } = this;
		this.room -= text.length;
		return cut(text, room);
	}
	/** The same for a text that may hold secrets. */
	fit(text) {
		return this.take(this.rules.clean(text, this));
	}
	/** The snapshot of a value. With `takeItem`, it holds what that makes of each item. */
	snapshot(value, key, takeItem) {
		if (!isObject(value)) return this.leaf(value);
		const { rules, level, path, isStrict } = this;
		if (!rules.depth) return "…";
		if (isOffLimits(value)) return "[Proxy]";
		const shown = {
			source: value,
			key,
			view: UNREADABLE,
			names: void 0,
			items: void 0
		};
		try {
			path[this.level++] = value;
			let isList;
			try {
				shown.view = rules.view(value, shown, this);
				isList = Array.isArray(shown.view) && (shown.view !== value || key !== void 0);
			} catch {
				return UNREADABLE;
			}
			if (!isObject(shown.view)) {
				shown.view = this.leaf(shown.view);
				return shown.isMarker ? shown.view : shown;
			}
			if (path.indexOf(value, this.cycleStart) < level) return "[Circular]";
			if (level >= rules.depth || level >= MAX_DEPTH) return "…";
			if (isList) this.readItems(shown, takeItem);
			else this.readFields(shown, isStrict, takeItem);
			return shown;
		} finally {
			this.level = level;
			this.isStrict = isStrict;
		}
	}
	/** The snapshot of a value that is no object. */
	leaf(value) {
		if (typeof value === "string" || typeof value === "bigint") {
			const text = this.fit(`${value}`);
			return text === `${value}` ? value : text;
		}
		if (typeof value === "number" ? isFinite(value) : typeof value === "boolean" || value === null) this.room -= `${value}`.length;
		return value;
	}
	readItems(shown, takeItem) {
		const items = shown.items = [];
		for (let index = 0, length = read(shown.view, "length"); index < length; index++) {
			if (index >= this.rules.items || this.room-- < 0) return void items.push("…");
			let item = read(shown.view, index);
			if (this.rules.item) item = this.rules.item(item, shown, this);
			items.push(takeItem ? takeItem(item, index, shown) : this.snapshot(item, index));
		}
	}
	readFields(shown, wasStrict, takeItem) {
		const { rules, isStrict } = this;
		const record = shown.view;
		const names = shown.names = [];
		const items = shown.items = [];
		let last;
		try {
			for (const key of Object.keys(record)) {
				if (items.length >= rules.items && !shown.isDigest || this.room < 0) {
					last = "…";
					break;
				}
				if (shown.exempt) this.isStrict = shown.exempt.includes(key) ? wasStrict : isStrict;
				const isUsual = rules.isUsualKey(key, this);
				const name = isUsual ? key : cut(rules.clean(key, this), rules.length);
				let item = UNREADABLE;
				try {
					item = isUsual ? record[key] : rules.field(record, key, this);
				} catch {}
				if (item !== void 0 && !isFunction(item)) this.room -= name.length + 4;
				items.push(takeItem ? takeItem(item, key, shown) : this.snapshot(item, key));
				names.push(name);
			}
		} catch {
			last = UNREADABLE;
		}
		if (!last) return;
		names.push("…");
		items.push(last);
	}
};
// src/core/values/shares.ts
/**
* The most that each of several parts may take, so that together they shrink by `excess`. The small ones stay
* whole, and the large ones share what is left alike.
*/
function fairShare(sizes, excess) {
	let room = sizes.reduce((sum, size) => sum + size, -excess);
	let left = sizes.length;
	for (const size of sizes.sort((a, b) => a - b)) {
		if (size * left > room) break;
		room -= size;
		left--;
	}
	return Math.max(Math.floor(room / left), 1);
}
// src/core/lines/argument-list.ts
/** `[a, b]`. For a few texts, `join` takes several times as long. */
const listText = (texts) => `[${texts.reduce((list, text, index) => (index ? list + ", " : "") + (text ?? ""), "")}]`;
/** The list of a line's arguments, which share the limit on length. */
function sharedText(texts, length, join) {
	const whole = join(texts);
	if (whole.length <= length) return whole;
	const share = fairShare(texts.map((text) => text.length), whole.length - length);
	return cut(join(texts.map((text) => cut(text, share))), length);
}
/** Prints each argument with all the room, and then the list. */
function argumentsText(reader, args, print, join) {
	const { length } = reader.rules;
	return sharedText(args.slice(0, length).map((arg) => {
		reader.room = length;
		return print(arg);
	}), length, join);
}
// src/core/values/json-text.ts
/** A snapshot as JSON, or `undefined` where JSON leaves it out. */
function jsonText(snapshot) {
	if (typeof snapshot === "string" || typeof snapshot === "bigint") return quote(`${snapshot}`);
	if (Number.isFinite(snapshot)) return `${snapshot}`;
	if (!isObject(snapshot)) return isFunction(snapshot) ? void 0 : JSON.stringify(snapshot);
	const { view, names, items } = snapshot;
	if (!items) return jsonText(view);
	let text = "";
	for (let index = 0; index < items.length; index++) {
		const item = jsonText(items[index]);
		if (item || !names) text += (text && ",") + (names ? quote(names[index]) + ":" + item : item ?? "null");
	}
	return names ? "{" + text + "}" : "[" + text + "]";
}
// src/core/lines/value-text.ts
/** As in class-logger, JSON knows nothing of the arrays and instances that are printed around it. */
function jsonSnapshot(reader, value, key) {
	const { cycleStart } = reader;
	reader.cycleStart = reader.level;
	const snapshot = reader.snapshot(value, key);
	reader.cycleStart = cycleStart;
	return snapshot;
}
/** `milk`: a value that is no object, with no quotes. At depth 0, the marker for any other. */
const bareText = (reader, value) => !reader.rules.depth && Object(value) === value ? "…" : escapeControls(reader.fit(leafText(value)));
/** `{"name":"Tom"}`, or for an array `[milk, 2]`. */
function dataText(reader, value, print) {
	const tag = tagOf(value);
	if (tag !== "Array") return tag ? `${jsonText(jsonSnapshot(reader, value, ""))}` : UNREADABLE;
	const list = reader.snapshot(value, "", (item, key, { view, names }) => {
		if (names) return reader.snapshot(item, key);
		return item === void 0 && !(key in view) ? "" : print(item);
	});
	if (typeof list === "string") return list;
	return list.items && !list.names ? listText(list.items) : `${jsonText(list)}`;
}
/** The snapshot of an instance whose class is written before it. */
const instanceSnapshot = (reader, value, print, isData) => reader.snapshot(value, void 0, (item, key, { view, isDigest }) => {
	if (view !== value) return isDigest ? jsonSnapshot(reader, item, key) : reader.snapshot(item, key);
	return typeof item === "object" && !isData(item) ? cut(`${print(item)}`, reader.rules.length) : jsonSnapshot(reader, item, key);
});
/** `Cats {"lives":9}` */
function instanceText(reader, value, print, isData) {
	const snapshot = instanceSnapshot(reader, value, print, isData);
	return isObject(snapshot) ? `${escapeControls(typeOf(value))} ${jsonText(snapshot)}` : snapshot;
}
/** Gives what prints any value, where no formatter steps in. */
function printerFor(reader) {
	const print = (value) => {
		if (value === void 0 || value === null) return `${value}`;
		if (!isObject(value) || !reader.rules.depth) return bareText(reader, value);
		return isPlain(value) ? dataText(reader, value, print) : instanceText(reader, value, print, isPlain);
	};
	return print;
}
// src/core/lines/line.ts
/** Reads a choice that may differ between start and end. */
const chosen = (choice, isEnd) => typeof choice === "boolean" ? choice : choice[isEnd ? "end" : "start"];
/** `Cats.eat`, or the name alone where there is no class. */
const titleOf = (className, name) => (className && className + ".") + String(name);
/** Writes the line of a call's present phase, to `log` or `logError`. `more` goes at its end. */
function writeLine({ plan, phase, hasEnded, args, receiver, value, rules }, joinArgs = listText, more = "") {
	const { config } = plan;
	const { include } = config;
	const reader = new Reader(rules);
	const print = printerFor(reader);
	let line = escapeControls(plan.title) + (hasEnded ? ` -> ${phase}` : "");
	function add(label, text) {
		reader.room = rules.length;
		line += `. ${label}: ${cut(text(), rules.length)}`;
	}
	if (chosen(include.args, hasEnded)) add("Args", () => argumentsText(reader, plan.showArgs(args), print, joinArgs));
	if (chosen(include.classInstance, hasEnded)) add("Class instance", () => isObject(receiver) ? instanceText(reader, receiver, print, isPlain) : "N/A");
	if (hasEnded && include.result) add("Res", () => print(value));
	catchRejection(config, (phase === "error" ? config.logError : config.log)(line + more + "."));
}
// src/core/values/in-text.ts
/** Every whole form that can hold a secret has one of these. */
const MAY_HOLD_SECRET = /[=:]|eyJ|earer /;
/** Digits before `?` or `#` are a port. */
const URL_PASSWORD = /(:\/\/[^\s/:"?#]*:)(?!\d+[?#])[^\s/"]+@/g;
/** What comes before a name, the name, and what ties it to a value: `=`, `":` in JSON of any nesting, or `:`. */
const NAMED = /(^|: |[\s"'=:&?;,#/{(])([^\s"'=:&?;,#/{(\\]+)(?=(=|(\\*)"\s*:\s*(?=[\\"{[\d-])|: ?))/g;
/** Divides `user[password]`, `db.password` and `--password`. */
const NAME_PARTS = /[.[\]]|%5[bd]|^-+/i;
const QUERY_VALUE = /[^&#\s"]*/y;
const PAIR_VALUE = /"[^"]*"?|'[^']*'?|[^&;\s"]*/y;
/** `Bearer x` after a secret name. */
const WITH_SCHEME = /(?:Bearer|Basic)(?: |%20|\+)[^\s&;,"'\\]+/iy;
/** The `"x"` of `password: "x"`, as source code and `util.inspect` have it, also inside JSON. */
const QUOTED = /\\"(?:[^\\\n]|\\[^"])*(?:\\")?|"(?:[^"\\\n]|\\.)*"?|'(?:[^'\\\n]|\\.)*'?/y;
const BEARER = /\b([Bb]earer )([\w.~+/=-]+)/g;
/** A shorter word after `Bearer` is taken for prose. */
const SHORTEST_TOKEN = 16;
const JWT = /(^|[^\w-])(eyJ[\w-]*(?:\.[\w-]+){0,4})/g;
/** Where a JSON value ends, or else the text. `escapes` backslashes stand before a quote that delimits a string. */
function endOfJson(text, at, escapes) {
	for (let depth = 0, slashes = 0, isInString = false; at < text.length; at++) {
		const char = text[at];
		if (char === "\"" && slashes % (2 * escapes + 2) === escapes) {
			isInString = !isInString;
			if (!isInString && !depth) return at + 1;
		} else if (!isInString) {
			if (!depth && /[\s,\]}]/.test(char)) return at;
			if ("[{".includes(char)) depth++;
			if ("]}".includes(char) && !--depth) return at + 1;
		}
		slashes = char === "\\" ? slashes + 1 : 0;
	}
	return at;
}
/** Where what `pattern` finds at a position ends, or 0. */
function endOf(pattern, text, at) {
	pattern.lastIndex = at;
	return pattern.test(text) ? pattern.lastIndex : 0;
}
/**
* Hides the secrets inside a text: in pairs, JSON, raw header lines and the passwords of URLs. `seeksTokens` adds those
* that are known by their form alone. `isCut` says that the text went on, so that a match at its end counts as whole.
*/
function redactText(text, isSecret, seeksTokens, isCut) {
	if (!isCut && !MAY_HOLD_SECRET.test(text)) return text;
	const shown = withoutNamed(text, isSecret, seeksTokens, isCut);
	const unless = (isProse) => (whole, before, token, at, all) => isProse(token) && !(isCut && at + whole.length >= all.length - 1) ? whole : before + REDACTED;
	if (!seeksTokens || !/eyJ|earer /.test(shown)) return shown;
	return shown.replace(BEARER, unless((token) => token.length < SHORTEST_TOKEN)).replace(JWT, unless((token) => token.split(".").length < 3));
}
function withoutNamed(text, isSecret, seeksTokens, isCut) {
	if (text.includes("://")) text = (text + (isCut ? "@" : " ")).replace(URL_PASSWORD, `$1${REDACTED}@`).slice(0, -1);
	let shown = "";
	let shownTo = NAMED.lastIndex = 0;
	let lineEnd = 0;
	for (let match; match = NAMED.exec(text);) {
		const [, before, name, tie, escapes] = match;
		const start = NAMED.lastIndex + tie.length;
		let end = 0;
		let marker = REDACTED;
		if (escapes !== void 0) {
			if (isSecret(text.slice(text.lastIndexOf("\"", NAMED.lastIndex - 1) + 1, NAMED.lastIndex))) end = endOfJson(text, start, escapes.length);
			marker = `${escapes}"${REDACTED}${escapes}"`;
		} else if (tie === "=") {
			if (!isSecret(name) && !(NAME_PARTS.test(name) && name.split(NAME_PARTS).some(isSecret))) continue;
			end = seeksTokens && endOf(WITH_SCHEME, text, start) || endOf(/[?&]/.test(before) ? QUERY_VALUE : PAIR_VALUE, text, start);
		} else if (isSecret(name)) {
			if (/^(\n|: |["']|)$/.test(before)) {
				if (lineEnd <= start) lineEnd = text.indexOf("\n", start) + 1 || 1e400;
				if (text[lineEnd - 2] === "\r") end = lineEnd - 2;
				if (isCut && lineEnd > text.length) end = text.length;
			}
			if (seeksTokens && end <= start) end = endOf(WITH_SCHEME, text, start) || endOf(QUOTED, text, start);
		}
		if (end > start) {
			shown += text.slice(shownTo, start) + marker;
			NAMED.lastIndex = shownTo = end;
		}
	}
	return shown + text.slice(shownTo);
}
// src/core/values/kinds/views.ts
/** A text that stands for a whole object, with no class name put before it. */
function marker(shown, text) {
	shown.isMarker = true;
	return text;
}
/** `Reply {…}` */
const opaque = (value, shown) => marker(shown, `${escapeControls(typeOf(value))} {…}`);
/** The few fields that identify an object. They may hold credentials. */
function summary(value, shown, reader, fields) {
	reader.isStrict = shown.isDigest = true;
	return shown.key === void 0 ? fields : {
		type: typeOf(value),
		...fields
	};
}
/** The first items of a collection: one more than is shown, so that the reader marks the cut. */
function firstItems(collection, reader) {
	const items = [];
	const most = Math.min(reader.rules.items, reader.room);
	for (const item of collection) if (items.push(item) > most) break;
	return items;
}
// src/core/values/kinds/collections.ts
/** The value of a Map's entry, or the marker where its key is a secret's. */
const entryValue = ([key, value], reader) => typeof key === "string" ? reader.rules.field({ [key]: value }, key, reader) : value;
/** The entries of a Map, or a list of headers or parameters, as a record. */
function entriesView(collection, reader) {
	const record = {};
	const { room } = reader;
	firstItems(collection, reader).forEach((entry, index) => {
		const [key] = entry;
		const name = isObject(key) ? `${jsonText(reader.snapshot(key, ""))}` : leafText(key);
		put(record, hasOwn(record, name) ? `${name}#${index}` : name, entryValue(entry, reader));
	});
	reader.room = room;
	return record;
}
/** The view of a collection or a box. Any other object is its own. */
function collectionView(value, tag, { key }, reader) {
	const { rules } = reader;
	if (tag === "Array" && key !== void 0) return value;
	if (tag === "Set") return firstItems(value, reader);
	if (tag === "RegExp") return `${value}`;
	if (/^(Number|String|Boolean|BigInt)$/.test(tag)) {
		const text = `${value.valueOf()}`;
		if (key !== void 0 || rules.clean(text, reader) !== text) return value.valueOf();
	}
	if (/^(Array|Bytes|String)$/.test(tag) && read(value, "length") > rules.items) return { ...Array.from({ length: rules.items + 1 }, (_, index) => read(value, index)) };
	if (!/^(Map|Headers|URLSearchParams|FormData)$/.test(tag)) return value;
	reader.isStrict || (reader.isStrict = tag !== "Map");
	return entriesView(value, reader);
}
// src/core/values/kinds/to-json.ts
/** An `async` function, also as compilers lower one. Such a `toJSON` reads a response's body, as Stripe's do. */
const ASYNC = /^async\b|__awaiter|syncToGenerator|__async\(|return new Promise\b/;
/** What `toJsonResult` gives where the method may not be called. The object's fields may be what it hides. */
const WITHHELD = {};
/** Whether an object really has a `toJSON`. One that a Proxy's `get` makes up may be a remote call. */
const hasToJson = (value) => mayNotRun(value, "toJSON") || isFunction(value.toJSON) && !!findProperty(value, "toJSON")[0];
/** What that gives, or `WITHHELD`. */
function toJsonResult(value, key) {
	const toJSON = !mayNotRun(value, "toJSON") && value.toJSON;
	if (!toJSON || ASYNC.test(Function.prototype.toString.call(toJSON))) return WITHHELD;
	const form = toJSON.call(value, `${key ?? ""}`);
	if (!isPromise(form)) return form;
	Promise.prototype.then.call(form, void 0, ignore);
	return WITHHELD;
}
// src/core/values/kinds/errors.ts
/** The keys that every error is shown with. What they hold is not taken for credentials. */
const USUAL_KEYS = [
	"code",
	"message",
	"name",
	"stack",
	"cause"
];
/** Whether an error is shaped as those of axios, ky and got are. */
const isClientError = (error) => ("config" in error || "options" in error) && ("request" in error || "response" in error);
/** The class of an error, or for one of a nameless class its `name`. */
function errorType(error) {
	const type = typeOf(error).replace(/^Object$/, "") || read(error, "name");
	return typeof type === "string" && type || "Error";
}
/** A field of a client's error or response. Of the request, only the method and the URL are left. */
function clientField(holder, key) {
	const value = read(holder, key);
	if (!isObject(value) || isOffLimits(value)) return value;
	if (/^(config|options|request)$/.test(key)) return {
		method: read(value, "method"),
		url: read(value, "url")
	};
	return key === "response" && isPlain(value) ? clientResponse(value) : value;
}
/** A response of axios, which holds the whole request that it answers. */
const clientResponse = (response) => Object.fromEntries(Object.keys(response).map((key) => [key, clientField(response, key)]));
/** By the names along its chain, so that a subclass counts, and one of another realm or of a library. */
function isAggregate(error) {
	const prototype = prototypeOf(error);
	return !!prototype && (classNameOf(prototype) === "AggregateError" || isAggregate(prototype));
}
/** An error's usual keys, and then its own fields, unless a line has put its class before it. */
function errorView(error, shown, reader) {
	const head = reader.errorHead?.(error);
	const isNested = shown.key !== void 0;
	let fields = (isNested || reader.errorHead) && error;
	if (fields && hasToJson(error)) fields = toJsonResult(error, shown.key);
	const isReplaced = isNested && !head && fields !== error && fields !== WITHHELD;
	if (isReplaced && (!isObject(fields) || Array.isArray(fields))) return fields;
	const record = head ?? {};
	const isClient = isClientError(error);
	const add = (name, value) => (record[name] === void 0 || name in Object.prototype) && put(record, name, value);
	if (!isReplaced && !head) for (const key of USUAL_KEYS) add(key, read(error, key));
	if (!isClient) shown.exempt = Object.keys(record);
	reader.isStrict = shown.isDigest = true;
	const names = isObject(fields) ? Object.keys(fields) : [];
	for (const name of names.slice(0, reader.rules.items)) add(name, (isClient ? clientField : read)(fields, name));
	if (names.length > reader.rules.items) add("…", "…");
	if (isAggregate(error)) add("errors", read(error, "errors"));
	else if ("suppressed" in error && "error" in error) for (const name of ["error", "suppressed"]) add(name, read(error, name));
	return record;
}
// src/core/values/kinds/server.ts
/** What a method gives, where the object has it and it may run. */
function ask(object, key) {
	const method = !mayNotRun(object, key) && object[key];
	return isFunction(method) ? method.call(object) : void 0;
}
const isEmitter = (value) => isObject(value) && !isOffLimits(value) && "_events" in value;
const isMessage = (value) => isEmitter(value) && ("rawHeaders" in value || "getHeaders" in value && "headersSent" in value);
/** A request or response of node:http, or what a framework has put around that `raw` one. */
function messageSummary(message, raw = message) {
	const isIncoming = "rawHeaders" in raw;
	return {
		method: read(message, "method") ?? void 0,
		url: (isIncoming ? read(message, "originalUrl") ?? read(message, "url") : read(message, "path")) || void 0,
		status: read(message, "statusCode") ?? void 0,
		headers: isIncoming ? read(message, "headers") : ask(message, "getHeaders")
	};
}
function streamSummary(stream) {
	if ("remoteAddress" in stream) return {
		remoteAddress: read(stream, "remoteAddress"),
		remotePort: read(stream, "remotePort")
	};
	if (!shared.classes.has(prototypeOf(stream))) return {
		path: read(stream, "path"),
		fd: read(stream, "fd") ?? void 0
	};
	const names = Object.keys(stream).filter((name) => name[0] !== "_" && name !== "allowHalfOpen");
	return Object.fromEntries(names.map((name) => [name, read(stream, name)]));
}
const isStream = (value) => "pipe" in value && "on" in value && ("_readableState" in value || "writable" in value || "_writableState" in value);
const isServer = (value) => "listening" in value && "getConnections" in value;
/** Of a message of node:http or Express, a stream, a socket, a server or a child process. */
function emitterSummary(value) {
	if (isMessage(value)) return messageSummary(value);
	if (isStream(value)) return streamSummary(value);
	if (isServer(value)) return { address: ask(value, "address") ?? void 0 };
	if ("spawnargs" in value) return { pid: read(value, "pid") };
	return [
		"freeSockets",
		"addMembership",
		"goaway"
	].some((key) => key in value) ? {} : void 0;
}
/** The fields that identify an instance, if it is one of Node's, Fastify's or Nest's. */
function serverSummary(value) {
	const ofEmitter = "_events" in value && emitterSummary(value);
	if (ofEmitter) return ofEmitter;
	const raw = "raw" in value && "log" in value && peek(value, "raw");
	if (isMessage(raw)) return messageSummary(mayNotRun(value, "headers") || mayNotRun(value, "statusCode") ? raw : value, raw);
	if ("switchToHttp" in value && "contextType" in value) return {
		class: read(peek(value, "constructorRef"), "name"),
		handler: read(peek(value, "handler"), "name")
	};
}
/** Reading the global `process` runs a getter, and a test runner may replace its `env`. */
let host;
/** Whether a value is `process.env`. */
const isEnvironment = (value) => value === (host ?? (host = globalThis.process))?.env;
/** The keys that lead to a field, from the root. GraphQL links them from the leaf. */
function pathOf(leaf) {
	const keys = [];
	for (let step = leaf; isObject(step) && keys.length < 100; step = peek(step, "prev")) keys.unshift(peek(step, "key"));
	return keys;
}
const isKoaContext = (value) => "req" in value && "app" in value && !isEmitter(value) && isMessage(peek(value, "req")) && !isPlain(value);
/** The view of Koa's `ctx`, whose `toJSON` gives every header, or of GraphQL's `info`, which repeats the arguments. */
function contextView(value, shown, reader) {
	if (isKoaContext(value)) {
		const url = peek(value, "originalUrl");
		const message = messageSummary(peek(value, url === void 0 ? "res" : "req"));
		return summary(value, shown, reader, url === void 0 ? message : {
			...message,
			url
		});
	}
	if ("fieldNodes" in value && "parentType" in value) return {
		parentType: read(read(value, "parentType"), "name"),
		fieldName: read(value, "fieldName"),
		path: pathOf(read(value, "path"))
	};
}
// src/core/values/kinds/web.ts
/** The fields that identify an event, a DOM node, a fetch message, a stream, a socket or a window. */
function webSummary(value, tag) {
	const field = (key) => read(value, key) || void 0;
	if ((tag === "Object" ? "isPropagationStopped" : "stopPropagation") in value) return {
		event: read(value, "type"),
		target: field("target")
	};
	if (tag !== "Object" && "nodeType" in value) return {
		nodeName: field("nodeName"),
		id: field("id")
	};
	if (/^(XMLHttp)?Re(quest|sponse)$|^Window$|^WebSocket$|(able|form|sion|coder)Stream$/.test(tag)) return {
		method: field("method"),
		url: field("url"),
		status: field("status"),
		headers: field("headers")
	};
}
/** A React element by its tag or component, and its key. Its props and its owner lead to the whole tree. */
function elementSummary(element) {
	const type = read(element, "type");
	const component = read(type, "type") ?? read(type, "render") ?? type;
	const name = read(type, "displayName") ?? read(component, "name") ?? read(type, "description") ?? type;
	return {
		type: "ReactElement",
		element: typeof name === "string" ? name : void 0,
		key: read(element, "key") ?? void 0
	};
}
// src/core/values/kinds/index.ts
/** The view of what a `toJSON` or a `serializer` has given in an object's place. */
function standInView(given, shown, reader, isFinal) {
	if (isOffLimits(given)) return marker(shown, "[Proxy]");
	shown.key ?? (shown.key = "");
	return isObject(given) ? reader.rules.view(given, shown, reader, isFinal) : given;
}
function toJsonView(value, tag, shown, reader) {
	const most = reader.rules.items + 1;
	const form = toJsonResult(tag === "Bytes" && value.length > most ? value.subarray(0, most) : value, shown.key);
	if (form === WITHHELD) return opaque(value, shown);
	if (tag === "Map" && tagOf(form) === "Array") return firstItems(form, reader).map((pair) => tagOf(pair) === "Array" && pair.length === 2 ? [pair[0], entryValue(pair, reader)] : pair);
	return standInView(form, shown, reader, isPlain(form) || prototypeOf(form) === prototypeOf(value));
}
/** The view of an object, where no part has a say. */
function viewOf(value, shown, reader, isFinal) {
	const isData = isPlain(value);
	const tag = isData && !Array.isArray(value) ? "Object" : tagOf(value);
	if (!tag) throw value;
	if (tag === "Error") return errorView(value, shown, reader);
	if (tag === "URL") return read(value, "href").replace(/^([^/]*\/\/[^/:@]*):[^/@]*@/, "$1@");
	if (isEnvironment(value)) return marker(shown, "[process.env]");
	if (tag === "Object") {
		const context = contextView(value, shown, reader);
		if (context) return context;
	}
	if (!isFinal && hasToJson(value) && (shown.key !== void 0 || tag !== "Bytes")) return toJsonView(value, tag, shown, reader);
	if (tag === "Array") return collectionView(value, tag, shown, reader);
	if (!isData) {
		if ("lift" in value && "subscribe" in value && "pipe" in value || "memoizedProps" in value) return opaque(value, shown);
		const fields = serverSummary(value) || webSummary(value, tag);
		if (fields) return summary(value, shown, reader, fields);
	} else if ("$$typeof" in value && "props" in value) return elementSummary(value);
	else if ("statusText" in value && "config" in value) {
		const request = read(value, "request");
		if (isObject(request) && !isPlain(request)) {
			reader.isStrict = true;
			shown.exempt = ["data"];
			return clientResponse(value);
		}
	}
	return tag === "Object" ? value : collectionView(value, tag, shown, reader);
}
// src/core/values/rules.ts
/** Whether a name is secret where the reader is strict. The gap is bounded so that the search is linear. */
const isAlwaysSecret = (name) => /auth|cookie|pass|secret|token|session|signature|api.{0,64}key/i.test(name);
/** Makes rules of some settings. Those may be the rules of an earlier release, which are only data. */
function createRules(settings) {
	const rules = {
		...DEFAULT_LIMITS,
		view: viewOf,
		clean(text, { isStrict, rules: { length } }) {
			if (!isStrict) return text;
			const isCut = text.length > length;
			return redactText(text.slice(0, length), isAlwaysSecret, true, isCut) + (isCut ? "…" : "");
		},
		isUsualKey: (key, reader) => !reader.isStrict && key.length <= reader.rules.length,
		field: (record, key, reader) => reader.isStrict && isAlwaysSecret(key) ? REDACTED : read(record, key),
		...settings
	};
	eachPart((part) => part.rules?.(rules));
	return rules;
}
// src/core/site/origin.ts
/** The compiled classes along a chain of prototypes, nearest first. */
function knownClasses(prototype) {
	const found = [];
	for (; prototype; prototype = prototypeOf(prototype)) {
		const known = shared.classes.get(prototype);
		if (known) found.push(known);
	}
	return found;
}
// src/core/site/plan.ts
/** The config under all layers. A key that is missing here acts as its documented default when undefined. */
const DEFAULTS = {
	log: (line) => console.log(line),
	logError: (line) => console.error(line),
	include: {
		args: true,
		classInstance: false,
		construct: true,
		result: true
	},
	limits: DEFAULT_LIMITS,
	level: "info"
};
/** Writes a call's present phase, if it is to be written. */
function step(call) {
	if (shared.hiddenInErrors ?? shared.hiddenInStrings) needPart("secrets");
	if (call.isOn && (call.phase !== "start" || call.plan.config.include.start !== false)) call.plan.write(call);
}
/**
* Makes the plan for the receivers of one prototype.
* @throws Where the config asks for a part that is not linked.
*/
function makePlan(site, prototype, globalConfig) {
	const { owner, name, traits } = site;
	const isOfClass = prototype === owner.prototype || traits.static || traits.construct;
	const received = knownClasses(prototype);
	const family = [
		...received,
		owner,
		...knownClasses(owner.prototype)
	];
	const layers = [
		globalConfig,
		(family.slice(isOfClass ? received.length : 0).find((known) => known.layer)?.layer)?.read(),
		site.layer?.read()
	];
	const config = layers.reduce(merge, DEFAULTS);
	for (const each of [config, ...family.map((known) => known.layer?.read())]) needPartsFor({
		...each,
		...each?.include
	});
	const rules = createRules({
		...config.limits,
		passive: config.passive
	});
	const className = !isOfClass && (received.length || name in prototype && prototypeOf(prototype)) && under(rules, classNameOf, prototype) || owner.name;
	const isEnabled = config.enabled !== false && (!traits.construct || config.include.construct);
	const least = rank(config.minLevel ?? "trace");
	const plan = {
		site,
		prototype,
		family,
		layers,
		className,
		title: titleOf(className, name),
		config,
		rules,
		idle: isEnabled ? void 0 : OFF,
		reaches: (level) => isEnabled && rank(level) >= least,
		showArgs: (args) => [].slice.call(args),
		begin: step,
		end: step,
		write: writeLine,
		isPending: isPlainPromise,
		follow,
		settle: observe
	};
	eachPart((part) => part.plan?.(plan));
	plan.onFinished?.();
	return plan;
}
/** The parameters of a plan's function, as the compiler describes them. docs/compiled-format.md has the grammar. */
const paramsOf = ({ site, family }) => site.params ?? [
	site.owner,
	...knownClasses(site.owner.prototype),
	...family
].find((known) => known.params)?.params ?? [];
/** The name of each parameter that a plan shows: `''` for a pattern, and `'...name'` for a rest. */
const argNamesOf = (plan) => paramsOf(plan).map((param) => param.split("|")[0]).filter((name) => plan.config.include.onlyArgs?.includes(name.replace("...", "")) ?? true);
// src/core/site/site.ts
/**
* One logged member of one evaluation of a class. docs/compiled-format.md lists what generated code uses of it. Only
* the class's own code refers to a site, so the two are collected together.
*/
var Site = class {
	constructor(owner, name, params, line, traits) {
		this.owner = owner;
		this.name = name;
		this.params = params;
		this.line = line;
		this.traits = traits;
		this.layer = void 0;
		this.idle = OFF;
		this.plannedUnder = void 0;
		this.ownPlan = void 0;
		this.otherPlans = void 0;
	}
	/** `skips`, as compiled format 1 asks it. */
	get isIdle() {
		return this.skips(void 0, true);
	}
	/** Whether a call needs no `enter`. A part can give a site that is off a prototype which says so. */
	skips(_receiver, _endsLater) {
		return false;
	}
	/** Begins a call, and logs its start. For a construction, the receiver is `new.target`. */
	enter(receiver, args, maker) {
		const plan = !shared.writing && this.planFor(receiver, shared.config);
		if (!plan) return OFF;
		const { construct } = this.traits;
		return plan.idle ?? new LoggedCall(plan, construct ? void 0 : receiver, args, maker).begin(construct ? "construct" : "start");
	}
	/** Takes the decorator's argument. `live` says that the program can still change it. */
	config(source = {}, live) {
		const holder = this.traits.construct ? this.owner : this;
		holder.layer = partNamed("checks")?.layer(source, live) ?? { read: () => source };
		if (this.owner.isPlanned) expireCaches();
		return this;
	}
	/** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
	key(key) {
		return this.name = Reflect.ownKeys({ [key]: 0 })[0];
	}
	/** The prototype that a receiver stands for, if it has one and may be asked. */
	prototypeFor(receiver) {
		if (this.isOffLimits?.(receiver)) return void 0;
		if (this.traits.static || this.traits.construct) return isFunction(receiver) ? receiver.prototype : void 0;
		return isObject(receiver) ? prototypeOf(receiver) : void 0;
	}
	/** The plan for a receiver, or nothing where it cannot be made. */
	planFor(receiver, globalConfig) {
		try {
			if (this.plannedUnder !== globalConfig) {
				this.plannedUnder = globalConfig;
				this.ownPlan = this.otherPlans = void 0;
				this.isOffLimits = partNamed("passive")?.receiverTest(this, globalConfig);
			}
			const own = this.owner.prototype;
			const prototype = this.prototypeFor(receiver) || own;
			let plan = prototype === own ? this.ownPlan : this.otherPlans?.get(prototype);
			if (plan && !plan.isStale?.()) return plan;
			plan = makePlan(this, prototype, globalConfig);
			this.owner.isPlanned = true;
			if (prototype === own) this.ownPlan = plan;
			else (this.otherPlans ?? (this.otherPlans = /* @__PURE__ */ new WeakMap())).set(prototype, plan);
			return plan;
		} catch (fault) {
			report(globalConfig, fault);
		}
	}
};
// src/core/site/woven-class.ts
/** One evaluation of a class definition. Generated code calls `construct`, `member` and `bind`. */
var WovenClass = class {
	constructor(name, file, params) {
		this.name = name;
		this.file = file;
		this.params = params;
		this.prototype = void 0;
	}
	/** The site of `@LogClass`, whose config is the class's layer. No `params` means an inherited constructor. */
	construct(params, line, traits) {
		this.params = params;
		return new Site(this, "construct", params, line, {
			...traits,
			construct: true
		}).config();
	}
	/** The site of a logged member. */
	member(name, params, line, traits = {}) {
		return new Site(this, name, params, line, traits);
	}
	/** Ties this description to the class, and gives the class back. */
	bind(target) {
		const prototype = read(target, "prototype");
		if (!isObject(prototype)) return target;
		if (this.isPlanned && prototype !== this.prototype) expireCaches();
		shared.classes.set(this.prototype = prototype, this);
		eachPart((part) => part.bind?.(this));
		return target;
	}
};
/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
const weave = (name, file, params) => new WovenClass(name, file, params);
// src/core/site/forward.ts
/** Gives a stand-in the own string-keyed properties of its source. Reads and writes go through to the source. */
function forwardProperties(source, standIn) {
	for (const key of Object.getOwnPropertyNames(source)) {
		if (key === "then" || key === "catch" || key === "finally") continue;
		Reflect.defineProperty(standIn, key, {
			get: () => source[key],
			set(value) {
				source[key] = value;
			},
			enumerable: Object.prototype.propertyIsEnumerable.call(source, key),
			configurable: true
		});
	}
}
// src/core/site/wrap.ts
const siteOfWrapper = /* @__PURE__ */ new WeakMap();
/** For generated code only: logs a field's function that the compiler cannot see into, such as `debounce(fn)`. */
function wrapField(site, owner, value) {
	if (!isFunction(value) || siteOfWrapper.get(value) === site) return value;
	const target = value;
	function logged(...args) {
		if (new.target) return Reflect.construct(target, args, new.target === logged ? target : new.target);
		const call = site.skips(owner) ? site.idle : site.enter(owner, args);
		let result;
		try {
			const run = !site.neighbour && site.owner.run;
			result = run ? run(call, () => Reflect.apply(target, this, args)) : Reflect.apply(target, this, args);
		} catch (error) {
			throw call.fail(error, owner, args);
		}
		return call.wants(result) ? call.exit(result, owner, args) : result;
	}
	const wrapper = target.prototype ? Object.assign(logged, { prototype: target.prototype }) : { method(...args) {
		return logged.apply(this, args);
	} }.method;
	forwardProperties(target, wrapper);
	siteOfWrapper.set(wrapper, site);
	return Object.setPrototypeOf(wrapper, target);
}
/** For generated code only: the same for `target.field = value`, where `target` may be of some other class. */
function wrapAssigned(site, target, value) {
	if (typeof value !== "function") return value;
	return knownClasses(site.traits.static ? read(target, "prototype") : target).includes(site.owner) ? wrapField(site, target, value) : value;
}
export { CUT, DEFAULT_LIMITS, GETTER, LoggedCall, NEEDS_ESCAPE, OFF, REDACTED, Reader, Site, UNREADABLE, WovenClass, weave as __weave, wrapAssigned as __weaveAssigned, wrapField as __weaveField, keepInheritedTypes as __weaveInherited, argNamesOf, argumentsText, bareText, builtIn, catchRejection, chosen, classNameOf, createRules, cut, dataText, define, eachPart, entryValue, errorType, escapeControls, expireCaches, fairShare, findProperty, firstItems, follow, guard, hasOwn, ignore, instanceSnapshot, instanceText, isAlwaysSecret, isClientError, isEnvironment, isFunction, isObject, isOffLimits, isPlain, isPlainPromise, isPromise, jsonText, knownClasses, leafText, linkPart, listText, makePlan, marker, mayNotRun, merge, needPart, needPartsFor, observe, opaque, paramsOf, partNamed, peek, printerFor, prototypeOf, put, quote, rank, read, redactText, report, resetConfig, setConfig, setLevel, shared, sharedText, standInView, summary, tagOf, titleOf, typeOf, under, viewOf, writeLine };
