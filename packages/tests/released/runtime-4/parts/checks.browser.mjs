import { isFunction, isObject, linkPart, merge, rank, report, shared } from "../core.browser.mjs";
// src/parts/checks/rules.ts
const isString = (value) => typeof value === "string";
/** Of any realm. `tagOf` would add half to a bundle that has only `setConfig`. */
const isRegExp = (value) => Object.prototype.toString.call(value) === "[object RegExp]";
const listOf = (accepts) => (value) => Array.isArray(value) && [...value].every(accepts);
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
const CONFIG = /* @__PURE__ */ group({
	log: callback,
	logError: callback,
	formatter: ["an object with start and end", (value) => isFunction(value?.start) && isFunction(value.end)],
	include: /* @__PURE__ */ group({
		args: flags,
		construct: flag,
		result: flag,
		classInstance: flags,
		start: flag,
		duration: flag,
		argNames: flag,
		onlyArgs: ["an array of strings", listOf(isString)]
	}),
	enabled: flag,
	onError: callback,
	followThenables: flag,
	limits: /* @__PURE__ */ group({
		depth: limit,
		items: limit,
		length: limit
	}),
	level,
	errorLevel: [`a function, silent, ${LEVEL_NAMES}`, (value) => isFunction(value) || value === "silent" || rank(value) >= 0],
	minLevel: level,
	slowMs: ["a number from 0 up", (value) => typeof value === "number" && value >= 0],
	repeatErrors: flag,
	redact: ["an array of strings and RegExps", listOf((name) => isString(name) || isRegExp(name))],
	sink: ["a function, as must its isEnabled", (value) => isFunction(value) && isFunction(value.isEnabled ?? value)],
	serializer: callback,
	untracked: callback,
	filter: ["a string", isString],
	maxDepth: limit,
	passive: flag,
	redactCredentials: flag,
	followObservables: flag,
	fields: ["an object or a function", (value) => isFunction(value) || isObject(value) && !Array.isArray(value)]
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
		return path === "config.redact" ? [/^/] : /onlyArgs/.test(path) ? [] : void 0;
	}
	return check(config ?? null, CONFIG, "config") ?? {};
}
// src/parts/checks/layer.ts
/** Makes a layer. A wrong key is reported and skipped, since a decorator must not stop the program. */
function createLayer(source, live) {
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
			if (depth && isObject(value) && !(value instanceof RegExp) && key !== "formatter" && key !== "fields") scan(value, depth - 1);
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
// src/parts/checks/index.ts
/**
* A copy of a config, less its undefined keys.
* @throws A TypeError that names an unknown or ill-typed key.
*/
const checked = (config) => checkConfig(config, (problem) => {
	throw problem;
});
/** An object that only says again what a later one says is dropped, so that repeated calls do not pile up. */
function withFields(under = [], added) {
	const isReplaced = (source) => source === added || typeof source === "object" && typeof added === "object" && Object.keys(source).every((key) => key in added);
	return [...under.filter((source) => !isReplaced(source)), added];
}
/** `setConfig`, for any config. It links no part. */
function setConfig(config) {
	const given = checked(config);
	const merged = merge(shared.config, given);
	if (given.fields) merged.fieldSources = withFields(merged.fieldSources, given.fields);
	shared.config = merged;
}
const CHECKS = {
	layer: createLayer,
	t(plan) {
		const { r: site, S: family } = plan;
		const live = [
			site,
			site.l$,
			...family
		].flatMap((each) => each?.layer?.live ? [each.layer] : []);
		const layers = [...new Set(live)];
		const configs = layers.map((layer) => layer.read());
		if (layers.length > 0) plan.Y = () => layers.some((layer, index) => layer.read() !== configs[index]);
	}
};
/** Links the part. */
const linkChecks = () => linkPart("checks", CHECKS);
export { checked, linkChecks, setConfig };
