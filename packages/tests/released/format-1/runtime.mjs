import stringify from "fast-safe-stringify";
// src/shared.ts
var _ref;
var _Symbol$for;
/** The state that all copies of the runtime in a process have in common: ESM, CJS, other versions. */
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
/** Stands where reading a value threw. */
const UNREADABLE = "[Unreadable]";
/** Stands for a secret. */
const REDACTED = "[Redacted]";
const CONTROL = /[\0-\x1f\x7f-\x9f\u2028\u2029]/;
const CONTROLS = /* @__PURE__ */ RegExp(CONTROL, "g");
const escapeOne = (char) => char < " " ? JSON.stringify(char).slice(1, -1) : "\\u" + char.charCodeAt(0).toString(16).padStart(4, "0");
/** Writes control characters as JSON does, so that one event stays one line. */
const escapeControls = (text) => CONTROL.test(text) ? text.replace(CONTROLS, escapeOne) : text;
const NEEDS_ESCAPE = /[^ !#-[\]-~]/;
/** A string as JSON, with no control character left in it. The test is quicker than `JSON.stringify`. */
const quote = (text) => NEEDS_ESCAPE.test(text) ? escapeControls(JSON.stringify(text)) : "\"" + text + "\"";
/** Cuts text to `length` characters, the marker among them, and never through a surrogate pair. */
const cut = (text, length) => text.length > length ? text.slice(0, Math.max(length - 1, 0)).replace(/[\ud800-\udbff]$/, "") + "…" : text;
// src/values/kind.ts
/** Whether a value is an object other than `null` or a function. */
const isObject = (value) => typeof value === "object" && value !== null;
/** Reads a property, with a marker in place of a getter or Proxy trap that throws. */
function read(object, key) {
	try {
		return object?.[key];
	} catch {
		return UNREADABLE;
	}
}
/**
* What a value is, whatever its realm: `Array`, `Error`, `Bytes` for a typed array, or else its built-in tag,
* such as `Object`, `Map` or `Promise`. Empty for a value that cannot be looked at.
*/
function kindOf(value) {
	try {
		if (Array.isArray(value)) return "Array";
		if (value instanceof Error) return "Error";
		if (ArrayBuffer.isView(value)) return "Bytes";
		const tag = Object.prototype.toString.call(value).slice(8, -1);
		return tag === "DOMException" ? "Error" : tag;
	} catch {
		return "";
	}
}
/** An object's prototype, or `undefined` where a Proxy refuses to tell. */
function prototypeOf(value) {
	try {
		return Object.getPrototypeOf(value);
	} catch {
		return;
	}
}
/** Whether a value is an object literal or an array, of any realm, or has no prototype. */
function isPlain(value) {
	if (!isObject(value)) return false;
	const prototype = prototypeOf(value);
	if (prototype === Object.prototype || prototype === null) return true;
	return !!prototype && (kindOf(prototype) === "Array" || prototypeOf(prototype) === null);
}
/** The name of the class that owns a prototype: from the source where the plugin saw it. */
function classNameOf(prototype) {
	const name = shared.classes.get(prototype)?.name ?? read(read(prototype, "constructor"), "name");
	return typeof name === "string" ? name : "Object";
}
// src/config/levels.ts
const LEVELS = [
	"trace",
	"debug",
	"info",
	"warn",
	"error"
];
/** A level's place in the order, and -1 for `'silent'` or anything else. */
const rank = (level) => LEVELS.indexOf(level);
/** Whether a value may be the level of an error line. */
const isErrorLevel = (level) => level === "silent" || rank(level) >= 0;
// src/config/check.ts
const isFunction = (value) => typeof value === "function";
const group = (keys) => [
	"an object",
	() => false,
	keys
];
const LEVEL_NAMES = "trace, debug, info, warn or error";
const flag = ["a boolean", (value) => typeof value === "boolean"];
const flags = [
	"a boolean or { start, end }",
	flag[1],
	{
		start: flag,
		end: flag
	}
];
const callback = ["a function", isFunction];
const level = [LEVEL_NAMES, (value) => rank(value) >= 0];
const limit = ["a whole number from 0 up", (value) => typeof value === "number" && value >= 0 && !(value % 1)];
const CONFIG = group({
	log: callback,
	logError: callback,
	formatter: ["an object with start and end", (value) => isFunction(value?.start) && isFunction(value.end)],
	include: group({
		args: flags,
		construct: flag,
		result: flag,
		classInstance: flags,
		start: flag,
		duration: flag,
		argNames: flag
	}),
	enabled: flag,
	onError: callback,
	followThenables: flag,
	limits: group({
		depth: limit,
		items: limit,
		length: limit
	}),
	level,
	errorLevel: [`a function, silent, ${LEVEL_NAMES}`, (value) => isFunction(value) || isErrorLevel(value)],
	minLevel: level,
	slowMs: ["a number from 0 up", (value) => typeof value === "number" && value >= 0],
	repeatErrors: flag,
	redact: ["an array of strings and RegExps", (value) => Array.isArray(value) && [...value].every((name) => typeof name === "string" || kindOf(name) === "RegExp")],
	sink: ["a function, as must its isEnabled", (value) => isFunction(value) && isFunction(value.isEnabled ?? value)]
});
/** Copies a config, less its undefined keys. Each wrong key goes to `refuse`, and is left out if that returns. */
function checkConfig(config, refuse) {
	function check(value, rule, path) {
		if (value === void 0) return;
		if (!Array.isArray(rule)) return void refuse(/* @__PURE__ */ new TypeError(`logweave: ${path} is an unknown key`));
		const [expected, accepts, keys] = rule;
		if (accepts(value)) return value;
		if (keys && isObject(value) && !Array.isArray(value)) {
			const copy = {};
			for (const key in value) {
				const checked = check(value[key], keys[key], `${path}.${key}`);
				if (checked !== void 0) copy[key] = checked;
			}
			return copy;
		}
		refuse(/* @__PURE__ */ new TypeError(`logweave: ${path} must be ${expected}`));
		return path === "config.redact" ? [/^/] : void 0;
	}
	return check(config ?? null, CONFIG, "config") ?? {};
}
// src/config/merge.ts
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
	redact: [.../* @__PURE__ */ new Set([...under.redact ?? [], ...over.redact ?? []])]
});
// src/config/global.ts
/**
* Adds to the global layer of config, from the next call on.
* @throws A TypeError that names an unknown or ill-typed key. The config then stays as it was.
*/
function setConfig(config) {
	const checked = checkConfig(config, (problem) => {
		throw problem;
	});
	shared.config = merge(shared.config, checked);
}
/** Undoes every `setConfig`. */
function resetConfig() {
	shared.config = {};
}
// src/decorators.ts
function leaveAlone(target, context) {
	if (!shared.warnedUncompiled) {
		shared.warnedUncompiled = true;
		console.warn("logweave: a decorator ran without being compiled, so it logs nothing. Likely causes: the file is not built by Babel with the 'logweave' plugin (tsc, SWC and esbuild do not run it); the decorator comes through a module that is missing from the plugin's importSources option; or it is used as a value, as in `const audit = Log()`.");
	}
	return context === void 0 ? target : void 0;
}
function uncompiled(first, context) {
	return context !== void 0 || typeof first === "function" ? leaveAlone(first, context) : leaveAlone;
}
/** Logs each construction of the class, and gives its logged members a layer of config. */
const LogClass = uncompiled;
/** Logs the start and the end of each call of a method, an accessor or a field that holds a function. */
const Log = uncompiled;
/** Keeps a member out of `methods: 'all'`, or a class out of the plugin's `auto`. */
const NoLog = uncompiled;
/** Logs each call of a member straight to `logger`, as `[Class][method][Start]` and `[End]` lines. */
const LogStartEnd = () => leaveAlone;
/** Here so that imports written for class-logger resolve. Nothing is stored under it. */
const CLASS_LOGGER_METADATA_KEY = /* @__PURE__ */ Symbol();
// src/values/errors.ts
/** What a line shows of an error, in this order. */
const ERROR_KEYS = [
	"code",
	"message",
	"name",
	"stack",
	"cause"
];
/** Those keys, and after them the ones that the program added to the error. */
function allErrorKeys(walk, error) {
	return [.../* @__PURE__ */ new Set([...ERROR_KEYS, ...Object.keys(error).slice(0, walk.limits.items)])];
}
// src/values/json-copy.ts
/** Sets an own property, even one named `__proto__`. */
function put(object, key, value) {
	if (key !== "__proto__") object[key] = value;
	else Object.defineProperty(object, key, {
		value,
		enumerable: true,
		writable: true,
		configurable: true
	});
}
/** A value that is no object, as text. A function gives its name alone. */
function leafText(value) {
	if (typeof value !== "function") return String(value);
	const name = read(value, "name");
	return `[Function: ${typeof name === "string" && name || "anonymous"}]`;
}
/**
* A bounded, redacted copy that holds only what JSON can. It follows `JSON.stringify` where that works, so it
* is `undefined` for a function or a symbol. `forEvent` gives errors the shape that they have in events.
*/
function jsonCopy(walk, value, key = "", forEvent) {
	if (!isObject(value)) return copyLeaf(walk, value);
	try {
		let view = value;
		const kind = kindOf(value);
		if (typeof view.toJSON === "function" && !(forEvent && kind === "Error")) view = (kind === "Bytes" ? view.subarray(0, walk.limits.items + 1) : view).toJSON(`${key}`);
		else if (kind === "RegExp") view = `${value}`;
		else if (/^(Number|String|Boolean|BigInt)$/.test(kind)) view = view.valueOf();
		return isObject(view) ? walk.into(value, () => copyObject$1(walk, view, forEvent)) : copyLeaf(walk, view);
	} catch {
		return walk.fit(UNREADABLE);
	}
}
/** The same for a value that is no object. */
function copyLeaf(walk, value) {
	if (typeof value === "string" || typeof value === "bigint") return walk.fit(`${value}`);
	if (typeof value === "number") {
		if (!isFinite(value)) return null;
		walk.room -= `${value}`.length;
		return value + 0 || 0;
	}
	return typeof value === "boolean" || value === null ? value : void 0;
}
function copyObject$1(walk, source, forEvent) {
	const kind = kindOf(source);
	if (kind === "Array" || kind === "Set") {
		const list = [];
		const add = (item, index) => list.push(jsonCopy(walk, item, index, forEvent) ?? null);
		if (kind === "Set") walk.eachEntry(source, false, add);
		else walk.eachItem(source, add);
		return list;
	}
	const copy = {};
	const add = (item, key) => {
		const safe = jsonCopy(walk, item, key, forEvent);
		if (safe !== void 0) put(copy, key, safe);
	};
	if (kind === "Map") walk.eachEntry(source, true, (item, key) => {
		let name = isObject(key) ? `${JSON.stringify(jsonCopy(walk, key))}` : walk.fit(leafText(key));
		if (Object.prototype.hasOwnProperty.call(copy, name)) name += `#${Object.keys(copy).length}`;
		add(item, name);
	});
	else if (kind !== "Error") walk.eachProperty(source, add);
	else if (forEvent) {
		copy.type = walk.fit(classNameOf(prototypeOf(source)));
		walk.eachProperty(source, add, [
			"message",
			"stack",
			"code",
			"cause"
		]);
	} else walk.eachProperty(source, add, allErrorKeys(walk, source));
	return copy;
}
// src/values/json-text.ts
/** A value as JSON, or `undefined` where JSON leaves it out. */
function jsonText(walk, value, key) {
	const { cycleStart } = walk;
	walk.cycleStart = walk.path.length;
	const text = nestedText(walk, value, key);
	walk.cycleStart = cycleStart;
	return text;
}
function nestedText(walk, value, key) {
	if (isObject(value)) return plainText(walk, value) ?? copiedText(walk, value, key);
	const leaf = copyLeaf(walk, value);
	return typeof leaf === "string" ? quote(leaf) : leaf === void 0 ? leaf : `${leaf}`;
}
function copiedText(walk, value, key) {
	const copy = jsonCopy(walk, value, key);
	return copy === void 0 ? copy : escapeControls(stringify(copy));
}
/** Gives nothing for a value that needs more care: one of a class, in a cycle, too deep, or that throws. */
function plainText(walk, value) {
	const { path, room } = walk;
	const depth = path.length;
	try {
		const isArray = Array.isArray(value);
		if (!(isArray || value.constructor === Object) || value.toJSON || walk.barrier(value)) return void 0;
		path.push(value);
		const text = isArray ? arrayText(walk, value) : objectText(walk, value);
		path.pop();
		return text;
	} catch {
		path.length = depth;
		walk.room = room;
		return;
	}
}
function arrayText(walk, list) {
	let text = "[";
	for (let index = 0; index < list.length; index++) {
		if (index) text += ",";
		if (index >= walk.limits.items || walk.room < 0) return `${text}"…"]`;
		walk.room--;
		text += nestedText(walk, list[index], index) ?? "null";
	}
	return text + "]";
}
function objectText(walk, object) {
	let text = "";
	let most = walk.limits.items;
	for (const key in object) {
		if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
		if (most-- < 1 || walk.room < 0) return `${text}${label("…", text)}"…"}`;
		const item = walk.isSecret?.(key) ? REDACTED : object[key];
		if (item === void 0 || typeof item === "function") continue;
		walk.room -= key.length + 4;
		const shown = nestedText(walk, item, key);
		if (shown) text += label(cut(key, walk.limits.length), text) + shown;
	}
	return text ? text + "}" : "{}";
}
/** An object in JSON's braces, with each property as `show` gives it. */
function propertiesText(walk, object, show, keys) {
	let text = "";
	walk.eachProperty(object, (item, key) => {
		const shown = show(item, key);
		if (shown) text += label(`${key}`, text) + shown;
	}, keys);
	return text ? text + "}" : "{}";
}
const labels = /* @__PURE__ */ new Map();
/** `{"key":`, or `,"key":` after other text. A program logs the same keys again and again, so some are kept. */
function label(key, before) {
	let forms = labels.get(key);
	if (!forms) {
		forms = ["{", ","].map((mark) => [
			mark,
			quote(key),
			":"
		].join(""));
		if (labels.size > 999) labels.clear();
		if (key.length < 50) labels.set(key, forms);
	}
	return forms[before ? 1 : 0];
}
// src/values/walk.ts
/** The limits where no layer sets any. */
const DEFAULT_LIMITS = {
	depth: 8,
	items: 100,
	length: 8192
};
/** Walks recurse, so even `depth: Infinity` has to end before the stack does. */
const MAX_DEPTH = 1e3;
/**
* One pass over one value, under the rules that every output has in common: limits, cycles, redaction,
* and reads that may throw. It never writes to the value.
*/
var Walk = class {
	constructor(limits, isSecret) {
		this.limits = limits;
		this.isSecret = isSecret;
		this.path = [];
		this.cycleStart = 0;
		this.room = limits.length;
	}
	/** Takes room for a text, and cuts what does not fit. */
	fit(text) {
		const { room } = this;
		this.room -= text.length;
		return cut(text, room);
	}
	/** The marker that stands for an object which the walk may not go into. */
	barrier(value) {
		const { path } = this;
		for (let index = this.cycleStart; index < path.length; index++) if (path[index] === value) return "[Circular]";
		return path.length >= Math.min(this.limits.depth, MAX_DEPTH) && "…";
	}
	/** Goes one level into an object, or gives the marker that says why not. */
	into(value, visit) {
		const { path } = this;
		const marker = this.barrier(value);
		if (marker) return marker;
		path.push(value);
		try {
			return visit();
		} finally {
			path.pop();
		}
	}
	/** Visits the items of an array or a typed array. */
	eachItem(list, visit, most = this.limits.items) {
		const length = read(list, "length");
		for (let index = 0; index < length; index++) {
			if (index >= most || this.room < 0) return visit("…", "…");
			this.room--;
			visit(read(list, index), index);
		}
	}
	/** Visits an object's own enumerable properties, or else all of the given `keys`. */
	eachProperty(object, visit, keys) {
		let most = keys ? 1e400 : this.limits.items;
		try {
			const length = keys ?? read(object, "length");
			if (typeof length === "number" && length > most && /^(Array|Bytes|String)$/.test(kindOf(object))) return this.eachItem(object, visit);
			keys ?? (keys = Object.keys(object));
		} catch {
			return visit(UNREADABLE, "…");
		}
		for (const key of keys) {
			if (most-- < 1 || this.room < 0) return visit("…", "…");
			const item = this.isSecret?.(key) ? REDACTED : read(object, key);
			if (item !== void 0 && typeof item !== "function") this.room -= key.length + 4;
			visit(item, cut(key, this.limits.length));
		}
	}
	/** Visits the entries of a Map, or the items of a Set. */
	eachEntry(collection, isMap, visit) {
		let count = 0;
		try {
			for (const entry of collection) {
				if (count >= this.limits.items || this.room < 0) return visit("…", "…");
				const [key, item] = isMap ? entry : [count, entry];
				count++;
				this.room--;
				visit(typeof key === "string" && this.isSecret?.(key) ? REDACTED : item, key);
			}
		} catch {
			visit(UNREADABLE, "…");
		}
	}
};
// src/output/arguments.ts
/** Reads a choice that may differ between start and end. */
const chosen = (choice, moment) => typeof choice === "boolean" ? choice : choice[moment];
/** Visits each argument with its parameter's name, if it has one. A rest parameter gets its arguments as one. */
function eachNamedArgument(walk, args, names, visit) {
	for (let index = 0; index < args.length; index++) {
		const name = names[index];
		if (walk.room-- < 0) return visit("…", "…", index);
		if (name?.[0] === ".") return visit(args.slice(index), name.slice(3), index);
		visit(args[index], name, index);
	}
}
// src/output/formatter.ts
let current;
let currentArgs;
/** Runs `print` within the walk that is under way, or else within a new one, whose text it cuts to length. */
function walking(print) {
	if (current) return print(current);
	const limits = shared.writing ?? {
		...DEFAULT_LIMITS,
		...shared.config.limits
	};
	try {
		return cut(`${print(current = new Walk(limits))}`, limits.length);
	} finally {
		current = currentArgs = void 0;
	}
}
const typeName = (walk, value) => escapeControls(walk.fit(classNameOf(prototypeOf(value))));
/** `. Duration: 1.23ms`, where there is one. */
const durationText = (ms) => ms === void 0 ? "" : `. Duration: ${ms.toFixed(2)}ms`;
/** The default formatter. A subclass can override any part of a line. */
var ClassLoggerFormatterService = class {
	constructor() {
		this.placeholderNotAvailable = "N/A";
		this.placeholderUndefined = "undefined";
	}
	/** Makes a start line or a construct line. */
	start(data) {
		const { args, classInstance } = data.include;
		return this.base(data) + (this.includeComplex(args, "start") ? this.args(data) : "") + (this.includeComplex(classInstance, "start") ? this.classInstance(data) : "") + this.final();
	}
	/** Makes a done line or an error line. */
	end(data) {
		const { args, classInstance, result } = data.include;
		return this.base(data) + this.operation(data) + (this.includeComplex(args, "end") ? this.args(data) : "") + (this.includeComplex(classInstance, "end") ? this.classInstance(data) : "") + (result ? this.result(data) : "") + durationText(data.durationMs) + this.final();
	}
	/** `Cats.eat` */
	base(data) {
		return escapeControls(`${data.className}.${String(data.propertyName)}`);
	}
	/** ` -> done` or ` -> error` */
	operation(data) {
		return ` -> ${data.error ? "error" : "done"}`;
	}
	/** `. Args: [milk]` */
	args({ args, argNames }) {
		return `. Args: ${walking((walk) => {
			if (!argNames) return this.valueToString(currentArgs = args);
			const parts = [];
			eachNamedArgument(walk, args, argNames, (value, name) => {
				parts.push((name ? `${name}=` : "") + this.valueToString(value));
			});
			return `[${parts.join(", ")}]`;
		})}`;
	}
	/** `. Class instance: Cats {"lives":9}` */
	classInstance(data) {
		return `. Class instance: ${walking(() => this.complexObjectToString(data.classInstance))}`;
	}
	/** `. Res: purr` */
	result(data) {
		return `. Res: ${walking(() => this.valueToString(data.result))}`;
	}
	/** What ends every line. */
	final() {
		return ".";
	}
	/** Prints the list of arguments, a result, and each item of an array among them. */
	valueToString(value) {
		if (value === void 0) return this.placeholderUndefined;
		return walking((walk) => {
			if (typeof value !== "object") return escapeControls(walk.fit(leafText(value)));
			const kind = kindOf(value);
			if (!kind) return UNREADABLE;
			if (kind === "Error") return this.errorToString(value);
			if (!this.isPlainObjectOrArray(value)) return this.complexObjectToString(value);
			if (kind !== "Array") return `${jsonText(walk, value)}`;
			const printItems = (most) => {
				let text = "";
				walk.eachItem(value, (item, index) => {
					if (index === "…") text += text ? `, …` : "…";
					else text += (index ? ", " : "") + (item === void 0 && !(index in value) ? "" : this.valueToString(item));
				}, most);
				return `[${text}]`;
			};
			return value === currentArgs ? printItems(1e400) : walk.into(value, printItems);
		});
	}
	/** Prints an instance of a class: its name, then its fields or contents. */
	complexObjectToString(object) {
		if (typeof object !== "object") return this.placeholderNotAvailable;
		if (!object) return "null";
		const kind = kindOf(object);
		if (kind === "Error") return this.errorToString(object);
		return walking((walk) => {
			if (/^(Map|Set|Date|RegExp|URL)$/.test(kind)) return `${typeName(walk, object)} ${jsonText(walk, object)}`;
			const field = (item, key) => typeof item === "object" && !this.isPlainObjectOrArray(item) ? quote(cut(`${this.complexObjectToString(item)}`, walk.limits.length)) : jsonText(walk, item, key);
			return walk.into(object, () => `${typeName(walk, object)} ${propertiesText(walk, object, field)}`);
		});
	}
	/** Prints an error: its class, code, message, name, stack and causes. */
	errorToString(error) {
		return walking((walk) => {
			const field = (item, key) => jsonText(walk, item, key);
			return walk.into(error, () => `${typeName(walk, error)} ${propertiesText(walk, error, field, ERROR_KEYS)}`);
		});
	}
	/** Reads `include.args` or `include.classInstance` for one kind of line. */
	includeComplex(choice, moment) {
		return chosen(choice, moment);
	}
	/** Whether a value is printed as data, with no class name. */
	isPlainObjectOrArray(value) {
		return isPlain(value);
	}
};
// src/call/faults.ts
let quietUntil = 0;
let quietUnder;
/** The default `onError`. A broken logger fails on every call, so it speaks once a minute, or per `setConfig`. */
function printFault(fault) {
	if (quietUnder === shared.config && Date.now() < quietUntil) return;
	quietUnder = shared.config;
	quietUntil = Date.now() + 6e4;
	console.error("logweave: logging failed (set onError to see every fault):", fault);
}
/** Whether a value is a promise of any realm or subclass, as opposed to a thenable that may be lazy. */
const isPromise = (value) => isObject(value) && (kindOf(value) === "Promise" || value instanceof Promise);
/** Reports it if what a user's callback returned is a promise that rejects. */
function catchRejection(config, returned) {
	if (isPromise(returned)) returned.then(void 0, (fault) => report(config, fault));
}
/** Runs logging work so that no fault leaves it, and no call that it makes is logged. */
function guard(config, work) {
	const { writing } = shared;
	shared.writing = writing ?? {
		...DEFAULT_LIMITS,
		...config.limits
	};
	try {
		catchRejection(config, work());
	} catch (fault) {
		report(config, fault);
	} finally {
		shared.writing = writing;
	}
}
const IGNORE_FAULTS = {};
/** Hands a fault of the logging to `onError`. */
function report(config, fault) {
	if (config !== IGNORE_FAULTS) guard(IGNORE_FAULTS, () => (config.onError ?? printFault)(fault));
}
// src/config/layer.ts
/** Makes a layer. A wrong key is reported and skipped, since a decorator must not stop the program. */
function createLayer(source = {}, live) {
	const seen = [];
	let at;
	let checked;
	function note(value) {
		if (!Object.is(seen[at], value)) {
			seen[at] = value;
			checked = void 0;
		}
		at++;
	}
	function scan(object, depth) {
		for (const key in object) {
			const value = object[key];
			note(key);
			if (depth && isObject(value) && !(value instanceof RegExp) && key !== "formatter") scan(value, depth - 1);
			else note(value);
		}
		note(seen);
	}
	return {
		live,
		read() {
			at = 0;
			if (live) scan(source, 2);
			return checked ?? (checked = checkConfig(source, (problem) => report(shared.config, problem)));
		}
	};
}
/** Whether a layer can make the difference between a site that is on and one that is off. */
function canSwitch(layer) {
	return !!layer && (layer.live || /enabled|level|slowMs/i.test(Object.keys(layer.read()).join()));
}
// src/output/untouched.ts
const { start, end, base, operation, args, result, final, valueToString, includeComplex, isPlainObjectOrArray } = ClassLoggerFormatterService.prototype;
/**
* Whether a shortcut may stand in for the formatter. It is asked for every line, since a spy can come at any
* time. Written out, it compiles to one check of the shape.
*/
const isUntouched = (formatter) => formatter.start === start && formatter.end === end && formatter.base === base && formatter.operation === operation && formatter.args === args && formatter.result === result && formatter.final === final && formatter.valueToString === valueToString && formatter.includeComplex === includeComplex && formatter.isPlainObjectOrArray === isPlainObjectOrArray && formatter.placeholderUndefined === "undefined";
// src/output/primitive-line.ts
/** Makes them once, or not at all where the plan asks for more than this shortcut does. */
function openingsFor({ title, config: { include }, isOn, isTimed, hidesArgs }) {
	if (!(include.args === true && include.result && include.start !== false) || include.classInstance || include.argNames || !isOn || isTimed || hidesArgs) return void 0;
	const opening = (operation) => [
		escapeControls(title),
		operation,
		". Args: ["
	].join("");
	return {
		start: opening(""),
		done: opening(" -> done")
	};
}
function primitiveText(value, room) {
	if (typeof value === "string") return value.length > room ? void 0 : escapeControls(value);
	return typeof value === "number" || typeof value === "boolean" || value == null ? `${value}` : void 0;
}
/** A start line or a construct line, if the shortcut can make it. */
function primitiveStart(call, opening) {
	const { args } = call;
	const { formatter, limits } = call.plan.config;
	const room = limits.length - 2;
	let text = "";
	for (let index = 0; index < args.length; index++) {
		const item = primitiveText(args[index], room);
		if (item === void 0 || text.length > room) return void 0;
		text = index ? text + ", " + item : item;
	}
	if (text.length > room || !isUntouched(formatter)) return void 0;
	return opening + (call.argsText = text + "].");
}
/** A done line, if the shortcut can make it. */
function primitiveDone(call, opening, result) {
	const { formatter, limits } = call.plan.config;
	const text = call.argsText === void 0 ? void 0 : primitiveText(result, limits.length);
	if (text === void 0 || text.length > limits.length || !isUntouched(formatter)) return void 0;
	return opening + call.argsText + " Res: " + text + ".";
}
// src/call/outcome.ts
/** The level at which an error is logged. A faulty `errorLevel` function does not cost the line. */
function levelOfError(config, error) {
	const { errorLevel } = config;
	if (typeof errorLevel === "string") return errorLevel;
	let level = "error";
	guard(config, () => {
		const picked = errorLevel(error);
		if (!isErrorLevel(picked)) throw new TypeError("logweave: config.errorLevel must return a level or silent");
		level = picked;
	});
	return level;
}
/** The error to print: itself, or under `repeatErrors: false` a summary of one that was printed before. */
function errorToPrint(config, error) {
	if (!isObject(error) || !config.include.result) return error;
	if (config.repeatErrors === false && shared.printedErrors.has(error)) return {
		type: classNameOf(prototypeOf(error)),
		message: read(error, "message"),
		repeated: true
	};
	shared.printedErrors.add(error);
	return error;
}
// src/call/forward.ts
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
// src/call/promises.ts
/** Whether a value is a native promise, of any realm, that is no subclass and has no `then` of its own. */
function isPlainPromise(value) {
	const prototype = prototypeOf(value);
	return (prototype === Promise.prototype || read(prototype, Symbol.toStringTag) === "Promise" && /^function Promise\(\) {\s+\[native/.test(read(prototype, "constructor"))) && read(value, "then") === prototype.then;
}
/**
* Listens to a promise that a method returned, and gives the promise to return in its place. Listening marks
* the source as handled, so only a chained promise can still report a rejection that the caller drops.
*/
function chain(source, done, failed) {
	let chained = shared.chainedPromises.get(source);
	if (chained) (isPromise(source) ? source : chained).then(done, failed);
	else {
		chained = (isPromise(source) ? source : Promise.resolve(source)).then((value) => (done(value), value), (error) => {
			failed(error);
			throw error;
		});
		shared.chainedPromises.set(source, chained);
	}
	forwardProperties(source, chained);
	return chained;
}
/**
* Listens to what an async function returns, and gives the value to return in its place. For a thenable that is
* a stand-in which the engine adopts in the same number of ticks. An `await` would settle sooner, and so
* reorder the program.
*/
function observe(value, done, failed) {
	let then;
	try {
		then = (isObject(value) || typeof value === "function") && value.then;
	} catch (error) {
		failed(error);
		throw error;
	}
	if (typeof then !== "function") {
		done(value);
		return value;
	}
	return { then(resolve, reject) {
		let calls = 0;
		const onError = (error) => {
			if (calls++) return;
			failed(error);
			reject(error);
		};
		const onValue = (next) => {
			try {
				if (!calls++) resolve(observe(next, done, failed));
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
// src/call/call.ts
const now = () => (globalThis.performance ?? Date).now();
const ignore = () => {};
/**
* The life of one logged call. Generated code calls `wants`, `exit`, `settle`, `fail`, `awaited` and `done`.
*
* Two kinds of stand-in let a call go without an object of its own. One with no `plan` logs nothing. One with
* no `args` logs only failure, which is why generated code passes `this` and `arguments` again at the end.
*/
var Call = class {
	constructor(plan, receiver, args) {
		this.plan = plan;
		this.receiver = receiver;
		this.args = args;
		this.id = 0;
		this.argsText = void 0;
		this.list = void 0;
		this.isEnabled = true;
		this.hasEnded = false;
		this.startedAt = void 0;
	}
	/** Whether `exit` has any work to do for this result. */
	wants(result) {
		return this.args !== void 0 || typeof result === "object" && this.plan !== void 0 && this.follows(result);
	}
	/** Ends a call that returned, or waits for its promise. Gives the value to return. */
	exit(result, receiver, args) {
		if (typeof result === "object" && this.follows(result)) try {
			return this.listen(chain, result, receiver, args);
		} catch {}
		this.done(result);
		return result;
	}
	/** Ends a call of an async function once its result has settled. Gives the value to return. */
	settle(result, receiver, args) {
		if (this.plan && Object(result) === result) return this.listen(observe, result, receiver, args);
		this.done(result);
		return result;
	}
	/** Ends a call that threw. Gives the error to throw again. */
	fail(error, receiver, args) {
		if (this.args) this.write("error", error);
		else if (this.plan && !shared.writing) this.plan.site.enterLate(this.plan, receiver, args)?.write("error", error);
		return error;
	}
	/** Passes on what an async generator returns, and tells `keep` what awaiting it gives. */
	awaited(result, keep) {
		if (!this.args) return result;
		if (!isObject(result) || read(result, "constructor") !== Promise) return observe(result, keep, ignore);
		Promise.prototype.then.call(result, keep, ignore);
		return result;
	}
	/** Ends a call that succeeded, unless it has ended already. */
	done(result) {
		if (this.args) this.write("done", this.plan.hidesResult ? REDACTED : result);
	}
	/** The arguments as an array, with secret parameters hidden. */
	argList() {
		if (!this.list) {
			const { args, plan } = this;
			this.list = [];
			for (let index = 0; index < args.length; index++) this.list.push(plan.hidesArgs?.(index) ? REDACTED : args[index]);
		}
		return this.list;
	}
	/** The receiver, where it is an instance. */
	instance() {
		return isObject(this.receiver) ? this.receiver : void 0;
	}
	/** Logs one moment of the call, if its level is on. It is `guard`, written out to spare a closure a line. */
	write(phase, value) {
		if (this.hasEnded) return;
		const isEnd = phase === "done" || phase === "error";
		this.hasEnded = isEnd;
		const { config, openings } = this.plan;
		const { writing } = shared;
		shared.writing = config.limits;
		try {
			const { log } = config;
			const line = openings && phase !== "error" && (isEnd ? primitiveDone(this, openings.done, value) : primitiveStart(this, openings.start));
			const returned = line ? log(line) : isEnd ? this.writeEnd(phase, value) : this.writeStart(phase);
			if (returned) catchRejection(config, returned);
		} catch (fault) {
			report(config, fault);
		} finally {
			shared.writing = writing;
		}
		if (phase === "start" && this.plan.isTimed) this.startedAt = now();
	}
	writeStart(phase) {
		const { plan } = this;
		const { level, include, sink } = plan.config;
		if (sink) {
			this.isEnabled = false;
			this.isEnabled = plan.allows(level);
		}
		return plan.isOn && this.isEnabled && (phase === "construct" || include.start !== false) && plan.output(this, phase, level, void 0, void 0);
	}
	writeEnd(phase, value) {
		const { plan } = this;
		const { config } = plan;
		const isOn = plan.isOn && this.isEnabled;
		if (phase === "done" && !isOn && config.slowMs === void 0) return void 0;
		const elapsed = this.startedAt === void 0 ? void 0 : now() - this.startedAt;
		const durationMs = config.sink || config.include.duration ? elapsed : void 0;
		if (phase === "error") {
			const level = levelOfError(config, value);
			return plan.allows(level) && plan.output(this, phase, level, errorToPrint(config, value), durationMs);
		}
		if (elapsed !== void 0 && elapsed > config.slowMs) {
			const level = config.level === "error" ? "error" : "warn";
			return plan.allows(level) && plan.output(this, phase, level, value, elapsed);
		}
		return isOn && plan.output(this, phase, config.level, value, durationMs);
	}
	follows(result) {
		if (!result) return false;
		return isPlainPromise(result) || !!this.plan.config.followThenables && typeof read(result, "then") === "function";
	}
	listen(how, result, receiver, args) {
		if (!this.args && shared.writing) return result;
		return how(result, (value) => this.done(value), (error) => this.fail(error, receiver, args));
	}
};
/** Makes the stand-in that logs only failure, or without a plan the one that logs nothing. */
const standIn = (plan) => new Call(plan, void 0, void 0);
/** Stands in for every call that is not logged at all. */
const OFF = /* @__PURE__ */ standIn();
// src/config/defaults.ts
/** The config under all layers. A key that is missing here acts as its documented default when undefined. */
const defaults = {
	log: (line) => console.log(line),
	logError: (line) => console.error(line),
	formatter: new ClassLoggerFormatterService(),
	include: {
		args: true,
		classInstance: false,
		construct: true,
		result: true
	},
	limits: DEFAULT_LIMITS,
	level: "info",
	errorLevel: "error"
};
// src/output/events.ts
/** An argument, result or instance as JSON-safe data. At the top, a function or symbol is named and not dropped. */
function eventValue(walk, value) {
	return jsonCopy(walk, typeof value === "function" || typeof value === "symbol" ? leafText(value) : value, "", true);
}
/** Writes a structured event to the sink. */
const writeEvent = (call, phase, level, value, durationMs) => {
	const { config, site, className, title, argNames, isSecret } = call.plan;
	const { include, limits, sink } = config;
	const moment = phase === "done" || phase === "error" ? "end" : "start";
	const event = {
		phase,
		level,
		message: moment === "end" ? `${title} -> ${phase}` : title,
		className,
		methodName: String(site.name),
		callId: call.id || (call.id = ++shared.lastCallId)
	};
	if (chosen(include.args, moment)) {
		const walk = new Walk(limits, isSecret);
		const args = event.args = {};
		eachNamedArgument(walk, call.argList(), argNames, (arg, name, index) => {
			if (arg !== void 0) put(args, name || index, eventValue(walk, arg));
		});
	}
	if (moment === "end" && include.result && value !== void 0) event[phase === "done" ? "result" : "error"] = eventValue(new Walk(limits, isSecret), value);
	if (chosen(include.classInstance, moment) && call.instance()) event.instance = eventValue(new Walk(limits, isSecret), call.receiver);
	if (moment === "end") event.durationMs = durationMs;
	if (site.owner.file) event.file = site.owner.file;
	if (site.line) event.line = site.line;
	return sink(event);
};
// src/values/redact.ts
/** Makes the test for a `redact` list, or nothing for an empty one. */
function secretTest(names = []) {
	if (!names.length) return void 0;
	const words = new Set(names.map((name) => typeof name === "string" && name.toLowerCase()));
	const patterns = names.filter((name) => typeof name !== "string");
	return (name) => words.has(name.toLowerCase()) || patterns.some((pattern) => name.search(pattern) >= 0);
}
/** A bounded copy without secrets, for a formatter: an instance keeps its class, and a Map stays a Map. */
function redactedCopy(walk, value) {
	if (typeof value === "string") walk.room -= value.length;
	if (Object(value) !== value) return value;
	const kind = kindOf(value);
	try {
		if (kind === "Bytes") return value.subarray?.(0, walk.limits.items + 1) ?? value;
		if (typeof value === "function") return Object.keys(value).length ? { [value.name]() {} }[value.name] : value;
		if (/^(Date|RegExp|URL|Number|String|Boolean|BigInt)$/.test(kind)) return kind === "String" || Object.keys(value).length ? jsonCopy(walk, value) : value;
		return walk.into(value, () => copyObject(walk, value, kind));
	} catch {
		return UNREADABLE;
	}
}
function copyObject(walk, source, kind) {
	let copy = kind === "Array" ? [] : {};
	const add = (item, key) => put(copy, key, redactedCopy(walk, item));
	if (kind === "Map") {
		copy = /* @__PURE__ */ new Map();
		walk.eachEntry(source, true, (item, key) => copy.set(redactedCopy(walk, key), redactedCopy(walk, item)));
	} else if (kind === "Set") {
		copy = /* @__PURE__ */ new Set();
		walk.eachEntry(source, false, (item) => copy.add(redactedCopy(walk, item)));
	} else if (kind === "Error") {
		copy = Error();
		walk.eachProperty(source, add, allErrorKeys(walk, source));
	} else if (kind === "Array" && isPlain(source)) walk.eachItem(source, (item) => copy.push(redactedCopy(walk, item)));
	else walk.eachProperty(source, add);
	if (typeof source.toJSON === "function") {
		const value = (key) => jsonCopy(new Walk(walk.limits, walk.isSecret), source, key);
		Object.defineProperty(copy, "toJSON", { value });
	}
	return Object.setPrototypeOf(copy, Object.getPrototypeOf(source));
}
// src/output/data-line.ts
const isData = (value) => isObject(value) ? prototypeOf(value) === Object.prototype && kindOf(value) === "Object" : typeof value !== "function";
const dataText = (walk, value) => isObject(value) ? `${jsonText(walk, value)}` : escapeControls(walk.fit(String(value)));
/** A start line or a done line, if the shortcut can make it. */
function dataLine(call, isEnd, result, durationMs) {
	const { config, isSecret, title } = call.plan;
	const { formatter, include, limits } = config;
	const args = chosen(include.args, isEnd ? "end" : "start") ? call.argList() : void 0;
	if (!(!include.classInstance && !include.argNames && isData(result) && (!args || args.every(isData))) || !isUntouched(formatter)) return void 0;
	let line = escapeControls(title) + (isEnd ? " -> done" : "");
	let resultText;
	if (args) {
		const walk = new Walk(limits, isSecret);
		let text = "[";
		const add = (arg, index) => {
			const argText = dataText(walk, arg);
			if (arg === result && walk.room >= 0) resultText = argText;
			text += (index ? ", " : "") + argText;
		};
		walk.eachItem(args, add, 1e400);
		line += ". Args: " + cut(text + "]", limits.length);
	}
	if (isEnd && include.result) line += ". Res: " + cut(resultText ?? dataText(new Walk(limits, isSecret), result), limits.length);
	return line + durationText(durationMs) + ".";
}
// src/output/lines.ts
function format(call, phase, value, durationMs) {
	const { config, site, className, isSecret, argNames } = call.plan;
	const { formatter, include, limits } = config;
	const data = {
		args: call.argList(),
		classInstance: call.receiver,
		className,
		include,
		propertyName: site.name
	};
	if (include.argNames) data.argNames = argNames;
	if (isSecret) {
		const walk = new Walk(limits, isSecret);
		data.args = data.args.map((arg) => redactedCopy(walk, arg));
		data.classInstance = redactedCopy(new Walk(limits, isSecret), call.instance());
	}
	if (phase === "start" || phase === "construct") return formatter.start(data);
	data.error = phase === "error";
	data.result = isSecret ? redactedCopy(new Walk(limits, isSecret), value) : value;
	if (durationMs !== void 0) data.durationMs = durationMs;
	return formatter.end(data);
}
/** Writes text, through the formatter, to `log` or `logError`. */
const writeLine = (call, phase, _level, value, durationMs) => {
	const { config } = call.plan;
	const log = phase === "error" ? config.logError : config.log;
	const quick = phase !== "error" && dataLine(call, phase === "done", value, durationMs);
	if (quick) return log(quick);
	const line = format(call, phase, value, durationMs);
	return isPromise(line) ? line.then((text) => guard(config, () => log(text))) : log(line);
};
// src/site/plan.ts
/** All that can be worked out ahead of a call, for one site, one class of receiver and one state of the config. */
var Plan = class {
	constructor(site, globalConfig, className, classLayers, params) {
		this.site = site;
		this.globalConfig = globalConfig;
		this.className = className;
		this.layers = [site.layer, ...classLayers];
		this.isLive = this.layers.some((layer) => layer?.live);
		const [ofMember, ofClass, ...further] = this.configs = this.layers.map((layer) => layer?.read());
		const inherited = { redact: further.flatMap((each) => each.redact ?? []) };
		const config = this.config = [
			globalConfig,
			inherited,
			ofClass,
			ofMember
		].reduce(merge, defaults);
		const { include, sink, errorLevel } = config;
		this.title = `${className}.${String(site.name)}`;
		this.output = site.output ?? (sink ? writeEvent : writeLine);
		const isSecret = this.isSecret = secretTest(config.redact);
		const names = params.map((param) => param.split("|"));
		const secret = names.map((aliases) => aliases.some((name) => name && isSecret?.(name.replace("...", ""))));
		const last = params[params.length - 1]?.includes("...") ? params.length - 1 : 1e400;
		this.argNames = names.map(([name]) => name);
		this.hidesArgs = secret.includes(true) ? (index) => secret[Math.min(index, last)] : void 0;
		this.hidesResult = !!(site.traits.getter && isSecret?.(String(site.name).replace("#", "")));
		this.isOn = this.reaches(config.level);
		const logsErrors = typeof errorLevel !== "string" || this.reaches(errorLevel);
		const logsSlowCalls = config.slowMs !== void 0 && this.reaches("warn");
		this.isTimed = config.slowMs !== void 0 || !!(sink || include.duration);
		this.openings = this.output === writeLine ? openingsFor(this) : void 0;
		const isOff = site.traits.construct ? !(this.isOn && include.construct) : !(this.isOn || logsErrors || logsSlowCalls);
		this.idle = config.enabled === false || isOff ? OFF : this.isOn || this.isTimed ? void 0 : standIn(this);
	}
	/** Whether a line at this level would be written now. */
	allows(level) {
		const { sink } = this.config;
		return this.reaches(level) && (!sink?.isEnabled || sink.isEnabled(level));
	}
	/** Whether the program has changed a decorator's config since the plan was made. */
	isStale() {
		const { layers, configs } = this;
		for (let index = 0; index < layers.length; index++) if (layers[index]?.read() !== configs[index]) return true;
		return false;
	}
	reaches(level) {
		return rank(level) >= rank(this.config.minLevel ?? "trace");
	}
};
// src/site/site.ts
/**
* One logged member of one evaluation of a class. Generated code uses `isIdle`, `idle`, `enter`, `config`,
* `key` and `name`. Only the class's own code refers to a site, so the two are collected together.
*/
var Site = class {
	constructor(owner, name, params, line, traits) {
		this.owner = owner;
		this.name = name;
		this.params = params;
		this.line = line;
		this.traits = traits;
		this.idle = OFF;
		this.layer = void 0;
		this.output = void 0;
		this.globalConfig = void 0;
		this.idleUnder = void 0;
		this.ownPlan = void 0;
		this.otherPlans = void 0;
	}
	/** Whether no receiver's successful call has anything to log. Testing `idle` for truth would take seven checks. */
	get isIdle() {
		return this.idleUnder === shared.config;
	}
	/** Begins a call, and logs its start. */
	enter(receiver, args) {
		const plan = !shared.writing && this.planFor(receiver, shared.config);
		if (!plan) return OFF;
		if (plan.idle) return plan.idle;
		const call = new Call(plan, receiver, args);
		call.write(this.traits.construct ? "construct" : "start");
		return call;
	}
	/** Makes the call that a stand-in was standing in for, under the global config that it began with. */
	enterLate({ globalConfig }, receiver, args) {
		const plan = this.planFor(receiver, globalConfig);
		return plan && plan.idle !== OFF ? new Call(plan, receiver, args) : void 0;
	}
	/** Takes the decorator's argument. `live` says that the program can still change it. */
	config(source, live) {
		const holder = this.traits.construct ? this.owner : this;
		holder.layer = createLayer(source, live);
		if (this.owner.prototype) expireCaches();
		return this;
	}
	/** Takes a computed key as the site's name. It converts the key, so that the class does not do so again. */
	key(key) {
		return this.name = Reflect.ownKeys({ [key]: 0 })[0];
	}
	planFor(receiver, globalConfig) {
		try {
			if (this.globalConfig !== globalConfig) {
				this.globalConfig = globalConfig;
				this.idleUnder = this.ownPlan = this.otherPlans = void 0;
			}
			const own = this.owner.prototype;
			const prototype = !this.traits.static && isObject(receiver) && prototypeOf(receiver) || own;
			const plan = prototype === own ? this.ownPlan : this.otherPlans?.get(prototype);
			return plan && !(plan.isLive && plan.isStale()) ? plan : this.makePlan(prototype, globalConfig);
		} catch (fault) {
			report(globalConfig, fault);
			return;
		}
	}
	makePlan(prototype, globalConfig) {
		const { owner } = this;
		const isOwn = prototype === owner.prototype;
		const received = knownClasses(prototype);
		const declared = [owner, ...knownClasses(owner.prototype)];
		const isUsable = !isOwn && (received.length || this.name in prototype && !!prototypeOf(prototype));
		const plan = new Plan(this, globalConfig, isUsable && classNameOf(prototype) || owner.name, [.../* @__PURE__ */ new Set([...isOwn ? [] : received, ...declared])].flatMap((known) => known.layer ?? []), this.params ?? declared.find((known) => known.params)?.params ?? []);
		if (isOwn) this.ownPlan = plan;
		else (this.otherPlans ?? (this.otherPlans = /* @__PURE__ */ new WeakMap())).set(prototype, plan);
		if ((this.traits.static || this.traits.construct || !owner.overruled && (isOwn || received.includes(owner))) && !plan.isLive && plan.idle) {
			this.idle = plan.idle;
			this.idleUnder = globalConfig;
		}
		return plan;
	}
};
// src/site/woven-class.ts
/** The compiled classes along a chain of prototypes, nearest first. */
function knownClasses(prototype) {
	const found = [];
	for (; prototype; prototype = prototypeOf(prototype)) {
		const known = shared.classes.get(prototype);
		if (known) found.push(known);
	}
	return found;
}
/** One evaluation of a class definition. Generated code calls `construct`, `member` and `bind`. */
var WovenClass = class {
	constructor(name, file) {
		this.name = name;
		this.file = file;
		this.prototype = void 0;
		this.layer = void 0;
		this.params = void 0;
		this.overruled = false;
	}
	/** The site of `@LogClass`, whose config is the class's layer. No `params` means an inherited constructor. */
	construct(params, line) {
		this.params = params;
		return new Site(this, "construct", params, line, { construct: true }).config();
	}
	/** The site of a logged member. */
	member(name, params, line, traits = {}) {
		return new Site(this, name, params, line, traits);
	}
	/** Ties this description to the class, and gives the class back. */
	bind(target) {
		const prototype = read(target, "prototype");
		if (!isObject(prototype)) return target;
		shared.classes.set(this.prototype = prototype, this);
		const family = knownClasses(prototype);
		if (this.layer && family.some((known) => canSwitch(known.layer))) for (const ancestor of family) {
			if (ancestor === this || ancestor.overruled) continue;
			ancestor.overruled = true;
			expireCaches();
		}
		return target;
	}
};
// src/call/wrap.ts
const siteOfWrapper = /* @__PURE__ */ new WeakMap();
/** For generated code only: logs a field's function that the compiler cannot see into, such as `debounce(fn)`. */
function wrapField(site, owner, target) {
	if (typeof target !== "function" || siteOfWrapper.get(target) === site) return target;
	function logged(...args) {
		if (new.target) return Reflect.construct(target, args, new.target === logged ? target : new.target);
		const call = site.isIdle ? site.idle : site.enter(owner, args);
		let result;
		try {
			result = Reflect.apply(target, this, args);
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
// src/output/start-end.ts
/** As the member's layer, this overrules the keys that `@LogStartEnd` leaves to its own options and logger. */
const OWN_RULES = {
	log() {},
	include: {
		start: true,
		duration: true
	},
	level: "info",
	errorLevel: "error",
	minLevel: "trace",
	repeatErrors: true
};
function json({ plan }, copy) {
	const { limits } = plan.config;
	return cut(escapeControls(`${JSON.stringify(copy(new Walk(limits, plan.isSecret)))}`), limits.length);
}
function argsByPosition(walk, call) {
	const args = {};
	eachNamedArgument(walk, call.argList(), [], (arg, _name, index) => args[index] = eventValue(walk, arg));
	return args;
}
/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
function startEnd(site, logger, options) {
	site.output = (call, phase, _level, value, durationMs) => {
		const { withArgs = true, withResult = true, withPrefix = true, withTime = true, level = "info" } = options ?? {};
		const prefix = withPrefix ? escapeControls(`[${call.plan.className}][${String(site.name)}]`) : "";
		const shown = () => json(call, (walk) => eventValue(walk, value));
		const write = (method, text) => {
			if (typeof logger?.[method] !== "function") throw new TypeError(`logweave: the logger of @LogStartEnd on ${call.plan.title} has no method "${method}"`);
			catchRejection(call.plan.config, logger[method](prefix + text));
		};
		if (phase === "start") return write(level, withArgs ? `[Start] with args ${json(call, (walk) => argsByPosition(walk, call))}` : "[Start]");
		if (phase === "error") write("error", `[Error] with error ${shown()}`);
		else write(level, withResult ? `[End] with result ${shown()}` : "[End]");
		if (withTime) write(level, `[End] processing time: ${Math.round(durationMs) / 1e3}s`);
	};
	return site.config(OWN_RULES);
}
// src/compiled.ts
/** For generated code only: describes one evaluation of a class definition. */
const __weave = (name, file) => new WovenClass(name, file);
export { CLASS_LOGGER_METADATA_KEY, ClassLoggerFormatterService, Log, LogClass, LogStartEnd, NoLog, __weave, wrapAssigned as __weaveAssigned, wrapField as __weaveField, startEnd as __weaveStartEnd, resetConfig, setConfig };
