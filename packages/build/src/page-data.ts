// All that this package takes from the viewer's: the shape of the data in a page.
export * from '../../viewer/src/page-data'
