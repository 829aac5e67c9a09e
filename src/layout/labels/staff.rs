//! Walks along one staff, bar by bar, and has each kind of label made.

use super::chords::ChordLabels;
use super::dynamics::DynamicLabels;
use super::hidden_notes::label_hidden_notes;
use super::label::{Label, Lane};
use super::list::LabelList;
use super::mix::MixLabels;
use super::placed::PlacedBeat;
use super::reference::label_reference;
use super::techniques::TechniqueLabels;
use super::throughout::label_throughout;
use super::tuplets::label_tuplets;
use crate::layout::notation::{Naming, Sign};
use crate::layout::plan::{BarContent, PageBar, Plan, Staff};
use crate::layout::request::LayoutRequest;
use crate::layout::role::Role;
use crate::song::{Pedal, Song, Track, TrackKind};

pub(super) fn label_staff(
    song: &Song,
    plan: &Plan,
    staff: &Staff,
    request: &LayoutRequest,
    list: &mut LabelList,
) {
    let Some(first_bar) = plan.bars.first() else {
        return;
    };
    let track = song.track(staff.track);
    let mut chords = ChordLabels::new(request.analysis.fingered_chords(song, staff.track));
    let mut techniques = TechniqueLabels::new(track.kind());
    let mut dynamics = DynamicLabels::new(staff.index);
    let mut mix = MixLabels::new(track, staff.index, first_bar, request.options.marks);
    let said_throughout = label_throughout(plan, staff, track, list);

    let mut beats = Vec::new();
    for (bar, said) in plan.bars.iter().zip(said_throughout) {
        techniques.start_bar(said, list);
        beats.clear();
        gather_beats(plan, track, staff, bar, &mut beats);

        if !beats.iter().any(|placed| placed.cell.is_drawn()) {
            techniques.end_all_spans(list);
        }
        if let Some(passage) = bar.passage
            && bar.content == BarContent::Reference
        {
            label_reference(track, staff, bar, passage, list);
            dynamics.pass_reference(track.bar(passage.source.last()));
            continue;
        }
        for placed in &beats {
            label_text(placed, staff, list);
            techniques.label_beat(placed, list);
        }
        chords.label_bar(bar, &beats, list);
        label_tuplets(&beats, list);
        if track.kind() == TrackKind::Strings && staff.naming != Naming::StackedNames {
            label_hidden_notes(&beats, list);
        }
        dynamics.read_bar(&beats);
        mix.label_bar(&beats, list);
        label_pedal(plan, track, staff, bar, list);
        label_lyrics(plan, staff, bar, list);
    }
    techniques.end_all_spans(list);
    dynamics.finish(request.options.marks, list);
}

fn gather_beats<'song>(
    plan: &Plan,
    track: &'song Track,
    staff: &Staff,
    bar: &PageBar,
    beats: &mut Vec<PlacedBeat<'song>>,
) {
    for column in bar.columns.iter() {
        for &cell in plan.cells_on(column, staff.index) {
            let beat = track.beat(cell.beat);
            beats.push(PlacedBeat { beat, column, cell });
        }
    }
}

fn label_text(placed: &PlacedBeat, staff: &Staff, list: &mut LabelList) {
    if !placed.beat.has_details() {
        return;
    }
    if !staff.sings_text_of(placed.beat) {
        list.add(placed.label(Lane::Text, Role::Text, placed.beat.text()));
    }
}

fn label_pedal(plan: &Plan, track: &Track, staff: &Staff, bar: &PageBar, list: &mut LabelList) {
    let changes = track.pedal_changes_in(bar.measures.start);
    for (index, change) in changes.iter().enumerate() {
        // A new `Ped.` implies that the pedal was lifted just before.
        let next = changes.get(index + 1);
        if next.is_some_and(|next| next.position == change.position) {
            continue;
        }
        let text = match change.pedal {
            Pedal::Down => "Ped.",
            Pedal::Up => "*",
        };
        let column = plan.column_sounding_at(bar, change.position.at);
        let label = Label::new(column, Lane::Under, Role::Technique, text);
        list.add_sign(Sign::Pedal, label.on_staff(staff.index));
    }
}

fn label_lyrics(plan: &Plan, staff: &Staff, bar: &PageBar, list: &mut LabelList) {
    for syllable in staff.words.syllables_in(bar.measures.start) {
        let column = plan.column_sounding_at(bar, syllable.position.at);
        let lane = Lane::Lyric(syllable.line);
        list.add(Label::new(column, lane, Role::Lyric, &syllable.text).on_staff(staff.index));
    }
}
