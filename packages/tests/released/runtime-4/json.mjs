import safeStringify from "fast-safe-stringify";
// src/json.ts
/**
* fast-safe-stringify breaks a cycle by writing into the objects, and gives up where one is frozen. So it gets a copy of
* each that JSON would visit, with the same cycles.
*/
function writableCopy(value, copies) {
	if (typeof value === "bigint") return `${value}`;
	if (typeof value !== "object" || !value || "toJSON" in value) return value;
	if (!copies.has(value)) {
		const copy = Array.isArray(value) ? [] : Object.create(null);
		copies.set(value, copy);
		for (const [key, item] of Object.entries(value)) copy[key] = writableCopy(item, copies);
	}
	return copies.get(value);
}
/** A finished record as JSON. It is safe as it is made, but a sink may have hung a cycle or a BigInt on it since. */
function toJson(record) {
	try {
		return JSON.stringify(record);
	} catch {
		return safeStringify(writableCopy(record, /* @__PURE__ */ new Map()));
	}
}
export { toJson };
