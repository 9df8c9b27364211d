//! Paints the stage frame by frame, for as long as it moves.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use gloo_events::EventListener;
use gloo_render::{AnimationFrame, request_animation_frame};
use web_sys::HtmlCanvasElement;
use yew::prelude::*;

use super::paint::paint;
use crate::page::intervals::action_for_box;
use crate::page::stage::{Picture, Role, Size, Stage};
use crate::page::{Action, Look};
use crate::text::Symbol;
use crate::web::parts::{Palette, prepare_canvas};
use crate::web::scene::Scene;
use crate::web::spotlight::Spotlight;
use crate::web::{now, prefers_reduced_motion, window};

/// A stalled frame counts for no more than this many seconds, so that it causes no jump.
const LONGEST_FRAME: f64 = 0.05;

pub struct Film {
    pub canvas: NodeRef,
    dispatch: Callback<Action>,
    spotlight: Rc<Spotlight>,
    stage: RefCell<Stage>,
    size: Cell<Size>,
    picture: RefCell<Picture>,
    palette: RefCell<Palette>,
    next_frame: RefCell<Option<AnimationFrame>>,
    last_time: Cell<f64>,
    repaint: Rc<dyn Fn()>,
    _theme: Option<EventListener>,
}

impl Film {
    pub fn new(canvas: NodeRef, scene: &Scene) -> Rc<Self> {
        let (dispatch, spotlight) = (scene.dispatch.clone(), scene.spotlight.clone());
        Rc::new_cyclic(|film: &std::rc::Weak<Self>| {
            let film = film.clone();
            let repaint: Rc<dyn Fn()> = Rc::new(move || film.upgrade().iter().for_each(Self::roll));
            spotlight.watch(&repaint);
            let on_theme = repaint.clone();
            let scheme = window().match_media("(prefers-color-scheme: dark)").ok().flatten();
            Self {
                canvas,
                dispatch,
                spotlight,
                stage: RefCell::default(),
                size: Cell::default(),
                picture: RefCell::default(),
                palette: RefCell::default(),
                next_frame: RefCell::default(),
                last_time: Cell::default(),
                repaint,
                _theme: scheme
                    .map(|scheme| EventListener::new(&scheme, "change", move |_| on_theme())),
            }
        })
    }

    pub fn show(&self, look: &Look, size: Size) {
        self.size.set(size);
        if look.is_current() {
            self.stage.borrow_mut().refresh(look);
        }
        (self.repaint)();
    }

    /// Lights the character whose box is under the pointer.
    pub fn point(&self, event: &MouseEvent) {
        let picture = self.picture.borrow();
        let shape = picture.shape_at(event.offset_x().into(), event.offset_y().into());
        self.spotlight.point(match shape.map(|index| &picture.shapes[index].role) {
            Some(Role::Written { span, .. }) => Some(span.clone()),
            _ => None,
        });
    }

    /// As [`Stage::steer`].
    pub fn steer(&self, y: f64, factor: f64, down: f64) {
        self.stage.borrow_mut().steer(y, factor, down);
        (self.repaint)();
    }

    pub fn return_to_cursor(&self) {
        let look = self.stage.borrow().look().cloned();
        look.inspect(|look| self.stage.borrow_mut().follow(look));
        (self.repaint)();
    }

    /// Writes the box at a point. One that ends inside a character is enlarged instead.
    pub fn choose(&self, x: f64, y: f64) {
        let picture = self.picture.borrow();
        let string =
            picture.shape_at(x, y).and_then(|index| self.stage.borrow().string_of(&picture, index));
        if string.is_some_and(|string| !self.write(&string)) {
            self.steer(y / picture.size.height, 4.0, 0.0);
        }
    }

    pub fn choose_middle(&self) {
        let string = self.stage.borrow().middle_string().to_vec();
        self.write(&string);
    }

    fn write(&self, string: &[Symbol]) -> bool {
        let action = self.stage.borrow().look().and_then(|look| action_for_box(look, string));
        action.map(|action| self.dispatch.emit(action)).is_some()
    }

    fn roll(self: &Rc<Self>) {
        if self.next_frame.borrow().is_none() {
            self.last_time.set(now());
            let film = Rc::downgrade(self);
            let frame =
                request_animation_frame(move |_| _ = film.upgrade().and_then(|film| film.frame()));
            self.next_frame.replace(Some(frame));
        }
    }

    fn frame(self: &Rc<Self>) -> Option<()> {
        self.next_frame.take();
        let (canvas, size) = (self.canvas.cast::<HtmlCanvasElement>()?, self.size.get());
        let elapsed = ((now() - self.last_time.get()) / 1000.0).clamp(0.008, LONGEST_FRAME);
        let mut stage = self.stage.borrow_mut();
        let is_moving =
            stage.advance(if prefers_reduced_motion() { f64::INFINITY } else { elapsed });
        _ = canvas.toggle_attribute_with_force("data-moving", is_moving);
        if is_moving {
            self.roll();
        }
        let picture = stage.picture(size).filter(|_| size.width > 0.0 && size.height > 0.0)?;
        let mut palette = self.palette.borrow_mut();
        palette.follow_theme(&canvas);
        paint(&prepare_canvas(&canvas, size)?, &picture, &mut palette, &self.spotlight);
        self.picture.replace(picture);
        Some(())
    }
}
