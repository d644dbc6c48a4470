import { CUT, Reader, argNamesOf, catchRejection, chosen, createRules, cut, define, errorType, escapeControls, fairShare, guard, hasOwn, isClientError, isFunction, isObject, isPlain, leafText, linkPart, partNamed, put, read, shared, tagOf, typeOf } from "../core.browser.mjs";
import { linkFilters } from "../parts/filters.browser.mjs";
import { linkFormatters } from "../parts/formatters.browser.mjs";
import { toJson } from "../json.browser.mjs";
// src/parts/own-copy.ts
/** V8 copies a shorter slice by itself. */
const SHORTEST_SLICE = 13;
/** A text that keeps no other alive. In V8, a slice of a string holds the whole string. */
const ownCopy = (text) => text.length < SHORTEST_SLICE ? text : (" " + text).slice(1);
// src/parts/events/copy.ts
/** Reads the values of one event, and makes their copies. */
var EventReader = class extends Reader {
	/** With `classNames`, it takes the class of each instance by its copy, and copies keep what is `undefined`. */
	constructor(rules, classNames) {
		super(rules);
		this.classNames = classNames;
		this.e$ = false;
	}
	I(error) {
		const name = read(error, "name");
		const head = { type: errorType(error) };
		if (name !== head.type && typeof name === "string" && name) head.name = name;
		for (const key of [
			"message",
			"stack",
			"code",
			"cause"
		]) head[key] = read(error, key);
		if (isClientError(error) && !hasOwn(error, "status")) {
			const response = read(error, "response");
			head.status = read(error, "status") ?? read(response, "status") ?? read(response, "statusCode");
		}
		return head;
	}
	/** The snapshot of an argument or a result, with all the room. */
	read(value) {
		this.i = this.e.length;
		if (isFunction(value)) return this.e.depth ? this.k(leafText(value)) : CUT;
		return this.l(value, "");
	}
	/** The copy of such a snapshot. */
	t$(snapshot) {
		if (typeof snapshot !== "symbol") return this.S$(snapshot);
		this.e$ = true;
		return this.e.depth ? this.k(leafText(snapshot)) : CUT;
	}
	/** What stands for a number that JSON does not have, or for an invalid Date. */
	d$(word) {
		return word;
	}
	/** As in JSON, it is `undefined` for a function or a symbol. */
	S$(snapshot) {
		if (typeof snapshot === "string") return ownCopy(snapshot);
		if (typeof snapshot === "boolean" || snapshot === null) return snapshot;
		if (isObject(snapshot)) return this.n$(snapshot);
		if (typeof snapshot === "number" && isFinite(snapshot) && !Object.is(snapshot, -0)) return snapshot;
		this.e$ = true;
		if (typeof snapshot === "number") return snapshot === 0 ? 0 : this.d$(`${snapshot}`);
		return typeof snapshot === "bigint" ? `${snapshot}` : void 0;
	}
	n$({ source, n: view, f: names, items, x: isDigest }) {
		if (items === void 0) {
			this.e$ = true;
			return view === null && tagOf(source) === "Date" ? this.d$("Invalid Date") : this.S$(view);
		}
		const copy = names === void 0 ? [] : {};
		for (let index = 0; index < items.length; index++) {
			if (isDigest && items[index] === void 0) continue;
			const item = this.S$(items[index]);
			if (names === void 0) copy.push(item ?? null);
			else if (item !== void 0 || this.classNames && items[index] === void 0) put(copy, names[index], item);
		}
		if ("message" in copy && "type" in copy) this.e$ = true;
		if (this.classNames && !isPlain(source)) this.classNames.set(copy, typeOf(source));
		return copy;
	}
};
/** A value as JSON-safe data. */
function eventValue(rules, value) {
	const reader = new EventReader(rules);
	return reader.t$(reader.read(value));
}
// src/parts/events/arguments.ts
/** Visits each argument with its key. A rest parameter gets its arguments as one array. */
function eachArgument(items, names, visit) {
	for (let index = 0; index < items.length; index++) {
		const name = index < names.length ? names[index] : "";
		if (name !== "" && name[0] === ".") return visit(name.slice(3) || index, items.slice(index), true);
		visit(name || index, items[index], false);
	}
}
function byName(copies, names, keepsUndefined) {
	const record = {};
	eachArgument(copies, names, (key, copy, isRest) => {
		if (isRest) put(record, key, copy.map((item) => item ?? null));
		else if (copy !== void 0 || keepsUndefined) put(record, key, copy);
	});
	return record;
}
const sizeOf = (copy) => JSON.stringify(copy)?.length ?? 0;
/** Cuts a copy until its JSON fits. The reader does not count escapes and markers, so once may not be enough. */
function shrink(copy, share, depth) {
	for (let length = share, size = sizeOf(copy); length > 0 && size > share; length = Math.floor(length * share / size) - 1) {
		copy = eventValue(createRules({
			depth,
			items: 1e400,
			length
		}), copy);
		size = sizeOf(copy);
	}
	return copy;
}
/** The arguments as JSON-safe data. Each is replaced in `args` by its snapshot. */
function eventArguments(reader, args, names, keepsUndefined) {
	const { length, depth } = reader.e;
	let spent = 1;
	let copies = args.slice();
	for (let index = 0; index < args.length; index++) {
		copies[index] = reader.t$(args[index] = reader.read(args[index]));
		spent += length - reader.i + (names[index]?.length || 4) + 4;
	}
	let size = spent > length / 4 ? sizeOf(byName(copies, names)) : 0;
	if (size > length) {
		const most = Math.floor(length / 12) + 8;
		if (copies.length > most) {
			copies = [...copies.slice(0, args.length = most), CUT];
			size = sizeOf(byName(copies, names));
		}
		const share = fairShare(copies.map(sizeOf), size - length);
		copies = copies.map((copy) => shrink(copy, share, depth));
	}
	return byName(copies, names, keepsUndefined);
}
// src/parts/events/event.ts
/** Gives what makes the events of a plan's calls. */
function eventMaker(plan) {
	const { className, N: title, r: site, config } = plan;
	const { include } = config;
	const { file } = site.a;
	const { line } = site;
	const { kind } = site.c;
	const methodName = String(site.name);
	const names = argNamesOf(plan);
	const classNames = config.sink.classNames;
	const annotator = partNamed("marks");
	const [done, failed] = [`${title} -> done`, `${title} -> error`];
	return (call) => {
		const { phase, value, v: receiver, j: hasEnded, q: frame } = call;
		const reader = new EventReader(call.e, classNames);
		const event = {
			phase,
			level: call.level,
			message: hasEnded ? phase === "done" ? done : failed : title,
			className,
			methodName,
			callId: frame?.callId ?? call.id ?? (call.id = ++shared.lastCallId)
		};
		frame?.addTo(event);
		let args;
		let outcome;
		let instance;
		if (chosen(include.args, hasEnded)) event.args = eventArguments(reader, args = plan.h(call.args), names, !!classNames);
		if (include.result && value !== void 0) {
			const copy = reader.t$(outcome = reader.read(value));
			if (phase === "done") event.result = copy;
			else event.error = copy;
		}
		if (chosen(include.classInstance, hasEnded) && isObject(receiver)) event.instance = reader.t$(instance = reader.read(receiver));
		if (hasEnded) event.durationMs = call.durationMs;
		if (file) event.file = file;
		if (line) event.line = line;
		if (call.scope?.fields) event.fields = { ...call.scope.fields };
		if (kind) event.kind = kind;
		annotator?.N$(event, call, {
			R$: reader,
			args,
			f: names,
			outcome,
			instance
		});
		return event;
	};
}
// src/parts/events/start-end.ts
/** As in any decorator's line, JSON has `null` for a number that it lacks. */
var LineReader = class extends EventReader {
	d$() {
		return null;
	}
};
/** Gives what writes the lines of `@LogStartEnd`, to a logger of the user's own. */
function startEndWriter(plan, given, options) {
	const { className, r: site, N: title, config } = plan;
	const logger = given;
	return ({ e: rules, phase, args, value, durationMs }) => {
		const { withArgs = true, withResult = true, withPrefix = true, withTime = true, level = "info" } = options ?? {};
		const prefix = withPrefix ? escapeControls(`[${className}][${String(site.name)}]`) : "";
		const reader = new LineReader(rules);
		const json = (copy) => cut(escapeControls(`${toJson(copy)}`), rules.length);
		const argsText = () => json(eventArguments(reader, plan.h(args), []));
		const valueText = () => json(reader.t$(reader.read(value)));
		const write = (method, text) => {
			if (typeof logger?.[method] !== "function") throw new TypeError(`logweave: the logger of @LogStartEnd on ${title} has no method "${method}"`);
			catchRejection(config, logger[method](prefix + text));
		};
		if (phase === "start") return write(level, withArgs ? `[Start] with args ${argsText()}` : "[Start]");
		if (phase === "error") write("error", `[Error] with error ${valueText()}`);
		else write(level, withResult ? `[End] with result ${valueText()}` : "[End]");
		if (withTime) write(level, `[End] processing time: ${Math.round(durationMs) / 1e3}s`);
	};
}
// src/marks.ts
/** The pointer to a key of what another points to. */
function pointerTo(holder, key) {
	return `${holder}/${typeof key === "number" || !/[~/]/.test(key) ? key : key.replace(/~/g, "~0").replace(/\//g, "~1")}`;
}
/** Whether a value with no mark would be taken for an error. A recording of format 1 has no mark for one. */
function looksLikeError(value) {
	const { type, message, stack } = value ?? {};
	if (typeof type !== "string" || typeof message !== "string") return false;
	return typeof stack === "string" || /(?:Error|Exception)$/.test(type);
}
// src/parts/events/marks.ts
/** An object can have any number of keys that hold `undefined`, since those take no room. */
const MOST_MARKS = 1e3;
const LONGEST_MARK = 200;
/** The marks of one event, under JSON Pointers from it. */
var Marks = class {
	/** With `namesClasses`, each instance and each function gets a mark too. */
	constructor(reader, namesClasses) {
		this.R$ = reader;
		this.namesClasses = namesClasses;
		this.all = void 0;
		this.count = 0;
	}
	/** Marks a snapshot, and all that it holds. */
	add(snapshot, pointer) {
		const mark = isObject(snapshot) ? this.ofObject(snapshot) : this.ofLeaf(snapshot);
		if (mark && this.count++ < MOST_MARKS) (this.all ?? (this.all = {}))[pointer] = mark;
		if (!isObject(snapshot)) return;
		const { f: names, items = [], x: isDigest } = snapshot;
		for (let index = 0; index < items.length && this.count < MOST_MARKS; index++) {
			const item = items[index];
			if (typeof item === "string" || typeof item === "boolean" || isDigest && item === void 0) continue;
			this.add(item, pointerTo(pointer, names ? names[index] : index));
		}
	}
	ofLeaf(value) {
		if (typeof value === "number") return Object.is(value, -0) ? "-0" : isFinite(value) ? void 0 : `${value}`;
		if (typeof value === "bigint") return "BigInt";
		return value === void 0 || typeof value === "symbol" || isFunction(value) && this.namesClasses ? cut(this.R$.e.p(leafText(value), this.R$), LONGEST_MARK) : void 0;
	}
	ofObject({ source, n: view, f: names, items }) {
		const tag = tagOf(source);
		if (items ? tag === "Error" : tag === "Date" || tag === "RegExp") return tag;
		if (!items) return this.ofLeaf(view);
		const field = (name) => items[names?.indexOf(name) ?? -1];
		if (names?.includes("message") && looksLikeError({
			type: field("type"),
			message: field("message"),
			stack: field("stack")
		})) return "Object";
		return this.namesClasses && !isPlain(source) ? typeOf(source) : void 0;
	}
};
function addMarks(event, { R$: reader, args = [], f: names, outcome, instance }) {
	const marks = new Marks(reader, !!reader.classNames);
	const order = [];
	eachArgument(args, names, (key, snapshot, isRest) => {
		order.push(`${key}`);
		const pointer = pointerTo("/args", key);
		if (isRest) snapshot.forEach((item, index) => marks.add(item, pointerTo(pointer, index)));
		else marks.add(snapshot, pointer);
	});
	if (outcome !== void 0) marks.add(outcome, event.phase === "done" ? "/result" : "/error");
	if (instance !== void 0) marks.add(instance, "/instance");
	if (marks.all) define(event, "classes", marks.all);
	if (order.length > 1 && args.includes(void 0)) define(event, "argOrder", order);
}
/** Less is not worth a key on every line of a log. A sink that takes `classNames` wants the whole story. */
const LEAST_LOGGING_MS = .1;
const MARKS = { N$(event, { q: frame, j: hasEnded }, sources) {
	const { e$: isBlurred, classNames } = sources.R$;
	if (isBlurred || classNames) addMarks(event, sources);
	if (frame && hasEnded && frame.loggingMs > (classNames ? 0 : LEAST_LOGGING_MS)) define(event, "loggingMs", Math.round(frame.loggingMs * 1e3) / 1e3);
} };
/** Has events carry `classes`, `argOrder` and `loggingMs`. Each sink that uses them calls this. */
const linkMarks = () => linkPart("marks", MARKS);
// src/parts/events/index.ts
function tellOfSilentEnd(call, sink) {
	const end = {
		callId: call.id ?? 0,
		durationMs: call.durationMs
	};
	call.q?.addTo(end);
	sink.ended(end);
}
function sendTo(sink, plan) {
	const { d: begin, end, config, r: site } = plan;
	const { construct, generator, kind } = site.c;
	const isSpan = !construct && !generator && !kind;
	const eventOf = eventMaker(plan);
	plan.s$ = true;
	plan.isEnabled = (level) => sink.isEnabled === void 0 || !!sink.isEnabled(level);
	plan.u = (call) => catchRejection(config, (call.sink ?? sink)(eventOf(call)));
	plan.d = (call) => {
		call.y$ = call.s;
		if (call.s && isSpan && sink.open) call.sink = sink.open(plan.N, config.level);
		begin(call);
	};
	plan.end = (call) => {
		try {
			end(call);
			if (!call.s && call.y$ && sink.ended) tellOfSilentEnd(call, sink);
		} finally {
			if (call.sink) guard(config, () => catchRejection(config, call.sink.close?.()));
		}
	};
}
const EVENTS = { t(plan) {
	const { r: site, config } = plan;
	if (site.b$) plan.u = site.b$(plan);
	else if (config.sink) sendTo(config.sink, plan);
} };
/** Links the part, and that which times calls. */
function linkEvents() {
	linkFilters();
	linkPart("events", EVENTS);
}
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
/** For generated code only: points a site at the logger given to `@LogStartEnd`. */
function __weaveStartEnd(site, logger, options) {
	linkEvents();
	linkFormatters();
	site.b$ = (plan) => startEndWriter(plan, logger, options);
	return site.config(OWN_RULES);
}
/** For generated code only: has a site of `@LogStartEnd` keep the secrets of the `@Log` on the same member. */
function __weaveBeside(site, neighbour) {
	site.l$ = neighbour;
	return site;
}
export { __weaveBeside, __weaveStartEnd, eventValue, linkEvents, linkMarks };
