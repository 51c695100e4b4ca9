<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ar" sourcelanguage="en">
  <context>
    <name>phrases</name>
    <message>
      <source>English</source>
      <comment>common.language_name</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Yes</source>
      <comment>common.yes</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No</source>
      <comment>common.no</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Back</source>
      <comment>common.back</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Next</source>
      <comment>common.next</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Continue</source>
      <comment>common.continue</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cancel</source>
      <comment>common.cancel</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>More below</source>
      <comment>common.more</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Language</source>
      <comment>bar.language</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Text size and colours</source>
      <comment>bar.display</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop</source>
      <comment>bar.stop</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Text size</source>
      <comment>display.size</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{number}%</source>
      <comment>display.percent</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Colours</source>
      <comment>display.colours</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Standard</source>
      <comment>display.standard</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Sunlight</source>
      <comment>display.sunlight</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Dim</source>
      <comment>display.dim</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cover</source>
      <comment>cover.hide</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The screen is covered</source>
      <comment>cover.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Nothing has changed. Show it again when nobody else can see.</source>
      <comment>cover.body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Show</source>
      <comment>cover.show</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How it works: {number} of {count}</source>
      <comment>explain.step</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You keep your own figure to yourself</source>
      <comment>explain.amount_title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a private question you draw an amount at random. We ask only how your own figure compares with it, and you answer yes or no.</source>
      <comment>explain.amount_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One answer fits very many people</source>
      <comment>explain.fits_title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Here the answer means “somewhere in the marked part”. It does not say where. Only many people’s answers together give us an average.</source>
      <comment>explain.fits_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A secret card tells you how to answer</source>
      <comment>explain.card_title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>For a private question you pick a card that only you see. Please do just what it says, even if the answer is not true of you.</source>
      <comment>explain.card_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Different cards can lead to the same answer, and only you know your card. Only many people’s answers together give us a result.</source>
      <comment>explain.card_fits_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is saved, and who can read it</source>
      <comment>explain.kept_title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Drawn amount</source>
      <comment>picture.drawn</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Any of these</source>
      <comment>picture.fits</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>less</source>
      <comment>picture.less</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>more</source>
      <comment>picture.more</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cards lying face down</source>
      <comment>picture.cards</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Same answer</source>
      <comment>picture.answer</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved. The amount you draw is never saved.</source>
      <comment>kept.hidden</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved, with the wording of the question. The amount you draw is never saved.</source>
      <comment>kept.hidden_mixed</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved, and so is the amount you draw. Together they show whether your figure is below that amount, and no more.</source>
      <comment>kept.disclosed</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved, and whether the amount you draw is above {amount}. That can show which side of {amount} your figure is on. The amount you draw is never saved.</source>
      <comment>kept.switching</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The number you give is saved. Your card is never saved, but a number that is on no card can only be your own.</source>
      <comment>kept.eriksson</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The result is saved. Your cards and your own figure are never saved, but with few cards the result can point to your figure.</source>
      <comment>kept.chaudhuri</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved. Your card is never saved.</source>
      <comment>kept.card</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your yes or no is saved. Your card is never saved, but no card tells you to say “{answer}”, so that answer can only be your own.</source>
      <comment>kept.card_one_sided</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is no draw: your answer is saved just as you give it.</source>
      <comment>kept.open</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your answer is locked as soon as you confirm it. The interviewer cannot read it. Only the survey office can.</source>
      <comment>kept.on_tablet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You say your answer aloud, so the interviewer hears it. Then it is locked, and only the survey office can read it.</source>
      <comment>kept.spoken</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is saved about me?</source>
      <comment>saved.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Question</source>
      <comment>saved.question</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answer</source>
      <comment>saved.answer</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Amount drawn</source>
      <comment>saved.threshold</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Wording</source>
      <comment>saved.asked</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“at least”</source>
      <comment>saved.at_least</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“lower than”</source>
      <comment>saved.below</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Way of drawing</source>
      <comment>saved.source</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declined</source>
      <comment>saved.refusal</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>without a draw</source>
      <comment>saved.before_draw</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>after the draw</source>
      <comment>saved.after_draw</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interrupted draws</source>
      <comment>saved.voided_draws</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Language</source>
      <comment>saved.language</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Seconds taken</source>
      <comment>saved.seconds</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>not yet known</source>
      <comment>saved.not_yet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Also saved: when the interview took place, who the interviewer was, and any notes on the visit. If you were chosen from a list, the survey office can tell that the record is yours.</source>
      <comment>saved.also</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How the practice went is saved too.</source>
      <comment>saved.practice</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>So is your answer to the last question, on how protected you felt.</source>
      <comment>saved.closing</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Practice</source>
      <comment>practice.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Imagine a basket with {number} apples in it.</source>
      <comment>practice.story</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>the number of apples</source>
      <comment>practice.subject</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There are apples in the basket</source>
      <comment>practice.statement</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is only practice. Draw as often as you like to see that it is fair.</source>
      <comment>practice.fair</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw again</source>
      <comment>practice.again</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draws so far: {count}</source>
      <comment>practice.draws</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Skip practice</source>
      <comment>practice.skip</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That’s right</source>
      <comment>practice.right</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The real questions work the same way, but you draw only once.</source>
      <comment>practice.right_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not quite, and that’s what practice is for</source>
      <comment>practice.wrong</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{number} is not lower than {amount}.</source>
      <comment>practice.why_reached</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{number} is lower than {amount}.</source>
      <comment>practice.why_lower</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Always do just what the card says.</source>
      <comment>practice.why_card</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>So the answer here is: {answer}</source>
      <comment>practice.answer_was</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Try another</source>
      <comment>practice.retry</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go on to the questions</source>
      <comment>practice.leave</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Question {number} of {count}</source>
      <comment>question.step</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This question is about {subject}.</source>
      <comment>question.about</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This question is about the statement “{subject}”.</source>
      <comment>question.about_statement</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>This is a private question.</source>
      <comment>question.private</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is {subject} at least {amount}?</source>
      <comment>question.at_least</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is {subject} lower than {amount}?</source>
      <comment>question.below</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is {subject} at least the amount you drew?</source>
      <comment>question.at_least_unseen</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is {subject} lower than the amount you drew?</source>
      <comment>question.below_unseen</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>X</source>
      <comment>question.symbol</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>{symbol} is the amount you drew.</source>
      <comment>question.symbol_means</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is {subject}?</source>
      <comment>question.number</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>What is {subject}?</source>
      <comment>question.choice</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{subject}.” Is this true?</source>
      <comment>question.true</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>“{subject}.” Is this false?</source>
      <comment>question.false</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I prefer not to answer</source>
      <comment>question.decline</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>How would you like to draw?</source>
      <comment>draw.how</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>There is one draw.</source>
      <comment>draw.once</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The last draw for this question was interrupted and no longer counts. This is a new one.</source>
      <comment>draw.voided</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your amount</source>
      <comment>draw.yours</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The amount you drew</source>
      <comment>draw.own_amount</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change</source>
      <comment>draw.change</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Let the tablet draw</source>
      <comment>source.generator</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a card on the screen</source>
      <comment>source.cards</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick from a table of digits</source>
      <comment>source.table</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the printed booklet</source>
      <comment>source.booklet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Use the printed cards</source>
      <comment>source.deck</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll a die</source>
      <comment>source.own</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Tap any spot</source>
      <comment>table.pick</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>These random digits were just made for you. They lie face down, so nobody can choose a number.</source>
      <comment>table.pick_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Row {row}, group {group}</source>
      <comment>table.spot</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your digits give {amount}</source>
      <comment>table.turned</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>your spot</source>
      <comment>table.picked</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>skipped</source>
      <comment>table.skipped</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>used</source>
      <comment>table.used</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>We read on from your spot to the first group from {lowest} to {highest}. Any other group is skipped.</source>
      <comment>table.rule</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>We read on from your spot: {number}. Every number from {lowest} to {highest} gives this amount.</source>
      <comment>table.tuned</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick a card</source>
      <comment>card.pick</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Pick one card from each row</source>
      <comment>card.pick_two</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The cards were just dealt at random. Only you will see the one you pick.</source>
      <comment>card.pick_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Card {number}</source>
      <comment>card.face_down</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your card</source>
      <comment>card.yours</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answer truthfully</source>
      <comment>card.truth</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give your true figure</source>
      <comment>card.own_number</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give this number: {amount}</source>
      <comment>card.this_number</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answer “Yes”, whatever is true</source>
      <comment>card.say_yes</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answer “No”, whatever is true</source>
      <comment>card.say_no</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Question A</source>
      <comment>card.first</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Question B</source>
      <comment>card.second</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiply by</source>
      <comment>card.multipliers</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Then add</source>
      <comment>card.addends</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiply by {number}</source>
      <comment>card.multiply</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Add {number}</source>
      <comment>card.add</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Do what your card says</source>
      <comment>card.follow</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Multiply your figure by the first card, then add the second</source>
      <comment>card.follow_two</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answer only the question on your card</source>
      <comment>card.follow_question</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Give only the result.</source>
      <comment>card.type_result</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Work it out for me</source>
      <comment>card.help</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type your true figure. It is used only for the sum, and is not saved.</source>
      <comment>card.help_title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The tablet has not seen your cards, so please work it out yourself.</source>
      <comment>card.help_paper</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask for the booklet marked “{label}”</source>
      <comment>paper.need_booklet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask for the cards marked “{label}”</source>
      <comment>paper.need_deck</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Ask for an ordinary die, or use your own</source>
      <comment>paper.need_die</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You draw by yourself, and the tablet never learns what you drew.</source>
      <comment>paper.private</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You draw by yourself, and then type in the amount.</source>
      <comment>paper.typed</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>You draw by yourself. The tablet asks only whether your amount is above {amount}.</source>
      <comment>paper.side_only</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I have it</source>
      <comment>paper.ready</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Draw where nobody can see</source>
      <comment>paper.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Without looking, open the booklet anywhere and put a finger on the page. The box nearest your finger holds your amount. Remember it, and close the booklet.</source>
      <comment>paper.booklet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shuffle the cards well and take one without looking. Remember what it says, put it back and shuffle again.</source>
      <comment>paper.deck</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Shuffle each of the two decks and take one card from each without looking. Remember both, put them back and shuffle again.</source>
      <comment>paper.two_decks</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>The first draw counts, whatever it is.</source>
      <comment>paper.first_counts</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I have drawn</source>
      <comment>paper.done</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Which is true of the amount you drew?</source>
      <comment>paper.side</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is {amount} or less</source>
      <comment>paper.side_low</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>It is more than {amount}</source>
      <comment>paper.side_high</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Type the amount you drew</source>
      <comment>paper.type</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That amount cannot be drawn here. The amounts run from {lowest} to {highest}, in steps of {step}. Please look again.</source>
      <comment>paper.off_grid</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Roll twice, and find your digit in this table.</source>
      <comment>dice.digit</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>First roll</source>
      <comment>dice.first_roll</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Second roll</source>
      <comment>dice.second_roll</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>again</source>
      <comment>dice.again</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Write down digits this way, from left to right. Digits needed: {count}.</source>
      <comment>dice.digits</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>If your number is not from {lowest} to {highest}, start afresh. You may do so as soon as the first digit rules it out.</source>
      <comment>dice.range</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your amount is: {formula}</source>
      <comment>dice.amount</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>your number</source>
      <comment>dice.number</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Please do not think up a number: people’s own numbers are not random.</source>
      <comment>dice.no_inventing</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Number typed</source>
      <comment>keypad.number</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Erase</source>
      <comment>keypad.erase</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Decimal point</source>
      <comment>keypad.point</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Plus or minus</source>
      <comment>keypad.sign</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is this your answer?</source>
      <comment>confirm.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Is this the answer you heard?</source>
      <comment>confirm.entered</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>No answer</source>
      <comment>confirm.declined</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Confirm</source>
      <comment>confirm.save</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Change it</source>
      <comment>confirm.change</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Saved.</source>
      <comment>confirm.saved</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I know my answer</source>
      <comment>spoken.ready</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Remember your answer. You will say it aloud in a moment.</source>
      <comment>spoken.ready_body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Please hand the tablet back, and say your answer aloud</source>
      <comment>spoken.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Your draw is no longer on the screen. Say only your answer, not what you drew.</source>
      <comment>spoken.wiped</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interviewer: enter the answer</source>
      <comment>spoken.enter</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Declined to answer</source>
      <comment>spoken.declined</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Please hand the tablet to the respondent</source>
      <comment>spoken.hand_over</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I am the respondent</source>
      <comment>spoken.have_it</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>One last thing: how well did you feel your privacy was protected?</source>
      <comment>closing.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Fully</source>
      <comment>closing.fully</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Mostly</source>
      <comment>closing.mostly</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>A little</source>
      <comment>closing.little</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Not at all</source>
      <comment>closing.not_at_all</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop the interview?</source>
      <comment>stop.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Answers you have confirmed stay saved. Anything you have drawn or typed since then is wiped.</source>
      <comment>stop.body</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Stop and hand back</source>
      <comment>stop.stop</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Go on</source>
      <comment>stop.go_on</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Thank you</source>
      <comment>end.thanks</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Please hand the tablet back.</source>
      <comment>end.hand_back</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>I am the interviewer</source>
      <comment>end.interviewer</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Interviewer’s PIN</source>
      <comment>pin.title</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>OK</source>
      <comment>pin.enter</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Digits typed: {count}</source>
      <comment>pin.typed</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That PIN is not right.</source>
      <comment>pin.wrong</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Too many tries. Seconds to wait: {seconds}</source>
      <comment>pin.wait</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>That could not be saved. Nothing is lost: please try again. If it keeps failing, cover the screen and tell the interviewer.</source>
      <comment>problem.not_saved</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Booklet of random amounts</source>
      <comment>print.booklet</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Amounts from {lowest} to {highest}, in steps of {step}.</source>
      <comment>print.amounts</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Every amount is in this booklet equally often, in an order made for this copy alone.</source>
      <comment>print.booklet_fair</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Print on both sides. Keep all pages together, and replace the booklet if it gets marked.</source>
      <comment>print.keep_whole</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Deck of cards</source>
      <comment>print.deck</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Print on one side of thick paper, and cut along the lines. Use every card, and replace the deck if one is lost or marked.</source>
      <comment>print.cut</comment>
      <translation type="unfinished" />
    </message>
    <message>
      <source>Cards in this deck: {count}</source>
      <comment>print.count</comment>
      <translation type="unfinished" />
    </message>
  </context>
</TS>
