//! The window, its clock, and the user's wish for less motion.

/// Milliseconds since the page opened.
pub fn now() -> f64 {
    thread_local!(static CLOCK: Option<web_sys::Performance> = window().performance());
    CLOCK.with(|clock| clock.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now))
}

pub fn window() -> web_sys::Window {
    web_sys::window().expect("components run only in a browser")
}

pub fn prefers_reduced_motion() -> bool {
    thread_local!(static QUERY: Option<web_sys::MediaQueryList> = window().match_media("(prefers-reduced-motion: reduce)").ok().flatten());
    QUERY.with(|query| query.as_ref().is_some_and(|query| query.matches()))
}

/// Lets the browser do what is waiting, such as keys and frames. A timer would add 4 ms each time.
pub async fn yield_to_browser() {
    let Ok(channel) = web_sys::MessageChannel::new() else { return };
    let heard =
        js_sys::Promise::new(&mut |resolve, _| channel.port1().set_onmessage(Some(&resolve)));
    _ = channel.port2().post_message(&0.into());
    _ = wasm_bindgen_futures::JsFuture::from(heard).await;
    channel.port1().close();
}
