//! On the decoder's side: a box for a code of one's own, and what a changed code turns into.

use std::rc::Rc;

use yew::prelude::*;

use crate::app::runtime::Published;
use crate::app::state::Action;
use crate::app::state::damage::stray_bit;
use crate::app::state::settings::{BITS, TYPED, UNTIL};
use crate::app::widgets::components::{Entry, Form, KeepPrevious};
use crate::app::widgets::sentence::decoded::DecodedText;
use crate::compression::method::registry::arithmetic::precision;
use crate::compression::method::registry::symbol_codes::radix;
use crate::compression::text::numbers::plain;

/// What the box takes.
#[derive(Clone, Copy, PartialEq)]
enum CodeNotation {
    Bits,
    BitsOrNumber,
    Digits,
}

impl CodeNotation {
    fn of(form: &Form) -> Self {
        let spec = &form.spec;
        match form.settings.get(TYPED) {
            Some(_) if radix(spec.values()) > 2 => Self::Digits,
            Some(_) if spec.method().is_model() && precision(spec.values()).is_none() => {
                Self::BitsOrNumber
            }
            _ => Self::Bits,
        }
    }

    fn is_bits(self, typed: &str) -> bool {
        self == Self::Bits
            || self == Self::BitsOrNumber && !plain(typed).contains(['.', ',', '/', '%'])
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct DecodedProps {
    pub form: Rc<Form>,
    pub is_damaged: bool,
    pub decoded: Option<Published<DecodedText>>,
    pub mistake: Option<String>,
}

#[component]
pub fn Decoded(DecodedProps { form, is_damaged, decoded, mistake }: &DecodedProps) -> Html {
    let notation = CodeNotation::of(form);
    let check = Callback::from(move |typed: String| {
        let number = if notation == CodeNotation::BitsOrNumber {
            " A number is written like 0.625 or 5/8."
        } else {
            ""
        };
        stray_bit(&typed)
            .filter(|_| notation.is_bits(&typed))
            .map(|stray| format!("Bits are 0 or 1, not “{stray}”.{number}"))
    });
    let on_change = form.dispatch.reform(move |typed: String| {
        let [setting, other] = if notation.is_bits(&typed) { [BITS, TYPED] } else { [TYPED, BITS] };
        // Tokens have a box of their own, and are not typed over here.
        let other = (notation != CodeNotation::Bits).then(|| Action::set(other, String::new()));
        Action::All(other.into_iter().chain([Action::set(setting, typed)]).collect())
    });
    let typed = if notation == CodeNotation::Bits { "" } else { form.string(TYPED) };
    let value = [form.string(BITS), typed].concat();
    let (label, hint) = match notation {
        CodeNotation::Bits => ("Your own bits", "Type bits to decode"),
        CodeNotation::BitsOrNumber => {
            ("Your own bits or number", "Type bits, or a number such as 0.625, to decode")
        }
        CodeNotation::Digits => ("Your own digits", "Type digits to decode"),
    };
    let outcome = || {
        let DecodedText { right, wrong, message } = DecodedText::clone(decoded.as_ref()?);
        Some(html! {
            <p role="status">
                <span class="decoded-text symbols">{right}if !wrong.is_empty() { <mark>{wrong}</mark> }</span>
                {mistake.as_ref().map_or(message.into(), |it| html!(<span class="problem">{it}</span>))}
            </p>
        })
    };
    html! {
        <div class="decoded">
            <Entry {label} value={value.clone()} {check} {on_change} />
            if notation == CodeNotation::BitsOrNumber && !value.is_empty() {
                <div class="until">
                    <Entry label={UNTIL.label} placeholder="10, or a symbol" value={form.setting(UNTIL)} on_change={form.setter(UNTIL)} />
                </div>
            }
            if !is_damaged {
                <p class="hint">{hint}{", or click a bit of the code to flip it."}</p>
            } else {
                <KeepPrevious class="decoded-outcome" content={outcome()} />
                <button onclick={form.on(Action::RestoreCode)}>{"Restore the code"}</button>
            }
        </div>
    }
}
