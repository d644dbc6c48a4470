import { setConfig, __weave as _weave, __weaveStartEnd as _weaveStartEnd, __weaveField as _weaveField, __weaveAssigned as _weaveAssigned } from 'logweave';
const live = {
  include: {
    result: true
  }
};
const wrap = fn => text => fn(text);
const tag = Symbol('tag');
const _Safe_class = _weave("Safe", "src/sample.ts"),
  _Safe_new = _Safe_class.construct(["pin"], 12).config({
    redact: ['pin']
  }),
  _Safe_plain = _Safe_class.member("plain", ["a", "...rest"], 14).config(live, true),
  _Safe_aliased = _Safe_class.member("aliased", ["|pin", "other"], 15),
  _Safe_fails = _Safe_class.member("fails", [], 16),
  _Safe_promised = _Safe_class.member("promised", [], 17),
  _Safe_awaits = _Safe_class.member("awaits", [], 18),
  _Safe_rejects = _Safe_class.member("rejects", [], 19),
  _Safe_counts = _Safe_class.member("counts", [], 20),
  _Safe_pages = _Safe_class.member("pages", [], 21),
  _Safe_pin = _Safe_class.member("pin", [], 22, {
    getter: true
  }),
  _Safe_label = _Safe_class.member("label", ["text|label"], 23),
  _Safe_make = _Safe_class.member("make", [], 24, {
    "static": true
  }),
  _Safe_named = _Safe_class.member("named", ["a"], 25).config({
    enabled: false
  }),
  _Safe_computed = _Safe_class.member("[computed]", [], 26),
  _Safe_arrow = _Safe_class.member("arrow", ["a"], 27),
  _Safe_wrapped = _Safe_class.member("wrapped", ["text"], 28),
  _Safe_later = _Safe_class.member("later", ["n"], 29),
  _Safe_hidden = _Safe_class.member("#hidden", [], 30),
  _Safe_exec = _weaveStartEnd(_Safe_class.member("exec", ["a"], 31), {
    info: console.log
  }, {
    withTime: false
  });
class Safe {
  static first = (_Safe_class.bind(this), new Safe(1));
  static quiet = {
    include: {
      args: false
    }
  };
  constructor(pin) {
    _Safe_new.isIdle || _Safe_new.enter(void 0, arguments);
    this.later = _weaveAssigned(_Safe_later, this, n => n + 1);
  }
  plain(a, ...rest) {
    var _call = _Safe_plain.isIdle ? _Safe_plain.idle : _Safe_plain.enter(this, arguments),
      _result;
    try {
      _result = a + rest.length;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  aliased({
    code: pin
  }, other) {
    var _call = _Safe_aliased.isIdle ? _Safe_aliased.idle : _Safe_aliased.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  fails() {
    var _call = _Safe_fails.isIdle ? _Safe_fails.idle : _Safe_fails.enter(this, arguments),
      _result;
    try {
      throw 'locked';
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  promised() {
    var _call = _Safe_promised.isIdle ? _Safe_promised.idle : _Safe_promised.enter(this, arguments),
      _result;
    try {
      _result = Promise.resolve('soon');
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  async awaits() {
    var _call = _Safe_awaits.isIdle ? _Safe_awaits.idle : _Safe_awaits.enter(this, arguments),
      _result;
    try {
      _result = Promise.resolve('later');
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.settle(_result, this, arguments);
  }
  async rejects() {
    var _call = _Safe_rejects.isIdle ? _Safe_rejects.idle : _Safe_rejects.enter(this, arguments),
      _result;
    try {
      throw 'jammed';
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.settle(_result, this, arguments);
  }
  *counts() {
    var _call = _Safe_counts.isIdle ? _Safe_counts.idle : _Safe_counts.enter(this, arguments),
      _result;
    try {
      yield 1;
      return _result = 2;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    } finally {
      _call.done(_result);
    }
  }
  async *pages() {
    var _call = _Safe_pages.isIdle ? _Safe_pages.idle : _Safe_pages.enter(this, arguments),
      _result;
    try {
      return _call.awaited(Promise.resolve('last'), _value => _result = _value);
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    } finally {
      _call.done(_result);
    }
  }
  get pin() {
    var _call = _Safe_pin.isIdle ? _Safe_pin.idle : _Safe_pin.enter(this, arguments),
      _result;
    try {
      _result = 1234;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  set label(text) {
    var _call = _Safe_label.isIdle ? _Safe_label.idle : _Safe_label.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    _call.done();
  }
  static make() {
    var _call = _Safe_make.isIdle ? _Safe_make.idle : _Safe_make.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  named(a) {
    var _call = _Safe_named.isIdle ? _Safe_named.idle : _Safe_named.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  [_Safe_computed.key(tag)] = (_this => ({
    [_Safe_computed.name]() {
      var _call = _Safe_computed.isIdle ? _Safe_computed.idle : _Safe_computed.enter(_this, arguments),
        _result;
      try {
        _result = 'tagged';
      } catch (_error) {
        throw _call.fail(_error, _this, arguments);
      }
      return _call.wants(_result) ? _call.exit(_result, _this, arguments) : _result;
    }
  })[_Safe_computed.name])(this);
  arrow = (_this => ({
    arrow(a) {
      var _call = _Safe_arrow.isIdle ? _Safe_arrow.idle : _Safe_arrow.enter(_this, arguments),
        _result;
      try {
        _result = _this.#hidden();
      } catch (_error) {
        throw _call.fail(_error, _this, arguments);
      }
      return _call.wants(_result) ? _call.exit(_result, _this, arguments) : _result;
    }
  }).arrow)(this);
  wrapped = _weaveField(_Safe_wrapped, this, wrap(text => text));
  #hidden() {
    var _call = _Safe_hidden.isIdle ? _Safe_hidden.idle : _Safe_hidden.enter(this, arguments),
      _result;
    try {
      _result = 'hidden';
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  exec(a) {
    var _call = _Safe_exec.isIdle ? _Safe_exec.idle : _Safe_exec.enter(this, arguments),
      _result;
    try {
      _result = 'ran';
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Safe_named.config(Safe.quiet, true);
_Safe_class.bind(Safe);
const Heir = (() => {
  const _Heir_class = _weave("Heir", "src/sample.ts"),
    _Heir_new = _Heir_class.construct(["pin"], 34);
  return _Heir_class.bind({
    Heir: class extends Safe {
      constructor() {
        _Heir_new.isIdle || _Heir_new.enter(void 0, arguments);
        super(...arguments);
      }
    }
  }.Heir);
})();
async function main() {
  const safe = new Heir(4321);
  safe.plain(1, 2, 3);
  live.include.result = false;
  safe.plain(1);
  safe.aliased({
    code: 1
  }, 2);
  try {
    safe.fails();
  } catch {}
  await safe.promised();
  await safe.awaits();
  await safe.rejects().catch(() => {});
  console.log(...safe.counts());
  await safe.pages().next();
  safe.label = String(safe.pin);
  Safe.make();
  safe.named(1);
  console.log(safe[tag](), safe[tag].name);
  safe.arrow();
  safe.wrapped('text');
  safe.later(1);
  safe.exec(true);
  for (const config of [{
    minLevel: 'error'
  }, {
    enabled: false
  }]) {
    setConfig(config);
    for (const round of [1, 2]) {
      try {
        new Safe(round).fails();
      } catch {}
      await safe.rejects().catch(() => {});
      console.log(safe.plain(round), await safe.promised());
    }
  }
  setConfig({
    enabled: true,
    minLevel: 'trace',
    sink: ({
      message,
      args,
      file,
      line
    }) => console.log(message, args, file, line)
  });
  safe.plain(1, 2);
}
main();
