// The one door to the plugin's package, whose source is bundled into this one.
export * from '../../babel-plugin/src/pre-pass'
