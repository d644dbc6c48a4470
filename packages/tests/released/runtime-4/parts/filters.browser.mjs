import { OFF, errorType, guard, isAlwaysSecret, isClientError, isObject, isOffLimits, knownClasses, linkPart, paramsOf, rank, read, redactText, setLevel, shared } from "../core.browser.mjs";
// src/parts/harmless.ts
const OURS = /* @__PURE__ */ Symbol.for("logweave");
/** Marks a function of ours, for every copy of the runtime, as one that `passive` may run. */
const harmless = (fn) => Object.assign(fn, { [OURS]: true });
// src/parts/filters/errors.ts
/** A faulty `errorLevel` function does not cost the line. */
function levelOf(config, error) {
	const { errorLevel } = config;
	if (typeof errorLevel !== "function") return errorLevel;
	const pick = () => {
		const picked = errorLevel(error);
		if (picked === "silent" || rank(picked) >= 0) return picked;
		throw new TypeError("logweave: config.errorLevel must return a level or silent");
	};
	return guard(config, pick) ?? "error";
}
/** What stands for an error that has been printed in full already. */
function repeatedError(source) {
	function message() {
		const text = read(source, "message");
		return typeof text === "string" && !isOffLimits(source) && isClientError(source) ? redactText(text, isAlwaysSecret, true) : text;
	}
	const summary = {
		type: errorType(source),
		message: void 0,
		repeated: true
	};
	return Object.defineProperty(summary, "message", { get: harmless(message) });
}
/** Has a plan write its errors at their level, and in full only once if so configured. */
function planErrors(plan) {
	const { end, u: write, config } = plan;
	if (config.errorLevel) plan.end = (call) => {
		if (call.phase === "error") setLevel(call, levelOf(config, call.value));
		end(call);
	};
	if (!config.include.result) return;
	plan.u = (call) => {
		const { value } = call;
		if (call.phase === "error" && isObject(value)) {
			if (config.repeatErrors === false && shared.printedErrors.has(value)) call.value = repeatedError(value);
			shared.printedErrors.add(value);
		}
		write(call);
	};
}
// src/parts/filters/patterns.ts
/** Whether a pattern, in which `*` stands for any text, matches a whole name. It never backtracks. */
function matches(pattern, name) {
	const [first, ...parts] = pattern.split("*");
	const last = parts.pop();
	if (last === void 0) return name === first;
	let at = first.length;
	for (const part of parts) {
		at = name.indexOf(part, at);
		if (at < 0) return false;
		at += part.length;
	}
	return name.startsWith(first) && name.slice(at).endsWith(last);
}
const patternsOf = (filter = "") => filter.match(/[^\s,]+/g) ?? [];
/** Whether one of a filter's `-` patterns matches `Class.method`. */
const excludes = (filter, title) => patternsOf(filter).some((pattern) => pattern[0] === "-" && matches(pattern.slice(1), title));
/** Whether a filter lets `Class.method` be logged. With only `-` patterns, the rest is on. */
function passes(filter, title) {
	const wanted = patternsOf(filter).filter((pattern) => pattern[0] !== "-");
	return !excludes(filter, title) && (!wanted.length || wanted.some((pattern) => matches(pattern, title)));
}
// src/parts/clock.ts
const steadyNow = () => (globalThis.performance ?? Date).now();
const pausedMs = () => 0;
/** Milliseconds on a clock that does not jump, and that stands still while `logweave run` weaves a file. */
const now = () => steadyNow() - pausedMs();
// src/parts/filters/timing.ts
/** Has a plan time its calls. */
function planTiming(plan) {
	const { d: begin, end, config, s$: isTimed } = plan;
	const { slowMs } = config;
	plan.d = (call) => {
		if (slowMs !== void 0) call.g = true;
		try {
			begin(call);
		} finally {
			call.o$ = now();
		}
	};
	plan.end = (call) => {
		const endedAt = now();
		const elapsed = call.o$ === void 0 ? 0 : Math.max(endedAt - call.o$, 0);
		const isSlow = call.phase === "done" && elapsed > slowMs && !call.z$;
		if (isSlow) setLevel(call, config.level === "error" ? "error" : "warn");
		if (isSlow || isTimed) call.durationMs = elapsed;
		end(call);
	};
}
// src/parts/filters/index.ts
function pickArguments(plan, only) {
	const { h: showArgs } = plan;
	const names = paramsOf(plan).map((param) => param.split("|")[0]);
	const rest = names.find((name) => name[0] === ".");
	const isPicked = (_arg, index) => only.includes((names[index] ?? rest ?? "").replace("...", ""));
	plan.h = (args, areReal) => showArgs(args, areReal).filter(isPicked);
}
/** Whether a call of the plan may write anything, whatever its name. */
function mayWrite({ config, m: reaches, r: site }) {
	const { level, errorLevel = "error", slowMs } = config;
	if (reaches(level)) return true;
	const logsErrors = typeof errorLevel === "function" ? reaches("error") : reaches(errorLevel);
	return !site.c.construct && (logsErrors || slowMs !== void 0 && reaches("warn"));
}
/** Under `auto` a construction is one line, which the nearest logged class has written by now. */
function isRepeatedConstruction({ r: { a: owner, c: traits }, prototype }) {
	const received = knownClasses(prototype);
	return !!traits.auto && !!traits.construct && received.includes(owner) && received.find(({ layer }) => layer) !== owner;
}
const FILTERS = {
	t(plan) {
		const { config } = plan;
		const { filter, include, slowMs } = config;
		const isSilent = !mayWrite(plan) || !passes(filter, plan.N);
		if (isSilent) plan.m = () => false;
		if (include.onlyArgs) pickArguments(plan, include.onlyArgs);
		planErrors(plan);
		plan.s$ || (plan.s$ = include.duration);
		const isTimed = !isSilent && (plan.s$ || slowMs !== void 0);
		if (isTimed) planTiming(plan);
		if (isRepeatedConstruction(plan)) return void (plan.idle = OFF);
		if (!plan.idle && (plan.m(config.level) || isTimed || plan.E$?.(isSilent))) return;
		if (isSilent) plan.idle = OFF;
	},
	bind: void 0
};
/** Links the part. */
const linkFilters = () => linkPart("filters", FILTERS);
export { linkFilters };
