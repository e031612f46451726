% Imported from terms.csv. Edit or delete this file as you like.

table('music stand', 譜面立て).
