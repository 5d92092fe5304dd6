#include <errno.h>

#include "check.h"
#include "plans.h"

static stop_t stop_at(const char* name, double x, double y) {
  stop_t stop;
  stop.at.x = x;
  stop.at.y = y;
  stop.name = name;
  stop.urgency = URGENCY_RATHER_HIGH;
  stop.default_ = NULL;
  stop.errno_ = 0;
  return stop;
}

static void records(void) {
  place_t to = {4, 3};
  int five = 5;
  stop_t stop = stop_at("inn", 1, 2), moved;
  stop.default_ = &five;
  moved = stop_move(stop, to);
  CHECK(moved.at.x == 3 && moved.at.y == 4 && *moved.default_ == 6 && moved.errno_ == 1);
  CHECK(moved.urgency == URGENCY_RATHER_HIGH && urgency_next(moved.urgency) == URGENCY_NOW);
  CHECK_TEXT(moved.name, "inn'");
  CHECK(stop_move(stop_at("inn", 0, 0), to).default_ == NULL);
  CHECK(stop_move(stop_at(NULL, 0, 0), to).name == NULL);
  CHECK_TEXT(plans_error(), "Null");
  urgency_next((urgency)3);
  CHECK_TEXT(plans_error(), "Unknown");
}

static place_t mirror(void* data, stop_t stop) {
  place_t place;
  place.x = stop.at.y;
  place.y = stop.at.x + *(double*)data;
  return place;
}

static void trees(void) {
  plan_choose_among_item choices[2];
  plan choice, whole;
  double shift = 10;
  choices[0]._1 = 'a';
  choices[0]._2 = plan_make_rest();
  choices[1]._1 = 'b';
  choices[1]._2 = plan_make_visit(stop_at("inn", 1, 2));
  choice = plan_make_choose(plan_choose_among_list_of(choices, 2), NULL);
  whole =
      plan_make_then(choice, plan_make_case7(plan_word8_vector_of((const unsigned char*)"xy", 2)));
  CHECK_TEXT(plan_show(whole), "a?rest|b?inn@1,2|;xy");

  /* The clause's own export has the name, so the generated function has given way. */
  CHECK(plan_get_tag(whole) == 2 && plan_get_tag_ml(whole) == PLAN_THEN);
  choice = plan_get_then_1(whole);
  CHECK(plan_get_choose_otherwise(choice) == NULL && plans_error() == NULL);
  choice = plan_choose_among_list_at(plan_get_choose_among(choice), 1)._2;
  CHECK(plan_get_visit(choice).at.y == 2);
  CHECK_TEXT(plan_show(plan_visit(mirror, &shift, choice)), "inn'@2,11");

  CHECK(plan_get_then_1(choice) == NULL);
  CHECK_TEXT(plans_error(), "WrongConstructor");
  CHECK(plan_show(plan_get_then_1(choice)) == NULL);
  CHECK_TEXT(plans_error(), "Null");
  CHECK(nest_get_one(nest_make_one(8)) == 8);
}

static void mutable_parts(void) {
  plan_int_ref cells[2];
  plan counters;
  cells[0] = cells[1] = plan_int_ref_make(1);
  counters = plan_make_counters(plan_int_ref_array_of(cells, 2));
  plan_int_ref_set(cells[0], 4);
  CHECK_TEXT(plan_show(counters), "8");
  plan_int_ref_array_set(plan_get_counters(counters), 1, plan_int_ref_make(30));
  CHECK_TEXT(plan_show(counters), "34");
  plan_int_ref_array_set(plan_get_counters(counters), 2, cells[0]);
  CHECK_TEXT(plans_error(), "Subscript");
}

static void sequences(void) {
  static const double three[] = {1, 2, 4};
  static const tenon_int64 two[] = {7, 9};
  tally first = {"z", 0};
  numbers some = {two, 2};
  tally_list list = tally_list_cons(first, tallies("one three"));
  tenon_int64 sum = 0;
  CHECK(tally_list_length(list) == 3);
  CHECK_TEXT(tally_list_at(list, 2).key, "three");
  for (; !tally_list_is_empty(list); list = tally_list_tail(list))
    sum += tally_list_head(list).count;
  CHECK(sum == 8 && tally_list_tail(tally_list_empty()) == NULL);
  CHECK_TEXT(plans_error(), "Empty");

  CHECK(weights_total(weights_of(three, 3)) == 7 && weights_length(weights_of(NULL, 0)) == 0);
  CHECK(weights_at(weights_of(three, 3), 3) == 0);
  CHECK_TEXT(plans_error(), "Subscript");
  CHECK(weights_at(weights_of(three, 3), (size_t)-1) == 0 && plans_error() != NULL);
  some = numbers_reverse(some);
  CHECK(some.length == 2 && some.items[0] == 9 && some.items[1] == 7);
  CHECK(plans_string_length(nuls()) == 3 && nuls()[2] == 'b');
}

static void options(void) {
  tenon_int64 six = 6;
  flatten_argument_some inner = {NULL};
  CHECK(*half(&six) == 3 && half(half(&six)) == NULL && half(NULL) == NULL);
  CHECK(*flatten(NULL) == -1 && flatten(&inner) == NULL);
  inner.value = &six;
  CHECK(*flatten(&inner) == 6);
  CHECK(answer_get_some(answer_make_some(5)) == 1 &&
        answer_get_tag(answer_make_none()) == ANSWER_NONE);
}

static void exceptions(void) {
  const plan_late_fields* late;
  plan stuck;
  CHECK(plan_fail(0) == 0 && plan_lost() == NULL && !plan_closed());
  late = plan_late();
  CHECK_TEXT(plans_error_detail(),
             "Late {by = ~3, stop = {at = {x = 1.5, y = 2}, default = SOME 7, errno = false, "
             "name = \"a\\\"b\", urgency = Now}}");
  CHECK_TEXT(plans_error(), "Late");
  CHECK(plan_fail(9) == 9 && plan_late() == NULL && plans_error_detail() == NULL);
  CHECK(late->by == -3 && late->stop.at.x == 1.5 && *late->stop.default_ == 7);
  plan_fail(1);
  CHECK_TEXT(plan_lost(), "the way");
  plan_fail(2);
  CHECK(plan_closed() && plan_late() == NULL);
  plan_fail(3);
  CHECK(plan_unsure() != NULL && plan_unsure()->value == NULL);
  plan_fail(4);
  CHECK_TEXT(plans_error_detail(), "Stuck (Then (Rest, Hidden (Secret 20, fn)))");
  stuck = plan_get_then_2(plan_stuck());
  CHECK_TEXT(plan_show(plan_make_hidden(secret_new(4), plan_get_hidden_2(stuck))), "8");
  plan_fail(5);
  CHECK_TEXT(plans_error_detail(), "Fail: plainly");
}

int main(void) {
  int round;
  for (round = 0; round < 2; round++) {
    records();
    trees();
    mutable_parts();
    sequences();
    options();
    exceptions();
    plans_reset();
  }
  puts("done");
  return 0;
}
