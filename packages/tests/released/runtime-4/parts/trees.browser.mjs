import { OFF, Site, WovenClass, builtIn, isFunction, linkPart, needPart, partNamed, report, shared } from "../core.browser.mjs";
import { linkFilters } from "../parts/filters.browser.mjs";
// src/parts/trees/store.ts
/**
* For a host without AsyncLocalStorage, where what runs after an `await` finds no parent, and so never a wrong one.
* Also goes around an `inner` store that cannot `enterWith`, as those of workerd and of earlier releases cannot.
*/
function synchronousStore(inner) {
	let running;
	return {
		getStore: () => running ?? inner?.getStore(),
		enterWith(frame) {
			running = frame === inner?.getStore() ? void 0 : frame;
		},
		run(frame, body, ...args) {
			const outer = running;
			running = frame;
			try {
				return inner ? inner.run(frame, body, ...args) : body(...args);
			} finally {
				running = outer;
			}
		}
	};
}
function createStore() {
	const hooks = builtIn("node:async_hooks");
	return hooks && new hooks.AsyncLocalStorage();
}
function canEnter(given) {
	try {
		given.enterWith(given.getStore());
		return true;
	} catch {
		return false;
	}
}
let known;
function findStore() {
	const given = shared.callContext ?? createStore();
	return shared.callContext = canEnter(given) ? given : synchronousStore(given);
}
/** The store that all copies of the runtime share. */
const store = () => known ?? (known = findStore());
// src/parts/trees/context.ts
/** Runs a body inside a sink's `around`: exactly once, and with its own outcome, whatever the sink does. */
function runInSink({ sink, t: plan }, body) {
	let hasRun = false;
	let hasThrown = false;
	let outcome;
	const once = () => {
		if (hasRun) return;
		hasRun = true;
		try {
			outcome = body();
		} catch (error) {
			hasThrown = true;
			outcome = error;
		}
	};
	try {
		sink.around(once);
	} catch (fault) {
		report(plan.config, fault);
	}
	once();
	if (hasThrown) throw outcome;
	return outcome;
}
/** The context of one call. docs/compiled-format.md lists what generated code uses of it. */
var Context = class {
	/** `outside` is the frame of the code that made the call. */
	constructor(call, frame, outside) {
		this.call = call;
		this.q = frame;
		this.outside = outside;
	}
	/** Makes this the context, until `leave`. Gives whether the sink has to run the body, through `run` or `rerun`. */
	enter() {
		store().enterWith(this.q);
		return this.call.sink?.around !== void 0;
	}
	leave() {
		store().enterWith(this.outside);
	}
	/** Runs a body in this context. */
	run(body, ...args) {
		const { call, q: frame } = this;
		return call.sink?.around ? runInSink(call, () => store().run(frame, body, ...args)) : store().run(frame, body, ...args);
	}
	/** The same for a body that stands in its function: that is called again, and logs nothing this time. */
	rerun(receiver, args, fn) {
		const site = this.call.t.r;
		return this.run(() => site.callUnlogged(fn ?? site.method, receiver, args));
	}
};
// src/parts/trees/frame.ts
/** The nearest frame, at or above one, whose call is still running. */
function running(frame) {
	while (frame?.isEnded) frame = frame.outer;
	return frame;
}
/** The same among the calls that are logged. */
function runningParent(frame) {
	while (frame && (frame.isEnded || frame.isTransparent)) frame = frame.outer;
	return frame;
}
/**
* The frame that a callback hangs from. A queue starts one in the context of whichever job ended before it, so the
* call that made the function goes first, unless the context is below that call anyway.
*/
function frameOfCallback(current, maker) {
	if (!maker || maker.isEnded) return current;
	if (current?.kind && current.kind !== maker.kind) return current;
	for (let frame = current; frame && frame.callId >= maker.callId; frame = frame.outer) if (frame === maker) return current;
	return maker;
}
const MOST_PENDING = 128;
/** The frame of a call that this copy of the runtime has begun. */
var Frame = class {
	/** `from` is the frame in whose context the call was made. */
	constructor(from, declaredIn, kind) {
		this.declaredIn = declaredIn;
		this.kind = kind;
		this.callId = ++shared.lastCallId;
		this.isEnded = false;
		this.isTransparent = false;
		this.loggingMs = 0;
		const parent = runningParent(from);
		let cause = from;
		while (cause?.isTransparent) cause = cause.outer;
		this.parentId = parent?.callId;
		this.causeId = cause === parent ? void 0 : cause?.callId;
		this.rootId = parent ? parent.rootId : this.callId;
		this.depth = parent ? parent.depth + 1 : 0;
		this.outer = running(from);
		this.scope = this.outer?.scope;
		this.kind ?? (this.kind = this.outer?.kind);
		this.isMuted = this.outer?.isMuted === true;
	}
	/** A timer may hold this frame for ever, so it lets go of its secrets and of the ended calls above it. */
	end() {
		this.isEnded = true;
		this.scope = void 0;
		if (!this.isTransparent || this.outer?.isTransparent) this.outer = running(this.outer);
		if (this.onEnd) for (const work of this.onEnd.splice(0)) work();
	}
	/** Leaves some work for the end of the root above this call. Gives whether there is one that still runs. */
	C$(work) {
		var _root;
		let root = running(this.outer);
		while (running(root?.outer)) root = running(root.outer);
		if (root && ((_root = root).onEnd ?? (_root.onEnd = [])).push(work) > MOST_PENDING) root.onEnd.shift()();
		return !!root;
	}
	/** Adds to what logging has cost the call above this one. */
	chargeParent(ms) {
		const parent = runningParent(this.outer);
		if (parent && ms > 0) parent.loggingMs = (parent.loggingMs ?? 0) + ms;
	}
	/** Writes the position into a record. `Object.assign` would take a tenth of a span's time. */
	addTo(record) {
		record.callId = this.callId;
		if (this.parentId !== void 0) record.parentId = this.parentId;
		if (this.causeId !== void 0) record.causeId = this.causeId;
		record.rootId = this.rootId;
		record.depth = this.depth;
		if (this.declaredIn !== void 0) record.declaredIn = this.declaredIn;
	}
};
// src/parts/trees/tree-class.ts
/** A site whose function can be called again from inside itself. */
var TreeSite = class extends Site {
	constructor(..._args) {
		super(..._args);
		this.method = void 0;
		this.isRerun = false;
	}
	enter(receiver, args, maker) {
		if (!this.isRerun) return super.enter(receiver, args, maker);
		this.isRerun = false;
		return OFF;
	}
	/** Calls the site's function, which then goes straight to its body. */
	callUnlogged(fn, receiver, args) {
		this.isRerun = true;
		try {
			return Reflect.apply(fn, receiver, args);
		} finally {
			this.isRerun = false;
		}
	}
};
/** For generated code of formats 2 and 3: runs a call's body in its context. A call that is off has none. */
function run(call, body, ...args) {
	const { context } = call;
	return context === void 0 ? body(...args) : context.run(body, ...args);
}
function capture() {
	const frame = store().getStore();
	return (body) => void store().run(frame, body);
}
/** One evaluation of a class definition. */
var TreeClass = class extends WovenClass {
	constructor(..._args2) {
		super(..._args2);
		this.run = run;
		this.capture = capture;
		this.unbound = [];
	}
	member(name, params, line, traits = {}) {
		const site = new TreeSite(this, name, params, line, traits);
		if (traits.slot) this.unbound.push(site);
		return site;
	}
	bind(target) {
		for (const site of isFunction(target) ? this.unbound.splice(0) : []) {
			const holder = site.c.static ? target : target.prototype;
			site.method = Object.getOwnPropertyDescriptor(holder, site.name)?.[site.c.slot];
		}
		return super.bind(target);
	}
};
// src/parts/trees/index.ts
const TREES = { t(plan) {
	const { d: begin, end, config, className, r: site, T: layers } = plan;
	const { a: owner, c: traits } = site;
	if (!owner.run) return;
	const { kind } = traits;
	const declaredIn = className === owner.name ? void 0 : owner.name;
	const hasFields = !!(layers[1]?.fields || layers[2]?.fields);
	plan.E$ = (isSilent) => !traits.construct && (hasFields || !isSilent && !!(plan.e.secrets || kind));
	plan.d = (call) => {
		const current = store().getStore();
		let from = kind ? void 0 : frameOfCallback(current, call.B);
		const frame = call.q = new Frame(from, declaredIn, kind);
		const isOn = call.s && (call.s = !frame.isMuted);
		const inherited = call.scope = frame.scope;
		if (inherited?.fields) needPart("fields");
		if (inherited && !partNamed("secrets") && inherited.hidden) needPart("secrets");
		frame.isTransparent = !isOn;
		if (frame.depth > config.maxDepth) call.s = !(call.z$ = true);
		try {
			begin(call);
		} finally {
			frame.scope = call.scope;
			if (isOn || call.scope !== inherited || from !== current || kind || frame.isMuted) {
				call.context = new Context(call, frame, current);
				call.g = true;
			}
		}
	};
	plan.end = (call) => {
		try {
			if (call.q?.isMuted) call.s = false;
			end(call);
		} finally {
			call.q?.end();
		}
	};
} };
/** For generated code only: describes a class, or the file of a plain function, under `callTree`. */
function __weaveTree(name, file, params) {
	linkFilters();
	linkPart("trees", TREES);
	return new TreeClass(name, file, params);
}
/** The frame of a request under which nothing is logged. */
const mutedFrame = () => Object.assign(new Frame(void 0, void 0, "request"), {
	isMuted: true,
	isTransparent: true
});
/** For generated code only: the frame of the running call, as the maker of a callback. */
const __weaveMaker = () => running(store().getStore());
/**
* The fields of the logged call that is running, with its `rootId` and `callId`, or `{}` outside any. It needs
* `callTree`. With `pino({ mixin: currentFields })`, the app's own lines join the tree.
*/
function currentFields() {
	const frame = shared.writing ? void 0 : shared.callContext?.getStore();
	const parent = runningParent(frame);
	return {
		...running(frame)?.scope?.fields,
		...parent && {
			rootId: parent.rootId,
			callId: parent.callId
		}
	};
}
export { __weaveMaker, run as __weaveRun, __weaveTree, currentFields, mutedFrame, store };
