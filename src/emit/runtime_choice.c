#include "emit/runtime_choice.h"

#include "base/memory.h"

#include <ctype.h>
#include <string.h>

#define PREFIX "lcdb_"

static bool spells(const char *word, size_t length, const char *name)
{
    size_t i = 0;
    while (i < length && (word[i] == '-' ? '_' : toupper((unsigned char)word[i])) ==
                             toupper((unsigned char)name[i])) {
        i++;
    }
    return i == length && name[i] == '\0';
}

/* Such a call is there whenever its kind of asset is. */
static bool comes_with_asset(const CallFacts *call)
{
    return call->group < FIRST_CALL_GROUP || call->group >= FIRST_SHARED_FEATURE;
}

static CallSet calls_of_group(Feature group)
{
    CallSet calls = 0;
    for (size_t i = 0; i < call_count; i++) {
        calls |= call_facts[i].group == group ? CALL_BIT(i) : 0;
    }
    return calls;
}

static void add_feature(Selection *selection, Feature feature)
{
    selection->features |= FEATURE_BIT(feature);
    selection->calls |= calls_of_group(feature);
    if (feature == FEATURE_BANKS) {
        selection->features |= FEATURE_BIT(FEATURE_SCREENS); /* the banks are not known */
    } else if (feature == FEATURE_RECTANGLES) {
        selection->calls |= calls_of_group(FEATURE_INK);
    }
}

bool selection_add_word(Selection *selection, const char *word, size_t length)
{
    for (Feature feature = 0; feature < FIRST_SHARED_FEATURE; feature++) {
        if (spells(word, length, feature_facts[feature].name)) {
            add_feature(selection, feature);
            return true;
        }
    }
    for (size_t i = 0; i < call_count; i++) {
        const char *name = call_facts[i].name;
        if (spells(word, length, name) || spells(word, length, name + strlen(PREFIX))) {
            selection->calls |= CALL_BIT(i);
            if (call_facts[i].group < FIRST_CALL_GROUP) {
                add_feature(selection, call_facts[i].group);
            }
            return true;
        }
    }
    return false;
}

const CallFacts *selection_add_identifier(Selection *selection, const char *identifier)
{
    for (size_t i = 0; i < call_count; i++) {
        size_t length = strlen(call_facts[i].name);
        if (strncmp(identifier, call_facts[i].name, length) != 0) {
            continue;
        }
        bool is_for_flash = strcmp(identifier + length, "_P") == 0;
        if (is_for_flash || identifier[length] == '\0') {
            selection->calls |= CALL_BIT(i);
            selection->spares_plain_text |= call_facts[i].group == FEATURE_TEXT_BOXES;
            selection->features |= is_for_flash ? FEATURE_BIT(FEATURE_FLASH_TEXT) : 0;
            return &call_facts[i];
        }
    }
    return NULL;
}

Selection selection_of_all(void)
{
    return (Selection){FEATURE_BIT(FIRST_SHARED_FEATURE) - 1, CALL_BIT(call_count) - 1, false};
}

AbilitySet selection_abilities(Selection selection)
{
    AbilitySet needed = 0;
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++) {
        needed |= has_feature(selection.features, feature) ? feature_facts[feature].abilities : 0;
    }
    return needed;
}

static AbilitySet with_assets(AbilitySet abilities, FeatureSet features)
{
    return abilities | (has_feature(features, FEATURE_FONTS) ? HAS_FONT : 0) |
           (has_feature(features, FEATURE_BANKS) ? HAS_BANK : 0);
}

/* Groups are left out, because a group's switch follows from its calls. */
static FeatureSet possible_features(FeatureSet wanted, AbilitySet abilities)
{
    FeatureSet features = 0;
    for (Feature feature = 0; feature < FEATURE_COUNT; feature++) {
        bool is_group = feature >= FIRST_CALL_GROUP && calls_of_group(feature) != 0;
        if (has_feature(wanted, feature) && !is_group &&
            !(feature_facts[feature].abilities & ~abilities)) {
            features |= FEATURE_BIT(feature);
        }
    }
    features = features_complete(features);
    if (has_feature(features, FEATURE_CODEC) && !has_feature(features, FEATURE_ASSETS)) {
        features = features_complete(features | FEATURE_BIT(FEATURE_IMAGES));
    }
    return features;
}

/* Older Makefiles may scan only some sources, and count on getting the calls of their assets. A
 * firmware with text boxes is newer than that, and often has no use for the plain calls. */
static bool is_spared(const CallFacts *call, Selection wanted)
{
    return wanted.spares_plain_text &&
           (call->group == FEATURE_FONTS || call->group == FEATURE_GLYPHS);
}

static void add_calls(Selection *settled, Selection wanted, AbilitySet abilities)
{
    for (size_t i = 0; i < call_count; i++) {
        const CallFacts *call = &call_facts[i];
        bool is_named = (wanted.calls & CALL_BIT(i)) != 0;
        bool is_wanted = comes_with_asset(call) ? has_feature(settled->features, call->group) &&
                                                      (is_named || !is_spared(call, wanted))
                                                : is_named;
        if (is_wanted && !(call->abilities & ~abilities)) {
            settled->calls |= CALL_BIT(i);
            settled->features |= FEATURE_BIT(call->group) | call->implied;
        }
    }
    if (has_feature(settled->features, FEATURE_DOTS) && !(abilities & SETS_SINGLE_DOTS)) {
        settled->features |= FEATURE_BIT(FEATURE_FILLS);
    }
    settled->features = features_complete(settled->features);
}

Selection selection_settle(Selection wanted, AbilitySet abilities)
{
    Selection settled = {.features = possible_features(wanted.features, abilities)};
    abilities = with_assets(abilities, settled.features);
    add_calls(&settled, wanted, abilities);
    if (has_feature(settled.features, FEATURE_INK) &&
        !has_feature(settled.features, FEATURE_GRAPHICS)) {
        add_calls(&settled,
                  (Selection){.calls = calls_of_group(FEATURE_RECTANGLES),
                              .spares_plain_text = wanted.spares_plain_text},
                  abilities); /* something to ink */
    }
    return settled;
}

Obstacle obstacle_to(const CallFacts *call, Selection settled, AbilitySet abilities)
{
    static const struct {
        Ability ability;
        Obstacle obstacle;
    } obstacles[] = {
        {HAS_TEXT_LAYER, {"is only for a T6963C; check -p", "is_only_for_a_T6963C"}},
        {HAS_CHIPS, {"is only for a KS0108; check -p", "is_only_for_a_KS0108"}},
        {CAN_READ,
         {"must read the panel; drop --write-only", "must_read_the_panel_so_drop_write_only"}},
        {IS_UPRIGHT,
         {"shows the controller's own font, which cannot be turned upside down; make a bank with "
          "lcdbake cgram --upside-down, and call lcdb_put_text",
          "cannot_be_turned_upside_down_so_use_lcdb_put_text"}},
    };
    static const Obstacle no_asset = {"has no asset of its kind; name that asset's header too",
                                      "needs_its_asset_named_to_lcdbake_runtime"};
    AbilitySet lacking = call->abilities & ~with_assets(abilities, settled.features);
    for (size_t i = 0; i < COUNT_OF(obstacles); i++) {
        if (lacking & obstacles[i].ability) {
            return obstacles[i].obstacle;
        }
    }
    bool lacks_asset = comes_with_asset(call) && !has_feature(settled.features, call->group);
    return lacking || lacks_asset ? no_asset : (Obstacle){0};
}
