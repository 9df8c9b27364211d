//! Where the buttons in the picture lie: the switches' choices, and the menu.

use super::command::Command;
use super::screen::{Rectangle, Screen};
use super::session::Dasher;
use super::settings::Mode;
use super::switches::{BAND_HEIGHT, SwitchChoice};
use crate::app::geometry::Extent;

/// In pixels: a button's width and height, the most for one in the menu, and the room around each.
const BUTTON: [f64; 2] = [92.0, 40.0];
const MENU_BUTTON: [f64; 2] = [240.0, 130.0];
const MARGIN: f64 = 10.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ChoiceBox {
    pub place: Rectangle,
    /// Bands have none.
    pub title: Option<&'static str>,
    /// Whether a press would take it.
    pub is_offered: bool,
}

pub fn choice_box(choice: SwitchChoice, is_offered: bool, screen: Screen) -> ChoiceBox {
    let [width, height] = BUTTON;
    let button = |from_bottom: f64| {
        screen.rectangle(MARGIN, width, screen.height - from_bottom * (height + MARGIN), height)
    };
    let (place, title) = match choice {
        SwitchChoice::Band(y) => {
            (screen.box_from(screen.crosshair(), Extent::around(0.5 + y, BAND_HEIGHT)), None)
        }
        SwitchChoice::BackOut => (button(3.0), Some("Back out")),
        SwitchChoice::Erase => (button(2.0), Some("Erase")),
        SwitchChoice::Menu => (button(1.0), Some(Command::Menu.title())),
    };
    ChoiceBox { place, title, is_offered }
}

impl Dasher {
    /// The open menu's commands. When it is closed, the button that opens it for a pointer, which
    /// keeps out of the way of steering.
    pub fn command_places(&self, screen: Screen) -> Vec<(Command, Rectangle)> {
        if !self.menu.is_open() {
            let is_shown = !self.settings.mode.uses_switches()
                && !self.driver.is_running()
                && !self.is_showing();
            let mut place = choice_box(SwitchChoice::Menu, false, screen).place;
            if self.settings.mode == Mode::Gaze {
                let (width, height) =
                    (MENU_BUTTON[0].min(screen.crosshair() - 2.0 * MARGIN), 0.25 * screen.height);
                place = screen.rectangle(MARGIN, width, screen.height - height - MARGIN, height);
            }
            return Vec::from_iter(is_shown.then_some((Command::Menu, place)));
        }
        let count = self.menu.commands.len();
        let columns = count.min(if screen.width > 1.2 * screen.height { 3 } else { 2 });
        let [across, down] = [columns, count.div_ceil(columns)].map(|it| it as f64);
        let width = MENU_BUTTON[0].min((screen.width - MARGIN) / across - MARGIN);
        let height = MENU_BUTTON[1].min((screen.height - MARGIN) / down - MARGIN);
        let along = (screen.width + MARGIN - across * (width + MARGIN)) / 2.0;
        let top = (screen.height + MARGIN - down * (height + MARGIN)) / 2.0;
        let place = |index: usize| {
            let [column, row] = [index % columns, index / columns].map(|it| it as f64);
            screen.rectangle(
                along + column * (width + MARGIN),
                width,
                top + row * (height + MARGIN),
                height,
            )
        };
        self.menu.commands.iter().copied().zip((0..).map(place)).collect()
    }

    /// With switches a click is a press, wherever the pointer is.
    pub fn command_at(&self, screen: Screen, [left, top]: [f64; 2]) -> Option<Command> {
        let point = Rectangle { left, top, width: 0.0, height: 0.0 };
        let found = self.command_places(screen).into_iter().find(|it| it.1.overlaps(point));
        found.filter(|_| !self.settings.mode.uses_switches()).map(|it| it.0)
    }
}
