import { linkChecks, setConfig as setConfig$1 } from "./parts/checks.mjs";
import { __weaveBeside, __weaveStartEnd, linkEvents } from "./parts/events.mjs";
import { linkFields } from "./parts/fields.mjs";
import { linkFilters } from "./parts/filters.mjs";
import { linkFollowing } from "./parts/following.mjs";
import { ClassLoggerFormatterService, linkFormatters } from "./parts/formatters.mjs";
import { linkPassive } from "./parts/passive.mjs";
import { linkSecrets } from "./parts/secrets.mjs";
import { linkShortcuts } from "./parts/shortcuts.mjs";
import { __weave as __weave$1, __weaveAssigned, __weaveField, __weaveInherited, ignore, isFunction, isPromise, resetConfig, shared } from "./core.mjs";
import { __weaveMaker, __weaveRun, __weaveTree as __weaveTree$1, currentFields } from "./parts/trees.mjs";
// src/all-parts.ts
/** Links every part that a config can ask for. */
function linkAll() {
	linkChecks();
	linkEvents();
	linkFields();
	linkFilters();
	linkFollowing();
	linkFormatters();
	linkPassive();
	linkSecrets();
	linkShortcuts();
}
// src/decorators.ts
function leaveAlone(target, context) {
	if (!shared.warnedUncompiled) {
		shared.warnedUncompiled = true;
		console.warn("logweave: a decorator or logged() ran without being compiled, so it logs nothing. Likely causes: the build lacks our step (add logweave-build for tsc, Nest, Vite, esbuild, webpack, Jest or Node, or else the Babel plugin: see Install in the README); it comes through a module that is missing from the importSources option; or it is used as a value, as in `const audit = Log()`.");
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
function logged(fn) {
	return leaveAlone(fn);
}
/** Here so that imports written for class-logger resolve. Nothing is stored under it. */
const CLASS_LOGGER_METADATA_KEY = /* @__PURE__ */ Symbol();
// src/sinks/each.ts
/** Gives every item its turn, whatever the others do. The first fault is thrown after the last turn. */
function eachDespiteFaults(items, act, faults = []) {
	const pending = [];
	items.forEach((item, index) => {
		try {
			const returned = act(item, index);
			if (isPromise(returned)) pending.push(returned);
		} catch (fault) {
			faults.push(fault);
		}
	});
	const all = pending.length ? Promise.all(pending) : void 0;
	if (!faults.length) return all;
	all?.catch(ignore);
	throw faults.splice(0)[0];
}
// src/sinks/combine.ts
const isOn = (sink, level) => !sink.isEnabled || sink.isEnabled(level);
/** One sink that hands each event to all of these, each under its own `isEnabled`. */
function combineSinks(...sinks) {
	if (!sinks.every((sink) => isFunction(sink) && isFunction(sink.isEnabled ?? sink))) throw new TypeError("logweave: each argument of combineSinks must be a sink: a function, as must its isEnabled");
	const sendTo = (targets, faults) => (event) => eachDespiteFaults(targets, (target, index) => isOn(sinks[index], event.level) && target(event), faults);
	function isEnabled(level) {
		return sinks.some((sink) => {
			try {
				return isOn(sink, level);
			} catch {
				return true;
			}
		});
	}
	function open(title, level) {
		const faults = [];
		const targets = sinks.map((sink) => {
			try {
				if (sink.open && isOn(sink, level)) return sink.open(title, level);
			} catch (fault) {
				faults.push(fault);
			}
			return sink;
		});
		return Object.assign(sendTo(targets, faults), {
			around: (body) => targets.reduceRight((inner, target) => target.around ? () => target.around(inner) : inner, body)(),
			close: () => eachDespiteFaults(targets, (target) => target.close?.())
		});
	}
	const ended = (call) => eachDespiteFaults(sinks, (sink) => sink.ended?.(call));
	const classNames = sinks.find((sink) => sink.classNames)?.classNames;
	return Object.assign(sendTo(sinks), {
		isEnabled,
		ended,
		classNames
	}, sinks.some((sink) => sink.open) && { open });
}
// src/index.ts
/**
* Adds to the global layer of config, from the next call on.
* @throws A TypeError that names an unknown or ill-typed key. The config then stays as it was.
*/
function setConfig(config) {
	linkAll();
	setConfig$1(config);
}
/** For generated code only: describes one evaluation of a class definition, or the file of a plain function. */
function __weave(name, file, params) {
	linkAll();
	return __weave$1(name, file, params);
}
/** For generated code only: the same under `callTree`. */
function __weaveTree(name, file, params) {
	linkAll();
	return __weaveTree$1(name, file, params);
}
export { CLASS_LOGGER_METADATA_KEY, ClassLoggerFormatterService, Log, LogClass, LogStartEnd, NoLog, __weave, __weaveAssigned, __weaveBeside, __weaveField, __weaveInherited, __weaveMaker, __weaveRun, __weaveStartEnd, __weaveTree, combineSinks, currentFields, logged, resetConfig, setConfig };
