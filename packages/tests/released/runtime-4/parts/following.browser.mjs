import { define, guard, hasOwn, isFunction, isObject, linkPart, read } from "../core.browser.mjs";
// src/parts/proxies.ts
/** Whether a value is a Proxy. */
const isProxy = (value) => false;
// src/parts/following/observables.ts
/** Whether a value is of RxJS's own class, with nothing added. A Subject has more to it than its subscriptions. */
function isPlainObservable(value) {
	try {
		const prototype = !isProxy(value) && Object.getPrototypeOf(value);
		return !!prototype && [
			"lift",
			"pipe",
			"subscribe",
			"toPromise"
		].every((name) => hasOwn(prototype, name)) && Object.keys(value).every((name) => /^(_subscribe|source|operator|_isScalar)$/.test(name));
	} catch {
		return false;
	}
}
/** Gives the Observable to return in the place of another. */
function followObservable(source, call, { run, capture }) {
	const Plain = source.constructor;
	let isFirst = true;
	return new Plain((subscriber) => {
		if (!isFirst) return source.subscribe(subscriber);
		isFirst = false;
		let last;
		subscriber.add(() => call.done(last));
		const outside = capture?.() ?? ((body) => body());
		const observer = {
			next: (value) => outside(() => subscriber.next(last = value)),
			error: (error) => (call.fail(error), outside(() => subscriber.error(error))),
			complete: () => (call.done(last), outside(() => subscriber.complete()))
		};
		const linked = new Plain((inner) => (subscriber.add(inner), source.subscribe(inner)));
		const subscribe = () => linked.subscribe(observer);
		return run ? run(call, subscribe) : subscribe();
	});
}
// src/parts/following/thenables.ts
/** A builder that returns itself from each of its methods must not pile up calls for ever. */
const MOST_LISTENERS = 100;
/** The calls that wait for each thenable that nobody has asked yet. */
const waiting = /* @__PURE__ */ new WeakMap();
/** Passes a program's call of `then`, `catch` or `finally` on, and hears how it settles. */
function ask(method, name, thenable, args, done, failed) {
	const onValue = (handler) => (value) => {
		done(value);
		return isFunction(handler) ? handler(value) : value;
	};
	const onError = (handler) => (error) => {
		failed(error);
		if (isFunction(handler)) return handler(error);
		throw error;
	};
	if (name === "then") return method.call(thenable, onValue(args[0]), onError(args[1]), ...args.slice(2));
	if (name === "finally") {
		const heard = read(thenable, "then").call(thenable, onValue(), onError());
		return (isFunction(read(heard, "finally")) ? heard : Promise.resolve(heard)).finally(...args);
	}
	const started = method.apply(thenable, [...args.slice(0, -1), onError(args[args.length - 1])]);
	const then = started === thenable ? void 0 : read(started, "then");
	return isFunction(then) ? then.call(started, onValue(), onError()) : started;
}
/** Has a thenable tell how it settles, once the program asks for that. Gives `false` where it cannot be watched. */
function watchThenable(thenable, done, failed) {
	const others = waiting.get(thenable);
	if (others) return others.length < MOST_LISTENERS && others.push([done, failed]) > 0;
	if (isProxy(thenable) || read(thenable, "constructor") === Promise) return false;
	const listeners = [[done, failed]];
	const tell = (which) => (outcome) => listeners.splice(0).forEach((pair) => pair[which](outcome));
	const undo = [];
	function restore() {
		if (waiting.get(thenable) === listeners) waiting.delete(thenable);
		for (const step of undo.splice(0)) step();
	}
	for (const name of [
		"then",
		"catch",
		"finally"
	]) {
		const method = read(thenable, name);
		if (!isFunction(method)) continue;
		function watching(...args) {
			if (this !== thenable) return method.apply(this, args);
			restore();
			try {
				return ask(method, name, this, args, tell(0), tell(1));
			} catch (error) {
				tell(1)(error);
				throw error;
			}
		}
		const own = Object.getOwnPropertyDescriptor(thenable, name);
		if (!define(thenable, name, watching, own?.enumerable)) {
			restore();
			return false;
		}
		undo.push(() => own ? Reflect.defineProperty(thenable, name, own) : Reflect.deleteProperty(thenable, name));
	}
	waiting.set(thenable, listeners);
	return true;
}
// src/parts/following/index.ts
function isThenable(value, { config, e: rules }) {
	const hasThen = () => isFunction(read(value, "then"));
	return !!guard(config, config.untracked ? () => config.untracked(hasThen) : hasThen, void 0, rules);
}
const FOLLOWING = { t(plan) {
	const { b: isPromise, w: follow, settle, r: site } = plan;
	const { followThenables, followObservables } = plan.config;
	if (!followThenables && !followObservables) return;
	const watch = (result, call) => watchThenable(result, (value) => call.done(value), (error) => call.fail(error));
	plan.b = () => true;
	plan.w = (result, call, isHeld) => {
		if (isPromise(result)) return follow(result, call, isHeld);
		if (followObservables && isPlainObservable(result)) return followObservable(result, call, site.a);
		if (!(followThenables && isThenable(result, plan) && watch(result, call))) call.done(result);
		return result;
	};
	plan.settle = (result, call) => followObservables && isObject(result) && isPlainObservable(result) ? followObservable(result, call, site.a) : settle(result, call);
} };
/** Links the part. */
const linkFollowing = () => linkPart("following", FOLLOWING);
export { linkFollowing };
