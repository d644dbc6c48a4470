import { setConfig, __setConfig as _setConfig, __linkSecrets as _linkSecrets, __linkFilters as _linkFilters, __linkLibraries as _linkLibraries, __setCheckedConfig as _setCheckedConfig, __linkFields as _linkFields, __linkFormatters as _linkFormatters, __weaveLeanTree as _weaveTree, __linkPassive as _linkPassive, __weaveMaker as _weaveMaker, __linkFollowing as _linkFollowing, __linkChecks as _linkChecks, __linkEvents as _linkEvents, __weaveStartEnd as _weaveStartEnd, __weaveField as _weaveField } from 'logweave';
const spans = Object.assign(() => {}, {
  open: title => Object.assign(() => {}, {
    around: body => (console.log('<', title), body(), console.log('>'))
  })
});
_setConfig((_linkSecrets(), _linkFilters(), {
  redact: ['pin'],
  filter: '-*.quiet'
}));
setConfig((_linkLibraries(), {
  libraries: []
}));
_setCheckedConfig((_linkFields(), _linkFormatters(), {
  fields: {
    site: 'north'
  },
  log: console.log
}));
const key = 'computed';
const wrap = fn => text => fn(text);
const _Safe_class = /*#__PURE__*/(() => {
    try {
      return _linkSecrets(), _linkPassive(), _linkFilters(), _linkFollowing(), _linkFormatters(), _linkChecks(), _linkEvents(), _weaveTree("Safe", "src/sample.ts", void 0, () => Safe);
    } catch {}
  })(),
  _Safe_new = _Safe_class && /*#__PURE__*/_Safe_class.construct([], 14, {
    covered: true
  }).config({
    passive: true,
    followThenables: true
  }),
  _Safe_open = _Safe_class && /*#__PURE__*/_Safe_class.member("open", ["pin", "note"], 15, {
    covered: true
  }).config({
    include: {
      argNames: true
    }
  }),
  _Safe_count = _Safe_class && /*#__PURE__*/_Safe_class.member("#count", [""], 16, {
    covered: true
  }),
  _Safe_size = _Safe_class && /*#__PURE__*/_Safe_class.member("size", [], 17, {
    getter: true,
    covered: true
  }).config({
    sink: spans
  }),
  _Safe_peek = _Safe_class && /*#__PURE__*/_Safe_class.member("peek", ["depth"], 18, {
    covered: true
  }),
  _Safe_wrapped = _Safe_class && /*#__PURE__*/_Safe_class.member("wrapped", ["text"], 19, {
    covered: true
  }).config({
    log: console.log
  }),
  _Safe_later = _Safe_class && /*#__PURE__*/_Safe_class.member("later", [], 20, {
    async: true,
    covered: true
  }),
  _Safe_quiet = _Safe_class && /*#__PURE__*/_Safe_class.member("quiet", [], 21, {
    covered: true
  }),
  _Safe_computed = _Safe_class && /*#__PURE__*/_Safe_class.member("[computed]", [], 22, {
    covered: true
  }),
  _Safe_both = _Safe_class && /*#__PURE__*/_weaveStartEnd(/*#__PURE__*/_Safe_class.member("both", ["key"], 23, {
    covered: true
  }), {
    info: console.log
  }, {
    withTime: false
  });
class Safe {
  constructor() {
    typeof _Safe_new === "undefined" || _Safe_new.skips(new.target) || _Safe_new.enter(new.target, arguments);
  }
  open(pin, note = 'none') {
    var _call = false,
      _result;
    try {
      if (_Safe_open) _call = _Safe_open.skips(this) ? _Safe_open.idle : _Safe_open.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        open: () => {
          return this.#count({
            note
          });
        }
      }.open;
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
  #count({
    note
  }) {
    var _call = false,
      _result;
    try {
      if (_Safe_count) _call = _Safe_count.skips(this) ? _Safe_count.idle : _Safe_count.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        "#count": () => {
          return note.length;
        }
      }["#count"];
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
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments, _result) : _result;
  }
  get size() {
    var _call = false,
      _result;
    try {
      if (_Safe_size) _call = _Safe_size.skips(this) ? _Safe_size.idle : _Safe_size.enter(this, arguments);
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
  peek = (_this => ({}).constructor.defineProperty({
    function(depth) {
      var _call = false,
        _result;
      try {
        if (_Safe_peek) _call = _Safe_peek.skips(_this) ? _Safe_peek.idle : _Safe_peek.enter(_this, arguments);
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
  wrapped = (_Safe_wrapped ? _weaveField : (site, owner, value) => value)(_Safe_wrapped, this, wrap(text => text));
  async later() {
    var _call = false,
      _result;
    try {
      if (_Safe_later) _call = _Safe_later.skips(this, true) ? _Safe_later.idle : _Safe_later.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        later: async () => {
          return /*#__PURE__*/((_sample_inner, _maker) => function inner() {
            var _call = false,
              _result;
            try {
              if (_sample_inner) _call = _sample_inner.skips(void 0) ? _sample_inner.idle : _sample_inner.enter(void 0, arguments, _maker);
            } catch {}
            try {
              const _run = {
                inner: () => {}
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
            return _call && _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
          })(/*#__PURE__*/(() => {
            try {
              return (_linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("sample", "src/sample.ts")).member("inner", [], 20, {
                "static": true,
                covered: true
              });
            } catch {}
          })()?.config({
            include: {
              start: false
            }
          }), (() => {
            try {
              return _weaveMaker();
            } catch {}
          })())();
        }
      }.later;
      _result = await (_call.context ? _call.context.run(_run) : _run());
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    }
    return _call ? _call.settle(_result, this, arguments) : _result;
  }
  quiet() {
    var _call = false,
      _result;
    try {
      if (_Safe_quiet) _call = _Safe_quiet.skips(this) ? _Safe_quiet.idle : _Safe_quiet.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        quiet: () => {}
      }.quiet;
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
  [(_Safe_computed || {
    key: value => value
  }).key(key)]() {
    var _call = false,
      _result;
    try {
      if (_Safe_computed) _call = _Safe_computed.skips(this) ? _Safe_computed.idle : _Safe_computed.enter(this, arguments);
    } catch {}
    try {
      const _run = (0, () => {});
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
  both(key) {
    var _call = false,
      _result;
    try {
      if (_Safe_both) _call = _Safe_both.skips(this) ? _Safe_both.idle : _Safe_both.enter(this, arguments);
    } catch {}
    try {
      const _run = {
        both: () => {}
      }.both;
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
}
const _Heir_class = /*#__PURE__*/(() => {
    try {
      return _linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("Heir", "src/sample.ts", void 0, () => Heir);
    } catch {}
  })(),
  _Heir_new = _Heir_class && /*#__PURE__*/_Heir_class.construct([], 25, {
    auto: true
  });
class Heir extends Safe {
  /* Escaped, so that injectors ask the parent for its parameters. */
  '\x63onstructor'() {
    typeof _Heir_new === "undefined" || _Heir_new.skips(new.target) || _Heir_new.enter(new.target, arguments);
    super(...arguments);
  }
}
const Made = /*#__PURE__*/(() => {
  const _Made_class = (() => {
      try {
        return _linkSecrets(), _linkPassive(), _linkFilters(), _weaveTree("Made", "src/sample.ts");
      } catch {}
    })(),
    _Made_new = _Made_class && _Made_class.construct([], 26, {
      auto: true
    }),
    _Made_twice = _Made_class && _Made_class.member("twice", ["n"], 26, {
      auto: true
    });
  return (_Made_class || {
    bind: value => value
  }).bind({
    Made: class {
      constructor() {
        typeof _Made_new === "undefined" || _Made_new.skips(new.target) || _Made_new.enter(new.target, arguments);
      }
      twice(n) {
        var _call = false,
          _result;
        try {
          if (_Made_twice) _call = _Made_twice.skips(this) ? _Made_twice.idle : _Made_twice.enter(this, arguments);
        } catch {}
        try {
          const _run = {
            twice: () => {
              return n * 2;
            }
          }.twice;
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
    }
  }.Made);
})();
const safe = new Heir();
safe.open(1234);
console.log(safe.size, safe.wrapped('w'), new Made().twice(2));
await safe.later();
safe.quiet();
safe.computed();
safe.both('k');
