import { setConfig, __weaveTree as _weaveTree, __weaveRun as _weaveRun, __weaveField as _weaveField } from 'logweave';
setConfig({
  sink: ({
    message,
    callId,
    parentId,
    rootId,
    depth,
    declaredIn
  }) => console.log(message, callId, parentId, rootId, depth, declaredIn)
});
const stamp = (_sample_stamp => ({
  stamp(id) {
    var _call = _sample_stamp.skips(void 0) ? _sample_stamp.idle : _sample_stamp.enter(void 0, arguments),
      _result;
    try {
      _result = _weaveRun(_call, {
        stamp: id => {
          var id;
          return id;
        }
      }.stamp, id);
    } catch (_error) {
      throw _call.fail(_error, void 0, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, void 0, arguments) : _result;
  }
}).stamp)(_weaveTree("sample", "src/sample.ts").member("stamp", ["id"], 5, {
  "static": true
}));
const _Base_class = _weaveTree("Base", "src/sample.ts"),
  _Base_wrapped = _Base_class.member("wrapped", ["id"], 7),
  _Base_pay = _Base_class.member("pay", ["id"], 8);
class Base {
  wrapped = _weaveField(_Base_wrapped, this, (fn => fn)(id => stamp(id)));
  pay(id) {
    var _call = _Base_pay.skips(this) ? _Base_pay.idle : _Base_pay.enter(this, arguments),
      _result;
    try {
      _result = _weaveRun(_call, {
        pay: () => {
          return this.wrapped(id);
        }
      }.pay);
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.wants(_result) ? _call.exit(_result, this, arguments) : _result;
  }
}
_Base_class.bind(Base);
const _Shop_class = _weaveTree("Shop", "src/sample.ts"),
  _Shop_order = _Shop_class.member("order", ["id"], 11);
class Shop extends Base {
  async order(id) {
    var _call = _Shop_order.skips(this, true) ? _Shop_order.idle : _Shop_order.enter(this, arguments),
      _result;
    try {
      _result = await _weaveRun(_call, {
        order: async () => {
          await null;
          return super.pay(id);
        }
      }.order);
    } catch (_error) {
      throw _call.fail(_error, this, arguments);
    }
    return _call.settle(_result, this, arguments);
  }
}
_Shop_class.bind(Shop);
console.log(await Promise.all([new Shop().order('a'), new Shop().order('b')]));
