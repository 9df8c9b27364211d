//! Starts the app inside an element.

use std::rc::Rc;

use by_address::ByAddress;
use js_sys::{Function, JsString, RegExp};
use serde::Serialize;
use wasm_bindgen::prelude::*;
use web_sys::Element;
use yew::{AppHandle, AttrValue};

use super::host::{Host, HostPage, Props};
use super::root::App;
use crate::app::browser::assets::fetch_primer;
use crate::app::browser::images::{decode_image, typeset};
use crate::app::browser::own_worker;
use crate::app::browser::trial_worker::TrialWorker;
use crate::app::format::greys::Greys;
use crate::app::runtime::measure::worker::Worker;
use crate::app::runtime::platform::{BrowserServices, SERVICES};
use crate::app::state::linked::of_attributes;
use crate::app::state::{State, link};
use crate::app::views::list::VIEWS;
use crate::compression::method::Spec;
use crate::compression::on_demand::on_demand;
use crate::compression::pause::Work;
use crate::compression::text::unicode::{UnicodeTables, supply};
use crate::measure::score::Scoring;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn log_error(message: &str);
}

fn mount(root: Element, props: Props) -> AppHandle<App> {
    // The trap that follows a panic reaches the loader, which then shows the crash.
    yew::set_custom_panic_hook(Box::new(|panic| log_error(&panic.to_string())));
    SERVICES.set(BrowserServices {
        fetch_primer: |name| Box::pin(fetch_primer(name)),
        connect_interpreter: || {
            Box::pin(async {
                let connect = on_demand!(own, fn(), own_worker::connect).await;
                connect()
            })
        },
        score: |spec, text| {
            type Score = fn(Spec, String) -> Work<'static, Result<Scoring, String>>;
            let code = on_demand!(own, Score, |spec, text| Box::pin(own_worker::score(spec, text)));
            Box::pin(async { code.await(spec, text).await })
        },
        typeset: |text, width| {
            type Typeset = fn(&str, usize) -> Work<Option<Greys>>;
            let code = on_demand!(images, Typeset, |text, width| Box::pin(typeset(text, width)));
            Box::pin(async move { code.await(text, width).await })
        },
        decode_image: |file| {
            type Decode = fn(&[u8]) -> Work<Option<Greys>>;
            let code = on_demand!(images, Decode, |file| Box::pin(decode_image(file)));
            Box::pin(async { code.await(file).await })
        },
        start_worker: || {
            type Start = fn() -> Work<'static, Option<Box<dyn Worker>>>;
            let code = on_demand!(trials, Start, || Box::pin(async {
                Some(Box::new(TrialWorker::start().await?) as _)
            }));
            Box::pin(async { (code.await)().await })
        },
    });
    supply(UnicodeTables {
        strip: |character| {
            let first = JsString::from(character).normalize("NFD").code_point_at(0);
            first.as_f64().and_then(|it| char::from_u32(it as u32)).unwrap_or(character)
        },
        cases: |character| {
            let written = JsString::from(character);
            written.to_lower_case().concat(&written.to_upper_case()).into()
        },
        compatible: |character| JsString::from(character).normalize("NFKC").into(),
        is_digit: |character| RegExp::new(r"\p{Nd}", "u").test(&String::from(character)),
    });
    yew::Renderer::with_root_and_props(root, props).render()
}

/// Runs the whole page in `root`, with its state in the address. `link` serves if that has none.
#[wasm_bindgen(js_name = mountPage)]
pub fn mount_page(root: Element, link: String) {
    mount(root, Props { link: link.into(), host: Host::Page, group: AttrValue::default() });
}

/// The detail of the element's `change` event.
#[derive(Serialize)]
struct Change<'a> {
    link: String,
    view: String,
    method: &'static str,
    text: &'a str,
    step: Option<usize>,
}

/// One view in somebody else's page.
#[wasm_bindgen]
pub struct Guest {
    app: Option<AppHandle<App>>,
    props: Props,
}

#[wasm_bindgen]
impl Guest {
    #[wasm_bindgen(constructor)]
    pub fn new(link: String, group: String, on_change: Function) -> Self {
        let on_change = Box::new(move |state: &State, step| {
            let (view, method) = (state.view.name(), state.leading_spec().method().name);
            let change = Change {
                link: link::write(state, step),
                view,
                method,
                text: &state.text.to_string(),
                step,
            };
            _ = serde_wasm_bindgen::to_value(&change)
                .map(|change| on_change.call1(&JsValue::NULL, &change));
        });
        let host =
            Host::Element(ByAddress(Rc::new(HostPage { on_change, kept: Default::default() })));
        Self {
            app: None,
            props: Props { link: of_attributes(VIEWS, &link).into(), host, group: group.into() },
        }
    }

    /// Starts it, or goes on from where it was unmounted.
    pub fn mount(&mut self, root: Element) {
        self.app = Some(mount(root, self.props.clone()));
    }

    /// Takes the element's attributes anew, if it is mounted.
    pub fn update(&mut self, link: String, group: String) {
        if let Some(app) = &mut self.app {
            (self.props.link, self.props.group) =
                (of_attributes(VIEWS, &link).into(), group.into());
            app.update(self.props.clone());
        }
    }

    /// Frees all but its state.
    pub fn unmount(&mut self) {
        self.app.take().into_iter().for_each(AppHandle::destroy);
    }
}
