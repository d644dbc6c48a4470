import { CUT, REDACTED, Reader, UNREADABLE, argNamesOf, argumentsText, bareText, catchRejection, chosen, createRules, cut, dataText, define, entryValue, escapeControls, firstItems, guard, instanceText, isFunction, isObject, isOffLimits, isPlain, isPromise, jsonText, linkPart, listText, prototypeOf, put, read, shared, tagOf, titleOf, under, writeLine } from "../core.mjs";
// src/parts/harmless.ts
const OURS = /* @__PURE__ */ Symbol.for("logweave");
/** Marks a function of ours, for every copy of the runtime, as one that `passive` may run. */
const harmless = (fn) => Object.assign(fn, { [OURS]: true });
// src/parts/formatters/data-copy.ts
/** One entry of a Map, whose key is copied as a value and not as a name. */
var Entry = class {
	constructor(pair) {
		this.pair = pair;
	}
};
var DataReader = class extends Reader {
	constructor(..._args) {
		super(..._args);
		this.copyItem = (item, key, holder) => {
			const { view, source, names } = holder;
			if (!names && holder.holdsEntries && item instanceof Entry) return [this.copy(item.pair[0], ""), this.copy(item.pair[1], "")];
			const isListed = view === source && holder.key === NAMED_ITEMS;
			const isField = view === source && holder.key === void 0 && !isPlain(source) && !isPlain(item);
			return this.copy(item, isListed || isField ? void 0 : key);
		};
	}
	/** An error keeps its own fields, for a formatter that shows them. */
	errorHead() {}
	leaf(value) {
		const { rules } = this;
		if (typeof value === "string") {
			const text = rules.clean(value, this);
			this.room -= Math.min(text.length, rules.length >> 3);
			return text;
		}
		if (typeof value === "symbol" && rules.clean(String(value), this) !== String(value)) return rules.clean(String(value), this);
		return isFunction(value) ? rules.depth ? withoutProperties(value) : CUT : value;
	}
	copy(value, key) {
		const snapshot = this.snapshot(value, key === void 0 && isList(value) ? NAMED_ITEMS : key, this.copyItem);
		return isObject(snapshot) ? copyOf(snapshot, this.rules) : snapshot;
	}
};
/** The key of an array that a line prints as a list. */
const NAMED_ITEMS = -1;
const isList = (value) => isPlain(value) && tagOf(value) === "Array";
/** A function's properties may hold secrets. */
function withoutProperties(fn) {
	try {
		if (!isOffLimits(fn) && Object.keys(fn).length === 0) return fn;
		const given = read(fn, "name");
		const name = typeof given === "string" ? given : "";
		return { [name]() {} }[name];
	} catch {
		return () => {};
	}
}
/** Rules under which a Map is read as a list of its entries, unless it has a form of its own. */
const keepingMapKeys = (rules) => ({
	...rules,
	view(value, shown, reader, isFinal) {
		const view = rules.view(value, shown, reader, isFinal);
		if (!(value === shown.source && tagOf(value) === "Map" && !("toJSON" in value) && !shown.isMarker) || shown.isReplaced) return view;
		shown.holdsEntries = true;
		return firstItems(value, reader).map((pair) => new Entry([pair[0], entryValue(pair, reader)]));
	}
});
/** Gives what makes bounded copies without secrets. The default formatter prints one as it would print the value. */
function copierFor(given) {
	const rules = keepingMapKeys(given);
	return (value) => new DataReader(rules).copy(value, void 0);
}
function insideOf({ view, names, items, holdsEntries }) {
	if (holdsEntries) return new Map(items.map((entry) => entry === CUT ? [CUT, CUT] : entry));
	if (!names) return items ?? view;
	const record = {};
	names.forEach((name, index) => put(record, name, items[index]));
	return record;
}
/** An object of the source's built-in kind, so that the methods of that kind work on the copy. */
function shellOf(kind, source, inside) {
	try {
		if (kind === "Date") return new Date(inside ?? NaN);
		if (kind === "URL") return new URL(inside);
		if (kind === "RegExp" && inside === `${source}`) return RegExp(source.source, source.flags);
		if (kind === "Set") return new Set(inside);
		if (kind === "Map") return new Map(inside);
		if (/^(Number|Boolean|BigInt)$/.test(kind)) return Object(source.valueOf());
	} catch {}
	return kind === "Array" ? [] : kind === "Error" ? Error() : {};
}
/** Gives what was copied from inside an instance the kind and class of that instance. */
function instanceCopy(kind, source, view, inside) {
	const copy = shellOf(kind, source, inside);
	if (isObject(inside) && kind !== "Set" && kind !== "Map") for (const [name, item] of Object.entries(inside)) define(copy, name, item, true);
	if (view !== source) {
		define(copy, "toJSON", harmless(() => inside));
		define(copy, Symbol.for("nodejs.util.inspect.custom"), void 0);
		if (!isObject(inside) && kind === "Object") define(copy, "toString", harmless(() => `${inside}`));
	}
	return Object.setPrototypeOf(copy, prototypeOf(source) ?? null);
}
function copyOf(shown, rules) {
	const { source, view } = shown;
	const kind = tagOf(source);
	if (kind === "Bytes" && !rules.serializer && !rules.passive && "subarray" in source) return source.subarray(0, rules.items + 1);
	const inside = insideOf(shown);
	return isPlain(source) ? inside : instanceCopy(kind, source, view, inside);
}
// src/parts/formatters/named-arguments.ts
/** The texts of arguments, each after its parameter's name if it has one. A rest parameter's are one list. */
function withNames(texts, names, tie) {
	const rest = names.findIndex((name) => name[0] === ".");
	return (rest >= 0 && rest < texts.length ? [...texts.slice(0, rest), listText(texts.slice(rest))] : texts).map((text, index) => {
		const name = names[index]?.replace("...", "");
		return name ? name + tie + text : text;
	});
}
// src/parts/formatters/default-line.ts
/** `. Duration: 1.23ms` */
const durationText = (ms) => `. Duration: ${ms.toFixed(2)}ms`;
/** `{"jobId":7}` */
const fieldsText = (reader, fields) => cut(`${jsonText(reader.snapshot(fields, ""))}`, reader.rules.length);
/** Gives what makes `[food=milk, rest=[1, 2]]` of the texts of arguments. */
const namedList = (argNames) => (texts) => listText(withNames(texts, argNames, "="));
/** Writes that line. */
function writeDefaultLine(call, argNames) {
	const { durationMs, scope, rules } = call;
	const duration = durationMs === void 0 ? "" : durationText(durationMs);
	const fields = scope?.fields ? `. Fields: ${fieldsText(new Reader(rules), scope.fields)}` : "";
	writeLine(call, argNames && namedList(argNames), duration + fields);
}
// src/parts/formatters/untouched.ts
/** Filled in where the class is there. */
const stock = {};
/** Takes note of the class's methods, before anything can replace one. Gives the class back. */
function asStock(Formatter) {
	const { prototype } = Formatter;
	const methods = Object.fromEntries(Object.getOwnPropertyNames(prototype).map((name) => [name, prototype[name]]));
	stock.formatter = new Formatter();
	stock.isUntouched = (formatter) => formatter.start === methods.start && formatter.end === methods.end && formatter.base === methods.base && formatter.operation === methods.operation && formatter.args === methods.args && formatter.result === methods.result && formatter.classInstance === methods.classInstance && formatter.complexObjectToString === methods.complexObjectToString && formatter.errorToString === methods.errorToString && formatter.durationPart === methods.durationPart && formatter.fieldsPart === methods.fieldsPart && formatter.final === methods.final && formatter.valueToString === methods.valueToString && formatter.includeComplex === methods.includeComplex && formatter.isPlainObjectOrArray === methods.isPlainObjectOrArray && formatter.placeholderNotAvailable === "N/A" && formatter.placeholderUndefined === "undefined";
	return Formatter;
}
// src/parts/formatters/current-reader.ts
/** The reader that is at work, and the line that it belongs to. A getter that it reads may write a line of its own. */
let current;
let currentLine;
/** Runs `print` with the reader that is at work, or else with a new one, whose text it cuts to length. */
function withReader(print) {
	const writing = shared.writing;
	if (current && currentLine === writing) return print(current);
	const outer = current;
	const outerLine = currentLine;
	const rules = writing?.view ? writing : createRules(writing ?? shared.config.limits);
	currentLine = writing;
	try {
		return cut(`${print(current = new Reader(rules))}`, rules.length);
	} finally {
		current = outer;
		currentLine = outerLine;
	}
}
// src/parts/formatters/formatter.ts
/** The list of arguments, while it passes through `valueToString`. It is not one of the program's values. */
let currentArgs;
/** An argument, or the marker for one that is hidden by its name. */
const unlessHidden = (arg, { rules }) => rules.hiddenArgs?.includes(arg) ? REDACTED : arg;
/** The default formatter. A subclass can override any part of a line. */
var ClassLoggerFormatterService$1 = class {
	constructor() {
		this.placeholderNotAvailable = "N/A";
		this.placeholderUndefined = "undefined";
	}
	/** Makes a start line or a construct line. */
	start(data) {
		const { args, classInstance } = data.include;
		return this.base(data) + (this.includeComplex(args, "start") ? this.args(data) : "") + (this.includeComplex(classInstance, "start") ? this.classInstance(data) : "") + (data.fields ? this.fieldsPart(data) : "") + this.final();
	}
	/** Makes a done line or an error line. */
	end(data) {
		const { args, classInstance, result } = data.include;
		return this.base(data) + this.operation(data) + (this.includeComplex(args, "end") ? this.args(data) : "") + (this.includeComplex(classInstance, "end") ? this.classInstance(data) : "") + (result ? this.result(data) : "") + (data.durationMs === void 0 ? "" : this.durationPart(data)) + (data.fields ? this.fieldsPart(data) : "") + this.final();
	}
	/** `Cats.eat` */
	base(data) {
		return escapeControls(titleOf(data.className, data.propertyName));
	}
	/** ` -> done` or ` -> error` */
	operation(data) {
		return ` -> ${data.error ? "error" : "done"}`;
	}
	/** `. Args: [milk]`, or with their names `. Args: [food=milk, rest=[1, 2]]` */
	args({ args, argNames }) {
		const text = withReader((reader) => argNames ? argumentsText(reader, args, (arg) => `${this.valueToString(unlessHidden(arg, reader))}`, namedList(argNames)) : this.valueToString(currentArgs = args));
		currentArgs = void 0;
		return `. Args: ${text}`;
	}
	/** `. Class instance: Cats {"lives":9}` */
	classInstance(data) {
		return `. Class instance: ${withReader(() => this.complexObjectToString(data.classInstance))}`;
	}
	/** `. Res: purr` */
	result(data) {
		return `. Res: ${withReader(() => this.valueToString(data.result))}`;
	}
	/** `. Duration: 1.23ms`, for data that has a `durationMs`. */
	durationPart(data) {
		return durationText(data.durationMs);
	}
	/** `. Fields: {"jobId":7}`, for data that has `fields`. */
	fieldsPart(data) {
		return `. Fields: ${withReader((reader) => fieldsText(reader, data.fields))}`;
	}
	/** What ends every line. */
	final() {
		return ".";
	}
	/** Prints the list of arguments, a result, and each item of an array among them. */
	valueToString(value) {
		if (value === void 0) return this.placeholderUndefined;
		return withReader((reader) => {
			if (value === currentArgs && this.isPlainObjectOrArray(value)) return argumentsText(reader, value, (arg) => `${this.valueToString(unlessHidden(arg, reader))}`, listText);
			if (typeof value !== "object") return bareText(reader, value);
			if (value && !reader.rules.depth) return CUT;
			const tag = tagOf(value);
			if (!tag) return UNREADABLE;
			if (tag === "Error") return this.errorToString(value);
			if (!this.isPlainObjectOrArray(value)) return this.complexObjectToString(value);
			return dataText(reader, value, (item) => this.valueToString(item));
		});
	}
	/** Prints an instance of a class: its name, then its fields or contents. */
	complexObjectToString(object) {
		if (typeof object !== "object") return this.placeholderNotAvailable;
		if (!object) return "null";
		return withReader((reader) => reader.rules.depth && tagOf(object) === "Error" ? this.errorToString(object) : instanceText(reader, object, (field) => this.complexObjectToString(field), (field) => this.isPlainObjectOrArray(field)));
	}
	/** Prints an error: its class, code, message, name, stack and causes. */
	errorToString(error) {
		return withReader((reader) => instanceText(reader, error, (field) => this.complexObjectToString(field), isPlain));
	}
	/** Reads `include.args` or `include.classInstance` for one kind of line. */
	includeComplex(choice, moment) {
		return chosen(choice, moment === "end");
	}
	/** Whether a value is printed as data, with no class name. */
	isPlainObjectOrArray(value) {
		return isPlain(value);
	}
};
// src/parts/formatters/stock-class.ts
/** The default formatter. A subclass can override any part of a line. */
const ClassLoggerFormatterService = /* @__PURE__ */ asStock(ClassLoggerFormatterService$1);
// src/parts/formatters/index.ts
function dataOf(call, plan, argNames) {
	const data = {
		args: plan.site.traits.kind ? plan.showArgs(call.args) : call.shownArgs ?? (call.shownArgs = plan.showArgs(call.args)),
		classInstance: call.receiver,
		className: plan.className,
		include: plan.config.include,
		propertyName: plan.site.name
	};
	if (call.hasEnded) {
		data.error = call.phase === "error";
		data.result = call.value;
		if (call.durationMs !== void 0) data.durationMs = call.durationMs;
	}
	if (argNames) data.argNames = argNames;
	if (call.scope?.fields) data.fields = { ...call.scope.fields };
	call.frame?.addTo(data);
	return data;
}
/** Replaces the values by copies without secrets. */
function hideSecrets(data, rules) {
	const copy = copierFor(rules);
	data.args = data.args.map((arg) => copy(arg));
	data.classInstance = isObject(data.classInstance) ? copy(data.classInstance) : void 0;
	if ("result" in data) data.result = copy(data.result);
}
/** Gives a formatter the real arguments. What it inherits still hides those that are hidden by name. */
function revealArguments(data, real, rules) {
	const hiddenArgs = real.filter((arg, index) => !Object.is(arg, data.args[index]));
	if (hiddenArgs.length === 0) return rules;
	data.args = real;
	return {
		...rules,
		hiddenArgs
	};
}
function writerFor(plan, formatter, argNames) {
	const { config } = plan;
	let rulesOfCopies;
	function send(data) {
		const log = data.error ? config.logError : config.log;
		const line = "error" in data ? formatter.end(data) : formatter.start(data);
		const logText = (text) => catchRejection(config, log(text));
		if (!isPromise(line)) return logText(line);
		catchRejection(config, line.then((text) => guard(config, logText, text)));
	}
	return (call) => {
		const data = dataOf(call, plan, argNames);
		let { rules } = call;
		if (rules.secrets) {
			if (plan.isRedacted) {
				hideSecrets(data, rules);
				rules = rulesOfCopies ?? (rulesOfCopies = createRules({
					...config.limits,
					passive: config.passive
				}));
			} else rules = revealArguments(data, plan.showArgs(call.args, true), rules);
		}
		under(rules, send, data);
	};
}
const FORMATTERS = { plan(plan) {
	const { write, config } = plan;
	const argNames = config.include.argNames ? argNamesOf(plan) : void 0;
	const formatter = config.formatter ?? stock.formatter;
	const format = formatter && writerFor(plan, formatter, argNames);
	plan.write = (call) => {
		if (format && !stock.isUntouched?.(formatter)) format(call);
		else if (argNames || call.durationMs !== void 0 || call.scope?.fields) writeDefaultLine(call, argNames);
		else write(call);
	};
} };
/** Whether a config with no `formatter` has the default one in every part. */
const isStockFormatter = () => stock.formatter === void 0 || stock.isUntouched(stock.formatter);
/** Links the part. */
const linkFormatters = () => linkPart("formatters", FORMATTERS);
export { ClassLoggerFormatterService, isStockFormatter, linkFormatters, unlessHidden, withNames, withReader };
