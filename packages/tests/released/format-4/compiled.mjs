import { linkEvents as _linkEvents, __weaveStartEnd as _weaveStartEnd } from "logweave/parts/events";
import { linkFields as _linkFields } from "logweave/parts/fields";
import { linkChecks as _linkChecks } from "logweave/parts/checks";
import { linkFollowing as _linkFollowing } from "logweave/parts/following";
import { __weaveMaker as _weaveMaker } from "logweave/parts/trees";
import { linkPassive as _linkPassive } from "logweave/parts/passive";
import { __weaveTree as _weaveTree } from "logweave/parts/trees";
import { linkFormatters as _linkFormatters } from "logweave/parts/formatters";
import { setConfig as _setConfig2 } from "logweave/parts/checks";
import { linkFilters as _linkFilters } from "logweave/parts/filters";
import { linkSecrets as _linkSecrets } from "logweave/parts/secrets";
import { setConfig as _setConfig } from "logweave/core";
var _spans_open;
import { ClassLoggerFormatterService } from "logweave/parts/formatters";
_linkFormatters();
const _Placed_class = (_linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("Placed", "src/sample.ts")),
  _Placed_new = _Placed_class.construct(void 0, 3, {
    auto: true
  }),
  _Placed_base = _Placed_class.member("base", ["data"], 4, {
    slot: "value",
    auto: true
  });
class Placed extends ClassLoggerFormatterService {
  '\x63onstructor'() {
    typeof _Placed_new === "undefined" || _Placed_new.skips() || _Placed_new.enter(new.target, arguments);
    super(...arguments);
  }
  base(data) {
    var _call = typeof _Placed_base !== "undefined" && (_Placed_base.skips(this) ? _Placed_base.idle : _Placed_base.enter(this, arguments)),
      _result;
    try {
      if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {
        _result = `${data.depth} ${super.base(data)}`;
      }
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Placed_class.bind(Placed);
const spans = Object.assign(() => {}, {
  open: (_itself => _itself = {}.constructor.defineProperty({
    function(title) {
      try {
        _spans_open || (_spans_open = (_linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("spans", "src/sample.ts")).member("open", ["title"], 7, {
          "static": true,
          auto: true
        }));
      } catch {}
      var _call = typeof _spans_open !== "undefined" && (_spans_open.skips(void 0) ? _spans_open.idle : _spans_open.enter(void 0, arguments)),
        _result;
      try {
        if (_call.context?.enter()) _result = _call.context.rerun(void 0, arguments, _itself);else {
          _result = Object.assign(() => {}, {
            around: body => (console.log('<', title), body(), console.log('>'))
          });
        }
      } catch (_error) {
        throw _call ? _call.fail(_error, void 0, arguments) : _error;
      } finally {
        _call.context?.leave();
      }
      return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
    }
  }.function, "name", {
    value: "open"
  }))()
});
_setConfig((_linkSecrets(), _linkFilters(), {
  redact: ['pin'],
  filter: '-*.quiet'
}));
_setConfig2((_linkFormatters(), {
  formatter: new Placed()
}));
const jobs = [];
const _Safe_class = (_linkPassive(), _linkFilters(), _linkFollowing(), _linkChecks(), _linkFields(), _linkFormatters(), _linkEvents(), _weaveTree("Safe", "src/sample.ts")),
  _Safe_new = _Safe_class.construct([], 15).config({
    passive: true,
    followThenables: true
  }),
  _Safe_open = _Safe_class.member("open", ["pin", "note"], 16, {
    slot: "value"
  }).config({
    fields: {
      site: 'north'
    }
  }),
  _Safe_count = _Safe_class.member("#count", [""], 17),
  _Safe_size = _Safe_class.member("size", [], 18, {
    getter: true,
    slot: "get"
  }).config({
    sink: spans
  }),
  _Safe_picked = _Safe_class.member("picked", [""], 19).config({
    sink: spans
  }),
  _Safe_peek = _Safe_class.member("peek", ["depth"], 20),
  _Safe_later = _Safe_class.member("later", [], 21),
  _Safe_quiet = _Safe_class.member("quiet", [], 25, {
    slot: "value"
  }),
  _Safe_both = _weaveStartEnd(_Safe_class.member("both", ["key"], 26, {
    slot: "value"
  }), {
    info: console.log
  }, {
    withTime: false
  });
class Safe {
  constructor() {
    typeof _Safe_new === "undefined" || _Safe_new.skips() || _Safe_new.enter(new.target, arguments);
  }
  open(pin, note = 'none') {
    var _call = typeof _Safe_open !== "undefined" && (_Safe_open.skips(this) ? _Safe_open.idle : _Safe_open.enter(this, arguments)),
      _result;
    try {
      if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {
        _result = this.#count({
          note
        });
      }
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  #count({
    note
  }) {
    var _call = typeof _Safe_count !== "undefined" && (_Safe_count.skips(this) ? _Safe_count.idle : _Safe_count.enter(this, arguments)),
      _result;
    try {
      const _run = {
        "#count": () => {
          return note.length;
        }
      }["#count"];
      _result = _call.context?.enter() ? _call.context.run(_run) : _run();
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments, _result) : _result;
  }
  get size() {
    var _call = typeof _Safe_size !== "undefined" && (_Safe_size.skips(this) ? _Safe_size.idle : _Safe_size.enter(this, arguments)),
      _result;
    try {
      if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {
        _result = this.peek(1);
      }
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  picked({
    id
  }) {
    var _call = typeof _Safe_picked !== "undefined" && (_Safe_picked.skips(this) ? _Safe_picked.idle : _Safe_picked.enter(this, arguments)),
      _result;
    try {
      const _run = {
        picked: () => {
          return id;
        }
      }.picked;
      _result = _call.context?.enter() ? _call.context.run(_run) : _run();
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  peek = (_this => (_itself => _itself = {}.constructor.defineProperty({
    function(depth) {
      var _call = typeof _Safe_peek !== "undefined" && (_Safe_peek.skips(_this) ? _Safe_peek.idle : _Safe_peek.enter(_this, arguments)),
        _result;
      try {
        if (_call.context?.enter()) _result = _call.context.rerun(void 0, arguments, _itself);else {
          _result = depth;
        }
      } catch (_error) {
        throw _call ? _call.fail(_error, _this, arguments) : _error;
      } finally {
        _call.context?.leave();
      }
      return _call && _call.wants(_result) ? _call.exit(_result, _this, arguments) : _result;
    }
  }.function, "name", {
    value: "peek"
  }))())(this);
  async later() {
    var _call = typeof _Safe_later !== "undefined" && (_Safe_later.skips(this, true) ? _Safe_later.idle : _Safe_later.enter(this, arguments)),
      _result;
    try {
      const _run = {
        later: async () => {
          jobs.push(((_sample_wrapped, _maker) => (_itself => _itself = function wrapped() {
            var _call = typeof _sample_wrapped !== "undefined" && (_sample_wrapped.skips(void 0) ? _sample_wrapped.idle : _sample_wrapped.enter(void 0, arguments, _maker)),
              _result;
            try {
              if (_call.context?.enter()) _result = _call.context.rerun(this, arguments, _itself);else {}
            } catch (_error) {
              throw _call ? _call.fail(_error, void 0, arguments) : _error;
            } finally {
              _call.context?.leave();
            }
            return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
          })())(_weaveTree("sample", "src/sample.ts").member("wrapped", [], 22, {
            "static": true
          }), _weaveMaker()), function nested() {});
          await null;
        }
      }.later;
      _result = await (_call.context ? _call.context.run(_run) : _run());
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    }
    return _call ? _call.settle(_result, this, arguments) : _result;
  }
  quiet() {
    var _call = typeof _Safe_quiet !== "undefined" && (_Safe_quiet.skips(this) ? _Safe_quiet.idle : _Safe_quiet.enter(this, arguments)),
      _result;
    try {
      if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {}
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  both(key) {
    var _call = typeof _Safe_both !== "undefined" && (_Safe_both.skips(this) ? _Safe_both.idle : _Safe_both.enter(this, arguments)),
      _result;
    try {
      if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {}
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Safe_class.bind(Safe);
var _sample_declared;
function declared(n) {
  try {
    _sample_declared || (_sample_declared = (_linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("sample", "src/sample.ts")).member("declared", ["n"], 29, {
      "static": true,
      auto: true
    }));
  } catch {}
  var _call = typeof _sample_declared !== "undefined" && (_sample_declared.skips(void 0) ? _sample_declared.idle : _sample_declared.enter(void 0, arguments)),
    _result;
  try {
    if (_call.context?.enter()) _result = _call.context.rerun(this, arguments, declared);else {
      const _Inner_class = (() => {
          try {
            return _linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("Inner", "src/sample.ts");
          } catch {
            return {
              construct() {},
              member() {},
              bind: target => target
            };
          }
        })(),
        _Inner_new = _Inner_class.construct([], 30, {
          auto: true
        }),
        _Inner_twice = _Inner_class.member("twice", [], 30, {
          slot: "value",
          auto: true
        });
      class Inner {
        constructor() {
          typeof _Inner_new === "undefined" || _Inner_new.skips() || _Inner_new.enter(new.target, arguments);
        }
        twice() {
          var _call = typeof _Inner_twice !== "undefined" && (_Inner_twice.skips(this) ? _Inner_twice.idle : _Inner_twice.enter(this, arguments)),
            _result;
          try {
            if (_call.context?.enter()) _result = _call.context.rerun(this, arguments);else {
              _result = n * 2;
            }
          } catch (_error) {
            throw _call ? _call.fail(_error, this, arguments) : _error;
          } finally {
            _call.context?.leave();
          }
          return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
        }
      }
      _Inner_class.bind(Inner);
      _result = new Inner().twice();
    }
  } catch (_error) {
    throw _call ? _call.fail(_error, void 0, arguments) : _error;
  } finally {
    _call.context?.leave();
  }
  return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
}
var _sample_drain;
function drain() {
  try {
    _sample_drain || (_sample_drain = (_linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("sample", "src/sample.ts")).member("drain", [], 33, {
      "static": true,
      auto: true
    }));
  } catch {}
  var _call = typeof _sample_drain !== "undefined" && (_sample_drain.skips(void 0) ? _sample_drain.idle : _sample_drain.enter(void 0, arguments)),
    _result;
  try {
    if (_call.context?.enter()) _result = _call.context.rerun(this, arguments, drain);else {
      for (const job of jobs) job();
    }
  } catch (_error) {
    throw _call ? _call.fail(_error, void 0, arguments) : _error;
  } finally {
    _call.context?.leave();
  }
  return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
}
const safe = new Safe();
safe.open(1234);
console.log(safe.size, safe.picked({
  id: 7
}), safe.peek.name);
const pending = safe.later();
drain();
await pending;
safe.quiet();
safe.both('k');
const sent = [declared].map(fn => new Function(`return (${fn})(3)`)());
console.log(declared(2), ...sent);
