var _class;
import { setConfig, __weave as _weave, __weaveBeside as _weaveBeside, __weaveStartEnd as _weaveStartEnd, __weaveInherited as _weaveInherited } from 'logweave';
setConfig({
  redact: ['pin'],
  filter: '-Quiet.*'
});
const other = (_sample_other => ({
  other(target) {
    var _call = _sample_other.skips(void 0) ? _sample_other.idle : _sample_other.enter(void 0, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, void 0, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
  }
}).other)(_weave("sample", "src/sample.ts").member("other", ["target"], 4, {
  "static": true,
  auto: true
}));
const _Base_class = _weave("Base", "src/sample.ts"),
  _Base_new = _Base_class.construct(["user", "pin"], 7, {
    auto: true
  }),
  _Base_open = _Base_class.member("open", ["options"], 8, {
    "static": true
  });
class Base {
  constructor(user, pin) {
    _Base_new.skips() || _Base_new.enter(new.target, arguments);
  }
  static open(options) {
    var _call = _Base_open.skips(this) ? _Base_open.idle : _Base_open.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Base_class.bind(Base);
const _Safe_class = _weave("Safe", "src/sample.ts"),
  _Safe_new = _Safe_class.construct(["user", "pin"], 13).config({
    redact: ['code']
  }),
  _Safe_held = _Safe_class.member("held", [], 15),
  _Safe_either = _Safe_class.member("either", ["isFresh"], 16),
  _Safe_tuple = _Safe_class.member("tuple", ["...args|0:user|1:pin|2:note"], 17),
  _Safe_later = _Safe_class.member("later", [], 18),
  _Safe_each = _Safe_class.member("each", [], 19, {
    generator: true
  }),
  _Safe_both = _Safe_class.member("both", ["key"], 20).config({
    redact: ['key']
  }),
  _Safe_both2 = _weaveStartEnd(_weaveBeside(_Safe_class.member("both", ["key"], 20), _Safe_both), {
    info: console.log
  }, {
    withTime: false
  });
let Safe = other(_class = _weaveInherited(_class = class Safe extends Base {
  constructor() {
    _Safe_new.skips() || _Safe_new.enter(new.target, arguments);
    super(...arguments);
  }
  ready = Promise.resolve('up');
  held() {
    var _call = _Safe_held.skips(this) ? _Safe_held.idle : _Safe_held.enter(this, arguments),
      _result;
    try {
      _result = this.ready;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments, _result) : _result;
  }
  either(isFresh) {
    var _call = _Safe_either.skips(this) ? _Safe_either.idle : _Safe_either.enter(this, arguments),
      _result,
      _held;
    try {
      _result = isFresh ? Promise.resolve('new') : _held = this.ready;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments, _held) : _result;
  }
  tuple(...args) {
    var _call = _Safe_tuple.skips(this) ? _Safe_tuple.idle : _Safe_tuple.enter(this, arguments),
      _result;
    try {} catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
  async later() {
    var _call = _Safe_later.skips(this, true) ? _Safe_later.idle : _Safe_later.enter(this, arguments),
      _result;
    try {
      _result = 1;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.settle(_result, this, arguments);
  }
  *each() {
    var _call = _Safe_each.skips(this, true) ? _Safe_each.idle : _Safe_each.enter(this, arguments),
      _result;
    try {
      yield 1;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    } finally {
      _call.done(_result);
    }
  }
  both(key) {
    var _call = _Safe_both2.skips(this) ? _Safe_both2.idle : _Safe_both2.enter(this, arguments),
      _result;
    try {
      var _callInner = _Safe_both.skips(this) ? _Safe_both.idle : _Safe_both.enter(this, arguments),
        _resultInner;
      try {} catch (_errorInner) {
        throw _callInner.fail(_errorInner, this, arguments);
      }
      _result = _callInner.wants(_resultInner) ? _callInner.exit(_resultInner, this, arguments) : _resultInner;
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}) || _class) || _class;
_Safe_class.bind(Safe);
const _Quiet_class = _weave("Quiet", "src/sample.ts"),
  _Quiet_new = _Quiet_class.construct(["user", "pin"], 22, {
    auto: true
  });
class Quiet extends Safe {
  constructor() {
    _Quiet_new.skips() || _Quiet_new.enter(new.target, arguments);
    super(...arguments);
  }
}
_Quiet_class.bind(Quiet);
const total = (_sample_total => ({
  total(price, pin) {
    var _call = _sample_total.skips(void 0) ? _sample_total.idle : _sample_total.enter(void 0, arguments),
      _result;
    try {
      _result = price * 2;
    } catch (_error) {
      throw _call.fail(_error, void 0, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
  }
}).total)(_weave("sample", "src/sample.ts").member("total", ["price", "pin"], 24, {
  "static": true
}));
var _sample_declared;
function declared(n) {
  _sample_declared || (_sample_declared = _weave("sample", "src/sample.ts").member("declared", ["n"], 25, {
    "static": true,
    auto: true
  }));
  var _call = _sample_declared.skips(void 0) ? _sample_declared.idle : _sample_declared.enter(void 0, arguments),
    _result;
  try {
    _result = n;
  } catch (_error) {
    throw _call.fail(_error, void 0, arguments);
  }
  return _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
}
const safe = new Safe('ann', 1);
Safe.open({
  code: 1
});
console.log(safe.held() === safe.ready, safe.either(false) === safe.ready);
await safe.either(true);
safe.tuple('ann', 1, 'hi');
await safe.later();
console.log(...safe.each());
safe.both('k');
new Quiet('ann', 1).tuple('ann', 1, 'unseen');
declared(total(2, 1));
