import { CUT, NEEDS_ESCAPE, Reader, UNREADABLE, catchRejection, classNameOf, cut, escapeControls, hasOwn, isPlain, jsonText, linkPart, listText, printerFor, prototypeOf, quote, shared, sharedText, tagOf } from "../core.browser.mjs";
import { isStockFormatter } from "../parts/formatters.browser.mjs";
// src/parts/shortcuts/bare-calls.ts
/** The config keys under which no other part touches such a call, once its plan is made. */
const PLAIN_KEYS = /^(log|logError|include|limits|level|minLevel|errorLevel|enabled|filter|onError|repeatErrors|methods)$/;
function isBare({ config, r: site, e: rules, s$: isTimed }) {
	const { argNames, onlyArgs, start } = config.include;
	return Object.entries(config).every(([key, value]) => value === void 0 || PLAIN_KEYS.test(key)) && !argNames && !onlyArgs && start !== false && !isTimed && !rules.secrets && !site.a.run && !site.b$;
}
/** Whether the part `secrets` and the part `formatters` would hand this call on as it is. */
function isUndisturbed({ s: isOn }) {
	const running = shared.L$;
	const isNothingHidden = running === void 0 || running.J.size + running.i$.size === 0;
	return isOn && isNothingHidden && isStockFormatter();
}
/** Puts `write` ahead of the steps of a finished plan, where its config allows that. */
function shortenBareCalls(plan, write) {
	if (!isBare(plan)) return;
	const { d: begin, end, m: reaches } = plan;
	const { level } = plan.config;
	const isOn = reaches(level);
	plan.m = (asked) => asked === level ? isOn : reaches(asked);
	plan.d = (call) => isUndisturbed(call) ? write(call) : begin(call);
	plan.end = (call) => call.phase === "done" && isUndisturbed(call) ? write(call) : end(call);
}
// src/parts/shortcuts/plain-objects.ts
/** It names one key that a value of each kind has. Written out, each test is one check of the value's shape. */
function isOfNoKind(value, key) {
	if ("toJSON" in value) return false;
	if (Array.isArray(value)) return key !== void 0;
	if ("statusText" in value || "$$typeof" in value) return false;
	if (Object.getPrototypeOf(value) === Object.prototype) return true;
	return !("lift" in value || "isPropagationStopped" in value || "memoizedProps" in value) && tagOf(value) === "Object";
}
/** Puts it ahead of the kinds. */
function skipKinds(rules) {
	const { n: view } = rules;
	if (rules.passive) return;
	rules.n = (value, shown, reader, isFinal) => isOfNoKind(value, shown.key) ? value : view(value, shown, reader, isFinal);
}
// src/parts/shortcuts/flat-text.ts
/** After a label: the labels that follow are inside this value. */
const OPEN = Symbol();
const FIRST = 0;
const LATER = 2;
const IN_STRING = 4;
const label = (name, texts) => ({
	name,
	p$: texts,
	next: void 0,
	first: void 0,
	usualUnder: void 0
});
/** `join` gives flat strings, which spares each line the work of flattening them again. */
const textsAround = (opening, key) => [
	opening,
	",",
	"\","
].flatMap((before) => ["", "\""].map((after) => [
	before,
	key,
	after
].join("")));
const ITEM = /* @__PURE__ */ label("", /* @__PURE__ */ textsAround("[", ""));
const END_OF_LIST = /* @__PURE__ */ label("", [
	"[]",
	"",
	"]",
	"",
	"\"]"
]);
const END_OF_RECORD = /* @__PURE__ */ label("", [
	"{}",
	"",
	"}",
	"",
	"\"}"
]);
/** A label that stands for no key, and only remembers which came first under it. */
const ownLabel = () => label("", []);
/** A longer key may be a secret, and is better not kept. */
const LONGEST_KEPT = 24;
const labels = /* @__PURE__ */ new Map();
/** The label of a key. */
function labelOf(name) {
	let known = labels.get(name);
	if (known) return known;
	known = label(name, textsAround("{", `${quote(name)}:`));
	if (labels.size > 999) {
		for (const each of labels.values()) each.next = each.first = void 0;
		labels.clear();
	}
	if (name.length <= 24) labels.set(name, known);
	return known;
}
/** The JSON of the first items of a flat list. */
function flatText(list, size) {
	let text = "";
	let state = FIRST;
	for (let index = 0; index < size;) {
		const before = list[index++];
		const item = before === END_OF_RECORD || before === END_OF_LIST ? void 0 : list[index++];
		if (typeof item === "string") {
			text = text + before.p$[state + 1] + item;
			state = IN_STRING;
		} else if (item === void 0 || item === OPEN) {
			text += before.p$[state];
			state = item === OPEN ? FIRST : LATER;
		} else {
			text = text + before.p$[state] + (typeof item === "object" && item !== null ? item.json : item);
			state = LATER;
		}
	}
	return text;
}
// src/parts/shortcuts/flat-reader.ts
/** A deeper value is left to the core, which also bounds the recursion. */
const DEEPEST = 100;
/** Whether some texts have to stay hidden wherever they come. */
const hidesTexts = ({ hidden, Z: hasCompany }) => hidden !== void 0 || hasCompany === true;
/** Whether no rule changes a string, and JSON escapes nothing in it, where no texts are hidden. */
const isHarmless = (text, { secrets }) => !(secrets === void 0 ? NEEDS_ESCAPE : secrets.needsCare).test(text);
/** One pass over the values of a line. */
var FlatReader = class extends Reader {
	constructor(..._args) {
		super(..._args);
		this.list = [];
		this.at = 0;
		this.isChanged = false;
	}
	/** Whether an object is shown by its own fields or items, with no rule to ask. */
	h$(value) {
		const { e: rules, level, path } = this;
		if (level >= rules.depth || level >= DEEPEST) return false;
		for (let index = this.E; index < level; index++) if (path[index] === value) return false;
		try {
			return !rules.isOffLimits?.(value) && !shared.hiddenInErrors?.has(value) && isOfNoKind(value, "");
		} catch {
			return false;
		}
	}
	/** Reads a usual record or instance over a list. Gives how much of the list that takes. */
	readOver(list, value, isInstance, holder) {
		this.list = list;
		this.at = 0;
		this.isChanged = false;
		this.putFields(value, holder, isInstance);
		return this.at;
	}
	put(token) {
		const { list } = this;
		const at = this.at++;
		if (at < list.length && list[at] === token) return;
		list[at] = token;
		this.isChanged = true;
	}
	get isQuiet() {
		return this.hidden === void 0 && !hidesTexts(this.e);
	}
	/** Puts a snapshot of the core's. As in JSON, a record leaves out what has no text. */
	putSnapshot(label, snapshot) {
		const json = jsonText(snapshot);
		if (json === void 0 && label !== ITEM) return;
		const before = this.list[this.at + 1];
		this.put(label);
		this.put(json === void 0 ? null : before?.json === json ? before : { json });
	}
	isPlainText(text) {
		const { list, at, e: rules } = this;
		const isKnown = at + 1 < list.length && list[at + 1] === text;
		if (text.length > this.i || !(isKnown || isHarmless(text, rules))) return false;
		return this.isQuiet || rules.p(text, this) === text;
	}
	putValue(label, item, key, holder) {
		if (typeof item === "object" && item !== null) {
			if (!this.h$(item)) return this.putSnapshot(label, this.l(item, key));
			this.put(label);
			this.put(OPEN);
			return Array.isArray(item) ? this.putItems(item, key, holder) : this.putFields(item, holder, false);
		}
		if (typeof item === "string" && this.isPlainText(item)) this.i -= item.length;
		else if (typeof item === "number" && isFinite(item)) this.i -= ("" + item).length;
		else if (typeof item === "boolean" || item === null) this.i -= item === false ? 5 : 4;
		else return this.putSnapshot(label, this.l(item, key));
		this.put(label);
		this.put(item);
	}
	/** As in class-logger, an instance has each field that is no plain data as its text. */
	putOfInstance(label, item, key) {
		if (typeof item === "object" && !isPlain(item)) return this.putSnapshot(label, cut(printerFor(this)(item), this.e.length));
		this.E = 1;
		this.putValue(label, item, key, label);
		this.E = 0;
	}
	putItems(source, key, holder) {
		const { e: rules } = this;
		const shown = rules.item && {
			source,
			key,
			n: source,
			f: void 0,
			items: []
		};
		this.path[this.level++] = source;
		for (let index = 0, length = lengthOf(source); index < length; index++) {
			if (index >= rules.items || this.i-- < 0) {
				this.putSnapshot(ITEM, CUT);
				break;
			}
			let item = UNREADABLE;
			try {
				item = source[index];
			} catch {}
			if (shown) shown.items.push(item = rules.item(item, shown, this));
			this.putValue(ITEM, item, index, holder);
		}
		this.level--;
		this.put(END_OF_LIST);
	}
	isUsualLabel(label) {
		const under = this.e.secrets ?? null;
		const { isQuiet } = this;
		if (isQuiet && label.usualUnder === under) return true;
		const isUsual = this.e.z(label.name, this);
		if (isUsual && isQuiet) label.usualUnder = under;
		return isUsual;
	}
	putFields(record, holder, isInstance) {
		const { e: rules, level, E: cycleStart } = this;
		let count = 0;
		let last;
		this.path[this.level++] = record;
		try {
			for (const key in record) {
				if (!hasOwn(record, key)) continue;
				if (count++ >= rules.items || this.i < 0) {
					this.putSnapshot(labelOf(CUT), CUT);
					break;
				}
				let label = last === void 0 ? holder.first : last.next;
				if (label === void 0 || label.name !== key) label = learn(key, last, holder);
				last = label;
				const isUsual = this.isUsualLabel(label);
				if (!isUsual) label = labelOf(cut(rules.p(key, this), rules.length));
				let item = UNREADABLE;
				try {
					item = isUsual ? record[key] : rules.y(record, key, this);
				} catch {}
				if (item !== void 0 && typeof item !== "function") this.i -= label.name.length + 4;
				if (isInstance) this.putOfInstance(label, item, key);
				else this.putValue(label, item, key, label);
			}
		} catch {
			this.putSnapshot(labelOf(CUT), UNREADABLE);
		}
		this.level = level;
		this.E = cycleStart;
		this.put(END_OF_RECORD);
	}
};
function lengthOf(list) {
	try {
		return list.length;
	} catch {
		return 0;
	}
}
function learn(key, last, holder) {
	const label = labelOf(key);
	if (key.length > 24) return label;
	return last === void 0 ? holder.first = label : last.next = label;
}
// src/parts/shortcuts/usual-line.ts
/** No number's text is longer. */
const LONGEST_NUMBER = 25;
/** The text of a number or a harmless string, and nothing for any other value. */
function quickText(value, rules) {
	if (typeof value === "number") return "" + value;
	if (typeof value !== "string" || value.length > rules.length || hidesTexts(rules)) return void 0;
	return isHarmless(value, rules) ? value : void 0;
}
/** Its list has the room that the last one needed, so that it seldom has to grow. */
const blank = ({ size }) => ({
	list: new Array(size),
	size: 0,
	prototype: void 0,
	className: "",
	text: ""
});
function printObject(reader, value, printed, top) {
	const isInstance = !isPlain(value);
	const size = reader.readOver(printed.list, value, isInstance, top.label);
	const prototype = isInstance ? prototypeOf(value) : void 0;
	const isSameClass = prototype === printed.prototype;
	if (!reader.isChanged && size === printed.size && isSameClass) return printed.text;
	const className = !isInstance ? "" : isSameClass && printed.className ? printed.className : classNameOf(prototype);
	const json = flatText(printed.list, printed.size = top.size = size);
	printed.prototype = prototype;
	const text = isInstance ? escapeControls(className) + " " + json : json;
	text.charCodeAt(0);
	printed.className = className;
	return printed.text = text;
}
/** The rest of a line, from its first argument on, where that takes a reader. */
function restOfLine(call, args, top) {
	const { e: rules, j: hasEnded, value } = call;
	const { length } = rules;
	const reader = new FlatReader(rules);
	const printed = call.printed ?? (call.printed = []);
	function textOf(item, index) {
		reader.i = length;
		if (typeof item === "object" && item !== null && !rules.hidesInstances && reader.h$(item) && !Array.isArray(item)) return printObject(reader, item, printed[index] ?? (printed[index] = blank(top)), top);
		return reader.hidden === void 0 && quickText(item, rules) || printerFor(reader)(item);
	}
	const texts = [];
	let list = "";
	let result;
	for (let index = 0; index < args.length && index < length; index++) {
		const text = textOf(args[index], index);
		texts.push(text);
		list = index ? list + ", " + text : text;
		if (args[index] === value) result = text;
	}
	list = list.length + 2 > length ? sharedText(texts, length, listText).slice(1) : list + "]";
	return hasEnded ? list + ". Res: " + cut(result ?? textOf(value, args.length), length) + "." : list + ".";
}
/** The list of arguments without its brackets, if each has a quick text and they fit. */
function quickList(args, rules) {
	let list = "";
	for (let index = 0; index < args.length; index++) {
		const text = quickText(args[index], rules);
		if (text === void 0) return void 0;
		list = index ? list + ", " + text : text;
	}
	return list.length + 2 > rules.length ? void 0 : list;
}
/** Gives what writes a plan's lines, or nothing where its config asks for more than this shortcut does. */
function usualWriter(plan) {
	const { config, N: title, u: write, h: showArgs } = plan;
	const { include, limits, log } = config;
	if (!(include.args === true && include.result && !include.classInstance && !config.passive && !config.serializer) || limits.length < LONGEST_NUMBER || limits.depth === 0) return void 0;
	const [start, done] = ["", " -> done"].map((operation) => [
		escapeControls(title),
		operation,
		". Args: ["
	].join(""));
	const top = {
		label: ownLabel(),
		size: 0
	};
	return (call) => {
		const { e: rules, j: hasEnded } = call;
		if (call.phase === "error") return write(call);
		const isAsGiven = plan.h === showArgs || !hasEnded && !call.g$ && !include.onlyArgs;
		let args;
		let list = hidesTexts(rules) ? void 0 : call.argsText;
		list ?? (list = call.argsText = quickList(args = isAsGiven ? call.args : plan.h(call.args), rules));
		const { value } = call;
		const result = !hasEnded || list === void 0 ? "" : value === void 0 ? "undefined" : quickText(value, rules);
		let line;
		if (list === void 0 || result === void 0) line = (hasEnded ? done : start) + restOfLine(call, args ?? plan.h(call.args), top);
		else line = hasEnded ? done + list + "]. Res: " + result + "." : start + list + "].";
		catchRejection(config, log(line));
	};
}
// src/parts/shortcuts/index.ts
const SHORTCUTS = {
	e: skipKinds,
	t(plan) {
		const write = usualWriter(plan);
		if (!write) return;
		plan.u = write;
		plan.onFinished = () => shortenBareCalls(plan, write);
	}
};
/** Links the part. */
const linkShortcuts = () => linkPart("shortcuts", SHORTCUTS);
export { linkShortcuts };
