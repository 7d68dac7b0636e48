/** The root of each screen's Vue app. The dashboard keeps its state on the server. */
export default {}
