//! Code that a page need not download until it is used.

/// A future of `$value`. In the page's module, the code that only `$value` reaches is cut out after
/// linking, into the file named `$part`, and this downloads it. Elsewhere it is ready at once.
macro_rules! on_demand {
    ($part:ident, $type:ty, $value:expr) => {{
        #[cfg(all(target_arch = "wasm32", feature = "page"))]
        #[wasm_split_helpers::wasm_split($part, fallible)]
        fn value() -> std::result::Result<$type, wasm_split_helpers::SplitLoaderError> {
            Ok($value)
        }

        #[cfg(not(all(target_arch = "wasm32", feature = "page")))]
        async fn value() -> std::result::Result<$type, ()> {
            Ok($value)
        }

        async { value().await.ok() }
    }};
}

pub(crate) use on_demand;
