import { LoggedCall, OFF, define, errorType, expireCaches, guard, ignore, isAlwaysSecret, isClientError, isObject, isOffLimits, knownClasses, linkPart, paramsOf, rank, read, redactText, setLevel, shared, titleOf } from "../core.mjs";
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
	const { end, write, config } = plan;
	if (config.errorLevel) plan.end = (call) => {
		if (call.phase === "error") setLevel(call, levelOf(config, call.value));
		end(call);
	};
	if (!config.include.result) return;
	plan.write = (call) => {
		const { value } = call;
		if (call.phase === "error" && isObject(value)) {
			if (config.repeatErrors === false && shared.printedErrors.has(value)) call.value = repeatedError(value);
			shared.printedErrors.add(value);
		}
		write(call);
	};
}
// src/parts/filters/errors-only.ts
/** Stands in for every call of a site that logs only failure, so that a success needs no object of its own. */
var ErrorsOnly = class {
	constructor(plan) {
		this.plan = plan;
	}
	wants(result) {
		return typeof result === "object";
	}
	exit(result, receiver, args, held) {
		try {
			if (isObject(result) && this.plan.isPending(result) && !shared.writing) return this.plan.follow(result, this.outcomeFor(receiver, args), held === result);
		} catch {}
		return result;
	}
	settle(result, receiver, args) {
		return Object(result) === result && !shared.writing ? this.plan.settle(result, this.outcomeFor(receiver, args)) : result;
	}
	fail(error, receiver, args) {
		if (shared.writing) return error;
		const plan = this.plan.site.planFor(receiver, this.plan.layers[0]);
		if (plan && plan.idle !== OFF) new LoggedCall(plan, receiver, args).begin("start").fail(error);
		return error;
	}
	done() {}
	awaited(result) {
		return result;
	}
	outcomeFor(receiver, args) {
		return {
			done: ignore,
			fail: (error) => this.fail(error, receiver, args)
		};
	}
};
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
// src/parts/filters/sleep.ts
/** A call that `endsLater` could not tell by then that a logger has made it. */
const skipsAlways = (_receiver, endsLater) => endsLater !== true || shared.writing === void 0;
function skipsUnderSameConfig(receiver, endsLater) {
	return this.offUnder === shared.config && (this.offFor === void 0 || this.prototypeFor(receiver) === this.offFor) && skipsAlways(receiver, endsLater);
}
/** Any copy of the runtime, of any release, changes the config by assigning it. */
function onConfigChange(listener) {
	if (!shared.onConfigChange) {
		const listeners = shared.onConfigChange = [];
		let { config } = shared;
		Object.defineProperty(shared, "config", {
			get: () => config,
			set(next) {
				config = next;
				for (const each of listeners.splice(0)) each();
			}
		});
		for (const key in Object.create(shared)) if (key) break;
	}
	shared.onConfigChange.push(listener);
}
/** By a site's own prototype: one that compares the config on each call, and one that lasts only until it changes. */
const beds = /* @__PURE__ */ new WeakMap();
function bedFor(site, isDeep) {
	const own = site.constructor.prototype;
	let bed = beds.get(own);
	if (!bed) beds.set(own, bed = { light: Object.create(own, { skips: { value: skipsUnderSameConfig } }) });
	if (!isDeep) return bed.light;
	if (!bed.deep) {
		const deep = bed.deep = Object.create(bed.light);
		define(deep, "skips", skipsAlways);
		onConfigChange(() => {
			delete deep.skips;
			bed.deep = void 0;
		});
	}
	return bed.deep;
}
/** Each deep sleep gives a site another shape, and code that has met many is slow. */
const MOST_DEEP_NAPS = 2;
/** Has a site skip its calls until the config changes: all of them, or those on receivers of one prototype. */
function putToSleep(site, standIn, config, prototype) {
	const sleeper = site;
	if (config !== shared.config || prototype && sleeper.offUnder === config && !sleeper.offFor) return;
	sleeper.idle = standIn;
	sleeper.offUnder = config;
	sleeper.offFor = prototype;
	sleeper.naps = (sleeper.naps ?? 0) + 1;
	Object.setPrototypeOf(site, bedFor(site, !prototype && sleeper.naps <= MOST_DEEP_NAPS));
}
// src/parts/filters/idle.ts
/** Whether every receiver's plan is as idle as this one. */
function speaksForAll({ site: { owner, traits }, prototype }) {
	const isRelated = prototype === owner.prototype || knownClasses(prototype).includes(owner);
	return !!traits.static || !!traits.construct || isRelated && !owner.overruled;
}
/** Gives such a plan its stand-in, and lets its site skip calls where it can. `isFiltered` where only `filter` silences it. */
function makeIdle(plan, isFiltered) {
	const { site, config } = plan;
	plan.idle ?? (plan.idle = new ErrorsOnly(plan));
	if (plan.isStale) return;
	const isOffByName = isFiltered && !excludes(config.filter, titleOf("\0", site.name));
	const isForAll = speaksForAll(plan) && (!isOffByName || site.traits.static || site.traits.construct);
	if (isForAll || isOffByName) putToSleep(site, plan.idle, plan.layers[0], isForAll ? void 0 : plan.prototype);
}
/** A subclass's config counts for the methods that it inherits, so their sites may no longer sleep for all. */
function wakeAncestors(owner) {
	const family = knownClasses(owner.prototype);
	const hasConfig = family.some(({ layer }) => layer && (layer.live || Object.keys(layer.read()).length > 0));
	if (!owner.layer || !hasConfig) return;
	for (const ancestor of family) {
		if (ancestor === owner || ancestor.overruled) continue;
		ancestor.overruled = true;
		expireCaches();
	}
}
// src/parts/clock.ts
const steadyNow = () => (globalThis.performance ?? Date).now();
const pausedMs = () => shared.pausedMs?.[0] || 0;
/** Milliseconds on a clock that does not jump, and that stands still while `logweave run` weaves a file. */
const now = () => steadyNow() - pausedMs();
// src/parts/filters/timing.ts
/** Has a plan time its calls. */
function planTiming(plan) {
	const { begin, end, config, isTimed } = plan;
	const { slowMs } = config;
	const countsLogging = !!plan.site.owner.run && !!config.sink;
	plan.begin = (call) => {
		if (slowMs !== void 0) call.awaitsEnd = true;
		const before = countsLogging && call.isOn ? now() : void 0;
		try {
			begin(call);
		} finally {
			call.startedAt = now();
			if (before !== void 0) call.frame?.chargeParent(call.startedAt - before);
		}
	};
	plan.end = (call) => {
		const endedAt = now();
		const elapsed = call.startedAt === void 0 ? 0 : Math.max(endedAt - call.startedAt, 0);
		const isSlow = call.phase === "done" && elapsed > slowMs && !call.isTooDeep;
		if (isSlow) setLevel(call, config.level === "error" ? "error" : "warn");
		if (isSlow || isTimed) call.durationMs = elapsed;
		end(call);
		if (countsLogging && call.isOn && call.frame?.parentId !== void 0) call.frame.chargeParent(now() - endedAt);
	};
}
// src/parts/filters/index.ts
function pickArguments(plan, only) {
	const { showArgs } = plan;
	const names = paramsOf(plan).map((param) => param.split("|")[0]);
	const rest = names.find((name) => name[0] === ".");
	const isPicked = (_arg, index) => only.includes((names[index] ?? rest ?? "").replace("...", ""));
	plan.showArgs = (args, areReal) => showArgs(args, areReal).filter(isPicked);
}
/** Whether a call of the plan may write anything, whatever its name. */
function mayWrite({ config, reaches, site }) {
	const { level, errorLevel = "error", slowMs } = config;
	if (reaches(level)) return true;
	const logsErrors = typeof errorLevel === "function" ? reaches("error") : reaches(errorLevel);
	return !site.traits.construct && (logsErrors || slowMs !== void 0 && reaches("warn"));
}
/** Under `auto` a construction is one line, which the nearest logged class has written by now. */
function isRepeatedConstruction({ site: { owner, traits }, prototype }) {
	const received = knownClasses(prototype);
	return !!traits.auto && !!traits.construct && received.includes(owner) && received.find(({ layer }) => layer) !== owner;
}
const FILTERS = {
	plan(plan) {
		const { config } = plan;
		const { filter, include, slowMs } = config;
		const isOff = !mayWrite(plan);
		const isSilent = isOff || !passes(filter, plan.title);
		if (isSilent) plan.reaches = () => false;
		if (include.onlyArgs) pickArguments(plan, include.onlyArgs);
		planErrors(plan);
		plan.isTimed || (plan.isTimed = include.duration);
		const isTimed = !isSilent && (plan.isTimed || slowMs !== void 0);
		if (isTimed) planTiming(plan);
		if (isRepeatedConstruction(plan)) return void (plan.idle = OFF);
		if (!plan.idle && (plan.reaches(config.level) || isTimed || plan.handsDown?.(isSilent))) return;
		if (isSilent) plan.idle = OFF;
		makeIdle(plan, isSilent && !isOff);
	},
	bind: wakeAncestors
};
/** Links the part. */
const linkFilters = () => linkPart("filters", FILTERS);
export { linkFilters };
