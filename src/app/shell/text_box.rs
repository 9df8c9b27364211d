//! The main text box. Yew would overwrite a controlled one, which moves the caret and breaks undo
//! and composition, so the box owns its value and is written to only when the text comes from elsewhere.

use std::rc::Rc;

use gloo_events::EventListener;
use js_sys::{Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::app::browser::caret::{caret, caret_offset};
use crate::app::browser::window::window;
use crate::app::state::{Action, Cursor};
use crate::app::widgets::components::AppProps;

pub struct TextBox {
    node: NodeRef,
    /// What the box holds, and its caret in UTF-16 units.
    text: Rc<str>,
    caret: Option<u32>,
    listeners: Vec<EventListener>,
}

pub enum Message {
    Input,
    Selection,
}

impl Component for TextBox {
    type Message = Message;
    type Properties = AppProps;

    fn create(_: &Context<Self>) -> Self {
        Self { node: NodeRef::default(), text: "".into(), caret: None, listeners: Vec::new() }
    }

    fn update(&mut self, context: &Context<Self>, message: Message) -> bool {
        let Some(area) = self.node.cast::<HtmlTextAreaElement>() else { return false };
        let caret = caret(&area);
        let has_moved = std::mem::replace(&mut self.caret, caret) != caret;
        let dispatch = &context.props().app.dispatch;
        match message {
            Message::Input => {
                self.text = text_of(&area);
                dispatch.emit(Action::Edit { text: self.text.clone(), cursor: self.cursor() });
            }
            Message::Selection if has_moved && area.matches(":focus") == Ok(true) => {
                dispatch.emit(Action::Move(self.cursor()));
            }
            Message::Selection => {}
        }
        false
    }

    fn changed(&mut self, context: &Context<Self>, old: &AppProps) -> bool {
        let (old, new) = (&old.app.state, &context.props().app.state);
        !Rc::ptr_eq(&old.text, &new.text) || old.flag("locked") != new.flag("locked")
    }

    fn view(&self, context: &Context<Self>) -> Html {
        html! {
            <textarea
                ref={&self.node}
                class={classes!("text-box", is_long(&context.props().app.state.text).then_some("long"))}
                aria-label="Text"
                placeholder="Type or paste some text"
                dir="auto"
                readonly={context.props().app.state.flag("locked")}
                rows="1"
                spellcheck="false"
                autocapitalize="off"
                autocomplete="off"
                oninput={context.link().callback(|_| Message::Input)}
                onfocus={|event| mark_card(event, true)}
                onblur={|event| mark_card(event, false)}
            />
        }
    }

    fn rendered(&mut self, context: &Context<Self>, is_first: bool) {
        let Some(area) = self.node.cast::<HtmlTextAreaElement>() else { return };
        let text = context.props().app.state.text.clone();
        if !Rc::ptr_eq(&text, &self.text) && text != self.text {
            area.set_value(&text);
            area.set_scroll_top(area.scroll_height());
            self.caret = area.selection_end().ok().flatten();
        }
        self.text = text;
        if is_first {
            // Safari tells the document, and a shadow root keeps the event from it.
            let targets = [Some(area.into()), window().document().map(web_sys::EventTarget::from)];
            self.listeners = Vec::from_iter(targets.iter().flatten().map(|target| {
                let scope = context.link().clone();
                EventListener::new(target, "selectionchange", move |_| {
                    scope.send_message(Message::Selection)
                })
            }));
        }
    }
}

/// As `area.value()`, whose glue copies a character at a time.
fn text_of(area: &HtmlTextAreaElement) -> Rc<str> {
    let value = Reflect::get(area, &"value".into()).unwrap_or_default();
    let bytes = TextEncoder::new().encode(&value).to_vec();
    str::from_utf8(&bytes).unwrap_or_default().into()
}

#[wasm_bindgen]
extern "C" {
    /// web-sys has it only for a string that is in Rust already.
    type TextEncoder;

    #[wasm_bindgen(constructor)]
    fn new() -> TextEncoder;

    #[wasm_bindgen(method)]
    fn encode(this: &TextEncoder, text: &JsValue) -> Uint8Array;
}

/// The card around the box shows its focus.
fn mark_card(event: FocusEvent, is_typing: bool) {
    if let Some(card) = event.target_unchecked_into::<HtmlTextAreaElement>().parent_element() {
        _ = card.toggle_attribute_with_force("data-typing", is_typing);
    }
}

/// Whether it needs more than one line.
fn is_long(text: &str) -> bool {
    text.len() > 80 || text.contains('\n')
}

impl TextBox {
    fn cursor(&self) -> Cursor {
        // Most typing is at the end, where there is no need to count through the text.
        let length = self.node.cast::<HtmlTextAreaElement>().map(|area| area.text_length());
        caret_offset(self.caret.filter(|_| self.caret != length), &self.text)
            .map_or(Cursor::End, Cursor::Offset)
    }
}
