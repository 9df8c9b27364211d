// The emulator's types name this, which Node's have only from version 22.
declare module "node:stream/web" {
  interface UnderlyingDefaultSource<R> extends UnderlyingSource<R> {}
}
