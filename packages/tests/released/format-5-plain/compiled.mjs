import { __setConfig as _setConfig, __weaveLean as _weave, __linkInstances as _linkInstances } from 'logweave';
_setConfig({
  include: {
    start: false
  }
});
const _Cats_class = (() => {
    try {
      return _linkInstances(), _weave("Cats", "src/sample.ts");
    } catch {}
  })(),
  _Cats_new = _Cats_class && _Cats_class.construct(["name"], 8),
  _Cats_eat = _Cats_class && _Cats_class.member("eat", ["food"], 9).config({
    include: {
      classInstance: true
    }
  });
class Cats {
  static first = (_Cats_class && _Cats_class.bind(this), new Cats('Tom'));
  constructor(name) {
    typeof _Cats_new === "undefined" || _Cats_new.skips(new.target) || _Cats_new.enter(new.target, arguments);
  }
  eat(food) {
    var _call = false,
      _result;
    try {
      if (_Cats_eat) _call = _Cats_eat.skips(this) ? _Cats_eat.idle : _Cats_eat.enter(this, arguments);
    } catch {}
    try {
      _result = 'purr';
    } catch (_error) {
      throw _call ? _call.fail(_error, this, arguments) : _error;
    }
    return _call && _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Cats_class && _Cats_class.bind(Cats);
const _Dogs_class = /*#__PURE__*/(() => {
    try {
      return _weave("Dogs", "src/sample.ts", void 0, () => Dogs);
    } catch {}
  })(),
  _Dogs_walk = _Dogs_class && /*#__PURE__*/_Dogs_class.member("walk", [], 12, {
    generator: true
  });
class Dogs {
  *walk() {
    var _call = false,
      _result;
    try {
      if (_Dogs_walk) _call = _Dogs_walk.skips(this, true) ? _Dogs_walk.idle : _Dogs_walk.enter(this, arguments);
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
Cats.first.eat('milk');
console.log([...new Dogs().walk()].length);
