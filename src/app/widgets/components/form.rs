//! What a view's controls hold, and the way to change it. A key changes none of this.

use std::rc::Rc;

use yew::prelude::*;

use super::field::field;
use super::method_controls::{Folded, MethodControls};
use crate::app::format::words::capitalised;
use crate::app::state::settings::{Direction, MODE};
use crate::app::state::{Action, Figure, Shown};
use crate::app::widgets::method_search::SearchScope;
use crate::compression::method::{Parameter, ParameterType, Spec, Value, Values};

#[derive(Clone, PartialEq)]
pub struct Form {
    /// That of the leading method.
    pub spec: Spec,
    pub settings: Values,
    pub scope: SearchScope,
    pub figure: Option<&'static Figure>,
    /// Whether it is a part of some other page.
    pub is_guest: bool,
    pub dispatch: Callback<Action>,
}

/// The properties of a view, or of a part of one, that draws what the runtime has published for it.
#[derive(Properties)]
pub struct ViewProps<T> {
    pub form: Rc<Form>,
    pub data: Rc<T>,
}

impl<T> Clone for ViewProps<T> {
    fn clone(&self) -> Self {
        Self { form: self.form.clone(), data: self.data.clone() }
    }
}

impl<T> PartialEq for ViewProps<T> {
    fn eq(&self, other: &Self) -> bool {
        self.form == other.form && Rc::ptr_eq(&self.data, &other.data)
    }
}

impl Form {
    pub fn of(shown: &Shown, is_guest: bool, dispatch: Callback<Action>) -> Self {
        let (spec, settings) = (shown.leading_spec().clone(), shown.settings.clone());
        let may_leave = !is_guest && !shown.stands_alone();
        let scope = SearchScope { views: shown.views, view: shown.view, family: None, may_leave };
        Self { spec, settings, scope, figure: shown.figure, is_guest, dispatch }
    }

    pub fn setting<T: ParameterType>(&self, setting: Parameter<T>) -> T {
        self.settings.value(setting)
    }

    pub fn string(&self, setting: Parameter<String>) -> &str {
        self.settings.string(setting)
    }

    pub fn is_decoding(&self) -> bool {
        self.setting(MODE) == Direction::Decode
    }

    /// Whether the view stands alone, in a page whose keys and scrolling are not ours.
    pub fn is_embedded(&self) -> bool {
        !self.scope.may_leave
    }

    /// A listener that dispatches `action`.
    pub fn on<E: 'static>(&self, action: Action) -> Callback<E> {
        self.dispatch.reform(move |_| action.clone())
    }

    /// A listener that changes a setting to what a control holds, if it accepts that.
    pub fn setter<T>(&self, setting: Parameter<T>) -> Callback<String> {
        let (setting, dispatch) = (setting.untyped(), self.dispatch.clone());
        Callback::from(move |typed: String| {
            setting
                .read(&typed)
                .into_iter()
                .for_each(|value| dispatch.emit(Action::Set(setting, value)))
        })
    }

    pub fn field<T>(&self, setting: Parameter<T>) -> Html {
        field(setting.untyped(), &self.settings.spelled(setting), self.setter(setting))
    }

    /// A row of buttons, for a setting that has a few choices.
    pub fn switch<T>(&self, setting: Parameter<T>) -> Html {
        let button = |choice: &'static str| {
            let pressed =
                (self.settings.untyped(setting) == Some(&Value::Choice(choice))).to_string();
            let onclick = self.on(Action::Set(setting.untyped(), Value::Choice(choice)));
            html!(<button aria-pressed={pressed} {onclick}>{capitalised(&choice.replace('-', " "))}</button>)
        };
        html!(<div class="switch" role="group" aria-label={setting.label}>{for setting.kind.choices().into_iter().map(button)}</div>)
    }

    /// The choice of the leading method, and its parameters.
    pub fn methods(&self, folded: Folded) -> Html {
        html!(<MethodControls spec={self.spec.clone()} scope={self.scope} {folded} dispatch={&self.dispatch} />)
    }
}
