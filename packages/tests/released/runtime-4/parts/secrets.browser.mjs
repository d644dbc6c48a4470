import { CUT, NEEDS_ESCAPE, REDACTED, escapeControls, guard, isAlwaysSecret, isObject, isPlain, linkPart, marker, paramsOf, peek, read, redactText, shared, tagOf, typeOf } from "../core.browser.mjs";
// src/parts/secrets/hidden.ts
/** No more than this are kept, so that searching takes time in step with what is printed. */
const MOST_HIDDEN = 128;
/** A longer text is known by its start, for the same reason. */
const LONGEST_SOUGHT = 256;
/** A shorter one would match all over, so it counts only as a whole string. */
const SHORTEST_PART = 4;
/** Both lists as one. The first has precedence where they are too many. */
function joinHidden(near, far) {
	if (!near || !far || near === far) return near ?? far;
	return near.every((text) => far.includes(text)) ? far : [.../* @__PURE__ */ new Set([...near, ...far])].slice(0, 128);
}
/**
* The first `length` characters of a text, with each hidden one replaced. Those that overlap become one marker, so
* that no part of either is left.
*/
function withoutHidden(text, hidden, length) {
	let isHidden;
	for (let index = 0; index < hidden.length; index++) {
		const secret = hidden[index];
		if (text.length < Math.min(secret.length, 256)) continue;
		if (secret === text) return REDACTED;
		if (secret.length < 4) continue;
		const sought = secret.slice(0, 256);
		for (let at = text.indexOf(sought); at >= 0; at = text.indexOf(sought, at + secret.length)) (isHidden ?? (isHidden = new Uint8Array(text.length + 1))).fill(1, at, Math.min(at + secret.length, text.length));
	}
	text = text.slice(0, length);
	if (!isHidden) return text;
	let shown = "";
	let from = 0;
	for (let at; (at = isHidden.indexOf(1, from)) >= 0 && at < length; from = isHidden.indexOf(0, at)) shown += text.slice(from, at) + REDACTED;
	return shown + text.slice(from);
}
// src/parts/secrets/credentials.ts
/** `x-api-key`, `apiKey` and `API_KEY` all become `_api_key` at their end. */
const wordsOf = (name) => `_${name.slice(-100)}`.replace(/([a-z\d])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, "$1$2_").toLowerCase().replace(/[^a-z]+/g, "_").replace(/_$/, "");
const ANYWHERE = /pass_?(word|wd|phrase|code)|secret(?!ar)|credential|_pwd(_|$)/;
const AT_END = /(_pass|_o?auth|_jwt|token|authorization|cookie|sess(ion)?_?id|(api|private|access|signing|encryption|master|license|session|auth)_?key)(_(hash|value|header|string))?$/;
/** In an environment, every other `_KEY` is some service's. */
const VARIABLE = /^[A-Z\d_]+_KEY$/;
const HARMLESS_KEY = /(cache|sort|primary|foreign|partition|routing|public|idempotency|storage|metadata)_key$/;
const COLLECTION = /(cookies?|credentials?|secrets|passwords|api_?keys)$/;
/** A Set is taken for one of texts, since looking into it might run the program's code. */
function isTextOrBytes(value) {
	if (!isObject(value)) return typeof value === "string";
	return /^(Bytes|String|ArrayBuffer|Set)$/.test(tagOf(value));
}
/** Node keeps a header that came twice as a list. */
const isTextOrList = (value) => isTextOrBytes(value) || tagOf(value) === "Array" && isTextOrBytes(peek(value, 0));
const isTextOrAnyObject = (value) => typeof value === "string" || isObject(value);
/** What a credential of this name looks like, or nothing for any other name. */
function credentialUnder(name) {
	const words = wordsOf(name);
	if (COLLECTION.test(words)) return isTextOrAnyObject;
	return VARIABLE.test(name.slice(-100)) && !HARMLESS_KEY.test(words) || ANYWHERE.test(words) || AT_END.test(words) ? isTextOrList : void 0;
}
// src/parts/secrets/names.ts
/** Finds what keeps a string from being written as it is: a character to escape, a `:` or `=`, a flag or a token. */
const NEEDS_CARE = /[^ !#-9;<>-[\]-~]|eyJ|earer |^-| -/;
function prepare(isListed, hidesCredentials) {
	function of(isAlways) {
		const isEither = (name) => !!(isAlways?.(name) || credentialUnder(name));
		return {
			isSecret: hidesCredentials ? isEither : isAlways,
			onlyIf: (name) => isAlways?.(name) ? void 0 : credentialUnder(name),
			hidesCredentials,
			needsCare: NEEDS_CARE,
			keys: /* @__PURE__ */ new Map()
		};
	}
	const strict = of((name) => isAlwaysSecret(name) || !!isListed?.(name));
	return {
		...of(isListed),
		strict: strict.strict = strict
	};
}
/** Those of a config that hides nothing. */
const NO_SECRETS = /* @__PURE__ */ prepare(void 0, false);
const CREDENTIALS_ONLY = /* @__PURE__ */ prepare(void 0, true);
/** Prepares a `redact` list, once for all the sites that share it. Where nothing is secret, it gives nothing. */
function secretsOf(names, hidesCredentials) {
	if (!names?.length) return hidesCredentials ? CREDENTIALS_ONLY : void 0;
	const matches = (name) => names.some((each) => typeof each === "string" ? each.toLowerCase() === name.toLowerCase() : name.search(each) >= 0);
	return prepare(matches, hidesCredentials);
}
/** A key that may have the name of what it holds beside it: `value`, or `ParameterValue`. */
const VALUE_KEY = /value$/i;
/** What there is to know of a key. */
function knowKey({ keys, isSecret, onlyIf }, name) {
	let known = keys.get(name);
	if (known) return known;
	const isKeySecret = !!isSecret?.(name);
	const isShort = name.length < 25 && !NEEDS_CARE.test(name);
	known = {
		isSecret: isKeySecret,
		onlyIf: isKeySecret ? onlyIf?.(name) : void 0,
		h$: false
	};
	if (keys.size > 999) keys.clear();
	if (isShort) keys.set(name, known);
	return known;
}
/** Whether a value is hidden under a name. */
function hides(secrets, name, value) {
	const { isSecret, onlyIf } = knowKey(secrets, name);
	return isSecret && (onlyIf === void 0 || onlyIf(value));
}
// src/parts/secrets/pairs.ts
const NAME = /^[\w./:-]{1,99}$/;
function isNameOf(name, value, { isSecret, onlyIf, hidesCredentials }) {
	if (!hidesCredentials || typeof name !== "string") return false;
	if (!NAME.test(name)) return false;
	const bare = name.replace(/^-+/, "");
	return isSecret(bare) && (onlyIf(bare)?.(value) ?? true);
}
/** `{ name: 'DB_PASSWORD', value }`, `{ Key, Value }`, `{ ParameterKey, ParameterValue }`, or a validator's `{ path, value }`. */
function isNamedBeside(record, key, value, secrets) {
	if (!VALUE_KEY.test(key)) return false;
	const stem = key.slice(0, -5);
	return `name Name key Key ${stem}Name ${stem}Key field property path header`.split(" ").some((other) => other in record && isNameOf(peek(record, other), value, secrets));
}
/** `--no-password` and `--password-stdin` take no value. */
const BARE_FLAG = /^-+no-|-(stdin|prompt|file)$/;
/**
* Whether an item is named by the one before it: by a flag, or in a pair or a flat list of headers by an even item.
* A list of arguments has no `length`, since any of them may name the next.
*/
function isNamedBefore(before, item, secrets, index = 1, length = 0) {
	if (typeof before !== "string") return false;
	return (before[0] === "-" ? !BARE_FLAG.test(before) : index % 2 > length % 2) && isNameOf(before, item, secrets);
}
// src/parts/secrets/parameters.ts
function secretRanges(params, secrets) {
	return params.flatMap((param, index) => param.split("|").flatMap((alias) => {
		const [, position, dots, name] = /^(?:(\d+):)?(\.*)(.*)/.exec(alias);
		if (!name || !secrets.isSecret(name)) return [];
		const from = +(position ?? index);
		const isRest = position ? dots : /(^|\|)\./.test(param);
		const isPart = params[from]?.split("|")[0] === "";
		return [{
			from,
			to: isRest ? 1e400 : from,
			onlyIf: isPart ? void 0 : secrets.onlyIf?.(name)
		}];
	}));
}
/** Makes that test. An argument is also hidden by the one before it, as in `set('password', x)`. */
function argumentTest(params, secrets) {
	const ranges = secretRanges(params, secrets);
	const isByName = (args, index) => ranges.some(({ from, to, onlyIf }) => index >= from && index <= to && (!onlyIf || onlyIf(args[index])));
	return (args, index) => isByName(args, index) || index > 0 && isNamedBefore(args[index - 1], args[index], secrets) && !isByName(args, index - 1);
}
// src/parts/secrets/loose-forms.ts
const QUERY = /[?#][^\s"'?#]+/g;
const SIGNATURE = /([?#&;](?:[\w-]*[_-])?(?:sig|signature|hmac)=)[^&]+/gi;
const CODE = /([?#&;]code=)[^&]+/;
const USER = /(:\/\/)([^\s/:@"?#]+)(:?@|$)/g;
function withoutUrlCredentials(text, isCut) {
	return text.replace(QUERY, (query, at) => {
		return (/[?#&;]state=/.test(query) || isCut && at + query.length === text.length ? query.replace(CODE, `$1${REDACTED}`) : query).replace(SIGNATURE, `$1${REDACTED}`);
	}).replace(USER, (whole, scheme, user, end) => (end ? user.length > 15 && /[\dA-Z]/.test(user) : isCut) ? scheme + REDACTED + end : whole);
}
/** The words by which a sentence is told from a passphrase. */
const COMMON_WORD = /^(must|is|are|was|be|has|not|too|to|the|of|or|and|should|can(not|'t)|required|invalid|flag|option)$/i;
const FLAG = /(^|\s)(--?[a-z][\w-]*)( +)("[^"]*"?|'[^']*'?|[^\s-]\S*)/gi;
const withoutFlagValues = (text, isSecret) => text.replace(FLAG, (_whole, before, flag, gap, value) => isSecret(flag.replace(/^-+/, "")) && !BARE_FLAG.test(flag) && !COMMON_WORD.test(value) ? before + flag + gap + REDACTED : before + flag + gap + value[0] + withoutFlagValues(value.slice(1), isSecret));
/** A name and its tie, at the start of a line or of a quoted header. */
const ENTRY = /(^[ \t]*(?:- )?|["'])([\w.-]+)(: +| += +)/gm;
/** A type, a constant, a reference, a call, or the end of a statement. */
const SOURCE_CODE = /^(string|number|boolean|any|str|true|false|null|undefined|None|[a-z_$]+(\.[a-z_$]+)+)$|^((await|new) )?[\w$.]+\(|^[[{(]| (\||=>) |[,;{]$/i;
const WORDS = /^[A-Za-z][a-z']*(,? ([a-z']+|\d+))*[.!?]?$/;
/** Whether what follows a secret's name is its value, and no sentence about it. */
function isValue(name, value, isInFile) {
	if (value.includes("\n")) return true;
	if (/(Error|Exception)$/.test(name) || SOURCE_CODE.test(value)) return false;
	const words = value.split(" ");
	if (words.some((word) => COMMON_WORD.test(word))) return false;
	return isInFile || !WORDS.test(value) || words.length === 2 && /authorization$/i.test(name);
}
function withoutEntryValues(text, isSecret, isCut) {
	const entries = [...text.matchAll(ENTRY)];
	let shown = "";
	let shownTo = 0;
	for (const [count, { 0: head, 1: before, 2: name, 3: tie, index }] of entries.entries()) {
		if (index < shownTo || !isSecret(name)) continue;
		const start = index + head.length;
		const isQuoted = /["']/.test(before);
		const rest = text.slice(start, isQuoted ? entries[count + 1]?.index : void 0);
		const extent = isQuoted ? `[^${before}\\r\\n]*` : `[|>][+-]?(\\r?\\n[ \\t]{${before.length + 1}}.*)+|.*`;
		const [value] = RegExp(extent).exec(rest);
		const end = start + value.length;
		const isInFile = tie.includes("=") || !isQuoted && entries.length > 1;
		if (!value || !(isCut && end === text.length || isValue(name, value, isInFile))) continue;
		shown += text.slice(shownTo, start) + REDACTED;
		shownTo = end;
	}
	return shown + text.slice(shownTo);
}
/** Hides those secrets. `isCut` says that the text went on, so that a match at its end counts as whole. */
function withoutLooseForms(text, isSecret, isCut) {
	text = withoutUrlCredentials(text, isCut);
	text = withoutFlagValues(text, isSecret);
	return withoutEntryValues(text, isSecret, isCut);
}
// src/parts/secrets/running.ts
/** A call that never ends must not be kept for ever. */
const MOST_CALLS = 1e4;
/** That state. */
const running = () => shared.L$ ?? (shared.L$ = {
	J: /* @__PURE__ */ new Set(),
	i$: /* @__PURE__ */ new Set()
});
/** Has no call print some texts, until they are released. */
function hold(list) {
	const { J: lists } = running();
	lists.add(list);
	if (lists.size > MOST_CALLS) release(lists.values().next().value);
}
/** Undoes that. */
function release(list) {
	running().J.delete(list);
}
/** Of the texts of the running calls, those that a text may hold. A short one would hide another call's ordinary word. */
function runningIn(text) {
	const { J: lists } = running();
	return [...lists].flat().filter((each) => each.length >= 4);
}
// src/parts/secrets/thrown.ts
/** How many thrown strings may be on their way up at once. */
const MOST_STRINGS = 1e3;
/** A WeakMap cannot hold a thrown string, and a Map would keep its secret. So it is known by its FNV-1a hash. */
function hashOf(text) {
	let hash = 0x811c9dc5;
	for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 16777619);
	return hash;
}
function hideInString(text, hidden) {
	const places = hidden.map((secret) => [text.indexOf(secret.slice(0, 256)), secret.length]).filter(([at]) => at >= 0);
	if (!places.length) return;
	const known = shared.hiddenInStrings ?? (shared.hiddenInStrings = /* @__PURE__ */ new Map());
	known.set(hashOf(text), places);
	if (known.size > MOST_STRINGS) known.delete(known.keys().next().value);
}
/** Has what was thrown keep some texts hidden: an object for as long as it lives. */
function hideIn(thrown, hidden) {
	if (!hidden) return;
	if (typeof thrown === "string") hideInString(thrown, hidden);
	else if (isObject(thrown)) (shared.hiddenInErrors ?? (shared.hiddenInErrors = /* @__PURE__ */ new WeakMap())).set(thrown, hidden);
}
/** What was hidden in the calls that have thrown this very value. */
const carriedBy = (value) => typeof value === "string" ? shared.hiddenInStrings?.get(hashOf(value))?.map(([at, length]) => value.slice(at, at + length)) : shared.hiddenInErrors?.get(value);
/** What was thrown, with its causes and the errors that it gathers. */
function relatedErrors(thrown) {
	const related = [thrown];
	for (let index = 0; index < related.length && index < 128; index++) for (const key of [
		"cause",
		"errors",
		"error",
		"suppressed",
		"originalError",
		0,
		1,
		2,
		3
	]) {
		const next = peek(related[index], key);
		if (next && !related.includes(next)) related.push(next);
	}
	return related;
}
// src/parts/secrets/search.ts
/** More fields than a line of the default length can show. */
const MOST_FIELDS = 2e3;
const SCHEME = /^(?:Bearer|Basic) +/i;
const described = (object, key) => Object.getOwnPropertyDescriptor(object, key)?.value;
/** One search. It goes breadth first, so that a large neighbour cannot use up its steps. */
var Search = class {
	constructor(secrets, skipsInstances) {
		this.secrets = secrets;
		this.k$ = skipsInstances;
		this.p$ = void 0;
		this.W = void 0;
		this.K = MOST_FIELDS;
		this.U$ = [];
		this.a$ = void 0;
	}
	/** Takes a value to search. */
	add(value, isSecret) {
		if (typeof value === "string") {
			if (isSecret) this.x$(value);
		} else if (isObject(value)) {
			if (isSecret && !this.a$?.has(value)) (this.a$ ?? (this.a$ = /* @__PURE__ */ new Set())).add(value);
			else if (this.U$.includes(value)) return this;
			this.U$.push(value);
		}
		return this;
	}
	/** Takes what was thrown: the texts that it and its causes carry, and the values that were bound to their queries. */
	Q(thrown) {
		for (const error of relatedErrors(thrown)) this.W = joinHidden(this.W, carriedBy(error));
		return this;
	}
	/** Gives all that there is to find. */
	X() {
		for (let index = 0; index < this.U$.length && this.K > 0; index++) try {
			this.j$(this.U$[index]);
		} catch {}
		return joinHidden(this.p$, this.W);
	}
	x$(text) {
		if (!text || text === REDACTED) return;
		const texts = this.p$ ?? (this.p$ = []);
		if (texts.length >= 128 || texts.includes(text)) return;
		texts.push(text);
		if (SCHEME.test(text)) texts.push(text.replace(SCHEME, "") || text);
		if (NEEDS_ESCAPE.test(text)) texts.push(JSON.stringify(text).slice(1, -1));
	}
	/** Takes a value to search, which is secret if its key is. */
	y(key, value, isInSecret) {
		this.K--;
		this.add(value, isInSecret || typeof key === "string" && hides(this.secrets, key, value));
	}
	j$(object) {
		const { secrets } = this;
		const isSecret = !!this.a$?.has(object);
		const tag = tagOf(object);
		const valueOf = described;
		if (tag === "Error") this.Q(object);
		else this.W = joinHidden(this.W, carriedBy(object));
		if (tag === "Array") {
			const { length } = object;
			for (let index = 0, most = Math.min(length, this.K >> 2), before; index < most; index++) {
				const item = valueOf(object, index);
				this.y(index, item, isSecret || isNamedBefore(before, item, secrets, index, length));
				before = item;
			}
		} else if (/^(Map|Set|Headers|URLSearchParams|FormData)$/.test(tag)) {
			if (!hasUsualIterator(object)) return;
			for (const entry of object) {
				if (this.K <= 0) return;
				if (tag === "Set") this.y(0, entry, isSecret);
				else this.y(entry[0], entry[1], isSecret);
			}
		} else if (!HAS_NO_DATA.test(tag) && !("nodeType" in object && tag !== "Object")) {
			if (this.k$ && !isSecret && !isPlain(object)) return;
			for (const key of Object.keys(object)) {
				if (this.K-- <= 0) return;
				const value = valueOf(object, key);
				if (typeof value !== "string" && !isObject(value)) continue;
				const isNamed = hides(secrets, key, value) || isNamedBeside(object, key, value, secrets);
				this.add(value, isSecret || isNamed);
			}
		}
	}
};
/** Their keys are positions, or lead to the whole host. */
const HAS_NO_DATA = /^(Bytes|String|Window|global|process|Promise|)$/;
/** Whether a collection is iterated by the platform's code, which calls that method `entries` or `values`. */
const hasUsualIterator = (collection) => /^(entries|values)$/.test(peek(peek(collection, Symbol.iterator), "name"));
// src/parts/secrets/reading.ts
function secretsAt({ e: rules, o: isStrict }) {
	const secrets = rules.secrets ?? NO_SECRETS;
	return isStrict ? secrets.strict : secrets;
}
/** A text without the hidden texts, as far as the limit on length. */
function withoutAnyHidden(text, reader) {
	const { e: rules } = reader;
	let hidden = reader.hidden ?? rules.hidden;
	const searched = text.slice(0, rules.length + 256);
	if (rules.Z) hidden = [...hidden ?? [], ...runningIn(searched)];
	return hidden ? withoutHidden(searched, hidden, rules.length) : text.slice(0, rules.length);
}
function clean(text, reader) {
	const { e: rules } = reader;
	const { isSecret, hidesCredentials = false } = secretsAt(reader);
	const hasHidden = (reader.hidden ?? rules.hidden) !== void 0 || rules.Z;
	if (!hasHidden && isSecret === void 0) return text;
	const isCut = text.length > rules.length;
	if (hasHidden || isCut) text = withoutAnyHidden(text, reader);
	if (isSecret !== void 0 && (isCut || NEEDS_CARE.test(text))) {
		if (hidesCredentials) text = withoutLooseForms(text, isSecret, isCut);
		text = redactText(text, isSecret, hidesCredentials || reader.o, isCut);
	}
	return isCut ? text + CUT : text;
}
/** Adds the secrets to some rules. */
function hideSecrets(rules) {
	const { n: view, z: isUsualKey } = rules;
	rules.p = clean;
	rules.z = (key, reader) => {
		const { secrets, hidden, Z: hasCompany } = reader.e;
		const hasHidden = (reader.hidden ?? hidden) !== void 0 || hasCompany;
		return !secrets && !hasHidden && isUsualKey(key, reader);
	};
	rules.y = (record, key, reader) => {
		const secrets = secretsAt(reader);
		const { isSecret, onlyIf } = knowKey(secrets, key);
		if (isSecret && !onlyIf) return REDACTED;
		const value = read(record, key);
		return isSecret && onlyIf(value) || isNamedBeside(record, key, value, secrets) ? REDACTED : value;
	};
	rules.n = (value, shown, reader, isFinal) => {
		const { secrets } = reader.e;
		if (secrets === void 0 && !shared.hiddenInErrors && !shared.hiddenInStrings) return view(value, shown, reader, isFinal);
		const tag = tagOf(value);
		const carried = tag === "Error" ? new Search(secretsAt(reader)).Q(value).X() : carriedBy(value);
		if (carried) reader.hidden = joinHidden(reader.hidden ?? reader.e.hidden, carried);
		if (tag === "Bytes" && secrets?.hidesCredentials) return marker(shown, `[${escapeControls(typeOf(value))}: ${read(value, "byteLength")} bytes]`);
		return view(value, shown, reader, isFinal);
	};
}
/** Hides an item of a list that is named by the one before it. */
const hideNamedItem = (item, list, reader) => {
	const { q$: lastItem, source, n: view, items } = list;
	list.q$ = item;
	return typeof lastItem === "string" && Array.isArray(source) && isNamedBefore(lastItem, item, secretsAt(reader), items.length, view.length) ? REDACTED : item;
};
// src/parts/secrets/scope.ts
/** The scope of a call whose arguments may hold secrets. It searches them only once something is written. */
var SecretScope = class {
	constructor(outer, find) {
		this.outer = outer;
		this.find = find;
		this.A$ = void 0;
		this.F$ = void 0;
		this.m$ = false;
		this.fields = outer?.fields;
		this.secrets = outer?.secrets;
	}
	get hidden() {
		return this.search();
	}
	/** Searches now, unless it has done so. */
	search() {
		const { find, outer } = this;
		if (find) {
			this.find = this.outer = void 0;
			this.A$ = find();
			if (this.A$ && !this.m$) hold(this.A$);
			this.F$ = joinHidden(this.A$, outer?.hidden);
		}
		return this.F$;
	}
	/** From now on, other calls may print these texts. */
	end() {
		this.m$ = true;
		if (this.A$) release(this.A$);
	}
};
// src/parts/secrets/index.ts
/** The `redact` of every class in the chain counts, so that no subclass uncovers a secret. */
function secretsFor(plan) {
	const { r: site, S: family, T: layers, config } = plan;
	const global = layers[0].redact;
	const added = [
		site,
		site.l$,
		...family
	].flatMap((each) => each?.layer?.read().redact ?? []);
	const names = added.length > 0 ? [.../* @__PURE__ */ new Set([...global ?? [], ...added])] : global;
	plan.f$ = !!names?.length;
	const hidesCredentials = site.l$?.layer?.read().redactCredentials ?? config.redactCredentials;
	return secretsOf(names, hidesCredentials ?? (plan.f$ || !!site.c.auto));
}
function hideArguments(plan, secrets) {
	const { d: begin, h: showArgs, e: rules, config } = plan;
	const hidesArgument = argumentTest(paramsOf(plan), secrets);
	plan.h = (args, areReal) => {
		const shown = showArgs(args);
		for (let index = 0; index < shown.length; index++) if (!areReal && hidesArgument(args, index)) shown[index] = REDACTED;
		return shown;
	};
	function search(args) {
		const found = new Search(secrets, rules.hidesInstances);
		for (let index = 0; index < args.length; index++) if (rules.depth > 0 || !isObject(args[index])) found.add(args[index], hidesArgument(args, index));
		return found.X();
	}
	const work = config.untracked ? (args) => config.untracked(() => search(args)) : search;
	plan.d = (call) => {
		const { args } = call;
		let index = 0;
		while (index < args.length && !isObject(args[index]) && !hidesArgument(args, index)) index++;
		if (index < args.length) {
			const scope = call.scope = call.g$ = new SecretScope(call.scope, () => guard(config, work, args, rules));
			call.g = true;
			if (call.s) scope.search();
		}
		try {
			begin(call);
		} finally {
			if (call.phase === "construct") call.g$?.end();
		}
	};
}
/** What a getter gives under a secret name is hidden. So is the text of `getToken()`, or of `get('DB_PASSWORD')`. */
function hideResults(plan, secrets) {
	const { d: begin, end, r: site } = plan;
	const name = String(site.name).replace("#", "");
	const { getter } = site.c;
	const isNamed = (getter || secrets.hidesCredentials && /^[\w$]+$/.test(name)) && secrets.isSecret(name);
	if (!isNamed && !/^(get|read|require|env)/.test(name)) return;
	plan.d = (call) => {
		call.g = true;
		begin(call);
	};
	plan.end = (call) => {
		const { phase, value, args } = call;
		const isSecret = isNamed ? hides(secrets, name, value) : isNamedBefore(args[0], value, secrets);
		if (phase === "done" && (getter || typeof value === "string") && isSecret) {
			call.value = REDACTED;
			const texts = call.c$ = new Search(secrets).add(value, true).X();
			if (texts && call.q?.C$(() => release(texts))) hold(texts);
		}
		end(call);
	};
}
/** Has each line of a plan keep hidden what its call, the calls above it and all others that are running hide. */
function keepHidden(plan) {
	const { end, u: write, e: rules } = plan;
	function rulesFor(call) {
		const { J: lists } = running();
		const hidden = joinHidden(call.scope?.hidden, call.c$);
		const hasCompany = lists.size > (hidden && lists.has(hidden) ? 1 : 0);
		return hidden || hasCompany ? {
			...rules,
			hidden,
			Z: hasCompany
		} : rules;
	}
	plan.w$ = rulesFor;
	plan.u = (call) => {
		call.e = rulesFor(call);
		write(call);
	};
	plan.end = (call) => {
		try {
			if (call.phase === "error") {
				call.c$ = new Search(rules.secrets ?? NO_SECRETS).Q(call.value).X();
				hideIn(call.value, joinHidden(call.scope?.hidden, call.c$));
			}
			end(call);
		} finally {
			call.g$?.end();
		}
	};
}
const SECRETS = {
	e: hideSecrets,
	t(plan) {
		const { e: rules } = plan;
		const secrets = rules.secrets = secretsFor(plan);
		keepHidden(plan);
		if (!secrets) return;
		if (secrets.hidesCredentials) rules.item = hideNamedItem;
		hideArguments(plan, secrets);
		hideResults(plan, secrets);
	}
};
/** Links the part. */
const linkSecrets = () => linkPart("secrets", SECRETS);
export { linkSecrets, withoutLooseForms };
