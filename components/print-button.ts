export default { methods: { print: (): void => print() } }
