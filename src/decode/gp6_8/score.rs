//! Reads the score from the top: credits, measures, staves, music, and what depends on the music.

use super::container::PartConfiguration;
use super::fingering::FingeringCheck;
use super::setup::{read_setup, read_setup_with_strings};
use super::staves::{self, ScoreStaff, StaffNode};
use super::tables::ScoreTables;
use super::xml::Node;
use super::{measure, mix_automation, music, tempo};
use crate::decode::error::Cause;
use crate::decode::limits;
use crate::song::{Credits, Measure, MeasureIndex, SongBuilder, Ticks, TrackKind, TrackSetup};

pub(super) fn read(
    root: Node,
    parts: &PartConfiguration,
    song: &mut SongBuilder,
) -> Result<(), Cause> {
    song.credits = read_credits(root.at("Score"));
    song.notice = root.at("Score/Notices").text().to_string();

    let master_bars: Vec<Node> = root.at("MasterBars").children_named("MasterBar").collect();
    limits::MEASURES.check(master_bars.len())?;
    song.measures = measure::read_all(&master_bars);

    let tables = ScoreTables::read(root);
    let mut fingering = FingeringCheck::new(&tables, &master_bars);
    let mut staves = staves::read_all(root, &mut song.verses, |staff| {
        choose_setup(staff, parts, &mut fingering)
    })?;
    music::fill(&tables, &master_bars, &mut staves)?;
    if root.at("MasterTrack/Anacrusis").exists() {
        mark_pickup(&mut song.measures, &staves);
    }

    // Changes are placed at a share of their measure, so they need its length.
    let lengths = measure_lengths(&song.measures, &staves);
    tempo::read_all(root.at("MasterTrack/Automations"), &lengths, song);
    for mut staff in staves {
        mix_automation::place_changes(&staff.automations, &lengths, &mut staff.track);
        for automation in staff.pedal_automations.iter() {
            if let Some(change) = automation.placed(&lengths) {
                staff.track.add_pedal_change(change);
            }
        }
        song.tracks.push(staff.track);
    }
    Ok(())
}

/// An instrument without frets keeps its strings if its author shows tab, and that can be played.
fn choose_setup(
    staff: StaffNode,
    parts: &PartConfiguration,
    fingering: &mut FingeringCheck,
) -> Result<TrackSetup, Cause> {
    let setup = read_setup(staff.track, staff.node)?;
    if setup.kind != TrackKind::Pitched || !parts.shows_tab(staff.track_rank) {
        return Ok(setup);
    }
    let with_strings = read_setup_with_strings(staff.track, staff.node)?;
    if with_strings.tuning.string_count() > 0 && fingering.is_playable(staff.rank, &with_strings)? {
        return Ok(with_strings);
    }
    Ok(setup)
}

pub(super) fn read_credits(score: Node) -> Credits {
    let text = |name| score.at(name).text().to_string();
    let mut credits = Credits {
        title: text("Title"),
        subtitle: text("SubTitle"),
        artist: text("Artist"),
        album: text("Album"),
        words: text("Words"),
        music: text("Music"),
        copyright: text("Copyright"),
        tabber: text("Tabber"),
        instructions: text("Instructions"),
    };
    for author in [&mut credits.words, &mut credits.music] {
        if author.is_empty() {
            *author = text("WordsAndMusic");
        }
    }
    credits
}

/// A pickup is as long as its longest voice.
fn mark_pickup(measures: &mut [Measure], staves: &[ScoreStaff]) {
    let Some(first) = measures.first_mut() else {
        return;
    };
    let length = longest_voice(MeasureIndex::FIRST, staves);
    if length > Ticks::ZERO {
        first.pickup = Some(length);
    }
}

/// The length of each measure, or of its longest voice where that is longer.
fn measure_lengths(measures: &[Measure], staves: &[ScoreStaff]) -> Vec<Ticks> {
    let mut lengths = Vec::new();
    for (index, measure) in measures.iter().enumerate() {
        let written = longest_voice(MeasureIndex::new(index), staves);
        lengths.push(measure.length().max(written));
    }
    lengths
}

fn longest_voice(measure: MeasureIndex, staves: &[ScoreStaff]) -> Ticks {
    let mut longest = Ticks::ZERO;
    for staff in staves {
        let bar = staff.track.track().bar(measure);
        longest = longest.max(bar.written_length());
    }
    longest
}
