import { guard, ignore, isFunction, isPlain, isPromise, linkPart } from "../core.mjs";
import { eventValue } from "../parts/events.mjs";
// src/parts/fields/index.ts
/** What one source gives, as a copy. One that fails costs only its own fields. */
function fieldsFrom(source, args, { config }, rules) {
	function copy() {
		const given = isFunction(source) ? Reflect.apply(source, void 0, args) : source;
		if (given === void 0 || given === null) return void 0;
		if (isPromise(given)) given.catch(ignore);
		const fields = isPromise(given) ? void 0 : eventValue(rules, given);
		if (isPlain(fields) && !Array.isArray(fields)) return fields;
		throw new TypeError("logweave: config.fields must give an object, and at once");
	}
	return guard(config, config.untracked ? () => config.untracked(copy) : copy);
}
/** A global object holds defaults, which what a call inherits overrules. All else is about the call itself. */
function sourcesOf({ layers: [global, ofClass, ofMember], site }) {
	const { fieldSources = [] } = global;
	const own = [site.traits.construct && isFunction(ofClass?.fields) ? void 0 : ofClass?.fields, ofMember?.fields].flatMap((source) => source ?? []);
	return [fieldSources.filter((source) => !isFunction(source)), [...fieldSources.filter(isFunction), ...own]];
}
const FIELDS = { plan(plan) {
	const { begin } = plan;
	const [under, over] = sourcesOf(plan);
	const hasOwn = under.length + over.length > 0;
	if (!hasOwn && !plan.site.owner.run) return;
	function scopeOf(call, outer) {
		const { secrets } = plan.rules;
		const hasOtherSecrets = secrets !== void 0 && outer?.fields !== void 0 && outer.secrets !== secrets;
		if (!hasOwn && !hasOtherSecrets) return outer;
		const rules = plan.rulesFor?.(call) ?? plan.rules;
		const copies = (sources) => sources.map((source) => fieldsFrom(source, call.args, plan, rules));
		const inherited = hasOtherSecrets ? eventValue(rules, outer.fields) : outer?.fields;
		const fields = [
			...copies(under),
			inherited,
			...copies(over)
		].reduce((all, each) => ({
			...all,
			...each
		}), {});
		return {
			fields: Object.keys(fields).length > 0 ? fields : void 0,
			secrets,
			hidden: outer?.hidden
		};
	}
	plan.begin = (call) => {
		call.scope = scopeOf(call, call.scope);
		begin(call);
	};
} };
/** Links the part. */
const linkFields = () => linkPart("fields", FIELDS);
export { linkFields };
