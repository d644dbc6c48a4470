import { __weaveTree as _weaveTree, __weaveMaker as _weaveMaker, __weaveBeside as _weaveBeside, __weaveStartEnd as _weaveStartEnd, __weaveAssigned as _weaveAssigned, __weaveField as _weaveField } from "logweave/library";
const key = 'computed';
const wrap = fn => text => fn(text);
class Store {
  constructor(url, password) {}
}
const _Cache_class = (() => {
    try {
      return _weaveTree("@acme/cache", "Cache", "src/sample.ts");
    } catch {}
  })(),
  _Cache_new = _Cache_class && _Cache_class.construct(["url", "password"], 10).config({
    include: {
      start: false
    }
  }),
  _Cache_assigned = _Cache_class && _Cache_class.member("assigned", ["n"], 12),
  _Cache_wrapped = _Cache_class && _Cache_class.member("wrapped", ["text"], 13),
  _Cache_peek = _Cache_class && _Cache_class.member("peek", ["depth"], 14),
  _Cache_size = _Cache_class && _Cache_class.member("size", [], 15, {
    getter: true
  }),
  _Cache_load = _Cache_class && _Cache_class.member("load", ["name"], 16, {
    async: true
  }),
  _Cache_computed = _Cache_class && _Cache_class.member("[computed]", [], 17),
  _Cache_both = _Cache_class && _Cache_class.member("both", ["token"], 18),
  _Cache_both2 = _Cache_class && _weaveStartEnd(_weaveBeside(_Cache_class.member("both", ["token"], 18), _Cache_both), {
    info: console.log
  }, {
    withTime: false
  });
class Cache extends Store {
  /* Escaped, so that injectors ask the parent for its parameters. */
  '\x63onstructor'() {
    typeof _Cache_new === "undefined" || _Cache_new.skips(new.target) || _Cache_new.enter(new.target, arguments);
    super(...arguments);
  }
  static first = (_Cache_class && _Cache_class.bind(this), new Cache('redis://cache', 'hunter2'));
  wrapped = (_Cache_wrapped ? _weaveField : (site, owner, value) => value)(_Cache_wrapped, this, wrap(text => text));
  peek = (_this => ({}).constructor.defineProperty({
    function(depth) {
      var _call = false,
        _result;
      try {
        if (_Cache_peek) _call = _Cache_peek.skips(_this) ? _Cache_peek.idle : _Cache_peek.enter(_this, arguments);
      } catch {}
      try {
        const _run = {
          peek: () => {
            return depth;
          }
        }.peek;
        if (_call.context?.enter()) {
          _result = _call.context.run(_run);
        } else {
          _result = _run();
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
  }))(this);
  get size() {
    var _call = false,
      _result;
    try {
      if (_Cache_size) _call = _Cache_size.skips(this) ? _Cache_size.idle : _Cache_size.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        size: () => {
          return this.peek(1);
        }
      }.size;
      if (_call.context?.enter()) {
        _result = _call.context.run(_run);
      } else {
        _result = _run();
      }
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  async load(name) {
    var _call = false,
      _result;
    try {
      if (_Cache_load) _call = _Cache_load.skips(this, true) ? _Cache_load.idle : _Cache_load.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        load: async () => {
          return /*#__PURE__*/((_sample_inner, _maker) => function inner() {
            var _call = false,
              _result;
            try {
              if (_sample_inner) _call = _sample_inner.skips(void 0) ? _sample_inner.idle : _sample_inner.enter(void 0, arguments, _maker);
            } catch {}
            try {
              const _run = {
                inner: () => {
                  return name;
                }
              }.inner;
              if (_call.context?.enter()) {
                _result = _call.context.run(_run);
              } else {
                _result = _run();
              }
            } catch (_error) {
              throw _call ? _call.fail(_error, void 0, arguments) : _error;
            } finally {
              _call.context?.leave();
            }
            return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments, _result) : _result;
          })(/*#__PURE__*/(() => {
            try {
              return _weaveTree("@acme/cache", "sample", "src/sample.ts").member("inner", [], 16, {
                "static": true
              });
            } catch {}
          })(), (() => {
            try {
              return _weaveMaker();
            } catch {}
          })())();
        }
      }.load;
      _result = await (_call.context ? _call.context.run(_run) : _run());
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    }
    return _call ? _call.settle(_result, this, arguments) : _result;
  }
  [(_Cache_computed || {
    key: value => value
  }).key(key)]() {
    var _call = false,
      _result;
    try {
      if (_Cache_computed) _call = _Cache_computed.skips(this) ? _Cache_computed.idle : _Cache_computed.enter(this, arguments);
    } catch {}
    try {
      const _run = (0, () => {
        this.assigned = (_Cache_assigned ? _weaveAssigned : (site, owner, value) => value)(_Cache_assigned, this, n => n + 1);
      });
      if (_call.context?.enter()) {
        _result = _call.context.run(_run);
      } else {
        _result = _run();
      }
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call.context?.leave();
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  both(token) {
    var _call = false,
      _result;
    try {
      if (_Cache_both) _call = _Cache_both.skips(this) ? _Cache_both.idle : _Cache_both.enter(this, arguments);
    } catch {}
    try {
      var _callInner = false,
        _resultInner;
      try {
        if (_Cache_both2) _callInner = _Cache_both2.skips(this) ? _Cache_both2.idle : _Cache_both2.enter(this, arguments);
      } catch {}
      try {
        const _run = {
          both: () => {}
        }.both;
        if (_call.context?.enter()) {
          _resultInner = _call.context.run(_run);
        } else {
          _resultInner = _run();
        }
      } catch (_errorInner) {
        throw _callInner ? _callInner.fail(_errorInner, this, arguments) : _errorInner;
      } finally {
        _call.context?.leave();
      }
      _result = _callInner && _callInner.wants(_resultInner) ? _callInner.exit(_resultInner, this, arguments) : _resultInner;
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Cache_class && _Cache_class.bind(Cache);
const _Clock_class = /*#__PURE__*/(() => {
    try {
      return _weaveTree("@acme/cache", "Clock", "src/sample.ts", void 0, () => Clock);
    } catch {}
  })(),
  _Clock_ticks = _Clock_class && /*#__PURE__*/_Clock_class.member("ticks", [], 21, {
    generator: true
  });
class Clock {
  *ticks() {
    var _call = false,
      _result;
    try {
      if (_Clock_ticks) _call = _Clock_ticks.skips(this, true) ? _Clock_ticks.idle : _Clock_ticks.enter(this, arguments);
    } catch {}
    try {
      yield 1;
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    } finally {
      _call && _call.done(_result);
    }
  }
}
async function use() {
  const cache = new Cache('redis://cache', 'hunter2');
  cache.computed();
  cache.both('hunter2');
  console.log(cache.size, cache.wrapped('w'), cache.assigned(1), await cache.load('a'), [...new Clock().ticks()].length);
}

// The app, which no plugin compiles.
const app = await import(['log', 'weave'].join(''));
await use();
app.setConfig({
  libraries: ['@acme/*']
});
await use();
