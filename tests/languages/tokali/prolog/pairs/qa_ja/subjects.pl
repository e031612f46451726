:- module(qa_ja_subjects, [agreement/3]).
:- encoding(utf8).

agreement('subject as topic',
          example("μιρα κοτο πεσιμ.", "猫は魚を見る。"),
          [case(main), has(agent, set(topic:は))]).
