//! Every text can be read, on every background.

use super::appearance::{Appearance, Colours, hinted_by};
use super::ink::{INKS, Ink, InkUse};
use super::palette::{Brightness, Depth, Palette};
use super::rgb::Rgb;
use super::styles::{Backdrop, TEXT_ON_CURSOR};
use ratatui::style::Color;

/// Ours, black, and those of some well-liked terminal themes.
const BACKGROUNDS: [u32; 12] = [
    0x1a1d24, 0x000000, 0x002b36, 0x282828, 0x2e3440, 0x300a24, 0x3f3f3f, 0xffffff, 0xfdf6e3,
    0xeff1f5, 0xfbf1c7, 0xe1e2e7,
];

fn rgb_of(colour: Color) -> Rgb {
    match colour {
        Color::Rgb(red, green, blue) => Rgb([red, green, blue]),
        Color::Indexed(index) => Rgb::of_index(index),
        other => panic!("{other:?} has no known value"),
    }
}

fn inks(used_as: InkUse) -> impl Iterator<Item = Ink> {
    let rows = INKS.iter().filter(move |row| row.used_as == used_as);
    rows.map(|row| row.ink)
}

fn all_palettes() -> Vec<(Rgb, Palette)> {
    let mut palettes = Vec::new();
    for background in BACKGROUNDS.map(Rgb::hex) {
        for depth in [Depth::True, Depth::Indexed] {
            palettes.push((background, Palette::for_background(background, depth)));
        }
    }
    palettes
}

#[test]
fn contrast_and_reduction_give_the_known_values() {
    assert!((Rgb::BLACK.contrast(Rgb::WHITE) - 21.0).abs() < 0.01);
    assert!((Rgb::hex(0x767676).contrast(Rgb::WHITE) - 4.54).abs() < 0.01);
    assert_eq!(Rgb::hex(0x5fafd7).nearest_index(), 74);
    assert_eq!(Rgb::hex(0x313030).nearest_index(), 236);
    assert_eq!(Rgb::of_index(208), Rgb::hex(0xff8700));
}

#[test]
fn the_table_is_in_the_order_of_the_inks() {
    for row in &INKS {
        assert_eq!(row.ink.row().name, row.name);
    }
}

#[test]
fn every_text_has_enough_contrast_on_the_background_and_on_every_tint() {
    for (background, palette) in all_palettes() {
        let mut grounds = vec![background];
        grounds.extend(inks(InkUse::Ground).map(|ink| rgb_of(palette.get(ink))));
        for ink in inks(InkUse::Text) {
            for &ground in &grounds {
                let contrast = rgb_of(palette.get(ink)).contrast(ground);
                assert!(contrast >= 4.5, "{ink:?} on {ground:?}: {contrast}");
            }
        }
        let cursor = rgb_of(palette.get(Ink::Cursor));
        assert!(rgb_of(TEXT_ON_CURSOR).contrast(cursor) >= 4.5);
    }
}

#[test]
fn frets_are_the_strongest_and_strings_fainter_than_any_text() {
    for (background, palette) in all_palettes() {
        let strength = |ink| rgb_of(palette.get(ink)).contrast(background);
        for ink in inks(InkUse::Text) {
            assert!(strength(ink) <= strength(Ink::Fret), "{ink:?}");
            assert!(strength(ink) > strength(Ink::StringLine), "{ink:?}");
        }
        assert!(strength(Ink::StringLine) > 1.5, "on {background:?}");
    }
}

#[test]
fn the_background_is_painted_only_if_it_contradicts_the_users_choice() {
    let backdrop = |chosen, told| {
        let appearance = Appearance {
            colours: Colours::Tinted,
            depth: Depth::True,
            own_colours: Vec::new(),
            chosen,
            hinted: None,
        };
        appearance.theme(told).backdrop
    };
    let dark = Some(Brightness::Dark);
    assert_eq!(backdrop(None, None), Backdrop::Unknown);
    assert_eq!(backdrop(None, Some(Rgb::WHITE)), Backdrop::Suits);
    assert_eq!(backdrop(dark, None), Backdrop::Suits);
    assert_eq!(backdrop(dark, Some(Rgb::BLACK)), Backdrop::Suits);
    assert_eq!(backdrop(dark, Some(Rgb::WHITE)), Backdrop::Painted);
}

#[test]
fn the_hint_is_the_last_number() {
    assert_eq!(hinted_by("15;0"), Some(Brightness::Dark));
    assert_eq!(hinted_by("0;default;15"), Some(Brightness::Light));
    assert_eq!(hinted_by("default;default"), None);
    assert_eq!(hinted_by(""), None);
}
