// How an event's marks are read. The runtime's sinks read them the same way.
export * from '../../runtime/src/marks'
