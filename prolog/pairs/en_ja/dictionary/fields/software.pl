% Yakugo rules, format 2, sha256 000c5c41bdce769bf66663f16678e2f6753ab8e063854603ee2987965434e9aa
% Yakugo's rules for software in en-ja, induced from 39,023 sentence pairs. Do not edit them.
% The corpus is the interface and help of LibreOffice, under MPL-2.0, and the messages of PostgreSQL,
% under the PostgreSQL licence, by their authors and translators. None of its sentences is quoted here.
% weight(Weight, Support, Against) gives a rule's evidence against the general rules as a logarithm,
% and counts the pairs for and against it.

table('/', と) :- pos(marker), field(software), weight(2.2, 141, 31).
table('/', または) :- pos(marker), field(software), weight(-0.3, 11, 161).
table('/', '') :- pos(marker), field(software), weight(-0.8, 7, 165).
table('/', あるいは) :- pos(marker), field(software), weight(-1.6, 3, 169).
table('/', および) :- pos(marker), field(software), weight(-1.6, 3, 169).
table('/', の) :- pos(marker), field(software), weight(-1.6, 3, 169).
table('/', を) :- pos(marker), field(software), weight(-2.0, 2, 170).

table('19xx', '19') :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('3D', 立体) :- pos(adjective), field(software), kind(noun), weight(2.4, 16, 58).
table('3D', 立体) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 20).

table('A', 'A') :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).
table('A', 'A') :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table('A.', 'A') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('A1', 'A1') :- pos(name), field(software), kind(noun), weight(4.7, 74, 3).

table('A10', 'A10') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('A2', 'A2') :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('A3', 'A3') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).
table('A3', セルA3) :- pos(noun), field(software), esem('A3', compound:cell), kind(noun), covers([compound:cell]), weight(3.0, 3, 1).

table('A4', 'A4') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('A5', 'A5') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('A50', 'A50') :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table('AB', 'AB') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ABC', 'ABC') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('ABI', 'ABI') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('AC', 'AC') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ACL', 'ACL') :- pos(name), field(software), kind(name), weight(2.2, 6, 0).
table('ACL', 'ACL') :- pos(noun), field(software), kind(name), weight(2.0, 5, 0).

table('ADO', 'ADO') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('ANOVA', 'ANOVA') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('API', 'API') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('ASC', 'ASC') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ASCII', 'ASCII') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).
table('ASCII', 'ASCII') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('ASP', 'ASP') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Absolute Value', 絶対値) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Access', 'Access') :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Accessibility', アクセシビリティー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Accessor', アクセサ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('ActiveX', 'ActiveX') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Add', 追加) :- pos(name), field(software), kind(noun), weight(3.1, 16, 1).
table('Add', 追加) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table('Add-In', アドイン) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).
table('Add-In', アドイン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Add-Ins', アドイン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Add-On', アドオン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Add-Ons', アドオン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('AddIn', アドイン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Addition', 加算) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Address', アドレス) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).
table('Address', 住所) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).

table('Advanced', 詳細) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Afrikaans', アフリカーンス) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Agenda', アジェンダ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Akan', アカン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Album', アルバム) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Algeria', アルジェリア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Alignl', alignl) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Alignment', 配置) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('All', すべて) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Allow', 許可) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Alpha', アルファ) :- pos(name), field(software), kind(noun), weight(1.4, 2, 2).
table('Alpha', 'α') :- pos(name), field(software), kind(noun), weight(0.7, 1, 3).

table('Alphanumeric', 英数字) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Amcheck', amcheck) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Amount', 'Amount') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Anchor', アンカー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Angle', 角度) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Angola', アンゴラ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Anti-Aliasing', アンチエイリアシング) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Apatani', アパタニ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Application', アプリケーション) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Apply', 適用) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Arabian', アラビア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Arabic', アラビア数字) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 30).
table('Arabic', 語) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table('Archive', アーカイブ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Archiver', アーカイバ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Area', 表面) :- pos(name), field(software), kind(noun), weight(1.5, 3, 3).
table('Area', 領域) :- pos(name), field(software), kind(noun), weight(1.5, 3, 3).

table('Argentina', アルゼンチン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Argument', 引数) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Armenia', アルメニア) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Armenian', アルメニア) :- pos(adjective), field(software), kind(name), weight(1.4, 6, 0).

table('Arrange', 整列) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Array', 行列) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Arrow', 矢印) :- pos(name), field(software), kind(noun), weight(3.4, 20, 0).

table('Arrows', 矢印) :- pos(name), field(software), kind(noun), weight(2.5, 8, 2).

table('Aruba', アルバ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Asian Layout', 日本語レイアウト) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Asian', アジア) :- pos(adjective), field(software), kind(name), weight(1.9, 19, 21).
table('Asian', アジア) :- pos(adjective), field(software), esem('Asian', agent:language), weight(2.6, 16, 1).
table('Asian', 日本語) :- pos(adjective), field(software), kind(noun), weight(1.8, 6, 34).
table('Asian', 語用) :- pos(adjective), field(software), kind(noun), weight(1.7, 5, 35).

table('Attribute', 属性) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Attributes', 属性) :- pos(name), field(software), kind(noun), weight(2.2, 6, 1).

table('Australia', オーストラリア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Austria', オーストリア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('AutoAbstract', 抽出) :- pos(name), field(software), kind(noun), weight(1.8, 4, 5).
table('AutoAbstract', 要約) :- pos(name), field(software), kind(noun), weight(1.6, 3, 6).

table('AutoCaption', 自動キャプション) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('AutoCorrect Options', コレクトオプション) :- pos(name), field(software), kind(noun), weight(2.0, 5, 3).

table('AutoCorrect', オートコレクト) :- pos(name), field(software), kind(noun), weight(3.4, 21, 41).
table('AutoCorrect', コレクト) :- pos(name), field(software), kind(noun), weight(3.4, 21, 41).

table('AutoFill', フィル) :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).
table('AutoFill', オートコンプリート) :- pos(name), field(software), kind(noun), weight(1.2, 2, 5).

table('AutoFilter', オート) :- pos(name), field(software), kind(noun), weight(2.2, 6, 16).
table('AutoFilter', フィルタ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 18).

table('AutoFit', 調整) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('AutoFormat Styles', オートフォーマット) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('AutoFormat', オートフォーマット) :- pos(name), field(software), kind(noun), weight(2.5, 8, 5).
table('AutoFormat', フォーマット) :- pos(name), field(software), kind(noun), weight(2.1, 5, 8).

table('AutoHide', 非表示) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('AutoInput', インプット) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('AutoOutline', アウトライン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('AutoText', 支援) :- pos(name), field(software), kind(noun), weight(4.6, 77, 24).
table('AutoText', 定型) :- pos(name), field(software), kind(noun), weight(3.2, 18, 83).

table('AutoUpdate Display', 表示の自動更新) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Autoclose', 自動的) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 3, 0).

table('Automatic', 自動) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Axis', 軸) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Azerbaijani', アゼルバイジャン) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('B', 'B') :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).
table('B', 'B') :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).

table('B1', 'B1') :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).
table('B1', 'B1') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('B10', 'B10') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('B14', 'B14') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('B2', 'B2') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table('B3', 'B3') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('B4', 'B4') :- pos(name), field(software), kind(name), weight(2.2, 6, 0).

table('B5', 'B5') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('B6', 'B6') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('B8', 'B8') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('BB', 'BB') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('BMP', 'BMP') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('BRIN', 'BRIN') :- pos(name), field(software), kind(name), weight(2.0, 5, 0).

table('BY', 'BY') :- pos(name), field(software), kind(noun), weight(2.3, 7, 4).
table('BY', 'GROUP BY') :- pos(name), field(software), esem('BY', compound:group), kind(noun), covers([compound:group]), weight(2.5, 2, 2).
table('BY', 'BY') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table('Back', 背面) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Backend', バックエンド) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Background', 背景) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Backslash', バックスラッシュ) :- pos(name), field(software), kind(name), weight(0.4, 1, 1).

table('Backspace', 'Backspace') :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).

table('Backward', 背面) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Bahrain', バーレーン) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Baltic', バルト) :- pos(adjective), field(software), kind(name), weight(0.7, 3, 0).

table('Bambara', バンバラ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Bangladesh', バングラデシュ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Barcode', バーコード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Base', 'Base') :- pos(name), field(software), kind(name), weight(2.8, 10, 3).
table('Base', ベース) :- pos(name), field(software), kind(noun), weight(1.6, 3, 10).

table('Basic', 基本) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 5).

table('Basic-IDE', 'Basic-IDE') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Batak', バタク) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Be Coercible', 変換) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Be Superuser', スーパーユーザー) :- pos(name), field(software), kind(noun), weight(4.1, 25, 13).
table('Be Superuser', スーパー) :- pos(name), field(software), kind(noun), weight(2.9, 13, 25).
table('Be Superuser', スーパー) :- pos(name), field(software), esem('Be Superuser', head:must), weight(2.3, 8, 0).

table('Beembe', ベエンベ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Before', 前) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Begin', 始点) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('Bekwel', ベクエル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Belgium', ベルギー) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Belize', ベリーズ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Bengali', ベンガル) :- pos(noun), field(software), kind(name), weight(1.5, 3, 0).

table('Benin', ベナン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Bessel', ベッセル) :- pos(name), field(software), kind(name), weight(2.0, 5, 0).

table('Beta', 'β') :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Bibliography', 参考文献) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Bicubic', バイキュービック) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Bigint', bigint) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Bilinear', バイリニア) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Binding', バインディング) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Bitmap', ビットマップ) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Black', 白黒) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Bold', 太字) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Bonjour', 'Bonjour') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Bookmark', ブックマーク) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Bookmarks', ブックマーク) :- pos(name), field(software), kind(noun), weight(1.9, 4, 2).
table('Bookmarks', ブックマークタブページ) :- pos(name), field(software), kind(noun), weight(1.2, 2, 4).

table('Boolean', 真偽値) :- pos(name), field(software), kind(noun), weight(1.1, 2, 12).

table('Border', 外枠) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Borders', 外枠) :- pos(name), field(software), kind(noun), weight(3.2, 16, 0).

table('Boston', 'Boston') :- pos(name), field(software), kind(name), weight(1.1, 2, 1).

table('Botswana', ボツワナ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Bottom', 下) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Box', ボックス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Brackets', かっこ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Braille', 点字) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Brazil', ブラジル) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Break', 区切り) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Breaks', 区切り) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Breton', ブルターニュ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Bribri', ブリブリ) :- pos(name), field(software), kind(adverb), weight(0.4, 1, 0).

table('Brightness', 明るさ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Brochure', パンフレット) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Brown', ブラウン) :- pos(name), field(software), kind(name), weight(0.8, 1, 2).
table('Brown', 茶) :- pos(name), field(software), kind(noun), weight(0.8, 1, 2).

table('Browse', 検索) :- pos(name), field(software), kind(noun), weight(2.5, 8, 7).
table('Browse', ブラウズ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 11).
table('Browse', 参照) :- pos(name), field(software), kind(noun), weight(1.6, 3, 12).

table('Btree', btree) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('BufFile', 'BufFile') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Bulleted', 箇条書き) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Bullets', 箇条書き) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Burkina Faso', ブルキナファソ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Button', ボタン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Bypassrls', bypassrls) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Bytea', bytea) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Bézier', ベジェ) :- pos(name), field(software), kind(name), weight(3.3, 19, 0).

table('C', 'C') :- pos(noun), field(software), kind(noun), weight(3.8, 29, 8).

table('C1', 'C1') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('C108', 'C108') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('C2', 'C2') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('C3', 'C3') :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).
table('C3', 'C3') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('C5', 'C5') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('C8', 'C8') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('CELL', 'CELL') :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table('CHIDIST', 'CHIDIST') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table('CHITEST', 'CHITEST') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('CIDR', 'CIDR') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('CJK', 'CJK') :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table('COMBIN', 'COMBIN') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('COPY TO', 'COPY TO') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('COPY', 'COPY') :- pos(name), field(software), kind(noun), weight(4.2, 45, 0).
table('COPY', 'COPY') :- pos(noun), field(software), kind(noun), weight(3.3, 18, 2).

table('COS', 'COS') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('CRC', 'CRC') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('CSV', 'CSV') :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).

table('CTE', 'CTE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('CTL', 'CTL') :- pos(name), field(software), kind(name), weight(2.2, 6, 0).
table('CTL', 複合) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('CUMPRINC', 'CUMPRINC') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Calc', 'Calc') :- pos(name), field(software), kind(noun), weight(4.8, 80, 2).

table('Calculate', 計算) :- pos(name), field(software), kind(noun), weight(1.8, 4, 3).

table('Canada', カナダ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Cancel', キャンセル) :- pos(name), field(software), kind(noun), weight(2.7, 10, 1).

table('Caption', キャプション) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Catalan', カタロニア) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Categories', カテゴリー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Category', 分類) :- pos(name), field(software), kind(noun), weight(1.7, 3, 1).
table('Category', カテゴリー) :- pos(name), field(software), kind(noun), weight(0.6, 1, 3).

table('Cell Style', セルスタイル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Cell', セル) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Cells', セル) :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).

table('Center', 中央) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Central African Republic', 中央アフリカ共和国) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Certificate', 証明書) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Chakma', チャクマ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Chaos', カオス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Character Style', 文字スタイル) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Character Styles', 文字スタイル) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Character', 文字) :- pos(name), field(software), kind(noun), weight(2.9, 12, 1).

table('Chart Wizard', グラフウィザード) :- pos(name), field(software), kind(noun), weight(2.6, 9, 0).

table('Chart', グラフ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('Charts', オフアイコン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Check', チェック) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Check-In', チェックイン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Checkmark', チェックマーク) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Checkpointer', チェックポイント) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Cherokee', チェロキー) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Chi', カイ) :- pos(name), field(software), kind(name), weight(2.5, 8, 0).

table('China', 中国) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Chinese', 中国語) :- pos(adjective), field(software), kind(noun), weight(2.5, 18, 1).
table('Chinese', 中国語) :- pos(noun), field(software), kind(noun), sense('chinese.n.01'), weight(3.3, 19, 0).
table('Chinese', 繁体字中国語) :- pos(noun), field(software), esem('Chinese', attribute:traditional), kind(noun), covers([attribute:traditional]), weight(4.3, 6, 0).

table('Christmas', クリスマス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Chuvash', チュバシュ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Cidr', cidr) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Circle', 丸印) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Circles', 丸印) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Class Path', クラスパス) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Clickable', クリッカブル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Clientcert', clientcert) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Clipboard', クリップボード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Codeset', コードセット) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Codewords', ワード) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Collatable', 照合) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Colombia', コロンビア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Color Bar', カラーバー) :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('Color Replacer', スポイト) :- pos(name), field(software), kind(noun), weight(1.6, 3, 3).
table('Color Replacer', 色の置き換え) :- pos(name), field(software), kind(noun), weight(1.2, 2, 4).

table('Color', 色) :- pos(name), field(software), kind(noun), weight(2.6, 7, 2).
table('Color', カラー) :- pos(name), field(software), kind(noun), weight(0.7, 1, 8).

table('ColorScale', カラースケール) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Column', 列) :- pos(name), field(software), kind(noun), weight(2.8, 10, 7).
table('Column', 縦棒) :- pos(name), field(software), kind(noun), weight(2.3, 6, 11).

table('Columns', 列) :- pos(name), field(software), kind(noun), weight(2.8, 11, 4).

table('Comment', コメント) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Company Name', 会社名) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Complete', 完全) :- pos(name), field(software), kind(na_adjective), weight(0.4, 1, 0).

table('Concordance', コンコーダンス) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Condition', 条件) :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('Cone', 円錐) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Congo', コンゴ) :- pos(name), field(software), kind(name), weight(2.2, 6, 0).

table('Connector Ends', 終点コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Connector Starts', 始点コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Connector', コネクター) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Consolidate', 統合) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Consolidation', 統合) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Constraints', 制約) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Cont', 続き) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Content', コンテンツ) :- pos(name), field(software), kind(noun), weight(1.9, 4, 3).
table('Content', 内容) :- pos(name), field(software), kind(noun), weight(1.6, 3, 4).

table('Contents', 目次) :- pos(name), field(software), kind(noun), weight(2.8, 11, 5).
table('Contents', 内容) :- pos(name), field(software), kind(noun), weight(2.0, 5, 11).

table('Context', コンテキスト) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Continue', 続行) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Contour', 輪郭) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Contrast', コントラスト) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Control', コントロール) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Controls', コントロール) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Convert', 変換) :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).

table('Coptic', コプティック) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Copy', コピー) :- pos(name), field(software), kind(noun), weight(2.6, 9, 5).

table('Copyright', コピーライト) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Costa Rica', コスタリカ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Count', カウント) :- pos(name), field(software), kind(noun), weight(1.8, 4, 2).

table('Count1', カウント) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Count2', カウント) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Counting', 付け) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Create', 作成) :- pos(name), field(software), kind(noun), weight(2.8, 11, 1).

table('Cree', クリー) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Cross-Reference', 相互参照) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Cross-reference', 相互参照) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Crosstabview', crosstabview) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Ctrl', 'Ctrl') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Cuba', キューバ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Currency', 通貨) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Curve', 曲線) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Curved Connector Ends', 曲線コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Curved Connector Starts', 曲線コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Curved Connector', 曲線コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Customize Toolbar', カスタマイズツールバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Customize', カスタマイズ) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Cut', 切り取り) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Cyan', シアン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Cylinder', 円柱) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Cyrillic', キリル) :- pos(noun), field(software), kind(name), weight(2.9, 11, 4).
table('Cyrillic', キリール) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 13).

table('D', 'D') :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table('D1', 'D1') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table('D2', 'D2') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('D3', 'D3') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('D9', 'D9') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('DATADIR', 'DATADIR') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('DB', 'DB') :- pos(name), field(software), kind(name), weight(2.0, 5, 0).

table('DCOUNTA', 'DCOUNTA') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('DDE', 'DDE') :- pos(name), field(software), kind(noun), weight(4.0, 36, 0).

table('DEFERRABLE', 'DEFERRABLE') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table('DGET', 'DGET') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('DH', 'DH') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).
table('DH', 'DH') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('DLL', 'DLL') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('DN', 'DN') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('DO', 'DO') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table('DOLLARDE', 'DOLLARDE') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('DOLLARFR', 'DOLLARFR') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('DOS', 'DOS') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('DTP', 'DTP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Dashed', 破線) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Data Ranges', データ範囲) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Data Series', データ系列) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Data Source', データソース) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Data', データ) :- pos(name), field(software), kind(noun), weight(4.5, 57, 2).

table('DataBar', データバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Database', データベース) :- pos(name), field(software), kind(noun), weight(2.2, 6, 2).

table('Databases', データベース) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Date', 日付) :- pos(name), field(software), kind(noun), weight(2.2, 6, 1).

table('Decimal Place', 小数位) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('DecimalDollar', ドル) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Def', def) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Default', 標準) :- pos(name), field(software), kind(noun), weight(2.7, 10, 7).
table('Default', デフォルト) :- pos(name), field(software), kind(noun), weight(2.0, 5, 12).

table('Deferrable', 遅延) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Define', 指定) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('DegreesFreedom', 自由度) :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('DegreesFreedom1', 自由度) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('DegreesFreedom2', 自由度) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('DegreesOfFreedom', 自由度) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Del', 'Del') :- pos(name), field(software), kind(name), weight(1.8, 4, 1).

table('Delete Cells', 削除) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Delete', 削除) :- pos(name), field(software), kind(noun), weight(3.5, 21, 5).

table('Delimiter', デリミタ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Denmark', デンマーク) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Denominator', 分母) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Description', 概要) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Deseret', デザレット) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Design Mode', デザインモード) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Design View', デザイン表示) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Design', デザイン) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Details', 詳細) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Detective', トレース) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Devanagari', デーヴァナーガリー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Deviation', 偏差) :- pos(name), field(software), kind(noun), weight(1.1, 2, 2).

table('Dictionary', 辞書) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Digital', デジタル) :- pos(name), field(software), kind(noun), weight(2.4, 7, 1).

table('Direction', 方向) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Display', 表示) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Dividend', 'Dividend') :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Dividend', 被除数) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('Division', 除算) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Divisor', 除数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 3).

table('Djibouti', ジブチ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('DocInformation', 情報) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Document Converter Wizard', 変換ウィザード) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Document', ドキュメント) :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).

table('Documents', マイドキュメント) :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Documents', ドキュメント) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('Doe', 'Doe') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Donut', ドーナツ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Doondo', ドンド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Double-Click', ダブルクリック) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Double-click', ダブルクリック) :- pos(name), field(software), kind(noun), weight(3.8, 31, 0).

table('Down', 下) :- pos(name), field(software), kind(noun), weight(2.3, 7, 2).

table('Download', ダウンロード) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Draw', 'Draw') :- pos(name), field(software), kind(noun), weight(3.8, 30, 2).

table('Drawing Bar', 描画バー) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Drawing Object', 描画オブジェクト) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Drawing', 描画) :- pos(name), field(software), kind(noun), weight(3.1, 14, 2).

table('E', 'E') :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).
table('E', 列E) :- pos(noun), field(software), esem('E', compound:column), kind(noun), covers([compound:column]), weight(3.2, 3, 1).
table('E', 'E') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('E2', 'E2') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('E3', 'E3') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('E5', 'E5') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('ECDH', 'ECDH') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('EEEE', 'EEEE') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('EOF', 'EOF') :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).
table('EOF', 'EOF') :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('EOMONTH', 'EOMONTH') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('EQ', 'EQ') :- pos(name), field(software), kind(noun), weight(1.8, 4, 2).

table('EUR', 'EUR') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('EXPONDIST', 'EXPONDIST') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('EXT', 拡張) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Easter', 復活祭) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Eastern Europe', 東欧) :- pos(name), field(software), kind(name), weight(2.5, 8, 0).

table('Ecuador', エクアドル) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Edit Points Bar', 編集バー) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Edit Points', 制御点) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Edit', 編集) :- pos(name), field(software), kind(noun), weight(4.8, 80, 0).

table('Effect', 効果) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Effects', 効果) :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Effects', エフェクト) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('Egypt', エジプト) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('El Salvador', エルサルバドル) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Elbasan', エルバサン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Element', 要素) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Elements', 要素) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Elif', elif) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Ellipse', 楕円形) :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Ellipse', 楕円) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('End', 最後) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('End-of-copy', 終端) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('EndDate', 終了日) :- pos(name), field(software), kind(noun), weight(1.1, 2, 3).

table('Endif', endif) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Endnote', 文末) :- pos(name), field(software), kind(noun), weight(2.8, 11, 8).
table('Endnote', 文末脚注) :- pos(name), field(software), kind(noun), weight(2.4, 8, 11).

table('Endnotes', 文末脚注) :- pos(name), field(software), kind(noun), weight(2.4, 7, 5).
table('Endnotes', 文末) :- pos(name), field(software), kind(noun), weight(2.0, 5, 7).

table('English', 英語) :- pos(noun), field(software), kind(noun), sense('english.n.01'), weight(3.8, 30, 1).
table('English', 英語) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 1).

table('Enter', 'Enter') :- pos(name), field(software), kind(noun), weight(4.4, 45, 2).
table('Enter', 入力) :- pos(name), field(software), kind(noun), weight(1.3, 2, 45).

table('Entries', 項目) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Entry', 入力) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).
table('Entry', 項目) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).

table('Enum', 列挙型) :- pos(name), field(software), kind(noun), weight(2.0, 5, 4).

table('Envelope', 封筒) :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('Eritrea', エリトリア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Err', 'Err') :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Esc', 'Esc') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Escape', 'Esc') :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).

table('Esperanto', エスペラント) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Ethiopia', エチオピア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Euro', ユーロ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('European Commission', 欧州委員会) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('European', ヨーロッパ) :- pos(adjective), field(software), kind(name), weight(1.3, 5, 0).

table('Euros', ユーロ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Events', イベント) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Evolution LDAP', 'Evolution LDAP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Evolution', 'Evolution') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Excel', 'Excel') :- pos(name), field(software), kind(name), weight(2.5, 8, 2).

table('Exponent', 指数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Exponential Function', 指数関数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Exponential Smoothing', 平滑) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Exponents', 指数) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Export', エクスポート) :- pos(name), field(software), kind(noun), weight(3.3, 18, 0).

table('Extended Tips', 詳細ヒント) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Extended', 拡張) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Extended-A', 拡張A) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Extended-B', 拡張B) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Extension Manager', 拡張機能マネージャー) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Extensions', 拡張機能) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('F', 'F') :- pos(name), field(software), kind(noun), weight(3.2, 17, 6).
table('F', 'F') :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table('F1', 'F1') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('F11', 'F11') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('F2', 'F2') :- pos(name), field(software), kind(noun), weight(2.8, 12, 2).
table('F2', 'F2') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('F3', 'F3') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('F4', 'F4') :- pos(noun), field(software), kind(name), weight(1.5, 3, 0).

table('F5', 'F5') :- pos(noun), field(software), kind(name), weight(2.0, 5, 0).

table('F6', 'F6') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('F7', 'F7') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('F8', 'F8') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('F9', 'F9') :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('FILE', ファイル) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('FM3-File', 'FM3') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('FOREACH', 'FOREACH') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).
table('FOREACH', 'FOREACH') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('FROM-list', 'FROMリスト') :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('FTEST', 'FTEST') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('FTP', 'FTP') :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('FULL', 'FULL') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table('FV', 'FV') :- pos(name), field(software), kind(name), weight(2.3, 7, 3).

table('Failsafe', フェイルセーフ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Fastpath', 高速) :- pos(name), field(software), kind(noun), weight(1.4, 2, 2).
table('Fastpath', ファストパス) :- pos(name), field(software), kind(noun), weight(0.7, 1, 3).

table('Father', 父親) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Favorites', お気に入り) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Fax', ファックス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Field Names', フィールド名) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Field', フィールド) :- pos(name), field(software), kind(noun), weight(3.7, 26, 1).

table('FieldItem', 'FieldItem') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Fields', フィールド) :- pos(name), field(software), kind(noun), weight(3.4, 20, 0).

table('File', ファイル) :- pos(name), field(software), kind(noun), weight(5.1, 109, 0).

table('Files', ファイル) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Fillbitmap', ビットマップ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Filter', フィルター) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Find', 検索) :- pos(name), field(software), kind(noun), weight(3.5, 22, 0).

table('Finland', フィンランド) :- pos(noun), field(software), kind(name), weight(1.8, 4, 0).

table('First Name', 名) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('FirstCoupon', 利札) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Fisher', フィッシャー) :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('Flowchart', フローチャート) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Folder', フォルダー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Font Effects', フォント効果) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Font', フォント) :- pos(name), field(software), kind(noun), weight(2.4, 7, 5).

table('Fonts', フォント) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Fontwork Gallery', ワークギャラリー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Fontwork', ワーク) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 0).
table('Fontwork', ワーク) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Footer', フッター) :- pos(name), field(software), kind(noun), weight(3.1, 11, 1).
table('Footer', フッター) :- pos(name), field(software), esem('Footer', compound:'Footer'), kind(noun), covers([compound:'Footer']), weight(2.4, 4, 0).

table('Footnote', 脚注) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Footnotes', 脚注) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Form Bar', フォームバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Form Navigation Bar', フォームナビゲーションバー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Form Navigator', フォームナビゲーター) :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('Form', フォーム) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Format Cells', 書式設定) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Format', 書式) :- pos(name), field(software), kind(noun), weight(5.2, 123, 2).

table('Formatting Bar', 設定バー) :- pos(name), field(software), kind(noun), weight(1.6, 3, 2).
table('Formatting Bar', バー上) :- pos(name), field(software), kind(noun), weight(1.2, 2, 3).

table('Forms', フォーム) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Formula Bar', 数式バー) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Formula', 数式) :- pos(name), field(software), kind(noun), weight(2.9, 12, 1).

table('Formulas', 数式) :- pos(name), field(software), kind(noun), weight(2.5, 8, 3).

table('Fraction', 分数) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('FractionalDollar', 分) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Frame', 枠) :- pos(name), field(software), kind(noun), weight(2.7, 8, 1).
table('Frame', フレーム) :- pos(name), field(software), kind(noun), weight(0.7, 1, 8).

table('France', フランス) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('French', フランス語) :- pos(adjective), field(software), kind(noun), weight(2.4, 16, 1).
table('French', フランス語) :- pos(noun), field(software), kind(noun), sense('french.n.01'), weight(0.4, 1, 0).

table('Friday', 金曜日) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Fsync', fsync) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Function Wizard', 関数ウィザード) :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('Function', 関数) :- pos(name), field(software), kind(noun), weight(2.1, 5, 4).
table('Function', 機能) :- pos(name), field(software), kind(noun), weight(0.5, 1, 8).

table('GAMMADIST', 'GAMMADIST') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('GAMMAINV', 'GAMMAINV') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('GCD', 'GCD') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('GEQO', 'GEQO') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('GETPIVOTDATA', 'GETPIVOTDATA') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('GIF', 'GIF') :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).

table('GIN', 'GIN') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('GSS', 'GSS') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('GSSAPI', 'GSSAPI') :- pos(name), field(software), kind(noun), weight(3.5, 21, 1).

table('Gallery', ギャラリー) :- pos(name), field(software), kind(noun), weight(3.8, 30, 0).

table('Gambia', ガンビア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Gamma', ガンマ) :- pos(name), field(software), kind(noun), weight(3.2, 17, 0).

table('Ganda', ガンダ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Gascon', ガスコーニュ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('General', 全般) :- pos(name), field(software), kind(noun), weight(3.7, 29, 2).

table('Georgian', グルジア) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('German', ドイツ語) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 2).
table('German', ドイツ語) :- pos(noun), field(software), kind(noun), sense('german.n.02'), weight(0.4, 1, 1).

table('Germany', ドイツ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Get', 'Get') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('GetFunctionData', 'GetFunctionData') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Ghana', ガーナ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Global', グローバル) :- pos(name), field(software), kind(na_adjective), weight(0.4, 1, 1).

table('Glossary', 用語集) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Gluepoints', 接着) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Goal Seek', ゴールシーク) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Gouraud', グロー) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Grant', グラント) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Graphics', グラフィック) :- pos(name), field(software), kind(na_adjective), weight(0.4, 1, 1).

table('Gray', グレー) :- pos(name), field(software), kind(noun), weight(1.9, 4, 2).
table('Gray', 灰色) :- pos(name), field(software), kind(noun), weight(1.2, 2, 4).

table('Grayscale', グレースケール) :- pos(name), field(software), kind(name), weight(1.5, 3, 1).

table('Greatest Common Divisor', 最大公約数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Greek', ギリシャ語) :- pos(adjective), field(software), kind(name), weight(1.8, 9, 3).

table('Green', 緑) :- pos(name), field(software), kind(noun), weight(2.6, 8, 5).
table('Green', 緑色) :- pos(name), field(software), kind(noun), weight(1.6, 3, 10).

table('Grey', グレー) :- pos(name), field(software), kind(na_adjective), weight(1.1, 2, 0).

table('Grid', グリッド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 3).

table('Group', グループ化) :- pos(name), field(software), kind(noun), weight(2.1, 5, 4).
table('Group', グループ) :- pos(name), field(software), kind(noun), weight(1.6, 3, 6).

table('Groupedbar', グループバー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Grouping', グループ化) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Groupwise', 'Groupwise') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Gset', gset) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Gssapi', gssapi) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Guatemala', グアテマラ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Guide', ガイド) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Gujarati', グジャラーティ) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).
table('Gujarati', グジャラート) :- pos(name), field(software), kind(name), weight(0.6, 1, 1).

table('Gzip', gzip) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('H11', 'H11') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('HOLD', 'HOLD') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('HTML', 'HTML') :- pos(name), field(software), kind(noun), weight(5.2, 120, 0).
table('HTML', 'HTML') :- pos(noun), field(software), kind(noun), weight(4.4, 53, 1).

table('HTTP', 'HTTP') :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('HTTPS', 'HTTPS') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Handout', ハンドアウト) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Hangul', ハングル) :- pos(name), field(software), kind(noun), weight(3.4, 21, 0).

table('Hanja', ハンチャ) :- pos(name), field(software), kind(noun), weight(2.6, 9, 6).
table('Hanja', ハンジャ) :- pos(name), field(software), kind(noun), weight(2.2, 6, 9).

table('Hatching', ハッチング) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Header', ヘッダー) :- pos(name), field(software), kind(noun), weight(2.7, 10, 1).

table('Hebrew', ヘブライ) :- pos(adjective), field(software), kind(name), weight(1.0, 4, 0).
table('Hebrew', ヘブライ) :- pos(noun), field(software), kind(name), weight(1.5, 3, 0).

table('Height', 高さ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Help', ヘルプ) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Helplines', 補助線) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Hidden', 非表示) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Hide Slide', 非表示) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Hide', 非表示) :- pos(name), field(software), kind(noun), weight(2.2, 6, 2).

table('Hiligaynon', ヒリガイノン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Hindi', ヒンディー) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('Hiragana', ひらがな) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Honduras', ホンジュラス) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Hong Kong', 香港) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Horizontal', 横) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Hostssl', hostssl) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Hour', 時間) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Hyperlink', ハイパーリンク) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Hyphenation', ハイフネーション) :- pos(name), field(software), kind(noun), weight(2.8, 11, 1).

table('I', '') :- pos(pronoun), field(software), weight(2.3, 21, 16).
table('I', 自分) :- pos(pronoun), field(software), kind(noun), weight(0.9, 5, 32).

table('ICU', 'ICU') :- pos(name), field(software), kind(name), weight(3.2, 16, 0).

table('ID', 'ID') :- pos(name), field(software), kind(noun), weight(4.2, 56, 7).
table('ID', ユーザーID) :- pos(name), field(software), esem('ID', compound:user), kind(noun), covers([compound:user]), weight(4.3, 4, 4).
table('ID', 'ID') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table('ILIKE', 'ILIKE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('IMAP', 'IMAP') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('IMDIV', 'IMDIV') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('IMPOWER', 'IMPOWER') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('IMSUB', 'IMSUB') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('INitial CApitals', 大文字) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('IP', 'IP') :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).
table('IP', 'IP') :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table('IP', 'IPアドレス') :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table('IPv6', 'IPv6') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ISREF', 'ISREF') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Icelandic', アイスランド) :- pos(adjective), field(software), kind(name), weight(0.3, 2, 1).

table('Ident', 'Ident') :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('Illumination', 照明) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Image', 画像) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('ImageMap Editor', マップエディター) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('ImageMap', マップ) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Import', インポート) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Impress', 'Impress') :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('Inari', イナリ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Indent', インデント) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Indents', インデント) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Index', 索引) :- pos(name), field(software), kind(noun), weight(3.1, 14, 2).

table('India', インド) :- pos(name), field(software), kind(name), weight(2.2, 6, 0).

table('Indonesia', インドネシア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Information', 情報) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Inherit', 継承) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Inline', インライン) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Input', 入力) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Insert Cells', 挿入) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Insert', 挿入) :- pos(name), field(software), kind(noun), weight(5.4, 148, 0).

table('Install', インストール) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Instance', インスタンス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Integral', 積分) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Intellectual Property', 知的財産) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Interlingua', インターリングア) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Internet Explorer', 'Internet Explorer') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('Iran', イラン) :- pos(name), field(software), kind(name), weight(1.1, 2, 1).

table('Iraq', イラク) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Ireland', アイルランド) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Israel', イスラエル) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Itaiji', 異体字) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Italian', イタリア語) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Italic', 斜体) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Italy', イタリア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Item', 項目) :- pos(name), field(software), kind(noun), weight(2.0, 4, 3).
table('Item', アイテム) :- pos(name), field(software), kind(noun), weight(0.6, 1, 6).

table('Items', 項目) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('J14', 'J14') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('JDBC', 'JDBC') :- pos(name), field(software), kind(noun), weight(2.9, 12, 0).

table('JIT', 'JIT') :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('JIT-compiled', 'JITコンパイルする') :- pos(adjective), field(software), kind(suru), weight(0.7, 3, 0).

table('JOIN', 'JOIN') :- pos(name), field(software), kind(noun), weight(2.2, 6, 4).
table('JOIN', 結合) :- pos(name), field(software), kind(noun), weight(1.8, 4, 6).

table('JPEG', 'JPEG') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).
table('JPEG', 'JPEG') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('JPG', 'JPG') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('JRE', 'JRE') :- pos(name), field(software), kind(name), weight(3.2, 17, 1).
table('JRE', 'JRE') :- pos(noun), field(software), kind(name), weight(2.0, 5, 0).

table('JSON', 'JSON') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('Jamaica', ジャマイカ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Japanese', 日本語) :- pos(adjective), field(software), kind(noun), weight(2.1, 12, 0).
table('Japanese', 日本語) :- pos(noun), field(software), kind(noun), sense('japanese.n.02'), weight(1.5, 3, 0).

table('Java', 'Java') :- pos(name), field(software), kind(name), weight(3.8, 31, 0).

table('JavaScript', 'JavaScript') :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Jordan', ヨルダン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Jsonpath Wildcard', カード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Jsonpath', jsonpath) :- pos(name), field(software), kind(noun), weight(3.2, 17, 1).

table('KDE', 'KDE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('KEY', キー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table('Kaamba', カンバ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Kanbun', 漢文) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Kanji', 漢字) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Kannada', カンナダ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Kashmir', カシミール) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Katakana', カタカナ) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Keepalive', キープアライブ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Kenya', ケニア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Kerberos', 'Kerberos') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Key', キー) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Keyboard', キーボード) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Keys', キー) :- pos(name), field(software), kind(noun), weight(2.7, 10, 6).

table('Keyword', キーワード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Kildin', キルディン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Kituba', キトゥバ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Klingon', クリンゴン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Knock-In', ノックイン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Konkani', コーンクニー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Koongo', コオンゴ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Korean', 韓国語) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).

table('Kumyk', クムク) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Kurdish', クルド) :- pos(adjective), field(software), kind(name), weight(1.4, 6, 0).

table('Kurtosis', 尖度) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Kuwait', クウェート) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('LDAP URL', 'LDAP URL') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('LDAP', 'LDAP') :- pos(name), field(software), kind(noun), weight(3.7, 26, 0).
table('LDAP', 'LDAP') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('LIKE', 'LIKE') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('LINEST', 'LINEST') :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('LSN', 'LSN') :- pos(name), field(software), kind(noun), weight(2.7, 11, 3).
table('LSN', 'REDO LSN') :- pos(name), field(software), esem('LSN', compound:redo), kind(noun), covers([compound:redo]), weight(2.8, 2, 2).
table('LSN', 'LSN') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('LZ4', 'LZ4') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Label', ラベル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 3).

table('Labels', ラベル書き) :- pos(name), field(software), kind(name), weight(2.0, 5, 1).

table('Ladin', ラディン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Landscape', 横) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Language Settings', 言語設定) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Language', 言語) :- pos(name), field(software), kind(noun), weight(3.0, 14, 1).

table('Languages', 言語) :- pos(name), field(software), kind(noun), weight(2.9, 12, 1).

table('Laplace', ラプラス) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Latin', ラテン文字) :- pos(noun), field(software), kind(name), weight(1.6, 3, 5).
table('Latin', ラテン) :- pos(noun), field(software), kind(noun), sense('latin.n.01'), weight(1.2, 2, 6).
table('Latin', ラテン) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).

table('Layout', レイアウト) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Ldapbasedn', ldapbasedn) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Ldapprefix', ldapprefix) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Ldapsearchfilter', ldapsearchfilter) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Lebanon', レバノン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Left', 左) :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('Legend', 凡例) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Len', 'Len') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Lengo', レンゴ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Length', 長さ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Lepcha', レプチャ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Letter Wizard', レターウィザード) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Level', レベル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 2).

table('Libpq', libpq) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Library', ライブラリ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('LibreOffice API', 'LibreOffice API') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('LibreOffice Base', 'LibreOffice Base') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('LibreOffice Basic IDE', 'LibreOffice Basic IDE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('LibreOffice Basic', 'LibreOffice Basic') :- pos(name), field(software), kind(noun), weight(2.2, 6, 3).

table('LibreOffice Calc', 'LibreOffice Calc') :- pos(name), field(software), kind(noun), weight(5.1, 104, 1).

table('LibreOffice Draw', 'LibreOffice Draw') :- pos(name), field(software), kind(noun), weight(3.7, 26, 1).

table('LibreOffice Help', 'LibreOfficeヘルプ') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('LibreOffice Impress', 'LibreOffice Impress') :- pos(name), field(software), kind(noun), weight(3.7, 28, 0).

table('LibreOffice Math', 'LibreOffice Math') :- pos(name), field(software), kind(noun), weight(3.9, 34, 0).

table('LibreOffice Writer', 'LibreOffice Writer') :- pos(name), field(software), kind(noun), weight(4.3, 46, 1).

table('LibreOffice', 'LibreOffice') :- pos(name), field(software), kind(noun), weight(6.4, 415, 3).
table('LibreOffice', 'LibreOffice') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('Libya', リビア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('License Agreement', ライセンス条項) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Liechtenstein', リヒテンシュタイン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Light Source', 光源) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Limbu', リンブ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Limit', 制限) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Line Connector', 線コネクタ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Line Numbering', 行番号) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Line', 線) :- pos(name), field(software), kind(noun), weight(3.3, 19, 4).

table('Linear', 直線的) :- pos(name), field(software), kind(na_adjective), weight(1.1, 2, 1).

table('Lines', 折れ線) :- pos(name), field(software), kind(noun), weight(1.5, 3, 10).

table('Lingala', リンガラ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Link', リンク) :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table('Linux', 'Linux') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('List Contents', リストの内容) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('List', リスト) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Listener', リスナー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Livonian', リヴォニア) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Load', 読み込み) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Locale', ロケール) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Locale-adjusted', ロケール調整) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Log', ログ) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Logfile', ログファイル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Logudorese', ログドレーゼ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Lojban', ロジバン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Loop', ループ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Lotus', 'Lotus') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Lower Limit', 下限) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Luxembourg', ルクセンブルク) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('M', 'M') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).
table('M', 'M') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('MAX', 'MAX') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('MAXA', 'MAXA') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('MAXVALUE', 'MAXVALUE') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('MD5', 'MD5') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('META', 'META') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('MI', 'MI') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('MINVALUE', 'MINVALUE') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('MM', 'MM') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('MROUND', 'MROUND') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('Macau', マカオ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Macaulay', マコーレー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Macauley', マコーレー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Macro', マクロ) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Macros', マクロ) :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Magenta', マゼンタ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Mail Merge Wizard', 印刷ウィザード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Mail Merge', 差込) :- pos(name), field(software), kind(noun), weight(1.8, 4, 2).

table('Main Title', メインタイトル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Malawi', マラウイ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Malayalam', マラヤーラム) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Malaysia', マレーシア) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Mali', マリ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Manchu', 満州語) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Manipuri', マニプリ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Maori', マオリ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Mark', オン) :- pos(name), field(software), kind(noun), weight(1.6, 3, 8).
table('Mark', マーク) :- pos(name), field(software), kind(noun), weight(1.2, 2, 9).

table('Master', マスター) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Math', 'Math') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('MathML', 'MathML') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('MathType', 'MathType') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Mathematical', 数学) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Mauritania', モーリタニア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Mauritius', モーリシャス) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Max', 最大) :- pos(name), field(software), kind(noun), weight(2.9, 12, 4).

table('Maximum', 最大値) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Mbochi', ンボチ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Media Player', メディアプレイヤー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Media', メディア) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Merge', 'MERGE') :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Metafile', メタファイル) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Mexico', メキシコ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Microsoft Access', 'Microsoft Access') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('Microsoft Basic', 'Microsoft Basic') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Microsoft Excel', 'Microsoft Excel') :- pos(name), field(software), kind(name), weight(2.7, 10, 1).

table('Microsoft Office', 'Microsoft Office') :- pos(name), field(software), kind(name), weight(3.6, 24, 0).

table('Microsoft PowerPoint', 'Microsoft PowerPoint') :- pos(name), field(software), kind(name), weight(1.8, 4, 2).

table('Microsoft Word', 'Microsoft Word') :- pos(name), field(software), kind(name), weight(2.8, 11, 0).

table('Middle', 中央) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Min', 最小) :- pos(name), field(software), kind(noun), weight(1.9, 4, 4).
table('Min', 最小値) :- pos(name), field(software), kind(noun), weight(1.6, 3, 5).

table('Minimum', 最小) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Minute', 分) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Mline', mline) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Mode', モード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Model', モデル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Modified', 変更) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Modify', 変更) :- pos(name), field(software), kind(noun), weight(3.2, 18, 1).

table('Module1', 'Module1') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Moksha', モクシャ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Moldova', モルドバ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Moller', 'Moller') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Monaco', モナコ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Monday', 月曜) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table('Monday', 月曜日) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table('Mongolian', モンゴル) :- pos(noun), field(software), kind(name), weight(1.5, 3, 1).

table('Montenegro', モンテネグロ) :- pos(name), field(software), kind(name), weight(1.1, 2, 2).

table('More Fields', 他) :- pos(name), field(software), kind(noun), weight(3.2, 17, 0).

table('Morocco', モロッコ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Mouse', マウス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Mozilla', 'Mozilla') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Mstype', mstype) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('MultiXactId', 'MultiXactId') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('MultiXactIds', 'MultiXactIds') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Multipart', 'Multipart') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Multiple', 'Multiple') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Multiplication', 乗算) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Multithreaded', マルチスレッド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Multixact', マルチ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Myanmar', ミャンマー) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('N', 'N') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('NAME', 名前) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table('NAME', 名) :- pos(noun), field(software), kind(noun), sense('name.n.01'), weight(0.6, 1, 4).
table('NAME', 'NAME') :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('NEQ', 'NEQ') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('NEW', 'NEW') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('NPER', 'NPER') :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('NULL', 'NULL') :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).
table('NULL', 'NULL') :- pos(noun), field(software), kind(noun), weight(2.5, 8, 2).

table('NUM', 'NUM') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('NaN', 'NaN') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('Nabla', ナブラ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Name', 名前) :- pos(name), field(software), kind(noun), weight(3.5, 20, 6).
table('Name', 名) :- pos(name), field(software), kind(noun), weight(2.1, 5, 21).

table('Namespace', 空間) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Namibia', ナミビア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Navigation Bar', ナビゲーションバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Navigation', ナビゲーション) :- pos(name), field(software), kind(noun), weight(2.5, 8, 3).

table('Navigator', ナビゲーター) :- pos(name), field(software), kind(noun), weight(4.9, 85, 1).

table('Ndebele', ンデベレ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Nepal', ネパール) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Nepali', ネパール) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Netherlands', オランダ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Netmask', ネット) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('New Line', 改行) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('New Year', 新年) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('New York', ニューヨーク) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('New Zealand', ニュージーランド) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('New', 新規) :- pos(name), field(software), kind(na_adjective), weight(3.8, 29, 1).

table('NewText', テキスト) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Newline', 改行) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).
table('Newline', 改行) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Next Paragraph', 次の段落) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Next', 次) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Ngungwel', ングングウェル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Nicaragua', ニカラグア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Niger', ニジェール) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Nigeria', ナイジェリア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('NominalRate', 名目) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Non-breaking', 保護する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 0).

table('Nondeterministic', 非決定的) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 6, 0).

table('Normal', 標準) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Northern', 北部) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('Norway', ノルウェー) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Norwegian', ノルウェー) :- pos(adjective), field(software), kind(name), weight(0.3, 2, 0).

table('Notebookbar', ノートブックバー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Notes', ノート) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Nullable', 可) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table('Number', 数値) :- pos(name), field(software), kind(noun), weight(3.6, 24, 9).

table('Numbering', 番号付け) :- pos(name), field(software), kind(noun), weight(2.3, 7, 4).

table('Numbers', 数) :- pos(name), field(software), kind(noun), weight(2.3, 7, 2).

table('Numerator', 分子) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Numeric', 数字) :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('ODBC', 'ODBC') :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).
table('ODBC', 'ODBC') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ODF', 'ODF') :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).
table('ODF', 'ODF') :- pos(noun), field(software), kind(noun), weight(3.0, 14, 0).

table('OID', 'OID') :- pos(name), field(software), kind(noun), weight(3.7, 26, 1).
table('OID', 'OID') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('OLD', 'OLD') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('OLE', 'OLE') :- pos(name), field(software), kind(noun), weight(4.2, 46, 0).

table('ON', 'ON') :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).
table('ON', 'ON') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('OR', 論理和) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('OUT', 'OUT') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Object', オブジェクト) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Objects', オブジェクト) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Odp', odp) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Odt', odt) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Off', オフアイコン) :- pos(name), field(software), kind(noun), weight(1.7, 3, 1).
table('Off', オフ) :- pos(name), field(software), kind(noun), weight(0.6, 1, 3).

table('Offline', オフライン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Oman', オマーン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Online Update', オンライン更新) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Opclass', クラス) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('OpenCL', 'OpenCL') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('OpenDocument XML', 'OpenDocument XML') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('OpenDocument', 'OpenDocument') :- pos(name), field(software), kind(noun), weight(3.3, 19, 1).

table('OpenPGP', 'OpenPGP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Optimal', 最適) :- pos(name), field(software), kind(na_adjective), weight(1.1, 2, 0).

table('Optimize Size', 最適化) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Optimizer', オプティマイザ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 2).

table('Optional', オプション) :- pos(name), field(software), kind(noun), weight(4.5, 56, 4).
table('Optional', 任意) :- pos(name), field(software), kind(noun), weight(1.9, 4, 56).

table('Options', オプション) :- pos(name), field(software), kind(noun), weight(4.4, 50, 2).

table('Oracle', 'Oracle') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Organization Chart', 組織図) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Organizer', 管理) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Oromo', オロモ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Out', アウト) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Outline View', アウトラインバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Outline', アウトライン) :- pos(name), field(software), kind(noun), weight(2.9, 12, 1).

table('P', p) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 4).

table('PAM', 'PAM') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('PDF', 'PDF') :- pos(name), field(software), kind(noun), weight(4.5, 58, 0).
table('PDF', 'PDF') :- pos(noun), field(software), kind(noun), weight(3.9, 33, 0).

table('PERCENTRANK', 'PERCENTRANK') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('PGDATA', 'PGDATA') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('PID', 'PID') :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('PIN', 'PIN') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('PL', 'PL') :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table('PMT', 'PMT') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('PNG', 'PNG') :- pos(name), field(software), kind(noun), weight(2.4, 7, 1).

table('PR', 'PR') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('PV', 'PV') :- pos(noun), field(software), kind(noun), weight(2.8, 11, 1).

table('Package', パッケージ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Page Break Preview', 改ページプレビュー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Page Break', 改ページ) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Page Down', 'Page Down') :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('Page Style', ページスタイル) :- pos(name), field(software), kind(noun), weight(2.1, 5, 5).
table('Page Style', ページスタイル付き) :- pos(name), field(software), kind(noun), weight(1.9, 4, 6).

table('Page Up', 'Page Up') :- pos(name), field(software), kind(name), weight(2.2, 6, 0).

table('Page', ページ) :- pos(name), field(software), kind(noun), weight(4.0, 38, 3).

table('PageDown', 'PageDown') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('PageUp', 'PageUp') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Painted White', 白塗り) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Pakistan', パキスタン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Palestine', パレスチナ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Panama', パナマ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Pane', ペイン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Paper', 用紙) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Papiamento', パピアメント) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Papiamentu', パピアメント) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Par', 額面) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Paragraph Style', 段落スタイル) :- pos(name), field(software), kind(noun), weight(2.9, 12, 0).

table('Paragraph', 段落) :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).

table('Paraguay', パラグアイ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Parentheses', 括弧) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Passphrase', パスフレーズ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Paste', 貼り付け) :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('Paths', パス) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Pearson', ピアソン) :- pos(name), field(software), kind(name), weight(2.0, 5, 1).

table('Percent', パーセント) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Period', 期間) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Perl', 'Perl') :- pos(name), field(software), kind(noun), weight(2.6, 9, 0).

table('Perspective', 遠近) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Peru', ペルー) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Pg', pg) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Pgpipe', pgpipe) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Philippine', フィリピン) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Pi', 'π') :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).
table('Pi', 円周率) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).

table('Pinyin', ピンイン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Pivot Table', ピボットテーブル) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Pl', pl) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('PlaceHolder', プレースホルダー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Plugin', プラグイン) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Plus Sign', プラス記号) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Pmt', 'Pmt') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Point', ポイント) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Points', 点) :- pos(name), field(software), kind(noun), weight(2.6, 9, 0).

table('Poisson', ポアソン) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Polygon', 多角形) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Polyline', 多折線) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Pop Art', ポップアート) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Portugal', ポルトガル) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Portuguese', ポルトガル語) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table('Position', 位置) :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('PostScript', 'PostScript') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).
table('PostScript', 'PostScript') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('PostgreSQL', 'PostgreSQL') :- pos(noun), field(software), kind(noun), weight(4.3, 50, 0).
table('PostgreSQL', 'PostgreSQL') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Postgres', postgres) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Preferences', 設定) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Prefix', プレフィックス) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Presentation', プレゼンテーション) :- pos(name), field(software), kind(noun), weight(2.7, 10, 3).

table('Preview', プレビュー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Print Preview Bar', 印刷プレビューバー) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Print', 印刷) :- pos(name), field(software), kind(noun), weight(3.9, 34, 2).

table('Printer', プリンター) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Profit', 利益) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Properties', プロパティ) :- pos(name), field(software), kind(noun), weight(4.0, 35, 4).

table('Property', プロパティ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Protected', 保護) :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Protection', 保護) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Proxy', プロキシ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).
table('Proxy', プロキシ) :- pos(name), field(software), esem('Proxy', compound:proxy), kind(noun), covers([compound:proxy]), weight(0.0, 1, 0).

table('Pset', pset) :- pos(name), field(software), kind(noun), weight(2.6, 9, 0).

table('Psql', psql) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Puerto Rico', プエルトリコ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Puinave', プイナベ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Punjabi', パンジャブ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Pv', 価値) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Pyramid', 角錐) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Qatar', カタール) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Quality', 品質) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Quechua', ケチュア) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Queries', クエリー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Query', クエリー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Quickstarter', クイック) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Quotation', 引用) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('R1C1', 'R1C1') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('ROT13', 'ROT13') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ROUNDDOWN', 'ROUNDDOWN') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('ROW', 'ROW') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table('ROWS', 'ROWS') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('RSQ', 'RSQ') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('RWConflictPool', 'RWConflictPool') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Random Number', 乱数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Range', 範囲) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('RankC', ランク) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Rate', 利率) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Re-type', 再入力) :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Re-type', リタイプ) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('Recent Documents', 最近) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Recent', 最近) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Recipient', 受取人) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Record', 記録) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Recording', 記録) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Red', 'Red') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Redo', 'REDO') :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Reference', 参照) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Refresh', 更新) :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Reindex', 再構築) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Reindexed', 再構築) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Relational Database', リレーショナルデータベース) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Relfilenode', relfilenode) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Remove', 削除) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Rename', 名前の変更) :- pos(name), field(software), kind(noun), weight(1.1, 2, 2).

table('Repeat', 繰り返し) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Replace', 置換) :- pos(name), field(software), kind(noun), weight(3.5, 22, 0).

table('Report Builder', 'Report Builder') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Report', レポート) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Reports', レポート) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Reset', リセット) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Resize', リサイズ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Resolution', 解像度) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Restart', 再起動) :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('Restoration', 復元) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('ResultSet', 'ResultSet') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Right', 右) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Right-click', 右クリック) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Roman', ローマ) :- pos(adjective), field(software), kind(name), weight(2.3, 14, 0).
table('Roman', ローマ) :- pos(noun), field(software), kind(name), weight(1.8, 4, 0).

table('Romania', ルーマニア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Rose', ローズ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Rotation', 回転) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Rovas', ロヴァーシュ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).
table('Rovas', ロヴァーシュ) :- pos(name), field(software), esem('Rovas', attribute:'Szekely-Hungarian'), kind(noun), covers([attribute:'Szekely-Hungarian']), weight(0.0, 2, 0).

table('Row', 行) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Rows', 行) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Ruby', ルビ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 2).

table('Ruler', ルーラ) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).
table('Ruler', ルーラー) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).

table('Russia', ロシア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Russian', ロシア語) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table('Russian', ロシア語) :- pos(noun), field(software), kind(noun), sense('russian.n.02'), weight(0.4, 1, 0).

table('Rusyn', ルシン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Rwanda', ルワンダ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('S', 'S') :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).
table('S', 'S') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SANE', 'SANE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SASL', 'SASL') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('SDBC', 'SDBC') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('SDVAL', 'SDVAL') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SET ROLE', 'SET ROLE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SET', 'SET') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('SG', 'SG') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SGI', 'SGI') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SID', 'SID') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SIGHUP', 'SIGHUP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SLN', 'SLN') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SMTP', 'SMTP') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('SP', 成功率) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).
table('SP', 'SP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('SPI', 'SPI') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('SQL', 'SQL') :- pos(name), field(software), kind(noun), weight(5.0, 97, 1).
table('SQL', 'SQL') :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table('SQRT', 'SQRT') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SS', 'SS') :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).

table('SSL SYSCALL', 'SSL SYSCALL') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('SSL', 'SSL') :- pos(name), field(software), kind(noun), weight(4.5, 63, 0).

table('SSPI', 'SSPI') :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('SUM', 'SUM') :- pos(name), field(software), kind(noun), weight(2.1, 5, 2).
table('SUM', 'SUM') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('SUMIF', 'SUMIF') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('SYD', 'SYD') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Safe Mode', セーフモード) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Same', 同じ) :- pos(adjective), field(software), kind(adnominal), weight(3.0, 27, 7).
table('Same', 同一) :- pos(adjective), field(software), kind(na_adjective), weight(1.6, 7, 27).

table('Sami', サーミ) :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('Sango', サンゴ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sans-serif', サンセリフ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sanskrit', サンスクリット語) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Santali', サンタール) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sardinian', 語) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Saturday', 土曜日) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('Saudi Arabia', サウジアラビア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Save', 保存) :- pos(name), field(software), kind(noun), weight(4.2, 45, 1).

table('Savepoint', セーブポイント) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Scale', 目盛) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Scan', スキャン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Scotland', スコットランド) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Screen', 画面) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Screenshot', スクリーンショット) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Search', 検索) :- pos(name), field(software), kind(noun), weight(2.8, 11, 2).

table('Section', セクション) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Sections', セクション) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Security', セキュリティ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Select Table', 'Select Table') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Select', 選択) :- pos(name), field(software), kind(noun), weight(3.4, 21, 7).

table('Selection', 選択) :- pos(name), field(software), kind(noun), weight(3.2, 17, 0).

table('Sender', 送信者) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Senegal', セネガル) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Serbia', セルビア) :- pos(name), field(software), kind(name), weight(1.1, 2, 2).

table('Series', 連続) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Settings', 設定) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Setup', セットアップ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Shape', シェイプ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Shapes', シェイプ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Sharada', シャラダ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Shavian', シェイヴィアン) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sheet Tab', シートタブ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sheet', シート) :- pos(name), field(software), kind(noun), weight(3.3, 19, 0).

table('Sheet1', 'Sheet1') :- pos(name), field(software), kind(noun), weight(2.2, 6, 1).

table('Sheet3', 'Sheet3') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Shift', 'Shift') :- pos(name), field(software), kind(noun), weight(3.5, 22, 1).

table('ShmemIndex', 'ShmemIndex') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Shortcut', ショートカット) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Show', 表示) :- pos(name), field(software), kind(noun), weight(2.0, 4, 1).
table('Show', ショー) :- pos(name), field(software), kind(noun), weight(0.6, 1, 4).

table('Sidama', シダマ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Siddham', 悉曇) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Sindhi', シンド) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Singapore', シンガポール) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Sinhala', シンハラ) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Size', サイズ) :- pos(name), field(software), kind(noun), weight(2.7, 10, 1).

table('Skia', 'Skia') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Skolt', スコルト) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Slide Show', スライドショー) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Slide Sorter', スライド一覧) :- pos(name), field(software), kind(noun), weight(2.2, 6, 1).

table('Slide Transition', 画面切り替え) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Slide View', スライドビューバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Slide', スライド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Slide1', スライド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Slide2', スライド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Slovakia', スロバキア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Smallest', 最小) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Smart Tag', スマートタグ) :- pos(name), field(software), kind(noun), weight(2.7, 10, 1).

table('Smart Tags', スマートタグ) :- pos(name), field(software), kind(noun), weight(2.6, 9, 2).

table('Snapbuild', スナップショット) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Solver', ソルバー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Somali', ソマリ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Somalia', ソマリア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Sorbian', ソルブ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Sort', 並べ替え) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('Source', ソース) :- pos(name), field(software), kind(noun), weight(1.7, 3, 1).
table('Source', 元) :- pos(name), field(software), kind(noun), weight(0.6, 1, 3).

table('South Africa', 南アフリカ) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('South', 南) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Southern', 南部) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Space', スペース) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Spacebar', スペースバー) :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Spacing', 間隔) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Spain', スペイン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Spanish', スペイン語) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 0).

table('Sparkline', スパークライン) :- pos(name), field(software), kind(noun), weight(1.1, 2, 3).

table('Speculative', 投機的) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Spellcheck', スペル) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Spelling', スペル) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Spreadsheet', 計算) :- pos(name), field(software), kind(noun), weight(2.4, 7, 4).
table('Spreadsheet', 表計算) :- pos(name), field(software), kind(noun), weight(1.8, 4, 7).

table('Square Root', 平方根) :- pos(name), field(software), kind(noun), weight(1.3, 2, 1).
table('Square Root', ルート) :- pos(name), field(software), kind(noun), weight(0.6, 1, 2).

table('Square', 四角) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Sri Lanka', スリランカ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Sspi', sspi) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('StDev', 標準偏差) :- pos(name), field(software), kind(noun), weight(3.2, 16, 2).

table('Standard', 標準) :- pos(name), field(software), kind(noun), weight(2.3, 7, 3).

table('StarCalc', 'StarCalc') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('StarDraw', 'StarDraw') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('StarMath', 'StarMath') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Stars', 星) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Start', 開始) :- pos(name), field(software), kind(noun), weight(2.9, 12, 6).
table('Start', 始め) :- pos(name), field(software), kind(noun), weight(1.6, 3, 15).

table('StartDate', 日) :- pos(name), field(software), kind(noun), weight(2.2, 6, 1).

table('Statistics', 統計) :- pos(name), field(software), kind(noun), weight(1.7, 3, 1).
table('Statistics', 統計情報) :- pos(name), field(software), kind(noun), weight(0.6, 1, 3).

table('Status Bar', ステータスバー) :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('Stderr', 出力) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Stdout', 出力) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Step', ステップ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Stone Wall', 石壁) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Straight Line', 直線) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Structure', 構成) :- pos(name), field(software), kind(noun), weight(2.9, 13, 1).

table('Student', スチューデント) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Style', スタイル) :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table('Style1', 'Style1') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Styles', スタイル) :- pos(name), field(software), kind(noun), weight(2.3, 7, 2).

table('Subdocuments', サブドキュメント) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Subfield', サブフィールド) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Subform', サブフォーム) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Submenu', サブメニュー) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Submission', サブミッション) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Subprocess', サブプロセス) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Subquery', 副問い合わせ) :- pos(name), field(software), kind(noun), weight(2.6, 9, 0).

table('Subscript', 下付き) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Subscripting', 添字) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Subtraction', 減算) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Subtransactions', サブトランザクション) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Sudan', スーダン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Sum', 合計) :- pos(name), field(software), kind(noun), weight(1.8, 4, 2).

table('Sun', 'Sun') :- pos(name), field(software), kind(name), weight(1.8, 4, 0).

table('Sunday', 日曜日) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table('Sunday', 日曜) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table('Superuser', スーパー) :- pos(name), field(software), kind(noun), weight(3.0, 13, 8).
table('Superuser', スーパーユーザー) :- pos(name), field(software), kind(noun), weight(2.4, 7, 14).

table('Suundi', ソンディ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Swahili', スワヒリ) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Sweden', スウェーデン) :- pos(name), field(software), kind(name), weight(2.0, 5, 0).

table('Syloti Nagri', シロティナグリ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Symbol', 記号) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Synonyms', 類義語) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Syria', シリア) :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('System', システム) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('T', 'T') :- pos(noun), field(software), kind(noun), weight(2.2, 6, 4).

table('TCP', 'TCP') :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('TIFF', 'TIFF') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('TIME', 'TIME') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('TIMESTAMP', 'TIMESTAMP') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('TIMEVALUE', 'TIMEVALUE') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('TINV', 'TINV') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('TOC', 'TOC') :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).
table('TOC', 'TOC') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('TRUE', 'TRUE') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('TYPE', 'TYPE') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 3).
table('TYPE', 'CREATE TYPE') :- pos(noun), field(software), esem('TYPE', attribute:create), kind(noun), covers([attribute:create]), weight(2.2, 2, 2).
table('TYPE', 'TYPE') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Tab', 'Tab') :- pos(name), field(software), kind(name), weight(3.5, 22, 1).

table('Table Bar', 表バー) :- pos(name), field(software), kind(noun), weight(2.3, 5, 2).
table('Table Bar', テーブルバー) :- pos(name), field(software), kind(noun), weight(0.7, 1, 6).

table('Table', テーブル) :- pos(name), field(software), kind(noun), weight(2.1, 13, 19).
table('Table', テーブル) :- pos(name), field(software), esem('Table', head:column), weight(2.6, 11, 0).
table('Table', 表) :- pos(name), field(software), kind(noun), weight(3.0, 12, 20).

table('Tables', テーブル) :- pos(name), field(software), kind(noun), weight(2.5, 8, 5).

table('Tablesample', サンプル) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Tablespace', 空間) :- pos(name), field(software), kind(noun), weight(3.5, 21, 8).
table('Tablespace', テーブルスペース) :- pos(name), field(software), kind(noun), weight(2.4, 7, 22).

table('Tablespaces', テーブルスペース) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tagalog', タガログ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Tagbanwa', タグバヌア) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tajik', タジク) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Takri', タクリ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tamil', タミル) :- pos(noun), field(software), kind(name), sense('tamil.n.01'), weight(0.6, 1, 1).
table('Tamil', タミール) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table('Tanzania', タンザニア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Target', ターゲット) :- pos(name), field(software), kind(noun), weight(1.1, 2, 2).

table('Tasks', 作業) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Tekisuto', テキスト) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tekusuto', テクスト) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Telugu', テルグ) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('Template', テンプレート) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Templates', テンプレート) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Term', 用語) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Text Box', テキストボックス) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Text Flow', 体裁) :- pos(name), field(software), kind(noun), weight(2.9, 12, 0).

table('Text', テキスト) :- pos(name), field(software), kind(noun), weight(3.6, 21, 4).
table('Text', 文書) :- pos(name), field(software), kind(noun), weight(1.7, 3, 22).

table('Thai', タイ) :- pos(noun), field(software), kind(name), weight(2.9, 12, 0).

table('Theme', テーマ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Thesaurus', 類義語辞典) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Thursday', 木曜日) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Time', 時刻) :- pos(name), field(software), kind(noun), weight(1.4, 2, 2).
table('Time', 時間) :- pos(name), field(software), kind(noun), weight(0.7, 1, 3).

table('Timeout', タイムアウト) :- pos(name), field(software), kind(noun), weight(2.5, 8, 0).

table('Timestamp', タイムスタンプ) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Timor-Leste', 東ティモール) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Title Page', タイトルページ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Title', タイトル) :- pos(name), field(software), kind(noun), weight(2.2, 6, 0).

table('Togo', トーゴ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Tolerance', 許容) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Toolbar', ツールバー) :- pos(name), field(software), kind(name), weight(3.3, 18, 2).

table('Toolbars', ツールバー) :- pos(name), field(software), kind(name), weight(3.2, 17, 2).

table('Tools', ツール) :- pos(name), field(software), kind(noun), weight(4.6, 66, 1).

table('Tooltip', ツールチップ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Top', 上) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Transformation', 変換) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Trinidad', トリニダード) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tsaangi', ツァアンギ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Tsquery', tsquery内) :- pos(name), field(software), kind(noun), weight(1.8, 4, 3).

table('Tsvector', tsvector内) :- pos(name), field(software), kind(noun), weight(1.1, 2, 3).

table('Tuesday', 火曜日) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Tunisia', チュニジア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Tuple', タプル) :- pos(name), field(software), kind(noun), weight(2.9, 13, 1).

table('Tuples', タプル) :- pos(name), field(software), kind(noun), weight(2.7, 10, 1).

table('Tuplestore', ストア) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Turnover', 売上) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Two-phase', '2相') :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Type', タイプ) :- pos(name), field(software), kind(noun), weight(3.9, 27, 13).
table('Type', 種類) :- pos(name), field(software), kind(noun), weight(3.0, 11, 29).

table('Typmod', typmod) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('UAE', アラブ首長国連邦) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('UI', 'UI') :- pos(name), field(software), kind(noun), weight(2.6, 9, 1).

table('UNIX', 'UNIX') :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('UNO', 'UNO') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('URI', 'URI') :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('URL', 'URL') :- pos(noun), field(software), kind(noun), weight(4.8, 78, 0).
table('URL', 'URL') :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('US', 米国) :- pos(name), field(software), kind(name), weight(1.1, 2, 2).

table('USA', 米国) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('USERNAME', ユーザー名) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('UXXXXXXXX', 'UXXXXXXXX') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Ukraine', ウクライナ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Ukrainian', ウクライナ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Unary', 単項) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Ungroup', 解除) :- pos(name), field(software), kind(noun), weight(1.6, 3, 2).
table('Ungroup', グループ解除) :- pos(name), field(software), kind(noun), weight(1.2, 2, 3).

table('Unicase', ユニケース) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Unicode', 'Unicode') :- pos(name), field(software), kind(noun), weight(3.5, 20, 4).
table('Unicode', ユニコード) :- pos(name), field(software), kind(noun), weight(1.6, 3, 21).

table('Unique', ユニーク) :- pos(name), field(software), kind(na_adjective), weight(0.6, 1, 1).
table('Unique', 一意) :- pos(name), field(software), kind(noun), weight(0.6, 1, 1).

table('Unit', 単位) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Unix', 'Unix') :- pos(name), field(software), kind(name), weight(1.1, 2, 0).

table('Unlogged', 'UNLOGGED') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Unprotect', 保護の解除) :- pos(name), field(software), kind(noun), weight(1.5, 3, 2).

table('Unterminated', 閉じる) :- pos(adjective), field(software), kind(ichidan), sets([polarity:reversed]), weight(1.4, 5, 3).
table('Unterminated', 終端) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 6).

table('Unvisited', 訪問する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.7, 3, 1).

table('Up', 上) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Update', 更新) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('Updates', 更新) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Upper Limit', 上限) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Urdu', ウルドゥー語) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Use', 使用) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('User A', ユーザーA) :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('User Data', ユーザーデータ) :- pos(name), field(software), kind(noun), weight(2.0, 5, 1).

table('User Interface', ユーザーインタフェース) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('User', ユーザー) :- pos(name), field(software), kind(noun), weight(2.4, 7, 0).

table('User-Defined', ユーザー定義) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table('User-defined', ユーザー定義) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).
table('User-defined', ユーザー定義) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Usermap', マップ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Username', ユーザー名) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('V', 'V') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table('VARIADIC', 'VARIADIC') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).
table('VARIADIC', 'VARIADIC') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('VBA', 'VBA') :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('VIEW', 'VIEW') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Valid', 有効) :- pos(name), field(software), kind(na_adjective), weight(0.4, 1, 0).

table('Validator', バリデータ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Validity', 規則) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('Value', 値) :- pos(name), field(software), kind(noun), weight(2.8, 11, 5).

table('Variable', 変数) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Variables', 変数) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Variance', 分散) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Venda', ベンダ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Venezuela', ベネズエラ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Veps', ヴェプス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Vertical', 縦) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Vietnamese', ベトナム語) :- pos(noun), field(software), kind(noun), sense('vietnamese.n.02'), weight(1.1, 2, 0).

table('View', 表示) :- pos(name), field(software), kind(noun), weight(4.4, 51, 2).

table('Vivid', ビビッド) :- pos(name), field(software), kind(na_adjective), weight(0.4, 1, 0).

table('W', 'W') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('WAL', 'WAL') :- pos(name), field(software), kind(noun), weight(5.5, 160, 1).

table('WEIBULL', 'WEIBULL') :- pos(name), field(software), kind(noun), weight(1.5, 3, 1).
table('WEIBULL', 'WEIBULL') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table('WMF', 'WMF') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('WOrd', 単語) :- pos(name), field(software), kind(noun), weight(0.4, 1, 1).

table('Wave', 波線) :- pos(name), field(software), kind(noun), weight(2.4, 6, 1).
table('Wave', 波) :- pos(name), field(software), kind(noun), weight(0.7, 1, 6).

table('WebCast', 'WebCast') :- pos(name), field(software), kind(noun), weight(2.7, 10, 0).

table('WebDAV', 'WebDAV') :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table('Wednesday', 水曜日) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('Weibull', ワイブル) :- pos(name), field(software), kind(name), weight(2.6, 9, 0).

table('Weierstrass', ワイエルシュトラス) :- pos(name), field(software), kind(name), weight(1.5, 3, 0).

table('Welsh', ウェールズ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('Western Europe', 西欧) :- pos(name), field(software), kind(name), weight(3.0, 13, 0).

table('Western', 半角) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 5).

table('White', 白) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Width', 幅) :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('Window', ウィンドウ) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('Windows', 'Windows') :- pos(name), field(software), kind(name), weight(2.4, 7, 0).

table('Wizard', ウィザード) :- pos(name), field(software), kind(noun), weight(3.0, 13, 0).

table('Wizards', ウィザード) :- pos(name), field(software), kind(noun), weight(2.4, 7, 1).

table('Word', 単語) :- pos(name), field(software), kind(noun), weight(2.8, 12, 11).

table('Wrap', 折り返し) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Write', 書き込み) :- pos(name), field(software), kind(noun), weight(1.1, 2, 1).

table('Write-Ahead', 先行) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('Write-ahead', 先行) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('Writer', 'Writer') :- pos(name), field(software), kind(noun), weight(4.7, 73, 0).

table('X', 'X') :- pos(noun), field(software), kind(noun), weight(4.8, 77, 11).

table('X-Error-Bar', 誤差範囲) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('XForm', 'XForm') :- pos(name), field(software), kind(noun), weight(2.0, 5, 0).

table('XForms', 'XForms') :- pos(name), field(software), kind(noun), weight(3.0, 14, 0).

table('XID', 'XID') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('XML Filter', 'XMLフィルター') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('XML', 'XML') :- pos(noun), field(software), kind(noun), weight(5.0, 97, 0).

table('XNPV', 'XNPV') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('XOR', 'XOR') :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).
table('XOR', 'XOR') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('XPath', 'XPath') :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('XSLT', 'XSLT') :- pos(name), field(software), kind(noun), weight(3.6, 24, 0).

table('XX', 'XX') :- pos(name), field(software), kind(noun), weight(2.8, 11, 0).

table('XXXX', 'XXXX') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('XXXXXX', 'XXXXXX') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('XY', 散布) :- pos(name), field(software), kind(noun), weight(2.8, 11, 1).

table('Y', 'Y') :- pos(name), field(software), kind(noun), weight(4.2, 47, 3).
table('Y', 'Y') :- pos(noun), field(software), kind(noun), weight(3.5, 22, 0).

table('Y-Error-Bar', 誤差範囲) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('Y-Offset', オフセット) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Y-Value', 'Y値') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('YYYY', 'YYYY') :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Year', 年) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Yemen', イエメン) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Yiddish', イディッシュ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('Yombe', ヨンベ) :- pos(name), field(software), kind(noun), weight(0.4, 1, 0).

table('Yoruba', ヨルバ) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Z', 'Z') :- pos(noun), field(software), kind(noun), weight(3.4, 20, 0).

table('Zambia', ザンビア) :- pos(name), field(software), kind(name), weight(0.4, 1, 0).

table('Zero-length', 長さ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Zi', ジ) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table('Zoom', ズーム) :- pos(name), field(software), kind(noun), weight(1.8, 4, 1).

table('Zstd', zstd) :- pos(name), field(software), kind(noun), weight(1.8, 4, 0).

table('a few', いくつか) :- pos(determiner), field(software), kind(noun), weight(0.5, 3, 4).
table('a few', 数回) :- pos(determiner), field(software), kind(noun), weight(0.1, 2, 5).

table('a lot of', 多量) :- pos(determiner), field(software), kind(noun), weight(0.0, 2, 1).

table('a number of', 数) :- pos(determiner), field(software), kind(noun), weight(0.0, 2, 5).

table('according to', に従って) :- pos(marker), field(software), weight(-0.2, 15, 2).
table('according to', によって) :- pos(marker), field(software), weight(-2.2, 2, 15).

table('add X:NP to the list', 'Xをリストに追加する') :- pos(phrase), field(software), weight(-0.5, 3, 2).

table('add-in', アドイン) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table('agenda item', アジェンダの項目) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('ahead of', の前に) :- pos(marker), field(software), weight(-2.3, 2, 0).

table('all at once', 一度に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table('anchor the selection to X:NP', 選択範囲をXに固定する) :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('angle bracket', 山かっこ) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table('anti-aliasing', アンチエイリアシング) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table('anti-aliasing', アンチエイリアシング) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('any time', いつでも) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('as a result', 結果として) :- pos(adverb), field(software), kind(adverb), weight(0.9, 5, 0).

table('as follows', 次のように) :- pos(adverb), field(software), kind(adverb), weight(2.6, 28, 0).

table('as for', と) :- pos(marker), field(software), weight(-1.9, 3, 0).

table('as if', かのように) :- pos(marker), field(software), weight(-1.9, 3, 1).

table('as soon as', と) :- pos(marker), field(software), weight(-0.9, 8, 2).

table('as with', と) :- pos(marker), field(software), weight(-1.9, 3, 0).

table('as', として) :- pos(marker), field(software), weight(2.7, 343, 148).
table('as', として) :- pos(marker), field(software), esem('as', head:insert), weight(2.1, 52, 1).
table('as', として) :- pos(marker), field(software), esem('as', head:show), weight(1.8, 22, 0).
table('as', と) :- pos(marker), field(software), weight(0.9, 50, 441).
table('as', と) :- pos(marker), field(software), esem('as', head_translation:みなす), weight(3.1, 10, 0).
table('as', で) :- pos(marker), field(software), weight(0.7, 38, 453).
table('as', に) :- pos(marker), field(software), weight(0.6, 33, 458).
table('as', としての) :- pos(marker), field(software), weight(-1.1, 6, 485).
table('as', の) :- pos(marker), field(software), weight(-1.3, 5, 486).
table('as', て) :- pos(marker), field(software), weight(-1.5, 4, 487).
table('as', ために) :- pos(marker), field(software), weight(-2.2, 2, 489).
table('as', ので) :- pos(marker), field(software), weight(-2.2, 2, 489).
table('as', ように) :- pos(marker), field(software), weight(-2.2, 2, 489).

table('aspect ratio', アスペクト比) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table('assign a script to X:NP', 'Xにスクリプトを割り当てる') :- pos(phrase), field(software), weight(0.0, 9, 0).

table('at a time', 一度に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 1).

table('at all', まったく) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table('at any time', 随時) :- pos(adverb), field(software), kind(noun), weight(1.0, 5, 4).
table('at any time', いつでも) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 5).

table('at least', 少なくとも) :- pos(adverb), field(software), kind(adverb), weight(2.8, 32, 5).

table('at most', 最大) :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 1).

table('at once', 一度に) :- pos(adverb), field(software), kind(adverb), weight(1.3, 7, 1).

table('at the same time', 同時に) :- pos(adverb), field(software), kind(adverb), weight(2.2, 18, 0).

table('back and forth', 前後に) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('bar chart', 棒グラフ) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table('bar chart', 棒グラフ内) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table('based on', から) :- pos(marker), field(software), weight(-2.2, 2, 3).
table('based on', を) :- pos(marker), field(software), weight(-2.2, 2, 3).

table('because of', のため) :- pos(marker), field(software), weight(-1.1, 7, 2).

table('binary-coercible', バイナリ変換) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('bottom edge of X:NP', 'Xの下端') :- pos(phrase), field(software), weight(-0.3, 6, 2).

table('boundary line', 境界線) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('built-in', 組み込み) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table('business card', 名刺) :- pos(noun), field(software), kind(noun), weight(3.9, 33, 2).

table('business letter', ビジネスレター) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('by way of', として) :- pos(marker), field(software), weight(-2.3, 2, 0).

table('bézier', ベジェ) :- pos(adjective), field(software), kind(name), weight(1.3, 5, 0).

table('calculate the sum of X:NP', 'Xの合計を計算する') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('calendar month', 暦月) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('calendar week', 暦週) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table('camera lens', カメラのレンズ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('capital letter', 大文字) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 0).

table('cardinal number', 基数) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('carriage return', 復帰) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('carry out', 実行する) :- pos(verb), field(software), kind(suru), weight(1.1, 6, 7).

table('case-insensitive', 区別する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table('case-sensitive', 大文字が区別する) :- pos(adjective), field(software), kind(suru), sets([voice:passive]), weight(1.0, 4, 5).
table('case-sensitive', 大文字を区別する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 6).

table('change the definition of X:NP', 'Xの定義を変更する') :- pos(phrase), field(software), weight(-0.1, 34, 2).

table('change the name of X:NP', 'Xの名前を変更する') :- pos(phrase), field(software), weight(-0.3, 5, 2).

table('change the size of X:NP', 'Xのサイズを変更する') :- pos(phrase), field(software), weight(-0.2, 4, 1).

table('character set', コードセット) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 7).
table('character set', 文字セット) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 7).

table('check mark', チェックマーク) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table('check out', チェックする) :- pos(verb), field(software), kind(suru), weight(0.3, 2, 2).
table('check out', チェックアウトする) :- pos(verb), field(software), kind(suru), weight(-0.4, 1, 3).

table('checker board', 市松模様) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('cho-on', 長音) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('click X:NP to locate Y:NP', 'XをクリックしてYを見つける') :- pos(phrase), field(software), weight(-1.0, 3, 5).

table('click browse to locate X:NP', 検索をクリックしてXを見つける) :- pos(phrase), field(software), weight(-0.8, 3, 4).

table('click the icon to X:VP', 'Xには、このアイコンをクリックする') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('click the points icon on X:NP', 'Xの制御点アイコンをクリックする') :- pos(phrase), field(software), weight(0.0, 6, 0).

table('click use X:NP to create Y:NP', 'Xを使用してYを作成をクリックする') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('click use wizard to create X:NP', ウィザードを使用してXを作成をクリックする) :- pos(phrase), field(software), weight(0.0, 4, 0).

table('client-final-message', 'client-final-message中') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table('closing price', 終値) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('color bar', カラーバー) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table('color scheme', 配色) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 4).
table('color scheme', カラーパターン) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 17).

table('come back', 戻ってくる) :- pos(verb), field(software), kind(kuru), weight(-0.7, 1, 0).

table('come up', 出る) :- pos(verb), field(software), kind(ichidan), weight(0.4, 3, 1).

table('command line', コマンドライン) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('command prompt', コマンドプロンプト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('command-line', コマンドライン) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 0).

table('compound interest', 複利) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('computer system', コンピューターシステム) :- pos(noun), field(software), kind(name), weight(1.1, 2, 1).

table('contain the number X:NP', 数字Xを含む) :- pos(phrase), field(software), weight(-0.2, 5, 1).

table('context menu of X:NP', 'Xのコンテキストメニュー') :- pos(phrase), field(software), weight(-0.3, 28, 9).

table('coordinate system', 座標系) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('copy X:NP to the clipboard', 'Xをクリップボードにコピーする') :- pos(phrase), field(software), weight(-0.5, 7, 4).

table('copy-enabled', 対応する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive]), weight(0.3, 2, 0).

table('correlation coefficient', 相関係数) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('create X:NP out of the template', テンプレートからXを作成する) :- pos(phrase), field(software), weight(0.0, 3, 0).

table('credit card', クレジットカード) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('cross-check', クロスチェックする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 0).

table('cross-fade', フェードアウト) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('cross-fading', フェードアウト) :- pos(adjective), field(software), kind(name), weight(0.7, 3, 0).
table('cross-fading', フェードアウト) :- pos(noun), field(software), kind(name), weight(1.5, 3, 0).

table('cross-reference', 相互参照) :- pos(noun), field(software), kind(noun), weight(3.2, 18, 1).

table('cut out', 切り取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table('dBASE File', dBASEファイル) :- pos(name), field(software), kind(noun), weight(1.5, 3, 0).

table('data file', データファイル) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table('data format', データ書式) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table('data point', データポイント) :- pos(noun), field(software), kind(noun), weight(3.8, 28, 8).
table('data point', データ点) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 30).

table('data structure', 構造体) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table('depending on', によって) :- pos(marker), field(software), weight(-1.6, 4, 3).

table('desktop publishing', デスクトプパブリッシング) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('determine which collation to use for X:NP', 'Xで使用する照合順序を特定する') :- pos(phrase), field(software), weight(-0.4, 4, 2).

table('dialog box', ダイアログボックス) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table('discount rate', 割引率) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('display a preview of X:NP', 'Xのプレビューを表示する') :- pos(phrase), field(software), weight(-0.3, 7, 2).

table('display conditional text based on X:NP', 'Xに基づいて条件付きテキストを表示する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('display formatting styles for X:NP', 'Xの書式設定スタイルを表示する') :- pos(phrase), field(software), weight(-0.2, 5, 1).

table('dividing line', 分割線) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table('domain name', ドメイン名) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('double-click', ダブルクリックする) :- pos(verb), field(software), kind(suru), cases([object:を, to:には]), weight(3.4, 65, 4).
table('double-click', ダブルクリックする) :- pos(verb), field(software), esem('double-click', object:field), as_in('double-click a field', フィールドをダブルクリックする), weight(0.7, 5, 0).
table('double-click', ダブルクリックする) :- pos(adjective), field(software), kind(suru), weight(3.0, 26, 2).
table('double-click', ダブルクリック) :- pos(adjective), field(software), kind(name), weight(0.5, 2, 26).

table('double-line', 使い) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('drag down', ドラッグする) :- pos(verb), field(software), kind(suru), cases([in:に, object:を]), weight(0.4, 3, 0).

table('drag in', ドラッグする) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(1.7, 11, 11).
table('drag in', ドラッグする) :- pos(verb), field(software), esem('drag in', object:document), as_in('drag in the document', ドキュメント内にドラッグする), weight(0.7, 8, 11).

table('drop-down', ドロップダウン) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table('due to', により) :- pos(marker), field(software), weight(-0.3, 14, 15).
table('due to', ために) :- pos(marker), field(software), weight(-1.1, 6, 23).
table('due to', のため) :- pos(marker), field(software), weight(-1.1, 6, 23).
table('due to', によって) :- pos(marker), field(software), weight(-1.8, 3, 26).

table('dynamic', 動的) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 13, 3).

table('each other', 相互) :- pos(pronoun), field(software), kind(noun), weight(1.0, 5, 14).
table('each other', 互いに) :- pos(pronoun), field(software), kind(adverb), weight(0.1, 2, 17).

table('easter Sunday', イースターサンデー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('edit the contents of X:NP', 'Xの内容を編集する') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('edit the properties of X:NP', 'Xの属性を編集する') :- pos(phrase), field(software), weight(-0.5, 5, 3).

table('end point', 終了点) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).

table('end-of-line', 行末) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('enter X:NP directly', 'Xを直接入力する') :- pos(phrase), field(software), weight(-0.6, 5, 4).

table('enter X:NP here', ここにXを入力する) :- pos(phrase), field(software), weight(-0.6, 8, 7).

table('enter a height for X:NP', 'Xの高さを入力する') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('enter a name for X:NP', 'Xの名前を入力する') :- pos(phrase), field(software), weight(-0.1, 29, 3).

table('enter a path to X:NP', 'Xのパスを入力する') :- pos(phrase), field(software), weight(0.0, 7, 0).

table('enter a skew value for line X:NP', 線Xの傾斜させる値を入力する) :- pos(phrase), field(software), weight(-0.7, 3, 3).

table('enter a title for X:NP', 'Xのタイトルを入力する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('enter a width for X:NP', 'Xの幅を入力する') :- pos(phrase), field(software), weight(0.0, 6, 0).

table('enter the following formula in X:NP', 'Xに次の数式を入力する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('enter the name of X:NP', 'Xの名前を入力する') :- pos(phrase), field(software), weight(-0.3, 9, 3).

table('every time', たびに) :- pos(marker), field(software), weight(-1.4, 5, 0).

table('exclamation mark', 感嘆符) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('exclamation point', 感嘆符) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('face value', 額面) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('file name', ファイル名) :- pos(noun), field(software), kind(noun), weight(4.2, 43, 2).

table('file system', ファイルシステム) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 3).

table('fill in', 入力) :- pos(verb), field(software), esem('fill in', form:gerund), kind(noun), cases([object:への]), weight(2.9, 2, 0).

table('filter out', フィルターする) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table('first cell of X:NP', 'Xの最初のセル') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('fixed-length', 固定長) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('flow chart', フローチャート) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('for example', たとえば) :- pos(adverb), field(software), kind(adverb), weight(4.6, 196, 3).

table('for instance', 例えば) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 0).

table('for the first time', 初めて) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 0).

table('foreign-data', データラッパ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('form letter', 差し込み) :- pos(noun), field(software), kind(noun), weight(3.0, 12, 14).
table('form letter', 差し込み印刷) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 16).
table('form letter', フォームレター) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 23).

table('full-width', 全角) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('go back', 戻る) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(0.4, 3, 0).

table('go down', 下がる) :- pos(verb), field(software), kind(godan), cases([in:が]), weight(-0.7, 1, 0).

table('guide you through the steps necessary to create X:NP', ウィザードがXを作成する手順を案内する) :- pos(phrase), field(software), weight(0.0, 3, 0).

table('half-width', 半角) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('hash-join', 結合用) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('hold down', 押す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.9, 88, 9).
table('hold down', 押し下げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.5, 3, 94).
table('hold down', 押す) :- pos(verb), field(software), esem('hold down', object:key), as_in('hold down the key', キーを押す), weight(0.7, 18, 1).

table('home page', ホームページ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('hyperbolic cosine of X:NP', 'Xの双曲線コサイン') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('hyperbolic cotangent of X:NP', 'Xの双曲線コタンジェント') :- pos(phrase), field(software), weight(-0.5, 3, 2).

table('hyperbolic sine of X:NP', 'Xの双曲線サイン') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('hyperbolic tangent of X:NP', 'Xの双曲線タンジェント') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('i.e.', つまり) :- pos(noun), field(software), kind(adverb), weight(1.5, 3, 1).

table('identify postgresql', 識別する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table('in detail', 詳細) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 1).

table('in front of', の前に) :- pos(marker), field(software), weight(-0.7, 10, 4).
table('in front of', の前を) :- pos(marker), field(software), weight(-2.3, 2, 12).

table('in general', 全般および) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('in order to', ために) :- pos(marker), field(software), weight(-1.0, 7, 7).
table('in order to', には) :- pos(marker), field(software), weight(-1.5, 4, 10).
table('in order to', 場合) :- pos(marker), field(software), weight(-2.2, 2, 12).

table('in other words', つまり) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('in particular', 特に) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('initialization', 初期化) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table('input device', 入力デバイス) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('input file', 入力ファイル) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 0).

table('insert X:NP as a link', 'Xをリンクとして挿入する') :- pos(phrase), field(software), weight(-0.8, 3, 4).

table('insert X:NP into the current document', 'Xを現在のドキュメントに挿入する') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('insert a placeholder with X:NP', 'Xを持つプレースホルダーを挿入する') :- pos(phrase), field(software), weight(-0.6, 6, 5).

table('insert the contents of X:NP', 'Xの内容を挿入する') :- pos(phrase), field(software), weight(-0.5, 3, 2).

table('insert the name of X:NP', 'Xの名前を挿入する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('instead of', の代わりに) :- pos(marker), field(software), weight(-2.3, 2, 1).

table('interest rate', 利率) :- pos(noun), field(software), kind(noun), weight(4.8, 66, 5).
table('interest rate', 金利) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 69).
table('interest rate', 一定利率) :- pos(noun), field(software), esem('interest rate', attribute:constant), kind(noun), covers([attribute:constant]), weight(5.8, 4, 8).

table('inverse function', 逆関数) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('is', つまり) :- pos(adverb), field(software), esem('is', manner:that), kind(adverb), covers([manner:that]), weight(1.8, 11, 4).
table('is', すなわち) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 12).

table('k-th', k番目) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('know up', 動作する) :- pos(verb), field(software), esem('know up', voice:passive), kind(suru), cases([at:まで]), sets([aspect:progressive, voice:active]), weight(0.0, 2, 0).

table('leap second', るう秒) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('leap year', 閏年) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('leave out', 省略する) :- pos(verb), field(software), esem('leave out', voice:passive), kind(suru), sets([voice:active]), weight(0.0, 2, 0).

table('left edge of X:NP', 'Xの左端') :- pos(phrase), field(software), weight(-0.9, 7, 10).

table('left-justified', 左揃え) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('light source', 光源) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('listen on', 待ち受ける) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 1).

table('log in', ログインする) :- pos(verb), field(software), kind(suru), cases(['as':として]), weight(-0.7, 1, 1).

table('look up', 参照する) :- pos(verb), field(software), kind(suru), weight(0.3, 2, 7).
table('look up', 調べる) :- pos(verb), field(software), kind(ichidan), sets([modality:ability]), weight(0.3, 2, 7).

table('lower-right', 下端) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table('mailing list', メーリングリスト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('maturity date', 満期日) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 1).

table('maximum number of X:NP', 'Xの最大数') :- pos(phrase), field(software), weight(-1.0, 9, 16).

table('modify the properties of X:NP', 'Xの属性を変更する') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('mouse button', マウスボタン) :- pos(noun), field(software), kind(noun), weight(4.1, 35, 5).
table('mouse button', マウスのボタン) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 36).

table('move X:NP to the beginning of Y:NP', 'Xを、Yの先頭に移動する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('move X:NP to the end of Y:NP', 'Xを、Yの末尾に移動する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('move down', 下に移動する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で]), weight(0.9, 5, 18).

table('move the cursor to X:NP', 'カーソルを、Xに移動する') :- pos(phrase), field(software), weight(-0.7, 9, 9).

table('move the cursor to the beginning of X:NP', 'カーソルを、Xの先頭に移動する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('move the cursor to the end of X:NP', 'カーソルを、Xの末尾に移動する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('move up', 移動する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.8, 13, 21).

table('multi-line', 複数行) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 3).
table('multi-line', 複数行) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('multi-threaded', マルチスレッド) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 3, 0).

table('natural logarithm of X:NP', 'Xの自然対数') :- pos(phrase), field(software), weight(-0.7, 3, 3).

table('next to', の隣に) :- pos(marker), field(software), weight(-1.5, 4, 4).
table('next to', の横に) :- pos(marker), field(software), weight(-1.8, 3, 5).

table('no longer', もう) :- pos(adverb), field(software), kind(adverb), weight(1.0, 5, 8).
table('no longer', 今後) :- pos(adverb), field(software), kind(noun), weight(0.5, 3, 10).

table('non-composite', 複合型) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('non-inherited', 継承する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 0).

table('non-recursive', 非再帰) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table('non-seekable', シーク不可) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('non-system', 非システム) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('non-tables', もの) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('non-volatile', 一様) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 1).

table('non-working', 起動する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 1).

table('not-null', 非NULL) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('number X:NP start', 番号付けX始める) :- pos(phrase), field(software), weight(0.0, 5, 0).

table('number system', 記数法) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('on the other hand', 一方) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('on this page of X:NP', 'Xのこのページで') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('on-screen', 画面上) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table('on-screen', 画面上で) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('one-dimensional', '1次元') :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).

table('one-tailed', 片側) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table('open in', 開く) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.7, 4, 0).

table('open the context menu of X:NP', 'Xのコンテキストメニューを開く') :- pos(phrase), field(software), weight(0.0, 13, 0).

table('open the database file where you want to create X:NP', 'Xを作成するデータベースファイルを開く') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('open up', 開く) :- pos(verb), field(software), kind(godan), cases([from:から]), weight(0.0, 2, 0).

table('operating system', オペレーティングシステム) :- pos(noun), field(software), kind(noun), weight(3.6, 25, 5).

table('out of', から) :- pos(marker), field(software), weight(-1.3, 5, 8).
table('out of', の) :- pos(marker), field(software), weight(-1.8, 3, 10).
table('out of', を) :- pos(marker), field(software), weight(-1.8, 3, 10).

table('page number', ページ番号) :- pos(noun), field(software), kind(noun), weight(4.3, 51, 0).

table('par value', 額面価格) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('passed-by-value', 渡し型) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('pay out', 支払う) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 0).

table('pie chart', 円グラフ) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).

table('playing card', トランプ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('plug-in', プラグイン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('pop-up', ポップアップ) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('poster color', ポスターカラー) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table('print a line where you can enter X:NP', 'Xを入力できる行を印刷する') :- pos(phrase), field(software), weight(0.0, 7, 0).

table('print out', 印刷する) :- pos(verb), field(software), kind(suru), cases([object:を, 'as':として]), weight(0.4, 3, 1).

table('programming language', プログラミング言語) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('pseudo-type', 疑似型) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).
table('pseudo-type', 疑似型) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table('public', 公開) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 4).
table('public', パブリック) :- pos(adjective), field(software), kind(na_adjective), weight(-0.3, 1, 8).

table('purchase price', 購入価額) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('question mark', クエスチョンマーク) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table('question mark', 疑問符) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table('quotation mark', 引用符) :- pos(noun), field(software), kind(noun), weight(2.5, 17, 4).
table('quotation mark', ダブルクオーテーションマーク) :- pos(noun), field(software), esem('quotation mark', attribute:double), kind(noun), covers([attribute:double]), weight(6.4, 3, 0).

table('read-only', 読み取り専用) :- pos(adjective), field(software), kind(noun), weight(2.6, 19, 19).
table('read-only', リードオンリー) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 33).
table('read-only', 読み取り専用) :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 6).

table('read-write', 読み書き) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('receive data from X:NP', 'Xからデータを受信する') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('reference point', 基準点) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table('reference point', 参照点) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table('regression equation', 回帰式) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('relational database', リレーショナルデータベース) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('remove X:NP from the list', 'Xをリストから削除する') :- pos(phrase), field(software), weight(-0.5, 3, 2).

table('return 1, X:NP', 'Xを表す1を返す') :- pos(phrase), field(software), weight(-0.3, 3, 1).

table('return the number of X:NP', 'Xの数を返す') :- pos(phrase), field(software), weight(-0.9, 6, 9).

table('return the sum of X:NP', 'Xの和を返す') :- pos(phrase), field(software), weight(-0.7, 3, 3).

table('return the value X:NP', 値Xを返す) :- pos(phrase), field(software), weight(-0.5, 3, 2).

table('right edge of X:NP', 'Xの右端') :- pos(phrase), field(software), weight(-1.1, 3, 6).

table('right-angled', 直交) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table('right-click', 右クリックする) :- pos(verb), field(software), kind(suru), cases([object:を, to:には, in:で]), weight(3.3, 53, 6).
table('right-click', 右クリックする) :- pos(verb), field(software), esem('right-click', object:object), as_in('right-click the object', オブジェクトを右クリックする), weight(0.7, 5, 0).
table('right-click', 右クリックする) :- pos(verb), field(software), esem('right-click', object:style), as_in('right-click the style', スタイルを右クリックする), weight(0.7, 5, 0).
table('right-click', 右クリックする) :- pos(adjective), field(software), kind(suru), weight(1.5, 7, 3).
table('right-click', 右クリック) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table('right-hand', 右側) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 1).

table('right-tailed', 右側確率) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('round down', 切り捨てる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.1, 2, 5).
table('round down', 切り下げる) :- pos(verb), field(software), kind(ichidan), weight(-0.5, 1, 6).

table('round off', 四捨五入する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 1).

table('round up', 切り上げる) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(1.9, 12, 4).
table('round up', 挟む) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.1, 2, 14).

table('row-level', レベル) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 1).

table('run-time', 実行時) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).
table('run-time', 実行時) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('runtime error', ランタイムエラー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('sans-serif', サンセリフ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('select X:NP from the list', リストからXを選択する) :- pos(phrase), field(software), weight(-0.6, 8, 7).

table('select X:NP unambiguously', 'Xを曖昧さなく選択する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('select a color for X:NP', 'Xの色を選択する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('select the name of X:NP', 'Xの名前を選択する') :- pos(phrase), field(software), weight(-0.1, 7, 1).

table('select to hide X:NP when Y:NP is active', 'YがアクティブなときにXを非表示にする場合に選択する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('select to hide X:NP when the document is active', ドキュメントがアクティブなときにXを非表示にする場合に選択する) :- pos(phrase), field(software), weight(0.0, 3, 0).

table('selling price', 売価) :- pos(noun), field(software), kind(noun), weight(1.8, 3, 4).
table('selling price', 販売価格) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 5).
table('selling price', 売値) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 6).

table('semi-automatic', 半自動) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('semi-colon', セミコロン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('set the cursor in X:NP', カーソルをXに置く) :- pos(phrase), field(software), weight(-0.2, 6, 1).

table('set the properties of X:NP', 'Xの属性を設定する') :- pos(phrase), field(software), weight(-0.8, 3, 4).

table('set up', 設定する) :- pos(verb), field(software), kind(suru), cases([object:を, to:ように]), weight(1.6, 10, 29).

table('shift key', 'Shiftキー') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table('shift-click', クリックする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table('show up', 表示する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:passive]), weight(0.7, 4, 0).

table('shut down', シャットダウンする) :- pos(verb), field(software), kind(suru), cases(['as':として]), sets([aspect:progressive]), weight(2.3, 19, 7).

table('single-click', シングルクリック) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('single-row', 単一行) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table('so far', これまで) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table('so that', ように) :- pos(marker), field(software), weight(-0.3, 14, 5).
table('so that', て) :- pos(marker), field(software), weight(-2.3, 2, 17).

table('source code', ソースコード) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 3).
table('source code', ソース) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 7).

table('source program', ソースプログラム) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('specify X:NP to select Y:NP unambiguously', 'Yを曖昧さなく選択するにはXを指定する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('specify the argument list to select X:NP unambiguously', 'Xを曖昧さなく選択するには引数リストを指定する') :- pos(phrase), field(software), weight(0.0, 4, 0).

table('specify the format for the entries in X:NP', 'Xの項目の書式を設定する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('specify the name of X:NP', 'Xの名前を指定する') :- pos(phrase), field(software), weight(-0.2, 4, 1).

table('specify the properties of X:NP', 'Xの属性を指定する') :- pos(phrase), field(software), weight(-0.4, 4, 2).

table('specify the settings for X:NP', 'Xの設定を指定する') :- pos(phrase), field(software), weight(-0.4, 4, 2).

table('specify whether to print a line where you can enter X:NP', 'Xを入力できる行を印刷するかどうかを指定する') :- pos(phrase), field(software), weight(0.0, 7, 0).

table('standard deviation of X:NP', 'Xの標準偏差') :- pos(phrase), field(software), weight(-0.3, 14, 5).

table('start-up', 起動) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('starting point', 始点) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 3).

table('storage medium', 記憶媒体) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('strike through', 打ち消す) :- pos(verb), field(software), kind(godan), cases([with:で]), weight(0.0, 2, 0).

table('sub-document', サブドキュメント) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).
table('sub-document', サブドキュメント) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table('sub-module', サブモジュール) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('such as', などの) :- pos(marker), field(software), weight(0.0, 18, 8).
table('such as', のような) :- pos(marker), field(software), weight(-1.5, 4, 22).
table('such as', '') :- pos(marker), field(software), weight(-2.1, 2, 24).

table('syntax error', 構文エラー) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 5).

table('system call', システムコール) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('system error', システムエラー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table('t-distribution', t分布) :- pos(noun), field(software), kind(noun), weight(2.7, 12, 3).
table('t-distribution', 'T分布') :- pos(noun), field(software), kind(noun), weight(1.3, 3, 12).

table('table', テーブル) :- pos(noun), field(software), kind(noun), weight(7.3, 996, 651).
table('table', テーブル) :- pos(noun), field(software), esem('table', near:database), weight(1.9, 93, 7).
table('table', テーブル) :- pos(noun), field(software), esem('table', compound:pivot), weight(2.1, 85, 6).
table('table', テーブル) :- pos(noun), field(software), esem('table', head:screen_element), seen([control, field, view]), weight(1.6, 80, 11).
table('table', テーブル) :- pos(noun), field(software), esem('table', near:foreign), weight(2.7, 63, 0).
table('table', テーブル) :- pos(noun), field(software), esem('table', attribute:partitioned), weight(2.0, 27, 0).
table('table', テーブル) :- pos(noun), field(software), esem('table', attribute:temporary), weight(2.0, 25, 0).
table('table', 表) :- pos(noun), field(software), kind(noun), weight(6.4, 475, 1172).
table('table', 表) :- pos(noun), field(software), esem('table', near:cell), weight(1.9, 81, 32).
table('table', 表) :- pos(noun), field(software), esem('table', near:document), weight(2.1, 51, 18).
table('table', 表) :- pos(noun), field(software), esem('table', near:page), weight(2.5, 43, 9).
table('table', 表) :- pos(noun), field(software), esem('table', head:text_formatting), seen([style, width, layout]), weight(2.4, 41, 8).
table('table', 表) :- pos(noun), field(software), esem('table', head:insert), weight(1.7, 32, 13).
table('table', 表) :- pos(noun), field(software), esem('table', near:enter), weight(2.0, 26, 5).
table('table', 表) :- pos(noun), field(software), esem('table', attribute:following), weight(2.3, 22, 5).
table('table', 目次) :- pos(noun), field(software), esem('table', of:content), kind(noun), covers([of:content]), weight(10.5, 43, 4).
table('table', ヒープテーブル) :- pos(noun), field(software), esem('table', compound:heap), kind(noun), covers([compound:heap]), weight(11.9, 5, 0).
table('table', 標準色) :- pos(noun), field(software), esem('table', compound:color), kind(noun), covers([compound:color]), weight(11.5, 3, 0).
table('table', 外部テーブル) :- pos(noun), field(software), esem('table', attribute:foreign), kind(noun), covers([attribute:foreign]), weight(11.0, 24, 21).
table('table', カタログテーブル) :- pos(noun), field(software), esem('table', compound:catalog), kind(noun), covers([compound:catalog]), weight(8.3, 5, 0).
table('table', 子テーブル) :- pos(noun), field(software), esem('table', compound:child), kind(noun), covers([compound:child]), weight(8.3, 18, 7).
table('table', データテーブル) :- pos(noun), field(software), esem('table', compound:data), kind(noun), covers([compound:data]), weight(8.3, 9, 9).
table('table', データベーステーブル) :- pos(noun), field(software), esem('table', compound:database), kind(noun), covers([compound:database]), weight(10.2, 32, 5).
table('table', フォームテーブル) :- pos(noun), field(software), esem('table', compound:form), kind(noun), covers([compound:form]), weight(8.3, 3, 1).
table('table', リストテーブル) :- pos(noun), field(software), esem('table', compound:list), kind(noun), covers([compound:list]), weight(9.9, 3, 3).
table('table', 親テーブル) :- pos(noun), field(software), esem('table', compound:parent), kind(noun), covers([compound:parent]), weight(8.3, 6, 0).
table('table', ピボットテーブル) :- pos(noun), field(software), esem('table', compound:pivot), kind(noun), covers([compound:pivot]), weight(10.4, 77, 14).
table('table', システムテーブル) :- pos(noun), field(software), esem('table', compound:system), kind(noun), covers([compound:system]), weight(8.3, 4, 5).
table('table', テキストテーブル) :- pos(noun), field(software), esem('table', compound:text), kind(noun), covers([compound:text]), weight(8.3, 8, 8).
table('table', 'TOASTテーブル') :- pos(noun), field(software), esem('table', compound:toast), kind(noun), covers([compound:toast]), weight(8.3, 5, 4).
table('table', 遷移テーブル) :- pos(noun), field(software), esem('table', compound:transition), kind(noun), covers([compound:transition]), weight(8.3, 11, 1).

table('take on', 反映する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.0, 2, 2).

table('target area', 対象範囲) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table('target cell', ターゲットセル) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table('target cell', 対象のセル) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table('target range', セル範囲) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table('telephone number', 電話番号) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('text file', テキストファイル) :- pos(noun), field(software), kind(noun), weight(3.4, 21, 2).

table('text-search', テキスト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('time interval', 期間内) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('time limit', 時間制限) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table('time limit', 制限時間) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table('time out', タイムアウトする) :- pos(verb), field(software), esem('time out', voice:passive), kind(suru), cases([content:が]), sets([voice:active]), weight(-0.7, 1, 0).

table('time value', 時刻値) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 8).
table('time value', シリアル値) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).

table('time zone', タイムゾーン) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 4).
table('time zone', 時間帯) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 26).

table('title bar', タイトルバー) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table('title page', タイトルページ) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 0).

table('together with', と) :- pos(marker), field(software), weight(-1.1, 6, 5).
table('together with', と共に) :- pos(marker), field(software), weight(-2.2, 2, 9).

table('top edge of X:NP', 'Xの上端') :- pos(phrase), field(software), weight(-0.8, 5, 6).

table('total number of X:NP', 'Xの合計') :- pos(phrase), field(software), weight(-1.0, 6, 10).

table('traffic light', 信号) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table('treasury bill', 短期証券) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table('trend line', トレンド線) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 7).
table('trend line', 近似曲線) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 7).

table('turn back', 戻す) :- pos(verb), field(software), kind(godan), cases([into:に]), weight(-0.7, 1, 0).

table('turn off', オフにする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 8, 15).
table('turn off', 無効にする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 7, 16).

table('turn on', 切り替える) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(0.1, 2, 10).
table('turn on', 有効にする) :- pos(verb), field(software), esem('turn on', voice:passive), kind(suru), sets([voice:active]), weight(1.7, 2, 2).

table('two-phase', '2相') :- pos(adjective), field(software), kind(noun), weight(2.3, 14, 0).

table('two-tailed', 両側) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).
table('two-tailed', 両側確率) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).

table('type X:NP in this field', このフィールドにはXを入力する) :- pos(phrase), field(software), weight(0.0, 5, 0).

table('type a name for X:NP', 'Xの名前を入力する') :- pos(phrase), field(software), weight(-0.8, 3, 4).

table('type the name of X:NP', 'Xの名前を入力する') :- pos(phrase), field(software), weight(-0.3, 5, 2).

table('upper-left', 上端) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table('use X:NP instead', 代わりにXを使用する) :- pos(phrase), field(software), weight(-0.6, 4, 3).

table('use X:NP to quit', 'Xで終了する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('use X:NP to remove Y:NP', 'Yを削除するにはXを使用する') :- pos(phrase), field(software), weight(0.0, 5, 0).

table('use an integer to set X:NP', 'Xに設定されている整数を使用する') :- pos(phrase), field(software), weight(0.0, 3, 0).

table('user interface', ユーザーインタフェース) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 3).

table('user-defined', ユーザー定義) :- pos(adjective), field(software), kind(noun), weight(2.9, 25, 3).

table('web browser', 'Webブラウザー') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 2).

table('web page', 'Webページ') :- pos(noun), field(software), kind(name), weight(2.5, 8, 4).

table('web site', 'Webサイト') :- pos(noun), field(software), kind(noun), weight(2.0, 4, 1).
table('web site', ウェブサイト) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table('whole-index', インデックス全体) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table('with X:NP placeholders', 'Xつのプレースホルダーとともに') :- pos(phrase), field(software), weight(-0.2, 15, 4).

table('with respect to', に対する) :- pos(marker), field(software), weight(-2.3, 2, 1).

table('work out', なる) :- pos(verb), field(software), esem('work out', voice:passive), kind(godan), sets([voice:active]), weight(0.4, 3, 0).

table('write-ahead', 先行) :- pos(adjective), field(software), kind(noun), weight(2.8, 23, 0).

table('write-protected', 書き込み保護する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive, voice:passive]), weight(0.7, 3, 0).

table('x-axis', 'X軸') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table('x-value', 'X値') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table('y-axis', 'Y軸') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table('y-value', 'Y値') :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table('y-value', y値) :- pos(noun), field(software), kind(name), weight(1.2, 2, 2).

table('z-axis', 'Z軸') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table('zoom in', 拡大する) :- pos(verb), field(software), kind(suru), cases([on:を]), sets([modality:ability]), weight(0.4, 3, 5).

table('zoom out', 縮小する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 6).

table(abbreviation, 省略) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 16).
table(abbreviation, 略語) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 20).
table(abbreviation, 省略形) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 23).

table(abcdef, abcdef) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).
table(abcdef, テキストabcdef) :- pos(noun), field(software), esem(abcdef, compound:text), kind(noun), covers([compound:text]), weight(2.5, 3, 0).

table(abort, 中止する) :- pos(verb), field(software), kind(suru), cases([object:を, for:のために]), weight(1.6, 10, 14).
table(abort, 中断する) :- pos(verb), field(software), kind(suru), cases([object:を, 'due to':のため]), weight(1.1, 6, 18).
table(abort, アボートする) :- pos(verb), field(software), esem(abort, voice:passive), kind(suru), cases([object:が]), sets([voice:active]), weight(1.3, 2, 6).
table(abort, アボート) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(about, に関する) :- pos(marker), field(software), weight(0.6, 32, 13).
table(about, についての) :- pos(marker), field(software), weight(-0.7, 8, 37).
table(about, について) :- pos(marker), field(software), weight(-1.7, 3, 42).
table(about, 約) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 1).

table(above, 上に) :- pos(adverb), field(software), kind(adverb), weight(1.2, 6, 15).
table(above, 上) :- pos(adverb), field(software), kind(noun), weight(0.8, 4, 17).
table(above, 上記) :- pos(adverb), field(software), kind(noun), weight(0.5, 3, 18).
table(above, の上の) :- pos(marker), field(software), weight(-0.5, 11, 7).
table(above, の上に) :- pos(marker), field(software), weight(-1.8, 3, 15).
table(above, より) :- pos(marker), field(software), weight(-2.2, 2, 16).
table(above, 上) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 3).
table(above, 上記) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(absent, ある) :- pos(adjective), field(software), kind(godan), cases([in:に]), sets([polarity:reversed]), weight(0.7, 3, 0).

table(absolute, 絶対) :- pos(adjective), field(software), kind(noun), weight(3.4, 39, 7).
table(absolute, 絶対的) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 44).
table(absolute, 絶対) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(acceleration, アクセラレーション) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).
table(acceleration, アクセラレータ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(accent, 強調) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 3).
table(accent, アクセント) :- pos(noun), field(software), kind(noun), sense('stress.n.01'), weight(1.6, 3, 5).
table(accent, アクセント) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(accept, 受け付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:ために]), weight(2.3, 40, 55).
table(accept, 受け付ける) :- pos(verb), field(software), esem(accept, polarity:negative), weight(2.2, 28, 8).
table(accept, 受け入れる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.2, 14, 81).
table(accept, 同意する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(0.9, 4, 91).
table(accept, とる) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.6, 3, 92).
table(accept, 確定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.6, 3, 92).
table(accept, 受け付ける) :- pos(verb), field(software), esem(accept, object:connection), as_in('accept connections', 接続を受け付ける), weight(0.7, 12, 2).

table(accepted, 承認) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(access, アクセス) :- pos(noun), field(software), kind(noun), weight(5.2, 115, 3).
table(access, 排他的アクセス) :- pos(noun), field(software), esem(access, attribute:exclusive), kind(noun), covers([attribute:exclusive]), weight(6.2, 3, 0).
table(access, アクセスする) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(3.1, 42, 29).

table(accessibility, アクセシビリティ) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 2).

table(accessible, アクセスする) :- pos(adjective), field(software), kind(suru), sets([modality:ability]), weight(1.0, 4, 0).

table(accidentally, 偶然) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 1).

table(accordingly, 適宜) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 4).

table(account, アカウント) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 7).

table(accounting, 会計) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(accrued, 未収) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(accumulate, 連結する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 1).

table(accumulation, 集積) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(accuracy, 桁数) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 4).
table(accuracy, 正確さ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).
table(accuracy, 精度) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).

table(achieve, 得る) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 10).

table(acquire, 獲得する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 2).

table(acquisition, 取得) :- pos(noun), field(software), kind(noun), sense('acquisition.n.01'), weight(2.3, 6, 2).
table(acquisition, 購入) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).

table(action, アクション) :- pos(noun), field(software), kind(noun), weight(4.7, 67, 31).
table(action, 動作) :- pos(noun), field(software), kind(noun), sense('action.n.01'), weight(2.3, 6, 92).
table(action, 実行) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 94).
table(action, 活動) :- pos(noun), field(software), kind(noun), sense('action.n.02'), weight(1.2, 2, 96).

table(activate, アクティブになる) :- pos(verb), field(software), esem(activate, voice:passive), kind(godan), cases([object:が, for:に対して]), sets([aspect:progressive, voice:active]), weight(2.5, 7, 21).
table(activate, 有効にする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 58).
table(activate, 有効になる) :- pos(verb), field(software), esem(activate, voice:passive), kind(godan), cases([object:が]), sets([voice:active]), weight(2.4, 6, 22).

table(active, アクティブ) :- pos(adjective), field(software), kind(na_adjective), weight(3.7, 39, 65).
table(active, 現在) :- pos(adjective), field(software), kind(noun), weight(2.3, 29, 75).
table(active, 現在) :- pos(adjective), field(software), esem(active, agent:document_text), seen([cell, slide, paragraph]), weight(3.0, 22, 8).

table(activity, 活動) :- pos(noun), field(software), kind(noun), sense('activity.n.01'), weight(0.4, 1, 3).

table(actual, 実際) :- pos(adjective), field(software), kind(noun), weight(2.8, 23, 0).

table(actually, 実際に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(acute, アキュート) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(adapter, アダプタ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(add, 追加する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, in:に]), weight(4.8, 254, 277).
table(add, 追加する) :- pos(verb), field(software), esem(add, to:list), weight(2.0, 30, 3).
table(add, 付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(2.1, 15, 516).
table(add, 加える) :- pos(verb), field(software), kind(ichidan), cases([to:に]), weight(1.2, 6, 525).
table(add, 追加する) :- pos(verb), field(software), esem(add, object:entry), as_in('add an entry', 項目を追加する), weight(0.7, 6, 5).
table(add, 追加する) :- pos(verb), field(software), esem(add, object:field), as_in('add a field', フィールドを追加する), weight(0.7, 11, 3).
table(add, 追加する) :- pos(verb), field(software), esem(add, object:text), as_in('add the text', テキストを追加する), weight(0.7, 11, 8).

table(addition, さらに) :- pos(noun), field(software), kind(adverb), weight(2.7, 9, 9).
table(addition, 追加) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 13).
table(addition, 加算) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 14).

table(additional, 追加) :- pos(adjective), field(software), kind(noun), weight(3.5, 45, 41).
table(additional, その他) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 77).
table(additional, 他) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 79).

table(address, アドレス) :- pos(noun), field(software), kind(noun), weight(5.7, 211, 70).
table(address, 住所) :- pos(noun), field(software), kind(noun), sense('address.n.02'), weight(3.1, 17, 264).
table(address, メールアドレス) :- pos(noun), field(software), esem(address, compound:email), kind(noun), covers([compound:email]), weight(5.9, 9, 9).
table(address, 宛先) :- pos(noun), field(software), kind(noun), sense('address.n.06'), weight(2.3, 7, 274).
table(address, ホストアドレス) :- pos(noun), field(software), esem(address, compound:host), kind(noun), covers([compound:host]), weight(6.7, 3, 0).
table(address, 範囲アドレス) :- pos(noun), field(software), esem(address, compound:range), kind(noun), covers([compound:range]), weight(6.7, 3, 0).

table(addressee, 宛先) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(adjacent, 隣接する) :- pos(adjective), field(software), kind(suru), weight(1.9, 9, 6).
table(adjacent, 隣接) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 9).

table(adjust, 調整する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.4, 37, 24).
table(adjust, 調整する) :- pos(verb), field(software), esem(adjust, object:measured_limit), seen([size, length]), weight(2.9, 16, 0).
table(adjust, 調節する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.0, 2, 59).
table(adjust, 調整する) :- pos(verb), field(software), esem(adjust, object:length), as_in('adjust the length', 長さを調整する), weight(0.7, 7, 0).

table(adjustment, 調整) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(administration, 管理) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(administrative, 管理用) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(administrator, 管理者) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table(adopt, 取得する) :- pos(verb), field(software), esem(adopt, voice:passive), kind(suru), cases([from:から]), sets([voice:active]), weight(1.4, 4, 1).

table(advance, 進む) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(1.7, 10, 10).
table(advance, 移動する) :- pos(verb), field(software), kind(suru), cases([to:に, from:に, in:で]), weight(0.8, 4, 16).
table(advance, 進める) :- pos(verb), field(software), kind(ichidan), cases([through:まで, to:に]), weight(0.2, 2, 18).
table(advance, 進める) :- pos(adjective), field(software), kind(ichidan), weight(0.7, 3, 1).

table(advanced, 特殊) :- pos(adjective), field(software), kind(na_adjective), weight(2.1, 8, 11).
table(advanced, 詳細) :- pos(adjective), field(software), kind(noun), weight(1.8, 6, 13).
table(advanced, 高度) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 3, 16).

table(advantage, 利点) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(advertise, アドバタイズ) :- pos(verb), field(software), esem(advertise, form:gerund), kind(noun), weight(-0.7, 1, 0).

table(advise, すすめる) :- pos(verb), field(software), kind(ichidan), cases([object:に, to:を]), weight(-0.7, 1, 1).

table(affect, 影響する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(1.0, 5, 33).
table(affect, 影響を与える) :- pos(verb), field(software), kind(ichidan), cases([object:に, in:で]), weight(1.0, 5, 33).
table(affect, 影響を及ぼす) :- pos(verb), field(software), kind(godan), weight(0.7, 4, 34).
table(affect, 影響を受ける) :- pos(verb), field(software), esem(affect, voice:passive), kind(ichidan), cases([object:が]), sets([voice:active]), weight(2.7, 4, 5).
table(affect, 作用する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(0.5, 3, 35).

table(affix, 接辞) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 1).

table(after, の後に) :- pos(marker), field(software), weight(0.3, 17, 48).
table(after, 後で) :- pos(marker), field(software), weight(0.3, 17, 48).
table(after, の後ろに) :- pos(marker), field(software), weight(-1.1, 4, 61).
table(after, たら) :- pos(marker), field(software), weight(-1.4, 3, 62).
table(after, のあとで) :- pos(marker), field(software), weight(-1.4, 3, 62).
table(after, の後) :- pos(marker), field(software), weight(-1.4, 3, 62).
table(after, て) :- pos(marker), field(software), weight(-1.8, 2, 63).
table(after, てから) :- pos(marker), field(software), weight(-1.8, 2, 63).
table(after, のあとに) :- pos(marker), field(software), weight(-1.8, 2, 63).
table(after, の後ろで) :- pos(marker), field(software), weight(-1.8, 2, 63).
table(after, 場合) :- pos(marker), field(software), weight(-1.8, 2, 63).
table(after, 後) :- pos(adverb), field(software), kind(noun), weight(0.4, 3, 8).

table(again, もう一度) :- pos(adverb), field(software), kind(adverb), weight(2.7, 25, 24).
table(again, 再度) :- pos(adverb), field(software), kind(noun), weight(2.0, 13, 36).
table(again, 再び) :- pos(adverb), field(software), kind(adverb), weight(1.2, 6, 43).
table(again, 今後) :- pos(adverb), field(software), kind(noun), weight(0.6, 3, 46).

table(against, と) :- pos(marker), field(software), weight(-1.9, 3, 1).

table(age, 差分) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(agenda, アジェンダ) :- pos(noun), field(software), kind(noun), weight(4.2, 45, 0).

table(agent, は) :- pos(marker), field(software), weight(4.7, 2164, 1394).
table(agent, が) :- pos(marker), field(software), weight(4.0, 1025, 2533).
table(agent, に) :- pos(marker), field(software), weight(2.9, 367, 3191).
table(agent, エージェント) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(aggregate, 集約) :- pos(adjective), field(software), kind(noun), weight(3.6, 51, 2).
table(aggregate, 集約) :- pos(noun), field(software), kind(noun), weight(4.1, 41, 1).

table(aggregation, 集約) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(aggregation, 集計) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(aggressive, 積極的) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(aggressively, 積極的) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 0).

table(aging, エイジング) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(aging, エイジング) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(agreement, 条項) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(ahead, 先行) :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 1).

table(ahom, アーホム) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(aid, 支援) :- pos(noun), field(software), kind(noun), sense('aid.n.01'), weight(1.6, 3, 3).
table(aid, 補助) :- pos(noun), field(software), kind(noun), sense('aid.n.01'), weight(1.2, 2, 4).

table(alarm, アラーム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(album, アルバム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(aleph, アレフ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(algorithm, アルゴリズム) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 5).

table(alias, 別名) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 4).
table(alias, エイリアス) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).

table(align, 揃える) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(3.3, 50, 52).
table(align, 配置する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.2, 17, 85).
table(align, 配置) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(alignment, 配置) :- pos(noun), field(software), kind(noun), weight(4.6, 61, 25).
table(alignment, アラインメント) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 80).
table(alignment, 整列) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 82).
table(alignment, 配置) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(alignr, alignr) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(all, すべて) :- pos(determiner), field(software), kind(noun), weight(5.8, 603, 49).
table(all, 全) :- pos(determiner), field(software), kind(noun), weight(2.0, 14, 638).
table(all, すべて) :- pos(pronoun), field(software), kind(noun), weight(3.8, 92, 19).
table(all, '') :- pos(pronoun), field(software), weight(1.9, 13, 98).
table(all, すべて) :- pos(adverb), field(software), kind(noun), weight(1.3, 6, 1).
table(all, 'Allという') :- pos(adverb), field(software), kind(adverb), weight(-0.4, 1, 6).
table(all, すべて) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(allocate, 割り当てる) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 7).

table(allow, 使用する) :- pos(verb), field(software), esem(allow, voice:passive), kind(suru), cases([in:で, with:で]), sets([modality:ability, voice:active]), weight(4.9, 121, 92).
table(allow, 許可する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.0, 50, 255).
table(allow, 許可する) :- pos(verb), field(software), esem(allow, content:run), weight(3.5, 14, 0).
table(allow, 許す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.7, 10, 295).

table(allowance, 支給) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(almost, ほぼ) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 0).

table(along, に沿って) :- pos(marker), field(software), weight(-1.9, 3, 5).

table(alpha, 'α') :- pos(noun), field(software), kind(noun), weight(3.5, 20, 8).
table(alpha, アルファ) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 24).
table(alpha, 割合) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 26).

table(alphabet, アルファベット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(alphabetical, アルファベット) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 3).
table(alphabetical, アルファベット順) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 6).

table(alphanumeric, 英数字) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 2).

table(alphanumerical, 英数字) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(already, すでに) :- pos(adverb), field(software), kind(adverb), weight(4.7, 209, 6).

table(also, また) :- pos(adverb), field(software), kind(adverb), weight(3.8, 88, 107).

table(alter, 変更する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.8, 33, 19).
table(alter, 'ALTER') :- pos(noun), field(software), kind(noun), weight(3.4, 20, 1).

table(alteration, 修正) :- pos(noun), field(software), kind(noun), sense('change.n.01'), weight(0.4, 1, 0).

table(altering, 変更) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(alternate, 代替) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).
table(alternate, 字幅) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).
table(alternate, 交互) :- pos(verb), field(software), esem(alternate, form:gerund), kind(noun), weight(1.0, 1, 1).

table(alternative, 代わり) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 5).
table(alternative, 選択肢) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).
table(alternative, 代替) :- pos(adjective), field(software), kind(noun), weight(1.5, 7, 2).

table(alternatively, また) :- pos(adverb), field(software), kind(adverb), weight(1.0, 5, 4).
table(alternatively, あるいは) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 5).

table(always, 常に) :- pos(adverb), field(software), kind(adverb), weight(3.7, 75, 10).
table(always, 常時) :- pos(adverb), field(software), kind(noun), weight(0.8, 4, 81).
table(always, かならず) :- pos(adverb), field(software), kind(adverb), weight(0.8, 4, 81).
table(always, いつも) :- pos(adverb), field(software), kind(adverb), weight(0.2, 2, 83).

table(ambassador, アンバサダー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(amber, アンバー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(ambiguous, 曖昧) :- pos(adjective), field(software), kind(na_adjective), weight(1.6, 7, 1).

table(amortization, 償却) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 3).

table(amount, 量) :- pos(noun), field(software), kind(noun), sense('amount.n.02'), weight(3.7, 20, 66).
table(amount, 大きさ) :- pos(noun), field(software), kind(noun), weight(2.9, 9, 77).
table(amount, 額) :- pos(noun), field(software), kind(noun), sense('sum.n.01'), weight(2.5, 6, 80).
table(amount, 減価償却費) :- pos(noun), field(software), esem(amount, compound:depreciation), kind(noun), covers([compound:depreciation]), weight(5.2, 2, 2).

table(analysis, 分析) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).

table(analyze, 'ANALYZEを実行する') :- pos(verb), field(software), kind(suru), cases([object:に対して]), weight(1.2, 5, 16).
table(analyze, 解析する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 4, 17).
table(analyze, 'ANALYZEが実行する') :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.3, 2, 19).
table(analyze, 分析する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.3, 2, 19).
table(analyze, 'ANALYZE') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(ancestor, 祖先) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(anchor, アンカー) :- pos(noun), field(software), kind(noun), weight(4.5, 57, 2).
table(anchor, 脚注アンカー) :- pos(noun), field(software), esem(anchor, attribute:footnote), kind(noun), covers([attribute:footnote]), weight(5.5, 3, 2).
table(anchor, アンカーする) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), sets([aspect:progressive]), weight(2.0, 16, 12).

table(ancient, 古代) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(and, と) :- pos(marker), field(software), weight(4.4, 791, 381).
table(and, および) :- pos(marker), field(software), weight(2.4, 107, 1065).
table(and, や) :- pos(marker), field(software), weight(2.3, 97, 1075).
table(and, '') :- pos(marker), field(software), weight(1.1, 28, 1144).
table(and, て) :- pos(marker), field(software), weight(0.9, 23, 1149).
table(and, の) :- pos(marker), field(software), weight(0.9, 23, 1149).
table(and, stem) :- pos(marker), field(software), weight(0.7, 19, 1153).
table(and, を) :- pos(marker), field(software), weight(0.4, 15, 1157).
table(and, てから) :- pos(marker), field(software), weight(0.3, 13, 1159).
table(and, または) :- pos(marker), field(software), weight(0.3, 13, 1159).
table(and, ながら) :- pos(marker), field(software), weight(-0.3, 7, 1165).
table(and, に) :- pos(marker), field(software), weight(-0.5, 6, 1166).
table(and, たり) :- pos(marker), field(software), weight(-1.1, 3, 1169).
table(and, との) :- pos(marker), field(software), weight(-1.1, 3, 1169).
table(and, 後で) :- pos(marker), field(software), weight(-1.1, 3, 1169).
table(and, ために) :- pos(marker), field(software), weight(-1.5, 2, 1170).
table(and, で) :- pos(marker), field(software), weight(-1.5, 2, 1170).
table(and, 及び) :- pos(marker), field(software), weight(-1.5, 2, 1170).
table(and, 場合) :- pos(marker), field(software), weight(-1.5, 2, 1170).
table(and, そして) :- pos(conjunction), field(software), kind(adverb), weight(1.0, 5, 15).
table(and, および) :- pos(conjunction), field(software), kind(adverb), weight(0.1, 2, 18).

table(angle, 角度) :- pos(noun), field(software), kind(noun), weight(4.9, 80, 16).
table(angle, 角) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 92).
table(angle, 双曲角) :- pos(noun), field(software), esem(angle, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(5.9, 3, 1).
table(angle, 回転角度) :- pos(noun), field(software), esem(angle, compound:rotation), kind(noun), covers([compound:rotation]), weight(5.9, 11, 0).

table(animate, アニメーション化する) :- pos(verb), field(software), kind(suru), weight(1.6, 8, 8).
table(animate, アニメーション化を行う) :- pos(verb), field(software), kind(godan), weight(0.2, 2, 14).

table(animated, アニメーション) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 7).
table(animated, アニメーション化する) :- pos(adjective), field(software), kind(suru), weight(1.5, 6, 10).

table(animation, アニメーション) :- pos(noun), field(software), kind(noun), weight(4.9, 90, 1).
table(animation, テキストアニメーション) :- pos(noun), field(software), esem(animation, compound:text), kind(noun), covers([compound:text]), weight(5.9, 4, 0).

table(annotation, 注釈) :- pos(noun), field(software), kind(noun), sense('note.n.07'), weight(2.2, 6, 1).

table(annual, 年) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 11).

table(annually, 毎年) :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 0).

table(annuity, 年金) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 8).
table(annuity, 投資) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 11).
table(annuity, 貸付) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 14).

table(annum, 当たり) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(anonymous, 匿名) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(another, 別) :- pos(determiner), field(software), kind(noun), weight(3.7, 106, 77).
table(another, 別) :- pos(determiner), field(software), esem(another, head:object), weight(2.1, 33, 2).
table(another, 他) :- pos(determiner), field(software), kind(noun), weight(3.5, 65, 118).
table(another, 別) :- pos(pronoun), field(software), kind(noun), weight(1.0, 5, 15).
table(another, ほか) :- pos(pronoun), field(software), kind(noun), weight(0.1, 2, 18).

table(answer, 答える) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(0.4, 3, 2).
table(answer, 回答) :- pos(noun), field(software), kind(noun), sense('answer.n.01'), weight(0.4, 1, 1).

table(any, '') :- pos(determiner), field(software), weight(4.0, 109, 138).
table(any, 任意) :- pos(determiner), field(software), kind(noun), weight(3.1, 43, 204).
table(any, いずれ) :- pos(determiner), field(software), kind(noun), weight(1.5, 9, 238).
table(any, 何も) :- pos(determiner), field(software), kind(noun), weight(0.4, 3, 244).
table(any, いずれ) :- pos(pronoun), field(software), kind(noun), weight(2.1, 15, 11).
table(any, '') :- pos(pronoun), field(software), weight(1.1, 6, 20).

table(anycompatiblemultirange, anycompatiblemultirange型) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(anymore, 今後) :- pos(adverb), field(software), kind(noun), weight(0.5, 3, 4).

table(anymultirange, anymultirange型) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(anyone, 誰でも) :- pos(pronoun), field(software), kind(noun), weight(0.0, 2, 1).

table(anyway, とにかく) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 4).

table(anywhere, 任意) :- pos(adverb), field(software), kind(noun), weight(2.0, 15, 1).

table(apartment, 部屋) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(apostrophe, アポストロフィ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(app, アプリ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(app, プログラム) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(appear, 表示する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(4.1, 115, 65).
table(appear, 現れる) :- pos(verb), field(software), kind(ichidan), weight(1.9, 13, 167).

table(appearance, 表示) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 7).
table(appearance, 外観) :- pos(noun), field(software), kind(noun), sense('appearance.n.01'), weight(1.9, 4, 9).

table(append, 追加する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, on:に]), weight(1.7, 11, 6).
table(append, アペンド) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(appendix, 付録) :- pos(noun), field(software), kind(noun), sense('appendix.n.01'), weight(0.4, 1, 0).

table(applet, アプレット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(applicable, 適用する) :- pos(adjective), field(software), kind(suru), cases([to:に]), weight(1.0, 4, 4).

table(application, アプリケーション) :- pos(noun), field(software), kind(noun), sense('application.n.04'), weight(4.6, 69, 5).
table(application, 外部アプリケーション) :- pos(noun), field(software), esem(application, attribute:external), kind(noun), covers([attribute:external]), weight(5.6, 4, 0).
table(application, 'Javaアプリケーション') :- pos(noun), field(software), esem(application, compound:'Java'), kind(noun), covers([compound:'Java']), weight(5.6, 3, 0).
table(application, 'LibreOfficeアプリケーション') :- pos(noun), field(software), esem(application, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(5.6, 6, 2).

table(applied, 適用する) :- pos(adjective), field(software), kind(suru), weight(1.1, 4, 1).

table(apply, 適用する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, in:に, complement:を]), weight(5.0, 295, 209).
table(apply, つける) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(1.4, 8, 496).
table(apply, 適用する) :- pos(verb), field(software), esem(apply, object:change), as_in('apply changes', 変更を適用する), weight(0.7, 15, 3).
table(apply, 適用する) :- pos(verb), field(software), esem(apply, object:filter), as_in('apply a filter', フィルターを適用する), weight(0.7, 13, 3).
table(apply, 適用する) :- pos(verb), field(software), esem(apply, object:format), as_in('apply the format', 書式を適用する), weight(0.7, 16, 10).
table(apply, 適用する) :- pos(verb), field(software), esem(apply, object:style), as_in('apply the style', スタイルを適用する), weight(0.7, 62, 19).

table(apposition, と) :- pos(marker), field(software), weight(1.8, 118, 50).
table(apposition, の) :- pos(marker), field(software), weight(-0.1, 18, 150).
table(apposition, '') :- pos(marker), field(software), weight(-0.3, 15, 153).
table(apposition, を) :- pos(marker), field(software), weight(-1.2, 6, 162).
table(apposition, という) :- pos(marker), field(software), weight(-1.6, 4, 164).
table(apposition, または) :- pos(marker), field(software), weight(-1.9, 3, 165).
table(apposition, および) :- pos(marker), field(software), weight(-2.3, 2, 166).

table(appropriate, 適切) :- pos(adjective), field(software), kind(na_adjective), weight(1.5, 7, 4).

table(approval, 承認) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(approximately, 約) :- pos(adverb), field(software), kind(adverb), weight(1.4, 8, 9).
table(approximately, 近似的) :- pos(adverb), field(software), kind(na_adjective), weight(1.2, 6, 11).
table(approximately, ほぼ) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 15).

table(approximation, 概算) :- pos(noun), field(software), kind(noun), sense('estimate.n.01'), weight(0.4, 1, 0).

table(aqua, 水色) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(arbitrary, 任意) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(arc, 円弧) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 6).
table(arc, アーク) :- pos(noun), field(software), kind(noun), sense('discharge.n.05'), weight(1.6, 3, 9).
table(arc, 弧) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 9).

table(arccosine, アークコサイン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(arch, アーチ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(arch, アーチ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(architecture, アーキテクチャー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(archive, アーカイブ) :- pos(noun), field(software), kind(noun), weight(4.2, 46, 0).
table(archive, アーカイブ) :- pos(adjective), field(software), kind(noun), weight(3.1, 30, 1).
table(archive, アーカイブする) :- pos(verb), field(software), kind(suru), weight(0.7, 4, 2).
table(archive, アーカイブ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(archiver, アーカイバ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(arcsine, アークサイン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(arctangent, アークタンジェント) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(area, 範囲) :- pos(noun), field(software), kind(noun), weight(5.3, 142, 201).
table(area, 範囲) :- pos(noun), field(software), esem(area, head:document_part), seen([cell, header, field]), weight(2.4, 20, 2).
table(area, 領域) :- pos(noun), field(software), kind(noun), sense('area.n.01'), weight(4.9, 87, 256).
table(area, エリア) :- pos(noun), field(software), kind(noun), weight(4.4, 60, 283).
table(area, エリア) :- pos(noun), field(software), esem(area, compound:text_formatting), seen(['Alignment', 'Size', 'Format']), weight(2.0, 9, 5).
table(area, スキャン領域) :- pos(noun), field(software), esem(area, attribute:scan), kind(noun), covers([attribute:scan]), weight(6.3, 5, 0).
table(area, 間隔エリア) :- pos(noun), field(software), esem(area, attribute:spacing), kind(noun), covers([attribute:spacing]), weight(6.3, 3, 0).
table(area, 配置エリア) :- pos(noun), field(software), esem(area, compound:'Alignment'), kind(noun), covers([compound:'Alignment']), weight(7.4, 3, 0).
table(area, セル範囲) :- pos(noun), field(software), esem(area, compound:cell), kind(noun), covers([compound:cell]), weight(6.3, 12, 4).
table(area, 脚注範囲) :- pos(noun), field(software), esem(area, compound:footnote), kind(noun), covers([compound:footnote]), weight(6.3, 3, 0).
table(area, 印刷範囲) :- pos(noun), field(software), esem(area, compound:print), kind(noun), covers([compound:print]), weight(6.3, 4, 2).
table(area, 選択エリア) :- pos(noun), field(software), esem(area, compound:selection), kind(noun), covers([compound:selection]), weight(6.3, 3, 3).
table(area, シート範囲) :- pos(noun), field(software), esem(area, compound:sheet), kind(noun), covers([compound:sheet]), weight(6.3, 3, 1).

table(argument, 引数) :- pos(noun), field(software), kind(noun), sense('argument.n.05'), weight(5.9, 263, 16).
table(argument, コマンドライン引数) :- pos(noun), field(software), esem(argument, attribute:'command-line'), kind(noun), covers([attribute:'command-line']), weight(6.9, 10, 1).
table(argument, 数値引数) :- pos(noun), field(software), esem(argument, attribute:numerical), kind(noun), covers([attribute:numerical]), weight(6.9, 8, 4).

table(arithmetic, 算術) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(around, の) :- pos(marker), field(software), weight(-1.8, 3, 4).
table(around, で) :- pos(marker), field(software), weight(-2.2, 2, 5).

table(arrange, 整列する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 7, 27).
table(arrange, 配置する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 6, 28).
table(arrange, 並ぶ) :- pos(verb), field(software), kind(godan), weight(0.1, 2, 32).
table(arrange, 並べる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.1, 2, 32).
table(arrange, 整列) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(arrangement, 配置) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 5).
table(arrangement, 整列) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).

table(array, 配列) :- pos(noun), field(software), kind(noun), weight(5.7, 167, 164).
table(array, 行列) :- pos(noun), field(software), kind(noun), weight(5.2, 125, 206).
table(array, 行列) :- pos(noun), field(software), esem(array, near:square), weight(2.5, 22, 0).
table(array, 行列) :- pos(noun), field(software), esem(array, head:represent), weight(2.0, 15, 0).
table(array, 'Double配列') :- pos(noun), field(software), esem(array, attribute:double), kind(noun), covers([attribute:double]), weight(6.7, 3, 0).
table(array, 固定長配列) :- pos(noun), field(software), esem(array, attribute:'fixed-length'), kind(noun), covers([attribute:'fixed-length']), weight(6.7, 3, 0).
table(array, 多次元配列) :- pos(noun), field(software), esem(array, attribute:multidimensional), kind(noun), covers([attribute:multidimensional]), weight(6.7, 4, 1).
table(array, 平方行列) :- pos(noun), field(software), esem(array, attribute:square), kind(noun), covers([attribute:square]), weight(8.7, 3, 1).
table(array, 'ACL配列') :- pos(noun), field(software), esem(array, compound:'ACL'), kind(noun), covers([compound:'ACL']), weight(6.7, 3, 0).
table(array, typmod配列) :- pos(noun), field(software), esem(array, compound:'Typmod'), kind(noun), covers([compound:'Typmod']), weight(6.7, 3, 0).
table(array, セル配列) :- pos(noun), field(software), esem(array, compound:cell), kind(noun), covers([compound:cell]), weight(6.7, 3, 1).
table(array, セル範囲) :- pos(noun), field(software), esem(array, compound:data), kind(noun), covers([compound:data]), weight(6.7, 3, 6).
table(array, 次元配列) :- pos(noun), field(software), esem(array, compound:dimension), kind(noun), covers([compound:dimension]), weight(6.7, 3, 0).
table(array, 'String配列') :- pos(noun), field(software), esem(array, compound:string), kind(noun), covers([compound:string]), weight(6.7, 4, 0).

table(arrive, 届く) :- pos(verb), field(software), kind(godan), cases([from:から]), weight(-0.3, 1, 2).
table(arrive, 来る) :- pos(verb), field(software), kind(kuru), weight(-0.3, 1, 2).

table(arrow, 矢印) :- pos(noun), field(software), kind(noun), sense('arrow.n.01'), weight(6.4, 271, 26).
table(arrow, 終点) :- pos(noun), field(software), kind(noun), weight(3.6, 17, 280).
table(arrow, 下矢印) :- pos(noun), field(software), esem(arrow, attribute:down), kind(noun), covers([attribute:down]), weight(7.4, 3, 0).
table(arrow, 右矢印) :- pos(noun), field(software), esem(arrow, attribute:right), kind(noun), covers([attribute:right]), weight(7.4, 6, 11).
table(arrow, トレース矢印) :- pos(noun), field(software), esem(arrow, compound:tracer), kind(noun), covers([compound:tracer]), weight(7.4, 3, 0).
table(arrow, ベクトル矢印) :- pos(noun), field(software), esem(arrow, compound:vector), kind(noun), covers([compound:vector]), weight(7.4, 7, 0).

table(arrowhead, 矢印) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 4).

table(art, アート) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(article, 記事) :- pos(noun), field(software), kind(noun), sense('article.n.01'), weight(1.8, 4, 1).

table(artifact, アーティファクト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(ascend, 昇順) :- pos(verb), field(software), esem(ascend, object:order), esem(ascend, form:gerund), kind(noun), covers([object:order]), as_in('ascend order', 昇順), weight(4.8, 7, 0).

table(ascending, 昇順) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(ascending, 上昇) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(ask, 尋ねる) :- pos(verb), field(software), kind(ichidan), weight(1.2, 7, 10).
table(ask, 求める) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 15).

table(assertion, アサーション) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(asset, 資産) :- pos(noun), field(software), kind(noun), weight(3.9, 36, 2).

table(assign, 割り当てる) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(4.3, 101, 66).
table(assign, 付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(1.8, 8, 159).
table(assign, 代入する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(1.6, 7, 160).
table(assign, 割り当てる) :- pos(verb), field(software), esem(assign, object:password), as_in('assign a password', パスワードを割り当てる), weight(0.7, 5, 1).
table(assign, 割り当てる) :- pos(verb), field(software), esem(assign, object:script), as_in('assign a script', スクリプトを割り当てる), weight(0.7, 10, 1).

table(assigned, 割り当てる) :- pos(adjective), field(software), kind(ichidan), weight(1.5, 7, 2).

table(assignment, 割り当て) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 13).
table(assignment, 代入) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 23).

table(assistance, 支援) :- pos(noun), field(software), kind(noun), sense('aid.n.02'), weight(0.4, 1, 0).

table(assistive, 補助) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 1).

table(associate, 対応する) :- pos(verb), field(software), esem(associate, voice:passive), kind(suru), cases([with:に]), sets([aspect:progressive, voice:active]), weight(1.1, 5, 13).
table(associate, 関連する) :- pos(verb), field(software), esem(associate, voice:passive), kind(suru), cases([with:に]), sets([voice:active]), weight(0.6, 3, 15).

table(associated, 関連) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 3).

table(association, 関連) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(assume, する) :- pos(verb), field(software), kind(suru), cases([content:stem, that:と]), weight(0.9, 5, 13).

table(assumption, 仮定) :- pos(noun), field(software), kind(noun), sense('assumption.n.02'), weight(1.3, 2, 1).
table(assumption, 想定) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(asterisk, アスタリスク) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(asynchronous, 非同期) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(at, に) :- pos(marker), field(software), weight(1.2, 61, 107).
table(at, に) :- pos(marker), field(software), esem(at, head_translation:ある), weight(2.3, 14, 1).
table(at, に) :- pos(marker), field(software), esem(at, head:insert), weight(2.3, 11, 0).
table(at, で) :- pos(marker), field(software), weight(0.9, 39, 129).
table(at, で) :- pos(marker), field(software), esem(at, filler:specified_value), seen([size, value, level]), weight(2.1, 10, 4).
table(at, の) :- pos(marker), field(software), weight(0.7, 25, 143).
table(at, から) :- pos(marker), field(software), weight(0.2, 15, 153).
table(at, '') :- pos(marker), field(software), weight(-0.3, 9, 159).
table(at, により) :- pos(marker), field(software), weight(-1.1, 4, 164).
table(at, での) :- pos(marker), field(software), weight(-1.8, 2, 166).
table(at, における) :- pos(marker), field(software), weight(-1.8, 2, 166).
table(at, には) :- pos(marker), field(software), weight(-1.8, 2, 166).
table(at, の前の) :- pos(marker), field(software), weight(-1.8, 2, 166).
table(at, まで) :- pos(marker), field(software), weight(-1.8, 2, 166).
table(at, 位置) :- pos(adverb), field(software), kind(noun), weight(0.9, 5, 5).

table(attach, アタッチする) :- pos(verb), field(software), kind(suru), cases(['as':に]), sets([aspect:progressive]), weight(0.6, 12, 25).
table(attach, アタッチする) :- pos(verb), field(software), esem(attach, object:database_object), seen([index, relation, 'table']), weight(3.4, 9, 0).
table(attach, アタッチする) :- pos(verb), field(software), esem(attach, 'as':partition), weight(2.0, 8, 0).
table(attach, 接続する) :- pos(verb), field(software), kind(suru), cases([to:に, object:が]), weight(2.0, 12, 25).
table(attach, 付ける) :- pos(verb), field(software), kind(ichidan), cases([to:に]), sets([modality:ability]), weight(0.6, 3, 34).
table(attach, 添付する) :- pos(verb), field(software), kind(suru), cases([on:で, to:に]), sets([aspect:progressive]), weight(0.2, 2, 35).
table(attach, アタッチ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(attachment, 添付ファイル) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(attack, 攻撃) :- pos(noun), field(software), kind(noun), sense('attack.n.01'), weight(0.4, 1, 0).

table(attain, 得る) :- pos(verb), field(software), kind(ichidan), weight(-0.7, 1, 4).

table(attempt, する) :- pos(verb), field(software), kind(suru), cases([to:ようと]), weight(0.7, 4, 6).
table(attempt, 試みる) :- pos(verb), field(software), kind(ichidan), cases([to:を]), weight(0.7, 4, 6).

table(attendee, 出席者) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(attribute, 属性) :- pos(noun), field(software), kind(noun), sense('property.n.04'), weight(5.4, 145, 5).
table(attribute, テキスト属性) :- pos(noun), field(software), esem(attribute, compound:text), kind(noun), covers([compound:text]), weight(6.4, 3, 5).

table(audience, 聴衆) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 2).
table(audience, 聞き手) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 5).

table(audio, オーディオ) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 0).
table(audio, オーディオ) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(authentication, 認証) :- pos(noun), field(software), kind(noun), sense('authentication.n.02'), weight(4.9, 87, 1).
table(authentication, 'LDAP認証') :- pos(noun), field(software), esem(authentication, compound:'LDAP'), kind(noun), covers([compound:'LDAP']), weight(5.9, 3, 0).
table(authentication, 証明書認証) :- pos(noun), field(software), esem(authentication, compound:certificate), kind(noun), covers([compound:certificate]), weight(5.9, 3, 0).
table(authentication, ユーザー認証) :- pos(noun), field(software), esem(authentication, compound:user), kind(noun), covers([compound:user]), weight(5.9, 3, 0).

table(authenticator, 'PAM authenticator') :- pos(noun), field(software), esem(authenticator, compound:'PAM'), kind(noun), covers([compound:'PAM']), weight(1.2, 2, 2).

table(author, 作成者) :- pos(noun), field(software), kind(noun), weight(4.0, 31, 8).
table(author, 著者) :- pos(noun), field(software), kind(noun), sense('writer.n.01'), weight(1.9, 4, 35).
table(author, 作者) :- pos(noun), field(software), kind(noun), sense('writer.n.01'), weight(1.3, 2, 37).

table(authority, 局) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(authorization, 許可) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(authorization, 認証) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(authorize, 許可する) :- pos(verb), field(software), esem(authorize, modality:ability), kind(suru), cases([object:を]), sets([modality:none]), weight(2.1, 1, 0).

table(auto, 自動) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 6).
table(auto, オート) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).

table(autocorrection, コレクト) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(automatic, 自動) :- pos(adjective), field(software), kind(noun), weight(4.2, 85, 12).
table(automatic, オート) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 92).
table(automatic, 自動的) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 5, 92).
table(automatic, 自動) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(automatically, 自動的) :- pos(adverb), field(software), kind(na_adjective), weight(4.7, 212, 28).

table(autovacuum, 'VACUUM用') :- pos(noun), field(software), kind(noun), weight(1.1, 2, 5).
table(autovacuum, 'VACUUMする') :- pos(verb), field(software), kind(suru), cases([object:を, to:ために]), weight(0.0, 2, 0).

table(available, 使用する) :- pos(adjective), field(software), kind(suru), cases([for:に, in:で]), sets([modality:ability]), weight(4.5, 108, 184).
table(available, 使用する) :- pos(adjective), field(software), esem(available, manner:only), weight(1.2, 37, 21).
table(available, 使用する) :- pos(adjective), field(software), esem(available, agent:software_setting), seen([option, function, feature]), weight(1.6, 17, 5).
table(available, 使用する) :- pos(adjective), field(software), esem(available, in:mode), weight(1.3, 8, 0).
table(available, 利用する) :- pos(adjective), field(software), kind(suru), sets([modality:ability]), weight(3.6, 45, 247).
table(available, 利用する) :- pos(adjective), field(software), esem(available, since:'LibreOffice'), weight(3.6, 20, 0).
table(available, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(3.9, 40, 252).

table(average, 平均) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 6).
table(average, 平均) :- pos(noun), field(software), kind(noun), sense('average.n.01'), weight(2.7, 10, 3).
table(average, 平均する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.5, 3, 1).
table(average, 平均する) :- pos(verb), field(software), esem(average, voice:passive), kind(suru), sets([voice:active]), weight(-3.0, 1, 1).

table(avoid, 避ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, content:を]), weight(1.6, 7, 11).
table(avoid, 防ぐ) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.4, 6, 12).
table(avoid, 回避する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 4, 14).

table(aware, 注意する) :- pos(adjective), field(software), kind(suru), cases([of:に]), weight(0.3, 2, 0).

table(axis, 軸) :- pos(noun), field(software), kind(noun), weight(5.5, 174, 8).
table(axis, 縦軸) :- pos(noun), field(software), esem(axis, attribute:vertical), kind(noun), covers([attribute:vertical]), weight(5.5, 2, 2).
table(axis, 直交軸) :- pos(noun), field(software), esem(axis, attribute:'right-angled'), kind(noun), covers([attribute:'right-angled']), weight(6.5, 4, 0).
table(axis, 'X軸') :- pos(noun), field(software), esem(axis, compound:'X'), kind(noun), covers([compound:'X']), weight(6.5, 15, 12).
table(axis, 'Y軸') :- pos(noun), field(software), esem(axis, compound:'Y'), kind(noun), covers([compound:'Y']), weight(6.5, 24, 4).
table(axis, 'Z軸') :- pos(noun), field(software), esem(axis, compound:'Z'), kind(noun), covers([compound:'Z']), weight(6.5, 10, 6).
table(axis, 軸) :- pos(adjective), field(software), kind(noun), weight(1.8, 11, 4).
table(axis, 軸線) :- pos(adjective), field(software), kind(noun), weight(0.8, 4, 11).
table(axis, 軸) :- pos(interjection), field(software), kind(noun), weight(0.7, 4, 0).

table(b, b) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 3).

table(back, ふたたび) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 3).
table(back, うら) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 3).
table(back, 背面) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(backend, バックエンド) :- pos(noun), field(software), kind(noun), weight(0.0, 3, 2).
table(backend, 各バックエンド) :- pos(noun), field(software), esem(backend, determiner:each), kind(noun), covers([determiner:each]), weight(3.9, 2, 0).
table(backend, バックエンド) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(background, 背景) :- pos(noun), field(software), kind(noun), weight(5.7, 120, 36).
table(background, バックグラウンド) :- pos(noun), field(software), kind(noun), weight(4.0, 24, 132).
table(background, バックグランド) :- pos(noun), field(software), kind(noun), weight(1.6, 2, 154).
table(background, ページ背景) :- pos(noun), field(software), esem(background, compound:page), kind(noun), covers([compound:page]), weight(6.7, 7, 9).

table(backslash, バックスラッシュ) :- pos(noun), field(software), kind(name), weight(1.8, 4, 0).

table(backslashe, バックスラッシュ) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table(backup, バックアップ) :- pos(noun), field(software), kind(noun), weight(4.2, 44, 0).
table(backup, オンラインバックアップ) :- pos(noun), field(software), esem(backup, attribute:online), kind(noun), covers([attribute:online]), weight(5.2, 5, 3).
table(backup, ベースバックアップ) :- pos(noun), field(software), esem(backup, compound:base), kind(noun), covers([compound:base]), weight(5.2, 6, 2).
table(backup, バックアップ) :- pos(adjective), field(software), kind(noun), weight(3.2, 35, 1).

table(backward, 後方) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(bad, 不正) :- pos(adjective), field(software), kind(na_adjective), weight(1.0, 3, 2).
table(bad, 悪い) :- pos(adjective), field(software), kind(i_adjective), weight(0.0, 1, 4).

table(badge, 記章) :- pos(noun), field(software), kind(noun), sense('badge.n.01'), weight(0.4, 1, 0).

table(baht, バーツ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(balance, 未払い) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 7).

table(banded, 結合する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(banner, バナー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(bar, バー) :- pos(noun), field(software), kind(noun), weight(4.9, 91, 115).
table(bar, ステータスバー) :- pos(noun), field(software), esem(bar, compound:status), kind(noun), covers([compound:status]), weight(6.4, 11, 5).
table(bar, ステータスバー) :- pos(noun), field(software), esem(bar, compound:'Status'), kind(noun), covers([compound:'Status']), weight(9.0, 2, 0).
table(bar, 棒) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 195).
table(bar, メニューバー) :- pos(noun), field(software), esem(bar, compound:menu), kind(noun), covers([compound:menu]), weight(5.6, 8, 8).
table(bar, 分数線) :- pos(noun), field(software), esem(bar, compound:fraction), kind(noun), covers([compound:fraction]), weight(9.5, 4, 0).
table(bar, 標準バー) :- pos(noun), field(software), esem(bar, attribute:standard), kind(noun), covers([attribute:standard]), weight(5.9, 5, 1).
table(bar, 数式バー) :- pos(noun), field(software), esem(bar, compound:'Formula'), kind(noun), covers([compound:'Formula']), weight(5.9, 4, 0).
table(bar, 挿入バー) :- pos(noun), field(software), esem(bar, compound:'Insert'), kind(noun), covers([compound:'Insert']), weight(5.9, 3, 1).
table(bar, 標準バー) :- pos(noun), field(software), esem(bar, compound:'Standard'), kind(noun), covers([compound:'Standard']), weight(5.9, 3, 1).
table(bar, 表データバー) :- pos(noun), field(software), esem(bar, compound:'Table Data'), kind(noun), covers([compound:'Table Data']), weight(5.9, 5, 1).
table(bar, 誤差範囲) :- pos(noun), field(software), esem(bar, compound:error), kind(noun), covers([compound:error]), weight(5.9, 12, 3).
table(bar, 数式バー) :- pos(noun), field(software), esem(bar, compound:formula), kind(noun), covers([compound:formula]), weight(5.9, 5, 1).
table(bar, 画像バー) :- pos(noun), field(software), esem(bar, compound:image), kind(noun), covers([compound:image]), weight(5.9, 4, 0).

table(barrier, バリア) :- pos(noun), field(software), kind(noun), sense('barrier.n.01'), weight(2.1, 5, 2).
table(barrier, 場合) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(base, 基づく) :- pos(verb), field(software), esem(base, voice:passive), kind(godan), cases([on:に]), sets([voice:active]), weight(3.3, 47, 39).
table(base, ベースとする) :- pos(verb), field(software), esem(base, voice:passive), kind(suru), cases([on:を]), sets([voice:active]), weight(0.8, 4, 82).
table(base, ベース) :- pos(noun), field(software), kind(noun), sense('basis.n.02'), weight(3.5, 17, 36).
table(base, 基本) :- pos(noun), field(software), kind(noun), weight(2.1, 10, 43).
table(base, 基本) :- pos(noun), field(software), esem(base, head:size), weight(3.1, 9, 0).
table(base, 底) :- pos(noun), field(software), kind(noun), sense('base.n.13'), weight(2.9, 9, 44).
table(base, 基数) :- pos(noun), field(software), kind(noun), sense('base.n.13'), weight(1.8, 3, 50).
table(base, 日付ベース) :- pos(noun), field(software), esem(base, compound:date), kind(noun), covers([compound:date]), weight(4.5, 4, 0).
table(base, ベース) :- pos(adjective), field(software), kind(noun), weight(2.7, 18, 8).
table(base, 英字下) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 23).

table(based, ベース) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 2).

table(baseline, ベースライン) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 1).

table(basic, 基本的) :- pos(adjective), field(software), kind(na_adjective), weight(2.5, 13, 52).
table(basic, 既定) :- pos(adjective), field(software), kind(noun), weight(1.0, 8, 57).
table(basic, 既定) :- pos(adjective), field(software), esem(basic, agent:font), weight(2.8, 8, 4).

table(basically, 基本的) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 0).

table(basis, 基準) :- pos(noun), field(software), kind(noun), weight(3.7, 23, 10).
table(basis, ベース) :- pos(noun), field(software), kind(noun), sense('basis.n.02'), weight(1.7, 3, 30).
table(basis, 元) :- pos(noun), field(software), kind(noun), sense('basis.n.02'), weight(1.3, 2, 31).

table(batch, バッチ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(be, ある) :- pos(verb), field(software), kind(godan), cases([in:に, on:に, at:に]), weight(3.9, 164, 417).
table(be, ある) :- pos(verb), field(software), esem(be, existential:yes), weight(2.8, 79, 24).
table(be, ある) :- pos(verb), field(software), esem(be, in:document_part), seen(['table', list, word]), weight(1.4, 25, 14).
table(be, ある) :- pos(verb), field(software), esem(be, agent:cursor), weight(1.9, 24, 8).
table(be, 求める) :- pos(verb), field(software), kind(ichidan), weight(2.2, 58, 523).
table(be, 求める) :- pos(verb), field(software), esem(be, content:calculate), weight(3.8, 39, 20).
table(be, 求める) :- pos(verb), field(software), esem(be, agent:'trigonometric_function.n.01'), seen([cosine, cotangent, sine]), weight(3.6, 17, 0).
table(be, 求める) :- pos(verb), field(software), esem(be, content:return), weight(2.2, 13, 7).
table(be, なる) :- pos(verb), field(software), kind(godan), weight(3.1, 29, 552).
table(be, する) :- pos(verb), field(software), kind(suru), cases([to:と]), weight(2.6, 18, 563).

table(because, ために) :- pos(marker), field(software), weight(1.6, 61, 23).
table(because, ので) :- pos(marker), field(software), weight(-0.3, 17, 67).
table(because, ので) :- pos(marker), field(software), esem(because, head:return), weight(3.1, 11, 0).
table(because, stem) :- pos(marker), field(software), weight(-1.2, 4, 80).
table(because, 理由により) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(become, なる) :- pos(verb), field(software), kind(godan), cases([complement:に]), weight(2.3, 20, 18).
table(become, する) :- pos(verb), field(software), kind(suru), cases([complement:に, agent:に, in:で]), weight(1.1, 6, 32).

table(beehive, ハチの巣) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(before, 前に) :- pos(marker), field(software), weight(0.1, 18, 32).
table(before, の前に) :- pos(marker), field(software), weight(-0.7, 8, 42).
table(before, より) :- pos(marker), field(software), weight(-0.9, 7, 43).
table(before, 場合) :- pos(marker), field(software), weight(-1.4, 4, 46).
table(before, の前で) :- pos(marker), field(software), weight(-1.7, 3, 47).
table(before, まで) :- pos(marker), field(software), weight(-1.7, 3, 47).
table(before, 前) :- pos(adverb), field(software), kind(noun), weight(1.0, 5, 14).
table(before, 前に) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 16).

table(beforehand, あらかじめ) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).
table(beforehand, 事前に) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).

table(begin, 始まる) :- pos(verb), field(software), kind(godan), cases([with:で]), weight(1.8, 11, 20).
table(begin, 開始する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.6, 9, 22).
table(begin, 始める) :- pos(verb), field(software), kind(ichidan), cases([content:stem, with:で]), weight(0.5, 3, 28).

table(beginning, 先頭) :- pos(noun), field(software), kind(noun), weight(4.2, 34, 58).
table(beginning, 始め) :- pos(noun), field(software), kind(noun), sense('beginning.n.02'), weight(3.7, 20, 72).
table(beginning, 最初) :- pos(noun), field(software), kind(noun), sense('beginning.n.02'), weight(2.8, 8, 84).
table(beginning, 行頭) :- pos(noun), field(software), esem(beginning, of:line), kind(noun), covers([of:line]), weight(5.8, 6, 3).
table(beginning, 始点) :- pos(noun), field(software), kind(noun), weight(1.1, 5, 87).
table(beginning, 始点) :- pos(noun), field(software), esem(beginning, of:graphic_object), seen([connector, axis]), weight(4.8, 5, 0).
table(beginning, 期首) :- pos(noun), field(software), kind(noun), weight(2.1, 4, 88).
table(beginning, 開始) :- pos(noun), field(software), kind(noun), sense('beginning.n.02'), weight(2.1, 4, 88).
table(beginning, 頭) :- pos(noun), field(software), kind(noun), sense('beginning.n.01'), weight(1.4, 2, 90).

table(behavior, 動作) :- pos(noun), field(software), kind(noun), sense('behavior.n.01'), weight(3.2, 15, 7).
table(behavior, 振る舞い) :- pos(noun), field(software), kind(noun), sense('behavior.n.01'), weight(1.2, 2, 20).

table(belong, 属する) :- pos(verb), field(software), kind(suru), cases([to:に]), sets([aspect:progressive]), weight(2.4, 20, 1).

table(below, 下に) :- pos(adverb), field(software), kind(adverb), weight(1.5, 9, 8).
table(below, 下) :- pos(adverb), field(software), kind(noun), weight(0.4, 3, 14).
table(below, の下に) :- pos(marker), field(software), weight(-0.9, 8, 6).
table(below, の下の) :- pos(marker), field(software), weight(-1.6, 4, 10).

table(bend, 角) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).
table(bend, 折れ曲がる) :- pos(verb), field(software), kind(godan), cases([near:の近くで]), weight(0.4, 3, 0).

table(best, 最適) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(beta, 'β') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 5).
table(beta, ベータ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 10).
table(beta, ベータ) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(between, の間の) :- pos(marker), field(software), weight(0.3, 18, 35).
table(between, から) :- pos(marker), field(software), weight(0.0, 13, 40).
table(between, までの) :- pos(marker), field(software), weight(-0.5, 8, 45).
table(between, との) :- pos(marker), field(software), weight(-0.8, 6, 47).
table(between, の間に) :- pos(marker), field(software), weight(-1.2, 4, 49).
table(between, の間で) :- pos(marker), field(software), weight(-1.9, 2, 51).
table(between, 間と) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 5).

table(bevel, 斜角) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(bibliographic, 参考文献) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(bibliography, 参考文献) :- pos(noun), field(software), kind(noun), weight(4.8, 57, 13).
table(bibliography, 蔵書) :- pos(noun), field(software), kind(noun), weight(3.2, 12, 58).

table(big, 大きい) :- pos(adjective), field(software), kind(i_adjective), weight(1.3, 5, 2).

table(binary, バイナリ) :- pos(adjective), field(software), kind(noun), weight(3.7, 40, 17).
table(binary, 項) :- pos(adjective), field(software), kind(noun), weight(2.3, 10, 47).
table(binary, バイナリ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(bind, バインドする) :- pos(verb), field(software), kind(suru), cases([to:に]), sets([aspect:progressive]), weight(0.0, 2, 32).
table(bind, バインド) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(binding, バインディング) :- pos(noun), field(software), kind(noun), weight(2.7, 17, 7).
table(binding, キーバインド) :- pos(noun), field(software), esem(binding, attribute:key), kind(noun), covers([attribute:key]), weight(7.0, 4, 0).
table(binding, 結合) :- pos(noun), field(software), kind(noun), weight(1.0, 3, 21).
table(binding, チャネルバインディング) :- pos(noun), field(software), esem(binding, compound:channel), kind(noun), covers([compound:channel]), weight(3.7, 6, 1).
table(binding, バインディング) :- pos(adjective), field(software), kind(noun), weight(2.5, 13, 5).
table(binding, キーバインド) :- pos(adjective), field(software), kind(noun), weight(0.7, 2, 16).
table(binding, 結合) :- pos(adjective), field(software), kind(noun), weight(0.7, 2, 16).

table(binomial, 項) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).
table(binomial, 項) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(birthday, 誕生日) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(bit, ビット) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 5).

table(bitmap, ビットマップ) :- pos(noun), field(software), kind(noun), weight(4.2, 40, 2).
table(bitmap, マップ内) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 40).

table(bitwise, ビット) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(black, 黒) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 28).
table(black, 白黒) :- pos(adjective), field(software), kind(noun), weight(2.5, 16, 29).
table(black, 黒い) :- pos(adjective), field(software), kind(i_adjective), weight(1.3, 5, 40).
table(black, 黒色) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 42).
table(black, 黒) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 3).
table(black, 黒色) :- pos(noun), field(software), kind(noun), sense('black.n.01'), weight(1.3, 2, 5).

table(blank, 空白) :- pos(adjective), field(software), kind(noun), weight(3.0, 25, 8).
table(blank, 空) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 29).
table(blank, ブランク) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 31).
table(blank, 空白) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 7).
table(blank, ブランク) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).
table(blank, 空) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).
table(blank, 空白) :- pos(interjection), field(software), kind(na_adjective), weight(0.0, 2, 0).

table(blink, 点滅) :- pos(verb), field(software), esem(blink, form:gerund), kind(noun), weight(4.7, 3, 0).
table(blink, 点滅する) :- pos(verb), field(software), kind(suru), weight(0.2, 3, 6).

table(blinking, 点滅) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(block, ブロック) :- pos(noun), field(software), kind(noun), weight(5.4, 144, 2).
table(block, 条件分岐ブロック) :- pos(noun), field(software), esem(block, attribute:conditional), kind(noun), covers([attribute:conditional]), weight(6.4, 3, 1).
table(block, アドレスブロック) :- pos(noun), field(software), esem(block, compound:address), kind(noun), covers([compound:address]), weight(6.4, 20, 1).
table(block, データブロック) :- pos(noun), field(software), esem(block, compound:data), kind(noun), covers([compound:data]), weight(6.4, 3, 2).
table(block, 終了ブロック) :- pos(noun), field(software), esem(block, compound:end), kind(noun), covers([compound:end]), weight(6.4, 3, 0).
table(block, ステートメントブロック) :- pos(noun), field(software), esem(block, compound:statement), kind(noun), covers([compound:statement]), weight(6.4, 3, 0).
table(block, ブロックする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 8).
table(block, ブロック) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(blue, 青) :- pos(adjective), field(software), kind(noun), weight(2.3, 12, 19).
table(blue, ブルー) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 26).
table(blue, 青い) :- pos(adjective), field(software), kind(i_adjective), weight(1.4, 5, 26).
table(blue, 青色) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 26).
table(blue, 青) :- pos(noun), field(software), kind(noun), sense('blue.n.01'), weight(3.3, 17, 8).
table(blue, 青色) :- pos(noun), field(software), kind(noun), sense('blue.n.01'), weight(1.9, 4, 21).
table(blue, ブルー) :- pos(noun), field(software), kind(na_adjective), weight(1.2, 2, 23).

table(blueprint, 青写真) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(blur, ぼかし) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(body, 本体) :- pos(noun), field(software), kind(noun), weight(3.7, 7, 5).
table(body, 本文) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 7).
table(body, 本文) :- pos(noun), field(software), esem(body, compound:text), kind(noun), covers([compound:text]), weight(3.0, 4, 1).
table(body, 関数本体) :- pos(noun), field(software), esem(body, compound:function), kind(noun), covers([compound:function]), weight(4.7, 3, 2).

table(bold, 太字) :- pos(adjective), field(software), kind(noun), weight(2.9, 27, 11).
table(bold, 太い) :- pos(adjective), field(software), kind(i_adjective), weight(1.3, 5, 33).

table(bolivia, ボリビア) :- pos(noun), field(software), kind(name), weight(1.5, 3, 0).

table(bond, ボンド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(book, 帳) :- pos(noun), field(software), kind(noun), weight(4.4, 49, 72).
table(book, アドレス帳) :- pos(noun), field(software), esem(book, compound:address), kind(noun), covers([compound:address]), weight(4.7, 46, 54).
table(book, 本) :- pos(noun), field(software), kind(noun), sense('book.n.02'), weight(2.6, 8, 113).
table(book, ブック) :- pos(noun), field(software), kind(noun), sense('book.n.01'), weight(2.5, 7, 114).

table(booklet, ブックレット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(bookmark, ブックマーク) :- pos(noun), field(software), kind(noun), weight(4.6, 63, 3).
table(bookmark, ブックマークする) :- pos(verb), field(software), kind(suru), cases([in:で, object:を]), weight(-0.7, 1, 0).

table(boolean, ブール型) :- pos(adjective), field(software), kind(name), weight(1.9, 9, 8).
table(boolean, ブール型) :- pos(noun), field(software), kind(name), weight(1.1, 2, 4).

table(bootstrap, ブートストラップ) :- pos(noun), field(software), kind(name), weight(1.8, 4, 0).

table(border, 外枠) :- pos(noun), field(software), kind(noun), weight(5.0, 102, 119).
table(border, 外枠) :- pos(noun), field(software), esem(border, attribute:outer), weight(1.8, 10, 0).
table(border, 罫線) :- pos(noun), field(software), kind(noun), weight(4.0, 33, 188).
table(border, 枠線) :- pos(noun), field(software), kind(noun), weight(3.7, 25, 196).
table(border, 枠) :- pos(noun), field(software), kind(noun), weight(3.5, 20, 201).
table(border, 境界) :- pos(noun), field(software), kind(noun), sense('boundary_line.n.01'), weight(3.0, 13, 208).
table(border, 輪郭) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 218).

table(both, 両方) :- pos(determiner), field(software), kind(noun), weight(3.3, 36, 16).
table(both, 両端) :- pos(determiner), field(software), kind(noun), weight(1.0, 6, 46).
table(both, 両端) :- pos(determiner), field(software), esem(both, head:end), weight(2.6, 5, 0).
table(both, とも) :- pos(determiner), field(software), kind(noun), weight(0.4, 2, 50).
table(both, どちら) :- pos(determiner), field(software), kind(noun), weight(0.4, 2, 50).
table(both, 両方) :- pos(pronoun), field(software), kind(noun), weight(1.6, 10, 8).
table(both, 両方とも) :- pos(pronoun), field(software), kind(noun), weight(0.5, 3, 15).
table(both, 両方) :- pos(conjunction), field(software), kind(noun), weight(0.7, 4, 2).

table(bottle, ビン) :- pos(noun), field(software), kind(noun), sense('bottle.n.01'), weight(0.4, 1, 0).

table(bottom, 下) :- pos(noun), field(software), kind(noun), weight(4.7, 75, 39).
table(bottom, 下) :- pos(adjective), field(software), kind(noun), weight(2.3, 14, 15).

table(bound, 範囲外) :- pos(noun), field(software), kind(noun), weight(1.4, 3, 8).
table(bound, 下限) :- pos(noun), field(software), esem(bound, manner:low), kind(noun), covers([manner:low]), weight(5.9, 2, 0).
table(bound, 境界) :- pos(noun), field(software), kind(noun), sense('boundary.n.02'), weight(1.0, 2, 9).
table(bound, 境界) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).

table(boundary, 境界) :- pos(noun), field(software), kind(noun), sense('boundary.n.01'), weight(2.9, 12, 6).
table(boundary, 境界) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(bouquet, ブーケ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(box, ボックス) :- pos(noun), field(software), kind(noun), weight(6.5, 523, 241).
table(box, コンボボックス) :- pos(noun), field(software), esem(box, compound:combo), kind(name), covers([compound:combo]), weight(7.5, 29, 15).
table(box, 許可ボックス) :- pos(noun), field(software), esem(box, compound:'Allow'), kind(noun), covers([compound:'Allow']), weight(7.5, 3, 0).
table(box, スピンボックス) :- pos(noun), field(software), esem(box, compound:'Lines'), kind(noun), covers([compound:'Lines']), weight(7.5, 6, 1).
table(box, 名前ボックス) :- pos(noun), field(software), esem(box, compound:'Name'), kind(noun), covers([compound:'Name']), weight(7.5, 8, 5).
table(box, スタイルボックス) :- pos(noun), field(software), esem(box, compound:'Next Style'), kind(noun), covers([compound:'Next Style']), weight(7.5, 4, 2).
table(box, 値ボックス) :- pos(noun), field(software), esem(box, compound:'Value'), kind(noun), covers([compound:'Value']), weight(7.5, 3, 6).
table(box, グループボックス) :- pos(noun), field(software), esem(box, compound:group), kind(noun), covers([compound:group]), weight(7.5, 7, 0).
table(box, 入力ボックス) :- pos(noun), field(software), esem(box, compound:input), kind(noun), covers([compound:input]), weight(7.5, 3, 2).
table(box, リストボックス) :- pos(noun), field(software), esem(box, compound:list), kind(noun), covers([compound:list]), weight(7.5, 66, 52).

table(brace, 中かっこ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 5).
table(brace, 大括弧) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 12).

table(bracket, かっこ) :- pos(noun), field(software), kind(noun), weight(4.5, 71, 24).
table(bracket, 大かっこ) :- pos(noun), field(software), esem(bracket, attribute:square), kind(noun), covers([attribute:square]), weight(5.6, 10, 4).
table(bracket, グループかっこ) :- pos(noun), field(software), esem(bracket, compound:group), kind(noun), covers([compound:group]), weight(5.5, 4, 0).
table(bracket, 演算子かっこ) :- pos(noun), field(software), esem(bracket, compound:operator), kind(noun), covers([compound:operator]), weight(5.5, 7, 0).

table(brand, 製造元) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table(break, 改ページ) :- pos(noun), field(software), esem(break, compound:page), kind(noun), covers([compound:page]), weight(6.2, 43, 20).
table(break, 区切り) :- pos(noun), field(software), kind(noun), weight(4.2, 34, 128).
table(break, ブレーク) :- pos(noun), field(software), kind(noun), weight(3.5, 16, 146).
table(break, 行ブレーク) :- pos(noun), field(software), esem(break, compound:line), kind(noun), covers([compound:line]), weight(5.2, 14, 25).
table(break, 段落区切り) :- pos(noun), field(software), esem(break, compound:paragraph), kind(noun), covers([compound:paragraph]), weight(5.2, 4, 3).
table(break, 改行する) :- pos(verb), field(software), kind(suru), weight(0.9, 5, 13).

table(breakpoint, ブレークポイント) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(breve, ブリーブ) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(breve, ブレーヴェ) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(brick, レンガ) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(brief, 簡単) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 1).
table(brief, 簡潔) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 2).

table(brightness, 明度) :- pos(noun), field(software), kind(noun), sense('brightness.n.01'), weight(2.8, 10, 4).
table(brightness, 明るさ) :- pos(noun), field(software), kind(noun), sense('luminosity.n.01'), weight(1.6, 3, 11).

table(bring, 移動する) :- pos(verb), field(software), kind(suru), cases([to:へ, object:へ]), weight(1.1, 6, 5).

table(brochure, パンフレット) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).
table(brochure, パンフレット) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(browse, 閲覧する) :- pos(verb), field(software), kind(suru), cases([to:ために, with:から]), weight(0.7, 3, 13).
table(browse, 参照する) :- pos(verb), field(software), kind(suru), cases([to:を, in:で]), weight(0.3, 2, 14).
table(browse, ブラウズ) :- pos(noun), field(software), kind(noun), sense('browse.n.02'), weight(0.4, 1, 0).

table(browser, ブラウザー) :- pos(noun), field(software), kind(noun), sense('browser.n.02'), weight(3.8, 26, 11).
table(browser, 表示) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 29).

table(brush, ブラシ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(btree, btree) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(bubble, バブル) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(buffer, バッファ) :- pos(noun), field(software), kind(noun), weight(3.9, 31, 1).
table(buffer, 問い合わせバッファ) :- pos(noun), field(software), esem(buffer, compound:query), kind(noun), covers([compound:query]), weight(4.9, 6, 1).

table(bug, バグ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(buhid, ブヒッド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(build, ビルドする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 4, 16).
table(build, 構築する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.2, 2, 18).
table(build, ビルド) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 1).

table(bullet, 箇条書き) :- pos(noun), field(software), kind(noun), weight(4.3, 47, 11).
table(bullet, 行頭) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 54).

table(bulleted, 箇条書き) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(business, ビジネス) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 13).
table(business, 社用) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 15).

table(busy, ビジー) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(but, '') :- pos(marker), field(software), weight(-1.8, 3, 9).
table(but, が) :- pos(marker), field(software), weight(-1.8, 3, 9).
table(but, て) :- pos(marker), field(software), weight(-2.2, 2, 10).
table(but, しかし) :- pos(conjunction), field(software), kind(adverb), weight(0.5, 3, 4).
table(but, ただし) :- pos(conjunction), field(software), kind(adverb), weight(-0.5, 1, 6).

table(buttered, 塗る) :- pos(adjective), field(software), kind(godan), weight(1.0, 4, 0).

table(button, ボタン) :- pos(noun), field(software), kind(noun), sense('push_button.n.01'), weight(6.0, 302, 20).
table(button, ラジオボタン) :- pos(noun), field(software), esem(button, compound:radio), kind(name), covers([compound:radio]), weight(6.4, 7, 5).
table(button, ブラウズボタン) :- pos(noun), field(software), esem(button, compound:'Browse'), kind(noun), covers([compound:'Browse']), weight(7.0, 4, 4).
table(button, 標準ボタン) :- pos(noun), field(software), esem(button, compound:'Default'), kind(noun), covers([compound:'Default']), weight(7.0, 3, 1).
table(button, 矢印ボタン) :- pos(noun), field(software), esem(button, compound:arrow), kind(noun), covers([compound:arrow]), weight(7.0, 16, 6).
table(button, コードボタン) :- pos(noun), field(software), esem(button, compound:code), kind(noun), covers([compound:code]), weight(7.0, 3, 0).
table(button, イメージボタン) :- pos(noun), field(software), esem(button, compound:image), kind(noun), covers([compound:image]), weight(7.0, 3, 1).
table(button, オプションボタン) :- pos(noun), field(software), esem(button, compound:option), kind(noun), covers([compound:option]), weight(7.0, 8, 2).
table(button, スピンボタン) :- pos(noun), field(software), esem(button, compound:spin), kind(noun), covers([compound:spin]), weight(7.0, 12, 2).

table(buy, 購入する) :- pos(verb), field(software), esem(buy, voice:passive), kind(suru), cases([for:で, object:を]), sets([voice:active]), weight(-0.7, 1, 0).

table(by, で) :- pos(marker), field(software), weight(-0.4, 43, 127).
table(by, で) :- pos(marker), field(software), esem(by, case:means), weight(3.3, 38, 16).
table(by, て) :- pos(marker), field(software), weight(1.1, 42, 128).
table(by, ことにより) :- pos(marker), field(software), weight(0.2, 17, 153).
table(by, と) :- pos(marker), field(software), weight(0.2, 17, 153).
table(by, による) :- pos(marker), field(software), weight(-0.5, 8, 162).
table(by, stem) :- pos(marker), field(software), weight(-0.7, 7, 163).
table(by, ことで) :- pos(marker), field(software), weight(-0.7, 7, 163).
table(by, ても) :- pos(marker), field(software), weight(-1.0, 5, 165).
table(by, に) :- pos(marker), field(software), weight(-1.0, 5, 165).
table(by, か) :- pos(marker), field(software), weight(-1.5, 3, 167).
table(by, ことによって) :- pos(marker), field(software), weight(-1.5, 3, 167).
table(by, ば) :- pos(marker), field(software), weight(-1.5, 3, 167).
table(by, 場合) :- pos(marker), field(software), weight(-1.5, 3, 167).
table(by, から) :- pos(marker), field(software), weight(-1.9, 2, 168).

table(bypass, スキップする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.4, 3, 0).

table(byte, バイト) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 8).
table(byte, バイト) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 0).

table(cache, キャッシュ) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 1).

table(calculate, 計算する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(4.5, 190, 142).
table(calculate, 計算する) :- pos(verb), field(software), esem(calculate, object:function), as_in('calculate the function', 関数を計算する), weight(0.7, 34, 1).
table(calculate, 計算する) :- pos(verb), field(software), esem(calculate, object:subtotal), as_in('calculate subtotals', 小計を計算する), weight(0.7, 7, 3).

table(calculated, 算出する) :- pos(adjective), field(software), kind(suru), weight(0.9, 3, 4).
table(calculated, 計算する) :- pos(adjective), field(software), kind(suru), weight(0.9, 3, 4).

table(calculation, 計算) :- pos(noun), field(software), kind(noun), sense('calculation.n.02'), weight(4.9, 88, 11).

table(calendar, カレンダー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(call, 呼び出す) :- pos(verb), field(software), kind(godan), cases([object:を, on:に対して, in:で]), weight(3.6, 55, 36).
table(call, 呼ぶ) :- pos(verb), field(software), kind(godan), cases([complement:と, object:を, 'as':として, on:が]), weight(1.6, 15, 76).
table(call, 呼ぶ) :- pos(verb), field(software), esem(call, complement:_), weight(2.4, 10, 5).
table(call, 呼び出す) :- pos(verb), field(software), esem(call, object:dialog), as_in('call the dialog', ダイアログを呼び出す), weight(0.7, 9, 2).
table(call, 呼び出し) :- pos(noun), field(software), kind(noun), weight(3.0, 12, 4).
table(call, コール) :- pos(noun), field(software), kind(noun), sense('call.n.01'), weight(1.9, 4, 12).

table(callback, コールバック) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(callout, 吹き出し) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(camera, カメラ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(can, できる) :- pos(verb), field(software), kind(ichidan), cases([complement:に]), sets([polarity:reversed]), weight(0.7, 4, 5).
table(can, 比較する) :- pos(verb), field(software), kind(suru), sets([modality:ability, polarity:reversed]), weight(0.5, 3, 6).

table(cancel, キャンセルする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.5, 24, 18).
table(cancel, 取り消す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.7, 4, 38).
table(cancel, 中止する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 40).
table(cancel, キャンセル) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(cancellation, キャンセル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(candidate, 候補) :- pos(noun), field(software), kind(noun), sense('candidate.n.02'), weight(2.0, 5, 0).

table(candle, ローソク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(candy, キャンディ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(canonical, 正規化) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(cap, キャップ) :- pos(noun), field(software), kind(noun), sense('cap.n.01'), weight(3.3, 14, 11).
table(cap, 大文字) :- pos(noun), field(software), kind(noun), weight(2.3, 5, 20).
table(cap, 頂点) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 21).
table(cap, 先端) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 23).
table(cap, 小型大文字) :- pos(noun), field(software), esem(cap, attribute:small), kind(noun), covers([attribute:small]), weight(4.3, 3, 1).
table(cap, ドロップキャップ) :- pos(noun), field(software), esem(cap, compound:drop), kind(noun), covers([compound:drop]), weight(4.3, 7, 5).

table(capability, 機能) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(capital, 大文字) :- pos(noun), field(software), kind(noun), weight(2.4, 8, 9).
table(capital, 大文字) :- pos(noun), field(software), esem(capital, attribute:initial), kind(noun), covers([attribute:initial]), weight(4.1, 3, 0).
table(capital, 資本) :- pos(noun), field(software), kind(noun), weight(1.5, 2, 15).

table(capitalization, 大文字) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(capitalize, 大文字になる) :- pos(verb), field(software), kind(godan), cases([object:が]), weight(0.4, 3, 12).

table(caption, キャプション) :- pos(noun), field(software), kind(noun), sense('subtitle.n.01'), weight(4.6, 65, 6).

table(capture, 捕捉する) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 0).

table(caret, キャレット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(carriage, 復帰) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(cascade, 'CASCADE') :- pos(noun), field(software), kind(noun), weight(2.0, 4, 3).
table(cascade, カスケード) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 5).

table(case, 小文字) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 37).
table(case, 場合) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 39).
table(case, ケース) :- pos(noun), field(software), kind(noun), sense('event.n.02'), weight(2.2, 6, 51).

table(cash, 現金) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 7).
table(cash, 現在) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).

table(cast, キャストする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 5, 19).
table(cast, 型変換する) :- pos(verb), field(software), esem(cast, voice:passive), kind(suru), cases([to:に]), sets([voice:active]), weight(1.5, 2, 6).
table(cast, キャスト) :- pos(noun), field(software), kind(noun), sense('cast.n.01'), weight(3.4, 19, 4).
table(cast, 型変換) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 20).
table(cast, 型キャスト) :- pos(noun), field(software), esem(cast, compound:type), kind(noun), covers([compound:type]), weight(4.4, 7, 1).
table(cast, キャスト) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(catalog, カタログ) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 0).
table(catalog, システムカタログ) :- pos(noun), field(software), esem(catalog, compound:system), kind(noun), covers([compound:system]), weight(4.7, 8, 1).

table(catch, キャッチする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 0).

table(category, カテゴリー) :- pos(noun), field(software), kind(noun), weight(5.3, 111, 66).
table(category, グループ) :- pos(noun), field(software), kind(noun), weight(3.2, 19, 158).
table(category, グループ) :- pos(noun), field(software), esem(category, compound:'AutoText'), weight(3.2, 9, 0).
table(category, 分類) :- pos(noun), field(software), kind(noun), weight(3.3, 15, 162).
table(category, 種類) :- pos(noun), field(software), kind(noun), weight(2.7, 8, 169).
table(category, 項目) :- pos(noun), field(software), kind(noun), weight(2.7, 8, 169).

table(cause, 引き起こす) :- pos(verb), field(software), kind(godan), cases([complement:を]), weight(0.5, 3, 20).
table(cause, 生じる) :- pos(verb), field(software), kind(ichidan), cases([object:が]), weight(0.1, 2, 21).
table(cause, 原因) :- pos(noun), field(software), kind(noun), sense('cause.n.01'), weight(0.4, 1, 0).

table(caution, 注意) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(ceiling, 天井) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(cell, セル) :- pos(noun), field(software), kind(noun), weight(7.6, 1276, 24).
table(cell, セル) :- pos(noun), field(software), esem(cell, from:cell), kind(noun), covers([from:cell]), weight(1.4, 6, 0).
table(cell, 隣接セル) :- pos(noun), field(software), esem(cell, attribute:adjacent), kind(noun), covers([attribute:adjacent]), weight(8.6, 4, 3).
table(cell, 参照セル) :- pos(noun), field(software), esem(cell, attribute:referenced), kind(noun), covers([attribute:referenced]), weight(8.6, 4, 2).
table(cell, 数式セル) :- pos(noun), field(software), esem(cell, compound:formula), kind(noun), covers([compound:formula]), weight(8.6, 10, 1).

table(center, 中央) :- pos(noun), field(software), kind(noun), sense('center.n.01'), weight(4.3, 47, 28).
table(center, 中心) :- pos(noun), field(software), kind(noun), sense('center.n.01'), weight(3.3, 17, 58).
table(center, 央) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 71).
table(center, センター) :- pos(noun), field(software), kind(noun), sense('center.n.01'), weight(1.6, 3, 72).
table(center, 中央に揃える) :- pos(verb), field(software), kind(ichidan), sets([voice:passive]), weight(0.3, 2, 35).
table(center, 中央に配置する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.3, 2, 35).

table(centered, 中央) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 4).

table(centimeter, センチメートル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(central, 中央) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 1).

table(century, 世紀) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(certain, 特定) :- pos(adjective), field(software), kind(noun), weight(2.6, 18, 16).
table(certain, 一定) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 28).

table(certificate, 証明書) :- pos(noun), field(software), kind(noun), sense('certificate.n.01'), weight(4.8, 82, 21).
table(certificate, 証明機関) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 89).
table(certificate, 'SSL証明書') :- pos(noun), field(software), esem(certificate, compound:'SSL'), kind(noun), covers([compound:'SSL']), weight(5.8, 5, 6).
table(certificate, サーバー証明書) :- pos(noun), field(software), esem(certificate, compound:server), kind(noun), covers([compound:server]), weight(5.8, 4, 0).

table(certification, 証明書) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(certification, 認定) :- pos(noun), field(software), kind(noun), sense('certification.n.01'), weight(0.6, 1, 3).

table(chad, チャド) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(chain, チェイン) :- pos(noun), field(software), kind(noun), sense('chain.n.03'), weight(1.1, 2, 0).

table(chairperson, 議長) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(change, 変更する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, in:で]), weight(5.3, 401, 213).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:code_unit), seen([definition, formula, function]), weight(2.2, 43, 2).
table(change, 変わる) :- pos(verb), field(software), kind(godan), cases([object:が]), weight(1.7, 14, 600).
table(change, 変わる) :- pos(verb), field(software), esem(change, agent:pointer), weight(3.6, 8, 4).
table(change, 変化する) :- pos(verb), field(software), kind(suru), cases([to:に, object:が]), weight(1.9, 12, 602).
table(change, 変える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.5, 8, 606).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:content), as_in('change the content', 内容を変更する), weight(0.7, 7, 1).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:definition), as_in('change the definition', 定義を変更する), weight(0.7, 36, 0).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:height), as_in('change the height', 高さを変更する), weight(0.7, 9, 2).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:name), as_in('change the name', 名前を変更する), weight(0.7, 14, 7).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:order), as_in('change the order', 順序を変更する), weight(0.7, 12, 3).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:orientation), as_in('change the orientation', 方向を変更する), weight(0.7, 7, 1).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:owner), as_in('change owner', 所有者を変更する), weight(0.7, 9, 0).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:setting), as_in('change the settings', 設定を変更する), weight(0.7, 8, 2).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:size), as_in('change the size', サイズを変更する), weight(0.7, 11, 2).
table(change, 変更する) :- pos(verb), field(software), esem(change, object:width), as_in('change the width', 幅を変更する), weight(0.7, 10, 3).
table(change, 変更) :- pos(noun), field(software), kind(noun), sense('change.n.01'), weight(6.1, 275, 13).
table(change, 変化) :- pos(noun), field(software), kind(noun), sense('change.n.01'), weight(2.1, 5, 283).
table(change, 設定変更) :- pos(noun), field(software), esem(change, compound:configuration), kind(noun), covers([compound:configuration]), weight(7.1, 3, 2).

table(changed, 変更する) :- pos(adjective), field(software), kind(suru), weight(1.3, 5, 3).
table(changed, 変更) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 5).

table(changing, 変更する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(channel, チャネル) :- pos(noun), field(software), kind(noun), weight(3.4, 21, 0).

table(chapter, 章) :- pos(noun), field(software), kind(noun), sense('chapter.n.01'), weight(4.8, 81, 12).
table(chapter, チャプター) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 90).

table(character, 文字) :- pos(noun), field(software), kind(noun), sense('character.n.08'), weight(6.7, 528, 75).
table(character, 記号) :- pos(noun), field(software), kind(noun), weight(3.9, 35, 568).
table(character, 記号) :- pos(noun), field(software), esem(character, for:set), weight(2.8, 5, 0).
table(character, 区切り文字) :- pos(noun), field(software), esem(character, compound:separator), kind(noun), covers([compound:separator]), weight(6.8, 4, 4).
table(character, 先頭文字) :- pos(noun), field(software), esem(character, attribute:first), kind(noun), covers([attribute:first]), weight(7.7, 5, 11).
table(character, 禁則文字) :- pos(noun), field(software), esem(character, attribute:forbidden), kind(noun), covers([attribute:forbidden]), weight(7.7, 5, 2).
table(character, 空白文字) :- pos(noun), field(software), esem(character, compound:space), kind(noun), covers([compound:space]), weight(7.7, 4, 1).
table(character, テキスト文字) :- pos(noun), field(software), esem(character, compound:text), kind(noun), covers([compound:text]), weight(7.7, 7, 2).

table(characteristic, 特徴) :- pos(noun), field(software), kind(noun), sense('feature.n.01'), weight(1.1, 2, 1).

table(charcoal, 木炭) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(chart, グラフ) :- pos(noun), field(software), kind(noun), weight(6.7, 338, 46).
table(chart, チャート) :- pos(noun), field(software), kind(noun), weight(3.7, 17, 367).
table(chart, 図) :- pos(noun), field(software), kind(noun), sense('chart.n.01'), weight(2.7, 10, 374).
table(chart, 図) :- pos(noun), field(software), esem(chart, compound:'xy.n.01'), seen(['XY', 'X-Y']), weight(4.5, 5, 1).
table(chart, 株価チャート) :- pos(noun), field(software), esem(chart, compound:stock), kind(noun), covers([compound:stock]), weight(7.7, 10, 2).
table(chart, グラフ) :- pos(adjective), field(software), kind(name), weight(0.3, 2, 0).

table(chartreuse, シャルトリューズ) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table(check, チェックする) :- pos(verb), field(software), kind(suru), cases([object:を, for:を]), weight(3.6, 49, 161).
table(check, 確認する) :- pos(verb), field(software), kind(suru), cases([for:を, object:を]), weight(3.5, 43, 167).
table(check, チェックする) :- pos(verb), field(software), esem(check, object:input), as_in('check one\'s input', 入力をチェックする), weight(0.7, 6, 1).
table(check, チェック) :- pos(noun), field(software), kind(noun), weight(5.4, 75, 84).
table(check, オン) :- pos(noun), field(software), kind(noun), weight(4.6, 34, 125).
table(check, 検査) :- pos(noun), field(software), kind(noun), weight(3.3, 21, 138).
table(check, 検査) :- pos(noun), field(software), esem(check, head:constraint), weight(3.6, 13, 1).
table(check, 検査) :- pos(noun), field(software), esem(check, compound:sanity), weight(2.7, 5, 0).
table(check, 確認) :- pos(noun), field(software), kind(noun), sense('confirmation.n.01'), weight(3.4, 10, 149).
table(check, 健全性検査) :- pos(noun), field(software), esem(check, compound:sanity), kind(noun), covers([compound:sanity]), weight(7.0, 5, 0).

table(checkbox, チェックボックス) :- pos(noun), field(software), kind(noun), weight(3.8, 30, 1).

table(checkboxe, チェックボックス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(checking, チェック) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(checkpoint, チェックポイント) :- pos(noun), field(software), kind(noun), weight(4.7, 70, 3).
table(checkpoint, 最終チェックポイント) :- pos(noun), field(software), esem(checkpoint, attribute:latest), kind(noun), covers([attribute:latest]), weight(5.7, 17, 4).

table(checksum, チェックサム) :- pos(noun), field(software), kind(noun), weight(4.2, 43, 17).
table(checksum, チェックサム) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(chi, カイ) :- pos(noun), field(software), kind(name), weight(1.8, 4, 1).
table(chi, カイ) :- pos(adjective), field(software), kind(name), weight(0.7, 3, 0).

table(child, 子) :- pos(noun), field(software), kind(noun), sense('child.n.01'), weight(4.3, 49, 5).
table(child, 継承子テーブル) :- pos(noun), field(software), esem(child, compound:inheritance), kind(noun), covers([compound:inheritance]), weight(5.3, 3, 1).

table(chile, チリ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(chmod, chmod) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(choice, 選択) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 4).

table(choose, 選択する) :- pos(verb), field(software), kind(suru), cases([object:を, to:には, in:で, from:から]), weight(5.8, 620, 257).
table(choose, 選ぶ) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.6, 25, 852).
table(choose, する) :- pos(verb), field(software), kind(suru), weight(1.9, 12, 865).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:command), as_in('choose command', コマンドを選択する), weight(0.7, 12, 6).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:format), as_in('choose format', 書式を選択する), weight(0.7, 12, 8).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:option), as_in('choose option', オプションを選択する), weight(0.7, 7, 0).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:style), as_in('choose the style', スタイルを選択する), weight(0.7, 5, 0).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:tool), as_in('choose tools', ツールを選択する), weight(0.7, 13, 18).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:type), as_in('choose the type', 種類を選択する), weight(0.7, 8, 6).
table(choose, 選択する) :- pos(verb), field(software), esem(choose, object:view), as_in('choose view', 表示を選択する), weight(0.7, 11, 8).

table(chrome, クロム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(chunk, チャンク) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(cipher, 暗号) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(circle, 円) :- pos(noun), field(software), kind(noun), weight(4.5, 44, 30).
table(circle, 丸印) :- pos(noun), field(software), kind(noun), weight(3.4, 15, 59).
table(circle, 丸) :- pos(noun), field(software), kind(noun), weight(2.5, 6, 68).
table(circle, 円形) :- pos(noun), field(software), kind(noun), sense('circle.n.01'), weight(1.8, 3, 71).

table(circled, 丸付き) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).
table(circled, 丸囲み) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).

table(circular, 黒丸) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 4).
table(circular, 循環) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 7).

table(circumference, 円周) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(circumflex, サーカムフレクス) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 1).
table(circumflex, サーカムフレックス) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 6).

table(circumstance, て) :- pos(marker), field(software), weight(0.6, 33, 49).
table(circumstance, に) :- pos(marker), field(software), weight(-1.0, 7, 75).
table(circumstance, を) :- pos(marker), field(software), weight(-1.0, 7, 75).
table(circumstance, '') :- pos(marker), field(software), weight(-1.3, 5, 77).
table(circumstance, stem) :- pos(marker), field(software), weight(-1.3, 5, 77).
table(circumstance, と) :- pos(marker), field(software), weight(-1.3, 5, 77).
table(circumstance, には) :- pos(marker), field(software), weight(-1.3, 5, 77).
table(circumstance, てから) :- pos(marker), field(software), weight(-1.5, 4, 78).
table(circumstance, ために) :- pos(marker), field(software), weight(-2.2, 2, 80).
table(circumstance, なら) :- pos(marker), field(software), weight(-2.2, 2, 80).
table(circumstance, の) :- pos(marker), field(software), weight(-2.2, 2, 80).
table(circumstance, ので) :- pos(marker), field(software), weight(-2.2, 2, 80).

table(citation, 引用) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(city, 都道府県名) :- pos(noun), field(software), kind(noun), weight(2.3, 5, 2).
table(city, 市) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 6).

table(class, クラス) :- pos(noun), field(software), kind(noun), weight(4.6, 62, 9).
table(class, ドライバークラス) :- pos(noun), field(software), esem(class, compound:driver), kind(noun), covers([compound:driver]), weight(5.6, 5, 0).
table(class, 演算子クラス) :- pos(noun), field(software), esem(class, compound:operator), kind(noun), covers([compound:operator]), weight(5.6, 15, 30).

table(classic, クラシック) :- pos(noun), field(software), kind(na_adjective), sense('classic.n.02'), weight(1.5, 3, 0).

table(classification, 機密) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 4).
table(classification, 分類) :- pos(noun), field(software), kind(noun), sense('categorization.n.03'), weight(1.2, 2, 7).

table(classpath, クラスパス) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(clause, 句) :- pos(noun), field(software), kind(noun), weight(4.7, 67, 3).
table(clause, 'COLLATE句') :- pos(noun), field(software), esem(clause, attribute:collate), kind(noun), covers([attribute:collate]), weight(5.7, 4, 0).
table(clause, 'RETURNING句') :- pos(noun), field(software), esem(clause, attribute:returning), kind(noun), covers([attribute:returning]), weight(5.7, 5, 0).
table(clause, 'CYCLE句') :- pos(noun), field(software), esem(clause, compound:cycle), kind(noun), covers([compound:cycle]), weight(5.7, 3, 0).

table(cleanup, クリーンアップ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(cleanup, クリーンナップ) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(clear, クリアする) :- pos(verb), field(software), kind(suru), cases([object:を, to:には]), weight(2.0, 14, 36).
table(clear, 消去する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 6, 44).
table(clear, クリア) :- pos(verb), field(software), kind(na_adjective), cases([object:を]), weight(0.8, 4, 46).
table(clear, オフにする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.5, 3, 47).
table(clear, クリア) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 3).

table(click, クリックする) :- pos(verb), field(software), kind(suru), cases([object:を, to:には, on:を, content:を, complement:を, at:を]), weight(6.3, 1202, 210).
table(click, ダブルクリックする) :- pos(verb), field(software), esem(click, manner:double), kind(suru), cases([object:を]), covers([manner:double]), weight(7.1, 2, 1).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:arrow), as_in('click the arrow', 矢印をクリックする), weight(0.7, 24, 0).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:button), as_in('click the button', ボタンをクリックする), weight(0.7, 110, 7).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:cell), as_in('click cell', セルをクリックする), weight(0.7, 12, 1).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:connector), as_in('click the connector', コネクタをクリックする), weight(0.7, 7, 0).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:entry), as_in('click an entry', 項目をクリックする), weight(0.7, 13, 1).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:field), as_in('click the field', フィールドをクリックする), weight(0.7, 13, 4).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:hyperlink), as_in('click the hyperlink', ハイパーリンクをクリックする), weight(0.7, 7, 0).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:icon), as_in('click the icon', アイコンをクリックする), weight(0.7, 137, 1).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:object), as_in('click the object', オブジェクトをクリックする), weight(0.7, 17, 3).
table(click, クリックする) :- pos(verb), field(software), esem(click, object:tab), as_in('click the tab', タブをクリックする), weight(0.7, 56, 11).
table(click, クリック) :- pos(noun), field(software), kind(noun), weight(3.2, 18, 1).

table(client, クライアント) :- pos(noun), field(software), kind(noun), weight(4.3, 48, 1).

table(clientcert, クライアント) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(climate, 気候) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(clip, クリップ) :- pos(noun), field(software), kind(noun), sense('clip.n.03'), weight(0.4, 1, 0).

table(clipboard, クリップボード) :- pos(noun), field(software), kind(noun), weight(4.3, 52, 10).

table(clock, 形式) :- pos(noun), field(software), kind(noun), weight(3.4, 2, 2).
table(clock, クロック) :- pos(noun), field(software), kind(noun), weight(0.7, 2, 2).
table(clock, クロック) :- pos(noun), field(software), esem(clock, attribute:detected), kind(noun), covers([attribute:detected]), weight(5.5, 2, 0).

table(clockwise, 時計回り) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(clone, クローニングする) :- pos(verb), field(software), kind(suru), cases([object:から, to:へ]), weight(0.0, 2, 4).

table(cloning, クローニング) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(close, 閉じる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(4.9, 105, 45).
table(close, 閉じる) :- pos(verb), field(software), esem(close, voice:passive), kind(ichidan), cases([object:を, recipient:に]), sets([voice:active]), weight(1.6, 9, 3).
table(close, クローズする) :- pos(verb), field(software), kind(suru), weight(2.3, 30, 120).
table(close, クローズする) :- pos(verb), field(software), esem(close, polarity:negative), weight(4.1, 27, 3).
table(close, 終了する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.0, 7, 143).
table(close, 終了する) :- pos(verb), field(software), esem(close, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(3.0, 2, 10).
table(close, 閉じる) :- pos(verb), field(software), esem(close, object:dialog), as_in('close the dialog', ダイアログを閉じる), weight(0.7, 37, 3).
table(close, 閉じる) :- pos(verb), field(software), esem(close, object:document), as_in('close the document', ドキュメントを閉じる), weight(0.7, 20, 0).
table(close, 閉じる) :- pos(adjective), field(software), kind(ichidan), weight(2.5, 14, 10).
table(close, 近い) :- pos(adjective), field(software), kind(i_adjective), cases(['than to':より, to:に]), weight(1.4, 5, 19).

table(closed, 閉じる) :- pos(adjective), field(software), kind(ichidan), weight(2.4, 15, 2).

table(closing, 閉じる) :- pos(adjective), field(software), kind(ichidan), weight(0.3, 2, 0).

table(cloud, 雲) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).
table(cloud, 雲) :- pos(noun), field(software), esem(cloud, attribute:little), kind(noun), covers([attribute:little]), weight(0.0, 2, 0).

table(cluster, クラスタ) :- pos(noun), field(software), kind(noun), weight(4.8, 94, 27).
table(cluster, 旧クラスタ) :- pos(noun), field(software), esem(cluster, attribute:old), kind(noun), covers([attribute:old]), weight(5.8, 3, 1).
table(cluster, データベースクラスタ) :- pos(noun), field(software), esem(cluster, compound:database), kind(noun), covers([compound:database]), weight(5.8, 20, 5).
table(cluster, ターゲットクラスタ) :- pos(noun), field(software), esem(cluster, compound:target), kind(noun), covers([compound:target]), weight(5.8, 4, 6).
table(cluster, クラスタ化する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.7, 11, 6).

table(clustered, クラスタ化する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(code, コード) :- pos(noun), field(software), kind(noun), weight(5.3, 159, 78).
table(code, エラーコード) :- pos(noun), field(software), esem(code, compound:error), kind(noun), covers([compound:error]), weight(5.2, 54, 70).
table(code, 'Basicコード') :- pos(noun), field(software), esem(code, attribute:basic), kind(noun), covers([attribute:basic]), weight(6.3, 5, 0).
table(code, 終了コード) :- pos(noun), field(software), esem(code, compound:exit), kind(noun), covers([compound:exit]), weight(6.3, 6, 1).
table(code, 書式コード) :- pos(noun), field(software), esem(code, compound:format), kind(noun), covers([compound:format]), weight(6.3, 6, 2).

table(coding, コーディング) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(coding, 符号化) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(coefficient, 係数) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 6).
table(coefficient, 虚数係数) :- pos(noun), field(software), esem(coefficient, attribute:imaginary), kind(noun), covers([attribute:imaginary]), weight(4.7, 4, 0).
table(coefficient, 実数係数) :- pos(noun), field(software), esem(coefficient, attribute:real), kind(noun), covers([attribute:real]), weight(4.7, 4, 1).

table(coercion, 強制) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(coin, コイン) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(col, 列) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(collaboration, コラボレーション) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(collaboration, コラボレーション用) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(collapse, 折りたたむ) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 3).
table(collapse, 折りたたみ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(collation, 照合) :- pos(noun), field(software), kind(noun), weight(4.7, 79, 5).

table(colleague, 同僚) :- pos(noun), field(software), kind(noun), sense('colleague.n.01'), weight(0.4, 1, 0).

table(collect, 収集する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から, on:について]), weight(1.7, 11, 5).
table(collect, 収集) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(collected, 収集する) :- pos(adjective), field(software), kind(suru), weight(1.3, 5, 0).

table(collection, 収集) :- pos(noun), field(software), kind(noun), sense('collection.n.01'), weight(1.5, 2, 3).
table(collection, コレクション) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 4).
table(collection, 集) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 4).
table(collection, 集り) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 4).

table(colon, コロン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(color, 色) :- pos(noun), field(software), kind(noun), sense('color.n.01'), weight(6.3, 311, 84).
table(color, カラー) :- pos(noun), field(software), kind(noun), sense('color.n.01'), weight(4.2, 36, 359).
table(color, 背景色) :- pos(noun), field(software), esem(color, compound:background), kind(noun), covers([compound:background]), weight(6.3, 22, 26).
table(color, 中間色) :- pos(noun), field(software), esem(color, attribute:intermediate), kind(noun), covers([attribute:intermediate]), weight(6.5, 2, 2).
table(color, テキスト色) :- pos(noun), field(software), esem(color, compound:text), kind(noun), covers([compound:text]), weight(7.3, 3, 6).
table(color, 色) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(colorful, カラフル) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(column, 列) :- pos(noun), field(software), kind(noun), sense('column.n.01'), weight(7.5, 1044, 164).
table(column, カラム) :- pos(noun), field(software), kind(noun), weight(4.2, 53, 1155).
table(column, カラム) :- pos(noun), field(software), esem(column, attribute:generate), weight(3.2, 15, 11).
table(column, データ列) :- pos(noun), field(software), esem(column, compound:data), kind(noun), covers([compound:data]), weight(8.5, 9, 3).
table(column, データベース列) :- pos(noun), field(software), esem(column, compound:database), kind(noun), covers([compound:database]), weight(8.5, 7, 7).
table(column, 識別列) :- pos(noun), field(software), esem(column, compound:identity), kind(noun), covers([compound:identity]), weight(8.5, 8, 3).
table(column, システム列) :- pos(noun), field(software), esem(column, compound:system), kind(noun), covers([compound:system]), weight(8.5, 10, 10).
table(column, テキスト列) :- pos(noun), field(software), esem(column, compound:text), kind(noun), covers([compound:text]), weight(8.5, 3, 5).
table(column, ビュー列) :- pos(noun), field(software), esem(column, compound:view), kind(noun), covers([compound:view]), weight(8.5, 3, 6).
table(column, カラム) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(combination, 組み合わせ) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 7).
table(combination, キーコンビネーション) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 30).

table(combine, 組み合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.7, 18, 30).
table(combine, 結合する) :- pos(verb), field(software), kind(suru), cases([object:を, into:に]), weight(1.9, 8, 40).
table(combine, まとめる) :- pos(verb), field(software), kind(ichidan), cases(['as':に, object:を]), weight(0.9, 3, 45).
table(combine, 組み合わせる) :- pos(verb), field(software), esem(combine, object:object), as_in('combine objects', オブジェクトを組み合わせる), weight(0.7, 7, 2).
table(combine, 結合) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).
table(combine, 組み合わせ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(combined, 組み合わせ) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 8).
table(combined, 組み合わす) :- pos(adjective), field(software), kind(godan), sets([voice:passive]), weight(0.4, 2, 12).

table(combo, コンボボックス) :- pos(noun), field(software), kind(name), weight(3.1, 14, 2).
table(combo, コンボボックス) :- pos(adjective), field(software), kind(name), weight(1.0, 4, 0).

table(come, 属する) :- pos(verb), field(software), kind(suru), cases([from:に]), weight(0.3, 2, 10).
table(come, くる) :- pos(verb), field(software), kind(kuru), cases([in:で]), weight(0.3, 2, 10).

table(comma, コンマ) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 0).

table(command, コマンド) :- pos(noun), field(software), kind(noun), weight(6.3, 358, 16).
table(command, アーカイブコマンド) :- pos(noun), field(software), esem(command, attribute:archive), kind(noun), covers([attribute:archive]), weight(7.3, 4, 0).
table(command, メニューコマンド) :- pos(noun), field(software), esem(command, attribute:menu), kind(noun), covers([attribute:menu]), weight(7.3, 4, 1).
table(command, 'SQLコマンド') :- pos(noun), field(software), esem(command, compound:'SQL'), kind(noun), covers([compound:'SQL']), weight(7.3, 18, 1).
table(command, 管理者コマンド) :- pos(noun), field(software), esem(command, compound:administrator), kind(noun), covers([compound:administrator]), weight(7.3, 6, 0).
table(command, colorコマンド) :- pos(noun), field(software), esem(command, compound:color), kind(noun), covers([compound:color]), weight(7.3, 3, 0).
table(command, メニューコマンド) :- pos(noun), field(software), esem(command, compound:menu), kind(noun), covers([compound:menu]), weight(7.3, 8, 5).
table(command, シェルコマンド) :- pos(noun), field(software), esem(command, compound:shell), kind(noun), covers([compound:shell]), weight(7.3, 3, 1).

table(comment, コメント) :- pos(noun), field(software), kind(noun), weight(5.2, 119, 3).
table(comment, バージョンコメント) :- pos(noun), field(software), esem(comment, compound:version), kind(noun), covers([compound:version]), weight(6.2, 3, 1).
table(comment, コメント) :- pos(verb), field(software), esem(comment, form:gerund), kind(noun), weight(2.8, 1, 0).

table(commit, コミットする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 9).
table(commit, コミット) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 4).

table(common, 共通) :- pos(adjective), field(software), kind(noun), weight(2.6, 14, 17).
table(common, 公) :- pos(adjective), field(software), kind(noun), weight(1.1, 3, 28).
table(common, 一般的) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 2, 29).
table(common, 共通する) :- pos(adjective), field(software), kind(suru), cases([to:に]), weight(0.7, 2, 29).
table(common, 常用) :- pos(adjective), field(software), kind(noun), weight(0.7, 2, 29).

table(communication, 通信) :- pos(noun), field(software), kind(noun), sense('communication.n.01'), weight(1.3, 2, 1).
table(communication, コミュニケーション) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(community, コミュニティ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(commutative, 可換) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(comoros, コモロ) :- pos(interjection), field(software), kind(name), weight(-0.7, 1, 0).

table(compact, コンパクト) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(company, 会社) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 11).
table(company, 企業) :- pos(noun), field(software), kind(noun), sense('company.n.01'), weight(1.6, 3, 29).

table(comparative, 比較) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).

table(compare, 比較する) :- pos(verb), field(software), kind(suru), cases([object:を, with:と]), weight(2.4, 23, 17).

table(comparison, 比較) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 2).

table(compatibility, 互換性) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 10).
table(compatibility, 互換) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 18).

table(compatible, 互換性) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 10).
table(compatible, 互換) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 16).

table(compilation, コンパイル) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).
table(compilation, 'JITコンパイル') :- pos(noun), field(software), esem(compilation, compound:'JIT'), kind(noun), covers([compound:'JIT']), weight(3.2, 5, 0).

table(compile, コンパイルする) :- pos(verb), field(software), kind(suru), sets([aspect:progressive]), weight(1.9, 14, 1).
table(compile, コンパイル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(compiler, コンパイラ) :- pos(noun), field(software), kind(noun), sense('compiler.n.02'), weight(1.8, 4, 0).

table(complement, を) :- pos(marker), field(software), weight(1.8, 122, 118).
table(complement, '') :- pos(marker), field(software), weight(0.7, 41, 199).
table(complement, に) :- pos(marker), field(software), weight(0.7, 38, 202).
table(complement, と) :- pos(marker), field(software), weight(-0.9, 8, 232).
table(complement, が) :- pos(marker), field(software), weight(-1.2, 6, 234).
table(complement, の) :- pos(marker), field(software), weight(-1.2, 6, 234).
table(complement, まま) :- pos(marker), field(software), weight(-1.4, 5, 235).
table(complement, で) :- pos(marker), field(software), weight(-1.6, 4, 236).
table(complement, ために) :- pos(marker), field(software), weight(-2.2, 2, 238).
table(complement, ように) :- pos(marker), field(software), weight(-2.2, 2, 238).

table(complementary, 相補) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(complete, 完全) :- pos(adjective), field(software), kind(na_adjective), weight(2.0, 9, 18).
table(complete, 完了する) :- pos(adjective), field(software), kind(suru), weight(0.9, 3, 24).
table(complete, 完成する) :- pos(adjective), field(software), kind(suru), weight(0.5, 2, 25).
table(complete, 条項) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 25).
table(complete, 完了する) :- pos(verb), field(software), esem(complete, voice:passive), kind(suru), cases([object:が]), sets([voice:active]), weight(2.9, 9, 6).
table(complete, 完了) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(completed, 完了する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 3).

table(completely, 完全) :- pos(adverb), field(software), kind(na_adjective), weight(1.1, 6, 2).

table(completion, コンプリーション) :- pos(noun), field(software), kind(noun), weight(3.4, 18, 14).
table(completion, 補完) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 24).
table(completion, オートコンプリート) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 29).
table(completion, ワードコンプリーション) :- pos(noun), field(software), esem(completion, compound:word), kind(noun), covers([compound:word]), weight(4.4, 10, 7).

table(complex, 複合) :- pos(adjective), field(software), kind(noun), weight(4.0, 26, 35).
table(complex, 複素数) :- pos(adjective), field(software), kind(noun), weight(2.1, 18, 43).
table(complex, 複素数) :- pos(adjective), field(software), esem(complex, agent:number), weight(3.9, 18, 0).
table(complex, 複雑) :- pos(adjective), field(software), kind(na_adjective), weight(3.4, 14, 47).
table(complex, 複素) :- pos(adjective), field(software), kind(noun), weight(1.4, 2, 59).
table(complex, 複合) :- pos(noun), field(software), kind(noun), sense('complex.n.01'), weight(0.4, 1, 0).

table(component, コンポーネント) :- pos(noun), field(software), kind(noun), weight(3.6, 23, 13).
table(component, 要素) :- pos(noun), field(software), kind(noun), sense('component.n.01'), weight(2.0, 5, 31).
table(component, 成分) :- pos(noun), field(software), kind(noun), sense('component.n.01'), weight(1.8, 4, 32).
table(component, サブコンポーネント) :- pos(noun), field(software), esem(component, compound:sub), kind(noun), covers([compound:sub]), weight(7.3, 2, 0).
table(component, 'UNOコンポーネント') :- pos(noun), field(software), esem(component, compound:'UNO'), kind(noun), covers([compound:'UNO']), weight(4.6, 3, 3).

table(compose, 成る) :- pos(verb), field(software), esem(compose, voice:passive), kind(godan), sets([voice:active]), weight(0.0, 2, 3).

table(composite, 複合) :- pos(adjective), field(software), kind(noun), weight(2.6, 18, 5).

table(composition, 構成) :- pos(noun), field(software), kind(noun), sense('constitution.n.04'), weight(1.1, 2, 0).

table(compound, '') :- pos(marker), field(software), weight(6.1, 8685, 2022).
table(compound, の) :- pos(marker), field(software), weight(4.5, 1854, 8853).
table(compound, を) :- pos(marker), field(software), weight(0.4, 30, 10677).
table(compound, が) :- pos(marker), field(software), weight(0.2, 25, 10682).
table(compound, は) :- pos(marker), field(software), weight(0.1, 22, 10685).
table(compound, と) :- pos(marker), field(software), weight(-0.1, 17, 10690).

table(compress, 圧縮する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.9, 11, 5).
table(compress, 詰める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.9, 4, 12).
table(compress, 圧縮) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(compressed, 圧縮) :- pos(adjective), field(software), kind(noun), weight(2.4, 15, 0).

table(compression, 圧縮) :- pos(noun), field(software), kind(noun), sense('compaction.n.01'), weight(4.7, 72, 2).
table(compression, lz4圧縮) :- pos(noun), field(software), esem(compression, compound:lz4), kind(noun), covers([compound:lz4]), weight(5.7, 3, 0).

table(comprise, 構成する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.2, 2, 1).
table(comprise, 含む) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(-0.5, 1, 2).

table(compute, 計算する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 8, 2).

table(computer, コンピューター) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 2).

table(concatenate, 連結) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(concatenation, 連結) :- pos(noun), field(software), kind(noun), sense('concatenation.n.01'), weight(2.5, 8, 3).

table(concept, コンセプト) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(concept, 概念) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(concordance, コンコーダンス) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 0).

table(concurrent, 同時に) :- pos(adjective), field(software), kind(adverb), weight(1.7, 7, 9).
table(concurrent, 同時) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 13).
table(concurrent, 並列的) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 14).
table(concurrent, 並行する) :- pos(adjective), field(software), kind(suru), weight(0.5, 2, 14).

table(concurrently, 並行) :- pos(adverb), field(software), kind(noun), weight(1.0, 5, 8).
table(concurrently, 同時に) :- pos(adverb), field(software), kind(adverb), weight(1.0, 5, 8).

table(condense, 幅狭) :- pos(verb), field(software), esem(condense, voice:passive), kind(noun), sets([voice:active]), weight(1.0, 5, 2).

table(condition, 条件) :- pos(noun), field(software), kind(noun), weight(5.7, 176, 9).
table(condition, 状態) :- pos(noun), field(software), kind(noun), sense('condition.n.01'), weight(1.6, 3, 182).
table(condition, 'JOIN条件') :- pos(noun), field(software), esem(condition, compound:'JOIN'), kind(noun), covers([compound:'JOIN']), weight(6.7, 4, 0).
table(condition, フィルター条件) :- pos(noun), field(software), esem(condition, compound:filter), kind(noun), covers([compound:filter]), weight(6.7, 8, 1).

table(conditional, 条件付き) :- pos(adjective), field(software), kind(noun), weight(3.7, 57, 9).
table(conditional, 条件分岐) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 61).

table(cone, 円錐) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(cone, 錐) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(conference, 会議) :- pos(noun), field(software), kind(noun), sense('conference.n.01'), weight(1.8, 4, 1).

table(confetti, アメ玉) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(confidence, 信頼) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 6).

table(confidentiality, 機密性) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(configuration, 設定) :- pos(noun), field(software), kind(noun), weight(5.1, 106, 7).
table(configuration, 構成) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 107).
table(configuration, ユーザー設定) :- pos(noun), field(software), esem(configuration, compound:user), kind(noun), covers([compound:user]), weight(6.1, 3, 0).

table(configure, 設定する) :- pos(verb), field(software), esem(configure, voice:passive), kind(suru), cases([for:ように, to:ように]), sets([voice:active]), weight(2.3, 8, 7).

table(confirm, 確認する) :- pos(verb), field(software), kind(suru), cases([object:を, content:を]), weight(1.1, 6, 24).

table(confirmation, 確認) :- pos(noun), field(software), kind(noun), sense('confirmation.n.01'), weight(3.1, 15, 0).

table(conflict, 競合) :- pos(noun), field(software), kind(noun), weight(3.5, 19, 30).
table(conflict, 衝突) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 41).
table(conflict, コンフリクト) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 44).
table(conflict, 競合する) :- pos(verb), field(software), kind(suru), cases([with:と, object:が]), weight(1.4, 8, 6).
table(conflict, コンフリクトする) :- pos(verb), field(software), kind(suru), cases([with:が]), weight(0.1, 2, 12).
table(conflict, 衝突する) :- pos(verb), field(software), kind(suru), cases([with:と]), sets([aspect:progressive]), weight(0.1, 2, 12).

table(conflicting, 競合する) :- pos(adjective), field(software), kind(suru), weight(1.8, 8, 5).
table(conflicting, 衝突する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 10).

table(congruent, 合同) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(connect, 接続する) :- pos(verb), field(software), kind(suru), cases([to:に, object:を]), weight(3.0, 37, 59).
table(connect, つなぐ) :- pos(verb), field(software), kind(godan), weight(0.7, 4, 92).

table(connection, 接続) :- pos(noun), field(software), kind(noun), sense('connection.n.02'), weight(5.9, 240, 12).
table(connection, コネクション) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 243).
table(connection, 'SSL接続') :- pos(noun), field(software), esem(connection, compound:'SSL'), kind(noun), covers([compound:'SSL']), weight(6.9, 11, 0).
table(connection, クライアント接続) :- pos(noun), field(software), esem(connection, compound:client), kind(noun), covers([compound:client]), weight(6.9, 6, 0).
table(connection, データベース接続) :- pos(noun), field(software), esem(connection, compound:database), kind(noun), covers([compound:database]), weight(6.9, 7, 3).
table(connection, レプリケーション接続) :- pos(noun), field(software), esem(connection, compound:replication), kind(noun), covers([compound:replication]), weight(6.9, 5, 0).
table(connection, 'Web接続') :- pos(noun), field(software), esem(connection, compound:web), kind(noun), covers([compound:web]), weight(6.9, 3, 3).

table(connector, コネクタ) :- pos(noun), field(software), kind(noun), weight(4.7, 75, 0).

table(consecutive, 連続する) :- pos(adjective), field(software), kind(suru), weight(2.2, 13, 3).

table(consider, 検討する) :- pos(verb), field(software), kind(suru), cases([content:ことを, to:ために]), weight(2.2, 10, 18).
table(consider, みなす) :- pos(verb), field(software), kind(godan), cases(['as':と]), weight(1.0, 3, 25).
table(consider, 考える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.6, 2, 26).

table(consideration, 考慮) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(consist, 構成する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(1.9, 13, 7).
table(consist, なる) :- pos(verb), field(software), kind(godan), weight(1.2, 6, 14).

table(consistency, 一貫性) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(consistency, 整合性) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(consistent, 一貫性) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 1).

table(console, コンソール) :- pos(noun), field(software), kind(noun), sense('console.n.02'), weight(1.5, 3, 0).

table(consolidate, 統合する) :- pos(verb), field(software), kind(suru), cases([object:を, by:で, with:と]), weight(1.4, 8, 5).

table(consolidated, 統合する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(consolidation, 統合) :- pos(noun), field(software), kind(noun), sense('consolidation.n.02'), weight(2.7, 10, 0).

table(constant, 一定) :- pos(adjective), field(software), kind(na_adjective), weight(2.6, 16, 12).
table(constant, 定数) :- pos(adjective), field(software), kind(noun), weight(2.2, 10, 18).
table(constant, 定数) :- pos(noun), field(software), kind(noun), sense('constant.n.01'), weight(2.5, 8, 0).

table(constrain, 制限する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(1.8, 12, 3).

table(constraint, 制約) :- pos(noun), field(software), kind(noun), weight(5.4, 147, 7).
table(constraint, キー制約) :- pos(noun), field(software), esem(constraint, attribute:key), kind(noun), covers([attribute:key]), weight(6.4, 8, 6).
table(constraint, 検査制約) :- pos(noun), field(software), esem(constraint, compound:check), kind(noun), covers([compound:check]), weight(6.4, 8, 6).
table(constraint, パーティション制約) :- pos(noun), field(software), esem(constraint, compound:partition), kind(noun), covers([compound:partition]), weight(6.4, 3, 2).

table(constructor, コンストラクタ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(contact, 連絡先) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 3).
table(contact, 連絡) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 6).
table(contact, 問い合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(0.6, 3, 1).
table(contact, 連絡する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(-0.5, 1, 3).

table(contain, 含む) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(5.3, 349, 281).
table(contain, 入る) :- pos(verb), field(software), kind(godan), cases([object:が, agent:に]), sets([aspect:progressive]), weight(2.9, 31, 599).
table(contain, 含める) :- pos(verb), field(software), kind(ichidan), cases([agent:に, object:を]), weight(2.4, 22, 608).
table(contain, 含める) :- pos(verb), field(software), esem(contain, agent:array), weight(3.0, 7, 5).
table(contain, 含む) :- pos(verb), field(software), esem(contain, object:label), as_in('contain labels', ラベルを含む), weight(0.7, 9, 1).
table(contain, 含む) :- pos(verb), field(software), esem(contain, object:number), as_in('contain the number', 数字を含む), weight(0.7, 14, 9).
table(contain, 含む) :- pos(verb), field(software), esem(contain, object:reference), as_in('contain a reference', 参照を含む), weight(0.7, 8, 4).
table(contain, 含む) :- pos(verb), field(software), esem(contain, object:text), as_in('contain text', テキストを含む), weight(0.7, 7, 9).

table(container, コンテナー) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table(content, 内容) :- pos(noun), field(software), kind(noun), sense('message.n.02'), weight(6.4, 397, 60).
table(content, コンテンツ) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 428).
table(content, フィールド内容) :- pos(noun), field(software), esem(content, compound:field), kind(noun), covers([compound:field]), weight(7.4, 4, 7).
table(content, を) :- pos(marker), field(software), weight(1.9, 113, 116).
table(content, か) :- pos(marker), field(software), weight(0.1, 18, 211).
table(content, が) :- pos(marker), field(software), weight(0.1, 18, 211).
table(content, '') :- pos(marker), field(software), weight(0.0, 16, 213).
table(content, て) :- pos(marker), field(software), weight(-0.5, 10, 219).
table(content, と) :- pos(marker), field(software), weight(-0.5, 10, 219).
table(content, stem) :- pos(marker), field(software), weight(-0.7, 8, 221).
table(content, の) :- pos(marker), field(software), weight(-0.9, 7, 222).
table(content, に) :- pos(marker), field(software), weight(-1.0, 6, 223).
table(content, ことを) :- pos(marker), field(software), weight(-1.2, 5, 224).
table(content, ために) :- pos(marker), field(software), weight(-1.7, 3, 226).
table(content, で) :- pos(marker), field(software), weight(-2.1, 2, 227).
table(content, とき) :- pos(marker), field(software), weight(-2.1, 2, 227).
table(content, ように) :- pos(marker), field(software), weight(-2.1, 2, 227).
table(content, コンテンツ) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).
table(content, 内容) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).

table(contention, 競合) :- pos(noun), field(software), kind(noun), sense('competition.n.03'), weight(0.4, 1, 0).

table(context, コンテキスト) :- pos(noun), field(software), kind(noun), weight(5.2, 164, 13).
table(context, 文脈) :- pos(noun), field(software), kind(noun), sense('context.n.01'), weight(1.9, 6, 171).
table(context, セキュリティコンテキスト) :- pos(noun), field(software), esem(context, compound:security), kind(noun), covers([compound:security]), weight(6.2, 4, 1).

table(contextual, コンテキスト) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).
table(contextual, 文脈) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).

table(contiguous, 連続する) :- pos(adjective), field(software), kind(suru), weight(0.9, 3, 2).
table(contiguous, 連続) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 3).

table(continuation, 続行) :- pos(noun), field(software), kind(noun), sense('continuance.n.01'), weight(1.1, 2, 2).

table(continue, 続行する) :- pos(verb), field(software), kind(suru), cases([content:を]), weight(2.4, 20, 57).
table(continue, 継続する) :- pos(verb), field(software), kind(suru), cases([content:を, object:を]), weight(2.0, 13, 64).
table(continue, 続ける) :- pos(verb), field(software), kind(ichidan), cases([at:から, to:を]), weight(2.0, 13, 64).
table(continue, 再開する) :- pos(verb), field(software), kind(suru), cases([from:から]), weight(0.5, 3, 74).
table(continue, 引き続く) :- pos(verb), field(software), kind(godan), weight(0.1, 2, 75).
table(continue, 続く) :- pos(verb), field(software), esem(continue, voice:passive), kind(godan), cases([from:から, on:に]), sets([voice:active]), weight(3.3, 2, 3).

table(continuous, 連続) :- pos(adjective), field(software), kind(noun), weight(1.5, 7, 4).

table(contour, 輪郭) :- pos(noun), field(software), kind(noun), weight(3.4, 21, 10).
table(contour, 輪郭) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 2).
table(contour, 輪郭) :- pos(pronoun), field(software), kind(noun), weight(-0.7, 1, 0).

table(contract, 契約書) :- pos(noun), field(software), kind(noun), sense('contract.n.01'), weight(0.4, 1, 0).

table(contrast, コントラスト) :- pos(noun), field(software), kind(noun), weight(2.5, 12, 7).
table(contrast, ハイコントラスト) :- pos(noun), field(software), esem(contrast, attribute:high), kind(noun), covers([attribute:high]), weight(6.6, 3, 0).

table(contribution, 寄与) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(control, コントロール) :- pos(noun), field(software), kind(noun), weight(7.4, 226, 59).
table(control, 制御) :- pos(noun), field(software), kind(noun), sense('control.n.09'), weight(4.2, 53, 232).
table(control, 制御) :- pos(noun), field(software), esem(control, slot:compound), weight(3.3, 48, 28).
table(control, 制御) :- pos(noun), field(software), esem(control, head:file), weight(1.4, 12, 1).
table(control, フォームコントロール) :- pos(noun), field(software), esem(control, compound:form), kind(noun), covers([compound:form]), weight(8.4, 16, 2).
table(control, イメージコントロール) :- pos(noun), field(software), esem(control, compound:image), kind(noun), covers([compound:image]), weight(8.4, 4, 2).
table(control, テーブルコントロール) :- pos(noun), field(software), esem(control, compound:'table'), kind(noun), covers([compound:'table']), weight(8.4, 21, 2).
table(control, 制御する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.0, 13, 29).
table(control, コントロールする) :- pos(verb), field(software), kind(suru), cases([object:を, whether:が]), weight(0.8, 4, 38).
table(control, 管理する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 40).

table(convention, 規約) :- pos(noun), field(software), kind(noun), sense('convention.n.02'), weight(0.4, 1, 4).

table(converge, 収束する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table(conversion, 変換) :- pos(noun), field(software), kind(noun), sense('conversion.n.01'), weight(4.6, 63, 1).

table(convert, 変換する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, into:に]), weight(4.5, 178, 54).
table(convert, 変換する) :- pos(verb), field(software), esem(convert, object:object), as_in('convert the object', オブジェクトを変換する), weight(0.7, 17, 3).
table(convert, 変換する) :- pos(verb), field(software), esem(convert, object:text), as_in('convert text', テキストを変換する), weight(0.7, 18, 1).
table(convert, 変換) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 1).

table(converted, 変換後) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).

table(converter, 変換) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 4).
table(converter, 換算) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 8).
table(converter, ドキュメント変換) :- pos(noun), field(software), esem(converter, compound:document), kind(noun), covers([compound:document]), weight(3.4, 3, 2).

table(convey, 伝える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(-0.7, 1, 0).

table(coordinate, 座標) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table(copy, コピーする) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, from:から, into:に]), weight(4.4, 169, 110).
table(copy, コピー) :- pos(noun), field(software), kind(noun), sense('copy.n.02'), weight(4.9, 80, 12).
table(copy, 複製) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 87).
table(copy, バックアップコピー) :- pos(noun), field(software), esem(copy, attribute:backup), kind(noun), covers([attribute:backup]), weight(5.9, 6, 0).

table(copying, コピー) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(copyright, 著作権) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(coral, サンゴ) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).
table(coral, 珊瑚) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).

table(core, コア) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(corner, 角) :- pos(noun), field(software), kind(noun), weight(4.4, 49, 33).
table(corner, コーナー) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 74).
table(corner, 隅) :- pos(noun), field(software), kind(noun), sense('corner.n.03'), weight(2.6, 8, 74).
table(corner, 左上隅) :- pos(noun), field(software), esem(corner, attribute:left), kind(noun), covers([attribute:left]), weight(5.4, 4, 3).

table(correct, 正しい) :- pos(adjective), field(software), kind(i_adjective), weight(2.6, 18, 9).
table(correct, 修正) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 24).
table(correct, 修正する) :- pos(verb), field(software), esem(correct, voice:passive), kind(suru), cases([object:を, to:に]), sets([voice:active]), weight(1.1, 3, 9).
table(correct, 訂正する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.5, 3, 17).

table(correction, 訂正) :- pos(noun), field(software), kind(noun), sense('correction.n.01'), weight(1.8, 4, 1).

table(correctly, 正しい) :- pos(adverb), field(software), kind(i_adjective), weight(0.5, 3, 4).
table(correctly, 正しく) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 5).

table(correlation, 相関) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).

table(correspond, 対応する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(2.7, 26, 30).
table(correspond, 一致する) :- pos(verb), field(software), kind(suru), cases([to:と]), weight(1.0, 5, 51).
table(correspond, 相当する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(0.8, 4, 52).
table(correspond, 合う) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(0.1, 2, 54).
table(correspond, 対応) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(correspondence, 対応) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(correspondence, 書簡) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(correspondence, 通信) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table(corresponding, 対応する) :- pos(adjective), field(software), kind(suru), weight(3.4, 41, 23).
table(corresponding, 該当) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 59).
table(corresponding, 従属する) :- pos(adjective), field(software), kind(suru), weight(0.5, 2, 62).

table(corrupt, 破損する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive]), weight(1.3, 5, 6).
table(corrupt, 壊れる) :- pos(adjective), field(software), kind(ichidan), sets([aspect:progressive]), weight(0.8, 3, 8).
table(corrupt, 破損する) :- pos(verb), field(software), esem(corrupt, voice:passive), kind(suru), cases([object:が, recipient:が]), sets([aspect:progressive, voice:active]), weight(1.4, 5, 3).
table(corrupt, 壊れる) :- pos(verb), field(software), esem(corrupt, voice:passive), kind(ichidan), sets([aspect:progressive, voice:active]), weight(0.5, 2, 6).

table(corrupted, 破損する) :- pos(adjective), field(software), kind(suru), weight(1.8, 9, 0).

table(cos, cosと) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table(cosecant, コセカント) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 3).
table(cosecant, ハイパボリックコセカント) :- pos(noun), field(software), esem(cosecant, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(2.4, 2, 3).

table(cosine, コサイン) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 5).
table(cosine, 余弦) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 30).
table(cosine, 双曲線コサイン) :- pos(noun), field(software), esem(cosine, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(4.8, 7, 9).

table(cost, 価格) :- pos(noun), field(software), kind(noun), sense('monetary_value.n.01'), weight(2.8, 14, 32).
table(cost, 価格) :- pos(noun), field(software), esem(cost, of:asset), weight(2.2, 7, 0).
table(cost, コスト) :- pos(noun), field(software), kind(noun), weight(3.1, 13, 33).
table(cost, 取得価額) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 38).
table(cost, 費用) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 44).
table(cost, 取得価格) :- pos(noun), field(software), esem(cost, compound:acquisition), kind(noun), covers([compound:acquisition]), weight(4.1, 3, 2).

table(cotangent, コタンジェント) :- pos(noun), field(software), kind(noun), weight(3.9, 31, 2).
table(cotangent, 双曲線コタンジェント) :- pos(noun), field(software), esem(cotangent, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(4.9, 7, 9).

table(count, 数) :- pos(noun), field(software), kind(noun), weight(3.5, 19, 35).
table(count, 総数) :- pos(noun), field(software), kind(noun), sense('count.n.01'), weight(2.9, 10, 44).
table(count, カウント) :- pos(noun), field(software), kind(noun), sense('count.n.02'), weight(2.7, 8, 46).
table(count, 回数) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 52).
table(count, 文字カウント) :- pos(noun), field(software), esem(count, compound:'Word'), kind(noun), covers([compound:'Word']), weight(4.5, 3, 0).
table(count, ページ総数) :- pos(noun), field(software), esem(count, compound:page), kind(noun), covers([compound:page]), weight(4.5, 5, 6).
table(count, 数える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.8, 12, 19).
table(count, カウントする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 5, 26).
table(count, 計算する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.1, 2, 29).

table(count1, カウント) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(counter, カウンタ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).
table(counter, カウンター) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(counterclockwise, 反時計回り) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).

table(counting, 数) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(country, 国) :- pos(noun), field(software), kind(noun), sense('state.n.04'), weight(2.7, 10, 9).
table(country, 国名) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 11).

table(coupon, 利札) :- pos(noun), field(software), kind(noun), weight(3.0, 9, 7).
table(coupon, 利息) :- pos(noun), field(software), kind(noun), weight(2.4, 5, 11).

table(covariance, 共分散) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(cover, カバー) :- pos(noun), field(software), kind(noun), sense('screen.n.04'), weight(0.6, 1, 1).
table(cover, 蓋) :- pos(noun), field(software), kind(noun), sense('top.n.09'), weight(0.6, 1, 1).

table(crash, クラッシュ) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).
table(crash, クラッシュする) :- pos(verb), field(software), kind(suru), cases(['due to':により]), weight(0.4, 3, 1).

table(create, 作成する) :- pos(verb), field(software), kind(suru), cases([object:を, in:に, 'out of':から]), weight(5.5, 494, 406).
table(create, 生成する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.7, 33, 867).
table(create, 生成する) :- pos(verb), field(software), esem(create, agent:'Be Superuser'), weight(2.8, 6, 4).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:chart), as_in('create a chart', グラフを作成する), weight(0.7, 9, 0).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:document), as_in('create a document', ドキュメントを作成する), weight(0.7, 51, 17).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:entry), as_in('create an entry', 項目を作成する), weight(0.7, 10, 6).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:form), as_in('create a form', フォームを作成する), weight(0.7, 15, 10).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:formula), as_in('create formulas', 数式を作成する), weight(0.7, 12, 4).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:hyperlink), as_in('create a hyperlink', ハイパーリンクを作成する), weight(0.7, 7, 1).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:query), as_in('create a query', クエリーを作成する), weight(0.7, 7, 7).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:report), as_in('create a report', レポートを作成する), weight(0.7, 10, 12).
table(create, 作成する) :- pos(verb), field(software), esem(create, object:template), as_in('create a template', テンプレートを作成する), weight(0.7, 19, 3).
table(create, 'CREATE') :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(created, 作成する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 0).

table(creation, 作成) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 4).
table(creation, 生成) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 16).

table(credential, 資格) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(credit, クレジット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(criterion, 条件) :- pos(noun), field(software), kind(noun), weight(3.9, 44, 30).
table(criterion, 基準) :- pos(noun), field(software), kind(noun), sense('standard.n.01'), weight(2.8, 14, 60).
table(criterion, 検索条件) :- pos(noun), field(software), esem(criterion, compound:search), kind(noun), covers([compound:search]), weight(5.4, 13, 4).
table(criterion, フィルター条件) :- pos(noun), field(software), esem(criterion, compound:filter), kind(noun), covers([compound:filter]), weight(4.9, 9, 7).

table(crop, トリミングする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 1).
table(crop, トリミング) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(cropping, トリミング) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(cross, 交差する) :- pos(verb), field(software), kind(suru), cases([object:と]), weight(0.4, 3, 5).
table(cross, 十字) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(cross, クロス) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(cube, 立方体) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(cubic, 次元) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(cumulative, 累積) :- pos(adjective), field(software), kind(noun), weight(4.2, 50, 9).
table(cumulative, 累計) :- pos(adjective), field(software), kind(noun), weight(1.1, 6, 53).
table(cumulative, 累計) :- pos(adjective), field(software), esem(cumulative, agent:business_money), seen([interest, capital, payment]), weight(4.2, 5, 0).

table(cuneiform, くさび形) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(currency, 通貨) :- pos(noun), field(software), kind(noun), weight(4.8, 105, 35).
table(currency, 貨幣) :- pos(noun), field(software), kind(noun), sense('currency.n.01'), weight(3.7, 34, 106).

table(current, 現在) :- pos(adjective), field(software), kind(noun), weight(6.2, 754, 43).
table(current, 現在) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(currently, 現在) :- pos(adverb), field(software), kind(noun), weight(3.3, 53, 13).

table(cursor, カーソル) :- pos(noun), field(software), kind(noun), weight(6.1, 291, 14).
table(cursor, テキストカーソル) :- pos(noun), field(software), esem(cursor, compound:text), kind(noun), covers([compound:text]), weight(7.1, 6, 8).

table(curvature, 具合) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).
table(curvature, 曲率) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).

table(curve, 曲線) :- pos(noun), field(software), kind(noun), sense('curve.n.01'), weight(4.7, 69, 19).
table(curve, カーブ) :- pos(noun), field(software), kind(noun), sense('curve.n.01'), weight(3.1, 15, 73).
table(curve, 周回) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 85).
table(curve, ベジェ曲線) :- pos(noun), field(software), esem(curve, compound:'Bézier'), kind(noun), covers([compound:'Bézier']), weight(5.7, 13, 0).

table(curved, 曲線) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(custom, ユーザー定義) :- pos(noun), field(software), kind(noun), weight(4.3, 32, 113).
table(custom, カスタム) :- pos(noun), field(software), kind(noun), weight(4.2, 29, 116).
table(custom, 目的) :- pos(noun), field(software), kind(noun), weight(2.7, 28, 117).
table(custom, 目的) :- pos(noun), field(software), esem(custom, head:slide), weight(4.5, 26, 0).
table(custom, 独自) :- pos(noun), field(software), kind(na_adjective), weight(3.6, 21, 124).
table(custom, 独自) :- pos(noun), field(software), esem(custom, head:resource), weight(2.8, 9, 0).

table(customer, 顧客) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(customization, カスタマイズ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(customize, カスタマイズする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 7, 16).

table(cyan, シアン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(cycle, 循環) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 8).
table(cycle, サイクル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 15).

table(cylinder, 円柱) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(cylinder, 柱) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(d, d) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 3).

table(dBASE, dBASE) :- pos(name), field(software), kind(noun), weight(3.1, 15, 0).

table(daily, 日単位) :- pos(adjective), field(software), kind(noun), weight(1.8, 8, 3).
table(daily, 日毎) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 9).

table(dark, 暗い) :- pos(adjective), field(software), kind(i_adjective), weight(2.5, 15, 5).
table(dark, 濃い) :- pos(adjective), field(software), kind(i_adjective), weight(1.2, 4, 16).
table(dark, 暗い) :- pos(verb), field(software), kind(i_adjective), weight(-0.7, 1, 0).

table(dash, 破線) :- pos(noun), field(software), kind(noun), weight(3.6, 21, 25).
table(dash, ダッシュ) :- pos(noun), field(software), kind(noun), weight(2.7, 8, 38).
table(dash, 長) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 43).
table(dash, 鎖線) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 44).

table(dashed, 破線) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(data, データ) :- pos(noun), field(software), kind(noun), weight(7.6, 1296, 59).
table(data, 外部データ) :- pos(noun), field(software), esem(data, attribute:external), kind(noun), covers([attribute:external]), weight(8.6, 10, 3).
table(data, 非暗号化データ) :- pos(noun), field(software), esem(data, attribute:unencrypted), kind(noun), covers([attribute:unencrypted]), weight(8.6, 4, 0).
table(data, 'COPYデータ') :- pos(noun), field(software), esem(data, compound:'COPY'), kind(noun), covers([compound:'COPY']), weight(8.6, 3, 0).
table(data, グラフデータ) :- pos(noun), field(software), esem(data, compound:chart), kind(noun), covers([compound:chart]), weight(8.6, 7, 6).
table(data, 印刷データ) :- pos(noun), field(software), esem(data, compound:print), kind(noun), covers([compound:print]), weight(8.6, 3, 0).
table(data, ソースデータ) :- pos(noun), field(software), esem(data, compound:source), kind(noun), covers([compound:source]), weight(8.6, 5, 3).
table(data, ユーザーデータ) :- pos(noun), field(software), esem(data, compound:user), kind(noun), covers([compound:user]), weight(8.6, 13, 1).

table(data1, データ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(data2, データ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(database, データベース) :- pos(noun), field(software), kind(noun), weight(7.1, 796, 21).
table(database, 'JDBCデータベース') :- pos(noun), field(software), esem(database, compound:'JDBC'), kind(noun), covers([compound:'JDBC']), weight(8.1, 3, 0).
table(database, 'PostgreSQLデータベース') :- pos(noun), field(software), esem(database, compound:'PostgreSQL'), kind(noun), covers([compound:'PostgreSQL']), weight(8.1, 6, 5).
table(database, 参考文献データベース) :- pos(noun), field(software), esem(database, compound:bibliography), kind(noun), covers([compound:bibliography]), weight(8.1, 6, 11).
table(database, テンプレートデータベース) :- pos(noun), field(software), esem(database, compound:template), kind(noun), covers([compound:template]), weight(8.1, 12, 6).

table(datatype, データ型) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(datay, データ) :- pos(adverb), field(software), kind(noun), weight(1.5, 9, 0).

table(date, 日付) :- pos(noun), field(software), kind(noun), weight(7.1, 326, 132).
table(date, 日) :- pos(noun), field(software), kind(noun), weight(4.5, 87, 371).
table(date, 日) :- pos(noun), field(software), esem(date, compound:_), weight(2.6, 69, 50).
table(date, 日) :- pos(noun), field(software), esem(date, compound:business_paper), seen([settlement, coupon]), weight(1.8, 20, 3).
table(date, 日) :- pos(noun), field(software), esem(date, compound:issue), weight(1.4, 6, 0).
table(date, 支払い期日) :- pos(noun), field(software), esem(date, attribute:due), esem(date, of:payment), kind(noun), covers([attribute:due, of:payment]), weight(10.8, 3, 0).
table(date, 暦日付) :- pos(noun), field(software), esem(date, compound:calendar), kind(noun), covers([compound:calendar]), weight(10.9, 2, 0).

table(date2, 日付) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(day, 日) :- pos(noun), field(software), kind(noun), sense('day.n.01'), weight(4.2, 44, 35).
table(day, 日) :- pos(noun), field(software), esem(day, from:date), kind(noun), covers([from:date]), weight(3.8, 4, 0).

table(deactivate, 無効) :- pos(verb), field(software), kind(na_adjective), weight(0.0, 2, 11).

table(dead, 削除) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).
table(dead, 削除済み) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(deadline, 期限) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(deadlock, デッドロック) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(dear, 拝啓) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(debug, デバッグ) :- pos(verb), field(software), esem(debug, form:gerund), kind(noun), weight(1.8, 4, 2).
table(debug, デバッグ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(debugger, デバッガ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(debugging, デバッグ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(decide, 決定する) :- pos(verb), field(software), kind(suru), cases([whether:か]), sets([aspect:progressive]), weight(0.9, 5, 7).

table(decimal, 小数点) :- pos(adjective), field(software), kind(noun), weight(3.2, 31, 19).
table(decimal, '10進') :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 47).
table(decimal, 小数で表す) :- pos(adjective), field(software), kind(godan), sets([voice:passive]), weight(0.5, 2, 48).
table(decimal, 小数点) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 11).

table(deck, ウィンドウ) :- pos(noun), field(software), kind(noun), weight(0.6, 2, 3).
table(deck, サイドバーデッキ) :- pos(noun), field(software), esem(deck, compound:sidebar), kind(noun), covers([compound:sidebar]), weight(4.6, 2, 0).
table(deck, デッキ) :- pos(noun), field(software), kind(noun), sense('deck.n.01'), weight(0.0, 1, 4).

table(declaration, 宣言) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 2).
table(declaration, 定義) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).

table(declarative, 宣言的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(declare, 宣言する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(2.5, 24, 3).

table(decode, デコードする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 9).

table(decoding, デコード) :- pos(noun), field(software), kind(noun), weight(2.6, 7, 1).
table(decoding, デコーディング) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 7).
table(decoding, 論理デコード) :- pos(noun), field(software), esem(decoding, attribute:logical), kind(noun), covers([attribute:logical]), weight(3.6, 6, 1).

table(decompress, 伸張する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 0).

table(decompression, 伸張) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(deconstruct, 再構築する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table(decoration, 装飾) :- pos(noun), field(software), kind(noun), sense('decoration.n.01'), weight(0.4, 1, 0).

table(decrease, 下げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.9, 4, 12).
table(decrease, 狭める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.6, 3, 13).
table(decrease, 増減する) :- pos(verb), field(software), kind(suru), sets([modality:ability]), weight(0.2, 2, 14).

table(deduct, 差し引く) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(deep, ディープ) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 1).
table(deep, 深い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.2, 1, 3).
table(deep, ディープ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(default, デフォルト) :- pos(noun), field(software), kind(noun), weight(5.8, 214, 195).
table(default, デフォルト) :- pos(noun), field(software), esem(default, head:database_object), seen([partition, 'Tablespace', database]), weight(2.3, 18, 1).
table(default, 標準) :- pos(noun), field(software), kind(noun), weight(5.2, 129, 280).
table(default, 標準) :- pos(noun), field(software), esem(default, head:text_formatting), seen([format, style, formatting]), weight(1.8, 13, 4).
table(default, 既定) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 385).
table(default, 標準) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 13).
table(default, デフォルト) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 25).
table(default, 既定) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 30).

table(defer, 遅延する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:causative]), weight(0.0, 2, 4).

table(deferrable, 遅延) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(define, 定義する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で, 'as':として]), weight(4.8, 235, 304).
table(define, 指定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(4.4, 151, 388).
table(define, 定める) :- pos(verb), field(software), esem(define, manner:relative), kind(ichidan), cases([object:を]), covers([manner:relative]), weight(6.3, 2, 1).
table(define, 定義する) :- pos(verb), field(software), esem(define, object:format), as_in('define a format', 書式を定義する), weight(0.7, 14, 7).
table(define, 指定する) :- pos(verb), field(software), esem(define, object:option), as_in('define the options', オプションを指定する), weight(1.1, 16, 6).
table(define, 定義する) :- pos(verb), field(software), esem(define, object:range), as_in('define a range', 範囲を定義する), weight(0.7, 11, 13).
table(define, 指定する) :- pos(verb), field(software), esem(define, object:spacing), as_in('define the spacing', 間隔を指定する), weight(1.1, 8, 3).
table(define, 定義) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(defined, 指定する) :- pos(adjective), field(software), kind(suru), weight(2.4, 14, 24).
table(defined, 定義する) :- pos(adjective), field(software), kind(suru), weight(2.2, 12, 26).
table(defined, 定義済み) :- pos(adjective), field(software), kind(noun), weight(1.6, 6, 32).

table(definition, 定義) :- pos(noun), field(software), kind(noun), weight(5.0, 98, 1).

table(degree, 度) :- pos(noun), field(software), kind(noun), weight(4.1, 24, 57).
table(degree, 度数) :- pos(noun), field(software), kind(noun), weight(3.4, 12, 69).
table(degree, 度合) :- pos(noun), field(software), kind(noun), sense('degree.n.02'), weight(1.6, 2, 79).

table(delay, 遅延) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 2).

table(delete, 削除する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(4.9, 279, 177).
table(delete, 削除する) :- pos(verb), field(software), esem(delete, object:content), as_in('delete the contents', 内容を削除する), weight(0.7, 11, 6).
table(delete, 削除する) :- pos(verb), field(software), esem(delete, object:file), as_in('delete the file', ファイルを削除する), weight(0.7, 11, 1).
table(delete, 削除する) :- pos(verb), field(software), esem(delete, object:record), as_in('delete the record', レコードを削除する), weight(0.7, 9, 5).
table(delete, 削除する) :- pos(verb), field(software), esem(delete, object:'table'), as_in('delete the table', テーブルを削除する), weight(0.7, 12, 3).
table(delete, 削除) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 27).
table(delete, 削除する) :- pos(adjective), field(software), kind(suru), weight(2.4, 16, 32).
table(delete, 削除) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(deletion, 削除) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 0).

table(delimit, 区切る) :- pos(verb), field(software), kind(godan), weight(1.0, 5, 6).
table(delimit, 収める) :- pos(verb), field(software), kind(ichidan), cases([into:に]), weight(0.5, 3, 8).

table(delimiter, 区切り) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 14).
table(delimiter, 区切り文字) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 22).

table(demand, 要求) :- pos(noun), field(software), kind(noun), sense('demand.n.01'), weight(0.4, 1, 1).

table(demote, 下げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.7, 4, 1).

table(denominator, 分母) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 2).

table(denote, 表す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 9).

table(density, 密度) :- pos(noun), field(software), kind(noun), weight(3.9, 33, 1).

table(deny, 拒否する) :- pos(verb), field(software), kind(suru), weight(2.6, 39, 33).
table(deny, 拒否する) :- pos(verb), field(software), esem(deny, for:_), weight(2.8, 36, 1).
table(deny, ある) :- pos(verb), field(software), kind(godan), sets([polarity:reversed]), weight(2.0, 25, 47).
table(deny, ある) :- pos(verb), field(software), esem(deny, agent:permission), weight(2.9, 25, 3).

table(department, 部署) :- pos(noun), field(software), kind(noun), sense('department.n.01'), weight(0.6, 1, 1).
table(department, 部門) :- pos(noun), field(software), kind(noun), sense('department.n.01'), weight(0.6, 1, 1).

table(depend, 依存する) :- pos(verb), field(software), kind(suru), cases([on:に]), sets([aspect:progressive]), weight(2.0, 12, 35).
table(depend, 異なる) :- pos(verb), field(software), kind(godan), cases([on:によって]), weight(1.9, 11, 36).
table(depend, 変わる) :- pos(verb), field(software), kind(godan), cases([on:によって]), weight(1.1, 5, 42).
table(depend, 左右する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.6, 3, 44).
table(depend, 決まる) :- pos(verb), field(software), kind(godan), cases([on:で]), weight(0.2, 2, 45).
table(depend, 違う) :- pos(verb), field(software), kind(godan), cases([on:によって]), weight(0.2, 2, 45).

table(dependency, 依存性) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 6).
table(dependency, 依存関係) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 7).

table(dependent, 依存する) :- pos(adjective), field(software), kind(suru), cases([on:に]), weight(1.5, 6, 7).
table(dependent, 従属) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 11).
table(dependent, 参照先) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(deposit, 預金) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 3).
table(deposit, 預け入れ) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 4).

table(depreciate, 償却する) :- pos(verb), field(software), esem(depreciate, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(0.1, 2, 3).
table(depreciate, 減価償却する) :- pos(verb), field(software), esem(depreciate, voice:passive), kind(suru), sets([voice:active]), weight(0.1, 2, 3).

table(depreciation, 償却) :- pos(noun), field(software), kind(noun), weight(4.0, 34, 36).
table(depreciation, 減価) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 67).

table(depth, 深さ) :- pos(noun), field(software), kind(noun), sense('astuteness.n.02'), weight(2.0, 5, 12).
table(depth, 深度) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 12).
table(depth, 色深度) :- pos(noun), field(software), esem(depth, attribute:color), kind(noun), covers([attribute:color]), weight(3.0, 3, 0).

table(derivative, 微分) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(derive, 派生する) :- pos(verb), field(software), esem(derive, voice:passive), kind(suru), cases([from:から]), sets([aspect:progressive, voice:active]), weight(0.7, 2, 1).

table(descend, 降順) :- pos(verb), field(software), esem(descend, form:gerund), kind(noun), weight(2.7, 4, 1).
table(descend, 降順) :- pos(verb), field(software), esem(descend, object:order), esem(descend, form:gerund), kind(noun), covers([object:order]), as_in('descend order', 降順), weight(4.7, 2, 0).

table(describe, 説明する) :- pos(verb), field(software), kind(suru), cases([object:について]), weight(1.2, 5, 22).
table(describe, 記述する) :- pos(verb), field(software), kind(suru), weight(1.0, 4, 23).

table(description, 説明) :- pos(noun), field(software), kind(noun), weight(4.1, 39, 14).
table(description, 概要) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 49).

table(descriptive, 基本) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(descriptor, 記述子) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 1).
table(descriptor, ファイル記述子) :- pos(noun), field(software), esem(descriptor, compound:file), kind(noun), covers([compound:file]), weight(4.4, 3, 1).
table(descriptor, オブジェクト記述子) :- pos(noun), field(software), esem(descriptor, compound:object), kind(noun), covers([compound:object]), weight(4.4, 8, 0).

table(deselect, 解除する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 8).

table(design, デザイン) :- pos(noun), field(software), kind(noun), weight(4.7, 76, 7).
table(design, ページデザイン) :- pos(noun), field(software), esem(design, compound:page), kind(noun), covers([compound:page]), weight(5.7, 7, 6).
table(design, クエリーデザイン) :- pos(noun), field(software), esem(design, compound:query), kind(noun), covers([compound:query]), weight(5.7, 3, 4).
table(design, デザインする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 8).

table(designate, 表す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 2).

table(desire, 応じる) :- pos(verb), field(software), esem(desire, voice:passive), kind(ichidan), sets([voice:active]), weight(0.1, 2, 1).

table(desired, 希望) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 27).
table(desired, 目的) :- pos(adjective), field(software), kind(na_adjective), weight(1.3, 5, 29).

table(desktop, デスクトップ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(destination, 先) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 7).
table(destination, 宛先) :- pos(noun), field(software), kind(noun), sense('address.n.06'), weight(1.5, 3, 18).

table(destroy, 破棄する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.0, 2, 1).

table(detach, 取り外し) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).
table(detach, 取り外す) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 2).

table(detaching, 取り外し) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(detail, 詳細) :- pos(noun), field(software), kind(noun), weight(4.2, 48, 8).
table(detail, ターゲット詳細) :- pos(noun), field(software), esem(detail, compound:target), kind(noun), covers([compound:target]), weight(5.2, 3, 0).

table(detailed, 詳細) :- pos(adjective), field(software), kind(na_adjective), weight(1.7, 8, 0).

table(detect, 検出する) :- pos(verb), field(software), esem(detect, voice:passive), kind(suru), cases([object:を, in:で]), sets([voice:active]), weight(2.3, 6, 4).

table(detection, 検出) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(detection, 検知) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(detective, トレース) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(determinant, 行列式) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(determinant, 行列式) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(determination, 決定) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(determine, 決定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.4, 37, 116).
table(determine, 指定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.1, 31, 122).
table(determine, 指定する) :- pos(verb), field(software), esem(determine, whether:_), weight(1.9, 5, 0).
table(determine, 特定する) :- pos(verb), field(software), kind(suru), weight(1.0, 25, 128).
table(determine, 特定する) :- pos(verb), field(software), esem(determine, polarity:negative), weight(3.4, 25, 16).
table(determine, 特定する) :- pos(verb), field(software), esem(determine, content:use), weight(1.6, 8, 0).
table(determine, 決める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.2, 4, 149).

table(develop, 開発する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.8, 4, 2).
table(develop, 目的として開発する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.1, 2, 4).

table(developer, 開発者) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(developer, デベロッパー) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table(deviance, 有意) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(deviation, 偏差) :- pos(noun), field(software), kind(noun), weight(3.9, 36, 40).
table(deviation, 標準偏差) :- pos(noun), field(software), esem(deviation, attribute:standard), kind(noun), covers([attribute:standard]), weight(3.9, 31, 39).
table(deviation, 偏差値) :- pos(noun), field(software), kind(noun), sense('deviation.n.01'), weight(1.1, 2, 74).

table(device, デバイス) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 2).

table(diacritical, クリティカル) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 2).
table(diacritical, 音) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).

table(diagnostics, 診断) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 5).

table(diagonal, 斜め) :- pos(adjective), field(software), kind(noun), weight(1.7, 11, 22).
table(diagonal, 対角線) :- pos(adjective), field(software), kind(noun), weight(0.9, 5, 28).
table(diagonal, 斜線) :- pos(adjective), field(software), esem(diagonal, manner:downward), kind(noun), covers([manner:downward]), weight(6.7, 5, 0).
table(diagonal, 斜線) :- pos(adjective), field(software), esem(diagonal, manner:upward), kind(noun), covers([manner:upward]), weight(6.7, 5, 0).
table(diagonal, 斜め) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(diagram, ダイアグラム) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 5).
table(diagram, 図) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 5).
table(diagram, 図表) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 6).

table(dial, ダイアル) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(dialect, ダイアレクト) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(dialect, 方言) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(dialog, ダイアログ) :- pos(noun), field(software), kind(noun), sense('dialogue.n.01'), weight(7.0, 749, 12).
table(dialog, 色ダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Color'), kind(noun), covers([compound:'Color']), weight(8.0, 5, 0).
table(dialog, カスタマイズダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Customize'), kind(noun), covers([compound:'Customize']), weight(8.0, 4, 0).
table(dialog, 登録ダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Define Bibliography Entry'), kind(noun), covers([compound:'Define Bibliography Entry']), weight(8.0, 6, 0).
table(dialog, 編集ダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Edit Paths'), kind(noun), covers([compound:'Edit Paths']), weight(8.0, 3, 0).
table(dialog, フィールドダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Fields'), kind(noun), covers([compound:'Fields']), weight(8.0, 6, 3).
table(dialog, 印刷ダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Print'), kind(noun), covers([compound:'Print']), weight(8.0, 5, 1).
table(dialog, プロパティダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Properties'), kind(noun), covers([compound:'Properties']), weight(8.0, 8, 3).
table(dialog, 順序ダイアログ) :- pos(noun), field(software), esem(dialog, compound:'Tab Order'), kind(noun), covers([compound:'Tab Order']), weight(8.0, 3, 0).
table(dialog, ファイルダイアログ) :- pos(noun), field(software), esem(dialog, compound:file), kind(noun), covers([compound:file]), weight(8.0, 10, 9).

table(diamond, ダイヤモンド) :- pos(noun), field(software), kind(noun), sense('diamond.n.02'), weight(2.1, 5, 2).
table(diamond, ひし形) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(dibole, ディボール) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(dice, サイコロ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(dictionary, 辞書) :- pos(noun), field(software), kind(noun), weight(4.7, 72, 0).
table(dictionary, 辞書) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(die, サイコロ) :- pos(noun), field(software), kind(noun), sense('die.n.01'), weight(2.0, 5, 0).

table(differ, 異なる) :- pos(verb), field(software), kind(godan), weight(1.7, 11, 4).

table(difference, 差) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 21).
table(difference, 違い) :- pos(noun), field(software), kind(noun), sense('difference.n.01'), weight(3.0, 14, 27).

table(different, 異なる) :- pos(adjective), field(software), kind(godan), weight(4.5, 115, 102).
table(different, 別) :- pos(adjective), field(software), kind(noun), weight(3.5, 46, 171).
table(different, さまざま) :- pos(adjective), field(software), kind(na_adjective), weight(2.7, 20, 197).

table(differentiation, 微分) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(digest, ダイジェスト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(digit, 桁数) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 15).
table(digit, 桁) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 16).
table(digit, 数字) :- pos(noun), field(software), kind(noun), sense('digit.n.01'), weight(1.5, 3, 18).

table(digital, デジタル) :- pos(adjective), field(software), kind(noun), weight(2.1, 11, 4).
table(digital, デジタル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(dim, ぼかす) :- pos(verb), field(software), kind(godan), cases([with:で]), weight(0.7, 4, 0).

table(dimension, 寸法) :- pos(noun), field(software), kind(noun), weight(4.3, 39, 48).
table(dimension, 次元) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 75).
table(dimension, 次元) :- pos(noun), field(software), esem(dimension, compound:array), weight(2.1, 5, 1).
table(dimension, 次数) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 82).

table(diphthong, 重母音) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(direct, 直接) :- pos(adjective), field(software), kind(adverb), weight(3.6, 26, 20).
table(direct, ダイレクト) :- pos(adjective), field(software), kind(na_adjective), weight(2.7, 20, 26).
table(direct, ダイレクト) :- pos(adjective), field(software), esem(direct, agent:cursor), weight(2.5, 13, 0).
table(direct, ダイレクト) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 0).

table(direction, 方向) :- pos(noun), field(software), kind(noun), sense('direction.n.01'), weight(4.9, 77, 23).
table(direction, 体裁) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 96).
table(direction, 矢印) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 96).

table(directly, 直接) :- pos(adverb), field(software), kind(adverb), weight(3.3, 42, 11).
table(directly, すぐ) :- pos(adverb), field(software), kind(adverb), weight(1.1, 5, 48).
table(directly, 直前に) :- pos(adverb), field(software), kind(adverb), weight(0.6, 3, 50).
table(directly, 直ちに) :- pos(adverb), field(software), kind(adverb), weight(0.3, 2, 51).

table(director, 理事) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(directory, ディレクトリ) :- pos(noun), field(software), kind(noun), weight(5.9, 243, 16).
table(directory, ルートディレクトリ) :- pos(noun), field(software), esem(directory, compound:root), kind(noun), covers([compound:root]), weight(6.0, 2, 2).
table(directory, データディレクトリ) :- pos(noun), field(software), esem(directory, compound:data), kind(noun), covers([compound:data]), weight(6.9, 31, 21).
table(directory, 出力ディレクトリ) :- pos(noun), field(software), esem(directory, compound:output), kind(noun), covers([compound:output]), weight(6.9, 3, 1).
table(directory, 作業用ディレクトリ) :- pos(noun), field(software), esem(directory, compound:working), kind(noun), covers([compound:working]), weight(6.9, 3, 2).

table(dirty, ダーティー) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 3, 0).

table(disability, 障害) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(disable, 無効にする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.2, 15, 49).
table(disable, 無効化する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([present_aspect:progressive]), weight(1.8, 10, 54).
table(disable, オフにする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.6, 3, 61).
table(disable, 禁止する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.3, 2, 62).
table(disable, 無効化) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 3).
table(disable, 無効) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 4).
table(disable, 無効) :- pos(noun), field(software), kind(na_adjective), weight(1.6, 3, 2).
table(disable, 無効化) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table(disabled, 無効) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 13, 8).

table(disallow, 禁止する) :- pos(verb), field(software), kind(suru), cases([content:を]), sets([aspect:progressive]), weight(1.0, 5, 2).

table(discard, 破棄する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 2).
table(discard, 破棄) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(disconnection, 切断) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(discount, 割引率) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 8).
table(discount, 割引) :- pos(noun), field(software), kind(noun), sense('discount.n.01'), weight(2.1, 5, 11).

table(discover, 見つかる) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 0).

table(discussion, ディスカッション) :- pos(noun), field(software), kind(noun), sense('discussion.n.02'), weight(0.4, 1, 0).

table(disk, ディスク) :- pos(noun), field(software), kind(noun), weight(3.7, 28, 2).

table(displacement, 置換) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(display, 表示する) :- pos(verb), field(software), kind(suru), cases([object:を, on:に, at:で, 'in front of':の前に]), weight(5.5, 553, 135).
table(display, 表示) :- pos(verb), field(software), esem(display, form:gerund), kind(noun), cases([in:の]), weight(5.9, 7, 6).
table(display, 表示する) :- pos(verb), field(software), esem(display, object:axis), as_in('display the axis', 軸を表示する), weight(0.7, 8, 1).
table(display, 表示する) :- pos(verb), field(software), esem(display, object:preview), as_in('display a preview', プレビューを表示する), weight(0.7, 11, 0).
table(display, 表示する) :- pos(verb), field(software), esem(display, object:result), as_in('display the results', 結果を表示する), weight(0.7, 16, 1).
table(display, 表示する) :- pos(verb), field(software), esem(display, object:style), as_in('display styles', スタイルを表示する), weight(0.7, 11, 0).
table(display, 表示) :- pos(noun), field(software), kind(noun), weight(5.5, 139, 7).
table(display, ディスプレイ) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 141).
table(display, 拡張表示) :- pos(noun), field(software), esem(display, attribute:expanded), kind(noun), covers([attribute:expanded]), weight(6.5, 3, 0).
table(display, 画面表示) :- pos(noun), field(software), esem(display, compound:screen), kind(noun), covers([compound:screen]), weight(6.5, 13, 0).

table(distance, 距離) :- pos(noun), field(software), kind(noun), sense('distance.n.01'), weight(3.5, 22, 22).
table(distance, 間隔) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 23).
table(distance, 水平距離) :- pos(noun), field(software), esem(distance, attribute:horizontal), kind(noun), covers([attribute:horizontal]), weight(4.5, 3, 1).
table(distance, 垂直距離) :- pos(noun), field(software), esem(distance, attribute:vertical), kind(noun), covers([attribute:vertical]), weight(4.5, 3, 1).

table(distant, 遠い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 0).

table(distinct, 重複する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.8, 3, 16).
table(distinct, 'DISTINCT') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(distinguish, 区別する) :- pos(verb), field(software), kind(suru), weight(1.3, 7, 1).

table(distort, ゆがめる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.6, 10, 2).

table(distribute, 分割する) :- pos(verb), field(software), kind(suru), cases([across:に, on:に]), weight(0.7, 3, 23).
table(distribute, 分布する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 3, 23).
table(distribute, 配布する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(0.7, 3, 23).

table(distributed, 分布) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(distribution, 分布) :- pos(noun), field(software), kind(noun), sense('distribution.n.01'), weight(5.8, 196, 27).
table(distribution, 分散) :- pos(noun), field(software), kind(noun), sense('distribution.n.02'), weight(2.3, 6, 217).
table(distribution, ディストリビューション) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 220).
table(distribution, ベータ分布) :- pos(noun), field(software), esem(distribution, attribute:beta), kind(noun), covers([attribute:beta]), weight(6.8, 4, 0).
table(distribution, 累積分布) :- pos(noun), field(software), esem(distribution, attribute:cumulative), kind(noun), covers([attribute:cumulative]), weight(6.8, 7, 4).
table(distribution, 指数分布) :- pos(noun), field(software), esem(distribution, attribute:exponential), kind(noun), covers([attribute:exponential]), weight(6.8, 3, 1).
table(distribution, 正規分布) :- pos(noun), field(software), esem(distribution, attribute:normal), kind(noun), covers([attribute:normal]), weight(6.8, 23, 20).
table(distribution, 'F分布') :- pos(noun), field(software), esem(distribution, compound:'F'), kind(noun), covers([compound:'F']), weight(6.8, 13, 4).
table(distribution, ガンマ分布) :- pos(noun), field(software), esem(distribution, compound:'Gamma'), kind(noun), covers([compound:'Gamma']), weight(6.8, 8, 2).
table(distribution, ポアソン分布) :- pos(noun), field(software), esem(distribution, compound:'Poisson'), kind(noun), covers([compound:'Poisson']), weight(6.8, 4, 2).
table(distribution, ワイブル分布) :- pos(noun), field(software), esem(distribution, compound:'Weibull'), kind(noun), covers([compound:'Weibull']), weight(6.8, 8, 1).
table(distribution, ベータ分布) :- pos(noun), field(software), esem(distribution, compound:beta), kind(noun), covers([compound:beta]), weight(6.8, 3, 0).
table(distribution, 確率分布) :- pos(noun), field(software), esem(distribution, compound:probability), kind(noun), covers([compound:probability]), weight(6.8, 4, 4).

table(district, 地区) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(divide, 割る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.2, 15, 17).
table(divide, 分ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, over:に]), sets([aspect:progressive]), weight(1.1, 5, 27).
table(divide, わかれる) :- pos(verb), field(software), esem(divide, voice:passive), kind(ichidan), cases([into:に]), sets([aspect:progressive, voice:active]), weight(0.8, 2, 16).
table(divide, 割り切る) :- pos(verb), field(software), kind(godan), sets([modality:ability]), weight(0.2, 2, 30).
table(divide, 除算) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(dividend, 被除数) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(division, 除算) :- pos(noun), field(software), kind(noun), weight(3.5, 20, 3).
table(division, 目盛) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 21).

table(divisor, 最大公約数) :- pos(noun), field(software), esem(divisor, attribute:common), esem(divisor, attribute:great), kind(noun), covers([attribute:common, attribute:great]), weight(4.1, 3, 0).
table(divisor, 除数) :- pos(noun), field(software), kind(noun), weight(-0.1, 2, 3).

table(divot, ディボット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(do, 行う) :- pos(verb), field(software), kind(godan), cases([object:を, to:には]), weight(2.6, 26, 40).
table(do, する) :- pos(verb), field(software), kind(suru), cases([object:のように]), weight(0.1, 2, 64).

table(dock, ドッキングする) :- pos(verb), field(software), esem(dock, voice:passive), kind(suru), sets([voice:active]), weight(2.6, 7, 4).

table(docking, ドッキング) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(document, ドキュメント) :- pos(noun), field(software), kind(noun), weight(7.9, 1797, 150).
table(document, 文書) :- pos(noun), field(software), kind(noun), sense('document.n.01'), weight(5.2, 116, 1831).
table(document, 共有ドキュメント) :- pos(noun), field(software), esem(document, attribute:shared), kind(noun), covers([attribute:shared]), weight(8.9, 5, 1).
table(document, 'Calcドキュメント') :- pos(noun), field(software), esem(document, compound:'Calc'), kind(noun), covers([compound:'Calc']), weight(8.9, 3, 1).
table(document, 'HTMLドキュメント') :- pos(noun), field(software), esem(document, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(8.9, 39, 25).
table(document, 'LibreOfficeドキュメント') :- pos(noun), field(software), esem(document, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(8.9, 14, 5).
table(document, 'PDFドキュメント') :- pos(noun), field(software), esem(document, compound:'PDF'), kind(noun), covers([compound:'PDF']), weight(8.9, 7, 2).
table(document, 'Writerドキュメント') :- pos(noun), field(software), esem(document, compound:'Writer'), kind(noun), covers([compound:'Writer']), weight(8.9, 12, 9).
table(document, 'XFormsドキュメント') :- pos(noun), field(software), esem(document, compound:'XForms'), kind(noun), covers([compound:'XForms']), weight(8.9, 8, 2).
table(document, 'XMLドキュメント') :- pos(noun), field(software), esem(document, compound:'XML'), kind(noun), covers([compound:'XML']), weight(8.9, 3, 2).
table(document, 'Faxドキュメント') :- pos(noun), field(software), esem(document, compound:fax), kind(noun), covers([compound:fax]), weight(8.9, 4, 5).
table(document, フォームドキュメント) :- pos(noun), field(software), esem(document, compound:form), kind(noun), covers([compound:form]), weight(8.9, 9, 5).
table(document, マスタードキュメント) :- pos(noun), field(software), esem(document, compound:master), kind(noun), covers([compound:master]), weight(8.9, 37, 7).
table(document, プレゼンテーションドキュメント) :- pos(noun), field(software), esem(document, compound:presentation), kind(noun), covers([compound:presentation]), weight(8.9, 4, 1).
table(document, ソースドキュメント) :- pos(noun), field(software), esem(document, compound:source), kind(noun), covers([compound:source]), weight(8.9, 14, 4).
table(document, 文書ドキュメント) :- pos(noun), field(software), esem(document, compound:text), kind(noun), covers([compound:text]), weight(8.9, 78, 59).
table(document, 'Writerドキュメント') :- pos(noun), field(software), esem(document, compound:writer), kind(noun), covers([compound:writer]), weight(8.9, 6, 12).

table(documentation, ドキュメント) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 5).
table(documentation, マニュアル) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 6).
table(documentation, 文書) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 7).

table(dogri, ドーグリー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(dollar, ドル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(domain, ドメイン) :- pos(noun), field(software), kind(noun), weight(4.0, 37, 1).

table(donation, 寄付) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(donut, ドーナツ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).
table(donut, ドーナツ) :- pos(pronoun), field(software), kind(noun), weight(-0.7, 1, 0).

table(dot, ドット) :- pos(noun), field(software), kind(noun), sense('point.n.09'), weight(3.9, 27, 34).
table(dot, 点) :- pos(noun), field(software), kind(noun), sense('point.n.09'), weight(3.5, 19, 42).
table(dot, 鎖線) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 57).
table(dot, ピリオド) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 59).

table(dotted, 点線) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 2).

table(double, '2重') :- pos(adjective), field(software), kind(noun), weight(3.6, 41, 62).
table(double, ダブル) :- pos(adjective), field(software), kind(noun), weight(3.3, 30, 73).

table(down, 下) :- pos(adverb), field(software), kind(noun), weight(2.2, 18, 30).
table(down, 下に) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 45).
table(down, 下) :- pos(adjective), field(software), kind(noun), weight(2.1, 11, 4).
table(down, に) :- pos(marker), field(software), weight(-2.3, 2, 1).

table(download, ダウンロードする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.5, 21, 11).
table(download, ダウンロードする) :- pos(verb), field(software), esem(download, voice:passive), kind(suru), sets([voice:active]), weight(2.2, 10, 1).
table(download, ダウンロード) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 0).

table(downward, 右下がり) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(drag, ドラッグする) :- pos(verb), field(software), kind(suru), cases([object:を, into:に, in:で]), weight(4.5, 211, 97).
table(drag, ドラッグする) :- pos(verb), field(software), esem(drag, to:gluepoint), weight(2.0, 28, 0).
table(drag, ドラッグ) :- pos(verb), field(software), esem(drag, form:gerund), kind(noun), weight(4.3, 6, 11).
table(drag, ドラッグする) :- pos(verb), field(software), esem(drag, object:handle), as_in('drag a handle', ハンドルをドラッグする), weight(0.7, 21, 1).
table(drag, ドラッグする) :- pos(verb), field(software), esem(drag, object:object), as_in('drag an object', オブジェクトをドラッグする), weight(0.7, 8, 2).
table(drag, ドラッグする) :- pos(verb), field(software), esem(drag, object:point), as_in('drag the point', 点をドラッグする), weight(0.7, 9, 6).
table(drag, ドラッグ) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 0).

table(dragging, ドラッグ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(draw, 描画する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(4.1, 123, 106).
table(draw, 描画する) :- pos(verb), field(software), esem(draw, object:connector), as_in('draw a connector', コネクタを描画する), weight(2.5, 28, 0).
table(draw, 描く) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.8, 26, 203).
table(draw, 引く) :- pos(verb), field(software), kind(godan), cases([object:を, around:に]), weight(1.4, 7, 222).
table(draw, 描く) :- pos(verb), field(software), esem(draw, object:shape), as_in('draw the shape', 図形を描く), weight(2.0, 6, 3).
table(draw, 描画) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 6).
table(draw, 描画) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(drawing, 描画) :- pos(noun), field(software), kind(noun), weight(4.7, 118, 20).
table(drawing, 図) :- pos(noun), field(software), kind(noun), sense('drawing.n.01'), weight(0.7, 2, 136).

table(dream, ドリーム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(drift, ドリフト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(drive, ドライブ) :- pos(noun), field(software), kind(noun), sense('drive.n.06'), weight(2.9, 12, 1).

table(driver, ドライバー) :- pos(noun), field(software), kind(noun), sense('driver.n.01'), weight(4.2, 46, 0).
table(driver, 'JDBCドライバー') :- pos(noun), field(software), esem(driver, compound:'JDBC'), kind(noun), covers([compound:'JDBC']), weight(5.2, 3, 0).
table(driver, データベースドライバー) :- pos(noun), field(software), esem(driver, compound:database), kind(noun), covers([compound:database]), weight(5.2, 3, 0).
table(driver, ファックスドライバー) :- pos(noun), field(software), esem(driver, compound:fax), kind(noun), covers([compound:fax]), weight(5.2, 3, 1).

table(drop, 削除する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(3.4, 44, 38).
table(drop, ドロップする) :- pos(verb), field(software), kind(suru), weight(1.8, 9, 73).
table(drop, 落とす) :- pos(verb), field(software), kind(godan), cases([from:から]), weight(0.3, 2, 80).
table(drop, ドロップ) :- pos(noun), field(software), kind(noun), weight(3.6, 22, 4).
table(drop, 削除) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 23).

table(dropdown, ダウン) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(dropping, ドロップ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(dt, dt) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(due, 支払期日) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 2).

table(dummy, ダミー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(dump, ダンプする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.9, 20, 9).
table(dump, ダンプ) :- pos(verb), field(software), esem(dump, form:gerund), kind(noun), weight(5.7, 2, 0).
table(dump, ダンプ) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 0).
table(dump, クラッシュダンプ) :- pos(noun), field(software), esem(dump, compound:crash), kind(noun), covers([compound:crash]), weight(4.4, 4, 1).

table(duplex, 両面) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(duplicate, 重複する) :- pos(verb), field(software), kind(suru), cases([object:が]), weight(2.0, 12, 21).
table(duplicate, 複製する) :- pos(verb), field(software), kind(suru), weight(0.8, 7, 26).
table(duplicate, 複製する) :- pos(verb), field(software), esem(duplicate, object:pointer), weight(2.5, 6, 0).
table(duplicate, 複製) :- pos(adjective), field(software), kind(noun), weight(2.4, 12, 13).
table(duplicate, 重複) :- pos(adjective), field(software), kind(noun), weight(1.5, 5, 20).
table(duplicate, 重複) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(duplication, 重複) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(duration, 期間) :- pos(noun), field(software), kind(noun), weight(3.1, 16, 18).
table(duration, 時間) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 24).

table(e, e) :- pos(noun), field(software), kind(noun), weight(2.4, 8, 6).
table(e, 定数e) :- pos(noun), field(software), esem(e, attribute:constant), kind(noun), covers([attribute:constant]), weight(3.4, 4, 0).

table(each, 各) :- pos(determiner), field(software), kind(noun), weight(3.4, 56, 108).
table(each, ごと) :- pos(determiner), field(software), kind(noun), weight(2.3, 20, 144).
table(each, それぞれ) :- pos(determiner), field(software), kind(noun), weight(2.2, 17, 147).
table(each, 個々) :- pos(determiner), field(software), kind(noun), weight(1.5, 9, 155).
table(each, '1つ') :- pos(determiner), field(software), kind(noun), weight(1.4, 8, 156).
table(each, どの) :- pos(determiner), field(software), kind(adnominal), weight(1.0, 5, 159).
table(each, それぞれ) :- pos(pronoun), field(software), kind(noun), weight(1.1, 6, 15).

table(early, 早い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.3, 1, 4).

table(easily, 簡単) :- pos(adverb), field(software), kind(na_adjective), weight(1.5, 9, 3).

table(east, 東) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(easy, 簡単) :- pos(adjective), field(software), kind(na_adjective), cases([to:ことが]), weight(1.6, 6, 1).
table(easy, やすい) :- pos(adjective), field(software), kind(i_adjective), weight(-0.1, 1, 6).

table(edge, 端) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 114).
table(edge, 左端) :- pos(noun), field(software), esem(edge, attribute:left), kind(noun), covers([attribute:left]), weight(5.4, 16, 9).
table(edge, 上端) :- pos(noun), field(software), esem(edge, attribute:top), kind(noun), covers([attribute:top]), weight(5.8, 10, 4).
table(edge, 上端) :- pos(noun), field(software), esem(edge, attribute:upper), kind(noun), covers([attribute:upper]), weight(6.4, 5, 1).
table(edge, 下端) :- pos(noun), field(software), esem(edge, attribute:bottom), kind(noun), covers([attribute:bottom]), weight(5.8, 8, 3).
table(edge, 下端) :- pos(noun), field(software), esem(edge, attribute:low), kind(noun), covers([attribute:low]), weight(6.1, 7, 2).
table(edge, 角) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 130).
table(edge, エッジ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 131).
table(edge, 縁) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 131).
table(edge, 辺) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 134).

table(edit, 編集する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(4.5, 195, 220).
table(edit, 編集する) :- pos(verb), field(software), esem(edit, object:content), as_in('edit the contents', 内容を編集する), weight(0.7, 8, 0).
table(edit, 編集する) :- pos(verb), field(software), esem(edit, object:object), as_in('edit objects', オブジェクトを編集する), weight(0.7, 12, 7).
table(edit, 編集する) :- pos(verb), field(software), esem(edit, object:property), as_in('edit the properties', 属性を編集する), weight(0.7, 14, 7).
table(edit, 編集する) :- pos(verb), field(software), esem(edit, object:text), as_in('edit the text', テキストを編集する), weight(0.7, 7, 6).
table(edit, 編集) :- pos(noun), field(software), kind(noun), weight(4.7, 72, 10).

table(editable, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 3, 1).

table(edited, 加える) :- pos(adjective), field(software), kind(ichidan), weight(0.3, 2, 0).

table(editing, 編集) :- pos(noun), field(software), kind(noun), weight(3.7, 29, 9).

table(edition, 版) :- pos(noun), field(software), kind(noun), sense('edition.n.01'), weight(0.4, 1, 0).

table(editor, エディター) :- pos(noun), field(software), kind(noun), weight(3.6, 22, 4).
table(editor, 編集者) :- pos(noun), field(software), kind(noun), sense('editor.n.01'), weight(1.3, 2, 24).

table(education, 教養) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(effect, 効果) :- pos(noun), field(software), kind(noun), sense('consequence.n.01'), weight(5.1, 111, 21).
table(effect, フォント効果) :- pos(noun), field(software), esem(effect, attribute:font), kind(noun), covers([attribute:font]), weight(6.1, 3, 3).
table(effect, 光彩効果) :- pos(noun), field(software), esem(effect, attribute:glow), kind(noun), covers([attribute:glow]), weight(6.1, 3, 0).
table(effect, アニメーション効果) :- pos(noun), field(software), esem(effect, compound:animation), kind(noun), covers([compound:animation]), weight(6.1, 22, 1).

table(effective, 実効) :- pos(adjective), field(software), kind(noun), weight(2.6, 15, 5).
table(effective, 有効) :- pos(adjective), field(software), kind(na_adjective), weight(1.0, 3, 17).

table(egg, 卵) :- pos(noun), field(software), kind(noun), sense('egg.n.02'), weight(1.5, 3, 0).

table(either, いずれ) :- pos(conjunction), field(software), kind(noun), weight(1.4, 7, 19).
table(either, あるいは) :- pos(conjunction), field(software), kind(adverb), weight(1.1, 5, 21).
table(either, あるいは) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 1).
table(either, いずれ) :- pos(pronoun), field(software), kind(noun), weight(-0.7, 1, 0).

table(elegant, エレガント) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(element, 要素) :- pos(noun), field(software), kind(noun), weight(5.8, 180, 30).
table(element, 構成要素) :- pos(noun), field(software), kind(noun), sense('component.n.01'), weight(2.9, 10, 200).
table(element, エレメント) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 204).
table(element, ギャラリー要素) :- pos(noun), field(software), esem(element, compound:'Gallery'), kind(noun), covers([compound:'Gallery']), weight(6.8, 4, 0).
table(element, アドレス要素) :- pos(noun), field(software), esem(element, compound:address), kind(noun), covers([compound:address]), weight(6.8, 3, 2).
table(element, 配列要素) :- pos(noun), field(software), esem(element, compound:array), kind(noun), covers([compound:array]), weight(6.8, 6, 5).
table(element, グラフ要素) :- pos(noun), field(software), esem(element, compound:chart), kind(noun), covers([compound:chart]), weight(6.8, 8, 2).
table(element, パス要素) :- pos(noun), field(software), esem(element, compound:path), kind(noun), covers([compound:path]), weight(6.8, 3, 0).
table(element, 挨拶文要素) :- pos(noun), field(software), esem(element, compound:salutation), kind(noun), covers([compound:salutation]), weight(6.8, 3, 1).

table(eliminate, 除く) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(-0.7, 1, 1).

table(ellipse, 楕円形) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 6).
table(ellipse, 楕円) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 15).

table(ellipsis, 楕円形) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 7).
table(ellipsis, 点) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 9).

table(else, elseの後に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 6).

table(email, メール) :- pos(noun), field(software), kind(noun), weight(3.9, 31, 5).

table(embed, 埋め込む) :- pos(verb), field(software), kind(godan), cases([object:を, in:に]), weight(2.1, 17, 6).

table(embedded, 埋め込む) :- pos(adjective), field(software), kind(godan), weight(2.2, 13, 3).
table(embedded, 組み込み) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 13).

table(emboss, 浮き出す) :- pos(verb), field(software), esem(emboss, voice:passive), kind(godan), sets([voice:active]), weight(0.0, 2, 0).

table(emit, 出力する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.4, 3, 1).

table(emoticon, エモーティコン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(emphasis, 強調) :- pos(noun), field(software), kind(noun), sense('emphasis.n.01'), weight(2.0, 5, 0).

table(empty, 空) :- pos(adjective), field(software), kind(noun), weight(4.5, 122, 63).
table(empty, 空になる) :- pos(verb), field(software), esem(empty, voice:passive), kind(godan), cases([if:場合]), sets([voice:active]), weight(1.4, 2, 1).

table(enable, 有効にする) :- pos(verb), field(software), kind(suru), cases([object:を, content:を]), weight(4.0, 109, 157).

table(encipherment, 暗号化) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(enclose, 囲む) :- pos(verb), field(software), kind(godan), cases([object:を, in:で]), weight(2.2, 18, 2).

table(enclosed, 囲み) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(encode, エンコーディング) :- pos(verb), field(software), esem(encode, form:gerund), kind(noun), weight(2.8, 11, 20).
table(encode, 方式) :- pos(verb), field(software), esem(encode, form:gerund), kind(noun), weight(2.6, 9, 22).
table(encode, エンコードに失敗する) :- pos(verb), field(software), esem(encode, polarity:negative), kind(suru), cases([object:を]), sets([polarity:reversed]), weight(2.7, 3, 3).
table(encode, エンコード) :- pos(verb), field(software), esem(encode, form:gerund), kind(noun), weight(1.2, 2, 29).
table(encode, エンコードする) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(-0.1, 2, 55).

table(encoding, 符号化) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 16).
table(encoding, エンコーディング) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 30).
table(encoding, エンコード) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 39).

table(encounter, 表示する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 3).

table(encrypt, 暗号化する) :- pos(verb), field(software), kind(suru), cases([object:を, with:で]), weight(1.8, 13, 4).

table(encryption, 暗号化) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 1).
table(encryption, 'XOR暗号化') :- pos(noun), field(software), esem(encryption, compound:'XOR'), kind(noun), covers([compound:'XOR']), weight(4.7, 3, 0).

table(end, 終了) :- pos(noun), field(software), kind(noun), sense('end.n.02'), weight(3.9, 69, 239).
table(end, 終了) :- pos(noun), field(software), esem(end, slot:compound), weight(2.7, 41, 19).
table(end, 終了) :- pos(noun), field(software), esem(end, of:life), weight(2.6, 6, 0).
table(end, 終わり) :- pos(noun), field(software), kind(noun), weight(4.3, 47, 261).
table(end, 末尾) :- pos(noun), field(software), kind(noun), weight(3.8, 27, 281).
table(end, 最後) :- pos(noun), field(software), kind(noun), weight(3.6, 23, 285).
table(end, 終点) :- pos(noun), field(software), kind(noun), weight(3.3, 20, 288).
table(end, 終点) :- pos(noun), field(software), esem(end, of:graphic_object), seen([connector, axis]), weight(3.9, 5, 0).
table(end, 終端) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 294).
table(end, 最後に) :- pos(noun), field(software), kind(adverb), weight(3.0, 13, 295).
table(end, 末) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 295).
table(end, 端) :- pos(noun), field(software), kind(noun), sense('end.n.01'), weight(1.9, 4, 304).
table(end, 行末) :- pos(noun), field(software), esem(end, compound:line), kind(noun), covers([compound:line]), weight(5.9, 3, 4).
table(end, 終了する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.7, 23, 42).
table(end, 終わる) :- pos(verb), field(software), kind(godan), cases([with:で]), weight(1.0, 8, 57).
table(end, 終わる) :- pos(verb), field(software), esem(end, manner:with), kind(godan), covers([manner:with]), weight(3.9, 4, 1).

table(endless, エンドレス) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(endnote, 文末) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 13).
table(endnote, 文末) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 8).

table(endpoint, 終点) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 8).
table(endpoint, 端点) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 14).

table(energy, エネルギー) :- pos(noun), field(software), kind(noun), sense('energy.n.01'), weight(0.4, 1, 0).

table(engine, エンジン) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(engrave, 彫る) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 2).

table(enhance, 強調する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:passive]), weight(0.0, 2, 1).

table(enhanced, 拡張) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(enhancement, 強化) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(enlarge, 拡大する) :- pos(verb), field(software), kind(suru), cases([by:で, object:を]), weight(1.1, 6, 3).

table(enlargement, 拡大) :- pos(noun), field(software), kind(noun), sense('expansion.n.01'), weight(1.1, 2, 0).

table(enough, 不足する) :- pos(adjective), field(software), esem(enough, polarity:negative), kind(suru), sets([polarity:reversed]), weight(1.4, 5, 6).
table(enough, 足りる) :- pos(adjective), field(software), kind(ichidan), sets([polarity:reversed]), weight(0.8, 3, 9).

table(ensure, 確認する) :- pos(verb), field(software), kind(suru), cases([that:ことを, on:において]), weight(1.1, 6, 16).

table(enter, 入力する) :- pos(verb), field(software), kind(suru), cases([object:を, in:に, into:に, for:に, from:から]), weight(5.9, 796, 345).
table(enter, 入る) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(1.7, 14, 1127).
table(enter, 入る) :- pos(verb), field(software), esem(enter, object:group), as_in('enter the group', グループに入る), weight(3.3, 5, 4).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:'URL'), as_in('enter the URL', 'URLを入力する'), weight(0.7, 7, 3).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:angle), as_in('enter the angle', 角度を入力する), weight(0.7, 9, 2).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:character), as_in('enter a character', 文字を入力する), weight(0.7, 14, 4).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:comment), as_in('enter a comment', コメントを入力する), weight(0.7, 6, 0).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:condition), as_in('enter the conditions', 条件を入力する), weight(0.7, 9, 2).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:formula), as_in('enter the formula', 数式を入力する), weight(0.7, 23, 1).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:height), as_in('enter a height', 高さを入力する), weight(0.7, 13, 0).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:name), as_in('enter a name', 名前を入力する), weight(0.7, 100, 19).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:password), as_in('enter the password', パスワードを入力する), weight(0.7, 32, 8).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:path), as_in('enter a path', パスを入力する), weight(0.7, 19, 3).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:range), as_in('enter the range', 範囲を入力する), weight(0.7, 13, 3).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:reference), as_in('enter the reference', 参照を入力する), weight(0.7, 15, 3).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:text), as_in('enter the text', テキストを入力する), weight(0.7, 76, 10).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:title), as_in('enter the title', タイトルを入力する), weight(0.7, 15, 3).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:value), as_in('enter a value', 値を入力する), weight(0.7, 67, 19).
table(enter, 入力する) :- pos(verb), field(software), esem(enter, object:width), as_in('enter a width', 幅を入力する), weight(0.7, 18, 0).

table(entire, 全体) :- pos(adjective), field(software), kind(noun), weight(3.9, 70, 12).
table(entire, いっぱい) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 80).

table(entry, 項目) :- pos(noun), field(software), kind(noun), weight(6.4, 372, 162).
table(entry, エントリ) :- pos(noun), field(software), kind(noun), weight(4.5, 62, 472).
table(entry, エントリ) :- pos(noun), field(software), esem(entry, for:_), weight(1.9, 9, 7).
table(entry, 入力) :- pos(noun), field(software), kind(noun), weight(4.4, 52, 482).
table(entry, 主項目) :- pos(noun), field(software), esem(entry, attribute:main), kind(noun), covers([attribute:main]), weight(7.4, 8, 1).
table(entry, 参考文献項目) :- pos(noun), field(software), esem(entry, compound:bibliography), kind(noun), covers([compound:bibliography]), weight(7.4, 27, 16).
table(entry, 章項目) :- pos(noun), field(software), esem(entry, compound:chapter), kind(noun), covers([compound:chapter]), weight(7.4, 3, 0).
table(entry, リスト項目) :- pos(noun), field(software), esem(entry, compound:list), kind(noun), covers([compound:list]), weight(7.4, 7, 4).
table(entry, メニュー項目) :- pos(noun), field(software), esem(entry, compound:menu), kind(noun), covers([compound:menu]), weight(7.4, 8, 1).
table(entry, ターゲットエントリ) :- pos(noun), field(software), esem(entry, compound:target), kind(noun), covers([compound:target]), weight(7.4, 3, 2).
table(entry, テキスト項目) :- pos(noun), field(software), esem(entry, compound:text), kind(noun), covers([compound:text]), weight(7.4, 5, 3).

table(envelope, 封筒) :- pos(noun), field(software), kind(noun), weight(4.2, 44, 0).

table(environment, 環境) :- pos(noun), field(software), kind(noun), weight(4.0, 35, 1).

table(epoch, 基点) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(epsilon, イプシロン) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(equal, 等しい) :- pos(adjective), field(software), kind(i_adjective), weight(3.6, 43, 64).
table(equal, 部分) :- pos(adjective), field(software), kind(noun), weight(2.6, 16, 91).
table(equal, イコール) :- pos(adjective), field(software), kind(na_adjective), weight(2.4, 13, 94).
table(equal, 同じ) :- pos(adjective), field(software), kind(na_adjective), cases([to:と]), weight(1.7, 6, 101).
table(equal, 等しい) :- pos(verb), field(software), kind(i_adjective), cases([object:に]), weight(1.8, 10, 16).
table(equal, 同じ) :- pos(verb), field(software), kind(na_adjective), weight(0.3, 2, 24).
table(equal, イコール) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(equalize, 合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(equals, イコール) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(equation, 式) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 8).
table(equation, 方程式) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).

table(equipment, 機器) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(equipment, 設備) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(equivalence, 等価) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(equivalent, 同じ) :- pos(adjective), field(software), kind(na_adjective), cases([to:と]), weight(1.1, 4, 11).
table(equivalent, 同値) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 13).
table(equivalent, 等しい) :- pos(adjective), field(software), kind(i_adjective), weight(0.5, 2, 13).

table(era, 年代) :- pos(noun), field(software), kind(noun), sense('era.n.01'), weight(0.4, 1, 0).

table(error, エラー) :- pos(noun), field(software), kind(noun), weight(6.7, 330, 63).
table(error, 誤差) :- pos(noun), field(software), kind(noun), weight(3.9, 37, 356).
table(error, 誤差) :- pos(noun), field(software), esem(error, head:bar), weight(4.0, 15, 0).
table(error, 誤差) :- pos(noun), field(software), esem(error, attribute:standard), weight(3.3, 9, 1).
table(error, 内部エラー) :- pos(noun), field(software), esem(error, attribute:internal), kind(noun), covers([attribute:internal]), weight(7.7, 14, 4).
table(error, 標準誤差) :- pos(noun), field(software), esem(error, attribute:standard), kind(noun), covers([attribute:standard]), weight(8.2, 9, 1).

table(esc, 'Esc') :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table(escape, エスケープ) :- pos(noun), field(software), kind(noun), weight(3.5, 23, 2).
table(escape, 'Unicodeエスケープ') :- pos(noun), field(software), esem(escape, compound:'Unicode'), kind(noun), covers([compound:'Unicode']), weight(4.5, 5, 0).
table(escape, エスケープする) :- pos(verb), field(software), kind(suru), weight(0.2, 2, 2).
table(escape, エスケープする) :- pos(verb), field(software), esem(escape, voice:passive), kind(suru), cases([recipient:が]), sets([voice:active]), weight(2.2, 1, 1).
table(escape, 脱出する) :- pos(verb), field(software), esem(escape, voice:passive), kind(suru), sets([voice:active]), weight(2.4, 1, 1).

table(especially, 特に) :- pos(adverb), field(software), kind(adverb), weight(1.1, 6, 0).

table(establish, 確立する) :- pos(verb), field(software), esem(establish, voice:passive), kind(suru), cases([object:が]), sets([voice:active]), weight(2.0, 8, 8).

table(estimate, 予測する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.8, 3, 9).
table(estimate, 見積もる) :- pos(verb), field(software), kind(godan), cases([that:と, object:を]), weight(0.8, 3, 9).
table(estimate, 導く) :- pos(verb), field(software), kind(godan), weight(0.4, 2, 10).
table(estimate, 推定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.4, 2, 10).
table(estimate, 見積もり) :- pos(noun), field(software), kind(noun), sense('estimate.n.01'), weight(2.5, 8, 2).

table(estimation, 推定) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(estimator, 推定) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(euro, ユーロ) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(evaluate, 評価する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 6, 18).
table(evaluate, あてはめる) :- pos(verb), field(software), kind(ichidan), weight(0.2, 2, 22).

table(evaluation, 評価) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(even, 偶数) :- pos(adverb), field(software), kind(noun), weight(1.7, 11, 15).
table(even, 偶) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 23).
table(even, 偶) :- pos(adjective), field(software), kind(adverb), weight(1.3, 5, 5).
table(even, 偶数) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 6).

table(evenly, 均等) :- pos(adverb), field(software), kind(na_adjective), weight(1.5, 9, 0).

table(event, イベント) :- pos(noun), field(software), kind(noun), weight(4.7, 74, 3).

table(every, すべて) :- pos(determiner), field(software), kind(noun), weight(2.2, 19, 18).
table(every, 各) :- pos(determiner), field(software), kind(noun), weight(0.9, 5, 32).
table(every, ごと) :- pos(determiner), field(software), kind(noun), weight(0.9, 5, 32).

table(everything, すべて) :- pos(pronoun), field(software), kind(noun), weight(0.0, 2, 3).

table(evidence, 証左) :- pos(noun), field(software), kind(noun), sense('evidence.n.01'), weight(0.4, 1, 0).

table(exact, 正確) :- pos(adjective), field(software), kind(na_adjective), weight(2.1, 12, 6).

table(exactly, 正確) :- pos(adverb), field(software), kind(na_adjective), weight(1.2, 6, 7).
table(exactly, ちょうど) :- pos(adverb), field(software), kind(adverb), weight(1.0, 5, 8).

table(examine, 確認する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 6).
table(examine, 調べる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.5, 3, 7).

table(example, 例) :- pos(noun), field(software), kind(noun), sense('example.n.01'), weight(5.4, 123, 10).
table(example, たとえば) :- pos(noun), field(software), kind(adverb), weight(2.4, 6, 127).
table(example, サンプル) :- pos(noun), field(software), kind(noun), sense('example.n.01'), weight(1.3, 2, 131).

table(exceed, 超える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), sets([present_aspect:progressive]), weight(3.4, 54, 9).
table(exceed, 上回る) :- pos(verb), field(software), kind(godan), cases([object:を, for:のために]), sets([aspect:progressive]), weight(0.8, 4, 59).
table(exceed, 超える) :- pos(verb), field(software), esem(exceed, object:range), as_in('exceed range', 範囲を超える), weight(0.7, 5, 0).

table(exception, 例外) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 0).

table(excerpt, 抜粋) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(excess, はり出す) :- pos(adjective), field(software), kind(godan), weight(1.6, 7, 0).

table(exchange, 交換する) :- pos(verb), field(software), kind(suru), cases([object:を, with:と]), weight(0.3, 3, 6).
table(exchange, 交換) :- pos(verb), field(software), esem(exchange, form:gerund), kind(noun), weight(4.1, 1, 0).
table(exchange, 交換) :- pos(noun), field(software), kind(noun), sense('exchange.n.08'), weight(2.2, 6, 2).

table(exclude, 除外する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 5).

table(exclusion, 排除) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 5).
table(exclusion, 排他) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 12).
table(exclusion, 除外) :- pos(noun), field(software), kind(noun), sense('exception.n.01'), weight(1.2, 2, 13).

table(exclusive, 排他的) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 6, 3).

table(executable, 実行) :- pos(adjective), field(software), kind(noun), weight(2.1, 12, 1).

table(execute, 実行する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で]), weight(3.6, 75, 22).
table(execute, 'EXECUTE') :- pos(noun), field(software), kind(noun), weight(2.7, 10, 4).
table(execute, 実行) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 10).

table(execution, 実行) :- pos(noun), field(software), kind(noun), sense('performance.n.03'), weight(2.8, 11, 0).

table(executive, エグゼクティブ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(exist, 存在する) :- pos(verb), field(software), kind(suru), cases([in:に, on:に]), weight(5.0, 293, 61).
table(exist, ある) :- pos(verb), field(software), kind(godan), weight(3.1, 49, 305).
table(exist, ある) :- pos(verb), field(software), esem(exist, object:_), weight(2.0, 8, 4).

table(existence, 存在) :- pos(noun), field(software), kind(noun), sense('being.n.01'), weight(1.1, 2, 0).

table(existing, 既存) :- pos(adjective), field(software), kind(noun), weight(4.4, 126, 7).

table(exit, 終了する) :- pos(verb), field(software), kind(suru), cases([object:を, with:で]), weight(2.8, 24, 37).
table(exit, 抜ける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.9, 10, 51).
table(exit, 出る) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.6, 7, 54).
table(exit, 出る) :- pos(verb), field(software), esem(exit, object:group), as_in('exit a group', グループを出る), weight(2.7, 7, 3).
table(exit, 異常終了する) :- pos(verb), field(software), esem(exit, manner:abnormally), kind(suru), covers([manner:abnormally]), weight(6.9, 2, 0).
table(exit, 終了する) :- pos(verb), field(software), esem(exit, object:mode), as_in('exit mode', モードを終了する), weight(0.7, 8, 6).
table(exit, 終了) :- pos(noun), field(software), kind(noun), weight(3.7, 29, 2).

table(exiting, 終了) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(expand, 拡張する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(2.0, 10, 24).
table(expand, 展開する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.8, 3, 31).
table(expand, 広げる) :- pos(verb), field(software), kind(ichidan), cases([object:を, on:で]), weight(0.8, 3, 31).

table(expanded, 拡張) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 1).

table(expansion, 展開) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(expect, 想定する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(2.2, 15, 68).
table(expect, 期待する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(1.7, 9, 74).
table(expect, 必要) :- pos(verb), field(software), kind(na_adjective), cases([object:が]), weight(1.1, 5, 78).
table(expect, 予期する) :- pos(verb), field(software), kind(suru), sets([aspect:progressive]), weight(0.6, 3, 80).

table(expected, 想定する) :- pos(adjective), field(software), kind(suru), weight(2.0, 10, 10).
table(expected, 期待する) :- pos(adjective), field(software), kind(suru), weight(1.5, 6, 14).
table(expected, 期待値) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 18).

table(expensive, 高コスト) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(experience, 発生する) :- pos(verb), field(software), kind(suru), cases([object:が]), weight(0.0, 2, 0).

table(experiment, 実験) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(experimental, 実験的) :- pos(adjective), field(software), kind(na_adjective), weight(1.3, 4, 1).
table(experimental, 試験的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.1, 1, 4).

table(expert, 上級者向け) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(expert, エキスパート) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(expire, 切れる) :- pos(verb), field(software), kind(ichidan), sets([aspect:progressive]), weight(-0.7, 1, 0).

table(explanation, 説明) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table(explicit, 明示的) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 13, 1).

table(explicitly, 明示的) :- pos(adverb), field(software), kind(na_adjective), weight(1.1, 6, 0).

table(exploded, 分解) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(explore, 探る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(-0.7, 1, 1).

table(explorer, エクスプローラー) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 2).
table(explorer, エクスプローラ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).

table(exponent, 指数) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 1).

table(exponential, 指数) :- pos(adjective), field(software), kind(noun), weight(2.4, 15, 0).

table(export, エクスポートする) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(3.5, 63, 69).
table(export, エクスポート) :- pos(verb), field(software), esem(export, form:gerund), kind(noun), weight(4.6, 3, 2).
table(export, エクスポート) :- pos(noun), field(software), kind(noun), weight(4.8, 82, 2).
table(export, 'WebCastエクスポート') :- pos(noun), field(software), esem(export, attribute:'WebCast'), kind(noun), covers([attribute:'WebCast']), weight(5.8, 4, 0).
table(export, 'HTMLエクスポート') :- pos(noun), field(software), esem(export, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(5.8, 8, 0).

table(express, 表す) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 6).

table(expression, 式) :- pos(noun), field(software), kind(noun), sense('formula.n.01'), weight(5.9, 142, 66).
table(expression, 式) :- pos(noun), field(software), esem(expression, head:allow), weight(1.3, 29, 1).
table(expression, 表現) :- pos(noun), field(software), kind(noun), weight(3.8, 45, 163).
table(expression, 表現) :- pos(noun), field(software), esem(expression, near:regular), weight(4.0, 35, 2).
table(expression, バインディング表現) :- pos(noun), field(software), esem(expression, attribute:binding), kind(noun), covers([attribute:binding]), weight(6.9, 3, 2).
table(expression, 正規表現) :- pos(noun), field(software), esem(expression, attribute:regular), kind(noun), covers([attribute:regular]), weight(8.8, 25, 5).
table(expression, 'XPath式') :- pos(noun), field(software), esem(expression, compound:'XPath'), kind(noun), covers([compound:'XPath']), weight(6.9, 4, 1).
table(expression, 'DEFAULT式') :- pos(noun), field(software), esem(expression, compound:default), kind(noun), covers([compound:default]), weight(8.2, 6, 2).
table(expression, 生成式) :- pos(noun), field(software), esem(expression, compound:generation), kind(noun), covers([compound:generation]), weight(6.9, 8, 10).
table(expression, インデックス式) :- pos(noun), field(software), esem(expression, compound:index), kind(noun), covers([compound:index]), weight(8.2, 7, 2).
table(expression, ポリシ式) :- pos(noun), field(software), esem(expression, compound:policy), kind(noun), covers([compound:policy]), weight(8.2, 4, 0).
table(expression, 統計情報式) :- pos(noun), field(software), esem(expression, compound:statistic), kind(noun), covers([compound:statistic]), weight(8.2, 5, 1).
table(expression, 変換式) :- pos(noun), field(software), esem(expression, compound:transform), kind(noun), covers([compound:transform]), weight(8.2, 5, 0).

table(extend, 拡張する) :- pos(verb), field(software), kind(suru), cases([object:を, to:まで]), weight(1.8, 9, 28).
table(extend, 広げる) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:から]), weight(1.5, 7, 30).
table(extend, 延長する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:passive]), weight(1.4, 6, 31).
table(extend, はみ出す) :- pos(verb), field(software), kind(godan), weight(0.7, 3, 34).

table(extended, 拡張) :- pos(adjective), field(software), kind(noun), weight(2.3, 13, 12).
table(extended, 詳細) :- pos(adjective), field(software), kind(noun), weight(2.2, 12, 13).

table(extensible, 拡張) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(extension, 拡張機能) :- pos(noun), field(software), kind(noun), weight(5.5, 120, 128).
table(extension, 拡張機能) :- pos(noun), field(software), esem(extension, compound:filter), kind(noun), covers([compound:filter]), weight(-0.1, 2, 2).
table(extension, 機能拡張) :- pos(noun), field(software), kind(noun), weight(4.9, 65, 183).
table(extension, 拡張子) :- pos(noun), field(software), kind(noun), sense('extension.n.06'), weight(2.9, 28, 220).
table(extension, 拡張子) :- pos(noun), field(software), esem(extension, near:file), weight(3.7, 23, 8).
table(extension, 拡張) :- pos(noun), field(software), kind(noun), sense('extension.n.02'), weight(3.9, 26, 222).
table(extension, 拡張) :- pos(noun), field(software), esem(extension, compound:ideograph), weight(2.6, 6, 0).
table(extension, 共有拡張機能) :- pos(noun), field(software), esem(extension, attribute:shared), kind(noun), covers([attribute:shared]), weight(6.5, 3, 3).
table(extension, ファイル拡張子) :- pos(noun), field(software), esem(extension, compound:file), kind(noun), covers([compound:file]), weight(7.6, 5, 0).
table(extension, ユーザー拡張機能) :- pos(noun), field(software), esem(extension, compound:user), kind(noun), covers([compound:user]), weight(6.5, 5, 0).

table(extent, 範囲) :- pos(noun), field(software), kind(noun), sense('extent.n.02'), weight(0.4, 1, 2).

table(external, 外部) :- pos(adjective), field(software), kind(noun), weight(3.8, 65, 1).

table(extra, 余分) :- pos(adjective), field(software), kind(na_adjective), weight(1.7, 7, 10).
table(extra, より) :- pos(adjective), field(software), kind(adverb), weight(1.2, 4, 13).
table(extra, 余計) :- pos(adjective), field(software), kind(na_adjective), weight(0.9, 3, 14).
table(extra, 語頭) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 15).

table(extract, 抽出する) :- pos(verb), field(software), kind(suru), cases([from:から, object:を]), weight(1.1, 5, 7).
table(extract, 取り出す) :- pos(verb), field(software), kind(godan), cases([from:から]), weight(0.2, 2, 10).

table(fa, ファ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(facet, ファセット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(facility, 施設) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).
table(facility, 機能) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 7).

table(factor, 率) :- pos(noun), field(software), kind(noun), weight(3.8, 26, 26).
table(factor, 係数) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 48).
table(factor, 因数) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 50).
table(factor, 要因) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 50).
table(factor, 要素) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 50).

table(factorial, 階乗) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 1).

table(fail, 失敗する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(4.3, 137, 20).

table(failing, 失敗) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(failsafe, フェイルセーフ) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table(failure, 失敗) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 7).

table(fake, 偽) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(false, 偽) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 72).

table(familiar, 慣れる) :- pos(adjective), field(software), kind(ichidan), cases([with:に]), sets([aspect:progressive]), weight(0.3, 2, 0).

table(family, 族) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 51).
table(family, 演算子族) :- pos(noun), field(software), esem(family, compound:operator), kind(noun), covers([compound:operator]), weight(4.1, 36, 45).
table(family, ファミリ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 82).

table(far, 一番) :- pos(adverb), field(software), kind(adverb), weight(1.1, 6, 1).
table(far, ある) :- pos(adjective), field(software), kind(godan), weight(1.1, 4, 1).

table(fatal, 致命的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(father, 父親) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(faulty, 正しい) :- pos(adjective), field(software), kind(i_adjective), sets([polarity:reversed]), weight(0.5, 2, 1).
table(faulty, 不完全) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 2).

table(favorite, お気に入り) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).
table(favorite, お気に入り) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(fax, ファックス) :- pos(noun), field(software), kind(noun), weight(3.7, 27, 54).

table(feature, 機能) :- pos(noun), field(software), kind(noun), weight(4.7, 55, 3).
table(feature, 特徴) :- pos(noun), field(software), kind(noun), sense('feature.n.01'), weight(1.4, 2, 56).

table(feed, セットする) :- pos(verb), field(software), kind(suru), cases([from:で, object:を]), weight(1.4, 8, 0).

table(feedback, フィードバック) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(female, 女性) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 0).

table(feminine, 女性) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(fence, フェンス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(fetch, 取得する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 6, 13).

table(few, 少ない) :- pos(adjective), field(software), kind(i_adjective), weight(1.9, 9, 8).
table(few, 数) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 11).

table(field, フィールド) :- pos(noun), field(software), kind(noun), weight(7.4, 1118, 65).
table(field, 宛先フィールド) :- pos(noun), field(software), esem(field, attribute:addressee), kind(noun), covers([attribute:addressee]), weight(8.4, 6, 0).
table(field, 数値フィールド) :- pos(noun), field(software), esem(field, attribute:numerical), kind(noun), covers([attribute:numerical]), weight(8.4, 5, 3).
table(field, 変数フィールド) :- pos(noun), field(software), esem(field, attribute:variable), kind(noun), covers([attribute:variable]), weight(8.4, 3, 0).
table(field, データフィールド) :- pos(noun), field(software), esem(field, compound:'Data'), kind(noun), covers([compound:'Data']), weight(8.4, 10, 2).
table(field, ベースフィールド) :- pos(noun), field(software), esem(field, compound:base), kind(noun), covers([compound:base]), weight(8.4, 9, 0).
table(field, コントロールフィールド) :- pos(noun), field(software), esem(field, compound:control), kind(noun), covers([compound:control]), weight(8.4, 6, 2).
table(field, 通貨フィールド) :- pos(noun), field(software), esem(field, compound:currency), kind(noun), covers([compound:currency]), weight(8.4, 6, 0).
table(field, データフィールド) :- pos(noun), field(software), esem(field, compound:data), kind(noun), covers([compound:data]), weight(8.4, 67, 15).
table(field, データベースフィールド) :- pos(noun), field(software), esem(field, compound:database), kind(noun), covers([compound:database]), weight(8.4, 58, 11).
table(field, 日付フィールド) :- pos(noun), field(software), esem(field, compound:date), kind(noun), covers([compound:date]), weight(8.4, 10, 5).
table(field, フォームフィールド) :- pos(noun), field(software), esem(field, compound:form), kind(noun), covers([compound:form]), weight(8.4, 16, 2).
table(field, 入力フィールド) :- pos(noun), field(software), esem(field, compound:input), kind(noun), covers([compound:input]), weight(8.4, 15, 9).
table(field, ラベルフィールド) :- pos(noun), field(software), esem(field, compound:label), kind(noun), covers([compound:label]), weight(8.4, 7, 0).
table(field, 印刷フィールド) :- pos(noun), field(software), esem(field, compound:merge), kind(noun), covers([compound:merge]), weight(8.4, 6, 0).
table(field, オプションフィールド) :- pos(noun), field(software), esem(field, compound:option), kind(noun), covers([compound:option]), weight(8.4, 22, 1).
table(field, パターンフィールド) :- pos(noun), field(software), esem(field, compound:pattern), kind(noun), covers([compound:pattern]), weight(8.4, 9, 1).
table(field, 参照フィールド) :- pos(noun), field(software), esem(field, compound:reference), kind(noun), covers([compound:reference]), weight(8.4, 5, 0).
table(field, 選択フィールド) :- pos(noun), field(software), esem(field, compound:selection), kind(noun), covers([compound:selection]), weight(8.4, 4, 2).
table(field, 差出人フィールド) :- pos(noun), field(software), esem(field, compound:sender), kind(noun), covers([compound:sender]), weight(8.4, 6, 1).
table(field, サブフォームフィールド) :- pos(noun), field(software), esem(field, compound:subform), kind(noun), covers([compound:subform]), weight(8.4, 7, 0).
table(field, テーブルフィールド) :- pos(noun), field(software), esem(field, compound:'table'), kind(noun), covers([compound:'table']), weight(8.4, 3, 7).
table(field, テキストフィールド) :- pos(noun), field(software), esem(field, compound:text), kind(noun), covers([compound:text]), weight(8.4, 14, 10).

table(figure, 図) :- pos(noun), field(software), kind(noun), sense('figure.n.01'), weight(2.6, 9, 1).

table(file, ファイル) :- pos(noun), field(software), kind(noun), sense('computer_file.n.01'), weight(7.6, 1385, 55).
table(file, ソースファイル) :- pos(noun), field(software), esem(file, compound:source), kind(noun), covers([compound:source]), weight(7.3, 16, 21).
table(file, oxtファイル) :- pos(noun), field(software), esem(file, attribute:'Oxt'), kind(noun), covers([attribute:'Oxt']), weight(8.6, 4, 1).
table(file, アーカイブファイル) :- pos(noun), field(software), esem(file, attribute:archive), kind(noun), covers([attribute:archive]), weight(8.6, 4, 6).
table(file, オーディオファイル) :- pos(noun), field(software), esem(file, attribute:audio), kind(noun), covers([attribute:audio]), weight(8.6, 3, 1).
table(file, 図ファイル) :- pos(noun), field(software), esem(file, attribute:graphic), kind(noun), covers([attribute:graphic]), weight(8.6, 5, 4).
table(file, リモートファイル) :- pos(noun), field(software), esem(file, attribute:remote), kind(noun), covers([attribute:remote]), weight(8.6, 7, 2).
table(file, 'CSVファイル') :- pos(noun), field(software), esem(file, compound:'CSV'), kind(noun), covers([compound:'CSV']), weight(8.6, 8, 0).
table(file, 'GIFファイル') :- pos(noun), field(software), esem(file, compound:'GIF'), kind(noun), covers([compound:'GIF']), weight(8.6, 6, 0).
table(file, 'HTMLファイル') :- pos(noun), field(software), esem(file, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(8.6, 4, 2).
table(file, 'JPEGファイル') :- pos(noun), field(software), esem(file, compound:'JPEG'), kind(noun), covers([compound:'JPEG']), weight(8.6, 3, 0).
table(file, 'PDFファイル') :- pos(noun), field(software), esem(file, compound:'PDF'), kind(noun), covers([compound:'PDF']), weight(8.6, 29, 4).
table(file, 'PNGファイル') :- pos(noun), field(software), esem(file, compound:'PNG'), kind(noun), covers([compound:'PNG']), weight(8.6, 4, 0).
table(file, 'PostScriptファイル') :- pos(noun), field(software), esem(file, compound:'PostScript'), kind(noun), covers([compound:'PostScript']), weight(8.6, 3, 0).
table(file, 'TOCファイル') :- pos(noun), field(software), esem(file, compound:'TOC'), kind(noun), covers([compound:'TOC']), weight(8.6, 5, 7).
table(file, 'WALファイル') :- pos(noun), field(software), esem(file, compound:'WAL'), kind(noun), covers([compound:'WAL']), weight(8.6, 20, 3).
table(file, 'XMLファイル') :- pos(noun), field(software), esem(file, compound:'XML'), kind(noun), covers([compound:'XML']), weight(8.6, 8, 1).
table(file, コンコーダンスファイル) :- pos(noun), field(software), esem(file, compound:concordance), kind(noun), covers([compound:concordance]), weight(8.6, 14, 0).
table(file, 制御ファイル) :- pos(noun), field(software), esem(file, compound:control), kind(noun), covers([compound:control]), weight(8.6, 5, 8).
table(file, dBASEファイル) :- pos(noun), field(software), esem(file, compound:dBASE), kind(noun), covers([compound:dBASE]), weight(8.6, 8, 0).
table(file, データベースファイル) :- pos(noun), field(software), esem(file, compound:database), kind(noun), covers([compound:database]), weight(8.6, 32, 4).
table(file, 画像ファイル) :- pos(noun), field(software), esem(file, compound:image), kind(noun), covers([compound:image]), weight(8.6, 9, 0).
table(file, ロックファイル) :- pos(noun), field(software), esem(file, compound:lock), kind(noun), covers([compound:lock]), weight(8.6, 7, 10).
table(file, パラメータファイル) :- pos(noun), field(software), esem(file, compound:parameter), kind(noun), covers([compound:parameter]), weight(8.6, 3, 1).
table(file, プレゼンテーションファイル) :- pos(noun), field(software), esem(file, compound:presentation), kind(noun), covers([compound:presentation]), weight(8.6, 3, 0).
table(file, スクリプトファイル) :- pos(noun), field(software), esem(file, compound:script), kind(noun), covers([compound:script]), weight(8.6, 4, 0).
table(file, 状態ファイル) :- pos(noun), field(software), esem(file, compound:state), kind(noun), covers([compound:state]), weight(8.6, 6, 3).

table(filename, 名) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 1).

table(fill, 塗りつぶす) :- pos(verb), field(software), kind(godan), cases([object:が]), weight(2.7, 25, 34).
table(fill, 埋める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.1, 5, 54).
table(fill, 充てんする) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.2, 2, 57).
table(fill, フィル) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 4).

table(filled, 塗りつぶす) :- pos(adjective), field(software), kind(godan), weight(2.3, 14, 1).

table(filter, フィルター) :- pos(noun), field(software), kind(noun), weight(5.8, 258, 8).
table(filter, パスフィルタ) :- pos(noun), field(software), esem(filter, compound:path), kind(noun), covers([compound:path]), weight(9.2, 2, 0).
table(filter, 標準フィルター) :- pos(noun), field(software), esem(filter, attribute:standard), kind(noun), covers([attribute:standard]), weight(6.8, 7, 0).
table(filter, 'HTMLフィルター') :- pos(noun), field(software), esem(filter, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(6.8, 4, 0).
table(filter, 'XMLフィルター') :- pos(noun), field(software), esem(filter, compound:'XML'), kind(noun), covers([compound:'XML']), weight(6.8, 31, 9).
table(filter, エクスポートフィルター) :- pos(noun), field(software), esem(filter, compound:export), kind(noun), covers([compound:export]), weight(6.8, 4, 2).
table(filter, 画像フィルター) :- pos(noun), field(software), esem(filter, compound:image), kind(noun), covers([compound:image]), weight(6.8, 3, 1).
table(filter, インポートフィルター) :- pos(noun), field(software), esem(filter, compound:import), kind(noun), covers([compound:import]), weight(6.8, 7, 4).
table(filter, テーブルフィルター) :- pos(noun), field(software), esem(filter, compound:'table'), kind(noun), covers([compound:'table']), weight(6.8, 3, 0).
table(filter, フィルタリングする) :- pos(verb), field(software), kind(suru), cases([object:を, 'according to':によって]), weight(1.4, 7, 34).
table(filter, フィルターする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 7, 34).
table(filter, フィルターを適用する) :- pos(verb), field(software), kind(suru), cases([object:に, by:によって]), weight(1.1, 5, 36).
table(filter, フィルターが適用する) :- pos(verb), field(software), kind(suru), weight(0.2, 2, 39).

table(filtering, フィルター) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 3).
table(filtering, フィルタリング) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 5).
table(filtering, フィルター) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(final, 最後) :- pos(adjective), field(software), kind(noun), weight(2.2, 10, 8).
table(final, 最終) :- pos(adjective), field(software), kind(noun), weight(1.5, 5, 13).
table(final, 最終的) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 2, 16).

table(finance, 財務) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(finance, ファイナンス) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(financial, 財務) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(find, 見つかる) :- pos(verb), field(software), esem(find, voice:passive), kind(godan), cases([object:が]), sets([voice:active]), weight(5.4, 82, 62).
table(find, 検索する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.3, 52, 318).
table(find, 検索する) :- pos(verb), field(software), esem(find, object:attribute), as_in('find the attribute', 属性を検索する), weight(2.6, 8, 0).
table(find, 検索する) :- pos(verb), field(software), esem(find, object:text_formatting), seen(['Bold', 'Italic', format]), weight(3.1, 5, 0).
table(find, 見つける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.6, 23, 347).
table(find, 検索する) :- pos(verb), field(software), esem(find, object:text), as_in('find text', テキストを検索する), weight(0.7, 11, 9).
table(find, 検索) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(fine, 細い) :- pos(adverb), field(software), kind(i_adjective), weight(0.4, 3, 2).
table(fine, 細い) :- pos(interjection), field(software), kind(i_adjective), weight(0.4, 3, 0).
table(fine, 細い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 1).

table(finish, 終了する) :- pos(verb), field(software), kind(suru), cases([at:で, content:を]), weight(1.7, 10, 32).
table(finish, 完了する) :- pos(verb), field(software), kind(suru), cases([content:が, object:を]), weight(1.0, 5, 37).
table(finish, 完成する) :- pos(verb), field(software), esem(finish, voice:passive), kind(suru), cases([object:が]), sets([voice:active]), weight(1.2, 2, 15).
table(finish, 終わる) :- pos(verb), field(software), esem(finish, voice:passive), kind(godan), cases([content:が, object:が]), sets([voice:active]), weight(1.2, 2, 15).

table(finite, 有限) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(fire, 適用する) :- pos(verb), field(software), kind(suru), weight(-0.6, 4, 6).
table(fire, 発行する) :- pos(verb), field(software), esem(fire, voice:passive), kind(suru), cases([for:で]), sets([voice:active]), weight(3.0, 3, 2).
table(fire, 実行する) :- pos(verb), field(software), esem(fire, voice:passive), kind(suru), cases([for:で]), sets([voice:active]), weight(2.6, 2, 3).

table(first, 最初) :- pos(adjective), field(software), kind(noun), weight(5.3, 244, 90).
table(first, 先頭) :- pos(adjective), field(software), kind(noun), weight(3.3, 35, 299).
table(first, 一番) :- pos(adjective), field(software), kind(adverb), weight(1.2, 4, 330).
table(first, まず) :- pos(adverb), field(software), kind(adverb), weight(2.6, 26, 47).
table(first, 最初に) :- pos(adverb), field(software), kind(adverb), weight(2.5, 22, 51).
table(first, 先に) :- pos(adverb), field(software), kind(adverb), weight(1.7, 10, 63).
table(first, 最初) :- pos(adverb), field(software), kind(noun), weight(0.5, 3, 70).

table(fit, 合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(3.0, 34, 21).
table(fit, 収まる) :- pos(verb), field(software), kind(godan), cases([on:に, into:に]), weight(1.1, 5, 50).
table(fit, 合う) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.6, 3, 52).
table(fit, 適合する) :- pos(verb), field(software), kind(suru), cases([object:に, inside:に]), weight(0.6, 3, 52).
table(fit, 合わせる) :- pos(adjective), field(software), kind(ichidan), weight(2.0, 10, 2).
table(fit, 合う) :- pos(adjective), field(software), kind(godan), weight(0.4, 2, 10).

table(fix, 固定する) :- pos(verb), field(software), kind(suru), cases([object:に]), sets([aspect:progressive]), weight(0.4, 3, 28).
table(fix, 修復する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 29).
table(fix, 修正する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 29).
table(fix, 修正) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(fixed, 固定) :- pos(adjective), field(software), kind(noun), weight(3.0, 23, 22).
table(fixed, 固定する) :- pos(adjective), field(software), kind(suru), weight(2.2, 15, 30).
table(fixed, 固定する) :- pos(adjective), field(software), esem(fixed, head:remain), weight(2.1, 7, 0).
table(fixed, 一定) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 2, 43).

table(flag, フラグ) :- pos(noun), field(software), kind(noun), weight(3.7, 29, 2).
table(flag, フラッグする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 1).

table(flash, 点滅) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(flat, フラット) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 3).
table(flat, 平ら) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 5).
table(flat, 平坦) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 6).

table(flexible, フレキシブル) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(flip, 反転) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 2).
table(flip, ひっ) :- pos(noun), field(software), kind(interjection), weight(1.2, 2, 10).
table(flip, 反転する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.6, 10, 2).

table(floating, 浮動) :- pos(adjective), field(software), kind(noun), weight(2.5, 15, 4).
table(floating, フローティング) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 17).
table(floating, 可動) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 17).

table(floor, 床) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 3).
table(floor, 床面) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 4).

table(floral, フローラル) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(flow, 体裁) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 7).
table(flow, 流れ) :- pos(noun), field(software), kind(noun), sense('flow.n.01'), weight(1.6, 3, 13).
table(flow, 送る) :- pos(verb), field(software), kind(godan), sets([voice:passive]), weight(0.0, 2, 2).

table(flowchart, フローチャート) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(flush, フラッシュ) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).
table(flush, 書き出し) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(focus, フォーカス) :- pos(noun), field(software), kind(noun), weight(3.9, 33, 1).
table(focus, フォーカス) :- pos(verb), field(software), esem(focus, form:gerund), kind(noun), weight(2.8, 1, 0).

table(focused, フォーカス) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(fold, 折りたたむ) :- pos(verb), field(software), kind(godan), cases([object:を, on:に]), weight(0.2, 2, 1).
table(fold, たたむ) :- pos(verb), field(software), kind(godan), weight(-0.5, 1, 2).

table(folder, フォルダー) :- pos(noun), field(software), kind(noun), weight(4.4, 56, 1).

table(folding, 折りたたみ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(follow, 続く) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(2.7, 18, 46).
table(follow, 続く) :- pos(verb), field(software), esem(follow, voice:passive), kind(godan), cases([object:に]), sets([voice:active]), weight(0.6, 6, 8).
table(follow, 従う) :- pos(verb), field(software), kind(godan), cases([object:に, to:には]), weight(2.6, 14, 50).
table(follow, 従う) :- pos(verb), field(software), esem(follow, voice:passive), kind(godan), cases([object:に]), sets([voice:active]), weight(-0.5, 2, 12).
table(follow, 次) :- pos(verb), field(software), esem(follow, form:gerund), kind(noun), weight(4.4, 3, 2).

table(following, 次) :- pos(adjective), field(software), kind(noun), weight(4.8, 168, 68).
table(following, 下記) :- pos(adjective), field(software), kind(noun), weight(3.2, 33, 203).
table(following, 以下) :- pos(adjective), field(software), kind(noun), weight(3.1, 30, 206).
table(following, 次) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 20).
table(following, 下記) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 32).
table(following, 以下) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 37).

table(font, フォント) :- pos(noun), field(software), kind(noun), sense('font.n.01'), weight(5.4, 146, 1).
table(font, 標準フォント) :- pos(noun), field(software), esem(font, compound:default), kind(noun), covers([compound:default]), weight(6.4, 6, 3).
table(font, フォント) :- pos(adjective), field(software), kind(noun), weight(4.2, 91, 3).
table(font, フォント) :- pos(interjection), field(software), kind(noun), weight(0.9, 5, 0).
table(font, フォント) :- pos(adverb), field(software), kind(noun), weight(0.4, 3, 1).

table(fontwork, ワーク) :- pos(noun), field(software), kind(noun), weight(3.5, 20, 5).
table(fontwork, フォント) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 21).

table(foot, フィート) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(footer, フッター) :- pos(noun), field(software), kind(noun), weight(5.4, 142, 1).
table(footer, グループフッター) :- pos(noun), field(software), esem(footer, compound:group), kind(noun), covers([compound:group]), weight(6.4, 3, 0).
table(footer, レポートフッター) :- pos(noun), field(software), esem(footer, compound:report), kind(noun), covers([compound:report]), weight(6.4, 3, 1).

table(footnote, 脚注) :- pos(noun), field(software), kind(noun), weight(4.8, 81, 0).
table(footnote, 脚注) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 0).
table(footnote, 脚注) :- pos(interjection), field(software), kind(noun), weight(0.4, 3, 0).

table(for, の) :- pos(marker), field(software), weight(2.0, 585, 537).
table(for, の) :- pos(marker), field(software), esem(for, head_pos:noun), weight(3.4, 540, 153).
table(for, に) :- pos(marker), field(software), weight(2.8, 140, 982).
table(for, '') :- pos(marker), field(software), weight(2.5, 101, 1021).
table(for, で) :- pos(marker), field(software), weight(2.3, 80, 1042).
table(for, に対して) :- pos(marker), field(software), weight(1.8, 52, 1070).
table(for, に対する) :- pos(marker), field(software), weight(1.3, 30, 1092).
table(for, に関する) :- pos(marker), field(software), weight(0.8, 19, 1103).
table(for, について) :- pos(marker), field(software), weight(0.6, 15, 1107).
table(for, のために) :- pos(marker), field(software), weight(0.3, 11, 1111).
table(for, ための) :- pos(marker), field(software), weight(0.1, 9, 1113).
table(for, には) :- pos(marker), field(software), weight(0.1, 9, 1113).
table(for, として) :- pos(marker), field(software), weight(0.0, 8, 1114).
table(for, のための) :- pos(marker), field(software), weight(-0.2, 7, 1115).
table(for, への) :- pos(marker), field(software), weight(-0.2, 7, 1115).
table(for, における) :- pos(marker), field(software), weight(-0.5, 5, 1117).
table(for, と) :- pos(marker), field(software), weight(-0.7, 4, 1118).
table(for, によって) :- pos(marker), field(software), weight(-0.7, 4, 1118).
table(for, 場合) :- pos(marker), field(software), weight(-0.7, 4, 1118).
table(for, たり) :- pos(marker), field(software), weight(-1.0, 3, 1119).
table(for, での) :- pos(marker), field(software), weight(-1.0, 3, 1119).
table(for, に関して) :- pos(marker), field(software), weight(-1.0, 3, 1119).
table(for, stem) :- pos(marker), field(software), weight(-1.4, 2, 1120).
table(for, から) :- pos(marker), field(software), weight(-1.4, 2, 1120).
table(for, ために) :- pos(marker), field(software), weight(-1.4, 2, 1120).
table(for, において) :- pos(marker), field(software), weight(-1.4, 2, 1120).
table(for, のため) :- pos(marker), field(software), weight(-1.4, 2, 1120).
table(for, まで) :- pos(marker), field(software), weight(-1.4, 2, 1120).

table(forbidden, 禁則) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 2).
table(forbidden, 禁止) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 5).

table(force, オプション) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 5).
table(force, 強制的) :- pos(noun), field(software), kind(na_adjective), weight(1.6, 3, 8).
table(force, 強制) :- pos(verb), field(software), esem(force, form:gerund), kind(noun), weight(3.5, 2, 0).

table(forced, 強制的) :- pos(adjective), field(software), kind(na_adjective), weight(1.3, 5, 0).

table(forecast, 'FORECAST') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(foreign, 外部) :- pos(adjective), field(software), kind(noun), weight(4.1, 87, 3).

table(forget, 忘れる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.0, 2, 0).

table(fork, フォーク) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(form, フォーム) :- pos(noun), field(software), kind(noun), weight(6.1, 284, 57).
table(form, 形式) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 317).
table(form, 形) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 326).
table(form, 極形式) :- pos(noun), field(software), esem(form, attribute:polar), kind(noun), covers([attribute:polar]), weight(6.2, 2, 2).
table(form, 論理フォーム) :- pos(noun), field(software), esem(form, attribute:logical), kind(noun), covers([attribute:logical]), weight(7.1, 7, 0).
table(form, メインフォーム) :- pos(noun), field(software), esem(form, attribute:main), kind(noun), covers([attribute:main]), weight(7.1, 3, 0).
table(form, 'HTMLフォーム') :- pos(noun), field(software), esem(form, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(7.1, 3, 0).
table(form, データベースフォーム) :- pos(noun), field(software), esem(form, compound:database), kind(noun), covers([compound:database]), weight(7.1, 3, 0).
table(form, マスターフォーム) :- pos(noun), field(software), esem(form, compound:master), kind(noun), covers([compound:master]), weight(7.1, 3, 1).
table(form, 親フォーム) :- pos(noun), field(software), esem(form, compound:parent), kind(noun), covers([compound:parent]), weight(7.1, 4, 1).
table(form, 形成する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 13).

table(formal, フォーマル) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(format, 書式) :- pos(noun), field(software), kind(noun), weight(6.6, 401, 301).
table(format, 書式) :- pos(noun), field(software), esem(format, near:number), weight(1.2, 75, 11).
table(format, 書式) :- pos(noun), field(software), esem(format, near:cell), weight(1.6, 45, 3).
table(format, 書式) :- pos(noun), field(software), esem(format, head:choose), weight(1.5, 23, 2).
table(format, 形式) :- pos(noun), field(software), kind(noun), sense('format.n.02'), weight(5.7, 224, 478).
table(format, 形式) :- pos(noun), field(software), esem(format, near:file), weight(2.3, 75, 17).
table(format, 形式) :- pos(noun), field(software), esem(format, near:save), weight(1.9, 39, 11).
table(format, 形式) :- pos(noun), field(software), esem(format, head:stored_data), seen([document, 'PDF', data]), weight(1.7, 12, 3).
table(format, 形式) :- pos(noun), field(software), esem(format, compound:'ODF'), weight(1.9, 10, 0).
table(format, 形式) :- pos(noun), field(software), esem(format, head:support), weight(1.8, 9, 1).
table(format, フォーマット) :- pos(noun), field(software), kind(noun), sense('format.n.01'), weight(4.4, 35, 667).
table(format, フォーマット) :- pos(noun), field(software), esem(format, compound:output), weight(2.1, 5, 4).
table(format, datetime書式) :- pos(noun), field(software), esem(format, attribute:'Datetime'), kind(noun), covers([attribute:'Datetime']), weight(7.6, 3, 3).
table(format, パンフレット形式) :- pos(noun), field(software), esem(format, attribute:brochure), kind(noun), covers([attribute:brochure]), weight(7.6, 3, 0).
table(format, 条件付き書式) :- pos(noun), field(software), esem(format, attribute:conditional), kind(noun), covers([attribute:conditional]), weight(7.6, 3, 0).
table(format, 外部形式) :- pos(noun), field(software), esem(format, attribute:external), kind(noun), covers([attribute:external]), weight(7.6, 3, 3).
table(format, 'HTML形式') :- pos(noun), field(software), esem(format, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(8.6, 11, 5).
table(format, 'OpenDocument形式') :- pos(noun), field(software), esem(format, compound:'OpenDocument'), kind(noun), covers([compound:'OpenDocument']), weight(7.6, 4, 7).
table(format, 'XML形式') :- pos(noun), field(software), esem(format, compound:'XML'), kind(noun), covers([compound:'XML']), weight(9.0, 3, 4).
table(format, セル書式) :- pos(noun), field(software), esem(format, compound:cell), kind(noun), covers([compound:cell]), weight(9.2, 5, 3).
table(format, 通貨書式) :- pos(noun), field(software), esem(format, compound:currency), kind(noun), covers([compound:currency]), weight(7.6, 11, 3).
table(format, カスタム書式) :- pos(noun), field(software), esem(format, compound:custom), kind(noun), covers([compound:custom]), weight(7.6, 6, 7).
table(format, ファイル形式) :- pos(noun), field(software), esem(format, compound:file), kind(noun), covers([compound:file]), weight(9.1, 38, 19).
table(format, 出力フォーマット) :- pos(noun), field(software), esem(format, compound:output), kind(noun), covers([compound:output]), weight(7.6, 4, 5).
table(format, 用紙サイズ) :- pos(noun), field(software), esem(format, compound:paper), kind(noun), covers([compound:paper]), weight(7.6, 12, 4).
table(format, テキスト形式) :- pos(noun), field(software), esem(format, compound:text), kind(noun), covers([compound:text]), weight(7.6, 10, 8).
table(format, 書式設定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.1, 47, 119).
table(format, 書式) :- pos(verb), field(software), esem(format, form:gerund), kind(noun), weight(6.8, 14, 1).
table(format, フォーマットする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 164).

table(formatting, 書式) :- pos(noun), field(software), kind(noun), weight(5.1, 103, 70).
table(formatting, 書式設定) :- pos(noun), field(software), kind(noun), weight(4.4, 50, 123).
table(formatting, 条件付き書式) :- pos(noun), field(software), esem(formatting, attribute:conditional), kind(noun), covers([attribute:conditional]), weight(6.1, 6, 9).

table(former, 以前) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(formula, 数式) :- pos(noun), field(software), kind(noun), weight(6.6, 386, 99).
table(formula, 式) :- pos(noun), field(software), kind(noun), weight(4.4, 42, 443).
table(formula, 行列式) :- pos(noun), field(software), esem(formula, compound:array), kind(noun), covers([compound:array]), weight(6.6, 26, 29).
table(formula, 行列式) :- pos(noun), field(software), esem(formula, compound:matrix), kind(noun), covers([compound:matrix]), weight(6.5, 4, 5).
table(formula, 計算式) :- pos(noun), field(software), kind(noun), sense('formula.n.01'), weight(2.6, 7, 478).

table(forum, フォーラム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(forward, 前面へ) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 7).
table(forward, 前方) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(found, 検出) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 7).
table(found, 発見する) :- pos(adjective), field(software), kind(suru), weight(0.4, 2, 7).
table(found, 見つかる) :- pos(adjective), field(software), kind(godan), weight(0.4, 2, 7).

table(fraction, 分数) :- pos(noun), field(software), kind(noun), weight(4.0, 22, 13).
table(fraction, 割合) :- pos(noun), field(software), kind(noun), weight(2.7, 6, 29).
table(fraction, 小数) :- pos(noun), field(software), kind(noun), weight(1.6, 2, 33).

table(fractional, 小数) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 2).
table(fractional, 端数) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).

table(fragment, 断片) :- pos(noun), field(software), kind(noun), sense('fragment.n.01'), weight(0.4, 1, 1).

table(frame, 枠) :- pos(noun), field(software), kind(noun), sense('frame.n.01'), weight(5.5, 139, 100).
table(frame, フレーム) :- pos(noun), field(software), kind(noun), weight(4.9, 88, 151).
table(frame, フレーム) :- pos(noun), field(software), esem(frame, attribute:floating), weight(2.0, 13, 1).
table(frame, ターゲットフレーム) :- pos(noun), field(software), esem(frame, compound:target), kind(noun), covers([compound:target]), weight(6.5, 5, 5).
table(frame, テキスト枠) :- pos(noun), field(software), esem(frame, compound:text), kind(noun), covers([compound:text]), weight(6.5, 9, 1).

table(free, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(1.8, 6, 9).
table(free, 空く) :- pos(adjective), field(software), kind(godan), weight(1.4, 4, 11).
table(free, フリー) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 2, 13).
table(free, 空き) :- pos(adjective), field(software), kind(noun), weight(0.7, 2, 13).
table(free, 解放する) :- pos(verb), field(software), kind(suru), cases([object:を, per:に]), weight(0.9, 5, 1).

table(freedom, 自由) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 6).

table(freeform, フリーハンド) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(freeform, フリーハンド) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(freely, 自由) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 0).

table(freeze, 固定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 7).
table(freeze, 'COPY FREEZE') :- pos(noun), field(software), esem(freeze, compound:'COPY'), kind(noun), covers([compound:'COPY']), weight(1.6, 3, 3).

table(frequency, 支払回数) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 8).
table(frequency, 頻度) :- pos(noun), field(software), kind(noun), sense('frequency.n.01'), weight(2.2, 6, 15).

table(frequently, よく) :- pos(adverb), field(software), kind(adverb), weight(1.2, 6, 7).
table(frequently, 頻繁) :- pos(adverb), field(software), kind(na_adjective), weight(1.0, 5, 8).

table(fresh, 新しい) :- pos(adjective), field(software), kind(i_adjective), weight(0.3, 2, 0).

table(freshe, フレッシュ) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 0).

table(friendly, 友好的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(from, から) :- pos(marker), field(software), weight(3.0, 331, 176).
table(from, から) :- pos(marker), field(software), esem(from, head_translation:削除する), weight(2.1, 62, 3).
table(from, の) :- pos(marker), field(software), weight(1.5, 57, 450).
table(from, からの) :- pos(marker), field(software), weight(1.3, 49, 458).
table(from, で) :- pos(marker), field(software), weight(0.5, 22, 485).
table(from, に) :- pos(marker), field(software), weight(0.3, 17, 490).
table(from, と) :- pos(marker), field(software), weight(-0.8, 6, 501).
table(from, ように) :- pos(marker), field(software), weight(-1.0, 5, 502).
table(from, に対して) :- pos(marker), field(software), weight(-1.5, 3, 504).
table(from, の中で) :- pos(marker), field(software), weight(-1.5, 3, 504).
table(from, への) :- pos(marker), field(software), weight(-1.5, 3, 504).
table(from, での) :- pos(marker), field(software), weight(-1.8, 2, 505).

table(front, おもて) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 6).

table(fsync, fsync) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(fuchsia, 赤紫) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(fulfil, 満たす) :- pos(verb), field(software), kind(godan), weight(0.4, 3, 0).

table(fulfill, 満たす) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 0).

table(full, 完全) :- pos(adjective), field(software), kind(na_adjective), weight(2.1, 12, 11).
table(full, いっぱい) :- pos(verb), field(software), kind(na_adjective), weight(-0.7, 1, 0).

table(fully, 完全) :- pos(adverb), field(software), kind(na_adjective), weight(2.4, 22, 1).

table(function, 関数) :- pos(noun), field(software), kind(noun), sense('function.n.01'), weight(7.2, 818, 150).
table(function, 機能) :- pos(noun), field(software), kind(noun), weight(5.2, 117, 851).
table(function, 指数関数) :- pos(noun), field(software), esem(function, attribute:exponential), kind(noun), covers([attribute:exponential]), weight(6.9, 2, 3).
table(function, 行列式) :- pos(noun), field(software), esem(function, compound:array), kind(noun), covers([compound:array]), weight(7.3, 2, 2).
table(function, 集約関数) :- pos(noun), field(software), esem(function, attribute:aggregate), kind(noun), covers([attribute:aggregate]), weight(8.2, 38, 5).
table(function, キャスト関数) :- pos(noun), field(software), esem(function, attribute:cast), kind(noun), covers([attribute:cast]), weight(8.2, 4, 0).
table(function, 財務関数) :- pos(noun), field(software), esem(function, attribute:financial), kind(noun), covers([attribute:financial]), weight(8.2, 8, 0).
table(function, 統計関数) :- pos(noun), field(software), esem(function, attribute:statistical), kind(noun), covers([attribute:statistical]), weight(8.2, 7, 0).
table(function, アドイン関数) :- pos(noun), field(software), esem(function, compound:'Add-In'), kind(noun), covers([compound:'Add-In']), weight(8.2, 3, 0).
table(function, ガンマ関数) :- pos(noun), field(software), esem(function, compound:'Gamma'), kind(noun), covers([compound:'Gamma']), weight(8.2, 4, 0).
table(function, 'SQL関数') :- pos(noun), field(software), esem(function, compound:'SQL'), kind(noun), covers([compound:'SQL']), weight(8.2, 9, 7).
table(function, 集約関数) :- pos(noun), field(software), esem(function, compound:aggregate), kind(noun), covers([compound:aggregate]), weight(8.2, 3, 1).
table(function, キャスト関数) :- pos(noun), field(software), esem(function, compound:cast), kind(noun), covers([compound:cast]), weight(8.2, 4, 0).
table(function, 比較関数) :- pos(noun), field(software), esem(function, compound:comparison), kind(noun), covers([compound:comparison]), weight(8.2, 3, 0).
table(function, 密度関数) :- pos(noun), field(software), esem(function, compound:density), kind(noun), covers([compound:density]), weight(8.2, 24, 10).
table(function, 分布関数) :- pos(noun), field(software), esem(function, compound:distribution), kind(noun), covers([compound:distribution]), weight(8.2, 19, 9).
table(function, ハッシュ関数) :- pos(noun), field(software), esem(function, compound:hash), kind(noun), covers([compound:hash]), weight(8.2, 6, 0).
table(function, 出力関数) :- pos(noun), field(software), esem(function, compound:output), kind(noun), covers([compound:output]), weight(8.2, 4, 3).
table(function, 'RADIANS関数') :- pos(noun), field(software), esem(function, compound:radian), kind(noun), covers([compound:radian]), weight(8.2, 6, 0).
table(function, スクリプト関数) :- pos(noun), field(software), esem(function, compound:script), kind(noun), covers([compound:script]), weight(8.2, 4, 0).
table(function, サマリー関数) :- pos(noun), field(software), esem(function, compound:summary), kind(noun), covers([compound:summary]), weight(8.2, 3, 0).
table(function, サポート関数) :- pos(noun), field(software), esem(function, compound:support), kind(noun), covers([compound:support]), weight(8.2, 10, 6).
table(function, 変換関数) :- pos(noun), field(software), esem(function, compound:transform), kind(noun), covers([compound:transform]), weight(8.2, 5, 0).
table(function, 遷移関数) :- pos(noun), field(software), esem(function, compound:transition), kind(noun), covers([compound:transition]), weight(8.2, 3, 2).
table(function, ウィンドウ関数) :- pos(noun), field(software), esem(function, compound:window), kind(noun), covers([compound:window]), weight(8.2, 31, 3).

table(functionality, 機能) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table(further, 詳細) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 13).
table(further, さらに) :- pos(adjective), field(software), kind(adverb), weight(0.4, 2, 16).

table(furthermore, また) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).
table(furthermore, さらに) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).

table(future, 将来) :- pos(adjective), field(software), kind(noun), weight(2.7, 20, 5).
table(future, 未来) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 23).
table(future, 今後) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(future, 将来) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(future, 未来) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table(gain, 益) :- pos(noun), field(software), kind(noun), sense('profit.n.02'), weight(0.4, 1, 0).

table(gallery, ギャラリー) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 0).

table(gamma, ガンマ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(gap, ギャップ) :- pos(noun), field(software), kind(noun), weight(0.8, 2, 13).
table(gap, 中間隔) :- pos(noun), field(software), esem(gap, attribute:medium), kind(noun), covers([attribute:medium]), weight(5.9, 2, 0).
table(gap, 広間隔) :- pos(noun), field(software), esem(gap, attribute:large), kind(noun), covers([attribute:large]), weight(5.9, 2, 0).
table(gap, 狭間隔) :- pos(noun), field(software), esem(gap, attribute:small), kind(noun), covers([attribute:small]), weight(1.9, 2, 3).

table(garbage, ごみ) :- pos(noun), field(software), kind(noun), sense('garbage.n.01'), weight(0.4, 1, 3).

table(gather, ギャザー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(gaussian, 'Gauss') :- pos(adjective), field(software), kind(name), weight(0.3, 2, 0).

table(gender, 性別) :- pos(noun), field(software), kind(noun), sense('gender.n.01'), weight(1.5, 3, 0).

table(general, 一般的) :- pos(adjective), field(software), kind(na_adjective), weight(2.9, 22, 21).
table(general, 全般) :- pos(adjective), field(software), kind(noun), weight(1.6, 6, 37).
table(general, 一般) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 38).
table(general, 全般的) :- pos(adjective), field(software), kind(na_adjective), weight(1.2, 4, 39).
table(general, 汎用) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 41).
table(general, 全般) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 6).
table(general, 一般) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 7).
table(general, 一般的) :- pos(noun), field(software), kind(na_adjective), weight(0.7, 1, 8).
table(general, 全般的) :- pos(noun), field(software), kind(na_adjective), weight(0.7, 1, 8).

table(generally, 一般に) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table(generate, 生成する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.3, 56, 56).
table(generate, 生成する) :- pos(verb), field(software), esem(generate, object:file), as_in('generate a file', ファイルを生成する), weight(0.7, 15, 0).

table(generation, 生成) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).

table(generator, 生成器) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 3).
table(generator, 生成) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(generic, 一般) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(genetic, 遺伝的) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(geometric, 幾何) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 2).
table(geometric, 幾何学) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(geometry, ジオメトリ) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).
table(geometry, 幾何) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).
table(geometry, 幾何学) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).

table(get, 取得する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(2.6, 34, 70).
table(get, 取得する) :- pos(verb), field(software), esem(get, polarity:negative), weight(2.0, 25, 13).
table(get, 受信する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.8, 13, 91).
table(get, 受信する) :- pos(verb), field(software), esem(get, object:row), weight(3.3, 10, 0).
table(get, 入手する) :- pos(verb), field(software), kind(suru), weight(2.4, 11, 93).
table(get, なる) :- pos(verb), field(software), kind(godan), cases([object:に, at:に]), weight(2.0, 8, 96).
table(get, 受け取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.4, 4, 100).
table(get, 得る) :- pos(verb), field(software), kind(ichidan), weight(1.1, 3, 101).

table(give, 指定する) :- pos(verb), field(software), kind(suru), cases([between:から]), weight(1.9, 12, 75).
table(give, 与える) :- pos(verb), field(software), kind(ichidan), weight(1.8, 11, 76).
table(give, 付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に, recipient:に]), weight(1.0, 5, 82).

table(given, 指定する) :- pos(adjective), field(software), kind(suru), weight(2.9, 27, 20).
table(given, 与える) :- pos(adjective), field(software), kind(ichidan), weight(1.6, 7, 40).
table(given, 一定) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 45).

table(glasses, 眼鏡) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(global, グローバル) :- pos(adjective), field(software), kind(na_adjective), weight(1.5, 5, 8).
table(global, 全体的) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 2, 11).

table(glossary, 用語集) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(glow, 光彩) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(gluepoint, 接続点) :- pos(noun), field(software), kind(noun), weight(3.1, 62, 28).
table(gluepoint, 接続点) :- pos(noun), field(software), esem(gluepoint, on:object), weight(3.4, 56, 0).
table(gluepoint, 接着点) :- pos(noun), field(software), kind(noun), weight(2.8, 17, 73).
table(gluepoint, 接着点) :- pos(noun), field(software), esem(gluepoint, attribute:_), weight(2.2, 12, 1).

table(go, 進む) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(2.4, 20, 77).
table(go, 移動する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(2.3, 18, 79).
table(go, ジャンプする) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(1.2, 6, 91).
table(go, 移動) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(goal, ゴール) :- pos(noun), field(software), kind(noun), sense('goal.n.03'), weight(1.7, 3, 1).
table(goal, 目標) :- pos(noun), field(software), kind(noun), sense('goal.n.01'), weight(0.6, 1, 3).

table(gold, 金) :- pos(noun), field(software), kind(noun), sense('amber.n.01'), weight(1.3, 2, 1).
table(gold, ゴールド) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(good, 最善) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 16).
table(good, よい) :- pos(adjective), field(software), kind(i_adjective), weight(0.8, 3, 16).
table(good, 良い) :- pos(interjection), field(software), kind(i_adjective), weight(-0.7, 1, 0).

table(gradation, グラデーション) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(gradient, グラデーション) :- pos(noun), field(software), kind(noun), weight(4.4, 55, 1).
table(gradient, グラデーション) :- pos(adjective), field(software), kind(noun), weight(3.0, 30, 0).

table(gradually, 徐々に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(grammar, 文法) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 3).
table(grammar, 校正) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 5).

table(grant, 付与する) :- pos(verb), field(software), kind(suru), sets([polarity:reversed]), weight(0.9, 5, 6).

table(grantor, 付与者) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(graph, グラフ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(graphic, 図) :- pos(noun), field(software), kind(noun), weight(5.1, 105, 82).
table(graphic, 画像) :- pos(noun), field(software), kind(noun), weight(4.0, 37, 150).
table(graphic, グラフィック) :- pos(noun), field(software), kind(noun), weight(3.4, 21, 166).
table(graphic, 図形) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 182).
table(graphic, 図) :- pos(adjective), field(software), kind(noun), weight(3.2, 33, 35).
table(graphic, 画像) :- pos(adjective), field(software), kind(noun), weight(2.8, 21, 47).
table(graphic, グラフィック) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 62).
table(graphic, 図形) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 66).

table(graphical, グラフィカル) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).

table(grass, グラス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(grave, グレーブ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(gravel, 砂利) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(gray, グレー) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 11).
table(gray, 灰色) :- pos(adjective), field(software), kind(noun), weight(2.0, 10, 14).
table(gray, 灰色) :- pos(noun), field(software), kind(noun), sense('gray.n.01'), weight(0.4, 1, 0).

table(grayscale, グレースケール) :- pos(noun), field(software), kind(name), weight(2.8, 11, 0).

table(great, 大きい) :- pos(adjective), field(software), kind(i_adjective), cases([than:より]), weight(3.2, 35, 37).
table(great, 以上) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 69).

table(green, 緑) :- pos(adjective), field(software), kind(noun), weight(2.5, 15, 9).
table(green, 緑色) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 20).
table(green, グリーン) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 21).
table(green, 緑) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 2).

table(greeting, 挨拶) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(grey, グレー) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 1).

table(grid, グリッド) :- pos(noun), field(software), kind(noun), weight(4.3, 41, 73).
table(grid, 目盛線) :- pos(noun), field(software), kind(noun), weight(3.6, 20, 94).
table(grid, 罫線) :- pos(noun), field(software), kind(noun), weight(2.2, 10, 104).
table(grid, 罫線) :- pos(noun), field(software), esem(grid, compound:text), weight(3.1, 8, 2).
table(grid, 行数) :- pos(noun), field(software), kind(noun), weight(2.6, 7, 107).
table(grid, 格子) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 109).
table(grid, 補助目盛線) :- pos(noun), field(software), esem(grid, attribute:minor), kind(noun), covers([attribute:minor]), weight(5.3, 6, 2).

table(gridline, 目盛線) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table(group, グループ) :- pos(noun), field(software), kind(noun), sense('group.n.01'), weight(5.6, 187, 54).
table(group, オプショングループ) :- pos(noun), field(software), esem(group, compound:option), kind(noun), covers([compound:option]), weight(6.6, 7, 0).
table(group, グループ化する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.0, 15, 16).

table(grouped, グループ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 5).

table(grouping, グルーピング) :- pos(adjective), field(software), kind(noun), weight(2.8, 22, 1).
table(grouping, グループ化) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 6).
table(grouping, グルーピング) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).

table(growth, 掛け算) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(guarani, グアラニー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(guarantee, 保証) :- pos(noun), field(software), kind(noun), sense('guarantee.n.01'), weight(0.4, 1, 0).
table(guarantee, 保証する) :- pos(verb), field(software), kind(suru), sets([aspect:progressive]), weight(-0.7, 1, 0).

table(guess, 推定値) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(guide, 補助線) :- pos(noun), field(software), kind(noun), weight(3.5, 19, 13).
table(guide, ガイド) :- pos(noun), field(software), kind(noun), sense('guide.n.02'), weight(2.5, 7, 25).
table(guide, ガイドする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 2).

table(gutter, とじしろ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(hairline, 超極細) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(half, 半年) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).
table(half, 半角) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).
table(half, 銛型) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).
table(half, 半角) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(half, 半分) :- pos(determiner), field(software), kind(noun), weight(-0.7, 1, 0).

table(hand, 手) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(handle, ハンドル) :- pos(noun), field(software), kind(noun), weight(4.3, 53, 4).
table(handle, コーナーハンドル) :- pos(noun), field(software), esem(handle, compound:corner), kind(noun), covers([compound:corner]), weight(5.3, 5, 1).
table(handle, 処理する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 9).

table(handler, ハンドラ) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table(handling, 処理) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 6).
table(handling, 操作) :- pos(noun), field(software), kind(noun), sense('treatment.n.02'), weight(1.2, 2, 8).

table(handout, ハンドアウト) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 11).
table(handout, 配布資料) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 13).
table(handout, 配付) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 15).

table(hang, ぶら下げる) :- pos(verb), field(software), kind(ichidan), weight(0.4, 3, 5).

table(happen, 起きる) :- pos(verb), field(software), kind(ichidan), weight(0.2, 2, 6).
table(happen, ある) :- pos(verb), field(software), kind(godan), weight(-0.4, 1, 7).
table(happen, 起こる) :- pos(verb), field(software), kind(godan), weight(-0.4, 1, 7).

table(hard, ハード) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 2).

table(harddisk, ハードディスク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(hardware, ハードウェア) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 0).

table(harmonic, 調和) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(harpoon, 銛型) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(hash, ハッシュ) :- pos(noun), field(software), kind(noun), weight(3.9, 34, 0).

table(hatching, ハッチング) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(hatching, 網掛け) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(have, ある) :- pos(verb), field(software), kind(godan), cases([object:が, agent:に]), weight(4.3, 109, 302).
table(have, 持つ) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.9, 84, 327).
table(have, 持つ) :- pos(verb), field(software), esem(have, object:data_in_memory), seen([list, entry, 'sub-array']), weight(2.2, 9, 3).
table(have, 取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.8, 9, 402).
table(have, 含む) :- pos(verb), field(software), kind(godan), cases([object:を]), sets([aspect:progressive]), weight(1.4, 6, 405).
table(have, 競合する) :- pos(verb), field(software), esem(have, object:conflict), kind(suru), covers([object:conflict]), sets([aspect:progressive]), as_in('have a conflict', 競合する), weight(6.6, 6, 2).
table(have, 合致する) :- pos(verb), field(software), esem(have, object:match), kind(suru), covers([object:match]), as_in('have matches', 合致する), weight(9.2, 3, 0).
table(have, 使用する) :- pos(verb), field(software), esem(have, complement:available), kind(suru), covers([complement:available]), sets([modality:ability]), weight(5.5, 2, 2).
table(have, 優先する) :- pos(verb), field(software), esem(have, object:priority), kind(suru), covers([object:priority]), sets([voice:passive]), as_in('have priority', 優先する), weight(5.5, 2, 2).

table(he, 彼) :- pos(pronoun), field(software), kind(noun), weight(-0.7, 1, 0).

table(head, 見出し) :- pos(verb), field(software), esem(head, form:gerund), kind(noun), weight(4.4, 9, 2).
table(head, 頭) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 4).

table(header, ヘッダー) :- pos(noun), field(software), kind(noun), weight(5.6, 194, 35).
table(header, ヘッダ) :- pos(noun), field(software), kind(noun), weight(1.4, 3, 226).
table(header, グループヘッダー) :- pos(noun), field(software), esem(header, compound:group), kind(noun), covers([compound:group]), weight(6.6, 3, 0).
table(header, ページヘッダー) :- pos(noun), field(software), esem(header, compound:page), kind(noun), covers([compound:page]), weight(6.6, 7, 5).
table(header, レポートヘッダー) :- pos(noun), field(software), esem(header, compound:report), kind(noun), covers([compound:report]), weight(6.6, 5, 2).

table(heading, 見出し) :- pos(noun), field(software), kind(noun), sense('heading.n.01'), weight(5.0, 88, 9).
table(heading, 項目) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 94).
table(heading, 章見出し) :- pos(noun), field(software), esem(heading, compound:chapter), kind(noun), covers([compound:chapter]), weight(6.0, 3, 1).
table(heading, 索引見出し) :- pos(noun), field(software), esem(heading, compound:index), kind(noun), covers([compound:index]), weight(6.0, 3, 0).
table(heading, 見出し) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(headline, 見出し) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(heap, ヒープ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(heavy, 重い) :- pos(adjective), field(software), kind(i_adjective), cases([than:より]), weight(0.3, 2, 0).

table(height, 高さ) :- pos(noun), field(software), kind(noun), sense('acme.n.01'), weight(5.4, 129, 4).
table(height, 縦) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 131).

table(hello, こんにちは) :- pos(interjection), field(software), kind(interjection), weight(0.0, 2, 2).

table(help, ヘルプ) :- pos(noun), field(software), kind(noun), weight(5.1, 102, 8).
table(help, 補助) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 108).
table(help, アプリケーションヘルプ) :- pos(noun), field(software), esem(help, compound:application), kind(noun), covers([compound:application]), weight(6.1, 3, 0).
table(help, 役立つ) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(1.4, 8, 27).
table(help, ヘルプ) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(helper, ヘルパー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(helpline, 補助線) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(here, ここ) :- pos(adverb), field(software), kind(noun), weight(3.6, 72, 9).

table(hidden, 非表示) :- pos(adjective), field(software), kind(noun), weight(3.5, 33, 25).
table(hidden, 隠す) :- pos(adjective), field(software), kind(godan), weight(2.7, 21, 37).
table(hidden, 隠す) :- pos(adjective), field(software), esem(hidden, agent:paragraph), weight(2.2, 9, 0).

table(hide, 隠す) :- pos(verb), field(software), kind(godan), cases([object:を, on:で]), weight(2.9, 36, 145).
table(hide, 非表示にする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.6, 26, 155).
table(hide, 非表示) :- pos(verb), field(software), esem(hide, form:gerund), kind(noun), weight(8.4, 4, 0).
table(hide, 隠れる) :- pos(verb), field(software), esem(hide, voice:passive), kind(ichidan), cases([object:が, with:で]), sets([voice:active]), weight(2.6, 3, 20).
table(hide, 非表示) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(hierarchical, 階層) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 2).
table(hierarchical, 階層的) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 4).

table(hierarchy, 階層) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 1).

table(high, 高) :- pos(adjective), field(software), kind(noun), weight(2.3, 11, 37).
table(high, 高い) :- pos(adjective), field(software), kind(i_adjective), weight(1.9, 7, 41).

table(highlight, 強調表示する) :- pos(verb), field(software), kind(suru), cases([in:で, object:を, to:には]), weight(2.1, 16, 7).
table(highlight, ハイライトする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 21).
table(highlight, ハイライト) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).
table(highlight, 強調) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table(highlighted, 強調表示する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 0).

table(highlighting, 強調) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 1).

table(hint, ヒント) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(histogram, ヒストグラム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(historical, 歴史的) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(history, 履歴) :- pos(noun), field(software), kind(noun), weight(3.5, 20, 4).
table(history, ヒストリー) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 20).

table(hit, つく) :- pos(verb), field(software), kind(godan), cases([object:に, with:が]), weight(0.0, 2, 2).
table(hit, ヒット) :- pos(noun), field(software), kind(noun), sense('hit.n.01'), weight(0.4, 1, 0).

table(hold, 保持する) :- pos(verb), field(software), kind(suru), cases([for:'', object:を, on:に]), sets([aspect:progressive]), weight(0.9, 5, 7).

table(hole, ホール) :- pos(noun), field(software), kind(noun), sense('hole.n.02'), weight(1.9, 4, 3).
table(hole, 穴) :- pos(noun), field(software), kind(noun), sense('hole.n.01'), weight(1.6, 3, 4).

table(holiday, 祝日) :- pos(noun), field(software), kind(noun), sense('holiday.n.02'), weight(2.6, 9, 2).

table(home, 自宅) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 4).
table(home, ホーム) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 9).

table(homepage, ホームページ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).
table(homepage, ホームページ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(horizontal, 水平) :- pos(adjective), field(software), kind(noun), weight(3.8, 60, 24).
table(horizontal, 横) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 75).
table(horizontal, 横) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 18).
table(horizontal, 水平) :- pos(noun), field(software), kind(na_adjective), weight(2.2, 6, 19).

table(horizontally, 水平) :- pos(adverb), field(software), kind(noun), weight(1.4, 8, 25).
table(horizontally, 横に) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 31).

table(host, ホスト) :- pos(noun), field(software), kind(noun), sense('host.n.01'), weight(4.1, 39, 0).

table(hot, ホット) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 1).

table(hotspot, ホットスポット) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 1).

table(hour, 時) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 9).
table(hour, 時間) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 10).

table(how, どのように) :- pos(adverb), field(software), kind(adverb), weight(2.4, 22, 12).
table(how, また) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 32).

table(however, ただし) :- pos(adverb), field(software), kind(adverb), weight(1.6, 10, 7).
table(however, しかし) :- pos(adverb), field(software), kind(adverb), weight(1.2, 7, 10).

table(hue, 色相) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(huge, ヒュージページ) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 1).

table(hyperbolic, 双曲線) :- pos(adjective), field(software), kind(noun), weight(3.8, 67, 4).

table(hypergeometric, 超幾何) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(hyperlink, ハイパーリンク) :- pos(noun), field(software), kind(noun), weight(5.0, 105, 6).
table(hyperlink, ハイパーリンク) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(hyphen, ハイフン) :- pos(noun), field(software), kind(noun), weight(3.4, 21, 2).

table(hyphenate, 施す) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.9, 4, 24).
table(hyphenate, ハイフネーションを行う) :- pos(verb), field(software), kind(godan), cases([object:に対し]), weight(0.2, 2, 26).

table(hyphenation, ハイフネーション) :- pos(noun), field(software), kind(noun), weight(4.2, 48, 9).
table(hyphenation, ハイフン) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 48).
table(hyphenation, 自動ハイフネーション) :- pos(noun), field(software), esem(hyphenation, attribute:automatic), kind(noun), covers([attribute:automatic]), weight(5.2, 5, 3).

table(hypothesis, 仮説) :- pos(noun), field(software), kind(noun), sense('hypothesis.n.02'), weight(2.2, 6, 0).

table(ice, アイス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(icon, アイコン) :- pos(noun), field(software), kind(noun), sense('icon.n.01'), weight(6.3, 353, 14).
table(icon, 選択アイコン) :- pos(noun), field(software), esem(icon, compound:'More Controls'), kind(noun), covers([compound:'More Controls']), weight(7.3, 3, 0).
table(icon, ナビゲーションアイコン) :- pos(noun), field(software), esem(icon, compound:'Navigation'), kind(noun), covers([compound:'Navigation']), weight(7.3, 3, 1).
table(icon, 矢印アイコン) :- pos(noun), field(software), esem(icon, compound:arrow), kind(noun), covers([compound:arrow]), weight(7.3, 3, 1).
table(icon, アイコン) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(idea, アイデア) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(identical, 同じ) :- pos(adjective), field(software), kind(adnominal), weight(2.1, 11, 13).
table(identical, 同一) :- pos(adjective), field(software), kind(na_adjective), weight(1.5, 6, 18).
table(identical, 一致する) :- pos(adjective), field(software), kind(suru), cases([to:と]), sets([aspect:progressive]), weight(1.1, 4, 20).

table(identification, 識別) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(identifier, 識別子) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 1).
table(identifier, 行識別子) :- pos(noun), field(software), esem(identifier, compound:item), kind(noun), covers([compound:item]), weight(5.0, 3, 0).
table(identifier, 識別子) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 0).
table(identifier, 識別子) :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 0).

table(identify, 識別する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.6, 10, 15).
table(identify, 特定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 21).

table(identity, 識別) :- pos(noun), field(software), kind(noun), weight(3.8, 30, 11).
table(identity, 複製識別) :- pos(noun), field(software), esem(identity, compound:replica), kind(noun), covers([compound:replica]), weight(4.8, 9, 14).

table(ideogram, 表意文字) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(ideograph, 漢字) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(idiom, 慣用句) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(idle, アイドル) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(if, 場合) :- pos(marker), field(software), weight(3.1, 396, 248).
table(if, と) :- pos(marker), field(software), weight(1.6, 93, 551).
table(if, と) :- pos(marker), field(software), esem(if, filler:click), weight(2.6, 11, 2).
table(if, ば) :- pos(marker), field(software), weight(0.7, 36, 608).
table(if, かどうか) :- pos(marker), field(software), weight(-0.1, 15, 629).
table(if, には) :- pos(marker), field(software), weight(-0.2, 15, 629).
table(if, なら) :- pos(marker), field(software), weight(-0.2, 14, 630).
table(if, とき) :- pos(marker), field(software), weight(-0.3, 13, 631).
table(if, stem) :- pos(marker), field(software), weight(-0.5, 11, 633).
table(if, て) :- pos(marker), field(software), weight(-0.5, 11, 633).
table(if, を) :- pos(marker), field(software), weight(-0.8, 8, 636).
table(if, か) :- pos(marker), field(software), weight(-0.9, 7, 637).
table(if, ても) :- pos(marker), field(software), weight(-1.2, 5, 639).
table(if, の) :- pos(marker), field(software), weight(-1.5, 4, 640).
table(if, '') :- pos(marker), field(software), weight(-1.7, 3, 641).
table(if, たら) :- pos(marker), field(software), weight(-1.7, 3, 641).
table(if, に) :- pos(marker), field(software), weight(-2.1, 2, 642).
table(if, のとき) :- pos(marker), field(software), weight(-2.1, 2, 642).
table(if, 後で) :- pos(marker), field(software), weight(-2.1, 2, 642).

table(ignore, 無視する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.3, 55, 14).

table(illumination, 照明) :- pos(noun), field(software), kind(noun), sense('illumination.n.02'), weight(2.2, 6, 1).

table(illustration, 図) :- pos(noun), field(software), kind(noun), sense('illustration.n.01'), weight(2.6, 8, 2).
table(illustration, イラストレーション) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).

table(image, 画像) :- pos(noun), field(software), kind(noun), weight(5.8, 202, 86).
table(image, 画像) :- pos(noun), field(software), esem(image, attribute:graphic), kind(noun), covers([attribute:graphic]), weight(3.5, 6, 0).
table(image, イメージ) :- pos(noun), field(software), kind(noun), sense('image.n.01'), weight(4.6, 63, 225).
table(image, イメージ) :- pos(noun), field(software), esem(image, head:map), weight(2.5, 9, 0).
table(image, 'GIF画像') :- pos(noun), field(software), esem(image, compound:'GIF'), kind(noun), covers([compound:'GIF']), weight(6.8, 3, 0).
table(image, ビットマップ画像) :- pos(noun), field(software), esem(image, compound:bitmap), kind(noun), covers([compound:bitmap]), weight(6.8, 6, 5).

table(imaginary, 虚数) :- pos(adjective), field(software), kind(noun), weight(1.8, 8, 5).
table(imaginary, 仮想的) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 11).

table(immediate, 即時) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 5).

table(immediately, すぐに) :- pos(adverb), field(software), kind(adverb), weight(1.7, 11, 12).
table(immediately, 直ちに) :- pos(adverb), field(software), kind(adverb), weight(1.4, 8, 15).
table(immediately, 即座に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 21).

table(immutable, 不変) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 3).

table(implement, 実装する) :- pos(verb), field(software), kind(suru), cases([object:を, with:で]), weight(2.9, 36, 14).
table(implement, 実行する) :- pos(verb), field(software), kind(suru), weight(1.5, 9, 41).

table(implementation, 実装) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(implicit, 暗黙的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 1).
table(implicit, 暗黙的) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 0).

table(import, インポートする) :- pos(verb), field(software), kind(suru), cases([object:を, into:に, from:から]), weight(2.7, 43, 69).
table(import, インポートする) :- pos(verb), field(software), esem(import, agent:you), weight(2.1, 16, 2).
table(import, インポート) :- pos(verb), field(software), esem(import, form:gerund), kind(noun), weight(4.2, 4, 3).
table(import, インポート) :- pos(noun), field(software), kind(noun), weight(4.2, 43, 2).

table(important, 重要) :- pos(adjective), field(software), kind(na_adjective), cases([for:で]), weight(1.8, 7, 1).
table(important, 大切) :- pos(adjective), field(software), kind(na_adjective), weight(-0.1, 1, 7).

table(imported, インポートする) :- pos(adjective), field(software), kind(suru), weight(1.8, 9, 4).

table(impress, 'Impress') :- pos(noun), field(software), kind(noun), weight(3.7, 36, 9).
table(impress, 'LibreOffice Impress') :- pos(noun), field(software), esem(impress, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(3.8, 7, 7).

table(impression, イメージ) :- pos(noun), field(software), kind(noun), sense('mental_picture.n.01'), weight(0.8, 1, 2).
table(impression, 印象) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).

table(improper, 不適切) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 6, 0).
table(improper, 不適切) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(improve, 向上する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.5, 3, 4).
table(improve, 改善する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 5).

table(in, で) :- pos(marker), field(software), weight(4.3, 762, 1292).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:選択する), weight(2.1, 126, 16).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:使用する), weight(1.7, 110, 23).
table(in, で) :- pos(marker), field(software), esem(in, head:click), weight(2.0, 43, 5).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:指定する), weight(1.1, 39, 16).
table(in, で) :- pos(marker), field(software), esem(in, head:open), weight(1.6, 24, 4).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:使う), weight(1.7, 18, 2).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:サポートする), weight(2.0, 13, 0).
table(in, で) :- pos(marker), field(software), esem(in, head_translation:定義する), weight(1.6, 12, 1).
table(in, で) :- pos(marker), field(software), esem(in, filler:preview), weight(1.9, 11, 0).
table(in, に) :- pos(marker), field(software), weight(3.7, 615, 1439).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:入力する), weight(2.4, 106, 19).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:ある), weight(2.3, 69, 16).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:表示する), weight(1.8, 66, 25).
table(in, に) :- pos(marker), field(software), esem(in, head:type), weight(2.4, 62, 3).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:直接入力する), weight(2.4, 39, 0).
table(in, に) :- pos(marker), field(software), esem(in, head:include), weight(2.9, 38, 2).
table(in, に) :- pos(marker), field(software), esem(in, head:place), weight(2.1, 34, 4).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:置く), weight(2.6, 27, 0).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:挿入する), weight(1.9, 20, 5).
table(in, に) :- pos(marker), field(software), esem(in, head_translation:登録する), weight(2.3, 15, 1).
table(in, に) :- pos(marker), field(software), esem(in, head:store), weight(1.8, 14, 3).
table(in, に) :- pos(marker), field(software), esem(in, head:contain), weight(1.8, 11, 1).
table(in, の) :- pos(marker), field(software), weight(2.1, 461, 1593).
table(in, の) :- pos(marker), field(software), esem(in, head_pos:noun), weight(4.2, 417, 104).
table(in, '') :- pos(marker), field(software), weight(2.4, 67, 1987).
table(in, での) :- pos(marker), field(software), weight(1.8, 37, 2017).
table(in, から) :- pos(marker), field(software), weight(1.3, 22, 2032).
table(in, の中で) :- pos(marker), field(software), weight(0.7, 13, 2041).
table(in, の中に) :- pos(marker), field(software), weight(0.7, 13, 2041).
table(in, において) :- pos(marker), field(software), weight(0.4, 9, 2045).
table(in, として) :- pos(marker), field(software), weight(0.3, 8, 2046).
table(in, における) :- pos(marker), field(software), weight(0.1, 7, 2047).
table(in, へ) :- pos(marker), field(software), weight(-0.2, 5, 2049).
table(in, への) :- pos(marker), field(software), weight(-0.2, 5, 2049).
table(in, と) :- pos(marker), field(software), weight(-0.4, 4, 2050).
table(in, inと) :- pos(adverb), field(software), kind(adverb), weight(-0.6, 1, 6).

table(inactive, 非アクティブ) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 5).
table(inactive, 無効) :- pos(adjective), field(software), kind(na_adjective), weight(0.9, 3, 6).
table(inactive, インアクティブ) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 8).

table(inadmissible, 許可する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 0).

table(inappropriate, 不適切) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(inch, インチ) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(inch, あたり) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(include, 含める) :- pos(verb), field(software), kind(ichidan), cases([object:を, in:に, agent:に]), weight(3.6, 66, 128).
table(include, 含む) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.2, 44, 150).
table(include, 取り込む) :- pos(verb), field(software), kind(godan), cases([in:に]), weight(1.9, 15, 179).
table(include, 取り込む) :- pos(verb), field(software), esem(include, in:index), weight(2.2, 5, 3).
table(include, 入れる) :- pos(verb), field(software), kind(ichidan), cases([object:を, in:に, on:'']), weight(0.8, 4, 190).

table(included, 包含) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(inclusive, 包含的) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(income, 収入) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(incoming, 受信) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 2).

table(incompatible, 互換性) :- pos(adjective), field(software), kind(noun), weight(2.6, 17, 8).
table(incompatible, 非互換) :- pos(adjective), field(software), kind(noun), weight(1.7, 7, 18).

table(incomplete, 不完全) :- pos(adjective), field(software), kind(na_adjective), weight(1.6, 7, 0).

table(incorporate, 組み入れる) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(-0.3, 1, 2).
table(incorporate, 組み込む) :- pos(verb), field(software), kind(godan), weight(-0.3, 1, 2).

table(incorrect, 正しい) :- pos(adjective), field(software), kind(i_adjective), sets([polarity:reversed]), weight(2.7, 20, 23).
table(incorrect, 不正) :- pos(adjective), field(software), kind(na_adjective), weight(2.3, 13, 30).
table(incorrect, 間違う) :- pos(adjective), field(software), kind(godan), weight(1.6, 7, 36).

table(increase, 増やす) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.1, 14, 35).
table(increase, 上げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.3, 6, 43).
table(increase, 増加する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 6, 43).
table(increase, 広げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.9, 4, 45).
table(increase, 向上する) :- pos(verb), field(software), kind(suru), cases([object:が]), weight(0.2, 2, 47).

table(increment, 増分値) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 13).
table(increment, 増分) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 25).
table(increment, ステップ数) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 26).

table(indent, インデント) :- pos(noun), field(software), kind(noun), weight(4.7, 70, 3).
table(indent, インデントする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 7, 4).

table(indenting, インデント) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(independence, 独立性) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(independent, 独立する) :- pos(adjective), field(software), kind(suru), cases([of:から]), sets([aspect:progressive]), weight(1.2, 5, 8).

table(index, インデックス) :- pos(noun), field(software), kind(noun), weight(6.5, 271, 297).
table(index, インデックス) :- pos(noun), field(software), esem(index, head:contain), weight(1.5, 10, 0).
table(index, 索引) :- pos(noun), field(software), kind(noun), weight(5.8, 256, 312).
table(index, 索引) :- pos(noun), field(software), esem(index, near:entry), weight(3.0, 104, 7).
table(index, 索引) :- pos(noun), field(software), esem(index, head:content), weight(2.0, 16, 0).
table(index, 索引) :- pos(noun), field(software), esem(index, head:type), weight(2.2, 10, 0).
table(index, 索引) :- pos(noun), field(software), esem(index, head:level), weight(2.0, 9, 0).
table(index, 添え字) :- pos(noun), field(software), kind(noun), weight(3.5, 13, 555).
table(index, 'GINインデックス') :- pos(noun), field(software), esem(index, compound:'GIN'), kind(noun), covers([compound:'GIN']), weight(7.5, 3, 0).
table(index, ハッシュインデックス) :- pos(noun), field(software), esem(index, compound:hash), kind(noun), covers([compound:hash]), weight(7.5, 3, 1).
table(index, インデックスする) :- pos(verb), field(software), esem(index, voice:passive), kind(suru), sets([voice:active]), weight(-0.4, 1, 4).

table(indicate, 示す) :- pos(verb), field(software), kind(godan), cases([object:を, content:を, that:ことを]), weight(2.9, 35, 44).
table(indicate, 表す) :- pos(verb), field(software), kind(godan), cases([object:を, content:か]), weight(1.5, 8, 71).

table(indicator, インジケーター) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 5).
table(indicator, 目印) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 6).
table(indicator, 指示子) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 7).

table(indigo, 藍) :- pos(noun), field(software), kind(noun), sense('anil.n.01'), weight(2.0, 4, 3).
table(indigo, インディゴ) :- pos(noun), field(software), kind(noun), sense('anil.n.01'), weight(0.6, 1, 6).

table(individual, 個々) :- pos(adjective), field(software), kind(noun), weight(3.1, 32, 20).
table(individual, 個別) :- pos(adjective), field(software), kind(na_adjective), weight(2.4, 15, 37).
table(individual, 個体) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(inequality, 不等) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(inference, 推定) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(infinite, 無限) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 2).

table(infinity, 無限大) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(influence, 左右する) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 1).

table(info, 情報) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 4).

table(inform, 知る) :- pos(verb), field(software), kind(godan), sets([voice:causative]), weight(0.0, 2, 2).

table(information, 情報) :- pos(noun), field(software), kind(noun), sense('information.n.01'), weight(5.7, 198, 31).
table(information, 知識) :- pos(noun), field(software), kind(noun), sense('information.n.02'), weight(1.5, 3, 226).
table(information, 追加情報) :- pos(noun), field(software), esem(information, attribute:additional), kind(noun), covers([attribute:additional]), weight(6.7, 4, 7).
table(information, 参考文献情報) :- pos(noun), field(software), esem(information, attribute:bibliographic), kind(noun), covers([attribute:bibliographic]), weight(6.7, 3, 0).
table(information, 詳細情報) :- pos(noun), field(software), esem(information, attribute:detailed), kind(noun), covers([attribute:detailed]), weight(6.7, 3, 2).
table(information, 制御情報) :- pos(noun), field(software), esem(information, compound:control), kind(noun), covers([compound:control]), weight(6.7, 3, 2).
table(information, バージョン情報) :- pos(noun), field(software), esem(information, compound:version), kind(noun), covers([compound:version]), weight(6.7, 3, 2).

table(inherit, 継承する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.8, 13, 4).
table(inherit, 'INHERIT') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(inheritance, 継承) :- pos(noun), field(software), kind(noun), weight(2.9, 13, 4).

table(inherited, 継承する) :- pos(adjective), field(software), kind(suru), weight(2.7, 20, 3).

table(initdb, initdb) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).
table(initdb, initdbする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 2).

table(initial, 初期) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 18).
table(initial, 最初) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 32).
table(initial, イニシャル) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(initialize, 初期化する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.5, 24, 17).

table(initiate, 開始する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 3).

table(initiation, 開始) :- pos(noun), field(software), kind(noun), sense('initiation.n.02'), weight(1.1, 2, 0).

table(ink, インク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(inlin, インライン化) :- pos(verb), field(software), esem(inlin, form:gerund), kind(noun), weight(2.3, 2, 0).

table(inline, インライン) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(inner, 内側) :- pos(adjective), field(software), kind(noun), weight(2.0, 8, 7).
table(inner, 内部) :- pos(adjective), field(software), kind(noun), weight(1.7, 6, 9).

table(input, 入力) :- pos(noun), field(software), kind(noun), weight(5.7, 176, 4).
table(input, 入力) :- pos(noun), field(software), esem(input, of:type), kind(noun), covers([of:type]), weight(1.4, 5, 0).
table(input, 入力する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(insert, 挿入する) :- pos(verb), field(software), kind(suru), cases([object:を, into:に, 'as':として, in:に, content:が, at:に]), weight(6.0, 826, 286).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:arrow), as_in('insert an arrow', 矢印を挿入する), weight(0.7, 8, 1).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:character), as_in('insert a character', 記号を挿入する), weight(0.7, 15, 2).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:column), as_in('insert a column', 列を挿入する), weight(0.7, 21, 12).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:control), as_in('insert a control', コントロールを挿入する), weight(0.7, 9, 1).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:field), as_in('insert a field', フィールドを挿入する), weight(0.7, 38, 9).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:file), as_in('insert a file', ファイルを挿入する), weight(0.7, 16, 3).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:function), as_in('insert a function', 関数を挿入する), weight(0.7, 16, 0).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:hyphen), as_in('insert a hyphen', ハイフンを挿入する), weight(0.7, 8, 0).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:image), as_in('insert the image', 画像を挿入する), weight(0.7, 16, 4).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:number), as_in('insert the number', 番号を挿入する), weight(0.7, 16, 5).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:object), as_in('insert an object', オブジェクトを挿入する), weight(0.7, 27, 5).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:placeholder), as_in('insert a placeholder', プレースホルダーを挿入する), weight(0.7, 34, 0).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:row), as_in('insert a row', 行を挿入する), weight(0.7, 13, 9).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:section), as_in('insert a section', セクションを挿入する), weight(0.7, 21, 3).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:sheet), as_in('insert a sheet', シートを挿入する), weight(0.7, 15, 1).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:sign), as_in('insert a sign', 記号を挿入する), weight(0.7, 13, 0).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:symbol), as_in('insert a symbol', 記号を挿入する), weight(0.7, 21, 0).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:'table'), as_in('insert a table', 表を挿入する), weight(0.7, 19, 8).
table(insert, 挿入する) :- pos(verb), field(software), esem(insert, object:text), as_in('insert the text', テキストを挿入する), weight(0.7, 23, 3).
table(insert, 挿入) :- pos(noun), field(software), kind(noun), weight(4.9, 94, 18).
table(insert, 挿入) :- pos(adjective), field(software), kind(noun), weight(3.2, 34, 8).

table(insertion, 挿入) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 1).

table(inset, インセット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(inside, で) :- pos(marker), field(software), weight(-0.9, 7, 23).
table(inside, に) :- pos(marker), field(software), weight(-1.1, 6, 24).
table(inside, の) :- pos(marker), field(software), weight(-1.8, 3, 27).
table(inside, の中に) :- pos(marker), field(software), weight(-1.8, 3, 27).
table(inside, '') :- pos(marker), field(software), weight(-2.2, 2, 28).
table(inside, の中を) :- pos(marker), field(software), weight(-2.2, 2, 28).
table(inside, の内側で) :- pos(marker), field(software), weight(-2.2, 2, 28).
table(inside, 内側) :- pos(adverb), field(software), kind(noun), weight(1.9, 12, 3).
table(inside, 枠内) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 13).

table(inspiration, インスピレーション) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(instal, インストールする) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([present_aspect:progressive]), weight(3.6, 72, 15).

table(install, インストールする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.8, 35, 3).
table(install, インストールする) :- pos(verb), field(software), esem(install, object:extension), as_in('install an extension', 拡張機能をインストールする), weight(0.7, 10, 1).
table(install, インストール) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(installation, インストール) :- pos(noun), field(software), kind(noun), weight(4.0, 37, 2).
table(installation, ユーザーインストール) :- pos(noun), field(software), esem(installation, compound:user), kind(noun), covers([compound:user]), weight(5.0, 3, 0).

table(installer, インストーラー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(installment, 払い) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(instance, インスタンス) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 4).

table(instead, 代わりに) :- pos(adverb), field(software), kind(adverb), weight(2.7, 30, 13).
table(instead, 'INSTEAD OF INSERT') :- pos(noun), field(software), esem(instead, manner:of), kind(noun), covers([manner:of]), weight(1.2, 2, 2).

table(institution, 機関) :- pos(noun), field(software), kind(noun), sense('institution.n.01'), weight(0.4, 1, 0).

table(instruction, 指示) :- pos(noun), field(software), kind(noun), weight(2.5, 5, 15).
table(instruction, 手引き) :- pos(noun), field(software), kind(noun), weight(2.3, 4, 16).
table(instruction, 命令) :- pos(noun), field(software), kind(noun), sense('instruction.n.04'), weight(2.0, 3, 17).
table(instruction, 手順) :- pos(noun), field(software), kind(noun), weight(2.0, 3, 17).
table(instruction, 処理命令) :- pos(noun), field(software), esem(instruction, compound:processing), kind(noun), covers([compound:processing]), weight(3.5, 3, 0).

table(insufficient, 不十分) :- pos(adjective), field(software), kind(na_adjective), cases([to:に]), weight(1.6, 7, 4).
table(insufficient, 足りる) :- pos(adjective), field(software), kind(ichidan), sets([polarity:reversed]), weight(0.4, 2, 9).

table(integer, 整数) :- pos(noun), field(software), kind(noun), weight(5.0, 94, 11).
table(integer, 整数) :- pos(noun), field(software), esem(integer, agent:integer), kind(noun), covers([agent:integer]), weight(2.3, 4, 0).
table(integer, 整数) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(integral, インテグラル) :- pos(adjective), field(software), kind(noun), weight(2.9, 24, 13).
table(integral, 積分) :- pos(adjective), field(software), kind(noun), weight(2.3, 12, 25).
table(integral, インテグラル) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(integrate, 統合する) :- pos(verb), field(software), kind(suru), cases(['as':として, object:を, to:に]), weight(0.7, 4, 2).

table(integration, 積分) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(integration, 統合) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(integrity, 整合性) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(intensity, 輝度) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 2).
table(intensity, 強度) :- pos(noun), field(software), kind(noun), sense('intensity.n.01'), weight(0.7, 1, 4).

table(interaction, 動作) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).
table(interaction, インタラクション) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(interactive, 対話的) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 4).
table(interactive, インタラクティブ) :- pos(adjective), field(software), kind(na_adjective), weight(0.8, 3, 5).

table(interactively, 対話的) :- pos(adverb), field(software), kind(na_adjective), weight(0.7, 4, 2).

table(intercept, 切片) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(interest, 利息) :- pos(noun), field(software), kind(noun), weight(4.8, 80, 43).
table(interest, 金利) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 111).
table(interest, 利率) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 114).
table(interest, 複利) :- pos(noun), field(software), kind(noun), sense('interest.n.04'), weight(2.1, 5, 118).
table(interest, 利子) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 121).
table(interest, 固定金利) :- pos(noun), field(software), esem(interest, attribute:fixed), kind(noun), covers([attribute:fixed]), weight(4.9, 2, 3).

table(interface, インタフェース) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 6).

table(interlaced, インターレース) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(intermediate, 中間) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).

table(internal, 内部) :- pos(adjective), field(software), kind(noun), weight(3.9, 72, 7).

table(internally, 内部的に) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 2).

table(internet, インターネット) :- pos(noun), field(software), kind(noun), weight(3.9, 34, 7).

table(interoperability, 相互運用性) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(interpolation, 補間) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(interpret, 解釈する) :- pos(verb), field(software), kind(suru), cases(['according to':に従って, 'as':と]), weight(2.1, 17, 8).

table(interpretation, 解釈) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(interpreter, インタープリター) :- pos(noun), field(software), kind(noun), sense('interpreter.n.01'), weight(2.0, 5, 0).

table(interrupt, 中断する) :- pos(verb), field(software), kind(suru), weight(1.5, 7, 1).
table(interrupt, 割り込む) :- pos(verb), field(software), kind(godan), weight(-0.4, 1, 7).

table(interrupted, 中断する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(intersect, 切り取る) :- pos(adjective), field(software), kind(godan), weight(1.4, 6, 2).
table(intersect, 交わる) :- pos(verb), field(software), kind(godan), cases([object:と]), weight(-0.7, 1, 0).

table(intersection, かつ) :- pos(noun), field(software), kind(adverb), weight(1.6, 3, 6).
table(intersection, 交差) :- pos(noun), field(software), kind(noun), sense('intersection.n.02'), weight(1.2, 2, 7).

table(interval, 間隔) :- pos(noun), field(software), kind(noun), weight(4.4, 48, 31).
table(interval, 区間) :- pos(noun), field(software), kind(noun), sense('interval.n.02'), weight(2.9, 11, 68).
table(interval, インターバル) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 76).
table(interval, 間) :- pos(noun), field(software), kind(noun), sense('interval.n.02'), weight(1.3, 2, 77).
table(interval, 主間隔) :- pos(noun), field(software), esem(interval, attribute:major), kind(noun), covers([attribute:major]), weight(5.4, 4, 1).
table(interval, 信頼区間) :- pos(noun), field(software), esem(interval, compound:confidence), kind(noun), covers([compound:confidence]), weight(5.4, 4, 2).
table(interval, 予測区間) :- pos(noun), field(software), esem(interval, compound:prediction), kind(noun), covers([compound:prediction]), weight(5.4, 3, 0).

table(into, に) :- pos(marker), field(software), weight(2.8, 263, 26).
table(into, へ) :- pos(marker), field(software), weight(-0.8, 7, 282).
table(into, への) :- pos(marker), field(software), weight(-1.2, 5, 284).
table(into, と) :- pos(marker), field(software), weight(-1.7, 3, 286).
table(into, まで) :- pos(marker), field(software), weight(-1.7, 3, 286).
table(into, として) :- pos(marker), field(software), weight(-2.1, 2, 287).
table(into, の) :- pos(marker), field(software), weight(-2.1, 2, 287).

table(introduction, 情報) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(invalid, 不正) :- pos(adjective), field(software), kind(na_adjective), weight(5.6, 308, 158).
table(invalid, 無効) :- pos(adjective), field(software), kind(na_adjective), weight(4.6, 139, 327).
table(invalid, 無効) :- pos(adjective), field(software), esem(invalid, agent:digital_content), seen([data, index, entry]), weight(1.4, 36, 17).
table(invalid, 無効) :- pos(adjective), field(software), esem(invalid, near:cell), weight(2.2, 18, 0).
table(invalid, 不正) :- pos(noun), field(software), kind(na_adjective), weight(3.1, 15, 1).
table(invalid, 無効) :- pos(verb), field(software), kind(na_adjective), weight(-0.7, 1, 1).

table(invalidate, 無効化する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 0).

table(inverse, 逆) :- pos(noun), field(software), kind(noun), weight(2.7, 16, 22).
table(inverse, 逆) :- pos(noun), field(software), esem(inverse, head:'distribution.n.01'), seen([distribution, 't-distribution']), weight(3.1, 9, 0).
table(inverse, パーセント) :- pos(noun), field(software), kind(noun), weight(2.9, 10, 28).
table(inverse, 逆) :- pos(adjective), field(software), kind(noun), weight(3.1, 30, 6).
table(inverse, アーク) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 33).

table(invert, 逆転する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.4, 3, 3).
table(invert, 反転) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(invest, 投資する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 1).

table(investment, 投資) :- pos(noun), field(software), kind(noun), weight(3.9, 31, 8).

table(invisible, 非表示) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 10).
table(invisible, 不可視) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 11).
table(invisible, 隠す) :- pos(adjective), field(software), kind(godan), weight(0.9, 3, 11).
table(invisible, 見える) :- pos(adjective), field(software), kind(ichidan), sets([polarity:reversed]), weight(0.5, 2, 12).

table(invitation, 招待) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(invocation, 実行時) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(invoke, 呼び出す) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 1).

table(irregular, 半端) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(isolation, 分離) :- pos(noun), field(software), kind(noun), sense('isolation.n.01'), weight(1.8, 4, 2).

table(issue, 発行) :- pos(noun), field(software), kind(noun), sense('issue.n.11'), weight(2.9, 10, 3).
table(issue, 問題) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 11).
table(issue, 発行する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に対して]), weight(0.7, 4, 7).

table(it, '') :- pos(pronoun), field(software), weight(5.3, 402, 136).
table(it, その) :- pos(pronoun), field(software), kind(adnominal), weight(3.3, 54, 484).
table(it, それ) :- pos(pronoun), field(software), kind(noun), weight(2.2, 17, 521).

table(italic, 斜体) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 2).
table(italic, 斜体) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(item, 項目) :- pos(noun), field(software), kind(noun), weight(5.4, 159, 46).
table(item, アイテム) :- pos(noun), field(software), kind(noun), weight(3.7, 29, 176).
table(item, 文字列) :- pos(noun), field(software), esem(item, compound:text), kind(noun), covers([compound:text]), weight(9.3, 3, 0).
table(item, 要素) :- pos(noun), field(software), kind(noun), sense('item.n.01'), weight(1.5, 3, 202).
table(item, 選択項目) :- pos(noun), field(software), esem(item, attribute:selected), kind(noun), covers([attribute:selected]), weight(6.4, 8, 16).
table(item, ベース項目) :- pos(noun), field(software), esem(item, compound:base), kind(noun), covers([compound:base]), weight(6.4, 4, 1).

table(iteration, 反復) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(iterative, 周期) :- pos(adjective), field(software), kind(noun), weight(1.9, 7, 6).
table(iterative, 反復) :- pos(adjective), field(software), kind(noun), weight(1.6, 5, 8).

table(itself, 自体) :- pos(pronoun), field(software), kind(noun), weight(1.2, 6, 5).
table(itself, 自身) :- pos(pronoun), field(software), kind(noun), weight(0.1, 2, 9).

table(job, ジョブ) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 1).
table(job, 複数ジョブ) :- pos(noun), field(software), esem(job, attribute:multiple), kind(noun), covers([attribute:multiple]), weight(4.1, 3, 0).
table(job, 印刷ジョブ) :- pos(noun), field(software), esem(job, compound:print), kind(noun), covers([compound:print]), weight(4.1, 5, 3).

table(join, 結合する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:passive]), weight(1.8, 10, 16).
table(join, 参加する) :- pos(verb), field(software), kind(suru), cases([with:によって]), weight(0.6, 3, 23).
table(join, 結合) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 6).
table(join, ジョイン) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 20).

table(joined, 結合する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 0).

table(joint, 継ぎ目) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).
table(joint, 継ぎ目) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(journal, 雑誌) :- pos(noun), field(software), kind(noun), sense('journal.n.02'), weight(0.4, 1, 1).

table(jump, ジャンプする) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(2.5, 24, 11).
table(jump, ジャンプ) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 2).

table(junction, ジャンクション) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(junk, ごみ) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 3).
table(junk, ゴミ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).
table(junk, ジャンク) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 5).

table(just, すぐ) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 20).

table(justify, 両端を揃える) :- pos(verb), field(software), kind(ichidan), weight(0.7, 4, 4).

table(kashmiri, カシミール) :- pos(interjection), field(software), kind(name), weight(0.0, 2, 0).

table(katakana, カタカナ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(keep, 保持する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(1.7, 9, 50).
table(keep, 維持する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 5, 54).
table(keep, 保つ) :- pos(verb), field(software), kind(godan), cases([object:を, at:で, complement:'']), weight(0.9, 4, 55).
table(keep, 保存する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 4, 55).
table(keep, 離す) :- pos(verb), field(software), kind(godan), cases([with:を, object:を]), weight(0.9, 4, 55).
table(keep, 続ける) :- pos(verb), field(software), kind(ichidan), cases([content:を]), weight(0.6, 3, 56).
table(keep, まとめる) :- pos(verb), field(software), esem(keep, manner:together), kind(ichidan), cases([agent:に, object:を, on:に]), covers([manner:together]), weight(3.5, 3, 3).

table(keepalive, キープアライブ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(keeper, タイムキーパー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(kernel, カーネル) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(kerning, カーニング) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).

table(key, キー) :- pos(noun), field(software), kind(noun), sense('key.n.01'), weight(5.6, 222, 100).
table(key, キー) :- pos(noun), field(software), esem(key, head:press), weight(2.1, 57, 1).
table(key, ショートカットキー) :- pos(noun), field(software), esem(key, compound:shortcut), kind(noun), covers([compound:shortcut]), weight(6.8, 26, 11).
table(key, 鍵) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 305).
table(key, ファンクションキー) :- pos(noun), field(software), esem(key, compound:function), kind(name), covers([compound:function]), weight(5.5, 2, 3).
table(key, 外部キー) :- pos(noun), field(software), esem(key, attribute:foreign), kind(noun), covers([attribute:foreign]), weight(6.6, 6, 4).
table(key, 個人鍵) :- pos(noun), field(software), esem(key, attribute:personal), kind(noun), covers([attribute:personal]), weight(6.6, 3, 0).
table(key, 主キー) :- pos(noun), field(software), esem(key, attribute:primary), kind(noun), covers([attribute:primary]), weight(6.6, 3, 2).
table(key, 秘密鍵) :- pos(noun), field(software), esem(key, attribute:private), kind(noun), covers([attribute:private]), weight(6.6, 3, 3).
table(key, 'Enterキー') :- pos(noun), field(software), esem(key, compound:'Enter'), kind(noun), covers([compound:'Enter']), weight(8.7, 9, 1).
table(key, 'Shiftキー') :- pos(noun), field(software), esem(key, compound:'Shift'), kind(noun), covers([compound:'Shift']), weight(6.6, 7, 1).
table(key, 'Tabキー') :- pos(noun), field(software), esem(key, compound:'Tab'), kind(noun), covers([compound:'Tab']), weight(6.6, 9, 0).
table(key, 矢印キー) :- pos(noun), field(software), esem(key, compound:arrow), kind(noun), covers([compound:arrow]), weight(6.6, 43, 6).
table(key, 検索キー) :- pos(noun), field(software), esem(key, compound:search), kind(noun), covers([compound:search]), weight(6.6, 5, 1).
table(key, キー) :- pos(adjective), field(software), kind(noun), weight(4.3, 60, 20).
table(key, 鍵) :- pos(adjective), field(software), kind(noun), weight(1.9, 13, 67).
table(key, 鍵) :- pos(adjective), field(software), esem(key, agent:file), weight(3.5, 11, 0).

table(keyboard, キーボード) :- pos(noun), field(software), kind(noun), weight(4.1, 40, 4).

table(keypad, キーパッド) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(keystroke, 操作) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(keyword, キーワード) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 1).

table(kilobyte, キロバイト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(kilometer, キロメートル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(kind, 種別) :- pos(noun), field(software), kind(noun), weight(2.2, 3, 4).
table(kind, 種類) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 5).
table(kind, 種類) :- pos(noun), field(software), esem(kind, agent:type), kind(noun), covers([agent:type]), weight(3.9, 1, 0).
table(kind, 一種) :- pos(noun), field(software), kind(noun), weight(1.1, 1, 6).
table(kind, 現物) :- pos(noun), field(software), kind(noun), weight(1.2, 1, 6).

table(kiosk, キオスク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(know, 知る) :- pos(verb), field(software), kind(godan), cases([content:か, that:ことを]), sets([aspect:progressive]), weight(1.2, 6, 12).
table(know, いう) :- pos(verb), field(software), esem(know, voice:passive), kind(godan), cases(['as':と, object:を]), sets([voice:active]), weight(1.6, 3, 5).

table(knowledge, 知識) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(known, 既知) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 3).

table(kurtosis, 尖度) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(l, l) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(label, '') :- pos(marker), field(software), weight(3.7, 743, 27).
table(label, の) :- pos(marker), field(software), weight(-0.5, 11, 759).
table(label, を) :- pos(marker), field(software), weight(-0.7, 9, 761).
table(label, という) :- pos(marker), field(software), weight(-1.5, 4, 766).
table(label, と) :- pos(marker), field(software), weight(-1.8, 3, 767).
table(label, ラベル) :- pos(noun), field(software), kind(noun), weight(5.8, 191, 50).
table(label, 欄) :- pos(noun), field(software), kind(noun), weight(3.1, 13, 228).
table(label, 列ラベル) :- pos(noun), field(software), esem(label, compound:column), kind(noun), covers([compound:column]), weight(6.8, 3, 6).
table(label, データラベル) :- pos(noun), field(software), esem(label, compound:data), kind(noun), covers([compound:data]), weight(6.8, 18, 1).
table(label, セキュリティラベル) :- pos(noun), field(software), esem(label, compound:security), kind(noun), covers([compound:security]), weight(6.8, 6, 2).

table(lack, もつ) :- pos(verb), field(software), kind(godan), sets([polarity:reversed]), weight(0.4, 3, 6).

table(lambda, ラムダ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(lambda, 'λ') :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(landscape, 横) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 3).

table(langle, langle) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table(language, 言語) :- pos(noun), field(software), kind(noun), weight(5.7, 234, 12).
table(language, スクリプト言語) :- pos(noun), field(software), esem(language, compound:scripting), kind(noun), covers([compound:scripting]), weight(5.7, 5, 5).
table(language, スクリプト言語) :- pos(noun), field(software), esem(language, compound:script), kind(noun), covers([compound:script]), weight(5.7, 2, 2).
table(language, 語) :- pos(noun), field(software), kind(noun), weight(1.4, 3, 243).
table(language, アジア言語) :- pos(noun), field(software), esem(language, attribute:'Asian'), kind(noun), covers([attribute:'Asian']), weight(6.7, 6, 11).
table(language, 手続き言語) :- pos(noun), field(software), esem(language, attribute:procedural), kind(noun), covers([attribute:procedural]), weight(6.7, 6, 0).
table(language, 'UI言語') :- pos(noun), field(software), esem(language, compound:'UI'), kind(noun), covers([compound:'UI']), weight(6.7, 4, 1).

table(large, ラージ) :- pos(adjective), field(software), kind(noun), weight(1.3, 38, 82).
table(large, ラージ) :- pos(adjective), field(software), esem(large, agent:data_in_memory), seen([object, descriptor]), weight(5.2, 36, 2).
table(large, 大きい) :- pos(adjective), field(software), kind(i_adjective), weight(3.1, 34, 86).
table(large, 大きい) :- pos(adjective), field(software), esem(large, manner:too), weight(2.0, 13, 2).
table(large, 大きな) :- pos(adjective), field(software), kind(adnominal), weight(2.7, 16, 104).
table(large, 広い) :- pos(adjective), field(software), kind(i_adjective), weight(2.0, 8, 112).
table(large, 最大) :- pos(adjective), field(software), kind(noun), weight(1.2, 6, 114).
table(large, 最大) :- pos(adjective), field(software), esem(large, degree:superlative), weight(2.3, 5, 4).
table(large, 大) :- pos(adjective), field(software), kind(na_adjective), weight(0.7, 2, 118).
table(large, 大型) :- pos(adjective), field(software), kind(noun), weight(0.7, 2, 118).

table(last, 最後) :- pos(adjective), field(software), kind(noun), weight(4.3, 107, 71).
table(last, 最後に) :- pos(adjective), field(software), kind(adverb), weight(2.6, 18, 160).
table(last, 最終) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 161).
table(last, 前回) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 171).
table(last, 最後に) :- pos(adverb), field(software), kind(adverb), weight(1.2, 6, 7).
table(last, 最終) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 11).
table(last, 続く) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 0).

table(later, あとで) :- pos(adverb), field(software), kind(adverb), weight(2.2, 17, 10).
table(later, 後) :- pos(adverb), field(software), kind(noun), weight(0.7, 4, 23).
table(later, 遅い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 0).

table(latest, 最終) :- pos(adjective), field(software), kind(noun), weight(2.6, 19, 9).
table(latest, 最新) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 19).

table(latter, 後者) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(launch, 着手する) :- pos(verb), field(software), kind(suru), weight(-1.0, 1, 2).
table(launch, 起動する) :- pos(verb), field(software), esem(launch, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(2.7, 1, 0).

table(launcher, 起動) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(lavender, ラベンダー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(law, 法) :- pos(noun), field(software), kind(noun), sense('law.n.01'), weight(0.6, 1, 1).
table(law, 法則) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(lawn, 芝生) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(layer, レイヤー) :- pos(noun), field(software), kind(noun), weight(3.4, 25, 3).
table(layer, 層) :- pos(noun), field(software), kind(noun), sense('layer.n.01'), weight(1.3, 3, 25).

table(layout, レイアウト) :- pos(noun), field(software), kind(noun), weight(4.9, 95, 31).
table(layout, 配置) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 123).
table(layout, ページレイアウト) :- pos(noun), field(software), esem(layout, compound:page), kind(noun), covers([compound:page]), weight(5.9, 6, 3).
table(layout, スライドレイアウト) :- pos(noun), field(software), esem(layout, compound:slide), kind(noun), covers([compound:slide]), weight(5.9, 6, 0).
table(layout, 文字言語) :- pos(noun), field(software), esem(layout, compound:text), kind(noun), covers([compound:text]), weight(5.9, 10, 5).
table(layout, レイアウト) :- pos(adjective), field(software), kind(noun), weight(2.0, 11, 0).
table(layout, を) :- pos(marker), field(software), weight(-2.3, 2, 0).

table(lead, なる) :- pos(verb), field(software), kind(godan), cases([to:が]), weight(0.9, 5, 8).

table(leader, リーダー) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(leading, 先頭) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 2).
table(leading, 余白) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(leaf, リーフ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(least, 最小) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 1).
table(least, 最低) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 2).

table(leave, 残す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.9, 11, 134).
table(leave, 空ける) :- pos(verb), field(software), kind(ichidan), cases([above:の前に, between:の間で]), weight(0.7, 3, 142).
table(leave, 抜ける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.3, 2, 143).
table(leave, 離れる) :- pos(verb), field(software), kind(ichidan), cases([object:から]), weight(0.3, 2, 143).

table(left, 左) :- pos(adjective), field(software), kind(noun), weight(4.3, 106, 54).
table(left, 左) :- pos(noun), field(software), kind(noun), weight(4.5, 62, 43).
table(left, 左上) :- pos(noun), field(software), esem(left, attribute:top), kind(noun), covers([attribute:top]), weight(5.7, 2, 1).
table(left, 左上) :- pos(noun), field(software), esem(left, attribute:upper), kind(noun), covers([attribute:upper]), weight(5.7, 2, 1).

table(legacy, 旧) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(legal, 法的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 1).

table(legend, 凡例) :- pos(noun), field(software), kind(noun), weight(4.3, 47, 1).

table(length, 長さ) :- pos(noun), field(software), kind(noun), weight(5.2, 103, 69).
table(length, 長) :- pos(noun), field(software), kind(noun), weight(3.7, 24, 148).
table(length, 文字数) :- pos(noun), field(software), kind(noun), weight(2.5, 10, 162).
table(length, 文字数) :- pos(noun), field(software), esem(length, compound:text), kind(noun), covers([compound:text]), weight(4.1, 3, 1).
table(length, イメージ長) :- pos(noun), field(software), esem(length, compound:image), kind(noun), covers([compound:image]), weight(5.6, 4, 4).
table(length, データ長) :- pos(noun), field(software), esem(length, compound:data), kind(noun), covers([compound:data]), weight(5.6, 3, 3).

table(less, 小さい) :- pos(adjective), field(software), kind(i_adjective), cases([than:より]), weight(3.1, 30, 34).
table(less, 以下) :- pos(adjective), field(software), kind(noun), weight(2.2, 12, 52).
table(less, 少ない) :- pos(adjective), field(software), kind(i_adjective), weight(1.1, 4, 60).
table(less, 低い) :- pos(adverb), field(software), kind(i_adjective), weight(0.4, 3, 2).

table(letter, 文字) :- pos(noun), field(software), kind(noun), sense('letter.n.02'), weight(4.9, 80, 69).
table(letter, 文字) :- pos(noun), field(software), esem(letter, agent:character), kind(noun), covers([agent:character]), weight(3.1, 2, 0).
table(letter, 文字) :- pos(noun), field(software), esem(letter, by:letter), kind(noun), covers([by:letter]), weight(3.7, 4, 0).
table(letter, レター) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 120).
table(letter, レター) :- pos(noun), field(software), esem(letter, attribute:personal), weight(2.0, 5, 0).
table(letter, 小文字) :- pos(noun), field(software), esem(letter, compound:lowercase), kind(noun), covers([compound:lowercase]), weight(5.1, 11, 15).
table(letter, 手紙) :- pos(noun), field(software), kind(noun), sense('letter.n.01'), weight(1.3, 2, 147).
table(letter, 個人レター) :- pos(noun), field(software), esem(letter, attribute:personal), kind(noun), covers([attribute:personal]), weight(6.8, 4, 1).

table(letterhead, ヘッド) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(letterhead, レター) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(level, レベル) :- pos(noun), field(software), kind(noun), sense('degree.n.01'), weight(5.7, 196, 28).
table(level, 階層) :- pos(noun), field(software), kind(noun), sense('level.n.07'), weight(2.0, 5, 219).
table(level, 水準) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 221).
table(level, 上位レベル) :- pos(noun), field(software), esem(level, attribute:superior), kind(noun), covers([attribute:superior]), weight(6.7, 3, 0).
table(level, 'PostScriptレベル') :- pos(noun), field(software), esem(level, compound:'PostScript'), kind(noun), covers([compound:'PostScript']), weight(6.7, 3, 0).
table(level, 圧縮レベル) :- pos(noun), field(software), esem(level, compound:compression), kind(noun), covers([compound:compression]), weight(6.7, 6, 0).
table(level, 信頼水準) :- pos(noun), field(software), esem(level, compound:confidence), kind(noun), covers([compound:confidence]), weight(6.7, 3, 0).
table(level, 索引レベル) :- pos(noun), field(software), esem(level, compound:index), kind(noun), covers([compound:index]), weight(6.7, 5, 5).
table(level, 分離レベル) :- pos(noun), field(software), esem(level, compound:isolation), kind(noun), covers([compound:isolation]), weight(6.7, 3, 4).
table(level, アウトラインレベル) :- pos(noun), field(software), esem(level, compound:outline), kind(noun), covers([compound:outline]), weight(6.7, 20, 28).
table(level, セキュリティレベル) :- pos(noun), field(software), esem(level, compound:security), kind(noun), covers([compound:security]), weight(6.7, 7, 0).

table(lexeme, 語彙素) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(liberty, リバティ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(library, ライブラリ) :- pos(noun), field(software), kind(noun), weight(5.0, 98, 1).
table(library, 'Basicライブラリ') :- pos(noun), field(software), esem(library, attribute:basic), kind(noun), covers([attribute:basic]), weight(6.0, 3, 2).
table(library, 圧縮ライブラリ) :- pos(noun), field(software), esem(library, compound:compression), kind(noun), covers([compound:compression]), weight(6.0, 3, 0).

table(license, ライセンス) :- pos(noun), field(software), kind(noun), sense('license.n.01'), weight(2.7, 10, 1).

table(life, 耐用年数) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 3).
table(life, 耐用年数) :- pos(noun), field(software), esem(life, attribute:useful), kind(noun), covers([attribute:useful]), weight(-0.1, 5, 1).
table(life, 寿命) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 17).

table(ligature, 合字) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(light, 光) :- pos(noun), field(software), kind(noun), weight(3.0, 11, 11).
table(light, 周辺光) :- pos(noun), field(software), esem(light, attribute:ambient), kind(noun), covers([attribute:ambient]), weight(3.2, 4, 5).
table(light, ライト) :- pos(noun), field(software), kind(noun), sense('light.n.01'), weight(1.7, 3, 19).
table(light, 明るい) :- pos(adjective), field(software), kind(i_adjective), weight(2.2, 12, 9).
table(light, 光) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 19).
table(light, 薄い) :- pos(adjective), field(software), kind(i_adjective), weight(0.4, 2, 19).
table(light, 明るい) :- pos(verb), field(software), kind(i_adjective), weight(-0.7, 1, 0).

table(lighting, 照明) :- pos(noun), field(software), kind(noun), sense('light.n.09'), weight(0.4, 1, 0).

table(like, のように) :- pos(marker), field(software), weight(-1.4, 5, 4).
table(like, 同様) :- pos(interjection), field(software), kind(na_adjective), weight(0.0, 2, 3).

table(lime, ライム) :- pos(noun), field(software), kind(noun), sense('lime.n.04'), weight(2.1, 5, 4).
table(lime, リミット) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 6).

table(limit, 制限) :- pos(noun), field(software), kind(noun), sense('limit.n.06'), weight(2.3, 13, 64).
table(limit, 制限) :- pos(noun), field(software), esem(limit, compound:_), weight(2.2, 9, 4).
table(limit, 下限) :- pos(noun), field(software), esem(limit, attribute:low), kind(noun), covers([attribute:low]), weight(5.9, 9, 2).
table(limit, 極限) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 68).
table(limit, 上限) :- pos(noun), field(software), esem(limit, attribute:upper), kind(noun), covers([attribute:upper]), weight(5.3, 7, 3).
table(limit, 限界) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 74).
table(limit, 上極限) :- pos(noun), field(software), esem(limit, attribute:superior), kind(noun), covers([attribute:superior]), weight(4.4, 2, 2).
table(limit, 限度) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 75).
table(limit, 制限する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.6, 3, 6).
table(limit, 制限) :- pos(verb), field(software), esem(limit, form:gerund), kind(noun), weight(1.5, 1, 1).
table(limit, 限る) :- pos(verb), field(software), kind(godan), sets([aspect:progressive]), weight(-0.5, 1, 8).
table(limit, 限定する) :- pos(verb), field(software), kind(suru), weight(-0.5, 1, 8).

table(limitation, 制限) :- pos(noun), field(software), kind(noun), sense('restriction.n.01'), weight(1.1, 2, 0).

table(line, 線) :- pos(noun), field(software), kind(noun), sense('line.n.04'), weight(6.4, 379, 592).
table(line, 線) :- pos(noun), field(software), esem(line, head:style), weight(1.6, 34, 11).
table(line, 線) :- pos(noun), field(software), esem(line, head:point), weight(1.9, 9, 0).
table(line, 行) :- pos(noun), field(software), kind(noun), sense('line.n.01'), weight(5.8, 267, 704).
table(line, 行) :- pos(noun), field(software), esem(line, near:number), weight(2.4, 45, 9).
table(line, 行) :- pos(noun), field(software), esem(line, compound:document_part), seen([text, header, 'Notes']), weight(2.8, 14, 3).
table(line, 行) :- pos(noun), field(software), esem(line, attribute:first), weight(2.3, 11, 0).
table(line, 行) :- pos(noun), field(software), esem(line, head:print), weight(2.2, 9, 0).
table(line, 行) :- pos(noun), field(software), esem(line, attribute:next), weight(2.0, 7, 0).
table(line, 直線) :- pos(noun), field(software), esem(line, attribute:straight), kind(noun), covers([attribute:straight]), weight(8.6, 16, 4).
table(line, スナップ線) :- pos(noun), field(software), esem(line, attribute:snap), kind(noun), covers([attribute:snap]), weight(6.9, 10, 15).
table(line, 境界線) :- pos(noun), field(software), esem(line, compound:separator), kind(name), covers([compound:separator]), weight(12.0, 6, 0).
table(line, 網線) :- pos(noun), field(software), esem(line, compound:hatch), kind(noun), covers([compound:hatch]), weight(7.3, 4, 4).
table(line, 接続線) :- pos(noun), field(software), esem(line, compound:connection), kind(noun), covers([compound:connection]), weight(7.3, 3, 3).
table(line, 縦線) :- pos(noun), field(software), esem(line, attribute:single), kind(noun), covers([attribute:single]), weight(7.0, 3, 4).
table(line, 輪郭線) :- pos(noun), field(software), esem(line, attribute:contour), kind(noun), covers([attribute:contour]), weight(7.3, 2, 2).
table(line, 構成行) :- pos(noun), field(software), esem(line, compound:'Structure'), kind(noun), covers([compound:'Structure']), weight(7.4, 8, 3).
table(line, 構成行) :- pos(noun), field(software), esem(line, compound:structure), kind(noun), covers([compound:structure]), weight(7.4, 3, 0).
table(line, テキスト行) :- pos(noun), field(software), esem(line, compound:text), kind(noun), covers([compound:text]), weight(9.6, 8, 0).

table(linear, 線形) :- pos(adjective), field(software), kind(noun), weight(2.3, 14, 13).
table(linear, 線状) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 24).
table(linear, 足し算) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 24).

table(link, リンク) :- pos(noun), field(software), kind(noun), weight(5.7, 212, 12).
table(link, 'DDEリンク') :- pos(noun), field(software), esem(link, compound:'DDE'), kind(noun), covers([compound:'DDE']), weight(6.7, 8, 1).
table(link, データベースリンク) :- pos(noun), field(software), esem(link, compound:database), kind(noun), covers([compound:database]), weight(6.7, 5, 0).
table(link, リンクする) :- pos(verb), field(software), kind(suru), cases([to:に, object:を]), sets([present_aspect:progressive]), weight(3.1, 41, 45).
table(link, 連結する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(0.6, 3, 83).
table(link, 関連する) :- pos(verb), field(software), esem(link, voice:passive), kind(suru), cases([to:に]), sets([voice:active]), weight(1.0, 3, 53).

table(linked, リンクする) :- pos(adjective), field(software), kind(suru), weight(3.1, 34, 15).
table(linked, リンク先) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 41).

table(list, リスト) :- pos(noun), field(software), kind(noun), weight(7.2, 758, 172).
table(list, リスト) :- pos(noun), field(software), esem(list, near:box), weight(2.1, 159, 2).
table(list, 一覧) :- pos(noun), field(software), kind(noun), sense('list.n.01'), weight(5.1, 111, 819).
table(list, 一覧) :- pos(noun), field(software), esem(list, compound:pattern), weight(4.2, 31, 0).
table(list, 一覧) :- pos(noun), field(software), esem(list, of:database_object), seen(['table', relation, database]), weight(2.7, 11, 6).
table(list, アドレス帳) :- pos(noun), field(software), esem(list, compound:address), kind(noun), covers([compound:address]), weight(7.6, 15, 12).
table(list, ショートカットキーリスト) :- pos(noun), field(software), esem(list, compound:'Shortcut'), kind(noun), covers([compound:'Shortcut']), weight(10.7, 2, 0).
table(list, 'RETURNINGリスト') :- pos(noun), field(software), esem(list, attribute:returning), kind(noun), covers([attribute:returning]), weight(8.2, 6, 2).
table(list, 'ACLリスト') :- pos(noun), field(software), esem(list, compound:'ACL'), kind(noun), covers([compound:'ACL']), weight(8.2, 5, 0).
table(list, 書式リスト) :- pos(noun), field(software), esem(list, compound:'Format'), kind(noun), covers([compound:'Format']), weight(8.2, 4, 3).
table(list, 選択リスト) :- pos(noun), field(software), esem(list, compound:'Select'), kind(noun), covers([compound:'Select']), weight(8.2, 3, 1).
table(list, アドレスリスト) :- pos(noun), field(software), esem(list, compound:address), kind(noun), covers([compound:address]), weight(8.6, 10, 17).
table(list, アニメーションリスト) :- pos(noun), field(software), esem(list, compound:animation), kind(noun), covers([compound:animation]), weight(8.2, 4, 0).
table(list, 引数リスト) :- pos(noun), field(software), esem(list, compound:argument), kind(noun), covers([compound:argument]), weight(8.2, 6, 0).
table(list, ボックスリスト) :- pos(noun), field(software), esem(list, compound:box), kind(noun), covers([compound:box]), weight(10.3, 4, 1).
table(list, 定義リスト) :- pos(noun), field(software), esem(list, compound:definition), kind(noun), covers([compound:definition]), weight(8.2, 13, 0).
table(list, デザインリスト) :- pos(noun), field(software), esem(list, compound:design), kind(noun), covers([compound:design]), weight(8.2, 3, 0).
table(list, ファイルリスト) :- pos(noun), field(software), esem(list, compound:file), kind(noun), covers([compound:file]), weight(8.2, 3, 2).
table(list, 参照リスト) :- pos(noun), field(software), esem(list, compound:reference), kind(noun), covers([compound:reference]), weight(8.2, 3, 0).
table(list, 選択リスト) :- pos(noun), field(software), esem(list, compound:selection), kind(noun), covers([compound:selection]), weight(10.3, 5, 1).
table(list, ターゲットリスト) :- pos(noun), field(software), esem(list, compound:target), kind(noun), covers([compound:target]), weight(8.2, 4, 0).
table(list, 単語リスト) :- pos(noun), field(software), esem(list, compound:word), kind(noun), covers([compound:word]), weight(8.2, 3, 1).
table(list, 一覧表示する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.4, 21, 116).
table(list, リストする) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(1.1, 6, 131).
table(list, 一覧する) :- pos(verb), field(software), kind(suru), cases([in:で, object:を]), weight(0.9, 5, 132).

table(listbox, ボックス) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table(listen, 待ち受ける) :- pos(verb), field(software), kind(ichidan), weight(0.1, 2, 6).
table(listen, 監視する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 6).

table(listener, 監視) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).
table(listener, リスナー) :- pos(noun), field(software), kind(noun), weight(0.5, 1, 5).

table(literal, リテラル) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 0).
table(literal, 文字列リテラル) :- pos(noun), field(software), esem(literal, compound:string), kind(noun), covers([compound:string]), weight(4.0, 4, 4).
table(literal, リテラル) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).
table(literal, 文字) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 3).

table(literature, 文献) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(live, ライブ) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 4).
table(live, 住む) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 1).

table(ln, lnと) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table(load, 読み込む) :- pos(verb), field(software), kind(godan), cases([object:を, from:から, into:へ]), weight(3.7, 84, 51).
table(load, ロードする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 130).
table(load, 読み込む) :- pos(verb), field(software), esem(load, object:document), as_in('load a document', ドキュメントを読み込む), weight(0.7, 11, 1).
table(load, 読み込む) :- pos(verb), field(software), esem(load, object:style), as_in('load the styles', スタイルを読み込む), weight(0.7, 11, 1).
table(load, 読み込み) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(loading, 読み込み) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(loan, ローン) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(loan, 貸付金) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(local, ローカル) :- pos(adjective), field(software), kind(noun), weight(3.1, 31, 4).

table(locale, ロケール) :- pos(noun), field(software), kind(noun), weight(4.5, 63, 5).
table(locale, 'ICUロケール') :- pos(noun), field(software), esem(locale, compound:'ICU'), kind(noun), covers([compound:'ICU']), weight(5.5, 7, 1).
table(locale, ロケール) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 0).

table(localization, ローカライズ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(localize, ローカライズする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 0).

table(localized, 固有) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 4).

table(locally, ローカル) :- pos(adverb), field(software), kind(na_adjective), weight(0.4, 3, 1).

table(locate, 指定する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.4, 18, 41).
table(locate, 見つける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.0, 12, 47).
table(locate, 探す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.9, 4, 55).

table(location, 場所) :- pos(noun), field(software), kind(noun), weight(5.4, 81, 69).
table(location, 場所) :- pos(noun), field(software), esem(location, of:stored_data), seen([file, document]), weight(2.4, 17, 0).
table(location, 位置) :- pos(noun), field(software), kind(noun), sense('placement.n.03'), weight(4.5, 65, 85).
table(location, 位置) :- pos(noun), field(software), esem(location, compound:_), weight(2.0, 45, 13).
table(location, ファイル位置) :- pos(noun), field(software), esem(location, compound:file), kind(noun), covers([compound:file]), weight(7.5, 13, 2).

table(lock, ロック) :- pos(noun), field(software), kind(noun), weight(4.3, 46, 3).
table(lock, 鍵) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 46).
table(lock, ロックする) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(2.1, 16, 25).

table(locking, ロック) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(log, ログ) :- pos(noun), field(software), kind(noun), weight(4.7, 53, 36).
table(log, 対数) :- pos(noun), field(software), kind(noun), sense('logarithm.n.01'), weight(2.6, 7, 82).
table(log, ログ出力する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 5, 47).
table(log, 記録する) :- pos(verb), field(software), kind(suru), cases([content:を, object:を]), weight(0.8, 4, 48).
table(log, ログ) :- pos(verb), field(software), esem(log, form:gerund), kind(noun), weight(4.0, 2, 1).

table(logarithm, 対数) :- pos(noun), field(software), kind(noun), weight(3.9, 31, 1).
table(logarithm, 自然対数) :- pos(noun), field(software), esem(logarithm, attribute:natural), kind(noun), covers([attribute:natural]), weight(4.9, 12, 1).

table(logarithmic, 対数) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(logger, ロガー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(logic, 論理) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(logical, 論理) :- pos(adjective), field(software), kind(noun), weight(4.4, 110, 13).

table(login, ログイン) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).
table(login, ログインする) :- pos(verb), field(software), kind(suru), cases([on:に]), weight(0.0, 2, 2).

table(lognormal, 正規) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(logo, ロゴ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(long, 長い) :- pos(adjective), field(software), kind(i_adjective), weight(3.6, 46, 17).
table(long, 長) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 60).
table(long, 粗い) :- pos(adjective), field(software), kind(i_adjective), weight(0.5, 2, 61).
table(long, 長い) :- pos(adverb), field(software), kind(i_adjective), weight(2.7, 29, 1).

table(look, 見える) :- pos(verb), field(software), kind(ichidan), cases([complement:'', like:のように, on:で]), weight(1.0, 5, 21).
table(look, ルック) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 3).

table(lookup, 検索) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 7).

table(loop, ループ) :- pos(noun), field(software), kind(noun), weight(3.7, 28, 0).
table(loop, ループする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 2).

table(loose, 広い) :- pos(adjective), field(software), kind(i_adjective), weight(0.3, 2, 0).

table(lose, 失う) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.4, 22, 10).
table(lose, 切断する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.1, 2, 30).

table(loss, 損失) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 5).
table(loss, 消失) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).
table(loss, データ損失) :- pos(noun), field(software), esem(loss, compound:data), kind(noun), covers([compound:data]), weight(3.3, 6, 0).

table(lost, 失う) :- pos(adjective), field(software), kind(godan), weight(0.3, 2, 1).

table(low, 低) :- pos(adjective), field(software), kind(noun), weight(2.0, 8, 55).
table(low, 安値) :- pos(adjective), field(software), kind(noun), weight(1.5, 5, 58).
table(low, 小さい) :- pos(adjective), field(software), kind(i_adjective), cases([than:より]), weight(1.5, 5, 58).
table(low, 低い) :- pos(adjective), field(software), kind(i_adjective), weight(1.3, 4, 59).
table(low, 下側) :- pos(adjective), field(software), kind(noun), weight(1.0, 3, 60).
table(low, 下位) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 61).
table(low, 下限値) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 61).
table(low, 下限) :- pos(adverb), field(software), kind(noun), weight(0.5, 3, 4).

table(lowercase, 小文字) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 0).

table(lowermost, 下) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(lsub, lsub) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(lsup, lsup) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(luminance, 明るさ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(lz4, lz4) :- pos(noun), field(software), kind(name), weight(2.2, 6, 1).

table(machine, マシン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(macro, マクロ) :- pos(noun), field(software), kind(noun), weight(5.6, 166, 2).
table(macro, マイマクロ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 166).
table(macro, 'VBAマクロ') :- pos(noun), field(software), esem(macro, compound:'VBA'), kind(noun), covers([compound:'VBA']), weight(6.6, 3, 0).
table(macro, マクロ) :- pos(adjective), field(software), kind(noun), weight(2.9, 26, 0).

table(magenta, マゼンタ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table(magic, マジック) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(magnification, 拡大) :- pos(noun), field(software), kind(noun), sense('magnification.n.01'), weight(1.5, 3, 0).

table(magnitude, 振幅) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(mahjong, 麻雀) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(mahogany, マホガニー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(mail, 差し込み) :- pos(noun), field(software), kind(noun), weight(4.3, 41, 22).
table(mail, 差し込み) :- pos(noun), field(software), esem(mail, head:merge), weight(1.7, 27, 1).
table(mail, メール) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 43).
table(mail, メール) :- pos(noun), field(software), esem(mail, head:server), weight(2.4, 15, 1).

table(main, メイン) :- pos(adjective), field(software), kind(noun), weight(2.4, 23, 30).
table(main, メイン) :- pos(adjective), field(software), esem(main, agent:screen_element), seen([field, form, page]), weight(3.2, 13, 0).
table(main, 主) :- pos(adjective), field(software), kind(noun), weight(2.1, 15, 38).
table(main, 主) :- pos(adjective), field(software), esem(main, agent:entry), weight(2.3, 9, 0).
table(main, 主要) :- pos(adjective), field(software), kind(na_adjective), weight(1.9, 7, 46).
table(main, 主な) :- pos(adjective), field(software), kind(adnominal), weight(1.1, 3, 50).

table(maintain, 維持する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 8, 4).

table(maintenance, 保守) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 1).
table(maintenance, メンテナンス) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 5).

table(major, 主) :- pos(adjective), field(software), kind(noun), weight(3.2, 17, 5).
table(major, メジャー) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 17).
table(major, メジャー) :- pos(adjective), field(software), esem(major, agent:version), weight(2.3, 5, 0).
table(major, 主目盛線) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(make, する) :- pos(verb), field(software), kind(suru), weight(3.6, 26, 116).
table(make, する) :- pos(verb), field(software), esem(make, voice:passive), kind(suru), sets([voice:active]), weight(-2.0, 2, 46).
table(make, 加える) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(2.9, 20, 122).
table(make, 試みる) :- pos(verb), field(software), esem(make, object:attempt), kind(ichidan), covers([object:attempt]), weight(7.9, 2, 0).

table(male, 男性) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(man, 人) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(manage, 管理する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 8, 15).

table(management, 管理) :- pos(noun), field(software), kind(noun), sense('management.n.02'), weight(2.0, 5, 0).

table(manager, マネージャ) :- pos(noun), field(software), kind(noun), weight(3.8, 30, 8).

table(mandatory, 必須) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(manifest, 目録) :- pos(noun), field(software), kind(noun), weight(3.1, 16, 1).
table(manifest, バックアップ目録) :- pos(noun), field(software), esem(manifest, attribute:backup), kind(noun), covers([attribute:backup]), weight(4.1, 3, 1).
table(manifest, 目録) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(manipulate, 操作する) :- pos(verb), field(software), kind(suru), sets([modality:ability]), weight(0.0, 2, 3).

table(manner, を) :- pos(marker), field(software), weight(2.0, 150, 232).
table(manner, '') :- pos(marker), field(software), weight(1.3, 79, 303).
table(manner, に) :- pos(marker), field(software), weight(0.6, 39, 343).
table(manner, の) :- pos(marker), field(software), weight(0.3, 28, 354).
table(manner, と) :- pos(marker), field(software), weight(0.3, 27, 355).
table(manner, で) :- pos(marker), field(software), weight(-0.3, 15, 367).
table(manner, が) :- pos(marker), field(software), weight(-0.6, 12, 370).
table(manner, は) :- pos(marker), field(software), weight(-1.4, 5, 377).
table(manner, からの) :- pos(marker), field(software), weight(-1.6, 4, 378).
table(manner, から) :- pos(marker), field(software), weight(-1.9, 3, 379).
table(manner, て) :- pos(marker), field(software), weight(-1.9, 3, 379).
table(manner, stem) :- pos(marker), field(software), weight(-2.3, 2, 380).
table(manner, に対して) :- pos(marker), field(software), weight(-2.3, 2, 380).
table(manner, へ) :- pos(marker), field(software), weight(-2.3, 2, 380).

table(manual, 手動) :- pos(adjective), field(software), kind(noun), weight(2.7, 22, 8).
table(manual, 手動) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 5).
table(manual, マニュアル) :- pos(noun), field(software), kind(noun), sense('manual.n.01'), weight(1.6, 3, 7).

table(manually, 手動) :- pos(adverb), field(software), kind(noun), weight(1.8, 12, 40).

table(manufacturer, メーカー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(many, 多い) :- pos(adjective), field(software), kind(i_adjective), weight(1.3, 42, 34).
table(many, 多い) :- pos(adjective), field(software), esem(many, manner:too), weight(3.9, 42, 3).
table(many, 多く) :- pos(adjective), field(software), kind(noun), weight(2.4, 13, 63).
table(many, 数) :- pos(adjective), field(software), kind(noun), weight(2.0, 9, 67).
table(many, 多数) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 74).
table(many, たくさん) :- pos(adjective), field(software), kind(adverb), weight(0.6, 2, 74).

table(map, マップ) :- pos(noun), field(software), kind(noun), weight(2.9, 11, 2).
table(map, 地図) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).
table(map, イメージマップ) :- pos(noun), field(software), esem(map, compound:image), kind(noun), covers([compound:image]), weight(3.9, 6, 3).
table(map, マップする) :- pos(verb), field(software), kind(suru), cases([object:に, to:に]), weight(1.3, 7, 5).

table(maple, 楓) :- pos(noun), field(software), kind(noun), sense('maple.n.02'), weight(0.4, 1, 0).

table(mapping, マッピング) :- pos(noun), field(software), kind(noun), weight(3.6, 26, 2).
table(mapping, ユーザーマッピング) :- pos(noun), field(software), esem(mapping, compound:user), kind(noun), covers([compound:user]), weight(4.6, 9, 2).

table(marble, 大理石) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(margin, 余白) :- pos(noun), field(software), kind(noun), sense('margin.n.05'), weight(4.7, 73, 33).
table(margin, マージン) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 95).
table(margin, 左余白) :- pos(noun), field(software), esem(margin, attribute:left), kind(noun), covers([attribute:left]), weight(5.7, 4, 4).
table(margin, 右余白) :- pos(noun), field(software), esem(margin, attribute:right), kind(noun), covers([attribute:right]), weight(5.7, 3, 3).

table(mark, する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.2, 16, 99).
table(mark, マークする) :- pos(verb), field(software), kind(suru), cases([object:を, complement:として, in:で]), sets([aspect:progressive]), weight(1.8, 11, 104).
table(mark, 入れる) :- pos(verb), field(software), kind(ichidan), cases([agent:に]), weight(0.8, 4, 111).
table(mark, マーク) :- pos(noun), field(software), kind(noun), sense('marker.n.02'), weight(3.1, 16, 26).
table(mark, 傍点) :- pos(noun), field(software), esem(mark, compound:emphasis), kind(noun), covers([compound:emphasis]), weight(4.6, 2, 1).
table(mark, 目盛線) :- pos(noun), field(software), esem(mark, compound:interval), kind(noun), covers([compound:interval]), weight(4.0, 2, 2).

table(marked, マークする) :- pos(adjective), field(software), kind(suru), weight(0.7, 3, 5).

table(marker, マーカー) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 7).

table(market, 市場) :- pos(noun), field(software), kind(noun), sense('marketplace.n.02'), weight(0.4, 1, 0).

table(markup, マークアップ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(maroon, マルーン) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(mask, マスク) :- pos(noun), field(software), kind(noun), sense('mask.n.01'), weight(3.4, 21, 0).
table(mask, 文字マスク) :- pos(noun), field(software), esem(mask, attribute:literal), kind(noun), covers([attribute:literal]), weight(4.4, 3, 2).
table(mask, 入力マスク) :- pos(noun), field(software), esem(mask, compound:edit), kind(noun), covers([compound:edit]), weight(4.4, 7, 2).

table(mass, 質量) :- pos(noun), field(software), kind(noun), sense('mass.n.01'), weight(0.4, 1, 1).

table(master, マスター) :- pos(noun), field(software), kind(noun), weight(5.1, 111, 3).

table(match, 一致する) :- pos(verb), field(software), kind(suru), cases([object:と]), weight(4.1, 88, 75).
table(match, 合致する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(2.6, 21, 142).
table(match, 合う) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(1.9, 16, 147).
table(match, 合う) :- pos(verb), field(software), esem(match, object:criterion), weight(3.0, 9, 2).
table(match, 合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(1.8, 9, 154).
table(match, マッチする) :- pos(verb), field(software), kind(suru), cases([object:と]), weight(1.4, 6, 157).
table(match, 突き合せる) :- pos(verb), field(software), esem(match, modality:ability), kind(ichidan), cases([object:との, to:との]), sets([modality:none]), weight(3.5, 2, 6).
table(match, 一致) :- pos(noun), field(software), kind(noun), weight(3.4, 10, 19).
table(match, 区別) :- pos(noun), field(software), kind(noun), weight(3.2, 8, 21).
table(match, マッチ) :- pos(noun), field(software), kind(noun), weight(1.8, 2, 27).

table(matching, 合致) :- pos(noun), field(software), kind(noun), weight(3.0, 10, 16).
table(matching, マッチ) :- pos(noun), field(software), kind(noun), weight(2.5, 6, 20).
table(matching, 一致) :- pos(noun), field(software), kind(noun), weight(2.1, 4, 22).
table(matching, 対応) :- pos(noun), field(software), kind(noun), weight(1.8, 3, 23).
table(matching, 一致する) :- pos(adjective), field(software), kind(suru), weight(1.1, 4, 1).

table(material, 素材) :- pos(noun), field(software), kind(noun), sense('material.n.01'), weight(0.4, 1, 0).

table(materialization, 実体化) :- pos(noun), field(software), kind(noun), sense('materialization.n.01'), weight(0.4, 1, 0).

table(materialized, 実体化) :- pos(adjective), field(software), kind(noun), weight(2.0, 11, 0).

table(math, 'LibreOffice Math') :- pos(noun), field(software), esem(math, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(2.3, 2, 2).
table(math, 数式) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).

table(mathematical, 数学) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 5).
table(mathematical, 数学的) :- pos(adjective), field(software), kind(na_adjective), weight(0.8, 3, 8).
table(mathematical, 数学) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(mathematician, 数学者) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(matrix, 行列) :- pos(noun), field(software), kind(noun), sense('matrix.n.01'), weight(3.7, 28, 5).

table(matt, マット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(matter, 問題) :- pos(noun), field(software), kind(noun), sense('topic.n.02'), weight(0.4, 1, 0).

table(maturity, 満期日) :- pos(noun), field(software), kind(noun), sense('maturity.n.03'), weight(3.1, 14, 12).
table(maturity, 満期) :- pos(noun), field(software), kind(noun), sense('maturity.n.02'), weight(2.9, 12, 14).

table(max, 最大) :- pos(noun), field(software), kind(noun), weight(1.9, 5, 7).
table(max, 最大値) :- pos(noun), field(software), esem(max, compound:value), kind(noun), covers([compound:value]), weight(2.9, 3, 2).

table(maximal, 最高) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).

table(maximum, 最大) :- pos(adjective), field(software), kind(noun), weight(4.1, 90, 37).
table(maximum, 上限) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 122).
table(maximum, 最大) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 22).
table(maximum, 最大値) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 22).
table(maximum, 上限) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 31).

table(mean, 意味する) :- pos(verb), field(software), kind(suru), cases([that:ことを, object:を, content:を]), weight(2.6, 18, 30).
table(mean, つまり) :- pos(verb), field(software), kind(adverb), weight(1.3, 5, 43).
table(mean, 限る) :- pos(verb), field(software), kind(godan), cases([content:と]), weight(0.5, 2, 46).
table(mean, 平均) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 13).
table(mean, 平均値) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 19).
table(mean, 調和平均) :- pos(noun), field(software), esem(mean, attribute:harmonic), kind(noun), covers([attribute:harmonic]), weight(4.2, 3, 0).
table(mean, 平均) :- pos(adjective), field(software), kind(noun), weight(2.6, 17, 2).
table(mean, 平均値) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 17).
table(mean, 平均値) :- pos(interjection), field(software), kind(noun), weight(0.2, 2, 1).
table(mean, 平均) :- pos(interjection), field(software), kind(noun), weight(-0.5, 1, 2).

table(meaning, 意味) :- pos(noun), field(software), kind(noun), sense('meaning.n.01'), weight(1.8, 4, 0).

table(means, 方法) :- pos(noun), field(software), kind(noun), sense('means.n.01'), weight(0.4, 1, 0).

table(measure, 尺度) :- pos(noun), field(software), kind(noun), sense('standard.n.01'), weight(0.4, 1, 4).

table(measurement, 測定) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 20).
table(measurement, 使用) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 26).

table(mechanism, 機構) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(medefaidrin, メデファイドリン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(media, メディア) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 0).

table(median, 中央値) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(medium, 普通) :- pos(adjective), field(software), kind(na_adjective), weight(1.8, 7, 10).
table(medium, 中) :- pos(adjective), field(software), kind(noun), weight(1.6, 6, 11).

table(meet, 満たす) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.3, 21, 13).
table(meet, 合う) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.0, 2, 32).

table(meeting, 会議) :- pos(noun), field(software), kind(noun), sense('meeting.n.01'), weight(2.2, 6, 1).

table(megabyte, メガバイト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(member, メンバ) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 15).
table(member, 要素) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 35).
table(member, フィールド項目) :- pos(noun), field(software), esem(member, compound:field), kind(noun), covers([compound:field]), weight(4.6, 10, 1).

table(membership, メンバーシップ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(membership, 所属) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(memo, メモ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(memory, メモリ) :- pos(noun), field(software), kind(noun), weight(4.8, 72, 7).
table(memory, メモリー) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 75).
table(memory, 共有メモリ) :- pos(noun), field(software), esem(memory, attribute:shared), kind(noun), covers([attribute:shared]), weight(5.8, 8, 3).

table(mention, 記載する) :- pos(verb), field(software), kind(suru), cases([in:に]), weight(-0.7, 1, 0).

table(menu, メニュー) :- pos(noun), field(software), kind(noun), weight(6.0, 265, 3).
table(menu, コンテキストメニュー) :- pos(noun), field(software), esem(menu, compound:context), kind(noun), covers([compound:context]), weight(7.0, 107, 20).
table(menu, メニュー) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 0).

table(merge, 結合する) :- pos(verb), field(software), kind(suru), cases([object:を, into:に]), weight(1.5, 8, 44).
table(merge, マージする) :- pos(verb), field(software), kind(suru), cases([object:を, into:に]), weight(1.4, 7, 45).
table(merge, 統合する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.6, 3, 49).
table(merge, 印刷用) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 40).
table(merge, マージ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 47).
table(merge, 結合) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 47).

table(merged, 結合する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 2).

table(message, メッセージ) :- pos(noun), field(software), kind(noun), weight(5.2, 142, 35).
table(message, エラーメッセージ) :- pos(noun), field(software), esem(message, compound:error), kind(noun), covers([compound:error]), weight(5.0, 24, 30).
table(message, バインドメッセージ) :- pos(noun), field(software), esem(message, compound:bind), kind(noun), covers([compound:bind]), weight(6.2, 3, 0).

table(metadata, メタデータ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(metafile, メタファイル) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(metal, メタル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(metaobject, メタオブジェクト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(meter, メートル) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).
table(meter, メートル) :- pos(noun), field(software), kind(noun), sense('meter.n.01'), weight(0.4, 1, 0).

table(method, メソッド) :- pos(noun), field(software), kind(noun), weight(4.4, 103, 93).
table(method, メソッド) :- pos(noun), field(software), esem(method, compound:access), weight(3.2, 65, 2).
table(method, 方法) :- pos(noun), field(software), kind(noun), sense('method.n.01'), weight(4.0, 29, 167).
table(method, 方式) :- pos(noun), field(software), kind(noun), weight(3.9, 27, 169).
table(method, 方式) :- pos(noun), field(software), esem(method, compound:compression), weight(2.0, 5, 0).
table(method, 法) :- pos(noun), field(software), kind(noun), weight(3.2, 13, 183).
table(method, 認証方式) :- pos(noun), field(software), esem(method, compound:authentication), kind(noun), covers([compound:authentication]), weight(5.1, 10, 14).
table(method, 手法) :- pos(noun), field(software), kind(noun), sense('method.n.01'), weight(1.4, 2, 194).
table(method, 圧縮方式) :- pos(noun), field(software), esem(method, compound:compression), kind(noun), covers([compound:compression]), weight(6.9, 3, 2).
table(method, 暗号化方式) :- pos(noun), field(software), esem(method, compound:encryption), kind(noun), covers([compound:encryption]), weight(5.4, 3, 0).

table(metric, メトリクス) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 3).
table(metric, メトリクス) :- pos(noun), field(software), esem(metric, attribute:alternate), kind(noun), covers([attribute:alternate]), weight(3.7, 4, 0).

table(metropolis, メトロポリス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(middle, 中心) :- pos(adjective), field(software), kind(noun), weight(1.7, 7, 11).
table(middle, 中) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 15).
table(middle, 中央) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 15).
table(middle, 中間) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 15).
table(middle, 中央) :- pos(noun), field(software), kind(noun), sense('center.n.01'), weight(2.7, 8, 1).
table(middle, 中心) :- pos(noun), field(software), kind(noun), sense('center.n.01'), weight(0.7, 1, 8).

table(midnight, ミッドナイト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(midnightblue, ミッドナイトブルー) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(migration, 移行) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(mile, マイル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(millimeter, ミリメートル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(millisecond, ミリ) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(millisecond, ミリセカンド) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(min, 最初) :- pos(noun), field(software), kind(noun), weight(1.7, 4, 8).
table(min, 最小値) :- pos(noun), field(software), esem(min, compound:value), kind(noun), covers([compound:value]), weight(3.1, 4, 2).

table(mine, 自分) :- pos(pronoun), field(software), kind(noun), weight(0.0, 2, 0).

table(minimal, 最低) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 6).
table(minimal, 最小) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 8).

table(minimize, 最小化する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 2).
table(minimize, 縮小する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.1, 2, 7).
table(minimize, 最小化する) :- pos(verb), field(software), esem(minimize, object:dialog), as_in('minimize the dialog', ダイアログを最小化する), weight(0.7, 7, 2).

table(minimum, 最小) :- pos(adjective), field(software), kind(noun), weight(3.7, 48, 21).
table(minimum, 最低) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 65).
table(minimum, 最低限) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 65).
table(minimum, 最小値) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 3).
table(minimum, 最小) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 7).
table(minimum, 最低) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 8).

table(minor, 補助) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 0).
table(minor, 補助目盛線) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(minuend, 被減数) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(minus, マイナス) :- pos(adverb), field(software), kind(noun), weight(1.0, 5, 2).
table(minus, マイナス) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).
table(minus, マイナス) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(minute, 分) :- pos(noun), field(software), kind(noun), sense('minute.n.01'), weight(3.4, 19, 7).
table(minute, 時間) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 22).

table(mirror, 反転) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(mirror, 鏡) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(mirrored, 左右対称) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(miscellaneous, その他) :- pos(adjective), field(software), kind(noun), weight(2.0, 11, 1).

table(mismatch, 不一致) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 9).
table(mismatch, 不整合) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 21).
table(mismatch, ミスマッチがある) :- pos(verb), field(software), kind(godan), weight(-0.2, 2, 5).
table(mismatch, 一致する) :- pos(verb), field(software), kind(suru), weight(-0.2, 2, 5).
table(mismatch, 合う) :- pos(verb), field(software), esem(mismatch, voice:passive), kind(godan), cases([object:が]), sets([aspect:progressive, voice:active]), weight(4.3, 2, 0).
table(mismatch, 不整合) :- pos(verb), field(software), kind(na_adjective), weight(-0.8, 1, 6).

table(miss, ある) :- pos(verb), field(software), kind(godan), cases([object:が, at:に]), sets([polarity:reversed]), weight(3.5, 64, 23).
table(miss, 足りる) :- pos(verb), field(software), kind(ichidan), cases([object:が]), sets([polarity:reversed]), weight(1.2, 6, 81).
table(miss, 失う) :- pos(verb), field(software), kind(godan), weight(0.1, 2, 85).
table(miss, ある) :- pos(verb), field(software), esem(miss, object:parameter), as_in('miss parameter', パラメータがある), weight(0.7, 5, 0).

table(mix, 混在する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 0).

table(mixed, 混在する) :- pos(adjective), field(software), kind(suru), weight(0.7, 3, 3).

table(mobile, 携帯電話) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(mobility, 機動力) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(mode, モード) :- pos(noun), field(software), kind(noun), weight(6.1, 289, 13).
table(mode, 挿入モード) :- pos(noun), field(software), esem(mode, attribute:insert), kind(noun), covers([attribute:insert]), weight(7.1, 4, 0).
table(mode, 上書きモード) :- pos(noun), field(software), esem(mode, attribute:overwrite), kind(noun), covers([attribute:overwrite]), weight(7.1, 3, 0).
table(mode, 読み書きモード) :- pos(noun), field(software), esem(mode, attribute:'read-write'), kind(noun), covers([attribute:'read-write']), weight(7.1, 3, 0).
table(mode, セーフモード) :- pos(noun), field(software), esem(mode, attribute:safe), kind(noun), covers([attribute:safe]), weight(7.1, 12, 0).
table(mode, 共有モード) :- pos(noun), field(software), esem(mode, attribute:shared), kind(noun), covers([attribute:shared]), weight(7.1, 8, 0).
table(mode, スタンバイモード) :- pos(noun), field(software), esem(mode, attribute:standby), kind(noun), covers([attribute:standby]), weight(7.1, 4, 0).
table(mode, 'CSVモード') :- pos(noun), field(software), esem(mode, compound:'CSV'), kind(noun), covers([compound:'CSV']), weight(7.1, 5, 1).
table(mode, デザインモード) :- pos(noun), field(software), esem(mode, compound:design), kind(noun), covers([compound:design]), weight(7.1, 5, 0).
table(mode, 編集モード) :- pos(noun), field(software), esem(mode, compound:edit), kind(noun), covers([compound:edit]), weight(7.1, 26, 6).
table(mode, 図モード) :- pos(noun), field(software), esem(mode, compound:graphic), kind(noun), covers([compound:graphic]), weight(7.1, 3, 0).
table(mode, 挿入モード) :- pos(noun), field(software), esem(mode, compound:insert), kind(noun), covers([compound:insert]), weight(7.1, 4, 0).
table(mode, 出力モード) :- pos(noun), field(software), esem(mode, compound:output), kind(noun), covers([compound:output]), weight(7.1, 6, 1).
table(mode, パイプラインモード) :- pos(noun), field(software), esem(mode, compound:pipeline), kind(noun), covers([compound:pipeline]), weight(7.1, 6, 2).
table(mode, 選択モード) :- pos(noun), field(software), esem(mode, compound:selection), kind(noun), covers([compound:selection]), weight(7.1, 7, 8).
table(mode, テキストモード) :- pos(noun), field(software), esem(mode, compound:text), kind(noun), covers([compound:text]), weight(7.1, 5, 5).

table(model, モデル) :- pos(noun), field(software), kind(noun), weight(3.9, 33, 2).
table(model, 'XFormモデル') :- pos(noun), field(software), esem(model, compound:'XForm'), kind(noun), covers([compound:'XForm']), weight(4.9, 3, 0).
table(model, 'XFormsモデル') :- pos(noun), field(software), esem(model, compound:'XForms'), kind(noun), covers([compound:'XForms']), weight(4.9, 3, 0).

table(modem, モデム) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(moderator, 司会者) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).
table(moderator, 司会者) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(modern, モダン) :- pos(adjective), field(software), kind(na_adjective), weight(1.0, 4, 2).

table(modification, 変更) :- pos(noun), field(software), kind(noun), sense('alteration.n.02'), weight(3.4, 20, 5).

table(modified, 修正) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 9).
table(modified, 変更する) :- pos(adjective), field(software), kind(suru), weight(1.3, 5, 9).

table(modifier, 修正子) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 6).
table(modifier, 修飾子) :- pos(noun), field(software), kind(noun), sense('modifier.n.01'), weight(1.2, 2, 13).
table(modifier, 型修正子) :- pos(noun), field(software), esem(modifier, compound:type), kind(noun), covers([compound:type]), weight(3.6, 5, 3).

table(modify, 変更する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.8, 93, 94).

table(module, モジュール) :- pos(noun), field(software), kind(noun), weight(4.9, 87, 2).
table(module, 'LibreOfficeモジュール') :- pos(noun), field(software), esem(module, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(5.9, 7, 2).
table(module, 言語モジュール) :- pos(noun), field(software), esem(module, compound:language), kind(noun), covers([compound:language]), weight(5.9, 5, 2).

table(modulus, 法) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(moment, 積率) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table(moment, しばらく) :- pos(noun), field(software), kind(adverb), weight(1.2, 2, 3).

table(money, マネー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(monitor, モニター) :- pos(noun), field(software), kind(noun), sense('monitor.n.04'), weight(1.5, 3, 0).

table(monochrome, モノクロ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(monochrome, モノクロ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(month, 月) :- pos(noun), field(software), kind(noun), sense('month.n.02'), weight(4.0, 38, 30).

table(monthly, 月ごと) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(more, 複数) :- pos(adjective), field(software), kind(noun), weight(2.2, 72, 121).
table(more, 複数) :- pos(adjective), field(software), esem(more, head:'digit.n.01'), seen(['1', '2']), weight(3.7, 64, 15).
table(more, 詳細) :- pos(adjective), field(software), kind(noun), weight(2.7, 28, 165).
table(more, 詳細) :- pos(adjective), field(software), esem(more, head:information), weight(2.5, 13, 3).
table(more, 以上) :- pos(adjective), field(software), kind(noun), weight(2.4, 14, 179).
table(more, 多く) :- pos(adjective), field(software), kind(noun), weight(2.2, 11, 182).
table(more, 超える) :- pos(adjective), field(software), kind(ichidan), weight(2.0, 9, 184).
table(more, さらに) :- pos(adjective), field(software), kind(adverb), weight(1.9, 8, 185).
table(more, より) :- pos(adjective), field(software), kind(adverb), weight(1.4, 5, 188).
table(more, 複数) :- pos(adverb), field(software), kind(noun), weight(1.5, 9, 9).

table(mosaic, モザイク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(most, ほとんど) :- pos(adjective), field(software), kind(noun), weight(2.3, 11, 9).
table(most, 一番) :- pos(adjective), field(software), kind(adverb), weight(1.3, 4, 16).

table(motion, モーションパス) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(mount, マウント) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(mouse, マウス) :- pos(noun), field(software), kind(noun), weight(5.4, 153, 0).

table(move, 移動する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, into:に, through:に, along:に沿って, over:の上に]), weight(4.7, 229, 112).
table(move, 移動する) :- pos(verb), field(software), esem(move, object:field), as_in('move the field', フィールドを移動する), weight(0.7, 11, 1).
table(move, 移動する) :- pos(verb), field(software), esem(move, object:object), as_in('move the object', オブジェクトを移動する), weight(0.7, 28, 3).
table(move, 移動する) :- pos(verb), field(software), esem(move, object:pointer), as_in('move the pointer', ポインターを移動する), weight(0.7, 12, 0).
table(move, 移動) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 1).

table(movement, 移動) :- pos(noun), field(software), kind(noun), sense('motion.n.06'), weight(1.5, 3, 1).

table(movie, ムービー) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(movie, 動画) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(moving, 移動) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).
table(moving, 移動) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(mu, 'μ') :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(much, 量) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 6).
table(much, 返済する) :- pos(adjective), field(software), kind(suru), weight(0.4, 2, 7).
table(much, 多い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.2, 1, 8).
table(much, 非常に) :- pos(adverb), field(software), kind(adverb), weight(1.2, 6, 3).
table(much, ずっと) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 8).

table(multidimensional, 多次元) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(multimedia, マルチメディア) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(multinomial, 多項) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(multiple, 複数) :- pos(adjective), field(software), kind(noun), weight(4.5, 137, 12).
table(multiple, 倍数) :- pos(adjective), field(software), kind(noun), weight(1.2, 8, 141).
table(multiple, 倍数) :- pos(adjective), field(software), esem(multiple, head:number), weight(3.3, 6, 0).
table(multiple, 倍数) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 4).
table(multiple, 複数) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 19).

table(multiplication, 乗算) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 2).

table(multiplicative, 乗法) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(multiply, 乗算する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 7).
table(multiply, かける) :- pos(verb), field(software), esem(multiply, voice:passive), kind(ichidan), sets([voice:active]), weight(0.4, 1, 3).

table(multirange, 複範囲) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(multirange, 複範囲型) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(multitransaction, マルチ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(multixact, マルチ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(music, 音楽) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(must, ユーザー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(n, n) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table(name, 名前) :- pos(noun), field(software), kind(noun), weight(7.4, 490, 602).
table(name, 名前) :- pos(noun), field(software), esem(name, attribute:new), weight(1.4, 23, 3).
table(name, 名) :- pos(noun), field(software), kind(noun), sense('name.n.01'), weight(6.1, 474, 618).
table(name, 名) :- pos(noun), field(software), esem(name, compound:_), weight(2.7, 361, 119).
table(name, 名) :- pos(noun), field(software), esem(name, compound:screen_control), seen([field, command, 'Field']), weight(0.8, 53, 6).
table(name, 名) :- pos(noun), field(software), esem(name, compound:range), weight(1.4, 19, 0).
table(name, 名) :- pos(noun), field(software), esem(name, compound:host), weight(1.3, 18, 0).
table(name, 名) :- pos(noun), field(software), esem(name, compound:network_service), seen([database, server]), weight(1.5, 18, 1).
table(name, ユーザー名) :- pos(noun), field(software), esem(name, compound:user), kind(noun), covers([compound:user]), weight(8.8, 22, 30).
table(name, 列名) :- pos(noun), field(software), esem(name, compound:column), kind(noun), covers([compound:column]), weight(9.2, 19, 16).
table(name, 名称) :- pos(noun), field(software), kind(noun), weight(3.8, 14, 1078).
table(name, 国名) :- pos(noun), field(software), esem(name, of:country), kind(noun), covers([of:country]), weight(11.0, 2, 0).
table(name, 姓名) :- pos(noun), field(software), esem(name, attribute:full), kind(noun), covers([attribute:full]), weight(7.7, 2, 2).
table(name, フォント名) :- pos(noun), field(software), esem(name, attribute:font), kind(noun), covers([attribute:font]), weight(8.4, 3, 0).
table(name, 変数名) :- pos(noun), field(software), esem(name, attribute:variable), kind(noun), covers([attribute:variable]), weight(8.4, 5, 0).
table(name, ファイル名) :- pos(noun), field(software), esem(name, compound:'File'), kind(noun), covers([compound:'File']), weight(9.8, 3, 0).
table(name, コマンド名) :- pos(noun), field(software), esem(name, compound:command), kind(noun), covers([compound:command]), weight(10.6, 3, 0).
table(name, データベース名) :- pos(noun), field(software), esem(name, compound:database), kind(noun), covers([compound:database]), weight(11.3, 7, 5).
table(name, 機能拡張名) :- pos(noun), field(software), esem(name, compound:extension), kind(noun), covers([compound:extension]), weight(9.8, 6, 0).
table(name, フィールド名) :- pos(noun), field(software), esem(name, compound:field), kind(noun), covers([compound:field]), weight(10.6, 34, 15).
table(name, 関数名) :- pos(noun), field(software), esem(name, compound:function), kind(noun), covers([compound:function]), weight(9.8, 4, 4).
table(name, ホスト名) :- pos(noun), field(software), esem(name, compound:host), kind(noun), covers([compound:host]), weight(12.6, 12, 6).
table(name, ログイン名) :- pos(noun), field(software), esem(name, compound:login), kind(noun), covers([compound:login]), weight(9.8, 3, 0).
table(name, オブジェクト名) :- pos(noun), field(software), esem(name, compound:object), kind(noun), covers([compound:object]), weight(9.8, 6, 1).
table(name, ページ名) :- pos(noun), field(software), esem(name, compound:page), kind(noun), covers([compound:page]), weight(9.8, 4, 0).
table(name, パス名) :- pos(noun), field(software), esem(name, compound:path), kind(noun), covers([compound:path]), weight(9.8, 5, 2).
table(name, 範囲名) :- pos(noun), field(software), esem(name, compound:range), kind(noun), covers([compound:range]), weight(11.2, 18, 1).
table(name, リレーション名) :- pos(noun), field(software), esem(name, compound:relation), kind(noun), covers([compound:relation]), weight(9.8, 4, 0).
table(name, レポート名) :- pos(noun), field(software), esem(name, compound:report), kind(noun), covers([compound:report]), weight(9.8, 5, 0).
table(name, ロール名) :- pos(noun), field(software), esem(name, compound:role), kind(noun), covers([compound:role]), weight(9.8, 11, 1).
table(name, スキーマ名) :- pos(noun), field(software), esem(name, compound:schema), kind(noun), covers([compound:schema]), weight(9.8, 5, 1).
table(name, サーバー名) :- pos(noun), field(software), esem(name, compound:server), kind(noun), covers([compound:server]), weight(11.3, 4, 3).
table(name, シート名) :- pos(noun), field(software), esem(name, compound:sheet), kind(noun), covers([compound:sheet]), weight(9.8, 8, 5).
table(name, スロット名) :- pos(noun), field(software), esem(name, compound:slot), kind(noun), covers([compound:slot]), weight(9.8, 3, 4).
table(name, スタイル名) :- pos(noun), field(software), esem(name, compound:style), kind(noun), covers([compound:style]), weight(9.8, 3, 2).
table(name, テーブル名) :- pos(noun), field(software), esem(name, compound:'table'), kind(noun), covers([compound:'table']), weight(9.8, 8, 6).
table(name, テンプレート名) :- pos(noun), field(software), esem(name, compound:template), kind(noun), covers([compound:template]), weight(9.8, 4, 1).
table(name, バージョン名) :- pos(noun), field(software), esem(name, compound:version), kind(noun), covers([compound:version]), weight(9.8, 4, 1).
table(name, 名前が付く) :- pos(verb), field(software), esem(name, voice:passive), kind(godan), cases([object:に]), sets([voice:active]), weight(0.8, 4, 72).

table(namespace, 空間) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 0).

table(naming, 命名) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(nan, 'NaNにできる') :- pos(adjective), field(software), kind(ichidan), weight(1.1, 4, 1).

table(nap, 休止する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.0, 2, 0).

table(narrow, 狭い) :- pos(adjective), field(software), kind(i_adjective), weight(1.1, 4, 2).
table(narrow, 細い) :- pos(adjective), field(software), kind(i_adjective), weight(0.4, 2, 4).

table(native, ネイティブ) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(natural, 自然) :- pos(adjective), field(software), kind(noun), weight(2.9, 24, 1).

table(nature, 性質) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(nature, 自然) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(navigate, 移動する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(1.2, 6, 20).
table(navigate, ナビゲートする) :- pos(verb), field(software), kind(suru), cases([through:を, object:を, to:を]), weight(1.0, 5, 21).

table(navigation, ナビゲーション) :- pos(noun), field(software), kind(noun), weight(3.4, 19, 6).
table(navigation, 閲覧) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 23).

table(navigator, ナビゲーター) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 1).

table(navy, ネイビー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(near, 近い) :- pos(adjective), field(software), kind(i_adjective), weight(2.4, 16, 4).
table(near, の近くで) :- pos(marker), field(software), weight(-1.6, 4, 0).

table(necessarily, 必ず) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).
table(necessarily, 必ずしも) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 1).

table(necessary, 必要) :- pos(adjective), field(software), kind(na_adjective), weight(2.6, 19, 7).

table(need, 必要) :- pos(verb), field(software), kind(na_adjective), cases([object:が, agent:に]), weight(3.3, 58, 25).
table(need, ニーズ) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 5).
table(need, 必要) :- pos(noun), field(software), kind(na_adjective), sense('need.n.01'), weight(0.5, 1, 7).

table(negative, 負) :- pos(adjective), field(software), kind(noun), weight(4.1, 73, 14).
table(negative, マイナス) :- pos(adjective), field(software), kind(noun), weight(1.6, 6, 81).

table(negotiation, ネゴシエーション) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(neighboring, 隣接) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(neither, とも) :- pos(determiner), field(software), kind(noun), weight(-0.7, 1, 0).

table(neon, ネオン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(nest, 入れ子にする) :- pos(verb), field(software), esem(nest, voice:passive), kind(suru), sets([voice:active]), weight(1.4, 3, 3).

table(nested, 入れ子) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 4).
table(nested, ネストする) :- pos(adjective), field(software), kind(suru), weight(0.4, 2, 9).

table(net, 正味) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 3).
table(net, 網) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 4).

table(network, ネットワーク) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 2).

table(never, 絶対に) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 1).

table(new, 新しい) :- pos(adjective), field(software), kind(i_adjective), weight(5.9, 487, 211).
table(new, 新規) :- pos(adjective), field(software), kind(na_adjective), weight(4.8, 164, 534).
table(new, 新規) :- pos(adjective), field(software), esem(new, agent:component), weight(1.9, 5, 0).
table(new, 新) :- pos(adjective), field(software), kind(noun), weight(2.2, 22, 676).
table(new, 新) :- pos(adjective), field(software), esem(new, agent:cluster), weight(4.9, 15, 0).
table(new, 新た) :- pos(adjective), field(software), kind(na_adjective), weight(1.9, 8, 690).
table(new, 新) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(newline, 改行) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).
table(newline, 改行) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(newly, 新しい) :- pos(adverb), field(software), kind(i_adjective), weight(1.2, 6, 3).
table(newly, 新た) :- pos(adverb), field(software), kind(na_adjective), weight(0.1, 2, 7).

table(news, ニュース) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(next, 次) :- pos(adjective), field(software), kind(noun), weight(5.0, 221, 23).
table(next, 次に) :- pos(adjective), field(software), kind(adverb), weight(1.8, 9, 235).
table(next, 次) :- pos(adverb), field(software), kind(noun), weight(1.3, 7, 6).
table(next, 次に) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 10).
table(next, 次) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(nice, 素敵) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(night, ナイト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(nitalic, nitalic) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(no, ある) :- pos(determiner), field(software), kind(godan), weight(4.0, 97, 100).
table(no, なし) :- pos(determiner), field(software), kind(noun), weight(3.6, 77, 120).
table(no, なし) :- pos(determiner), field(software), esem(no, head:text_formatting), seen([border, fill, transparency]), weight(3.3, 16, 0).
table(no, いいえ) :- pos(interjection), field(software), kind(interjection), weight(1.8, 11, 8).
table(no, いいえ) :- pos(pronoun), field(software), kind(interjection), weight(-0.6, 1, 6).

table(node, ノード) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(noise, ノイズ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(nominal, 名目) :- pos(adjective), field(software), kind(noun), weight(2.9, 25, 0).

table(nonce, nonce) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).

table(none, なし) :- pos(pronoun), field(software), kind(noun), weight(2.1, 16, 8).

table(nonexistent, 存在する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.7, 3, 0).

table(nonprintable, 印刷する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 0).

table(noon, 正午) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(normal, 正規) :- pos(adjective), field(software), kind(noun), weight(1.8, 43, 48).
table(normal, 正規) :- pos(adjective), field(software), esem(normal, near:distribution), weight(4.3, 42, 0).
table(normal, 通常) :- pos(adjective), field(software), kind(noun), weight(3.3, 24, 67).
table(normal, 標準) :- pos(adjective), field(software), kind(noun), weight(2.8, 21, 70).
table(normal, 標準) :- pos(adjective), field(software), esem(normal, agent:view), weight(1.5, 11, 4).
table(normal, 普通) :- pos(adjective), field(software), kind(na_adjective), weight(0.9, 2, 89).
table(normal, 法線) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(normalization, 正規化) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(normally, 通常) :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 2).

table(north, 北) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(north, 北部) :- pos(noun), field(software), kind(noun), sense('north.n.04'), weight(0.6, 1, 1).

table(notation, 指定) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 8).
table(notation, 表記) :- pos(noun), field(software), kind(noun), sense('notation.n.01'), weight(1.0, 2, 13).
table(notation, 記号) :- pos(noun), field(software), esem(notation, compound:symbol), kind(noun), covers([compound:symbol]), weight(6.3, 2, 0).
table(notation, 記法) :- pos(noun), field(software), kind(noun), weight(1.0, 2, 13).
table(notation, 'A1指定') :- pos(noun), field(software), esem(notation, compound:'A1'), kind(noun), covers([compound:'A1']), weight(3.3, 4, 0).
table(notation, 'R1C1指定') :- pos(noun), field(software), esem(notation, compound:'R1C1'), kind(noun), covers([compound:'R1C1']), weight(3.3, 3, 0).

table(note, ノート) :- pos(noun), field(software), kind(noun), weight(3.6, 26, 31).
table(note, 注) :- pos(noun), field(software), kind(noun), sense('note.n.07'), weight(2.4, 8, 49).
table(note, 注意する) :- pos(verb), field(software), kind(suru), cases([that:ことに]), weight(2.0, 15, 9).

table(nothing, 何も) :- pos(pronoun), field(software), kind(noun), weight(0.0, 2, 4).

table(notice, 気付く) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(-0.7, 1, 1).

table(notification, 通知) :- pos(noun), field(software), kind(noun), sense('notification.n.03'), weight(2.4, 7, 0).

table(noun, 名詞) :- pos(noun), field(software), kind(noun), sense('noun.n.01'), weight(0.4, 1, 0).

table(now, これ) :- pos(adverb), field(software), kind(noun), weight(2.0, 14, 36).
table(now, 今すぐ) :- pos(adverb), field(software), kind(adverb), weight(1.3, 7, 43).
table(now, 現在) :- pos(adverb), field(software), kind(noun), weight(1.3, 7, 43).
table(now, ここ) :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 44).
table(now, すぐに) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 47).
table(now, 今度) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 48).
table(now, これ) :- pos(interjection), field(software), kind(noun), weight(0.9, 4, 2).
table(now, 現在) :- pos(interjection), field(software), kind(noun), weight(-0.4, 1, 5).

table(nper, 'NPerと') :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 8).

table(nu, 'ν') :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(null, nullにできる) :- pos(adjective), field(software), kind(ichidan), cases([agent:に]), weight(1.2, 4, 60).
table(null, 'NULLにする') :- pos(adjective), field(software), kind(suru), weight(1.0, 3, 61).
table(null, nullが指定する) :- pos(adjective), field(software), kind(suru), cases([agent:に]), weight(1.0, 3, 61).
table(null, nullになる) :- pos(adjective), field(software), kind(godan), weight(1.0, 3, 61).
table(null, 'NULLが指定する') :- pos(adjective), field(software), kind(suru), cases([agent:に, in:で]), weight(0.6, 2, 62).
table(null, 'NULL値') :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 62).
table(null, 'NULL値') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 18).

table(number, 数) :- pos(noun), field(software), kind(noun), sense('number.n.01'), weight(6.9, 389, 1222).
table(number, 数) :- pos(noun), field(software), esem(number, attribute:negative), weight(1.4, 17, 8).
table(number, 数) :- pos(noun), field(software), esem(number, of:graphic_object), seen([object, graphic, image]), weight(2.3, 8, 1).
table(number, 数) :- pos(noun), field(software), esem(number, of:process), weight(2.1, 6, 0).
table(number, 番号) :- pos(noun), field(software), kind(noun), sense('number.n.02'), weight(5.6, 286, 1325).
table(number, 番号) :- pos(noun), field(software), esem(number, compound:_), weight(3.9, 177, 70).
table(number, 番号) :- pos(noun), field(software), esem(number, near:chapter), weight(2.7, 28, 3).
table(number, 番号) :- pos(noun), field(software), esem(number, compound:column), weight(1.2, 17, 0).
table(number, 番号) :- pos(noun), field(software), esem(number, attribute:footnote), weight(3.1, 8, 0).
table(number, 複素数) :- pos(noun), field(software), esem(number, attribute:complex), kind(noun), covers([attribute:complex]), weight(9.7, 39, 8).
table(number, 行番号) :- pos(noun), field(software), esem(number, compound:line), kind(noun), covers([compound:line]), weight(9.5, 20, 26).
table(number, 行番号) :- pos(noun), field(software), esem(number, compound:row), kind(noun), covers([compound:row]), weight(9.5, 11, 14).
table(number, 日数) :- pos(noun), field(software), esem(number, of:day), kind(noun), covers([of:day]), weight(9.1, 19, 7).
table(number, 乱数) :- pos(noun), field(software), esem(number, attribute:random), kind(noun), covers([attribute:random]), weight(9.1, 8, 3).
table(number, マジックナンバー) :- pos(noun), field(software), esem(number, attribute:magic), kind(noun), covers([attribute:magic]), weight(8.1, 6, 6).
table(number, 支払回数) :- pos(noun), field(software), esem(number, of:payment), kind(noun), covers([of:payment]), weight(8.4, 5, 4).
table(number, 桁数) :- pos(noun), field(software), esem(number, of:digit), kind(noun), covers([of:digit]), weight(8.4, 5, 4).
table(number, 電話番号) :- pos(noun), field(software), esem(number, compound:telephone), kind(noun), covers([compound:telephone]), weight(9.7, 5, 5).
table(number, 偶数) :- pos(noun), field(software), esem(number, manner:even), kind(noun), covers([manner:even]), weight(8.8, 4, 2).
table(number, 実数) :- pos(noun), field(software), esem(number, attribute:real), kind(noun), covers([attribute:real]), weight(12.0, 4, 0).
table(number, 年数) :- pos(noun), field(software), esem(number, of:year), kind(noun), covers([of:year]), weight(9.4, 4, 2).
table(number, 度数) :- pos(noun), field(software), esem(number, of:degree), kind(noun), covers([of:degree]), weight(9.2, 3, 1).
table(number, 有理数) :- pos(noun), field(software), esem(number, attribute:rational), kind(noun), covers([attribute:rational]), weight(8.1, 3, 3).
table(number, 自然数) :- pos(noun), field(software), esem(number, attribute:natural), kind(noun), covers([attribute:natural]), weight(8.1, 3, 3).
table(number, 部数) :- pos(noun), field(software), esem(number, of:copy), kind(noun), covers([of:copy]), weight(7.8, 3, 4).
table(number, 序数) :- pos(noun), field(software), esem(number, attribute:ordinal), kind(noun), covers([attribute:ordinal]), weight(11.4, 2, 0).
table(number, 部屋番号) :- pos(noun), field(software), esem(number, compound:apartment), kind(noun), covers([compound:apartment]), weight(9.7, 2, 2).
table(number, 脚注番号) :- pos(noun), field(software), esem(number, attribute:endnote), kind(noun), covers([attribute:endnote]), weight(7.9, 4, 2).
table(number, 脚注番号) :- pos(noun), field(software), esem(number, attribute:footnote), kind(noun), covers([attribute:footnote]), weight(9.7, 8, 0).
table(number, ブロック番号) :- pos(noun), field(software), esem(number, compound:block), kind(noun), covers([compound:block]), weight(10.5, 3, 1).
table(number, 章番号) :- pos(noun), field(software), esem(number, compound:chapter), kind(noun), covers([compound:chapter]), weight(13.2, 17, 1).
table(number, コード番号) :- pos(noun), field(software), esem(number, compound:code), kind(noun), covers([compound:code]), weight(10.5, 3, 0).
table(number, 列番号) :- pos(noun), field(software), esem(number, compound:column), kind(noun), covers([compound:column]), weight(11.7, 15, 2).
table(number, ポート番号) :- pos(noun), field(software), esem(number, compound:port), kind(noun), covers([compound:port]), weight(10.5, 11, 4).
table(number, レコード番号) :- pos(noun), field(software), esem(number, compound:record), kind(noun), covers([compound:record]), weight(10.5, 5, 1).
table(number, スライド番号) :- pos(noun), field(software), esem(number, compound:slide), kind(noun), covers([compound:slide]), weight(10.5, 8, 2).
table(number, 表番号) :- pos(noun), field(software), esem(number, compound:'table'), kind(noun), covers([compound:'table']), weight(10.5, 3, 0).
table(number, バージョン番号) :- pos(noun), field(software), esem(number, compound:version), kind(noun), covers([compound:version]), weight(10.5, 5, 0).
table(number, 番号を付ける) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(1.5, 9, 58).
table(number, 番号) :- pos(verb), field(software), esem(number, form:gerund), kind(noun), weight(3.9, 3, 2).

table(numbered, 付け) :- pos(adjective), field(software), kind(noun), weight(2.0, 9, 6).
table(numbered, 番号付き) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 10).

table(numbering, 番号付け) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 64).
table(numbering, 章番号) :- pos(noun), field(software), esem(numbering, compound:chapter), kind(noun), covers([compound:chapter]), weight(5.0, 4, 3).
table(numbering, 行番号付け) :- pos(noun), field(software), esem(numbering, compound:line), kind(noun), covers([compound:line]), weight(5.0, 3, 5).

table(numeral, 数字) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 7).
table(numeral, 数値) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 17).
table(numeral, ローマ数字) :- pos(noun), field(software), esem(numeral, attribute:'Roman'), kind(noun), covers([attribute:'Roman']), weight(4.0, 9, 1).

table(numerator, 分子) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(numeric, 数値) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 17).
table(numeric, 数字) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 22).
table(numeric, 数値) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).
table(numeric, 数字) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(numerical, 数値) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 4).

table(numerous, 様々) :- pos(adjective), field(software), kind(na_adjective), weight(0.8, 3, 5).
table(numerous, たくさん) :- pos(adjective), field(software), kind(adverb), weight(0.4, 2, 6).

table(obey, 従う) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 0).

table(object, を) :- pos(marker), field(software), weight(6.6, 9389, 1217).
table(object, が) :- pos(marker), field(software), weight(3.1, 546, 10060).
table(object, が) :- pos(marker), field(software), esem(object, head_translation:ある), weight(5.8, 173, 9).
table(object, が) :- pos(marker), field(software), esem(object, head_translation:必要), weight(5.8, 66, 1).
table(object, が) :- pos(marker), field(software), esem(object, head:miss), weight(2.2, 49, 8).
table(object, が) :- pos(marker), field(software), esem(object, head_translation:見つかる), weight(5.3, 33, 0).
table(object, に) :- pos(marker), field(software), weight(3.1, 372, 10234).
table(object, に) :- pos(marker), field(software), esem(object, filler:'<'), weight(5.8, 56, 0).
table(object, に) :- pos(marker), field(software), esem(object, head:reach), weight(4.2, 17, 3).
table(object, に) :- pos(marker), field(software), esem(object, head_translation:合う), weight(4.5, 14, 0).
table(object, に) :- pos(marker), field(software), esem(object, head:follow), weight(3.3, 13, 4).
table(object, に) :- pos(marker), field(software), esem(object, head:equal), weight(4.2, 11, 0).
table(object, に) :- pos(marker), field(software), esem(object, head_translation:従う), weight(2.4, 9, 0).
table(object, と) :- pos(marker), field(software), weight(1.9, 83, 10523).
table(object, で) :- pos(marker), field(software), weight(1.5, 57, 10549).
table(object, から) :- pos(marker), field(software), weight(0.4, 19, 10587).
table(object, として) :- pos(marker), field(software), weight(0.4, 19, 10587).
table(object, か) :- pos(marker), field(software), weight(0.3, 17, 10589).
table(object, オブジェクト) :- pos(noun), field(software), kind(noun), weight(7.4, 1071, 31).
table(object, 複製オブジェクト) :- pos(noun), field(software), esem(object, attribute:duplicate), kind(noun), covers([attribute:duplicate]), weight(8.4, 6, 3).
table(object, ラージオブジェクト) :- pos(noun), field(software), esem(object, attribute:large), kind(noun), covers([attribute:large]), weight(8.4, 25, 10).
table(object, 'OLEオブジェクト') :- pos(noun), field(software), esem(object, compound:'OLE'), kind(noun), covers([compound:'OLE']), weight(8.4, 22, 1).
table(object, データベースオブジェクト) :- pos(noun), field(software), esem(object, compound:database), kind(noun), covers([compound:database]), weight(8.4, 4, 1).
table(object, テキストオブジェクト) :- pos(noun), field(software), esem(object, compound:text), kind(noun), covers([compound:text]), weight(8.4, 17, 11).

table(oblique, 斜体) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(observation, 観察) :- pos(noun), field(software), kind(noun), sense('observation.n.02'), weight(1.6, 3, 3).
table(observation, 観測) :- pos(noun), field(software), kind(noun), sense('observation.n.01'), weight(0.6, 1, 5).

table(observe, 従う) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(-0.7, 1, 3).

table(observed, 実測値) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).
table(observed, 観察) :- pos(adjective), field(software), kind(noun), weight(0.5, 2, 3).

table(observer, オブザーバー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(obtain, 取得する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 8).

table(occupy, 取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(-0.7, 1, 1).

table(occur, 発生する) :- pos(verb), field(software), kind(suru), cases([in:で]), weight(3.0, 40, 35).
table(occur, 起きる) :- pos(verb), field(software), kind(ichidan), weight(0.5, 3, 72).

table(occurrence, 置換) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 7).
table(occurrence, 出現) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).

table(ocean, オーシャン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(octet, オクテット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(odd, 奇数) :- pos(adjective), field(software), kind(noun), weight(3.0, 25, 5).
table(odd, 半端) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 26).

table(of, の) :- pos(marker), field(software), weight(5.1, 2997, 90).
table(of, に対する) :- pos(marker), field(software), weight(-0.1, 16, 3071).
table(of, か) :- pos(marker), field(software), weight(-0.4, 12, 3075).
table(of, に) :- pos(marker), field(software), weight(-0.7, 9, 3078).
table(of, と) :- pos(marker), field(software), weight(-0.8, 8, 3079).
table(of, から) :- pos(marker), field(software), weight(-0.9, 7, 3080).

table(off, オフ) :- pos(adverb), field(software), kind(noun), weight(3.0, 43, 7).
table(off, オフ) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 8).

table(offer, 提供する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(1.3, 7, 18).
table(offer, 用意する) :- pos(verb), field(software), kind(suru), sets([aspect:progressive]), weight(1.0, 5, 20).

table(office, オフィス) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 12).

table(offset, オフセット) :- pos(noun), field(software), kind(noun), weight(4.1, 42, 8).
table(offset, オフセット) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 6).

table(often, 多い) :- pos(adverb), field(software), kind(i_adjective), weight(1.0, 5, 5).
table(often, よく) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 8).

table(old, 古い) :- pos(adjective), field(software), kind(i_adjective), weight(3.3, 36, 69).
table(old, 古い) :- pos(adjective), field(software), esem(old, degree:comparative), weight(1.8, 13, 3).
table(old, 旧) :- pos(adjective), field(software), kind(noun), weight(3.1, 23, 82).
table(old, 最古) :- pos(adjective), field(software), kind(noun), weight(1.2, 10, 95).
table(old, 最古) :- pos(adjective), field(software), esem(old, degree:superlative), weight(3.7, 10, 1).
table(old, 旧) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(olive, オリーブ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).
table(olive, オリーブ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(olonet, オロネツ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(omit, 省略する) :- pos(verb), field(software), kind(suru), cases([object:または, to:ために]), sets([aspect:progressive]), weight(2.4, 22, 11).

table(on, の) :- pos(marker), field(software), weight(0.5, 178, 448).
table(on, の) :- pos(marker), field(software), esem(on, head_pos:noun), weight(3.3, 168, 56).
table(on, の) :- pos(marker), field(software), esem(on, head:gluepoint), weight(2.7, 56, 0).
table(on, の) :- pos(marker), field(software), esem(on, head:icon), weight(2.3, 34, 0).
table(on, に) :- pos(marker), field(software), weight(2.2, 165, 461).
table(on, に) :- pos(marker), field(software), esem(on, head_translation:基づく), weight(3.2, 40, 1).
table(on, に) :- pos(marker), field(software), esem(on, head_translation:表示する), weight(2.4, 23, 3).
table(on, に) :- pos(marker), field(software), esem(on, head_translation:依存する), weight(2.2, 9, 0).
table(on, に) :- pos(marker), field(software), esem(on, head_translation:ある), weight(1.9, 9, 1).
table(on, で) :- pos(marker), field(software), weight(2.2, 148, 478).
table(on, で) :- pos(marker), field(software), esem(on, head:support), weight(2.8, 35, 1).
table(on, で) :- pos(marker), field(software), esem(on, head:click), weight(2.0, 21, 5).
table(on, で) :- pos(marker), field(software), esem(on, filler:platform), weight(1.9, 18, 0).
table(on, '') :- pos(marker), field(software), weight(1.1, 31, 595).
table(on, に対する) :- pos(marker), field(software), weight(0.7, 21, 605).
table(on, て) :- pos(marker), field(software), weight(0.3, 14, 612).
table(on, によって) :- pos(marker), field(software), weight(0.2, 13, 613).
table(on, に対して) :- pos(marker), field(software), weight(-0.2, 9, 617).
table(on, に関する) :- pos(marker), field(software), weight(-0.4, 7, 619).
table(on, への) :- pos(marker), field(software), weight(-0.4, 7, 619).
table(on, での) :- pos(marker), field(software), weight(-0.6, 6, 620).
table(on, と) :- pos(marker), field(software), weight(-0.8, 5, 621).
table(on, から) :- pos(marker), field(software), weight(-1.0, 4, 622).
table(on, による) :- pos(marker), field(software), weight(-1.0, 4, 622).
table(on, について) :- pos(marker), field(software), weight(-1.6, 2, 624).
table(on, の上に) :- pos(marker), field(software), weight(-1.6, 2, 624).
table(on, オン) :- pos(adverb), field(software), kind(noun), weight(2.3, 19, 11).
table(on, オンに) :- pos(adverb), field(software), kind(adverb), weight(0.9, 5, 25).
table(on, オン) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 7).

table(once, '1回') :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 17).
table(once, '1度') :- pos(adverb), field(software), kind(noun), weight(0.7, 4, 19).
table(once, '1つ') :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 21).
table(once, と) :- pos(marker), field(software), weight(-1.3, 5, 5).
table(once, たら) :- pos(marker), field(software), weight(-1.8, 3, 7).

table(one, いずれ) :- pos(pronoun), field(software), kind(noun), weight(2.8, 47, 131).
table(one, いずれ) :- pos(pronoun), field(software), esem(one, place:where), kind(noun), covers([place:where]), weight(5.9, 9, 0).
table(one, いずれ) :- pos(pronoun), field(software), esem(one, of:following), weight(2.7, 16, 2).
table(one, '') :- pos(pronoun), field(software), weight(3.4, 45, 133).
table(one, '1つ') :- pos(pronoun), field(software), kind(noun), weight(3.4, 43, 135).
table(one, 一方) :- pos(pronoun), field(software), kind(noun), weight(1.2, 5, 173).

table(online, オンライン) :- pos(adjective), field(software), kind(noun), weight(2.6, 20, 0).
table(online, オンライン) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 3).
table(online, オンラインから) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 4).

table(only, 可能) :- pos(adverb), field(software), kind(na_adjective), weight(3.2, 53, 94).
table(only, 可能) :- pos(adverb), field(software), esem(only, head:specify), weight(1.8, 7, 0).
table(only, 一方で) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 145).

table(onto, に) :- pos(marker), field(software), weight(-2.3, 2, 1).

table(opaque, 不透明) :- pos(adjective), field(software), kind(na_adjective), weight(2.6, 20, 0).

table(open, 開く) :- pos(verb), field(software), kind(godan), cases([object:を, in:で, to:には, with:で, on:で]), weight(6.4, 648, 182).
table(open, 開く) :- pos(verb), field(software), esem(open, voice:passive), kind(godan), cases([object:が, in:で, with:で]), sets([voice:active]), weight(0.9, 37, 8).
table(open, オープンする) :- pos(verb), field(software), kind(suru), cases([for:に]), weight(2.0, 66, 764).
table(open, オープンする) :- pos(verb), field(software), esem(open, polarity:negative), weight(5.5, 64, 22).
table(open, 呼び出す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.2, 9, 821).
table(open, 開く) :- pos(verb), field(software), esem(open, object:dialog), as_in('open the dialog', ダイアログを開く), weight(0.7, 182, 30).
table(open, 開く) :- pos(verb), field(software), esem(open, object:document), as_in('open a document', ドキュメントを開く), weight(0.7, 95, 5).
table(open, 開く) :- pos(verb), field(software), esem(open, object:entry), as_in('open the entry', 項目を開く), weight(0.7, 6, 0).
table(open, 開く) :- pos(verb), field(software), esem(open, object:file), as_in('open the file', ファイルを開く), weight(0.7, 59, 56).
table(open, 開く) :- pos(verb), field(software), esem(open, object:menu), as_in('open the menu', メニューを開く), weight(0.7, 43, 9).
table(open, 開く) :- pos(verb), field(software), esem(open, object:submenu), as_in('open a submenu', サブメニューを開く), weight(0.7, 8, 4).
table(open, 開く) :- pos(verb), field(software), esem(open, object:window), as_in('open the window', ウィンドウを開く), weight(0.7, 10, 2).
table(open, 開く) :- pos(adjective), field(software), kind(godan), sets([aspect:progressive]), weight(4.1, 64, 12).
table(open, オープンする) :- pos(adjective), field(software), kind(suru), weight(1.5, 5, 71).
table(open, オープン) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 74).

table(opened, 開く) :- pos(adjective), field(software), kind(godan), weight(0.3, 2, 0).

table(opening, 左) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(operand, オペランド) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 3).

table(operation, 操作) :- pos(noun), field(software), kind(noun), weight(5.1, 59, 71).
table(operation, 操作) :- pos(noun), field(software), esem(operation, head:support), weight(1.5, 15, 1).
table(operation, 演算) :- pos(noun), field(software), kind(noun), sense('mathematical_process.n.01'), weight(4.4, 46, 84).
table(operation, 演算) :- pos(noun), field(software), esem(operation, attribute:grouping), weight(3.0, 22, 0).
table(operation, 演算) :- pos(noun), field(software), esem(operation, attribute:multiple), weight(2.0, 7, 0).
table(operation, 処理中) :- pos(noun), field(software), kind(noun), weight(2.7, 15, 115).
table(operation, 処理中) :- pos(noun), field(software), esem(operation, attribute:parallel), weight(3.8, 14, 1).
table(operation, 作業) :- pos(noun), field(software), kind(noun), weight(2.6, 4, 126).
table(operation, グルーピング演算) :- pos(noun), field(software), esem(operation, attribute:grouping), kind(noun), covers([attribute:grouping]), weight(8.4, 22, 0).
table(operation, 複数演算) :- pos(noun), field(software), esem(operation, attribute:multiple), kind(noun), covers([attribute:multiple]), weight(7.4, 6, 1).
table(operation, 並列処理中) :- pos(noun), field(software), esem(operation, attribute:parallel), kind(noun), covers([attribute:parallel]), weight(7.5, 10, 5).

table(operator, 演算子) :- pos(noun), field(software), kind(noun), sense('operator.n.01'), weight(5.9, 239, 22).
table(operator, ブール型演算子) :- pos(noun), field(software), esem(operator, attribute:boolean), kind(noun), covers([attribute:boolean]), weight(6.9, 5, 0).
table(operator, 比較演算子) :- pos(noun), field(software), esem(operator, attribute:comparative), kind(noun), covers([attribute:comparative]), weight(6.9, 8, 1).
table(operator, 単項演算子) :- pos(noun), field(software), esem(operator, attribute:unary), kind(noun), covers([attribute:unary]), weight(6.9, 3, 6).
table(operator, 後置演算子) :- pos(noun), field(software), esem(operator, compound:postfix), kind(noun), covers([compound:postfix]), weight(6.9, 4, 0).

table(opposite, 反対) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 4).
table(opposite, 逆) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 5).

table(optimal, 最適) :- pos(adjective), field(software), kind(na_adjective), weight(2.8, 24, 0).

table(optimization, 最適化) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(optimize, 最適化する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 4).

table(optimizer, 最適化) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(option, オプション) :- pos(noun), field(software), kind(noun), sense('option.n.01'), weight(7.0, 728, 54).
table(option, 自動オプション) :- pos(noun), field(software), esem(option, attribute:automatic), kind(noun), covers([attribute:automatic]), weight(8.0, 3, 3).
table(option, 配置オプション) :- pos(noun), field(software), esem(option, compound:alignment), kind(noun), covers([compound:alignment]), weight(8.0, 9, 10).
table(option, 変換オプション) :- pos(noun), field(software), esem(option, compound:conversion), kind(noun), covers([compound:conversion]), weight(8.0, 3, 0).
table(option, エクスポートオプション) :- pos(noun), field(software), esem(option, compound:export), kind(noun), covers([compound:export]), weight(8.0, 6, 0).
table(option, フィルターオプション) :- pos(noun), field(software), esem(option, compound:filter), kind(noun), covers([compound:filter]), weight(8.0, 3, 1).
table(option, 印刷オプション) :- pos(noun), field(software), esem(option, compound:print), kind(noun), covers([compound:print]), weight(8.0, 3, 1).
table(option, 保護オプション) :- pos(noun), field(software), esem(option, compound:protection), kind(noun), covers([compound:protection]), weight(8.0, 3, 2).
table(option, 検索オプション) :- pos(noun), field(software), esem(option, compound:search), kind(noun), covers([compound:search]), weight(8.0, 6, 4).

table(optional, オプション) :- pos(adjective), field(software), kind(noun), weight(2.3, 14, 7).
table(optional, 任意) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 16).

table(or, または) :- pos(marker), field(software), weight(3.1, 376, 385).
table(or, と) :- pos(marker), field(software), weight(1.7, 123, 638).
table(or, と) :- pos(marker), field(software), esem(or, filler:hide), weight(3.4, 32, 3).
table(or, や) :- pos(marker), field(software), weight(1.9, 116, 645).
table(or, '') :- pos(marker), field(software), weight(0.8, 50, 711).
table(or, '') :- pos(marker), field(software), esem(or, head_translation:集合), weight(4.3, 19, 0).
table(or, か) :- pos(marker), field(software), weight(0.6, 29, 732).
table(or, の) :- pos(marker), field(software), weight(-0.1, 15, 746).
table(or, を) :- pos(marker), field(software), weight(-0.3, 12, 749).
table(or, あるいは) :- pos(marker), field(software), weight(-0.5, 10, 751).
table(or, および) :- pos(marker), field(software), weight(-0.6, 9, 752).
table(or, に) :- pos(marker), field(software), weight(-0.6, 9, 752).
table(or, たり) :- pos(marker), field(software), weight(-1.0, 6, 755).
table(or, かどうか) :- pos(marker), field(software), weight(-2.1, 2, 759).
table(or, また) :- pos(conjunction), field(software), kind(adverb), weight(2.7, 31, 30).
table(or, あるいは) :- pos(conjunction), field(software), kind(adverb), weight(1.4, 8, 53).

table(orange, オレンジ) :- pos(noun), field(software), kind(noun), sense('orange.n.01'), weight(2.8, 10, 3).
table(orange, 橙) :- pos(noun), field(software), kind(noun), sense('orange.n.01'), weight(1.6, 3, 10).
table(orange, オレンジ) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(order, 順序) :- pos(noun), field(software), kind(noun), weight(4.7, 74, 62).
table(order, 順) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 118).

table(ordered, 番号付き) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(ordering, 順序) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 3).

table(ordinal, 序数) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).
table(ordinal, 序数) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(organization, 組織) :- pos(noun), field(software), kind(noun), sense('organization.n.01'), weight(1.1, 2, 0).

table(organize, 管理する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.5, 9, 18).
table(organize, 整理する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 20).

table(organizer, 管理) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(orient, 合わせる) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 0).

table(orientation, 方向) :- pos(noun), field(software), kind(noun), weight(3.9, 32, 16).
table(orientation, 向き) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 32).

table(origin, 基点) :- pos(noun), field(software), kind(noun), sense('beginning.n.04'), weight(3.2, 18, 1).
table(origin, レプリケーション基点) :- pos(noun), field(software), esem(origin, compound:replication), kind(noun), covers([compound:replication]), weight(4.2, 8, 7).

table(original, オリジナル) :- pos(adjective), field(software), kind(noun), weight(3.3, 41, 31).
table(original, 元) :- pos(adjective), field(software), kind(noun), weight(3.0, 30, 42).
table(original, オリジナル) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(ornament, 装飾) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(orphan, 孤立) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 5).

table(orthogonal, 垂直) :- pos(adjective), field(software), kind(na_adjective), weight(1.0, 4, 0).

table(other, 他) :- pos(adjective), field(software), kind(noun), weight(5.1, 203, 60).
table(other, 別) :- pos(adjective), field(software), kind(noun), weight(2.9, 24, 239).
table(other, 以外) :- pos(adjective), field(software), kind(noun), weight(2.5, 18, 245).
table(other, 以外) :- pos(adjective), field(software), esem(other, standard:_), weight(2.8, 6, 1).
table(other, 他方) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 260).
table(other, 他) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 3).

table(otherwise, そう) :- pos(adverb), field(software), kind(adverb), weight(1.0, 5, 10).
table(otherwise, それ以外) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 13).
table(otherwise, 場合) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 13).
table(otherwise, さも) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 13).

table(outdated, 古い) :- pos(adjective), field(software), kind(i_adjective), weight(0.3, 2, 0).

table(outer, 外側) :- pos(adjective), field(software), kind(noun), weight(2.2, 12, 5).

table(outgoing, 送信) :- pos(adjective), field(software), kind(noun), weight(2.0, 11, 1).

table(outline, アウトライン) :- pos(noun), field(software), kind(noun), weight(4.9, 95, 17).
table(outline, 輪郭) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 110).

table(output, 出力) :- pos(noun), field(software), kind(noun), weight(5.0, 90, 6).
table(output, アウトプット) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 92).
table(output, ログ出力) :- pos(noun), field(software), esem(output, compound:log), kind(noun), covers([compound:log]), weight(6.0, 4, 1).

table(outside, 外側) :- pos(adverb), field(software), kind(noun), weight(1.9, 11, 5).
table(outside, 外部) :- pos(adverb), field(software), kind(noun), weight(0.9, 4, 12).
table(outside, の外で) :- pos(marker), field(software), weight(-1.5, 4, 12).
table(outside, の外側を) :- pos(marker), field(software), weight(-1.5, 4, 12).
table(outside, を) :- pos(marker), field(software), weight(-1.8, 3, 13).
table(outside, で) :- pos(marker), field(software), weight(-2.2, 2, 14).

table(outward, 外側) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(oval, 楕円) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 4).

table(over, に) :- pos(marker), field(software), weight(-1.0, 7, 7).
table(over, の上に) :- pos(marker), field(software), weight(-1.8, 3, 11).
table(over, を) :- pos(marker), field(software), weight(-2.2, 2, 12).

table(overall, 全体として) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(overflow, オーバーフロー) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 3).

table(overhang, 張り出し) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(overhang, 突き出し) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(overhead, オーバーヘッド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(overlap, 重なる) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.7, 3, 9).
table(overlap, 重ね合わせる) :- pos(verb), field(software), kind(ichidan), sets([voice:passive]), weight(0.3, 2, 10).

table(overlay, オーバーレイ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(overline, 上線) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(overlining, 上線) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(override, オーバーライドする) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 7).
table(override, 上書きする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 7).
table(override, 上書き) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(oversize, 過大) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(overview, 概要) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 6).

table(overwrite, 上書きする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.2, 18, 3).
table(overwrite, 上書き) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 5).
table(overwrite, 上書きする) :- pos(adjective), field(software), kind(suru), weight(1.2, 5, 7).

table(own, 独自) :- pos(adjective), field(software), kind(na_adjective), weight(2.9, 26, 41).
table(own, '') :- pos(adjective), field(software), weight(2.0, 11, 56).
table(own, 自身) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 61).
table(own, 固有) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 64).
table(own, 所有する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(1.6, 10, 10).

table(owner, の) :- pos(marker), field(software), weight(2.2, 179, 64).
table(owner, '') :- pos(marker), field(software), weight(1.0, 56, 187).
table(owner, が) :- pos(marker), field(software), weight(-2.3, 2, 241).
table(owner, による) :- pos(marker), field(software), weight(-2.3, 2, 241).
table(owner, 所有者) :- pos(noun), field(software), kind(noun), weight(4.4, 57, 0).

table(ownership, 所有者) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(ownership, 所有権) :- pos(noun), field(software), kind(noun), sense('ownership.n.01'), weight(1.2, 2, 4).

table(package, パッケージ) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 1).
table(package, フィルターパッケージ) :- pos(noun), field(software), esem(package, compound:filter), kind(noun), covers([compound:filter]), weight(4.2, 3, 0).

table(packet, パケット) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 0).

table(pad, テンキー) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 2).
table(pad, テンキー) :- pos(noun), field(software), esem(pad, attribute:key), esem(pad, attribute:numeric), kind(noun), covers([attribute:key, attribute:numeric]), weight(2.3, 3, 0).
table(pad, パッド) :- pos(noun), field(software), kind(noun), weight(1.5, 2, 16).

table(padding, パディング) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(page, ページ) :- pos(noun), field(software), kind(noun), weight(7.4, 1083, 74).
table(page, 空白ページ) :- pos(noun), field(software), esem(page, attribute:blank), kind(noun), covers([attribute:blank]), weight(8.4, 6, 0).
table(page, 左ページ) :- pos(noun), field(software), esem(page, attribute:left), kind(noun), covers([attribute:left]), weight(8.4, 11, 16).
table(page, 右ページ) :- pos(noun), field(software), esem(page, attribute:right), kind(noun), covers([attribute:right]), weight(8.4, 7, 15).
table(page, 'HTMLページ') :- pos(noun), field(software), esem(page, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(8.4, 12, 1).
table(page, ディスクページ) :- pos(noun), field(software), esem(page, compound:disk), kind(noun), covers([compound:disk]), weight(8.4, 3, 0).
table(page, ヘルプページ) :- pos(noun), field(software), esem(page, compound:help), kind(noun), covers([compound:help]), weight(8.4, 22, 6).
table(page, マスターページ) :- pos(noun), field(software), esem(page, compound:master), kind(noun), covers([compound:master]), weight(8.4, 4, 0).
table(page, ウィザードページ) :- pos(noun), field(software), esem(page, compound:wizard), kind(noun), covers([compound:wizard]), weight(8.4, 4, 1).

table(pager, ページャー) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(pager, ポケットベル) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(paint, 塗る) :- pos(verb), field(software), kind(godan), weight(0.0, 2, 0).

table(painting, 絵画) :- pos(noun), field(software), kind(noun), sense('painting.n.01'), weight(0.4, 1, 0).

table(pair, ペア) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 10).
table(pair, 対) :- pos(noun), field(software), kind(noun), sense('pair.n.01'), weight(1.5, 3, 18).

table(palette, パレット) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(pane, ペイン) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).
table(pane, 左ペイン) :- pos(noun), field(software), esem(pane, attribute:left), kind(noun), covers([attribute:left]), weight(4.5, 5, 1).
table(pane, ナビゲーションペイン) :- pos(noun), field(software), esem(pane, compound:navigation), kind(noun), covers([compound:navigation]), weight(4.5, 7, 0).

table(panel, パネル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(paper, 用紙) :- pos(noun), field(software), kind(noun), sense('paper.n.01'), weight(4.6, 69, 22).
table(paper, 紙) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 83).

table(par, 額面) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(paragraph, 段落) :- pos(noun), field(software), kind(noun), weight(6.5, 428, 8).
table(paragraph, 段落) :- pos(adjective), field(software), kind(noun), weight(2.7, 21, 0).

table(parallel, 並列) :- pos(adjective), field(software), kind(noun), weight(3.5, 38, 21).
table(parallel, パラレル) :- pos(adjective), field(software), kind(noun), weight(2.1, 9, 50).
table(parallel, 平行) :- pos(adjective), field(software), kind(na_adjective), weight(1.8, 9, 50).
table(parallel, 平行) :- pos(adjective), field(software), esem(parallel, manner:_), weight(2.4, 5, 0).
table(parallel, 並行) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 2, 57).
table(parallel, 並列) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 4).
table(parallel, 平行) :- pos(noun), field(software), kind(na_adjective), weight(1.4, 2, 4).
table(parallel, パラレル) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 5).

table(parallelogram, 四辺形) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(parameter, パラメータ) :- pos(noun), field(software), kind(noun), weight(6.2, 322, 4).
table(parameter, 実行時パラメータ) :- pos(noun), field(software), esem(parameter, attribute:'run-time'), kind(noun), covers([attribute:'run-time']), weight(7.2, 5, 1).
table(parameter, 'DHパラメータ') :- pos(noun), field(software), esem(parameter, compound:'DH'), kind(noun), covers([compound:'DH']), weight(7.2, 6, 1).
table(parameter, 'OUTパラメータ') :- pos(noun), field(software), esem(parameter, compound:'OUT'), kind(noun), covers([compound:'OUT']), weight(7.2, 4, 1).
table(parameter, 'VARIADICパラメータ') :- pos(noun), field(software), esem(parameter, compound:'VARIADIC'), kind(noun), covers([compound:'VARIADIC']), weight(7.2, 3, 0).
table(parameter, 入力パラメータ) :- pos(noun), field(software), esem(parameter, compound:input), kind(noun), covers([compound:input]), weight(7.2, 3, 3).
table(parameter, 出力パラメータ) :- pos(noun), field(software), esem(parameter, compound:output), kind(noun), covers([compound:output]), weight(7.2, 3, 0).
table(parameter, 起動パラメーター) :- pos(noun), field(software), esem(parameter, compound:start), kind(noun), covers([compound:start]), weight(7.2, 4, 2).
table(parameter, パラメータ) :- pos(interjection), field(software), kind(noun), weight(0.7, 4, 0).

table(parchment, 羊皮紙) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(parent, 親) :- pos(noun), field(software), kind(noun), weight(3.6, 23, 3).

table(parenthesis, 括弧) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 0).
table(parenthesis, 左括弧) :- pos(noun), field(software), esem(parenthesis, attribute:left), kind(noun), covers([attribute:left]), weight(4.2, 3, 0).
table(parenthesis, 右括弧) :- pos(noun), field(software), esem(parenthesis, attribute:right), kind(noun), covers([attribute:right]), weight(4.2, 4, 1).

table(parse, パースする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 5, 47).
table(parse, パース) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(parser, パーサ) :- pos(noun), field(software), kind(noun), weight(3.7, 25, 5).
table(parser, パーサー) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 27).

table(parsing, パース) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(part, 部分) :- pos(noun), field(software), kind(noun), sense('part.n.01'), weight(4.0, 37, 57).
table(part, 一部) :- pos(noun), field(software), kind(noun), weight(3.9, 33, 61).
table(part, 部) :- pos(noun), field(software), kind(noun), sense('part.n.01'), weight(2.7, 10, 84).
table(part, パート) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 92).

table(partial, 部分) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 2).

table(particular, 特定) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 1).

table(partition, パーティション) :- pos(noun), field(software), kind(noun), weight(4.8, 81, 37).
table(partition, 子) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 107).
table(partition, ハッシュパーティション) :- pos(noun), field(software), esem(partition, compound:hash), kind(noun), covers([compound:hash]), weight(5.8, 10, 0).
table(partition, パーティションする) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 29).

table(partitioned, 親) :- pos(adjective), field(software), kind(noun), weight(2.7, 20, 8).
table(partitioned, パーティション) :- pos(adjective), field(software), kind(noun), weight(1.8, 8, 20).

table(partnership, パートナーシップ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(pass, 渡す) :- pos(verb), field(software), kind(godan), cases([to:に, object:を]), weight(0.4, 3, 15).

table(passphrase, パスフレーズ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(password, パスワード) :- pos(noun), field(software), kind(noun), weight(5.9, 232, 3).
table(password, マスターパスワード) :- pos(noun), field(software), esem(password, compound:master), kind(noun), covers([compound:master]), weight(6.9, 26, 1).
table(password, 権限パスワード) :- pos(noun), field(software), esem(password, compound:permission), kind(noun), covers([compound:permission]), weight(6.9, 4, 0).

table(paste, 貼り付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を, into:に, 'as':として]), weight(3.0, 39, 25).
table(paste, ペーストする) :- pos(verb), field(software), kind(suru), cases([into:に]), weight(0.1, 2, 62).
table(paste, 貼り付ける) :- pos(verb), field(software), esem(paste, object:content), as_in('paste contents', 内容を貼り付ける), weight(0.7, 9, 2).
table(paste, 貼り付け) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(paste, ペースト) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(pastel, パステル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(pasting, 貼り付け) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(path, パス) :- pos(noun), field(software), kind(noun), weight(5.3, 142, 20).
table(path, 絶対パス) :- pos(noun), field(software), esem(path, attribute:absolute), kind(noun), covers([attribute:absolute]), weight(5.3, 8, 9).
table(path, 経路) :- pos(noun), field(software), kind(noun), sense('way.n.05'), weight(1.8, 4, 158).
table(path, 相対パス) :- pos(noun), field(software), esem(path, attribute:relative), kind(noun), covers([attribute:relative]), weight(6.3, 4, 0).

table(pattern, パターン) :- pos(noun), field(software), kind(noun), weight(4.8, 76, 12).
table(pattern, 検索キー) :- pos(noun), field(software), esem(pattern, compound:search), kind(noun), covers([compound:search]), weight(5.8, 4, 2).
table(pattern, パターン) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(pause, 一時停止する) :- pos(verb), field(software), kind(suru), weight(0.7, 4, 6).
table(pause, 休止) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(pay, 支払う) :- pos(verb), field(software), kind(godan), weight(2.9, 34, 5).

table(payload, ペイロード) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(payment, 支払い) :- pos(noun), field(software), kind(noun), weight(4.6, 64, 35).
table(payment, 支払) :- pos(noun), field(software), kind(noun), weight(3.4, 19, 80).

table(pebble, 小石) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(peer, ピア) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 4).
table(peer, 対向) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 6).

table(pen, ペン) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(pencil, 鉛筆) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(pending, 保留) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 4).
table(pending, 保留中) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 4).

table(people, 人々) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(per, の) :- pos(marker), field(software), weight(0.2, 18, 10).
table(per, に) :- pos(marker), field(software), weight(-1.0, 5, 23).
table(per, '') :- pos(marker), field(software), weight(-1.5, 3, 25).

table(percent, パーセント) :- pos(noun), field(software), kind(noun), weight(3.4, 19, 3).

table(percentage, パーセンテージ) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 30).
table(percentage, パーセント) :- pos(noun), field(software), kind(noun), sense('percentage.n.01'), weight(3.1, 14, 42).
table(percentage, 割合) :- pos(noun), field(software), kind(noun), sense('percentage.n.01'), weight(1.5, 3, 53).

table(percentile, 'PERCENTILE') :- pos(noun), field(software), kind(noun), weight(2.3, 6, 5).
table(percentile, 位) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).
table(percentile, 位) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).

table(perform, 実行する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.5, 23, 52).
table(perform, 行う) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.4, 22, 53).
table(perform, する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 73).
table(perform, 行う) :- pos(verb), field(software), esem(perform, object:task), as_in('perform task', 作業を行う), weight(0.8, 7, 1).

table(performance, 性能) :- pos(noun), field(software), kind(noun), weight(2.2, 5, 1).
table(performance, パフォーマンス) :- pos(noun), field(software), kind(noun), sense('performance.n.01'), weight(0.6, 1, 5).

table(perhaps, おそらく) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 0).

table(period, 期間) :- pos(noun), field(software), kind(noun), weight(5.3, 121, 108).
table(period, 期) :- pos(noun), field(software), kind(noun), sense('time_period.n.01'), weight(4.3, 49, 180).
table(period, 期) :- pos(noun), field(software), esem(period, compound:business_paper), seen([settlement, coupon]), weight(3.3, 7, 0).
table(period, ピリオド) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 219).
table(period, 終了期) :- pos(noun), field(software), esem(period, compound:end), kind(noun), covers([compound:end]), weight(6.3, 3, 1).
table(period, 会計期) :- pos(noun), field(software), esem(period, compound:settlement), kind(noun), covers([compound:settlement]), weight(8.6, 3, 2).

table(periodic, 定期的) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 14, 13).
table(periodic, 定期) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 20).

table(perl, 'Perl') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(permanent, 永続) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 2).

table(permanently, 永久に) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 6).
table(permanently, 常時) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 7).
table(permanently, 永続的) :- pos(adverb), field(software), kind(na_adjective), weight(0.1, 2, 7).

table(permission, 権限) :- pos(noun), field(software), kind(noun), weight(4.4, 50, 46).
table(permission, アクセス) :- pos(noun), field(software), kind(noun), weight(4.1, 38, 58).
table(permission, パーミッション) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 91).

table(permit, 許可する) :- pos(verb), field(software), kind(suru), cases([object:が]), weight(1.6, 10, 4).

table(permutation, 順列) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(perpendicular, 直交する) :- pos(adjective), field(software), kind(suru), cases([to:と]), weight(0.7, 3, 0).

table(persistence, 永続性) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(person, 人物) :- pos(noun), field(software), kind(noun), sense('person.n.01'), weight(1.9, 3, 3).
table(person, 人間) :- pos(noun), field(software), kind(noun), sense('person.n.01'), weight(0.8, 1, 5).
table(person, 者) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 5).

table(personal, 個人) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 5).

table(personalize, パーソナライズする) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 4).

table(personalized, パーソナライズする) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 2).

table(personnel, 担当者) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(perspective, 遠近法) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 4).
table(perspective, 遠近) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 5).

table(pg, pg) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(phase, 位相) :- pos(noun), field(software), kind(noun), sense('phase.n.02'), weight(0.4, 1, 0).

table(phone, 電話) :- pos(noun), field(software), kind(noun), sense('telephone.n.01'), weight(1.2, 2, 2).
table(phone, 電話番号) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(phonetic, 音声) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 7).

table(photo, フォト) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(photo, 写真) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(phrase, フレーズ) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(phrase, 句) :- pos(noun), field(software), kind(noun), sense('phrase.n.01'), weight(0.6, 1, 3).

table(physical, 物理) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 0).

table(physically, 物理的) :- pos(adverb), field(software), kind(na_adjective), weight(0.4, 3, 0).

table(pi, 'π') :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(pi, パイ) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(piano, ピアノ) :- pos(noun), field(software), kind(noun), sense('piano.n.01'), weight(1.1, 2, 0).

table(pica, パイカ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(pick, 選択する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 1).

table(pictograph, 絵文字) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(picture, 画像) :- pos(noun), field(software), kind(noun), sense('picture.n.01'), weight(3.3, 18, 5).
table(picture, 図) :- pos(noun), field(software), kind(noun), sense('photograph.n.01'), weight(1.5, 3, 20).

table(pie, 円) :- pos(noun), field(software), kind(noun), weight(2.9, 10, 9).
table(pie, 扇形) :- pos(noun), field(software), kind(noun), weight(2.6, 7, 12).

table(piece, 切片) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 6).

table(pin, ピン) :- pos(noun), field(software), kind(noun), sense('pin.n.09'), weight(0.4, 1, 1).

table(pink, ピンク) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(pipe, パイプ) :- pos(noun), field(software), kind(noun), sense('pipe.n.01'), weight(2.8, 11, 1).

table(pipeline, パイプライン) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(pitch, 間隔) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(pivot, ピボット) :- pos(noun), field(software), kind(noun), weight(4.9, 89, 10).
table(pivot, ピボット) :- pos(adjective), field(software), kind(noun), weight(1.9, 10, 1).

table(pixel, ピクセル) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 1).

table(place, 置く) :- pos(verb), field(software), kind(godan), cases([object:を, in:に]), weight(2.9, 32, 70).
table(place, 持ってくる) :- pos(verb), field(software), kind(kuru), cases([in:に, object:を]), weight(0.9, 4, 98).
table(place, 場所) :- pos(noun), field(software), kind(noun), sense('topographic_point.n.01'), weight(3.0, 12, 59).
table(place, 位) :- pos(noun), field(software), kind(noun), weight(2.8, 9, 62).
table(place, 位置) :- pos(noun), field(software), kind(noun), sense('position.n.06'), weight(1.7, 3, 68).
table(place, 後) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 68).
table(place, 小数点以下) :- pos(noun), field(software), esem(place, attribute:decimal), kind(noun), covers([attribute:decimal]), weight(4.0, 16, 23).
table(place, に) :- pos(marker), field(software), weight(0.0, 19, 41).
table(place, で) :- pos(marker), field(software), weight(-0.3, 15, 45).
table(place, を) :- pos(marker), field(software), weight(-0.6, 11, 49).
table(place, の) :- pos(marker), field(software), weight(-0.8, 9, 51).
table(place, '') :- pos(marker), field(software), weight(-1.4, 5, 55).

table(placeholder, プレースホルダー) :- pos(noun), field(software), kind(noun), weight(5.5, 158, 43).

table(placement, 配置) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table(plaid, 格子縞) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(plain, プレーン) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 4).

table(plan, プラン) :- pos(noun), field(software), kind(noun), weight(3.2, 13, 14).
table(plan, 計画) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 23).
table(plan, 実行計画) :- pos(noun), field(software), esem(plan, compound:execution), kind(noun), covers([compound:execution]), weight(3.9, 2, 2).

table(planner, プランナ) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 1).

table(plastic, プラスチック) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(platform, プラットフォーム) :- pos(noun), field(software), kind(noun), weight(4.1, 39, 1).

table(play, 再生する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.5, 9, 14).
table(play, 演出する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.4, 3, 20).

table(playback, 再生) :- pos(noun), field(software), kind(noun), sense('playback.n.01'), weight(1.1, 2, 0).

table(player, プレイヤー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(plot, プロットする) :- pos(verb), field(software), kind(suru), weight(0.7, 4, 3).
table(plot, プロット) :- pos(noun), field(software), kind(noun), sense('plot.n.03'), weight(1.1, 2, 0).

table(plugin, プラグイン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(plus, プラス) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 0).
table(plus, プラス) :- pos(conjunction), field(software), kind(noun), weight(1.4, 8, 2).
table(plus, プラス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(point, 点) :- pos(noun), field(software), kind(noun), sense('point.n.09'), weight(5.7, 152, 105).
table(point, ポイント) :- pos(noun), field(software), kind(noun), weight(4.5, 69, 188).
table(point, ポイント) :- pos(noun), field(software), esem(point, compound:computer_process), seen([recovery, restore, restart]), weight(3.7, 12, 0).
table(point, ポイント) :- pos(noun), field(software), esem(point, compound:animate), seen([pivot, mount]), weight(3.6, 11, 0).
table(point, ポイント) :- pos(noun), field(software), esem(point, compound:anchor), weight(2.5, 9, 0).
table(point, 基点) :- pos(noun), field(software), esem(point, compound:base), kind(noun), covers([compound:base]), weight(7.9, 6, 1).
table(point, 開始位置) :- pos(noun), field(software), esem(point, attribute:beginning), kind(noun), covers([attribute:beginning]), weight(6.7, 4, 0).
table(point, スナップ点) :- pos(noun), field(software), esem(point, attribute:snap), kind(noun), covers([attribute:snap]), weight(6.7, 9, 0).
table(point, アンカーポイント) :- pos(noun), field(software), esem(point, compound:anchor), kind(noun), covers([compound:anchor]), weight(8.0, 8, 1).
table(point, 制御点) :- pos(noun), field(software), esem(point, compound:control), kind(noun), covers([compound:control]), weight(6.7, 19, 3).
table(point, 角点) :- pos(noun), field(software), esem(point, compound:corner), kind(noun), covers([compound:corner]), weight(6.7, 6, 3).
table(point, グリッド点) :- pos(noun), field(software), esem(point, compound:grid), kind(noun), covers([compound:grid]), weight(6.7, 4, 2).
table(point, 回転ポイント) :- pos(noun), field(software), esem(point, compound:pivot), kind(noun), covers([compound:pivot]), weight(9.1, 10, 0).
table(point, スナップ点) :- pos(noun), field(software), esem(point, compound:snap), kind(noun), covers([compound:snap]), weight(6.7, 6, 0).

table(pointer, ポインター) :- pos(noun), field(software), kind(noun), weight(4.7, 78, 5).
table(pointer, nullポインタ) :- pos(noun), field(software), esem(pointer, attribute:null), kind(noun), covers([attribute:null]), weight(5.7, 5, 3).
table(pointer, マウスポインター) :- pos(noun), field(software), esem(pointer, compound:mouse), kind(noun), covers([compound:mouse]), weight(5.7, 42, 6).

table(polar, 極形式) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(policy, ポリシ) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 18).
table(policy, ポリシー) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 23).

table(polygon, 多角形) :- pos(noun), field(software), kind(noun), weight(4.0, 38, 2).

table(polymorphic, 多態) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).
table(polymorphic, 多相関) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).

table(polynomial, 多項式) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(pool, プール) :- pos(noun), field(software), kind(noun), sense('pool.n.01'), weight(1.2, 2, 2).
table(pool, 保持) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(pool, プールする) :- pos(verb), field(software), esem(pool, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(3.5, 4, 0).

table(population, 母集団) :- pos(noun), field(software), kind(noun), sense('population.n.03'), weight(3.9, 34, 10).
table(population, ポピュレーション) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 42).

table(port, ポート) :- pos(noun), field(software), kind(noun), weight(4.4, 52, 1).

table(portability, 可搬性) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(portal, ポータル) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).
table(portal, ポータル) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(portfolio, ポートフォリオ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(portrait, 縦) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(portray, 表す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.7, 4, 1).

table(position, 位置) :- pos(noun), field(software), kind(noun), sense('position.n.01'), weight(5.9, 233, 30).
table(position, 相対位置) :- pos(noun), field(software), esem(position, attribute:relative), kind(noun), covers([attribute:relative]), weight(6.9, 3, 4).
table(position, カーソル位置) :- pos(noun), field(software), esem(position, compound:cursor), kind(noun), covers([compound:cursor]), weight(6.9, 20, 7).
table(position, 配置する) :- pos(verb), field(software), kind(suru), cases([object:を, at:に, in:に]), weight(1.9, 11, 38).
table(position, 位置する) :- pos(verb), field(software), esem(position, voice:passive), kind(suru), cases([at:に]), sets([voice:active]), weight(1.6, 2, 12).
table(position, 動かす) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.3, 2, 47).

table(positioning, 位置) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table(positive, 正) :- pos(adjective), field(software), kind(noun), weight(3.5, 49, 5).

table(possible, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(2.7, 21, 42).
table(possible, 考える) :- pos(adjective), field(software), kind(ichidan), sets([modality:ability]), weight(0.4, 2, 61).

table(possibly, おそらく) :- pos(adverb), field(software), kind(adverb), weight(0.9, 5, 1).

table(post, 投稿する) :- pos(verb), field(software), kind(suru), weight(-0.7, 1, 0).

table(postcard, はがき) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(poster, ポスター) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(postmaster, postmaster) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 0).

table(posture, スタイル) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(power, べき乗) :- pos(noun), field(software), kind(noun), sense('exponent.n.03'), weight(2.5, 8, 15).
table(power, 累乗) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 15).

table(precede, 支配する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.0, 2, 9).
table(precede, 右向き) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(precedence, 優先) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(precedent, 参照元) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).

table(preceding, 先行する) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 2).

table(precisely, 正確) :- pos(adverb), field(software), kind(na_adjective), weight(0.4, 3, 0).

table(precision, 精度) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 9).
table(precision, 位取り) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 25).

table(predefin, 事前定義する) :- pos(verb), field(software), kind(suru), weight(1.3, 7, 39).
table(predefin, あらかじめ定義する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 44).

table(predicate, 述語) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 3).
table(predicate, 述部) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 8).
table(predicate, インデックス述語) :- pos(noun), field(software), esem(predicate, compound:index), kind(noun), covers([compound:index]), weight(3.5, 4, 2).

table(prediction, 予測) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(preference, 設定) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).

table(prefix, プレフィックス) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 8).
table(prefix, 接頭辞) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).

table(preload, 列挙する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 0).

table(prepare, 準備する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 5, 11).
table(prepare, 'PREPAREする') :- pos(verb), field(software), kind(suru), weight(0.6, 3, 13).

table(prepared, 準備する) :- pos(adjective), field(software), kind(suru), weight(2.4, 16, 11).
table(prepared, 準備済み) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 20).

table(present, 現在) :- pos(adjective), field(software), kind(noun), weight(1.3, 21, 23).
table(present, 現在) :- pos(adjective), field(software), esem(present, agent:value), weight(3.1, 20, 1).
table(present, 存在する) :- pos(adjective), field(software), kind(suru), cases([on:に]), weight(2.1, 10, 34).
table(present, ある) :- pos(adjective), field(software), kind(godan), cases([in:に]), weight(1.9, 8, 36).

table(presentation, プレゼンテーション) :- pos(noun), field(software), kind(noun), weight(5.3, 124, 5).
table(presentation, 'HTMLプレゼンテーション') :- pos(noun), field(software), esem(presentation, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(6.3, 5, 0).

table(presenter, プレゼンター) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).
table(presenter, 発表者) :- pos(noun), field(software), kind(noun), weight(0.5, 1, 5).

table(preservation, 保存) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(preserve, 保持する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 3, 8).
table(preserve, 保存する) :- pos(verb), field(software), kind(suru), weight(0.3, 2, 9).
table(preserve, 維持する) :- pos(verb), field(software), kind(suru), weight(0.3, 2, 9).

table(preset, 事前) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).
table(preset, プリセット) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(press, 押す) :- pos(verb), field(software), kind(godan), cases([object:を, to:には]), weight(4.7, 229, 16).
table(press, 押す) :- pos(verb), field(software), esem(press, object:key), as_in('press the key', キーを押す), weight(0.7, 52, 1).
table(press, キー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(pressure, 圧力) :- pos(noun), field(software), kind(noun), sense('pressure.n.01'), weight(0.4, 1, 0).

table(prevent, 禁止する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 26).
table(prevent, 防ぐ) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.8, 4, 29).

table(preview, プレビュー) :- pos(noun), field(software), kind(noun), weight(5.3, 131, 1).
table(preview, 改ページプレビュー) :- pos(noun), field(software), esem(preview, compound:break), kind(noun), covers([compound:break]), weight(6.3, 3, 2).
table(preview, 印刷プレビュー) :- pos(noun), field(software), esem(preview, compound:print), kind(noun), covers([compound:print]), weight(6.3, 4, 0).
table(preview, プレビューする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 7, 18).

table(previous, 前) :- pos(adjective), field(software), kind(noun), weight(4.2, 95, 46).
table(previous, 以前) :- pos(adjective), field(software), kind(noun), weight(2.5, 18, 123).
table(previous, 前) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(previously, 以前に) :- pos(adverb), field(software), kind(adverb), weight(1.1, 6, 9).
table(previously, 事前に) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 11).
table(previously, 先に) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 13).

table(price, 価格) :- pos(noun), field(software), kind(noun), sense('monetary_value.n.01'), weight(3.2, 22, 34).
table(price, 価格) :- pos(noun), field(software), esem(price, per:_), weight(2.2, 10, 0).
table(price, 取得価額) :- pos(noun), field(software), kind(noun), weight(3.1, 14, 42).
table(price, 株価) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 53).

table(primary, プライマリキー) :- pos(adjective), field(software), kind(noun), weight(3.3, 24, 25).
table(primary, プライマリ) :- pos(adjective), field(software), kind(noun), weight(1.5, 11, 38).
table(primary, プライマリ) :- pos(adjective), field(software), esem(primary, agent:server), weight(3.1, 10, 0).
table(primary, 主) :- pos(adjective), field(software), kind(noun), weight(1.9, 6, 43).
table(primary, プライマリ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(principal, 元金) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).

table(principle, 原則) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(print, 印刷する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で, to:に]), weight(4.6, 196, 121).
table(print, 印刷する) :- pos(verb), field(software), esem(print, object:line), as_in('print a line', 行を印刷する), weight(0.7, 9, 0).
table(print, 印刷する) :- pos(verb), field(software), esem(print, object:page), as_in('print pages', ページを印刷する), weight(0.7, 17, 2).
table(print, 印刷) :- pos(noun), field(software), kind(noun), weight(5.1, 110, 4).

table(printable, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(2.1, 12, 2).

table(printed, 印刷) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(printer, プリンター) :- pos(noun), field(software), kind(noun), weight(5.0, 99, 4).

table(printing, 印刷) :- pos(noun), field(software), kind(noun), weight(3.7, 27, 1).

table(printout, 出力) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 3).

table(priority, 優先度) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(priority, 優先) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(private, 秘密) :- pos(adjective), field(software), kind(noun), weight(2.8, 17, 9).
table(private, 私用) :- pos(adjective), field(software), kind(noun), weight(1.3, 4, 22).
table(private, 個人) :- pos(adjective), field(software), kind(noun), weight(1.0, 3, 23).

table(privilege, 権限) :- pos(noun), field(software), kind(noun), weight(4.9, 76, 6).
table(privilege, 特権) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 78).
table(privilege, アクセス権限) :- pos(noun), field(software), esem(privilege, compound:access), kind(noun), covers([compound:access]), weight(5.9, 6, 1).
table(privilege, デフォルト権限) :- pos(noun), field(software), esem(privilege, compound:default), kind(noun), covers([compound:default]), weight(5.9, 8, 8).

table(probability, 確率) :- pos(noun), field(software), kind(noun), sense('probability.n.01'), weight(5.2, 114, 5).
table(probability, 累積確率) :- pos(noun), field(software), esem(probability, attribute:cumulative), kind(noun), covers([attribute:cumulative]), weight(6.2, 5, 0).

table(probably, おそらく) :- pos(adverb), field(software), kind(adverb), weight(0.7, 4, 0).

table(problem, 問題) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 1).

table(procedural, 手続き) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 0).

table(procedure, プロシージャ) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 9).
table(procedure, 手順) :- pos(noun), field(software), kind(noun), sense('procedure.n.01'), weight(1.2, 2, 43).

table(proceed, 操作する) :- pos(verb), field(software), kind(suru), cases([to:には]), weight(0.9, 4, 18).
table(proceed, 進める) :- pos(verb), field(software), kind(ichidan), cases([with:て]), weight(0.9, 4, 18).
table(proceed, 継続する) :- pos(verb), field(software), kind(suru), cases([with:を]), weight(0.2, 2, 20).

table(proceeding, 議事録) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).
table(proceeding, 会議議事録) :- pos(noun), field(software), esem(proceeding, compound:conference), kind(noun), covers([compound:conference]), weight(2.5, 3, 0).

table(process, プロセス) :- pos(noun), field(software), kind(noun), weight(5.0, 101, 24).
table(process, 処理) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 112).
table(process, 子プロセス) :- pos(noun), field(software), esem(process, compound:child), kind(noun), covers([compound:child]), weight(6.0, 10, 0).
table(process, サーバープロセス) :- pos(noun), field(software), esem(process, compound:server), kind(noun), covers([compound:server]), weight(6.0, 13, 5).
table(process, ワーカープロセス) :- pos(noun), field(software), esem(process, compound:worker), kind(noun), covers([compound:worker]), weight(6.0, 7, 5).
table(process, 処理) :- pos(verb), field(software), esem(process, form:gerund), kind(noun), weight(5.1, 7, 0).

table(processing, 処理) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table(processor, プロセッサ) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).
table(processor, 処理系) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table(produce, 生成する) :- pos(verb), field(software), kind(suru), cases([object:を, 'as':として]), weight(0.5, 3, 13).
table(produce, 提示する) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.1, 2, 14).

table(product, 積) :- pos(noun), field(software), kind(noun), sense('merchandise.n.01'), weight(3.0, 12, 8).
table(product, パイ) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 17).
table(product, 製品) :- pos(noun), field(software), kind(noun), sense('merchandise.n.01'), weight(1.6, 3, 17).

table(productivity, 生産性) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(profession, 職業) :- pos(noun), field(software), kind(noun), sense('profession.n.01'), weight(1.1, 2, 1).

table(profile, プロファイル) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 0).
table(profile, ユーザープロファイル) :- pos(noun), field(software), esem(profile, compound:user), kind(noun), covers([compound:user]), weight(4.2, 12, 1).

table(profiler, プロファイラ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(profit, 利益) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 1).

table(program, プログラム) :- pos(noun), field(software), kind(noun), sense('broadcast.n.02'), weight(4.3, 51, 11).

table(programmer, プログラマー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(programming, プログラミング) :- pos(noun), field(software), kind(noun), sense('scheduling.n.01'), weight(1.9, 4, 2).
table(programming, プログラム) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(progress, 進捗) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 16).
table(progress, 進行) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 16).
table(progress, 実行中) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 20).

table(project, プロジェクト) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(projection, 投影) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(projection, プロジェクション) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(promote, 上げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.2, 4, 11).
table(promote, 昇格する) :- pos(verb), field(software), kind(suru), weight(0.9, 3, 12).
table(promote, 昇格) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(promotion, 昇格) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(prompt, 出す) :- pos(verb), field(software), kind(godan), sets([voice:passive]), weight(0.4, 3, 12).
table(prompt, プロンプト) :- pos(noun), field(software), kind(noun), sense('prompt.n.02'), weight(2.2, 6, 4).
table(prompt, パスワードプロンプト) :- pos(noun), field(software), esem(prompt, compound:password), kind(noun), covers([compound:password]), weight(3.2, 3, 2).

table(pronunciation, ふりがな) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).
table(pronunciation, 読み方) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 2).

table(proof, 証明) :- pos(noun), field(software), kind(noun), sense('proof.n.01'), weight(1.1, 2, 1).

table(proofreader, 校正者) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(proper, 適切) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 2).

table(properly, 適切) :- pos(adverb), field(software), kind(na_adjective), weight(0.1, 2, 6).
table(properly, 正しく) :- pos(adverb), field(software), kind(adverb), weight(-0.5, 1, 7).

table(property, プロパティ) :- pos(noun), field(software), kind(noun), weight(5.3, 131, 129).
table(property, 属性) :- pos(noun), field(software), kind(noun), sense('property.n.02'), weight(5.2, 117, 143).
table(property, スタイル付き) :- pos(noun), field(software), esem(property, compound:style), kind(noun), covers([compound:style]), weight(9.7, 3, 0).
table(property, コントロール属性) :- pos(noun), field(software), esem(property, compound:control), kind(noun), covers([compound:control]), weight(6.3, 4, 3).

table(proportion, 比率) :- pos(noun), field(software), kind(noun), sense('proportion.n.01'), weight(2.4, 5, 7).
table(proportion, 比例) :- pos(noun), field(software), kind(noun), weight(2.2, 4, 8).

table(proportional, プロポーショナル) :- pos(adjective), field(software), kind(na_adjective), weight(1.9, 6, 11).
table(proportional, 比例) :- pos(adjective), field(software), kind(noun), weight(1.9, 6, 11).

table(protect, 保護する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(3.1, 46, 23).

table(protected, 保護する) :- pos(adjective), field(software), kind(suru), weight(2.3, 14, 5).

table(protection, 保護) :- pos(noun), field(software), kind(noun), sense('protection.n.01'), weight(3.9, 31, 5).

table(protocol, プロトコル) :- pos(noun), field(software), kind(noun), sense('protocol.n.01'), weight(3.7, 28, 0).

table(provide, 提供する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.4, 20, 50).
table(provide, 用意する) :- pos(verb), field(software), kind(suru), sets([aspect:progressive, voice:passive]), weight(1.4, 7, 63).
table(provide, 与える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), sets([aspect:progressive]), weight(0.8, 4, 66).

table(provider, プロバイダ) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 0).
table(provider, ロケールプロバイダ) :- pos(noun), field(software), esem(provider, attribute:locale), kind(noun), covers([attribute:locale]), weight(4.5, 3, 4).

table(proxy, プロキシ) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 2).
table(proxy, プロキシ) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 0).
table(proxy, プロキシ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(psql, psql) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(publication, パブリケーション) :- pos(noun), field(software), kind(noun), weight(4.6, 66, 19).
table(publication, 発行) :- pos(noun), field(software), kind(noun), sense('issue.n.11'), weight(2.4, 7, 78).
table(publication, 発表) :- pos(noun), field(software), kind(noun), sense('publication.n.01'), weight(2.0, 5, 80).

table(publish, 発行する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.5, 3, 3).
table(publish, パブリッシュ) :- pos(verb), field(software), kind(na_adjective), weight(-0.5, 1, 5).

table(publisher, 発行) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 10).
table(publisher, 発行者) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 16).

table(punctuation, 句読点) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 2).
table(punctuation, 区切り) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 17).

table(purchase, 購入する) :- pos(verb), field(software), esem(purchase, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(2.0, 14, 2).
table(purchase, 購入) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(purple, 紫) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).
table(purple, 紫) :- pos(noun), field(software), kind(noun), sense('purple.n.01'), weight(1.3, 2, 2).
table(purple, パープル) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).
table(purple, 紫色) :- pos(noun), field(software), kind(noun), sense('purple.n.01'), weight(0.7, 1, 3).

table(purpose, 目的) :- pos(noun), field(software), kind(noun), sense('purpose.n.01'), weight(1.6, 3, 4).
table(purpose, 用) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 5).

table(push, プッシュ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(put, おく) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(-0.7, 1, 5).

table(pyramid, 角錐) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(q, q) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(qualification, 条件) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(quality, 品質) :- pos(noun), field(software), kind(noun), sense('quality.n.02'), weight(3.7, 24, 9).
table(quality, もの) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 31).
table(quality, 画質) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 31).
table(quality, 印刷品質) :- pos(noun), field(software), esem(quality, compound:print), kind(noun), covers([compound:print]), weight(4.7, 6, 3).

table(quantifier, 限定子) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(quantity, 数量) :- pos(noun), field(software), kind(noun), sense('measure.n.02'), weight(1.7, 3, 1).
table(quantity, 数) :- pos(noun), field(software), kind(noun), sense('measure.n.02'), weight(0.6, 1, 3).

table(quarter, 四半期) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(quarterly, 四半期ごと) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(quartile, 分位) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 10).
table(quartile, 位数) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 11).

table(quarto, クォート) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(query, 問い合わせ) :- pos(noun), field(software), kind(noun), weight(5.8, 161, 112).
table(query, クエリー) :- pos(noun), field(software), kind(noun), weight(4.9, 100, 173).
table(query, クエリー) :- pos(noun), field(software), esem(query, head:database_object), seen(['table', database, view]), weight(3.1, 25, 2).
table(query, クエリー) :- pos(noun), field(software), esem(query, head:create), weight(2.7, 16, 0).
table(query, 'SQLクエリー') :- pos(noun), field(software), esem(query, compound:'SQL'), kind(noun), covers([compound:'SQL']), weight(8.6, 3, 1).
table(query, データベースクエリー) :- pos(noun), field(software), esem(query, compound:database), kind(noun), covers([compound:database]), weight(9.0, 4, 0).

table(question, 質問) :- pos(noun), field(software), kind(noun), sense('question.n.01'), weight(1.4, 2, 2).
table(question, 問題) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(queue, キュー) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(quick, 素早い) :- pos(adjective), field(software), kind(i_adjective), weight(0.8, 3, 3).
table(quick, クイック) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(quickly, すばやい) :- pos(adverb), field(software), kind(i_adjective), weight(2.2, 18, 4).

table(quit, 終了する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 7, 4).

table(quorum, 定足数) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(quotation, 引用) :- pos(noun), field(software), kind(noun), sense('citation.n.03'), weight(1.3, 2, 1).
table(quotation, クオーテーション) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(quote, クオーテーション) :- pos(noun), field(software), kind(noun), weight(3.3, 14, 16).
table(quote, 引用符) :- pos(noun), field(software), kind(noun), weight(3.3, 14, 16).
table(quote, ダブルクオーテーション) :- pos(noun), field(software), esem(quote, attribute:double), kind(noun), covers([attribute:double]), weight(4.3, 7, 1).
table(quote, シングルクオーテーション) :- pos(noun), field(software), esem(quote, attribute:single), kind(noun), covers([attribute:single]), weight(4.3, 7, 1).
table(quote, 引用符) :- pos(interjection), field(software), kind(noun), weight(1.1, 6, 6).
table(quote, 引用符で囲む) :- pos(verb), field(software), kind(godan), weight(0.1, 2, 7).
table(quote, 引用符で括る) :- pos(verb), field(software), kind(godan), cases([object:を, to:には]), weight(0.1, 2, 7).

table(quotient, 商) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).

table(r, r) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).

table(rabbit, 'Rabbit') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(radar, レーダー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(radial, 放射状) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).
table(radial, 半径) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(radian, ラジアン) :- pos(noun), field(software), kind(noun), weight(3.8, 32, 6).

table(radical, 部首) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(radio, オプション) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table(radio, ラジオボタン) :- pos(noun), field(software), kind(name), weight(1.2, 2, 3).

table(radius, 'RADIUS') :- pos(noun), field(software), kind(noun), weight(2.1, 29, 14).
table(radius, 'RADIUS') :- pos(noun), field(software), esem(radius, slot:compound), weight(3.1, 27, 0).
table(radius, 半径) :- pos(noun), field(software), kind(noun), weight(2.9, 13, 30).

table(radix, 基数) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(raise, 引く) :- pos(verb), field(software), kind(godan), weight(0.2, 2, 12).
table(raise, する) :- pos(verb), field(software), esem(raise, voice:passive), kind(suru), cases([object:と]), sets([voice:active]), weight(0.9, 2, 6).
table(raise, 'RAISE') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(random, 乱数) :- pos(adjective), field(software), kind(noun), weight(2.7, 15, 11).
table(random, ランダム) :- pos(adjective), field(software), kind(na_adjective), weight(1.6, 5, 21).
table(random, 無作為) :- pos(adjective), field(software), kind(noun), weight(1.4, 4, 22).

table(range, 範囲) :- pos(noun), field(software), kind(noun), sense('scope.n.01'), weight(7.0, 683, 16).
table(range, アドレス範囲) :- pos(noun), field(software), esem(range, compound:address), kind(noun), covers([compound:address]), weight(8.0, 4, 0).
table(range, 行列範囲) :- pos(noun), field(software), esem(range, compound:array), kind(noun), covers([compound:array]), weight(8.0, 3, 1).
table(range, セル範囲) :- pos(noun), field(software), esem(range, compound:cell), kind(noun), covers([compound:cell]), weight(8.0, 67, 31).
table(range, データ範囲) :- pos(noun), field(software), esem(range, compound:data), kind(noun), covers([compound:data]), weight(8.0, 49, 21).
table(range, データベース範囲) :- pos(noun), field(software), esem(range, compound:database), kind(noun), covers([compound:database]), weight(8.0, 25, 2).
table(range, 入力範囲) :- pos(noun), field(software), esem(range, compound:input), kind(noun), covers([compound:input]), weight(8.0, 4, 2).
table(range, 整数範囲) :- pos(noun), field(software), esem(range, compound:integer), kind(noun), covers([compound:integer]), weight(8.0, 4, 1).
table(range, ラベル範囲) :- pos(noun), field(software), esem(range, compound:label), kind(noun), covers([compound:label]), weight(8.0, 11, 0).
table(range, 印刷範囲) :- pos(noun), field(software), esem(range, compound:print), kind(noun), covers([compound:print]), weight(8.0, 23, 4).
table(range, 表範囲) :- pos(noun), field(software), esem(range, compound:sheet), kind(noun), covers([compound:sheet]), weight(8.0, 6, 0).
table(range, ソース範囲) :- pos(noun), field(software), esem(range, compound:source), kind(noun), covers([compound:source]), weight(8.0, 5, 10).

table(rank, 順位) :- pos(noun), field(software), kind(noun), weight(3.1, 15, 1).
table(rank, 相対順位) :- pos(noun), field(software), esem(rank, compound:percentage), kind(noun), covers([compound:percentage]), weight(4.1, 7, 0).

table(ranking, 順位) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 3).
table(ranking, ランク) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 4).

table(rate, 利率) :- pos(noun), field(software), kind(noun), sense('rate.n.02'), weight(4.6, 51, 34).
table(rate, 利率) :- pos(noun), field(software), esem(rate, of:interest), kind(noun), covers([of:interest]), weight(0.8, 18, 6).
table(rate, 率) :- pos(noun), field(software), kind(noun), weight(3.7, 16, 69).
table(rate, 速度) :- pos(noun), field(software), kind(noun), sense('rate.n.01'), weight(1.9, 7, 78).
table(rate, 速度) :- pos(noun), field(software), esem(rate, compound:_), weight(2.8, 7, 4).
table(rate, レート) :- pos(noun), field(software), kind(noun), sense('rate.n.02'), weight(1.6, 2, 83).

table(rating, 評価) :- pos(noun), field(software), kind(noun), sense('evaluation.n.02'), weight(0.4, 1, 0).

table(ratio, 比率) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(ratio, 比) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(rational, 有理) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(re, reと) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 2).

table(reach, 到達する) :- pos(verb), field(software), kind(suru), cases([object:に, by:で]), weight(2.1, 14, 35).
table(reach, 達する) :- pos(verb), field(software), esem(reach, voice:passive), kind(suru), cases([object:に]), sets([voice:active]), weight(1.0, 9, 11).
table(reach, 達する) :- pos(verb), field(software), kind(suru), cases([object:に, at:で]), weight(1.8, 16, 33).
table(reach, 達成する) :- pos(verb), field(software), kind(suru), weight(0.6, 3, 46).
table(reach, なる) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.2, 2, 47).
table(reach, 確保する) :- pos(verb), field(software), kind(suru), weight(0.2, 2, 47).

table(read, 読み込む) :- pos(verb), field(software), kind(godan), cases([object:を, from:から]), weight(3.7, 72, 114).
table(read, 読み取る) :- pos(verb), field(software), kind(godan), cases([from:から, object:を]), weight(3.4, 57, 129).
table(read, 読む) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.0, 14, 172).

table(readability, やすさ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(reader, リーダー) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 1).

table(reading, 読み) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 6).
table(reading, 読み取り) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 8).

table(ready, 準備) :- pos(adjective), field(software), kind(noun), cases([to:'']), weight(1.7, 8, 2).

table(real, 実数) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 9).

table(realistic, 写実) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 1).
table(realistic, 写実的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.2, 1, 3).

table(really, 本当に) :- pos(adverb), field(software), kind(adverb), weight(1.7, 11, 0).

table(rearrange, 並べ替える) :- pos(verb), field(software), esem(rearrange, voice:passive), kind(ichidan), sets([voice:active]), weight(3.0, 1, 0).

table(reason, 理由) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(rebuild, 再構築する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 2).

table(recalculate, 再計算する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.6, 9, 10).
table(recalculate, 直す) :- pos(verb), field(software), kind(godan), weight(1.0, 5, 14).

table(recalculation, 再計算) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(receive, 受信する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(2.7, 25, 41).
table(receive, 受け取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.7, 9, 57).
table(receive, 受け付ける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.6, 3, 63).

table(receiver, 受信) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 2).
table(receiver, レシーバ) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 5).

table(recent, 最近) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 2).

table(recently, 最近) :- pos(adverb), field(software), kind(noun), weight(1.4, 8, 4).
table(recently, 最後に) :- pos(adverb), field(software), kind(adverb), weight(0.8, 4, 8).

table(recipient, 受信者) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 20).
table(recipient, 宛先) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 30).
table(recipient, 受取人) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 31).

table(recognition, 認識) :- pos(noun), field(software), kind(noun), sense('recognition.n.02'), weight(2.4, 8, 6).
table(recognition, 識別) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 8).
table(recognition, 'URL識別') :- pos(noun), field(software), esem(recognition, compound:'URL'), kind(noun), covers([compound:'URL']), weight(3.4, 6, 1).

table(recognize, 認識する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.9, 13, 22).
table(recognize, 不明) :- pos(verb), field(software), esem(recognize, polarity:negative), kind(na_adjective), cases([object:が]), sets([polarity:reversed]), weight(2.1, 9, 14).

table(recommend, 推奨する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 5).
table(recommend, 勧める) :- pos(verb), field(software), kind(ichidan), cases([that:ことを]), weight(-0.5, 1, 6).

table(reconnect, 再接続する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table(record, レコード) :- pos(noun), field(software), kind(noun), sense('phonograph_record.n.01'), weight(6.1, 281, 25).
table(record, 記録) :- pos(noun), field(software), kind(noun), weight(2.9, 11, 295).
table(record, 'WALレコード') :- pos(noun), field(software), esem(record, compound:'WAL'), kind(noun), covers([compound:'WAL']), weight(7.1, 8, 4).
table(record, 参考文献レコード) :- pos(noun), field(software), esem(record, compound:bibliography), kind(noun), covers([compound:bibliography]), weight(7.1, 5, 1).
table(record, チェックポイントレコード) :- pos(noun), field(software), esem(record, compound:checkpoint), kind(noun), covers([compound:checkpoint]), weight(7.1, 8, 8).
table(record, データレコード) :- pos(noun), field(software), esem(record, compound:data), kind(noun), covers([compound:data]), weight(7.1, 7, 2).
table(record, データベースレコード) :- pos(noun), field(software), esem(record, compound:database), kind(noun), covers([compound:database]), weight(7.1, 6, 2).
table(record, 記録する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.3, 23, 15).
table(record, 記録) :- pos(verb), field(software), esem(record, form:gerund), kind(noun), cases([of:の]), weight(3.4, 2, 1).
table(record, レコード) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(recorded, 記録する) :- pos(adjective), field(software), kind(suru), weight(1.6, 7, 1).

table(recorder, レコーダ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(recording, 記録) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(recover, 復元する) :- pos(verb), field(software), kind(suru), cases([from:から, object:を]), weight(0.4, 3, 11).
table(recover, 回復する) :- pos(verb), field(software), esem(recover, voice:passive), kind(suru), cases([object:が]), sets([voice:active]), weight(1.4, 2, 3).
table(recover, 復旧する) :- pos(verb), field(software), kind(suru), cases([to:に]), sets([modality:ability]), weight(0.0, 2, 12).

table(recovery, リカバリ) :- pos(noun), field(software), kind(noun), weight(4.7, 84, 42).
table(recovery, 回復) :- pos(noun), field(software), kind(noun), sense('recovery.n.01'), weight(2.3, 8, 118).
table(recovery, ポイントインタイムリカバリ) :- pos(noun), field(software), esem(recovery, compound:'point-in-time'), kind(noun), covers([compound:'point-in-time']), weight(9.2, 5, 0).
table(recovery, クラッシュリカバリ) :- pos(noun), field(software), esem(recovery, compound:crash), kind(noun), covers([compound:crash]), weight(5.7, 3, 2).

table(rectangle, 長方形) :- pos(noun), field(software), kind(noun), weight(3.4, 19, 5).
table(rectangle, 矩形) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 22).

table(rectangular, 長方形) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 7).
table(rectangular, '4角形') :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 9).
table(rectangular, 矩形) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 9).

table(recursion, 再帰) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(recursive, 再帰) :- pos(adjective), field(software), kind(noun), weight(2.6, 16, 8).
table(recursive, 再帰的) :- pos(adjective), field(software), kind(na_adjective), weight(1.7, 6, 18).

table(recycling, 再利用) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(red, 赤) :- pos(adjective), field(software), kind(noun), weight(3.0, 22, 14).
table(red, 赤色) :- pos(adjective), field(software), kind(noun), weight(1.9, 7, 29).
table(red, 赤い) :- pos(adjective), field(software), kind(i_adjective), weight(1.0, 3, 33).
table(red, レッド) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 34).
table(red, 赤) :- pos(noun), field(software), kind(noun), sense('red.n.01'), weight(2.8, 11, 1).

table(redaction, 墨消し) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(redefine, 再定義する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table(redemption, 償還) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 0).

table(redirect, リダイレクトする) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(0.4, 3, 0).

table(redo, やり直す) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 2).

table(redraw, 再描画) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(reduce, 減らす) :- pos(verb), field(software), kind(godan), cases([object:を, to:まで]), weight(2.3, 16, 38).
table(reduce, 縮小する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.9, 10, 44).
table(reduce, 下げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.1, 7, 47).
table(reduce, 下げる) :- pos(verb), field(software), esem(reduce, object:resolution), weight(2.5, 5, 0).
table(reduce, 削減する) :- pos(verb), field(software), kind(suru), weight(0.7, 3, 51).
table(reduce, 減少する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.7, 3, 51).

table(reduction, 縮小) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(redundant, 重複する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 4).
table(redundant, 不要) :- pos(adjective), field(software), kind(na_adjective), cases([for:に対して]), weight(0.4, 2, 5).

table(refer, 参照する) :- pos(verb), field(software), kind(suru), cases([to:を]), weight(2.9, 32, 39).
table(refer, 指す) :- pos(verb), field(software), kind(godan), cases([to:を]), weight(1.9, 12, 59).

table(reference, 参照) :- pos(noun), field(software), kind(noun), sense('reference.n.07'), weight(6.2, 335, 38).
table(reference, 基準) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 367).
table(reference, リファレンス) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 369).
table(reference, 循環参照) :- pos(noun), field(software), esem(reference, attribute:circular), kind(noun), covers([attribute:circular]), weight(7.2, 3, 0).
table(reference, 周期参照) :- pos(noun), field(software), esem(reference, attribute:iterative), kind(noun), covers([attribute:iterative]), weight(7.2, 7, 0).
table(reference, セル参照) :- pos(noun), field(software), esem(reference, compound:cell), kind(noun), covers([compound:cell]), weight(7.2, 16, 10).
table(reference, 列参照) :- pos(noun), field(software), esem(reference, compound:column), kind(noun), covers([compound:column]), weight(7.2, 4, 7).
table(reference, テーブル参照) :- pos(noun), field(software), esem(reference, compound:'table'), kind(noun), covers([compound:'table']), weight(7.2, 3, 6).
table(reference, 参照する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(3.3, 53, 14).

table(referenced, 参照) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 14).

table(referencing, 参照) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table(refine, 洗練する) :- pos(verb), field(software), kind(suru), cases([object:が]), weight(0.0, 2, 0).

table(reflection, 反射) :- pos(noun), field(software), kind(noun), sense('reflection.n.02'), weight(1.1, 2, 0).

table(refresh, 更新する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.4, 8, 12).
table(refresh, 'REFRESH') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(regard, 草々) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 1).
table(regard, みなす) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 0).

table(region, 範囲) :- pos(noun), field(software), kind(noun), weight(2.8, 8, 10).
table(region, 地域) :- pos(noun), field(software), kind(noun), weight(2.3, 5, 13).
table(region, 地方) :- pos(noun), field(software), kind(noun), sense('area.n.03'), weight(1.8, 3, 15).
table(region, 領域) :- pos(noun), field(software), kind(noun), sense('region.n.03'), weight(1.4, 2, 16).

table(regional, 地域) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(register, 登録する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(3.1, 44, 6).
table(register, レジスタ) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(register, 登録) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).

table(registered, 登録する) :- pos(adjective), field(software), kind(suru), weight(1.3, 5, 6).
table(registered, 登録済み) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 7).

table(registration, 登録) :- pos(noun), field(software), kind(noun), sense('registration.n.01'), weight(0.4, 1, 0).

table(regression, 回帰) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 4).

table(regular, 正規) :- pos(adjective), field(software), kind(noun), weight(3.6, 35, 19).
table(regular, 定期的) :- pos(adjective), field(software), kind(na_adjective), weight(1.9, 6, 48).
table(regular, 通常) :- pos(adjective), field(software), kind(noun), weight(1.3, 6, 48).
table(regular, 通常) :- pos(adjective), field(software), esem(regular, agent:file), weight(2.7, 5, 0).
table(regular, 定期) :- pos(adjective), field(software), kind(noun), weight(1.5, 4, 50).

table(regularly, 定期的) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 1).

table(rehearse, リハーサル) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(reindex, 再構築する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 23).

table(reindexing, 再構築中) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(reinvestment, 再投資) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(reject, 却下する) :- pos(verb), field(software), kind(suru), weight(1.1, 5, 15).
table(reject, 拒否する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.6, 3, 17).

table(rejection, 却下) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(relate, 付ける) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 3).

table(related, 関連する) :- pos(adjective), field(software), kind(suru), cases([to:に]), weight(1.0, 4, 6).

table(relation, リレーション) :- pos(noun), field(software), kind(noun), weight(6.4, 260, 28).
table(relation, 比較) :- pos(noun), field(software), kind(noun), weight(3.2, 19, 269).
table(relation, 比較) :- pos(noun), field(software), esem(relation, companion:placeholder), weight(4.0, 12, 0).

table(relational, リレーショナル) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(relationship, 関係) :- pos(noun), field(software), kind(noun), sense('relationship.n.01'), weight(2.4, 7, 0).

table(relative, 相対) :- pos(adjective), field(software), kind(noun), weight(3.5, 44, 21).
table(relative, 相対的) :- pos(adjective), field(software), kind(na_adjective), weight(2.5, 16, 49).
table(relative, 相対的) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 1).

table(relativity, 相対性理論) :- pos(noun), field(software), kind(noun), sense('relativity.n.01'), weight(1.1, 2, 0).

table(release, 放す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.5, 45, 24).
table(release, 放す) :- pos(verb), field(software), esem(release, lacks:object), weight(1.8, 32, 1).
table(release, 離す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.3, 16, 53).
table(release, 離す) :- pos(verb), field(software), esem(release, object:physical_control), seen(['mouse button', 'Key']), weight(2.7, 16, 12).
table(release, 解放する) :- pos(verb), field(software), kind(suru), weight(1.7, 3, 66).
table(release, リリース) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 2).
table(release, 解放) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 7).

table(relevant, 関連する) :- pos(adjective), field(software), kind(suru), weight(1.7, 8, 5).

table(relief, リリーフ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 2).
table(relief, レリーフ) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).
table(relief, 浮き彫り) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(reload, 読み込む) :- pos(verb), field(software), kind(godan), cases([complement:を, object:を]), weight(1.3, 6, 16).
table(reload, 再読み込みする) :- pos(verb), field(software), kind(suru), weight(1.1, 5, 17).
table(reload, リロードする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.2, 2, 20).
table(reload, リロード) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(reloading, 再読み込み) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(remain, 残る) :- pos(verb), field(software), kind(godan), cases([complement:'', in:に]), sets([aspect:progressive]), weight(1.5, 6, 43).
table(remain, 受ける) :- pos(verb), field(software), kind(ichidan), cases([complement:を]), sets([polarity:reversed]), weight(1.4, 5, 44).

table(remainder, 余り) :- pos(noun), field(software), kind(noun), sense('remainder.n.01'), weight(2.5, 6, 8).
table(remainder, 剰余) :- pos(noun), field(software), kind(noun), sense('remainder.n.01'), weight(2.1, 4, 10).

table(remaining, 残り) :- pos(adjective), field(software), kind(noun), weight(2.0, 10, 4).

table(reminder, 止め) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).

table(remote, リモート) :- pos(adjective), field(software), kind(noun), weight(2.6, 19, 0).
table(remote, リモート) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(removal, 削除) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(remove, 削除する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(4.6, 218, 122).
table(remove, 削除する) :- pos(verb), field(software), esem(remove, object:database_object), seen([field, 'table', entry]), weight(1.7, 39, 4).
table(remove, 解除する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.4, 27, 313).
table(remove, 解除する) :- pos(verb), field(software), esem(remove, object:protection), as_in('remove the protection', 保護を解除する), weight(2.7, 6, 1).
table(remove, 解除する) :- pos(verb), field(software), esem(remove, object:effect), weight(2.3, 5, 2).
table(remove, 削除する) :- pos(verb), field(software), esem(remove, object:field), as_in('remove the field', フィールドを削除する), weight(0.7, 7, 0).
table(remove, 削除する) :- pos(verb), field(software), esem(remove, object:object), as_in('remove the object', オブジェクトを削除する), weight(0.7, 5, 1).
table(remove, 削除) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(removed, 削除する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 2).

table(rename, 変更する) :- pos(verb), field(software), kind(suru), weight(2.3, 18, 49).
table(rename, リネームする) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(0.5, 3, 64).
table(rename, 名前) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 6).

table(rendering, レンダリング) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(reopen, 再オープンに失敗する) :- pos(verb), field(software), esem(reopen, polarity:negative), kind(suru), cases(['as':としての]), sets([polarity:reversed]), weight(1.1, 2, 1).

table(repair, 修復する) :- pos(verb), field(software), esem(repair, voice:passive), kind(suru), sets([voice:active]), weight(1.7, 1, 0).

table(repayment, 元金) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 2).
table(repayment, 返済) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 3).

table(repeat, 繰り返す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.4, 57, 13).
table(repeat, 繰り返す) :- pos(verb), field(software), esem(repeat, voice:passive), kind(godan), cases([object:を]), sets([voice:active]), weight(3.5, 9, 0).

table(repetition, r個) :- pos(noun), field(software), kind(name), weight(1.2, 2, 6).
table(repetition, 繰り返し) :- pos(noun), field(software), kind(noun), sense('repeat.n.01'), weight(1.3, 2, 6).
table(repetition, 重複) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 6).

table(replace, 置換する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.5, 58, 146).
table(replace, 置き換える) :- pos(verb), field(software), kind(ichidan), cases([object:を, with:に]), weight(3.3, 50, 154).
table(replace, 置換する) :- pos(verb), field(software), esem(replace, object:text), as_in('replace text', テキストを置換する), weight(0.7, 9, 4).
table(replace, 置換する) :- pos(verb), field(software), esem(replace, object:word), as_in('replace the word', 単語を置換する), weight(0.7, 7, 8).

table(replacement, 置換) :- pos(noun), field(software), kind(noun), sense('replacement.n.01'), weight(4.4, 52, 10).
table(replacement, 交換) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 60).
table(replacement, フォント置換) :- pos(noun), field(software), esem(replacement, attribute:font), kind(noun), covers([attribute:font]), weight(5.4, 4, 2).

table(replay, 再生する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 0).

table(replica, 複製) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 16).
table(replica, レプリカ) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 21).

table(replication, レプリケーション) :- pos(noun), field(software), kind(noun), weight(5.4, 141, 3).

table(reply, 返信) :- pos(noun), field(software), kind(noun), sense('answer.n.01'), weight(2.3, 7, 2).

table(report, レポート) :- pos(noun), field(software), kind(noun), weight(5.0, 90, 7).
table(report, 報告) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 94).
table(report, 記事) :- pos(noun), field(software), kind(noun), sense('report.n.02'), weight(1.3, 2, 95).
table(report, クラッシュレポート) :- pos(noun), field(software), esem(report, compound:crash), kind(noun), covers([compound:crash]), weight(6.0, 3, 0).
table(report, 報告する) :- pos(verb), field(software), kind(suru), cases([object:を, that:ことを]), sets([aspect:progressive]), weight(1.8, 11, 15).
table(report, 通知する) :- pos(verb), field(software), kind(suru), cases([object:を, to:と]), weight(0.5, 3, 23).

table(repository, リポジトリ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(represent, 表す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.1, 40, 36).
table(represent, 表現する) :- pos(verb), field(software), kind(suru), cases(['as':として]), weight(1.0, 5, 71).
table(represent, 示す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.1, 2, 74).
table(represent, 表す) :- pos(verb), field(software), esem(represent, object:array), as_in('represent the array', 行列を表す), weight(0.7, 11, 6).

table(representation, 表示) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 3).
table(representation, 表現) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(request, 要求) :- pos(noun), field(software), kind(noun), sense('request.n.01'), weight(4.0, 34, 10).
table(request, リクエスト) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 39).
table(request, 認証要求) :- pos(noun), field(software), esem(request, compound:authentication), kind(noun), covers([compound:authentication]), weight(5.0, 6, 0).
table(request, 要求する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.7, 10, 11).

table(requested, 要求する) :- pos(adjective), field(software), kind(suru), weight(2.5, 18, 0).
table(requested, 要求) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(require, 必要) :- pos(verb), field(software), kind(na_adjective), cases([object:が, agent:に, to:には]), weight(3.4, 64, 99).
table(require, 必要) :- pos(verb), field(software), esem(require, agent:published_report), seen([result, report, statistic]), weight(2.7, 8, 0).
table(require, 要求する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([present_aspect:progressive]), weight(1.8, 14, 149).
table(require, 要求する) :- pos(verb), field(software), esem(require, object:binding), weight(2.6, 5, 0).
table(require, 求める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), sets([voice:passive]), weight(1.0, 5, 158).

table(required, 必要) :- pos(adjective), field(software), kind(na_adjective), weight(2.8, 23, 4).
table(required, 必須) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 23).

table(requirement, 必要) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).
table(requirement, 条件) :- pos(noun), field(software), kind(noun), sense('prerequisite.n.01'), weight(0.8, 1, 2).
table(requirement, 要件) :- pos(noun), field(software), kind(noun), sense('necessity.n.02'), weight(0.8, 1, 2).

table(rerun, 再実行する) :- pos(verb), field(software), kind(suru), cases([object:を, with:て]), weight(0.0, 2, 0).

table(research, 研究) :- pos(noun), field(software), kind(noun), sense('research.n.01'), weight(0.4, 1, 0).

table(resemble, 似る) :- pos(verb), field(software), kind(ichidan), weight(-0.7, 1, 0).

table(reserve, 予約する) :- pos(verb), field(software), kind(suru), sets([aspect:progressive]), weight(2.1, 15, 4).

table(reserved, 予約する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 3).
table(reserved, 予約) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(reset, リセットする) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(2.7, 26, 34).
table(reset, 戻す) :- pos(verb), field(software), kind(godan), cases([object:を, to:に]), weight(1.5, 8, 52).
table(reset, リセット) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 2).
table(reset, リセット) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).
table(reset, リセットする) :- pos(adjective), field(software), kind(suru), sets([voice:passive]), weight(0.4, 2, 2).

table(reside, 置く) :- pos(verb), field(software), kind(godan), cases([in:に]), sets([aspect:progressive, voice:passive]), weight(1.0, 5, 2).

table(residual, 残差) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(resize, 変更する) :- pos(verb), field(software), kind(suru), weight(2.4, 23, 44).

table(resolution, 解像度) :- pos(noun), field(software), kind(noun), weight(3.8, 19, 27).
table(resolution, 解像) :- pos(noun), field(software), kind(noun), weight(3.2, 10, 36).
table(resolution, 低解像度) :- pos(noun), field(software), esem(resolution, attribute:low), kind(noun), covers([attribute:low]), weight(4.4, 4, 4).
table(resolution, 高解像度) :- pos(noun), field(software), esem(resolution, attribute:high), kind(noun), covers([attribute:high]), weight(4.4, 4, 4).
table(resolution, 中解像度) :- pos(noun), field(software), esem(resolution, attribute:medium), kind(noun), covers([attribute:medium]), weight(4.4, 2, 2).

table(resolve, 解決する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), sets([aspect:progressive]), weight(1.5, 9, 6).
table(resolve, 解決) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(resource, リソース) :- pos(noun), field(software), kind(noun), weight(4.0, 37, 1).

table(respective, それぞれ) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 11).
table(respective, 対応する) :- pos(adjective), field(software), kind(suru), weight(1.5, 6, 12).

table(respectively, それぞれ) :- pos(adverb), field(software), kind(noun), weight(0.4, 3, 0).

table(respond, 反映する) :- pos(verb), field(software), kind(suru), cases([to:を]), weight(0.7, 4, 4).
table(respond, 応答する) :- pos(verb), field(software), kind(suru), cases([in:で, to:に, with:で]), weight(0.7, 4, 4).

table(response, 応答) :- pos(noun), field(software), kind(noun), sense('answer.n.01'), weight(3.8, 31, 3).
table(response, 'RADIUS応答') :- pos(noun), field(software), esem(response, compound:radius), kind(noun), covers([compound:radius]), weight(4.8, 7, 1).

table(rest, 置く) :- pos(verb), field(software), kind(godan), cases([object:を, on:に, over:に]), weight(0.4, 3, 5).
table(rest, ほか) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 4).

table(restart, 再起動する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.8, 33, 34).
table(restart, 再起動する) :- pos(verb), field(software), esem(restart, voice:passive), kind(suru), cases([object:を, to:には]), sets([voice:active]), weight(3.4, 16, 1).
table(restart, 再開する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.1, 8, 59).
table(restart, 始める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.4, 4, 63).
table(restart, 再起動) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 5).

table(restartpoint, リスタート) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(restoration, 復元) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(restore, リストアする) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(2.0, 13, 48).
table(restore, 復元する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.9, 12, 49).
table(restore, 戻す) :- pos(verb), field(software), kind(godan), cases([object:に, to:に]), weight(1.7, 10, 51).
table(restore, 回復する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.2, 2, 59).
table(restore, リストア) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 2).
table(restore, 並列リストア) :- pos(noun), field(software), esem(restore, attribute:parallel), kind(noun), covers([attribute:parallel]), weight(4.2, 4, 0).

table(restrict, 制限する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), sets([aspect:progressive]), weight(1.8, 12, 8).

table(restricted, 制限付き) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).

table(restriction, 制約) :- pos(noun), field(software), kind(noun), sense('restriction.n.01'), weight(1.5, 3, 3).
table(restriction, 制限) :- pos(noun), field(software), kind(noun), sense('restriction.n.01'), weight(1.5, 3, 3).

table(result, 結果) :- pos(noun), field(software), kind(noun), sense('consequence.n.01'), weight(5.9, 247, 37).
table(result, 計算結果) :- pos(noun), field(software), esem(result, attribute:calculated), kind(noun), covers([attribute:calculated]), weight(6.1, 2, 2).
table(result, 計算結果) :- pos(noun), field(software), esem(result, compound:calculation), kind(noun), covers([compound:calculation]), weight(5.7, 2, 3).
table(result, なる) :- pos(verb), field(software), kind(godan), weight(1.3, 7, 24).
table(result, 生じる) :- pos(verb), field(software), kind(ichidan), cases([in:が]), weight(0.5, 3, 28).

table(resume, 再開する) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 3).

table(retain, 適用する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.3, 7, 5).

table(retransmit, 再送信) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(retrieve, 取り出す) :- pos(verb), field(software), kind(godan), cases([from:から, in:で, object:を]), weight(0.7, 4, 11).
table(retrieve, 取得する) :- pos(verb), field(software), kind(suru), cases([object:を, from:から]), weight(0.7, 4, 11).

table(retry, リトライする) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 8).
table(retry, 再試行する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 8).
table(retry, 再試行) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(return, 返す) :- pos(verb), field(software), kind(godan), cases([object:を, complement:を, content:が, from:から]), weight(6.2, 977, 84).
table(return, 返す) :- pos(verb), field(software), esem(return, object:array), as_in('return the array', 行列を返す), weight(0.7, 10, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:cosecant), as_in('return the cosecant', コセカントを返す), weight(0.7, 9, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:cosine), as_in('return the cosine', コサインを返す), weight(0.7, 14, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:cotangent), as_in('return the cotangent', コタンジェントを返す), weight(0.7, 15, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:error), as_in('return an error', エラーを返す), weight(0.7, 9, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:function), as_in('return the function', 関数を返す), weight(0.7, 19, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:logarithm), as_in('return the logarithm', 対数を返す), weight(0.7, 12, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:price), as_in('return the price', 価格を返す), weight(0.7, 7, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:probability), as_in('return the probability', 確率を返す), weight(0.7, 13, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:rank), as_in('return the rank', 順位を返す), weight(0.7, 10, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:reference), as_in('return a reference', 参照を返す), weight(0.7, 13, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:secant), as_in('return the secant', セカントを返す), weight(0.7, 9, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:sine), as_in('return the sine', サインを返す), weight(0.7, 14, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:string), as_in('return a string', 文字列を返す), weight(0.7, 9, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:sum), as_in('return the sum', 和を返す), weight(0.7, 12, 1).
table(return, 返す) :- pos(verb), field(software), esem(return, object:tangent), as_in('return the tangent', タンジェントを返す), weight(0.7, 13, 0).
table(return, 返す) :- pos(verb), field(software), esem(return, object:yield), as_in('return the yield', 利回りを返す), weight(0.7, 7, 0).
table(return, 戻り値) :- pos(noun), field(software), kind(noun), weight(2.9, 13, 29).

table(reuse, 再利用する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(-0.7, 1, 0).

table(reverse, 逆) :- pos(verb), field(software), kind(na_adjective), weight(1.6, 8, 11).
table(reverse, 取り消す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.6, 3, 16).
table(reverse, 逆) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 2).
table(reverse, 逆) :- pos(noun), field(software), kind(na_adjective), sense('reverse.n.01'), weight(0.4, 1, 1).

table(revert, 戻す) :- pos(verb), field(software), kind(godan), cases([with:で, object:を]), weight(1.0, 5, 2).

table(review, レビュー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(reviewer, 校閲者) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(revision, 履歴) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 2).
table(revision, リビジョン) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).
table(revision, 改訂) :- pos(noun), field(software), kind(noun), sense('revision.n.01'), weight(0.7, 1, 3).

table(revocation, 失効) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(revoke, 取り消す) :- pos(verb), field(software), kind(godan), cases([for:に対して]), weight(0.8, 4, 4).
table(revoke, 取り上げる) :- pos(verb), field(software), kind(ichidan), weight(-0.6, 1, 7).

table(rewind, 巻き戻す) :- pos(verb), field(software), kind(godan), cases([from:から]), weight(0.4, 3, 0).

table(rewrite, 書き換える) :- pos(verb), field(software), kind(ichidan), cases([object:を, to:に]), weight(1.4, 8, 1).

table(rich, リッチ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(right, 右) :- pos(adjective), field(software), kind(noun), weight(4.1, 87, 76).
table(right, '') :- pos(adjective), field(software), weight(2.3, 14, 149).
table(right, 正しい) :- pos(adjective), field(software), kind(i_adjective), weight(1.0, 4, 159).
table(right, 右) :- pos(noun), field(software), kind(noun), weight(4.8, 77, 51).
table(right, 権) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 123).
table(right, '') :- pos(noun), field(software), weight(1.9, 4, 124).
table(right, 右) :- pos(adverb), field(software), kind(noun), weight(2.9, 36, 47).
table(right, '') :- pos(adverb), field(software), weight(1.8, 12, 71).
table(right, 右に) :- pos(adverb), field(software), kind(adverb), weight(0.8, 4, 79).
table(right, 右から) :- pos(adverb), field(software), kind(adverb), weight(0.5, 3, 80).
table(right, 右下) :- pos(adverb), field(software), esem(right, attribute:bottom), kind(noun), covers([attribute:bottom]), weight(4.8, 3, 1).
table(right, 右) :- pos(interjection), field(software), kind(noun), weight(2.6, 24, 13).
table(right, '') :- pos(interjection), field(software), weight(1.0, 5, 32).

table(rightmost, 右) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(role, ロール) :- pos(noun), field(software), kind(noun), weight(5.2, 120, 3).
table(role, データベースロール) :- pos(noun), field(software), esem(role, compound:database), kind(noun), covers([compound:database]), weight(6.2, 5, 0).

table(roman, ローマ) :- pos(adjective), field(software), kind(name), weight(0.3, 2, 0).

table(root, ルート) :- pos(noun), field(software), kind(noun), weight(2.8, 22, 38).
table(root, ルート) :- pos(noun), field(software), esem(root, slot:compound), weight(2.4, 17, 2).
table(root, 根) :- pos(noun), field(software), kind(noun), weight(3.4, 16, 44).
table(root, 平方根) :- pos(noun), field(software), esem(root, attribute:square), kind(noun), covers([attribute:square]), weight(4.1, 12, 14).

table(rotate, 回転する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(2.9, 33, 25).
table(rotate, ローテートする) :- pos(verb), field(software), kind(suru), cases([object:を, with:で]), weight(0.1, 2, 56).
table(rotate, 回転) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(rotated, 回転する) :- pos(adjective), field(software), kind(suru), weight(1.2, 5, 1).

table(rotation, 回転) :- pos(noun), field(software), kind(noun), sense('rotation.n.03'), weight(4.1, 38, 10).
table(rotation, ローテーション) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 45).
table(rotation, ログローテート) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 46).

table(round, 丸める) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.2, 16, 18).
table(round, 四捨五入する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(1.5, 8, 26).
table(round, 切り上げる) :- pos(verb), field(software), kind(ichidan), cases([to:に]), weight(0.6, 3, 31).
table(round, 丸い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 5).

table(rounded, 丸い) :- pos(adjective), field(software), kind(i_adjective), weight(1.1, 23, 15).
table(rounded, 丸い) :- pos(adjective), field(software), esem(rounded, agent:'parallelogram.n.01'), seen([rectangle, square, parallelogram]), weight(4.5, 22, 0).
table(rounded, 丸める) :- pos(adjective), field(software), kind(ichidan), sets([modality:ability]), weight(1.6, 4, 34).
table(rounded, 四捨五入する) :- pos(adjective), field(software), kind(suru), sets([voice:passive]), weight(1.6, 4, 34).

table(rounding, 丸め) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(routine, ルーチン) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 1).
table(routine, ルーチン) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(row, 行) :- pos(noun), field(software), kind(noun), sense('row.n.01'), weight(6.9, 517, 92).
table(row, 列) :- pos(noun), field(software), kind(noun), sense('row.n.01'), weight(3.5, 34, 575).
table(row, 列) :- pos(noun), field(software), esem(row, near:get), weight(4.6, 20, 1).
table(row, データ行) :- pos(noun), field(software), esem(row, compound:data), kind(noun), covers([compound:data]), weight(7.9, 7, 1).
table(row, インデックス行) :- pos(noun), field(software), esem(row, compound:index), kind(noun), covers([compound:index]), weight(7.9, 3, 2).

table(ruby, ルビ) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 2).

table(rule, ルール) :- pos(noun), field(software), kind(noun), weight(4.5, 58, 38).
table(rule, 規則) :- pos(noun), field(software), kind(noun), sense('rule.n.01'), weight(4.0, 33, 63).
table(rule, 'SELECTルール') :- pos(noun), field(software), esem(rule, compound:'Select'), kind(noun), covers([compound:'Select']), weight(5.5, 5, 0).
table(rule, 入力規則) :- pos(noun), field(software), esem(rule, compound:validation), kind(noun), covers([compound:validation]), weight(5.5, 3, 0).
table(rule, 入力規則) :- pos(noun), field(software), esem(rule, compound:validity), kind(noun), covers([compound:validity]), weight(5.5, 3, 0).
table(rule, ルール) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(ruler, ルーラー) :- pos(noun), field(software), kind(noun), weight(4.2, 47, 21).
table(ruler, ルーラ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 64).
table(ruler, 垂直ルーラー) :- pos(noun), field(software), esem(ruler, attribute:vertical), kind(noun), covers([attribute:vertical]), weight(5.2, 7, 2).

table(run, 実行する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で]), weight(3.4, 60, 86).
table(run, 実行する) :- pos(verb), field(software), esem(run, when:_), weight(2.0, 10, 0).
table(run, 稼動する) :- pos(verb), field(software), kind(suru), cases([on:で]), weight(1.5, 8, 138).
table(run, 実行) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 2).
table(run, ラン) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 4).

table(runtime, 実行) :- pos(noun), field(software), kind(noun), weight(2.9, 13, 1).

table(safe, セーフ) :- pos(adjective), field(software), kind(noun), weight(2.0, 12, 4).
table(safe, 安全) :- pos(adjective), field(software), kind(na_adjective), cases([to:ても]), weight(0.6, 3, 13).

table(safely, 安全) :- pos(adverb), field(software), kind(na_adjective), weight(1.1, 6, 1).

table(salmon, サーモン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(salt, ソルト) :- pos(noun), field(software), kind(name), sense('strategic_arms_limitation_talks.n.01'), weight(1.5, 3, 1).

table(salutation, 挨拶文) :- pos(noun), field(software), kind(noun), weight(4.1, 40, 1).
table(salutation, 挨拶文) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(salvage, 残存) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 6).

table(same, 同じ) :- pos(adjective), field(software), kind(adnominal), weight(4.9, 163, 29).
table(same, 同) :- pos(adjective), field(software), kind(noun), weight(2.0, 9, 183).
table(same, 同一) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 5, 187).
table(same, 同様) :- pos(adjective), field(software), kind(na_adjective), weight(1.2, 4, 188).

table(sample, 標本) :- pos(noun), field(software), kind(noun), sense('sample.n.01'), weight(4.4, 46, 45).
table(sample, サンプル) :- pos(noun), field(software), kind(noun), sense('sample.n.01'), weight(3.4, 17, 74).
table(sample, 不偏) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 87).

table(sampling, サンプリング) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(sand, サンド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(sanity, 健全性) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(satisfy, 満たす) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 0).

table(save, 保存する) :- pos(verb), field(software), kind(suru), cases([object:を, 'as':として, to:に]), weight(5.1, 313, 131).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:change), as_in('save changes', 変更を保存する), weight(0.7, 24, 1).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:document), as_in('save the document', ドキュメントを保存する), weight(0.7, 67, 22).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:file), as_in('save the file', ファイルを保存する), weight(0.7, 21, 0).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:list), as_in('save the list', リストを保存する), weight(0.7, 5, 0).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:macro), as_in('save the macro', マクロを保存する), weight(0.7, 7, 2).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:setting), as_in('save the settings', 設定を保存する), weight(0.7, 19, 0).
table(save, 保存する) :- pos(verb), field(software), esem(save, object:template), as_in('save the template', テンプレートを保存する), weight(0.7, 6, 1).
table(save, 保存) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table(saved, 保存する) :- pos(adjective), field(software), kind(suru), weight(1.9, 10, 0).

table(savepoint, セーブポイント) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(saving, 保存) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(scalable, 自動サイズ) :- pos(adjective), field(software), kind(noun), weight(3.3, 38, 6).

table(scalar, スカラ) :- pos(noun), field(software), kind(noun), weight(2.7, 8, 1).
table(scalar, スカラー) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 8).
table(scalar, スカラー) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 1).

table(scale, スケール) :- pos(noun), field(software), kind(noun), weight(3.3, 15, 29).
table(scale, 倍率) :- pos(noun), field(software), kind(noun), weight(3.0, 11, 33).
table(scale, 目盛) :- pos(noun), field(software), kind(noun), sense('scale.n.01'), weight(2.2, 5, 39).
table(scale, 位取り) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 40).
table(scale, 縮尺) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 41).
table(scale, 尺度) :- pos(noun), field(software), kind(noun), sense('scale.n.01'), weight(1.3, 2, 42).
table(scale, 拡大縮小する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 29).

table(scaling, 調整) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 6).

table(scan, スキャン) :- pos(noun), field(software), kind(noun), weight(3.6, 25, 0).
table(scan, 並列スキャン) :- pos(noun), field(software), esem(scan, attribute:parallel), kind(noun), covers([attribute:parallel]), weight(4.6, 4, 0).
table(scan, インデックススキャン) :- pos(noun), field(software), esem(scan, compound:index), kind(noun), covers([compound:index]), weight(4.6, 11, 0).
table(scan, スキャンする) :- pos(verb), field(software), esem(scan, voice:passive), kind(suru), sets([voice:active]), weight(1.6, 3, 4).
table(scan, スキャンする) :- pos(verb), field(software), kind(suru), weight(0.5, 5, 17).
table(scan, スキャン) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 2).

table(scanned, スキャン) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 2).
table(scanned, スキャンする) :- pos(adjective), field(software), kind(suru), weight(0.4, 2, 2).

table(scanner, スキャナー) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(scanning, スキャン) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(scatter, 散布) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(scenario, シナリオ) :- pos(noun), field(software), kind(noun), weight(4.2, 44, 0).

table(scene, シーン) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(schedule, フロー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 4).

table(schema, スキーマ) :- pos(noun), field(software), kind(noun), weight(5.1, 103, 13).

table(scheme, スキーマ) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 11).
table(scheme, パターン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 15).

table(scope, 適用範囲) :- pos(noun), field(software), kind(noun), sense('scope.n.01'), weight(2.4, 7, 5).
table(scope, 範囲) :- pos(noun), field(software), kind(noun), sense('scope.n.01'), weight(1.9, 4, 8).

table(scram, 'SCRAM') :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(screen, 画面) :- pos(noun), field(software), kind(noun), sense('screen.n.03'), weight(4.4, 52, 25).
table(screen, スクリーン) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 71).

table(screenshot, スクリーンショット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(script, スクリプト) :- pos(noun), field(software), kind(noun), weight(4.7, 73, 17).
table(script, 上下添字) :- pos(noun), field(software), esem(script, compound:'Sub'), kind(noun), covers([compound:'Sub']), weight(5.7, 6, 2).

table(scroll, スクロール) :- pos(noun), field(software), kind(noun), weight(3.5, 23, 4).
table(scroll, スクロールする) :- pos(verb), field(software), kind(suru), weight(1.6, 10, 11).
table(scroll, スクロール) :- pos(verb), field(software), esem(scroll, form:gerund), kind(noun), weight(2.9, 2, 1).

table(scrollbar, スクロールバー) :- pos(noun), field(software), kind(name), weight(3.4, 21, 2).

table(scrolling, スクロール) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(sea, 海) :- pos(noun), field(software), kind(noun), sense('sea.n.01'), weight(0.4, 1, 0).

table(search, 検索) :- pos(noun), field(software), kind(noun), weight(5.7, 188, 23).
table(search, 検索する) :- pos(verb), field(software), kind(suru), cases([for:を, object:を, to:まで, in:を]), weight(3.3, 52, 67).

table(seasonal, 季節) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(sec, 秒) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(secant, セカント) :- pos(noun), field(software), kind(noun), sense('secant.n.02'), weight(2.5, 8, 4).
table(secant, ハイパボリックセカント) :- pos(noun), field(software), esem(secant, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(2.3, 2, 3).

table(second, 秒) :- pos(noun), field(software), kind(noun), sense('second.n.01'), weight(3.1, 15, 8).
table(second, '2番目に') :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(secondary, セカンダリ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 20).

table(secret, シークレット) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).
table(secret, 秘密) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(section, セクション) :- pos(noun), field(software), kind(noun), weight(5.4, 151, 19).
table(section, 節) :- pos(noun), field(software), kind(noun), sense('section.n.01'), weight(1.5, 3, 167).

table(sector, 扇形) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 11).
table(sector, 切片) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 14).

table(secure, セキュリティ保護する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 4).
table(secure, 安全) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 5).

table(security, 証券) :- pos(noun), field(software), kind(noun), sense('security.n.04'), weight(4.6, 68, 63).
table(security, 証券) :- pos(noun), field(software), esem(security, near:interest), weight(2.2, 28, 0).
table(security, 証券) :- pos(noun), field(software), esem(security, head:business_money), seen([yield, interest, price]), weight(2.6, 18, 0).
table(security, 証券) :- pos(noun), field(software), esem(security, head:purchase), weight(2.0, 14, 0).
table(security, セキュリティ) :- pos(noun), field(software), kind(noun), weight(4.2, 52, 79).
table(security, セキュリティ) :- pos(noun), field(software), esem(security, slot:compound), weight(1.7, 36, 11).
table(security, セキュリティ) :- pos(noun), field(software), esem(security, compound:row), weight(2.0, 9, 0).
table(security, マクロセキュリティ) :- pos(noun), field(software), esem(security, attribute:macro), kind(noun), covers([attribute:macro]), weight(5.6, 3, 1).
table(security, 行セキュリティ) :- pos(noun), field(software), esem(security, compound:row), kind(noun), covers([compound:row]), weight(7.2, 7, 2).

table(see, 表示する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([voice:passive]), weight(4.2, 93, 112).
table(see, 参照する) :- pos(verb), field(software), kind(suru), cases([object:を, for:について]), weight(3.0, 36, 169).
table(see, 参照する) :- pos(verb), field(software), esem(see, for:'information.n.02'), seen([information, detail, example]), weight(3.3, 10, 1).
table(see, 見る) :- pos(verb), field(software), kind(ichidan), cases([object:を, in:で]), weight(2.1, 15, 190).
table(see, 見る) :- pos(verb), field(software), esem(see, object:published_report), seen([result, guide, report]), weight(3.1, 5, 2).
table(see, わかる) :- pos(verb), field(software), kind(godan), cases([that:ことが, content:か]), sets([aspect:progressive]), weight(0.8, 3, 202).
table(see, 見える) :- pos(verb), field(software), kind(ichidan), cases([object:が, agent:に]), weight(0.8, 3, 202).

table(seed, シード) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(seek, シーク) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(segment, セグメント) :- pos(noun), field(software), kind(noun), weight(4.7, 77, 34).
table(segment, 切片) :- pos(noun), field(software), kind(noun), sense('section.n.04'), weight(3.0, 14, 97).
table(segment, 'WALセグメント') :- pos(noun), field(software), esem(segment, compound:'WAL'), kind(noun), covers([compound:'WAL']), weight(5.7, 8, 8).
table(segment, メモリセグメント) :- pos(noun), field(software), esem(segment, compound:memory), kind(noun), covers([compound:memory]), weight(5.7, 6, 9).
table(segment, テキストセグメント) :- pos(noun), field(software), esem(segment, compound:text), kind(noun), covers([compound:text]), weight(5.7, 3, 1).

table(select, 選択する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で, from:から, 'as':として, with:で, by:で]), weight(6.6, 1490, 427).
table(select, 選ぶ) :- pos(verb), field(software), kind(godan), cases([object:を, in:で]), weight(2.6, 27, 1890).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:category), as_in('select the category', カテゴリーを選択する), weight(0.7, 14, 3).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:cell), as_in('select the cells', セルを選択する), weight(0.7, 65, 7).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:character), as_in('select the character', 文字を選択する), weight(0.7, 15, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:color), as_in('select the color', 色を選択する), weight(0.7, 30, 4).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:column), as_in('select the column', 列を選択する), weight(0.7, 21, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:database), as_in('select the database', データベースを選択する), weight(0.7, 6, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:dictionary), as_in('select the dictionary', 辞書を選択する), weight(0.7, 5, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:document), as_in('select the document', ドキュメントを選択する), weight(0.7, 14, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:effect), as_in('select the effect', 効果を選択する), weight(0.7, 6, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:element), as_in('select the element', 要素を選択する), weight(0.7, 13, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:entry), as_in('select an entry', 項目を選択する), weight(0.7, 18, 3).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:field), as_in('select the field', フィールドを選択する), weight(0.7, 30, 7).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:file), as_in('select the file', ファイルを選択する), weight(0.7, 27, 2).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:filter), as_in('select the filter', フィルターを選択する), weight(0.7, 10, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:folder), as_in('select a folder', フォルダーを選択する), weight(0.7, 7, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:font), as_in('select a font', フォントを選択する), weight(0.7, 8, 5).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:function), as_in('select the function', 関数を選択する), weight(0.7, 17, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:item), as_in('select the item', 項目を選択する), weight(0.7, 12, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:language), as_in('select the language', 言語を選択する), weight(0.7, 23, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:object), as_in('select an object', オブジェクトを選択する), weight(0.7, 92, 20).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:option), as_in('select option', オプションを選択する), weight(0.7, 78, 10).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:part), as_in('select part', 部分を選択する), weight(0.7, 6, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:range), as_in('select the range', 範囲を選択する), weight(0.7, 62, 8).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:row), as_in('select the row', 行を選択する), weight(0.7, 15, 0).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:sheet), as_in('select sheets', シートを選択する), weight(0.7, 21, 4).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:size), as_in('select the size', サイズを選択する), weight(0.7, 9, 1).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:style), as_in('select the style', スタイルを選択する), weight(0.7, 42, 9).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:text), as_in('select the text', テキストを選択する), weight(0.7, 53, 7).
table(select, 選択する) :- pos(verb), field(software), esem(select, object:unit), as_in('select the unit', 単位を選択する), weight(0.7, 10, 1).
table(select, 選択する) :- pos(adjective), field(software), kind(suru), weight(2.5, 16, 39).
table(select, 'SELECT') :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).

table(selectable, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(0.8, 3, 2).

table(selected, 選択する) :- pos(adjective), field(software), kind(suru), weight(6.5, 845, 90).
table(selected, 選択中) :- pos(adjective), field(software), kind(noun), weight(3.7, 53, 882).

table(selection, 選択) :- pos(noun), field(software), kind(noun), sense('choice.n.02'), weight(6.0, 272, 10).
table(selection, 手動選択) :- pos(noun), field(software), esem(selection, attribute:manual), kind(noun), covers([attribute:manual]), weight(7.0, 3, 0).
table(selection, 複数選択) :- pos(noun), field(software), esem(selection, attribute:multiple), kind(noun), covers([attribute:multiple]), weight(7.0, 3, 2).
table(selection, フィールド選択) :- pos(noun), field(software), esem(selection, compound:field), kind(noun), covers([compound:field]), weight(7.0, 4, 3).
table(selection, 書式選択) :- pos(noun), field(software), esem(selection, compound:format), kind(noun), covers([compound:format]), weight(7.0, 5, 1).

table(selectivity, 率) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(selector, 選択子) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(selector, セレクター) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).

table(self, 自身) :- pos(noun), field(software), kind(noun), sense('self.n.02'), weight(0.4, 1, 0).

table(sell, 販売する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 3).

table(semantics, セマンティクス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(semaphore, セマフォ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(semicolon, セミコロン) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 0).

table(send, 送信する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(2.9, 52, 58).
table(send, 送信する) :- pos(verb), field(software), esem(send, polarity:negative), weight(1.9, 25, 5).
table(send, 送る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.1, 15, 95).
table(send, 送信) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(sender, 差出人) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 10).
table(sender, 送信者) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 23).

table(sending, 送出) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(sensitive, 区別する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 3).

table(sensitivity, 感応) :- pos(noun), field(software), kind(noun), sense('sensitivity.n.01'), weight(0.4, 1, 1).

table(sentence, 文) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 7).
table(sentence, 文章) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 18).

table(separate, 分割する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.2, 15, 21).
table(separate, 分割する) :- pos(verb), field(software), esem(separate, object:data), weight(2.6, 12, 0).
table(separate, 区切る) :- pos(verb), field(software), kind(godan), sets([aspect:progressive]), weight(2.1, 14, 22).
table(separate, 個別) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 16).
table(separate, 別) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 20).
table(separate, 別個) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 22).

table(separated, 別) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(separately, 個別) :- pos(adverb), field(software), kind(na_adjective), weight(0.7, 4, 0).

table(separator, 区切り) :- pos(noun), field(software), kind(noun), weight(4.4, 51, 38).
table(separator, セパレーター) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 82).
table(separator, 記号) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 84).
table(separator, 小数点) :- pos(noun), field(software), esem(separator, attribute:decimal), kind(noun), covers([attribute:decimal]), weight(4.9, 2, 2).
table(separator, フィールド区切り文字) :- pos(noun), field(software), esem(separator, compound:field), kind(noun), covers([compound:field]), weight(5.4, 3, 2).

table(sequence, シーケンス) :- pos(noun), field(software), kind(noun), weight(4.6, 56, 21).
table(sequence, 一連) :- pos(noun), field(software), kind(noun), sense('sequence.n.01'), weight(1.7, 5, 72).
table(sequence, 一連) :- pos(noun), field(software), esem(sequence, of:payment), weight(3.0, 5, 0).
table(sequence, 列) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 73).
table(sequence, 順序) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 74).

table(sequential, あたる) :- pos(adjective), field(software), kind(godan), weight(1.3, 5, 2).
table(sequential, シーケンシャル) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 5).

table(serial, シリアル値) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 5).
table(serial, シリアル) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 6).

table(serialization, 直列化) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(series, 系列) :- pos(noun), field(software), kind(noun), sense('series.n.01'), weight(4.4, 137, 69).
table(series, 系列) :- pos(noun), field(software), esem(series, compound:data), weight(2.7, 112, 10).
table(series, 連続) :- pos(noun), field(software), kind(noun), sense('series.n.01'), weight(4.3, 32, 174).
table(series, 一連) :- pos(noun), field(software), kind(noun), sense('series.n.01'), weight(2.2, 15, 191).
table(series, 一連) :- pos(noun), field(software), esem(series, of:_), weight(3.4, 15, 8).
table(series, データ系列) :- pos(noun), field(software), esem(series, compound:data), kind(noun), covers([compound:data]), weight(8.1, 80, 42).

table(serif, セリフ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 4).

table(serious, 深刻) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(server, サーバー) :- pos(noun), field(software), kind(noun), weight(6.1, 403, 46).
table(server, メールサーバー) :- pos(noun), field(software), esem(server, compound:mail), kind(noun), covers([compound:mail]), weight(6.1, 15, 16).
table(server, プロキシサーバー) :- pos(noun), field(software), esem(server, attribute:proxy), kind(noun), covers([attribute:proxy]), weight(5.9, 9, 12).
table(server, データベースサーバー) :- pos(noun), field(software), esem(server, compound:database), kind(noun), covers([compound:database]), weight(6.2, 6, 6).
table(server, 外部サーバー) :- pos(noun), field(software), esem(server, attribute:foreign), kind(noun), covers([attribute:foreign]), weight(7.1, 10, 4).
table(server, プライマリサーバー) :- pos(noun), field(software), esem(server, attribute:primary), kind(noun), covers([attribute:primary]), weight(7.1, 10, 0).
table(server, スタンバイサーバー) :- pos(noun), field(software), esem(server, attribute:standby), kind(noun), covers([attribute:standby]), weight(7.1, 4, 0).
table(server, 'HTTPサーバー') :- pos(noun), field(software), esem(server, compound:'HTTP'), kind(noun), covers([compound:'HTTP']), weight(7.1, 9, 1).
table(server, 'Identサーバー') :- pos(noun), field(software), esem(server, compound:'Ident'), kind(noun), covers([compound:'Ident']), weight(7.1, 4, 0).
table(server, 'LDAPサーバー') :- pos(noun), field(software), esem(server, compound:'LDAP'), kind(noun), covers([compound:'LDAP']), weight(7.1, 3, 1).
table(server, 'OLEサーバー') :- pos(noun), field(software), esem(server, compound:'OLE'), kind(noun), covers([compound:'OLE']), weight(7.1, 3, 0).
table(server, 'PostgreSQLサーバー') :- pos(noun), field(software), esem(server, compound:'PostgreSQL'), kind(noun), covers([compound:'PostgreSQL']), weight(7.1, 3, 3).
table(server, 'SQLサーバー') :- pos(noun), field(software), esem(server, compound:'SQL'), kind(noun), covers([compound:'SQL']), weight(7.1, 3, 1).
table(server, 'WebDAVサーバー') :- pos(noun), field(software), esem(server, compound:'WebDAV'), kind(noun), covers([compound:'WebDAV']), weight(7.1, 4, 0).
table(server, 'RADIUSサーバー') :- pos(noun), field(software), esem(server, compound:radius), kind(noun), covers([compound:radius]), weight(7.1, 5, 1).
table(server, ソースサーバー) :- pos(noun), field(software), esem(server, compound:source), kind(noun), covers([compound:source]), weight(7.1, 3, 3).
table(server, ターゲットサーバー) :- pos(noun), field(software), esem(server, compound:target), kind(noun), covers([compound:target]), weight(7.1, 3, 1).

table(service, サービス) :- pos(noun), field(software), kind(noun), sense('service.n.02'), weight(4.0, 35, 1).

table(session, セッション) :- pos(noun), field(software), kind(noun), weight(3.8, 52, 2).
table(session, 各セッション) :- pos(noun), field(software), esem(session, determiner:each), kind(noun), covers([determiner:each]), weight(3.8, 2, 2).

table(set, 設定する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に, in:で, 'as':として, complement:を]), weight(5.3, 427, 406).
table(set, 設定する) :- pos(verb), field(software), esem(set, object:option), as_in('set the options', オプションを設定する), weight(0.7, 41, 16).
table(set, 設定する) :- pos(verb), field(software), esem(set, object:position), as_in('set the position', 位置を設定する), weight(0.7, 9, 2).
table(set, セット) :- pos(noun), field(software), kind(noun), weight(4.4, 41, 64).
table(set, 集合) :- pos(noun), field(software), kind(noun), sense('set.n.02'), weight(3.7, 34, 71).
table(set, 集合) :- pos(noun), field(software), esem(set, head:return), weight(2.5, 11, 0).
table(set, 集合) :- pos(noun), field(software), esem(set, head:operator), weight(2.3, 9, 0).
table(set, データセット) :- pos(noun), field(software), esem(set, compound:data), kind(noun), covers([compound:data]), weight(4.8, 11, 15).
table(set, 設定) :- pos(noun), field(software), kind(noun), weight(3.1, 11, 94).
table(set, 空集合) :- pos(noun), field(software), esem(set, attribute:empty), kind(noun), covers([attribute:empty]), weight(5.4, 3, 2).
table(set, 記号セット) :- pos(noun), field(software), esem(set, compound:symbol), kind(noun), covers([compound:symbol]), weight(5.4, 7, 3).
table(set, 集合) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 5).

table(setting, 設定) :- pos(noun), field(software), kind(noun), sense('setting.n.01'), weight(6.3, 363, 12).
table(setting, 追加設定) :- pos(noun), field(software), esem(setting, attribute:additional), kind(noun), covers([attribute:additional]), weight(7.3, 3, 1).
table(setting, フォント設定) :- pos(noun), field(software), esem(setting, attribute:font), kind(noun), covers([attribute:font]), weight(7.3, 6, 1).
table(setting, レイアウト設定) :- pos(noun), field(software), esem(setting, attribute:layout), kind(noun), covers([attribute:layout]), weight(7.3, 3, 0).
table(setting, ロケール設定) :- pos(noun), field(software), esem(setting, attribute:locale), kind(noun), covers([attribute:locale]), weight(7.3, 5, 4).
table(setting, 接続設定) :- pos(noun), field(software), esem(setting, compound:connection), kind(noun), covers([compound:connection]), weight(7.3, 6, 2).
table(setting, フィルター設定) :- pos(noun), field(software), esem(setting, compound:filter), kind(noun), covers([compound:filter]), weight(7.3, 3, 6).
table(setting, 言語設定) :- pos(noun), field(software), esem(setting, compound:language), kind(noun), covers([compound:language]), weight(7.3, 8, 3).
table(setting, ロケール設定) :- pos(noun), field(software), esem(setting, compound:locale), kind(noun), covers([compound:locale]), weight(7.3, 4, 1).
table(setting, プリンター設定) :- pos(noun), field(software), esem(setting, compound:printer), kind(noun), covers([compound:printer]), weight(7.3, 9, 4).

table(settlement, 受領) :- pos(noun), field(software), kind(noun), weight(3.8, 23, 11).
table(settlement, 決済) :- pos(noun), field(software), kind(noun), weight(2.3, 5, 29).
table(settlement, 会計) :- pos(noun), field(software), kind(noun), weight(2.1, 4, 30).

table(setup, 設定) :- pos(noun), field(software), kind(noun), weight(2.7, 9, 3).
table(setup, セットアップ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 10).

table(several, 複数) :- pos(adjective), field(software), kind(noun), weight(3.8, 53, 18).
table(several, いくつか) :- pos(adjective), field(software), kind(noun), weight(2.5, 17, 54).
table(several, いくつか) :- pos(adjective), field(software), esem(several, head:way), weight(1.9, 5, 0).

table(shade, 濃淡) :- pos(noun), field(software), kind(noun), sense('shade.n.02'), weight(0.4, 1, 0).

table(shading, シェーディング) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 7).
table(shading, 影) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 7).
table(shading, バック) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).

table(shadow, 影) :- pos(noun), field(software), kind(noun), sense('shadow.n.01'), weight(4.5, 49, 3).
table(shadow, シャドウ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 50).

table(shape, シェイプ) :- pos(noun), field(software), kind(noun), weight(4.5, 55, 65).
table(shape, 図形) :- pos(noun), field(software), kind(noun), sense('human_body.n.01'), weight(3.6, 26, 94).
table(shape, 図形) :- pos(noun), field(software), esem(shape, attribute:closed), weight(2.1, 7, 1).
table(shape, 形状) :- pos(noun), field(software), kind(noun), sense('shape.n.01'), weight(3.3, 15, 105).
table(shape, 形) :- pos(noun), field(software), kind(noun), sense('shape.n.01'), weight(2.5, 7, 113).

table(share, 共有する) :- pos(verb), field(software), kind(suru), cases([object:を]), sets([aspect:progressive]), weight(0.9, 5, 10).
table(share, 共有) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 3).

table(shared, 共有) :- pos(adjective), field(software), kind(noun), weight(4.1, 80, 3).

table(sharing, 共有) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(shear, 切り取る) :- pos(adjective), field(software), kind(godan), weight(0.3, 2, 0).

table(sheet, シート) :- pos(noun), field(software), kind(noun), weight(6.2, 362, 43).
table(sheet, 用紙) :- pos(noun), field(software), esem(sheet, of:paper), kind(noun), covers([of:paper]), weight(7.1, 7, 3).

table(shell, シェル) :- pos(adjective), field(software), kind(noun), weight(2.3, 14, 0).
table(shell, シェル) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 3).
table(shell, 鉢) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 7).

table(shift, 'Shift') :- pos(noun), field(software), kind(noun), weight(4.0, 52, 11).
table(shift, シフト) :- pos(noun), field(software), kind(noun), weight(1.2, 3, 60).
table(shift, シフトする) :- pos(verb), field(software), esem(shift, voice:passive), kind(suru), sets([voice:active]), weight(1.2, 2, 7).

table(short, 短い) :- pos(adjective), field(software), kind(i_adjective), cases([than:より]), weight(2.3, 14, 11).

table(shortcut, ショートカットキー) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 18).
table(shortcut, ショートカット) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 31).

table(shorter, 短い) :- pos(adjective), field(software), kind(i_adjective), weight(0.3, 2, 0).

table(shorthand, 速記) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(show, 表示する) :- pos(verb), field(software), kind(suru), cases([object:を, 'as':として, whether:かどうか]), weight(5.0, 276, 258).
table(show, 表示する) :- pos(verb), field(software), esem(show, if:_), weight(2.0, 16, 0).
table(show, 示す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(3.3, 57, 477).
table(show, 示す) :- pos(verb), field(software), esem(show, object:line), weight(2.4, 9, 4).
table(show, 示す) :- pos(verb), field(software), esem(show, agent:axis), weight(2.7, 6, 0).
table(show, ショー) :- pos(noun), field(software), kind(noun), sense('show.n.01'), weight(4.7, 97, 22).
table(show, 表示) :- pos(noun), field(software), kind(noun), weight(3.2, 20, 99).
table(show, スライドショー) :- pos(noun), field(software), esem(show, compound:slide), kind(noun), covers([compound:slide]), weight(5.7, 47, 34).

table(shrink, 縮小) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(shutdown, シャットダウン) :- pos(noun), field(software), kind(noun), weight(3.2, 15, 2).
table(shutdown, 手続き) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 15).

table(side, 面) :- pos(noun), field(software), kind(noun), sense('side.n.06'), weight(2.6, 8, 38).
table(side, 側) :- pos(noun), field(software), kind(noun), sense('side.n.01'), weight(1.7, 3, 43).
table(side, 左側) :- pos(noun), field(software), esem(side, attribute:left), kind(noun), covers([attribute:left]), weight(4.3, 3, 3).
table(side, 一方) :- pos(noun), field(software), kind(noun), sense('side.n.06'), weight(1.3, 2, 44).
table(side, 辺) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 44).

table(sidebar, サイドバー) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 1).

table(sigma, 母) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(sigma, シグマ) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).

table(sign, 記号) :- pos(noun), field(software), kind(noun), weight(4.3, 44, 36).
table(sign, 符号) :- pos(noun), field(software), kind(noun), sense('sign.n.01'), weight(3.2, 14, 66).
table(sign, 署名) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 74).
table(sign, サイン) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 76).
table(sign, 正負) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 77).
table(sign, 等号) :- pos(noun), field(software), esem(sign, attribute:equals), kind(noun), covers([attribute:equals]), weight(4.9, 2, 2).
table(sign, イコール記号) :- pos(noun), field(software), esem(sign, attribute:equal), kind(noun), covers([attribute:equal]), weight(5.3, 3, 3).
table(sign, マイナス記号) :- pos(noun), field(software), esem(sign, attribute:minus), kind(noun), covers([attribute:minus]), weight(5.3, 3, 2).
table(sign, プラス記号) :- pos(noun), field(software), esem(sign, attribute:plus), kind(noun), covers([attribute:plus]), weight(5.3, 10, 4).
table(sign, 署名する) :- pos(verb), field(software), kind(suru), cases([object:に]), weight(2.0, 14, 21).

table(signal, シグナル) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 7).
table(signal, 指示) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 18).
table(signal, シグナルする) :- pos(verb), field(software), kind(suru), sets([voice:passive]), weight(0.0, 2, 2).

table(signature, 署名) :- pos(noun), field(software), kind(noun), weight(4.6, 67, 32).
table(signature, デジタル署名) :- pos(noun), field(software), esem(signature, attribute:digital), kind(noun), covers([attribute:digital]), weight(4.5, 11, 15).
table(signature, シグネチャ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 94).

table(signed, 署名付き) :- pos(adjective), field(software), kind(noun), weight(1.2, 4, 3).
table(signed, 署名する) :- pos(adjective), field(software), kind(suru), weight(0.5, 2, 5).

table(signer, 署名者) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(significance, 基準値) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 1).

table(significant, 有効) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 1).

table(signing, 署名) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(silver, 銀色) :- pos(noun), field(software), kind(noun), sense('ash_grey.n.01'), weight(1.1, 2, 0).

table(similar, 似る) :- pos(adjective), field(software), kind(ichidan), cases([to:に]), sets([aspect:progressive]), weight(1.6, 6, 16).
table(similar, 相似) :- pos(adjective), field(software), kind(noun), weight(1.5, 5, 17).
table(similar, 同じ) :- pos(adjective), field(software), kind(adnominal), weight(1.3, 4, 18).
table(similar, 漸進的) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 2, 20).
table(similar, 類似する) :- pos(adjective), field(software), kind(suru), weight(0.6, 2, 20).

table(similarity, 類似) :- pos(noun), field(software), kind(noun), sense('similarity.n.01'), weight(2.4, 7, 0).

table(similarly, 同様) :- pos(adverb), field(software), kind(na_adjective), weight(1.1, 6, 0).

table(simple, 単純) :- pos(adjective), field(software), kind(na_adjective), weight(1.6, 7, 14).
table(simple, 簡単) :- pos(adjective), field(software), kind(na_adjective), weight(1.5, 6, 15).
table(simple, シンプル) :- pos(adjective), field(software), kind(na_adjective), weight(1.3, 5, 16).

table(simply, 単純) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 2).

table(simultaneous, 同時) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(simultaneously, 同時に) :- pos(adverb), field(software), kind(adverb), weight(1.2, 7, 3).

table(since, 後で) :- pos(marker), field(software), weight(-2.3, 2, 2).

table(sine, サイン) :- pos(noun), field(software), kind(noun), weight(3.6, 25, 6).
table(sine, 正弦) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 25).
table(sine, 双曲線サイン) :- pos(noun), field(software), esem(sine, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(4.6, 5, 9).
table(sine, サイン) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(single, 単一) :- pos(adjective), field(software), kind(na_adjective), weight(3.8, 43, 84).
table(single, '1つ') :- pos(adjective), field(software), kind(noun), weight(3.1, 21, 106).
table(single, 別々) :- pos(adjective), field(software), kind(na_adjective), weight(2.5, 11, 116).
table(single, シングル) :- pos(adjective), field(software), kind(noun), weight(2.2, 9, 118).
table(single, '1重') :- pos(adjective), field(software), kind(noun), weight(2.0, 7, 120).
table(single, 個別) :- pos(adjective), field(software), kind(noun), weight(1.7, 5, 122).
table(single, 単独) :- pos(adjective), field(software), kind(na_adjective), weight(1.2, 3, 124).
table(single, 単) :- pos(adjective), field(software), kind(noun), weight(0.8, 2, 125).
table(single, シングル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(site, 点) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 1).
table(site, サイト) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 3).
table(site, 接続点) :- pos(noun), field(software), esem(site, compound:connection), kind(noun), covers([compound:connection]), weight(2.7, 3, 0).

table(size, サイズ) :- pos(noun), field(software), kind(noun), weight(6.4, 335, 51).
table(size, 大きさ) :- pos(noun), field(software), kind(noun), weight(3.7, 22, 364).
table(size, フォントサイズ) :- pos(noun), field(software), esem(size, attribute:font), kind(noun), covers([attribute:font]), weight(7.4, 21, 13).
table(size, 最大サイズ) :- pos(noun), field(software), esem(size, attribute:maximum), kind(noun), covers([attribute:maximum]), weight(7.4, 3, 5).
table(size, オリジナルサイズ) :- pos(noun), field(software), esem(size, attribute:original), kind(noun), covers([attribute:original]), weight(7.4, 3, 7).
table(size, 相対サイズ) :- pos(noun), field(software), esem(size, attribute:relative), kind(noun), covers([attribute:relative]), weight(7.4, 6, 5).
table(size, 基本サイズ) :- pos(noun), field(software), esem(size, compound:base), kind(noun), covers([compound:base]), weight(7.4, 10, 1).
table(size, ブロックサイズ) :- pos(noun), field(software), esem(size, compound:block), kind(noun), covers([compound:block]), weight(7.4, 7, 2).
table(size, 文字サイズ) :- pos(noun), field(software), esem(size, compound:character), kind(noun), covers([compound:character]), weight(7.4, 4, 0).
table(size, ファイルサイズ) :- pos(noun), field(software), esem(size, compound:file), kind(noun), covers([compound:file]), weight(7.4, 9, 4).
table(size, 画像サイズ) :- pos(noun), field(software), esem(size, compound:image), kind(noun), covers([compound:image]), weight(7.4, 3, 2).
table(size, 用紙サイズ) :- pos(noun), field(software), esem(size, compound:paper), kind(noun), covers([compound:paper]), weight(7.4, 8, 0).

table(sketch, 画) :- pos(noun), field(software), kind(noun), sense('sketch.n.01'), weight(0.4, 1, 0).

table(skew, ずれ) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 5).
table(skew, 傾斜) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 6).
table(skew, 変形する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.4, 3, 2).

table(skewness, 歪) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(skill, スキル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(skip, スキップする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.9, 99, 13).
table(skip, スキップ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(sky, スカイ) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).
table(sky, 空) :- pos(noun), field(software), kind(noun), weight(0.8, 1, 2).

table(slant, 傾斜) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 5).
table(slant, 傾斜する) :- pos(adjective), field(software), kind(suru), weight(0.8, 3, 8).
table(slant, 傾ける) :- pos(adjective), field(software), kind(ichidan), weight(0.4, 2, 9).
table(slant, 傾斜する) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.0, 2, 0).
table(slant, 傾斜) :- pos(noun), field(software), kind(noun), sense('pitch.n.05'), weight(0.4, 1, 0).

table(slanted, 斜め) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(slash, スラッシュ) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 6).
table(slash, 斜線) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 12).

table(slice, スライス) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 4).

table(slide, スライド) :- pos(noun), field(software), kind(noun), weight(6.5, 451, 75).
table(slide, 'Impressスライド') :- pos(noun), field(software), esem(slide, compound:impress), kind(noun), covers([compound:impress]), weight(7.5, 3, 0).
table(slide, マスタースライド) :- pos(noun), field(software), esem(slide, compound:master), kind(noun), covers([compound:master]), weight(7.5, 7, 0).

table(slider, スライダー) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(slideshow, ショー) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(slightly, 若干) :- pos(adverb), field(software), kind(noun), weight(0.3, 2, 2).
table(slightly, やや) :- pos(adverb), field(software), kind(adverb), weight(-0.4, 1, 3).

table(slogan, スローガン) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(slope, 傾き) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 3).

table(slot, スロット) :- pos(noun), field(software), kind(noun), weight(4.9, 93, 1).
table(slot, レプリケーションスロット) :- pos(noun), field(software), esem(slot, compound:replication), kind(noun), covers([compound:replication]), weight(5.9, 27, 32).

table(slow, 遅い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 0).

table(small, 小さい) :- pos(adjective), field(software), kind(i_adjective), weight(3.2, 35, 65).
table(small, 小さな) :- pos(adjective), field(software), kind(adnominal), weight(2.8, 23, 77).
table(small, 小) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 87).
table(small, 狭い) :- pos(adjective), field(software), kind(i_adjective), weight(1.8, 8, 92).
table(small, 小型) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 97).

table(smart, スマートタグ) :- pos(adjective), field(software), kind(noun), weight(1.7, 8, 2).
table(smart, スマート) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 2).

table(smooth, 滑らか) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 12, 6).
table(smooth, スムーズ) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 16).
table(smooth, 円滑) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 16).
table(smooth, 平滑) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 16).
table(smooth, なめらか) :- pos(verb), field(software), kind(na_adjective), weight(0.0, 2, 1).

table(smoother, 滑らか) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(snap, スナップ) :- pos(adjective), field(software), kind(noun), weight(3.1, 24, 4).
table(snap, 位置合わせ) :- pos(adjective), field(software), kind(noun), weight(0.6, 2, 26).
table(snap, スナップする) :- pos(verb), field(software), kind(suru), sets([voice:causative]), weight(0.0, 2, 22).
table(snap, スナップ) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(snapshot, スナップショット) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 4).

table(so, ように) :- pos(marker), field(software), weight(-2.3, 2, 1).

table(socket, ソケット) :- pos(noun), field(software), kind(noun), weight(4.3, 49, 0).
table(socket, ローカルソケット) :- pos(noun), field(software), esem(socket, attribute:local), kind(noun), covers([attribute:local]), weight(5.3, 4, 1).

table(soft, ソフト) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(software, ソフトウェア) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 0).

table(solarization, ソラリゼーション) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(solid, 実線) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 4).

table(solution, 解決法) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(solver, ソルバー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(some, 一部) :- pos(determiner), field(software), kind(noun), weight(2.9, 36, 75).
table(some, '') :- pos(determiner), field(software), weight(2.4, 23, 88).
table(some, いくつか) :- pos(determiner), field(software), kind(noun), weight(2.3, 20, 91).
table(some, ある) :- pos(determiner), field(software), kind(godan), weight(1.8, 12, 99).
table(some, 何か) :- pos(determiner), field(software), kind(noun), weight(0.0, 2, 109).
table(some, 一部) :- pos(pronoun), field(software), kind(noun), weight(1.2, 7, 16).
table(some, いくつか) :- pos(pronoun), field(software), kind(noun), weight(1.1, 6, 17).
table(some, もの) :- pos(pronoun), field(software), kind(noun), weight(0.7, 4, 19).

table(something, 何か) :- pos(pronoun), field(software), kind(noun), weight(-0.7, 1, 4).

table(sort, 並べ替える) :- pos(verb), field(software), kind(ichidan), cases([object:を, 'according to':に従って]), weight(3.0, 45, 89).
table(sort, 並べ替える) :- pos(verb), field(software), esem(sort, in:_), weight(1.9, 10, 1).
table(sort, ソートする) :- pos(verb), field(software), kind(suru), weight(1.3, 7, 127).
table(sort, 並べ替え) :- pos(verb), field(software), esem(sort, form:gerund), kind(noun), weight(5.2, 6, 2).
table(sort, 並べ替える) :- pos(verb), field(software), esem(sort, object:entry), as_in('sort the entries', 項目を並べ替える), weight(0.7, 5, 4).
table(sort, 並べ替え) :- pos(noun), field(software), kind(noun), sense('sort.n.04'), weight(3.3, 18, 19).
table(sort, ソート) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 21).
table(sort, ソート) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 2).
table(sort, 並べ替え) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).
table(sort, ソートと) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 2).

table(sortable, 可能) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(sorted, 並べ替える) :- pos(adjective), field(software), kind(ichidan), weight(0.3, 2, 0).

table(sorter, 一覧) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(sorting, 並べ替え) :- pos(noun), field(software), kind(noun), sense('sort.n.04'), weight(1.5, 3, 0).

table(sound, サウンド) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 2).
table(sound, サウンド) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 0).

table(source, ソース) :- pos(noun), field(software), kind(noun), weight(5.9, 299, 269).
table(source, ソース) :- pos(noun), field(software), esem(source, head:stored_data), seen([file, document, data]), weight(1.3, 43, 5).
table(source, データソース) :- pos(noun), field(software), esem(source, compound:data), kind(noun), covers([compound:data]), weight(6.1, 145, 163).
table(source, データソース) :- pos(noun), field(software), esem(source, compound:'Data'), kind(noun), covers([compound:'Data']), weight(6.0, 4, 5).
table(source, 元) :- pos(noun), field(software), kind(noun), sense('beginning.n.04'), weight(4.4, 64, 504).
table(source, 元) :- pos(noun), field(software), esem(source, head:cell), weight(2.5, 10, 1).
table(source, 光源) :- pos(noun), field(software), esem(source, attribute:light), kind(noun), covers([attribute:light]), weight(8.3, 25, 3).

table(south, 南に) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 1).
table(south, 南部) :- pos(noun), field(software), kind(noun), sense('south.n.04'), weight(0.4, 1, 0).

table(space, スペース) :- pos(noun), field(software), kind(noun), sense('space.n.01'), weight(5.2, 67, 107).
table(space, 空白) :- pos(noun), field(software), kind(noun), sense('space.n.07'), weight(4.5, 35, 139).
table(space, 間隔) :- pos(noun), field(software), kind(noun), weight(4.5, 35, 139).
table(space, 余白) :- pos(noun), field(software), kind(noun), sense('space.n.07'), weight(3.2, 9, 165).
table(space, 容量) :- pos(noun), field(software), kind(noun), weight(2.8, 6, 168).
table(space, 空間) :- pos(noun), field(software), kind(noun), sense('space.n.03'), weight(2.8, 6, 168).
table(space, 間) :- pos(noun), field(software), kind(noun), weight(1.7, 2, 172).
table(space, ダブルスペース) :- pos(noun), field(software), esem(space, attribute:double), kind(noun), covers([attribute:double]), weight(6.2, 3, 0).
table(space, 間隔) :- pos(verb), field(software), esem(space, form:gerund), kind(noun), weight(5.1, 6, 2).
table(space, スペース) :- pos(verb), field(software), esem(space, form:gerund), kind(noun), weight(4.0, 2, 6).

table(spacebar, スペースバー) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 4).
table(spacebar, スペースキー) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 6).

table(spacing, 間隔) :- pos(noun), field(software), kind(noun), weight(4.3, 46, 19).
table(spacing, 送り) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 63).
table(spacing, 間隔) :- pos(adjective), field(software), kind(noun), weight(2.9, 25, 4).

table(span, わたる) :- pos(verb), field(software), kind(godan), cases([object:に]), weight(0.5, 3, 10).
table(span, またがる) :- pos(verb), field(software), kind(godan), cases([object:に]), sets([aspect:progressive]), weight(0.1, 2, 11).
table(span, スパン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(speaker, 話し手) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(special, 特殊) :- pos(adjective), field(software), kind(na_adjective), weight(3.6, 48, 30).
table(special, 特別) :- pos(adjective), field(software), kind(na_adjective), weight(2.4, 15, 63).
table(special, 特定) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 75).
table(special, 特殊) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 4).

table(specific, 特定) :- pos(adjective), field(software), kind(noun), weight(3.1, 31, 26).
table(specific, 固有) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 52).
table(specific, 具体的) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 55).

table(specification, 指定) :- pos(noun), field(software), kind(noun), weight(3.8, 30, 8).
table(specification, 仕様) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 34).
table(specification, モード指定) :- pos(noun), field(software), esem(specification, compound:mode), kind(noun), covers([compound:mode]), weight(4.8, 3, 0).

table(specifie, 指定) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(specified, 指定する) :- pos(adjective), field(software), kind(suru), weight(3.7, 53, 15).

table(specifier, 指定子) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(specify, 指定する) :- pos(verb), field(software), kind(suru), cases([object:を, whether:かどうか, in:で, content:か]), weight(5.9, 729, 136).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:character), as_in('specify the characters', 文字を指定する), weight(0.7, 9, 1).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:field), as_in('specify the field', フィールドを指定する), weight(0.7, 10, 5).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:information), as_in('specify information', 情報を指定する), weight(0.7, 7, 0).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:location), as_in('specify the location', 場所を指定する), weight(0.7, 9, 1).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:option), as_in('specify the options', オプションを指定する), weight(0.7, 29, 5).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:range), as_in('specify a range', 範囲を指定する), weight(0.7, 13, 1).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:setting), as_in('specify the settings', 設定を指定する), weight(0.7, 18, 3).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:style), as_in('specify the style', スタイルを指定する), weight(0.7, 8, 1).
table(specify, 指定する) :- pos(verb), field(software), esem(specify, object:type), as_in('specify the type', 種類を指定する), weight(0.7, 22, 5).

table(specular, 反射) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(speech, 音声) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(speed, 速度) :- pos(noun), field(software), kind(noun), sense('speed.n.01'), weight(2.2, 6, 1).

table(spell, スペル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(spellcheck, スペル) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 3).

table(spellchecking, スペル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(spelling, スペル) :- pos(noun), field(software), kind(noun), weight(2.8, 12, 2).

table(spend, 使う) :- pos(verb), field(software), kind(godan), cases([content:に]), weight(-0.7, 1, 1).

table(sphere, 球) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 2).
table(sphere, 球体) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 4).
table(sphere, 球) :- pos(interjection), field(software), kind(noun), weight(0.0, 2, 0).

table(spheroid, 楕円面) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(spider, くも) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(spin, スピン) :- pos(noun), field(software), kind(noun), sense('spin.n.01'), weight(3.2, 17, 4).
table(spin, 回転) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 17).

table(spinner, スピナ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(spiral, らせん) :- pos(noun), field(software), kind(noun), sense('helix.n.01'), weight(0.4, 1, 0).

table(spline, スプライン線) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 2).
table(spline, スプライン) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).

table(split, 分割する) :- pos(verb), field(software), kind(suru), cases([object:を, into:に]), weight(2.3, 18, 24).
table(split, 切り離す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.5, 3, 39).
table(split, 分ける) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.1, 2, 40).
table(split, 分割) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 5).

table(spoke, スポーク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(spot, スポット) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(spreadsheet, 計算) :- pos(noun), field(software), kind(noun), weight(5.5, 169, 39).
table(spreadsheet, 表) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 197).
table(spreadsheet, スプレッドシート) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 198).

table(spring, スプリング) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(square, 平方) :- pos(adjective), field(software), kind(noun), weight(2.2, 18, 24).
table(square, 平方) :- pos(adjective), field(software), esem(square, agent:root), weight(2.3, 12, 0).
table(square, 大かっこ) :- pos(adjective), field(software), kind(noun), weight(1.3, 8, 34).
table(square, 大かっこ) :- pos(adjective), field(software), esem(square, agent:bracket), weight(2.6, 7, 0).
table(square, 正方形) :- pos(adjective), field(software), kind(noun), weight(1.4, 4, 38).
table(square, 正方形) :- pos(noun), field(software), kind(noun), weight(3.8, 21, 11).
table(square, 一方) :- pos(noun), field(software), kind(noun), weight(1.9, 3, 29).
table(square, 平方) :- pos(noun), field(software), kind(noun), weight(1.9, 3, 29).
table(square, 四角) :- pos(noun), field(software), kind(na_adjective), weight(1.5, 2, 30).
table(square, 平方する) :- pos(verb), field(software), kind(suru), weight(0.9, 5, 1).
table(square, 四角) :- pos(interjection), field(software), kind(na_adjective), weight(-0.3, 1, 2).
table(square, 正方形) :- pos(interjection), field(software), kind(noun), weight(-0.3, 1, 2).

table(squared, 平方) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(stack, スタック) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 11).
table(stack, 積み上げ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 17).
table(stack, 上下配列) :- pos(noun), field(software), esem(stack, compound:vertical), kind(noun), covers([compound:vertical]), weight(3.5, 4, 0).
table(stack, 積み上げる) :- pos(verb), field(software), kind(ichidan), weight(1.1, 6, 10).

table(stacking, 重なり) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table(stagger, 交互) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(stale, 不要) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(stamp, スタンプ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 4).

table(stand, 表す) :- pos(verb), field(software), kind(godan), cases([for:を]), weight(0.4, 3, 3).
table(stand, スタンド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(standard, 標準) :- pos(adjective), field(software), kind(noun), weight(4.5, 120, 13).
table(standard, 標準的) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 129).
table(standard, 標準) :- pos(noun), field(software), kind(noun), sense('standard.n.01'), weight(2.5, 8, 0).

table(standardized, 標準的) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 1).

table(standby, スタンバイ) :- pos(adjective), field(software), kind(noun), weight(2.4, 16, 0).
table(standby, スタンバイ) :- pos(noun), field(software), kind(noun), weight(3.2, 16, 0).
table(standby, 同期スタンバイ) :- pos(noun), field(software), esem(standby, attribute:synchronous), kind(noun), covers([attribute:synchronous]), weight(4.2, 4, 0).

table(star, 星) :- pos(noun), field(software), kind(noun), sense('star.n.03'), weight(1.5, 3, 1).

table(start, 開始する) :- pos(verb), field(software), kind(suru), cases([object:を, with:から, content:を]), weight(3.5, 65, 234).
table(start, 開始する) :- pos(verb), field(software), esem(start, voice:passive), kind(suru), cases([object:を]), sets([voice:active]), weight(0.8, 6, 9).
table(start, 開始する) :- pos(verb), field(software), esem(start, object:computer_process), seen([recovery, download, installation]), weight(1.9, 18, 9).
table(start, 開始する) :- pos(verb), field(software), esem(start, object:recovery), weight(1.3, 7, 0).
table(start, 起動する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.3, 41, 258).
table(start, 始める) :- pos(verb), field(software), kind(ichidan), cases([content:を, object:を, with:で, from:から]), weight(3.0, 29, 270).
table(start, 始まる) :- pos(verb), field(software), kind(godan), cases([with:で]), weight(2.9, 26, 273).
table(start, 開く) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.8, 3, 296).
table(start, 開始) :- pos(verb), field(software), esem(start, form:gerund), kind(noun), weight(5.8, 3, 2).
table(start, 開始) :- pos(noun), field(software), kind(noun), sense('beginning.n.02'), weight(4.4, 47, 32).
table(start, 起動) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 71).
table(start, 始まり) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 76).
table(start, 始点) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 76).
table(start, はじめ) :- pos(noun), field(software), kind(noun), sense('beginning.n.02'), weight(1.3, 2, 77).
table(start, 開始) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 3).

table(starting, 開始) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 5).

table(startup, 起動) :- pos(noun), field(software), kind(noun), weight(3.4, 20, 7).

table(stat, 統計) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(state, 状態) :- pos(noun), field(software), kind(noun), sense('state.n.02'), weight(4.4, 55, 14).
table(state, 州名) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 63).
table(state, ステート) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 67).

table(statement, ステートメント) :- pos(noun), field(software), kind(noun), weight(4.4, 67, 64).
table(statement, ステートメント) :- pos(noun), field(software), esem(statement, compound:'SQL'), weight(2.0, 26, 2).
table(statement, 文) :- pos(noun), field(software), kind(noun), weight(4.5, 58, 73).
table(statement, 文) :- pos(noun), field(software), esem(statement, attribute:prepared), weight(1.8, 11, 0).
table(statement, 'SELECT文') :- pos(noun), field(software), esem(statement, attribute:select), kind(noun), covers([attribute:select]), weight(5.5, 4, 2).
table(statement, 'SQLステートメント') :- pos(noun), field(software), esem(statement, compound:'SQL'), kind(noun), covers([compound:'SQL']), weight(7.4, 26, 2).

table(static, スタティック) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(statistic, 統計情報) :- pos(noun), field(software), kind(noun), weight(4.6, 63, 24).
table(statistic, 統計値) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 85).
table(statistic, 拡張統計情報) :- pos(noun), field(software), esem(statistic, attribute:extended), kind(noun), covers([attribute:extended]), weight(5.6, 6, 1).

table(statistical, 統計) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 1).

table(status, ステータス) :- pos(noun), field(software), kind(noun), weight(4.0, 36, 23).
table(status, 状態) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 48).
table(status, 状況) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 57).

table(stemmer, ステマ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(step, ステップ) :- pos(noun), field(software), kind(noun), weight(3.8, 27, 40).
table(step, 手順) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 43).

table(stepped, ステップ) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(still, まだ) :- pos(adverb), field(software), kind(adverb), weight(1.4, 8, 6).
table(still, 依然と) :- pos(adverb), field(software), kind(adverb), weight(0.1, 2, 12).
table(still, 継続中) :- pos(adverb), field(software), kind(noun), weight(0.1, 2, 12).

table(stock, 株価) :- pos(noun), field(software), kind(noun), weight(3.0, 14, 1).

table(stone, 石) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(stop, 停止する) :- pos(verb), field(software), kind(suru), weight(2.1, 22, 35).
table(stop, 停止する) :- pos(verb), field(software), esem(stop, agent:recovery), weight(2.0, 8, 0).
table(stop, 中断する) :- pos(verb), field(software), kind(suru), cases([content:を, 'due to':ために, object:を]), weight(0.0, 2, 55).
table(stop, タブストップ) :- pos(noun), field(software), esem(stop, compound:tab), kind(noun), covers([compound:tab]), weight(4.6, 21, 6).
table(stop, 停止) :- pos(noun), field(software), kind(noun), sense('stop.n.01'), weight(2.3, 6, 32).
table(stop, ストップ) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 35).

table(storage, 格納) :- pos(noun), field(software), kind(noun), weight(3.0, 13, 7).
table(storage, ストレージ) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 16).

table(store, 格納する) :- pos(verb), field(software), kind(suru), cases([object:を, in:に]), weight(2.8, 30, 47).
table(store, 保存する) :- pos(verb), field(software), kind(suru), cases([in:に]), weight(2.5, 21, 56).
table(store, 登録する) :- pos(verb), field(software), kind(suru), weight(1.2, 6, 71).
table(store, 格納) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 2).
table(store, ストア) :- pos(noun), field(software), kind(noun), sense('shop.n.01'), weight(0.7, 1, 3).

table(straight, 直線) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 4).

table(straightforward, 単純) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 0).

table(strategy, ストラテジ) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 3).
table(strategy, 方法) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 5).

table(stream, ストリーム) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 1).
table(stream, 圧縮ストリーム) :- pos(noun), field(software), esem(stream, compound:compression), kind(noun), covers([compound:compression]), weight(4.3, 3, 0).
table(stream, データストリーム) :- pos(noun), field(software), esem(stream, compound:data), kind(noun), covers([compound:data]), weight(4.3, 4, 0).

table(streaming, ストリーミング) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 1).
table(streaming, 'WALストリーミング') :- pos(noun), field(software), esem(streaming, compound:'WAL'), kind(noun), covers([compound:'WAL']), weight(4.3, 5, 0).
table(streaming, ストリーミング) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 1).

table(street, 番地) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 5).

table(stretch, 広げる) :- pos(verb), field(software), kind(ichidan), weight(0.0, 2, 0).

table(strike, ストライク) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).
table(strike, つく) :- pos(verb), field(software), kind(godan), cases([object:が]), weight(0.0, 2, 0).

table(string, 文字列) :- pos(noun), field(software), kind(noun), weight(5.5, 178, 53).
table(string, 文字列) :- pos(noun), field(software), esem(string, compound:character), kind(noun), covers([compound:character]), weight(3.8, 11, 0).
table(string, 空文字列) :- pos(noun), field(software), esem(string, attribute:empty), kind(noun), covers([attribute:empty]), weight(6.5, 7, 12).
table(string, ビット列) :- pos(noun), field(software), esem(string, compound:bit), kind(noun), covers([compound:bit]), weight(6.5, 4, 2).
table(string, 接続文字列) :- pos(noun), field(software), esem(string, compound:connection), kind(noun), covers([compound:connection]), weight(6.5, 5, 2).
table(string, 入力文字列) :- pos(noun), field(software), esem(string, compound:input), kind(noun), covers([compound:input]), weight(6.5, 3, 3).
table(string, テキスト文字列) :- pos(noun), field(software), esem(string, compound:text), kind(noun), covers([compound:text]), weight(6.5, 10, 23).

table(stripe, ストライプ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 3).

table(structure, 構造) :- pos(noun), field(software), kind(noun), sense('structure.n.01'), weight(3.5, 21, 15).
table(structure, 構成) :- pos(noun), field(software), kind(noun), sense('structure.n.01'), weight(2.9, 12, 24).
table(structure, 構造体) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 33).

table(student, 生徒) :- pos(noun), field(software), kind(noun), sense('student.n.01'), weight(0.4, 1, 0).

table(studio, 工房) :- pos(noun), field(software), kind(noun), sense('studio.n.01'), weight(1.1, 2, 0).

table(style, スタイル) :- pos(noun), field(software), kind(noun), weight(6.7, 640, 53).
table(style, 透明度) :- pos(noun), field(software), esem(style, compound:shading), kind(noun), covers([compound:shading]), weight(10.5, 3, 0).
table(style, 条件付きスタイル) :- pos(noun), field(software), esem(style, attribute:conditional), kind(noun), covers([attribute:conditional]), weight(7.7, 7, 2).
table(style, フォントスタイル) :- pos(noun), field(software), esem(style, attribute:font), kind(noun), covers([attribute:font]), weight(7.7, 4, 3).
table(style, 段落スタイル) :- pos(noun), field(software), esem(style, attribute:paragraph), kind(noun), covers([attribute:paragraph]), weight(7.7, 17, 0).
table(style, 'LibreOfficeスタイル') :- pos(noun), field(software), esem(style, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(7.7, 4, 0).
table(style, 終点スタイル) :- pos(noun), field(software), esem(style, compound:arrow), kind(noun), covers([compound:arrow]), weight(7.7, 12, 10).
table(style, 外枠スタイル) :- pos(noun), field(software), esem(style, compound:border), kind(noun), covers([compound:border]), weight(7.7, 15, 9).
table(style, ボタンスタイル) :- pos(noun), field(software), esem(style, compound:button), kind(noun), covers([compound:button]), weight(7.7, 4, 1).
table(style, 文字スタイル) :- pos(noun), field(software), esem(style, compound:character), kind(noun), covers([compound:character]), weight(7.7, 20, 3).
table(style, フォントワークスタイル) :- pos(noun), field(software), esem(style, compound:fontwork), kind(noun), covers([compound:fontwork]), weight(7.7, 3, 0).
table(style, 枠スタイル) :- pos(noun), field(software), esem(style, compound:frame), kind(noun), covers([compound:frame]), weight(7.7, 6, 3).
table(style, 線スタイル) :- pos(noun), field(software), esem(style, compound:line), kind(noun), covers([compound:line]), weight(7.7, 18, 24).
table(style, リストスタイル) :- pos(noun), field(software), esem(style, compound:list), kind(noun), covers([compound:list]), weight(7.7, 10, 3).
table(style, ページスタイル) :- pos(noun), field(software), esem(style, compound:page), kind(noun), covers([compound:page]), weight(7.7, 117, 22).
table(style, 段落スタイル) :- pos(noun), field(software), esem(style, compound:paragraph), kind(noun), covers([compound:paragraph]), weight(7.7, 54, 10).
table(style, 表スタイル) :- pos(noun), field(software), esem(style, compound:'table'), kind(noun), covers([compound:'table']), weight(7.7, 14, 2).

table(stylesheet, シート) :- pos(noun), field(software), kind(noun), weight(2.8, 11, 0).

table(sub, サブフォーム) :- pos(noun), field(software), kind(noun), weight(2.4, 5, 16).
table(sub, 上下) :- pos(noun), field(software), kind(noun), weight(2.2, 4, 17).

table(subcommand, サブコマンド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(subdialog, サブダイアログ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(subdirectory, サブディレクトリ) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(subdivide, に) :- pos(marker), field(software), weight(-1.9, 3, 0).

table(subdivision, 目盛) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table(subdocument, サブドキュメント) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 2).

table(subfield, サブフィールド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(subfolder, サブフォルダー) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(subform, サブフォーム) :- pos(noun), field(software), kind(noun), weight(4.1, 42, 0).

table(subgroup, サブグループ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(subheading, 小見出し) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(subject, テーマ) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 5).
table(subject, 件名) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 6).
table(subject, テーマ) :- pos(noun), field(software), kind(noun), weight(1.8, 3, 4).
table(subject, 件名) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 5).
table(subject, 対象) :- pos(noun), field(software), kind(noun), sense('discipline.n.01'), weight(0.7, 1, 6).

table(sublevel, サブレベル) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 4).

table(submarine, サブマリン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(submenu, サブメニュー) :- pos(noun), field(software), kind(noun), weight(4.1, 38, 1).

table(submission, サブミッション) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 5).
table(submission, 送信) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 11).
table(submission, サブミット) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 12).

table(submit, 送信する) :- pos(verb), field(software), kind(suru), cases(['from within':から, object:を, to:に]), weight(0.1, 2, 3).
table(submit, サブミットする) :- pos(verb), field(software), kind(suru), weight(-0.5, 1, 4).

table(subpoint, あたり) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 4).
table(subpoint, サブポイント) :- pos(noun), field(software), kind(noun), weight(0.5, 1, 5).

table(subprocess, サブプロセス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(subquerie, 副問い合わせ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(subquery, 副問い合わせ) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 1).

table(subscribe, 購読する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 0).

table(subscript, 添字) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 26).
table(subscript, 下付き) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 38).
table(subscript, サブスクリプト) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 47).

table(subscription, サブスクリプション) :- pos(noun), field(software), kind(noun), weight(4.3, 49, 12).

table(subsequent, 以降) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 2).

table(subset, サブセット) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 9).
table(subset, 真部分集合) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 10).

table(substitute, 置換) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 2).
table(substitute, 置換する) :- pos(verb), field(software), kind(suru), cases([with:と]), weight(0.0, 2, 2).

table(substitution, 代用) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(subsystem, サブシステム) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(subtitle, サブタイトル) :- pos(noun), field(software), kind(noun), weight(2.3, 5, 1).
table(subtitle, サブタイトル) :- pos(noun), field(software), esem(subtitle, attribute:desired), kind(noun), covers([attribute:desired]), weight(2.5, 2, 0).
table(subtitle, 副題) :- pos(noun), field(software), kind(noun), weight(1.1, 1, 5).

table(subtotal, 小計) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 2).
table(subtotal, 小計) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 1).

table(subtract, 引く) :- pos(verb), field(software), kind(godan), cases([from:から, object:を]), weight(1.5, 8, 15).
table(subtract, 減算する) :- pos(verb), field(software), kind(suru), cases([from:から]), weight(1.5, 8, 15).
table(subtract, 考慮する) :- pos(verb), field(software), kind(suru), cases([from:を]), sets([polarity:reversed]), weight(0.6, 3, 20).

table(subtraction, 減算) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(subtrahend, 減数) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(subtransaction, サブトランザクション) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).

table(subtype, サブタイプ) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 3).
table(subtype, 派生) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 17).

table(subwindow, サブウィンドウ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(succeed, 成功する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 11).
table(succeed, 支配する) :- pos(verb), field(software), kind(suru), weight(0.1, 2, 11).

table(success, 成功) :- pos(noun), field(software), kind(noun), weight(3.3, 18, 0).

table(successful, 成功する) :- pos(adjective), field(software), kind(suru), weight(0.7, 3, 1).

table(successfully, 正常) :- pos(adverb), field(software), kind(na_adjective), weight(1.8, 12, 1).

table(such, そうした) :- pos(determiner), field(software), kind(adnominal), weight(-0.7, 1, 5).

table(suffice, 満たす) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(sufficient, 十分) :- pos(adjective), field(software), kind(na_adjective), weight(0.3, 2, 2).

table(suffix, サフィックス) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 2).
table(suffix, 接尾辞) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 4).

table(suggest, 提示する) :- pos(verb), field(software), kind(suru), weight(0.5, 3, 6).
table(suggest, 勧める) :- pos(verb), field(software), kind(ichidan), weight(-0.6, 1, 8).

table(suggestion, 候補) :- pos(noun), field(software), kind(noun), weight(2.8, 10, 6).
table(suggestion, 提案) :- pos(noun), field(software), kind(noun), sense('suggestion.n.02'), weight(1.7, 3, 13).
table(suggestion, 入力中) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 14).

table(suit, 合わせる) :- pos(verb), field(software), kind(ichidan), cases([object:に]), weight(0.0, 2, 1).

table(suitable, 適切) :- pos(adjective), field(software), kind(na_adjective), weight(1.2, 5, 1).

table(suite, スイート) :- pos(noun), field(software), kind(noun), sense('suite.n.02'), weight(2.0, 5, 0).

table(sum, 合計) :- pos(noun), field(software), kind(noun), weight(3.4, 18, 32).
table(sum, 和) :- pos(noun), field(software), kind(noun), weight(3.3, 16, 34).
table(sum, シグマ) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 48).
table(sum, 合計する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.0, 5, 2).
table(sum, 合計) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(summand, 加数) :- pos(noun), field(software), kind(name), weight(1.1, 2, 0).

table(summarize, 要約する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 3).
table(summarize, まとめる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(-0.5, 1, 4).

table(summary, 概要) :- pos(noun), field(software), kind(noun), weight(2.8, 9, 5).
table(summary, サマリー) :- pos(noun), field(software), kind(noun), weight(1.8, 3, 11).
table(summary, 要約) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 12).

table(summation, 総和) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(sun, 太陽) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(sunset, サンセット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(sunshine, サンシャイン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(sup, sup) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 1).

table(superior, 上位) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(superscript, 上付き) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 10).
table(superscript, 添字) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 19).
table(superscript, 添字) :- pos(adjective), field(software), kind(noun), weight(2.1, 11, 6).
table(superscript, 上付き) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 14).

table(superuser, スーパーユーザー) :- pos(noun), field(software), kind(noun), weight(3.5, 19, 12).
table(superuser, スーパー) :- pos(noun), field(software), kind(noun), weight(3.0, 12, 19).

table(supplement, 補助) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(supplementary, 補助) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(supplier, 供給者) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(supply, 与える) :- pos(verb), field(software), kind(ichidan), weight(0.1, 2, 9).
table(supply, 提供する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.1, 2, 9).

table(support, サポートする) :- pos(verb), field(software), kind(suru), cases([object:を, complement:を]), sets([aspect:progressive]), weight(5.0, 313, 50).
table(support, 支援する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 5, 358).
table(support, サポートする) :- pos(verb), field(software), esem(support, object:compression), as_in('support compression', 圧縮をサポートする), weight(0.7, 14, 0).
table(support, サポート) :- pos(noun), field(software), kind(noun), weight(4.6, 60, 6).
table(support, 支援) :- pos(noun), field(software), kind(noun), sense('support.n.02'), weight(1.2, 2, 64).

table(supported, サポートする) :- pos(adjective), field(software), kind(suru), weight(1.6, 7, 0).

table(suppress, 抑制する) :- pos(verb), field(software), kind(suru), cases([object:を, on:で]), weight(0.7, 4, 4).

table(sure, 必ず) :- pos(adjective), field(software), kind(adverb), weight(0.5, 2, 5).
table(sure, 本当に) :- pos(adjective), field(software), kind(adverb), weight(0.5, 2, 5).
table(sure, 確実) :- pos(adjective), field(software), kind(na_adjective), weight(-0.1, 1, 6).

table(surface, 表面) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 3).
table(surface, 面) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 6).

table(surrogate, ハイサロゲート) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(surround, 囲む) :- pos(verb), field(software), kind(godan), cases([to:を]), weight(0.0, 2, 3).

table(swarm, 群) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(swash, スワッシュ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(switch, 切り替える) :- pos(verb), field(software), kind(ichidan), cases([to:に, object:を]), weight(2.8, 34, 27).
table(switch, 切り替わる) :- pos(verb), field(software), kind(godan), cases([object:が, through:の間で, to:に]), weight(0.7, 4, 57).
table(switch, 戻る) :- pos(verb), field(software), esem(switch, manner:back), kind(godan), covers([manner:back]), weight(4.0, 2, 1).

table(switching, 切り替え) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(switzerland, スイス) :- pos(interjection), field(software), kind(name), weight(0.7, 4, 0).

table(syllable, あいうえ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(symbol, 記号) :- pos(noun), field(software), kind(noun), sense('symbol.n.01'), weight(5.4, 149, 44).
table(symbol, シンボル) :- pos(noun), field(software), kind(noun), weight(3.8, 30, 163).
table(symbol, 通貨記号) :- pos(noun), field(software), esem(symbol, compound:currency), kind(noun), covers([compound:currency]), weight(6.4, 3, 1).

table(symbolic, シンボリック) :- pos(adjective), field(software), kind(na_adjective), weight(2.0, 11, 0).

table(symmetrical, 対称) :- pos(adjective), field(software), kind(na_adjective), weight(1.1, 4, 1).

table(sync, 同期する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(1.3, 7, 0).
table(sync, 同期する) :- pos(verb), field(software), esem(sync, object:directory), as_in('sync directory', ディレクトリを同期する), weight(0.7, 6, 0).
table(sync, 同期) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(synchronization, 同期) :- pos(noun), field(software), kind(noun), sense('synchronism.n.01'), weight(2.6, 9, 0).

table(synchronize, 同期する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.5, 9, 5).

table(synchronous, 同期) :- pos(adjective), field(software), kind(noun), weight(1.9, 8, 1).
table(synchronous, 同期的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.1, 1, 8).

table(synonym, 類義語) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(syntax, 構文) :- pos(noun), field(software), kind(noun), weight(4.0, 33, 4).
table(syntax, 文法) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 35).

table(syslog, syslog) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(system, システム) :- pos(noun), field(software), kind(noun), sense('system.n.01'), weight(5.7, 189, 8).
table(system, データベースシステム) :- pos(noun), field(software), esem(system, compound:database), kind(noun), covers([compound:database]), weight(6.7, 29, 7).

table(t, t) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table(tab, タブ) :- pos(noun), field(software), kind(noun), weight(5.6, 172, 137).
table(tab, 見出し) :- pos(noun), field(software), kind(noun), weight(4.2, 45, 264).
table(tab, 項目タブ) :- pos(noun), field(software), esem(tab, compound:'Entries'), kind(noun), covers([compound:'Entries']), weight(6.6, 3, 0).
table(tab, 機能タブ) :- pos(noun), field(software), esem(tab, compound:'Functions'), kind(noun), covers([compound:'Functions']), weight(6.6, 7, 0).
table(tab, 全般タブ) :- pos(noun), field(software), esem(tab, compound:'General'), kind(noun), covers([compound:'General']), weight(6.6, 5, 4).
table(tab, 管理タブ) :- pos(noun), field(software), esem(tab, compound:'Organizer'), kind(noun), covers([compound:'Organizer']), weight(6.6, 3, 2).
table(tab, 体裁タブ) :- pos(noun), field(software), esem(tab, compound:'Text Flow'), kind(noun), covers([compound:'Text Flow']), weight(6.6, 4, 2).
table(tab, 表示タブページ) :- pos(noun), field(software), esem(tab, compound:'View'), kind(noun), covers([compound:'View']), weight(6.6, 3, 0).
table(tab, 背景タブページ) :- pos(noun), field(software), esem(tab, compound:background), kind(noun), covers([compound:background]), weight(6.6, 3, 0).
table(tab, シート見出し) :- pos(noun), field(software), esem(tab, compound:sheet), kind(noun), covers([compound:sheet]), weight(6.6, 8, 8).

table(tablespace, 空間) :- pos(noun), field(software), kind(noun), weight(3.9, 32, 7).
table(tablespace, テーブルスペース) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 35).

table(tabloid, タブロイド) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(tabulator, タブ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(tag, タグ) :- pos(noun), field(software), kind(noun), sense('tag.n.01'), weight(4.1, 42, 3).
table(tag, 'METAタグ') :- pos(noun), field(software), esem(tag, attribute:'META'), kind(noun), covers([attribute:'META']), weight(5.1, 3, 0).
table(tag, 代替タグ) :- pos(noun), field(software), esem(tag, attribute:alternative), kind(noun), covers([attribute:alternative]), weight(5.1, 3, 0).
table(tag, 'HTMLタグ') :- pos(noun), field(software), esem(tag, compound:'HTML'), kind(noun), covers([compound:'HTML']), weight(5.1, 9, 6).
table(tag, タグ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(tailed, 両側) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 0).

table(take, 取る) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.3, 6, 70).
table(take, 行う) :- pos(verb), field(software), kind(godan), weight(1.3, 6, 70).
table(take, かかる) :- pos(verb), field(software), kind(godan), cases([agent:に]), weight(0.7, 3, 73).
table(take, 優先する) :- pos(verb), field(software), esem(take, object:precedence), kind(suru), cases([over:に]), covers([object:precedence]), sets([aspect:progressive]), as_in('take precedence', 優先する), weight(7.1, 2, 0).

table(tall, 高い) :- pos(adjective), field(software), kind(i_adjective), weight(-0.4, 1, 0).

table(tangent, タンジェント) :- pos(noun), field(software), kind(noun), sense('tangent.n.02'), weight(3.9, 28, 4).
table(tangent, 正接) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 29).
table(tangent, 双曲線タンジェント) :- pos(noun), field(software), esem(tangent, attribute:hyperbolic), kind(noun), covers([attribute:hyperbolic]), weight(4.9, 7, 9).

table(tap, タップ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(tape, テープ) :- pos(noun), field(software), kind(noun), sense('tape.n.01'), weight(0.4, 1, 0).

table(tar, tar) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 0).

table(target, ターゲット) :- pos(noun), field(software), kind(noun), weight(5.1, 100, 86).
table(target, 先) :- pos(noun), field(software), kind(noun), weight(3.7, 26, 160).
table(target, 対象) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 162).
table(target, 目標) :- pos(noun), field(software), kind(noun), sense('aim.n.02'), weight(2.9, 15, 171).
table(target, 目標) :- pos(noun), field(software), esem(target, compound:recovery), weight(2.7, 6, 1).
table(target, 参照先) :- pos(noun), field(software), esem(target, compound:reference), kind(noun), covers([compound:reference]), weight(6.5, 7, 3).
table(target, バックアップターゲット) :- pos(noun), field(software), esem(target, attribute:backup), kind(noun), covers([attribute:backup]), weight(6.1, 6, 0).
table(target, リカバリ目標) :- pos(noun), field(software), esem(target, compound:recovery), kind(noun), covers([compound:recovery]), weight(6.6, 5, 2).

table(task, 作業) :- pos(noun), field(software), kind(noun), weight(2.6, 8, 5).
table(task, タスク) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).
table(task, 仕事) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(tax, 付加価値税) :- pos(noun), field(software), esem(tax, attribute:'value-added'), kind(name), covers([attribute:'value-added']), weight(2.9, 4, 1).

table(teal, 青緑) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 4).
table(teal, ティール) :- pos(noun), field(software), kind(name), weight(1.3, 2, 5).
table(teal, 緑色) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 5).

table(technology, テクノロジー) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 3).
table(technology, 技術) :- pos(noun), field(software), kind(noun), sense('technology.n.01'), weight(0.7, 1, 3).

table(telephone, 電話) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 3).

table(tell, 知る) :- pos(verb), field(software), kind(godan), sets([voice:causative]), weight(0.1, 2, 3).
table(tell, 話す) :- pos(verb), field(software), kind(godan), weight(-0.5, 1, 4).

table(template, テンプレート) :- pos(noun), field(software), kind(noun), weight(5.9, 251, 1).
table(template, アジェンダテンプレート) :- pos(noun), field(software), esem(template, compound:agenda), kind(noun), covers([compound:agenda]), weight(6.9, 16, 0).
table(template, ドキュメントテンプレート) :- pos(noun), field(software), esem(template, compound:document), kind(noun), covers([compound:document]), weight(6.9, 6, 4).

table(template0, template0) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(temporarily, 一時的) :- pos(adverb), field(software), kind(na_adjective), weight(1.8, 12, 0).

table(temporary, '1時') :- pos(adjective), field(software), kind(noun), weight(4.3, 86, 4).
table(temporary, 一時的) :- pos(adjective), field(software), kind(na_adjective), weight(1.0, 3, 87).

table(tensor, テンソル) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(term, 用語) :- pos(noun), field(software), kind(noun), weight(3.8, 24, 47).
table(term, 語句) :- pos(noun), field(software), kind(noun), weight(2.9, 10, 61).
table(term, 項) :- pos(noun), field(software), kind(noun), weight(2.4, 8, 63).
table(term, 項) :- pos(noun), field(software), esem(term, attribute:'non-recursive'), weight(2.6, 5, 0).
table(term, 非再帰項) :- pos(noun), field(software), esem(term, attribute:'non-recursive'), kind(noun), covers([attribute:'non-recursive']), weight(6.0, 4, 1).
table(term, 検索キー) :- pos(noun), field(software), esem(term, compound:'Search'), kind(noun), covers([compound:'Search']), weight(4.8, 4, 0).

table(terminal, ターミナル) :- pos(noun), field(software), kind(noun), sense('terminal.n.01'), weight(1.1, 2, 0).

table(terminate, 終了する) :- pos(verb), field(software), kind(suru), cases([object:を, 'due to':により]), weight(3.0, 38, 6).
table(terminate, 終了する) :- pos(verb), field(software), esem(terminate, object:connection), as_in('terminate connection', 接続を終了する), weight(0.7, 10, 1).
table(terminate, 終了する) :- pos(verb), field(software), esem(terminate, object:process), as_in('terminate process', プロセスを終了する), weight(0.7, 13, 1).

table(termination, 終了) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(terminator, ターミネータ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(terminology, 用語) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(test, テスト) :- pos(noun), field(software), kind(noun), sense('examination.n.02'), weight(3.9, 28, 26).
table(test, 検定) :- pos(noun), field(software), kind(noun), sense('examination.n.02'), weight(3.3, 15, 39).
table(test, 論理テスト) :- pos(noun), field(software), esem(test, attribute:logical), kind(noun), covers([attribute:logical]), weight(4.9, 3, 2).
table(test, 'F検定') :- pos(noun), field(software), esem(test, compound:'F'), kind(noun), covers([compound:'F']), weight(4.9, 4, 0).
table(test, テストする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.5, 9, 24).
table(test, 検査する) :- pos(verb), field(software), esem(test, voice:passive), kind(suru), cases([object:かどうか]), sets([voice:active]), weight(2.1, 5, 9).
table(test, 検定) :- pos(verb), field(software), esem(test, form:gerund), kind(noun), cases([on:に対する]), weight(6.2, 3, 0).
table(test, 調べる) :- pos(verb), field(software), kind(ichidan), cases([whether:かどうか]), weight(0.4, 3, 30).
table(test, 評価する) :- pos(verb), field(software), esem(test, voice:passive), kind(suru), sets([voice:active]), weight(1.2, 2, 12).

table(text, テキスト) :- pos(noun), field(software), kind(noun), weight(8.1, 1405, 427).
table(text, 文書) :- pos(noun), field(software), kind(noun), weight(3.7, 117, 1715).
table(text, 文書) :- pos(noun), field(software), esem(text, head:document), weight(5.6, 105, 30).
table(text, 文字列) :- pos(noun), field(software), kind(noun), weight(5.4, 105, 1727).
table(text, 文字列) :- pos(noun), field(software), esem(text, compound:base), weight(2.6, 5, 1).
table(text, 文字列) :- pos(noun), field(software), esem(text, compound:'convert.n.01'), seen([convert, 'Convert']), weight(3.5, 5, 1).
table(text, ルビ用) :- pos(noun), field(software), esem(text, compound:ruby), kind(noun), covers([compound:ruby]), weight(7.9, 2, 3).
table(text, 半角英字) :- pos(noun), field(software), esem(text, attribute:'Western'), kind(noun), covers([attribute:'Western']), weight(9.1, 3, 1).
table(text, 条件付きテキスト) :- pos(noun), field(software), esem(text, attribute:conditional), kind(noun), covers([attribute:conditional]), weight(9.1, 15, 2).
table(text, 垂直テキスト) :- pos(noun), field(software), esem(text, attribute:vertical), kind(noun), covers([attribute:vertical]), weight(9.1, 3, 2).
table(text, 対象文字列) :- pos(noun), field(software), esem(text, compound:base), kind(noun), covers([compound:base]), weight(9.1, 5, 1).
table(text, ドキュメントテキスト) :- pos(noun), field(software), esem(text, compound:document), kind(noun), covers([compound:document]), weight(9.1, 4, 2).
table(text, フッターテキスト) :- pos(noun), field(software), esem(text, compound:footer), kind(noun), covers([compound:footer]), weight(9.1, 3, 0).
table(text, ヘッダーテキスト) :- pos(noun), field(software), esem(text, compound:header), kind(noun), covers([compound:header]), weight(9.1, 3, 1).
table(text, ヘルプテキスト) :- pos(noun), field(software), esem(text, compound:help), kind(noun), covers([compound:help]), weight(9.1, 3, 2).
table(text, 検索テキスト) :- pos(noun), field(software), esem(text, compound:search), kind(noun), covers([compound:search]), weight(9.1, 5, 0).
table(text, タイトルテキスト) :- pos(noun), field(software), esem(text, compound:title), kind(noun), covers([compound:title]), weight(9.1, 4, 1).

table(text1, テキスト) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(text2, テキスト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(texture, テクスチャー) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 1).

table(than, より) :- pos(marker), field(software), weight(0.9, 38, 20).
table(than, '') :- pos(marker), field(software), weight(-0.4, 11, 47).
table(than, を) :- pos(marker), field(software), weight(-1.4, 4, 54).
table(than, の) :- pos(marker), field(software), weight(-1.6, 3, 55).
table(than, の下に) :- pos(marker), field(software), weight(-2.0, 2, 56).
table(than, 右辺より) :- pos(adverb), field(software), kind(adverb), weight(1.1, 6, 18).

table(that, ことを) :- pos(marker), field(software), weight(1.3, 38, 78).
table(that, ように) :- pos(marker), field(software), weight(0.7, 20, 96).
table(that, '') :- pos(marker), field(software), weight(0.2, 18, 98).
table(that, '') :- pos(marker), field(software), esem(that, head_pos:noun), weight(2.5, 9, 2).
table(that, ことに) :- pos(marker), field(software), weight(-1.1, 9, 107).
table(that, ことに) :- pos(marker), field(software), esem(that, head_translation:注意する), weight(3.4, 9, 3).
table(that, ことが) :- pos(marker), field(software), weight(-0.4, 7, 109).
table(that, と) :- pos(marker), field(software), weight(-0.9, 4, 112).
table(that, stem) :- pos(marker), field(software), weight(-1.2, 3, 113).
table(that, かどうか) :- pos(marker), field(software), weight(-1.2, 3, 113).
table(that, か) :- pos(marker), field(software), weight(-1.6, 2, 114).
table(that, という) :- pos(marker), field(software), weight(-1.6, 2, 114).
table(that, のが) :- pos(marker), field(software), weight(-1.6, 2, 114).
table(that, を) :- pos(marker), field(software), weight(-1.6, 2, 114).
table(that, その) :- pos(determiner), field(software), kind(adnominal), weight(3.0, 41, 20).
table(that, '') :- pos(determiner), field(software), weight(1.6, 10, 51).
table(that, '') :- pos(pronoun), field(software), weight(2.2, 19, 6).
table(that, その) :- pos(adverb), field(software), kind(adnominal), weight(0.4, 3, 17).

table(theme, テーマ) :- pos(noun), field(software), kind(noun), sense('subject.n.01'), weight(4.1, 40, 1).

table(then, 次に) :- pos(adverb), field(software), kind(adverb), weight(2.7, 31, 196).
table(then, 後) :- pos(adverb), field(software), kind(noun), weight(1.6, 10, 217).
table(then, そして) :- pos(adverb), field(software), kind(adverb), weight(1.4, 8, 219).

table(theorem, 定理) :- pos(noun), field(software), kind(noun), sense('theorem.n.01'), weight(1.5, 3, 0).

table(theoretical, 理論上) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(there, そこで) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 12).

table(thereafter, 以降に) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 0).

table(therefore, そのため) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 2).

table(thesaurus, シソーラス) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 12).
table(thesaurus, 類義語辞典) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 13).

table(these, これら) :- pos(determiner), field(software), kind(noun), weight(3.2, 48, 29).
table(these, この) :- pos(determiner), field(software), kind(adnominal), weight(2.1, 15, 62).
table(these, これら) :- pos(pronoun), field(software), kind(noun), weight(1.1, 6, 9).

table(thesis, 論文) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(theta, 'θ') :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(they, '') :- pos(pronoun), field(software), weight(4.2, 133, 71).
table(they, これら) :- pos(pronoun), field(software), kind(noun), weight(1.6, 10, 194).
table(they, それら) :- pos(pronoun), field(software), kind(noun), weight(1.5, 9, 195).

table(thick, 太線) :- pos(adjective), field(software), kind(noun), weight(2.2, 8, 16).
table(thick, 太い) :- pos(adjective), field(software), kind(i_adjective), weight(2.0, 7, 17).
table(thick, 厚い) :- pos(adjective), field(software), kind(i_adjective), weight(1.9, 6, 18).

table(thin, 細線) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 10).
table(thin, 細い) :- pos(adjective), field(software), kind(i_adjective), weight(1.4, 5, 14).
table(thin, 極細) :- pos(adjective), field(software), esem(thin, manner:very), kind(noun), covers([manner:very]), weight(2.6, 2, 2).

table(think, 思う) :- pos(verb), field(software), kind(godan), cases([content:と]), sets([aspect:progressive]), weight(-0.7, 1, 0).

table(this, この) :- pos(determiner), field(software), kind(adnominal), weight(6.2, 979, 48).
table(this, これ) :- pos(pronoun), field(software), kind(noun), weight(3.9, 98, 107).
table(this, '') :- pos(pronoun), field(software), weight(3.3, 55, 150).
table(this, この) :- pos(pronoun), field(software), kind(adnominal), weight(3.0, 42, 163).

table(those, これら) :- pos(determiner), field(software), kind(noun), weight(1.7, 11, 11).

table(thread, スレッド) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).
table(thread, 子スレッド) :- pos(noun), field(software), esem(thread, compound:child), kind(noun), covers([compound:child]), weight(3.6, 3, 0).

table(threshold, しきい値) :- pos(noun), field(software), kind(noun), sense('threshold.n.01'), weight(2.2, 6, 0).

table(through, を) :- pos(marker), field(software), weight(-0.3, 14, 18).
table(through, に) :- pos(marker), field(software), weight(-1.5, 4, 28).
table(through, による) :- pos(marker), field(software), weight(-1.8, 3, 29).
table(through, の) :- pos(marker), field(software), weight(-1.8, 3, 29).
table(through, から) :- pos(marker), field(software), weight(-2.2, 2, 30).

table(throw, 投げる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(-0.7, 1, 0).

table(thumbnail, サムネイル) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(ticker, アニメーション) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(tight, 狭い) :- pos(adjective), field(software), kind(i_adjective), weight(0.3, 2, 0).

table(tilde, チルダ) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 1).
table(tilde, チルダ) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 0).

table(tile, タイル) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 4).
table(tile, 各タイル) :- pos(noun), field(software), esem(tile, attribute:individual), kind(noun), covers([attribute:individual]), weight(3.0, 2, 2).
table(tile, 牌) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 14).
table(tile, タイル) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(time, 時刻) :- pos(noun), field(software), kind(noun), weight(4.8, 128, 150).
table(time, 時刻) :- pos(noun), field(software), esem(time, near:date), weight(2.1, 60, 11).
table(time, 時刻) :- pos(noun), field(software), esem(time, head:document_text), seen([field, separator, text]), weight(2.7, 14, 0).
table(time, 時間) :- pos(noun), field(software), kind(noun), weight(4.9, 90, 188).
table(time, 時間) :- pos(noun), field(software), esem(time, head:business_money), seen([amount, currency]), weight(3.4, 16, 0).
table(time, 時) :- pos(noun), field(software), kind(noun), sense('time.n.03'), weight(2.8, 10, 268).
table(time, タイム) :- pos(noun), field(software), kind(noun), weight(2.5, 7, 271).
table(time, アイドル時間) :- pos(noun), field(software), esem(time, attribute:idle), kind(noun), covers([attribute:idle]), weight(5.9, 3, 0).
table(time, 編集時間) :- pos(noun), field(software), esem(time, compound:editing), kind(noun), covers([compound:editing]), weight(5.9, 3, 1).
table(time, ログ時刻) :- pos(noun), field(software), esem(time, compound:log), kind(noun), covers([compound:log]), weight(5.9, 3, 0).
table(time, を) :- pos(marker), field(software), weight(1.4, 79, 121).
table(time, '') :- pos(marker), field(software), weight(0.7, 42, 158).
table(time, で) :- pos(marker), field(software), weight(0.3, 26, 174).
table(time, て) :- pos(marker), field(software), weight(-0.2, 16, 184).
table(time, stem) :- pos(marker), field(software), weight(-0.9, 8, 192).
table(time, てから) :- pos(marker), field(software), weight(-1.0, 7, 193).
table(time, は) :- pos(marker), field(software), weight(-1.4, 5, 195).
table(time, から) :- pos(marker), field(software), weight(-1.6, 4, 196).
table(time, に) :- pos(marker), field(software), weight(-1.9, 3, 197).
table(time, 後で) :- pos(marker), field(software), weight(-2.3, 2, 198).
table(time, 処理時間) :- pos(verb), field(software), esem(time, for:activity), esem(time, form:gerund), kind(noun), covers([for:activity]), weight(4.7, 2, 0).
table(time, 時間) :- pos(verb), field(software), esem(time, form:gerund), kind(noun), weight(1.2, 1, 2).

table(timeline, タイムライン) :- pos(noun), field(software), kind(noun), weight(4.6, 65, 0).
table(timeline, タイムライン) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(timeout, タイムアウト) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 2).

table(timer, タイマー) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(timestamp, タイムスタンプ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 2).

table(timezone, タイムゾーン) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(timing, タイミング) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 5).

table(tip, ヒント) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 6).
table(tip, 詳細ヒント) :- pos(noun), field(software), esem(tip, attribute:extended), kind(noun), covers([attribute:extended]), weight(4.6, 7, 2).

table(title, タイトル) :- pos(noun), field(software), kind(noun), weight(5.4, 136, 20).
table(title, 肩書き) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 152).
table(title, 名) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 153).
table(title, 軸タイトル) :- pos(noun), field(software), esem(title, compound:axis), kind(noun), covers([compound:axis]), weight(6.4, 5, 5).
table(title, 章タイトル) :- pos(noun), field(software), esem(title, compound:chapter), kind(noun), covers([compound:chapter]), weight(6.4, 3, 2).

table(to, に) :- pos(marker), field(software), weight(4.3, 1168, 1296).
table(to, に) :- pos(marker), field(software), esem(to, head:add), weight(2.8, 150, 12).
table(to, に) :- pos(marker), field(software), esem(to, head:apply), weight(2.7, 128, 10).
table(to, に) :- pos(marker), field(software), esem(to, head_polarity:negative), weight(1.1, 115, 37).
table(to, に) :- pos(marker), field(software), esem(to, filler:screen_element), seen([page, field, view]), weight(1.9, 104, 12).
table(to, に) :- pos(marker), field(software), esem(to, head_translation:移動する), weight(1.9, 88, 18).
table(to, に) :- pos(marker), field(software), esem(to, head_translation:変換する), weight(2.8, 83, 4).
table(to, に) :- pos(marker), field(software), esem(to, head_translation:割り当てる), weight(2.5, 45, 3).
table(to, に) :- pos(marker), field(software), esem(to, head_translation:設定する), weight(1.6, 44, 11).
table(to, に) :- pos(marker), field(software), esem(to, head:jump), weight(1.8, 27, 4).
table(to, に) :- pos(marker), field(software), esem(to, filler:clipboard), weight(2.3, 20, 1).
table(to, に) :- pos(marker), field(software), esem(to, head_translation:合わせる), weight(2.4, 16, 0).
table(to, には) :- pos(marker), field(software), weight(3.6, 456, 2008).
table(to, には) :- pos(marker), field(software), esem(to, head:click), weight(3.5, 124, 14).
table(to, には) :- pos(marker), field(software), esem(to, filler:change), weight(2.4, 30, 9).
table(to, には) :- pos(marker), field(software), esem(to, head:press), weight(2.8, 23, 3).
table(to, には) :- pos(marker), field(software), esem(to, filler:remove), weight(2.9, 20, 1).
table(to, には) :- pos(marker), field(software), esem(to, filler:select), weight(2.2, 16, 5).
table(to, には) :- pos(marker), field(software), esem(to, head:'double-click'), weight(2.9, 13, 0).
table(to, への) :- pos(marker), field(software), weight(2.5, 106, 2358).
table(to, への) :- pos(marker), field(software), esem(to, head_translation:リンク), weight(3.5, 20, 6).
table(to, '') :- pos(marker), field(software), weight(2.5, 90, 2374).
table(to, へ) :- pos(marker), field(software), weight(2.4, 86, 2378).
table(to, 場合) :- pos(marker), field(software), weight(2.3, 83, 2381).
table(to, 場合) :- pos(marker), field(software), esem(to, filler:generate), weight(3.3, 10, 2).
table(to, ために) :- pos(marker), field(software), weight(2.2, 67, 2397).
table(to, まで) :- pos(marker), field(software), weight(1.7, 64, 2400).
table(to, まで) :- pos(marker), field(software), esem(to, filler:gluepoint), weight(5.2, 28, 0).
table(to, の) :- pos(marker), field(software), weight(2.0, 57, 2407).
table(to, と) :- pos(marker), field(software), weight(1.7, 43, 2421).
table(to, ように) :- pos(marker), field(software), weight(1.6, 37, 2427).
table(to, か) :- pos(marker), field(software), weight(0.9, 19, 2445).
table(to, で) :- pos(marker), field(software), weight(0.9, 19, 2445).
table(to, て) :- pos(marker), field(software), weight(0.9, 18, 2446).
table(to, ようと) :- pos(marker), field(software), weight(0.5, 18, 2446).
table(to, ようと) :- pos(marker), field(software), esem(to, head:try), weight(5.2, 11, 0).
table(to, までの) :- pos(marker), field(software), weight(0.7, 15, 2449).
table(to, との) :- pos(marker), field(software), weight(0.6, 13, 2451).
table(to, ことを) :- pos(marker), field(software), weight(0.4, 11, 2453).
table(to, たり) :- pos(marker), field(software), weight(0.3, 10, 2454).
table(to, stem) :- pos(marker), field(software), weight(0.1, 8, 2456).
table(to, に対して) :- pos(marker), field(software), weight(0.1, 8, 2456).
table(to, のに) :- pos(marker), field(software), weight(-0.1, 7, 2457).
table(to, から) :- pos(marker), field(software), weight(-0.2, 6, 2458).
table(to, とき) :- pos(marker), field(software), weight(-0.2, 6, 2458).
table(to, に対する) :- pos(marker), field(software), weight(-0.2, 6, 2458).
table(to, として) :- pos(marker), field(software), weight(-0.4, 5, 2459).
table(to, ための) :- pos(marker), field(software), weight(-0.6, 4, 2460).
table(to, 先) :- pos(adverb), field(software), kind(noun), weight(2.0, 15, 30).

table(toast, 'TOAST') :- pos(noun), field(software), kind(noun), weight(3.2, 17, 4).
table(toast, トースト) :- pos(noun), field(software), kind(noun), sense('toast.n.01'), weight(1.8, 4, 17).

table(today, 今日) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 2).

table(together, 同時に) :- pos(adverb), field(software), kind(adverb), weight(2.1, 11, 8).
table(together, 一緒に) :- pos(adverb), field(software), kind(adverb), weight(1.3, 5, 14).

table(toggle, 切り替える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.0, 5, 2).
table(toggle, 切り替え) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(token, トークン) :- pos(adjective), field(software), kind(noun), weight(2.2, 13, 0).
table(token, トークン) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(tolerance, 許容量) :- pos(noun), field(software), kind(noun), weight(2.3, 6, 3).
table(tolerance, 許容) :- pos(noun), field(software), kind(noun), sense('permissiveness.n.01'), weight(1.2, 2, 7).

table(tomorrow, 明日) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(tone, トーン) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 1).
table(tone, 声調) :- pos(noun), field(software), kind(noun), sense('tone.n.01'), weight(0.6, 1, 1).

table(toner, トナー) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(too, また) :- pos(adverb), field(software), kind(adverb), weight(-0.7, 1, 3).

table(tool, ツール) :- pos(noun), field(software), kind(noun), weight(4.9, 84, 11).
table(tool, アクセシビリティツール) :- pos(noun), field(software), esem(tool, compound:accessibility), kind(noun), covers([compound:accessibility]), weight(5.9, 5, 0).

table(toolbar, ツールバー) :- pos(noun), field(software), kind(name), weight(5.5, 185, 31).
table(toolbar, フォントワークツールバー) :- pos(noun), field(software), esem(toolbar, compound:fontwork), kind(noun), covers([compound:fontwork]), weight(6.1, 3, 2).
table(toolbar, カラーツールバー) :- pos(noun), field(software), esem(toolbar, compound:color), kind(noun), covers([compound:color]), weight(5.7, 2, 2).
table(toolbar, サブツールバー) :- pos(noun), field(software), esem(toolbar, compound:sub), kind(noun), covers([compound:sub]), weight(9.1, 2, 0).
table(toolbar, ツールバー) :- pos(adjective), field(software), kind(name), weight(1.1, 4, 1).

table(tooltip, ツールチップ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(top, 上) :- pos(adjective), field(software), kind(noun), weight(3.9, 44, 36).
table(top, 上端) :- pos(adjective), field(software), kind(noun), weight(1.6, 13, 67).
table(top, 上端) :- pos(adjective), field(software), esem(top, agent:edge), weight(3.3, 12, 2).
table(top, 上位) :- pos(adjective), field(software), kind(noun), weight(2.2, 8, 72).
table(top, トップ) :- pos(adjective), field(software), kind(noun), weight(1.3, 3, 77).
table(top, 上) :- pos(noun), field(software), kind(noun), sense('top.n.02'), weight(4.2, 45, 30).
table(top, 上位) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 73).

table(topic, トピック) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 13).
table(topic, 議題) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 14).
table(topic, 項目) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 21).

table(topmost, 一番) :- pos(adjective), field(software), kind(adverb), weight(0.3, 2, 2).

table(torus, 円環) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(total, 全体) :- pos(adjective), field(software), kind(noun), weight(3.1, 21, 38).
table(total, 合計) :- pos(adjective), field(software), kind(noun), weight(3.0, 19, 40).
table(total, 総数) :- pos(adjective), field(software), kind(noun), weight(2.1, 8, 51).
table(total, 総計) :- pos(adjective), field(software), kind(noun), weight(1.7, 5, 54).
table(total, 累計) :- pos(adjective), field(software), kind(noun), weight(0.8, 2, 57).
table(total, 総回数) :- pos(adjective), field(software), kind(noun), weight(0.8, 2, 57).
table(total, 合計) :- pos(noun), field(software), kind(noun), weight(4.8, 22, 20).
table(total, 総計) :- pos(noun), field(software), kind(noun), weight(0.4, 9, 33).
table(total, 総計) :- pos(noun), field(software), esem(total, attribute:grand), kind(noun), covers([attribute:grand]), weight(6.9, 9, 1).
table(total, 全体) :- pos(noun), field(software), kind(noun), weight(3.3, 5, 37).
table(total, 合計する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.7, 4, 1).

table(touch, タッチ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).
table(touch, 触れる) :- pos(verb), field(software), esem(touch, voice:passive), kind(ichidan), sets([voice:active]), weight(-0.7, 1, 0).

table(toward, に) :- pos(marker), field(software), weight(-2.3, 2, 1).

table(toy, ぬいぐるみ) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(trace, トレース) :- pos(noun), field(software), kind(noun), weight(3.2, 17, 0).

table(tracer, トレース) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(tracing, 追跡) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(track, 追跡) :- pos(verb), field(software), esem(track, form:gerund), kind(noun), weight(2.9, 2, 0).

table(tracked, 追跡) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(tracking, 追跡) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(traditional, 繁体字) :- pos(adjective), field(software), kind(noun), weight(2.3, 15, 1).

table(trainer, トレーナー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(transaction, トランザクション) :- pos(noun), field(software), kind(noun), weight(5.4, 149, 8).
table(transaction, 準備済みトランザクション) :- pos(noun), field(software), esem(transaction, attribute:prepared), kind(noun), covers([attribute:prepared]), weight(6.4, 6, 8).

table(transfer, 転送) :- pos(noun), field(software), kind(noun), sense('transportation.n.02'), weight(2.6, 9, 0).
table(transfer, 転送する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 5, 2).
table(transfer, 転送する) :- pos(verb), field(software), esem(transfer, voice:passive), kind(suru), sets([voice:active]), weight(3.6, 3, 0).

table(transform, 変わる) :- pos(verb), field(software), esem(transform, voice:passive), kind(godan), cases([into:に]), sets([voice:active]), weight(3.7, 16, 2).
table(transform, 変換する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.5, 4, 24).
table(transform, 変換) :- pos(noun), field(software), kind(noun), weight(3.2, 18, 1).

table(transformation, 変換) :- pos(noun), field(software), kind(noun), sense('transformation.n.01'), weight(3.0, 14, 0).

table(transition, 遷移) :- pos(noun), field(software), kind(noun), weight(3.1, 25, 24).
table(transition, 遷移) :- pos(noun), field(software), esem(transition, head:digital_content), seen(['table', data]), weight(3.4, 15, 0).
table(transition, 切り替え) :- pos(noun), field(software), kind(noun), weight(3.5, 17, 32).
table(transition, 移行) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 47).
table(transition, 画面切り替え) :- pos(noun), field(software), esem(transition, compound:slide), kind(noun), covers([compound:slide]), weight(4.5, 5, 5).

table(translate, 変換する) :- pos(verb), field(software), kind(suru), cases([to:に]), weight(1.1, 6, 2).

table(transmission, 転送) :- pos(noun), field(software), kind(noun), sense('transmission.n.01'), weight(1.1, 2, 0).

table(transmit, 転送する) :- pos(verb), field(software), esem(transmit, voice:passive), kind(suru), cases([object:を, to:に]), sets([voice:active]), weight(0.8, 4, 12).
table(transmit, 送信する) :- pos(verb), field(software), esem(transmit, voice:passive), kind(suru), cases([object:を, 'as':として, to:に]), sets([voice:active]), weight(0.5, 3, 13).

table(transparency, 透明) :- pos(noun), field(software), kind(na_adjective), weight(3.6, 23, 42).
table(transparency, 透明度) :- pos(noun), field(software), kind(noun), weight(3.5, 22, 43).
table(transparency, 透過性) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 48).

table(transparent, 透明) :- pos(adjective), field(software), kind(na_adjective), weight(3.2, 34, 4).
table(transparent, 透明) :- pos(noun), field(software), kind(na_adjective), weight(0.4, 1, 0).

table(transport, 輸送) :- pos(noun), field(software), kind(noun), sense('transportation.n.05'), weight(0.4, 1, 1).

table(transpose, 入れ替える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.0, 2, 5).

table(traveling, 移動) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(tray, トレイ) :- pos(noun), field(software), kind(noun), weight(3.7, 25, 1).
table(tray, 用紙トレイ) :- pos(noun), field(software), esem(tray, compound:paper), kind(noun), covers([compound:paper]), weight(4.7, 9, 4).

table(treat, 扱う) :- pos(verb), field(software), kind(godan), cases(['as':として, object:を]), weight(1.7, 11, 6).

table(tree, ツリー) :- pos(noun), field(software), kind(noun), sense('tree.n.01'), weight(3.0, 13, 0).

table(trend, トレンド) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 4).
table(trend, 近似) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 6).
table(trend, 動向) :- pos(noun), field(software), kind(noun), sense('tendency.n.04'), weight(0.7, 1, 7).

table(trial, 試行) :- pos(noun), field(software), kind(noun), weight(3.8, 29, 0).

table(triangle, 三角形) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 0).

table(trigger, トリガ) :- pos(noun), field(software), kind(noun), weight(4.6, 66, 54).
table(trigger, トリガー) :- pos(noun), field(software), kind(noun), weight(4.2, 46, 74).

table(trim, 切り詰める) :- pos(verb), field(software), kind(ichidan), weight(-0.7, 1, 1).

table(triple, トリプル) :- pos(adjective), field(software), kind(noun), weight(2.1, 11, 4).
table(triple, 縦横) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 11).

table(trouble, 問題) :- pos(noun), field(software), kind(noun), sense('trouble.n.01'), weight(0.4, 1, 0).

table(true, 真) :- pos(adjective), field(software), kind(noun), weight(2.2, 14, 107).

table(truncate, 切り詰める) :- pos(verb), field(software), kind(ichidan), cases([to:に]), weight(1.5, 9, 11).
table(truncate, 切り捨てる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(0.1, 2, 18).
table(truncate, 切り詰め) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 3).

table(truncation, 切り詰め) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(trust, 信頼する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.9, 3, 4).
table(trust, 信用する) :- pos(verb), field(software), kind(suru), weight(0.3, 2, 5).
table(trust, 信用する) :- pos(verb), field(software), esem(trust, voice:passive), kind(suru), sets([voice:active]), weight(0.3, 1, 2).

table(trusted, 信頼する) :- pos(adjective), field(software), kind(suru), weight(3.1, 33, 0).

table(try, する) :- pos(verb), field(software), kind(suru), cases([to:ようと]), weight(2.1, 13, 27).
table(try, 試す) :- pos(verb), field(software), kind(godan), cases([to:を]), weight(1.6, 8, 32).
table(try, 試みる) :- pos(verb), field(software), kind(ichidan), cases([to:を]), sets([aspect:progressive]), weight(0.9, 4, 36).

table(tsonga, ツォンガ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(tube, チューブ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(tuning, チューニング) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(tuple, タプル) :- pos(noun), field(software), kind(noun), weight(3.7, 27, 3).

table(turkey, トルコ) :- pos(noun), field(software), kind(name), weight(0.4, 1, 0).

table(turn, 切り替える) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(1.2, 6, 7).
table(turn, する) :- pos(verb), field(software), kind(suru), cases([object:を, content:を, on:'']), weight(0.5, 3, 10).

table(turquoise, 青緑) :- pos(noun), field(software), kind(noun), sense('greenish_blue.n.01'), weight(2.4, 7, 0).

table(turtle, 亀) :- pos(noun), field(software), kind(noun), sense('turtle.n.02'), weight(0.4, 1, 0).

table(twice, '2回') :- pos(adverb), field(software), kind(noun), weight(0.9, 5, 4).

table(type, 型) :- pos(noun), field(software), kind(noun), weight(6.6, 468, 730).
table(type, 型) :- pos(noun), field(software), esem(type, near:function), weight(1.4, 98, 39).
table(type, 型) :- pos(noun), field(software), esem(type, head:'function.n.01'), seen([function, operator, mapping]), weight(1.2, 23, 4).
table(type, 型) :- pos(noun), field(software), esem(type, head:cast), weight(2.4, 19, 0).
table(type, 種類) :- pos(noun), field(software), kind(noun), sense('type.n.01'), weight(6.0, 304, 894).
table(type, 種類) :- pos(noun), field(software), esem(type, of:_), weight(1.3, 80, 61).
table(type, 種類) :- pos(noun), field(software), esem(type, near:select), weight(1.7, 70, 30).
table(type, 種類) :- pos(noun), field(software), esem(type, compound:'File'), weight(1.7, 11, 2).
table(type, 種類) :- pos(noun), field(software), esem(type, agent:document_text), seen(['table', 'Alphabetical Index', 'Bibliography']), weight(3.0, 6, 0).
table(type, タイプ) :- pos(noun), field(software), kind(noun), sense('type.n.01'), weight(5.6, 177, 1021).
table(type, タイプ) :- pos(noun), field(software), esem(type, attribute:invalid), weight(2.3, 21, 1).
table(type, タイプ) :- pos(noun), field(software), esem(type, compound:privilege), weight(1.9, 19, 0).
table(type, タイプ) :- pos(noun), field(software), esem(type, compound:electronic_message), seen([message, event]), weight(2.8, 15, 4).
table(type, タイプ) :- pos(noun), field(software), esem(type, attribute:same), weight(2.2, 9, 3).
table(type, タイプ) :- pos(noun), field(software), esem(type, attribute:unrecognized), weight(1.5, 8, 5).
table(type, 複合型) :- pos(noun), field(software), esem(type, attribute:composite), kind(noun), covers([attribute:composite]), weight(7.3, 12, 16).
table(type, 配列型) :- pos(noun), field(software), esem(type, compound:array), kind(noun), covers([compound:array]), weight(7.1, 8, 12).
table(type, シェル型) :- pos(noun), field(software), esem(type, attribute:shell), kind(noun), covers([attribute:shell]), weight(7.8, 6, 6).
table(type, シェル型) :- pos(noun), field(software), esem(type, compound:shell), kind(noun), covers([compound:shell]), weight(8.1, 4, 4).
table(type, 基本型) :- pos(noun), field(software), esem(type, compound:base), kind(noun), covers([compound:base]), weight(7.5, 3, 3).
table(type, 列型) :- pos(noun), field(software), esem(type, from:column), kind(noun), covers([from:column]), weight(7.5, 2, 2).
table(type, 同タイプ) :- pos(noun), field(software), esem(type, attribute:same), kind(noun), covers([attribute:same]), weight(8.8, 4, 8).
table(type, トークンタイプ) :- pos(noun), field(software), esem(type, attribute:token), kind(noun), covers([attribute:token]), weight(7.6, 3, 6).
table(type, フィールドタイプ) :- pos(noun), field(software), esem(type, compound:field), kind(noun), covers([compound:field]), weight(7.6, 10, 19).
table(type, メッセージタイプ) :- pos(noun), field(software), esem(type, compound:message), kind(noun), covers([compound:message]), weight(9.4, 7, 10).
table(type, 発表方法) :- pos(noun), field(software), esem(type, compound:publication), kind(noun), covers([compound:publication]), weight(8.7, 3, 2).
table(type, 入力する) :- pos(verb), field(software), kind(suru), cases([object:を, in:に]), weight(3.7, 182, 232).
table(type, 入力する) :- pos(verb), field(software), esem(type, object:specified_value), seen([name, text, number]), weight(1.9, 87, 29).
table(type, 入力する) :- pos(verb), field(software), esem(type, in:screen_control), seen([box, field]), weight(1.9, 34, 8).
table(type, 入力する) :- pos(verb), field(software), esem(type, object:'number.n.02'), seen([number, '3', '1']), weight(2.4, 16, 1).
table(type, 入力する) :- pos(verb), field(software), esem(type, object:'word.n.01'), seen([word, abbreviation, term]), weight(3.1, 10, 0).
table(type, 入力する) :- pos(verb), field(software), esem(type, object:name), as_in('type a name', 名前を入力する), weight(0.7, 43, 7).
table(type, 入力する) :- pos(verb), field(software), esem(type, object:text), as_in('type the text', テキストを入力する), weight(0.7, 27, 11).

table(typed, 型付けする) :- pos(adjective), field(software), kind(suru), weight(1.8, 9, 1).

table(typeface, 書体) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(typist, タイピスト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(uXXXX, uXXXX) :- pos(name), field(software), kind(noun), weight(1.1, 2, 0).

table(umask, umask) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(umlaut, ウムラウト) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(unambiguous, 一義的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 1).

table(unary, 単項) :- pos(adjective), field(software), kind(noun), weight(1.8, 9, 0).

table(unavailable, 無効) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 1).

table(unchanged, 影響) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 6).
table(unchanged, そのまま) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 8).
table(unchanged, 変更する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.8, 3, 8).

table(uncheck, 外す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(0.0, 2, 0).

table(unconditional, 無条件) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(undefined, 定義する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive, polarity:reversed, voice:passive]), weight(0.8, 3, 4).

table(under, にて) :- pos(marker), field(software), weight(-2.2, 2, 4).
table(under, の下に) :- pos(marker), field(software), weight(-2.2, 2, 4).

table(underline, 下線) :- pos(adjective), field(software), kind(noun), weight(2.7, 20, 1).
table(underline, 下線) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 0).

table(underlining, 下線) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(underlying, なる) :- pos(adjective), field(software), kind(godan), weight(0.8, 3, 3).
table(underlying, 背後) :- pos(adjective), field(software), kind(noun), weight(0.4, 2, 4).

table(underscore, アンダー) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(underscore, 下線) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(undo, 元に戻す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.0, 14, 18).
table(undo, 取り消す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(1.5, 8, 24).
table(undo, 元に戻す) :- pos(adjective), field(software), kind(godan), weight(0.3, 2, 0).

table(unencrypted, 非暗号化) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(unexpected, 想定外) :- pos(adjective), field(software), kind(noun), weight(3.8, 66, 32).
table(unexpected, 予期する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(2.8, 25, 73).

table(unexpectedly, 突然) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 0).

table(unfilled, 塗りつぶす) :- pos(adjective), field(software), kind(godan), weight(2.4, 16, 0).

table(unfold, 開く) :- pos(verb), field(software), kind(godan), weight(-0.7, 1, 0).

table(unformatted, 書式設定する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 2).

table(unfortunately, 残念) :- pos(adverb), field(software), kind(na_adjective), weight(0.0, 2, 0).

table(ungroup, 解除する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.4, 3, 2).
table(ungroup, 解除) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(unified, 統合) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).

table(uniform, 均一) :- pos(adjective), field(software), kind(na_adjective), weight(1.4, 5, 3).
table(uniform, 一様) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 6).

table(uninstall, アンインストールする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(-0.7, 1, 1).

table(union, 'UNION') :- pos(noun), field(software), kind(noun), weight(2.3, 6, 5).
table(union, 和集合) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 9).

table(unique, 一意) :- pos(adjective), field(software), kind(noun), weight(2.4, 19, 22).
table(unique, 一意) :- pos(adjective), field(software), esem(unique, polarity:negative), weight(2.2, 11, 0).
table(unique, ユニーク) :- pos(adjective), field(software), kind(na_adjective), weight(2.2, 9, 32).

table(unit, 単位) :- pos(noun), field(software), kind(noun), sense('unit_of_measurement.n.01'), weight(5.6, 155, 3).
table(unit, 単位) :- pos(noun), field(software), esem(unit, per:unit), kind(noun), covers([per:unit]), weight(1.2, 4, 0).
table(unit, 通貨単位) :- pos(noun), field(software), esem(unit, compound:currency), kind(noun), covers([compound:currency]), weight(6.6, 39, 46).
table(unit, 測定単位) :- pos(noun), field(software), esem(unit, compound:measurement), kind(noun), covers([compound:measurement]), weight(6.6, 10, 20).

table(unitary, 単位) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(universal, ユニバーサル) :- pos(adjective), field(software), kind(na_adjective), weight(0.8, 3, 2).

table(university, 大学) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(unknown, 不明) :- pos(adjective), field(software), kind(na_adjective), weight(3.4, 39, 11).
table(unknown, 未知) :- pos(adjective), field(software), kind(noun), weight(1.8, 8, 42).

table(unless, ば) :- pos(marker), field(software), weight(-1.5, 4, 6).
table(unless, 場合) :- pos(marker), field(software), weight(-1.5, 4, 6).
table(unless, 限り) :- pos(marker), field(software), weight(-2.2, 2, 8).

table(unlimited, 無制限) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(unlink, 解除する) :- pos(verb), field(software), kind(suru), cases(['in order to':ために]), weight(0.0, 2, 3).

table(unload, アンロードする) :- pos(verb), field(software), kind(suru), weight(0.4, 3, 0).

table(unmark, オフにする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(1.1, 6, 7).

table(unmatched, 合致する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 0).

table(unnamed, 無名) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 0).

table(unnecessary, 不要) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 0).

table(unprotected, 保護する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive, polarity:reversed, voice:passive]), weight(0.3, 2, 1).

table(unquoted, クォートする) :- pos(adjective), field(software), kind(suru), weight(0.3, 2, 1).

table(unrecognized, 認識する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(3.7, 55, 29).
table(unrecognized, 不明) :- pos(adjective), field(software), kind(na_adjective), weight(2.0, 10, 74).
table(unrecognized, 識別する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(1.5, 6, 78).
table(unrecognized, 認識) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(unsafe, 安全) :- pos(adjective), field(software), kind(na_adjective), sets([polarity:reversed]), weight(0.8, 3, 3).
table(unsafe, 危険) :- pos(adjective), field(software), kind(na_adjective), weight(0.4, 2, 4).

table(unsaved, 保存する) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(0.3, 2, 0).

table(unset, 設定する) :- pos(adjective), field(software), kind(suru), sets([aspect:progressive, polarity:reversed, voice:passive]), weight(0.7, 3, 1).

table(unshared, 非共有) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(unsupported, サポートする) :- pos(adjective), field(software), kind(suru), sets([polarity:reversed]), weight(2.3, 13, 9).
table(unsupported, 非サポート) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 17).
table(unsupported, サポート外) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 19).

table(unsure, ある) :- pos(adjective), field(software), kind(godan), cases([about:について]), weight(0.7, 3, 0).

table(until, まで) :- pos(marker), field(software), weight(0.6, 29, 3).
table(until, たら) :- pos(marker), field(software), weight(-2.1, 2, 30).

table(untitled, 無題) :- pos(adjective), field(software), kind(noun), weight(1.6, 7, 0).
table(untitled, 無題) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(unused, 未使用) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(up, 上) :- pos(adverb), field(software), kind(noun), weight(2.0, 15, 18).
table(up, 上に) :- pos(adverb), field(software), kind(adverb), weight(0.9, 5, 28).
table(up, 上) :- pos(adjective), field(software), kind(noun), weight(1.2, 5, 3).
table(up, 上) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 1).

table(updatable, 自動更新する) :- pos(adjective), field(software), esem(updatable, manner:automatically), kind(suru), covers([manner:automatically]), sets([modality:ability]), weight(4.0, 13, 1).
table(updatable, 不可) :- pos(adjective), field(software), esem(updatable, polarity:negative), kind(noun), sets([polarity:reversed]), weight(1.4, 4, 13).

table(update, 更新する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.9, 103, 101).
table(update, 更新) :- pos(verb), field(software), esem(update, form:gerund), kind(noun), cases([object:への, of:の]), weight(8.8, 6, 0).
table(update, 更新する) :- pos(verb), field(software), esem(update, object:content), as_in('update the contents', 内容を更新する), weight(0.7, 12, 1).
table(update, 更新する) :- pos(verb), field(software), esem(update, object:link), as_in('update the links', リンクを更新する), weight(0.7, 12, 8).
table(update, 更新) :- pos(noun), field(software), kind(noun), weight(4.8, 88, 23).
table(update, アップデート) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 108).
table(update, 自動更新) :- pos(noun), field(software), esem(update, attribute:automatic), kind(noun), covers([attribute:automatic]), weight(5.1, 2, 2).
table(update, オンライン更新) :- pos(noun), field(software), esem(update, attribute:online), kind(noun), covers([attribute:online]), weight(5.8, 7, 1).

table(upgrade, アップグレード) :- pos(noun), field(software), kind(noun), weight(3.3, 19, 0).
table(upgrade, アップグレードする) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.0, 2, 4).

table(upload, アップロードする) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(0.0, 2, 1).

table(upon, '') :- pos(marker), field(software), weight(-2.3, 2, 0).

table(upper, 上限) :- pos(adjective), field(software), kind(noun), weight(2.0, 8, 17).
table(upper, 上) :- pos(adjective), field(software), kind(noun), weight(1.8, 6, 19).
table(upper, 大) :- pos(adjective), field(software), kind(noun), weight(1.4, 4, 21).
table(upper, 上限) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 3).

table(uppercase, 大文字) :- pos(noun), field(software), kind(noun), weight(2.9, 13, 1).

table(upward, 右上がり) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(uruguay, ウルグアイ) :- pos(interjection), field(software), kind(name), weight(-0.7, 1, 0).

table(usage, 使用) :- pos(noun), field(software), kind(noun), weight(2.9, 10, 17).
table(usage, 状況) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 21).
table(usage, 使い方) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 25).

table(use, 使用する) :- pos(verb), field(software), kind(suru), cases([object:を, to:には, 'as':として, in:で, complement:を, on:で]), weight(6.3, 984, 727).
table(use, 使用する) :- pos(verb), field(software), esem(use, voice:passive), kind(suru), cases([object:を, in:で, 'as':として, with:で]), sets([voice:active]), weight(0.7, 274, 120).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:function), as_in('use function', 関数を使用する), weight(1.3, 34, 6).
table(use, 使う) :- pos(verb), field(software), kind(godan), cases([object:を, in:で, with:で, outside:の外で]), weight(5.1, 244, 1467).
table(use, 使う) :- pos(verb), field(software), esem(use, object:algorithm), weight(1.9, 5, 1).
table(use, 用いる) :- pos(verb), field(software), kind(ichidan), cases([object:を]), weight(2.5, 19, 1692).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:button), as_in('use the buttons', ボタンを使用する), weight(0.7, 11, 7).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:calculation), as_in('use calculation', 計算を使用する), weight(0.7, 8, 1).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:command), as_in('use command', コマンドを使用する), weight(0.7, 14, 5).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:dialog), as_in('use the dialog', ダイアログを使用する), weight(0.7, 22, 4).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:field), as_in('use fields', フィールドを使用する), weight(0.7, 10, 10).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:icon), as_in('use the icons', アイコンを使用する), weight(0.7, 13, 11).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:increment), as_in('use the increment', 増分値を使用する), weight(0.7, 7, 0).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:menu), as_in('use the menu', メニューを使用する), weight(0.7, 7, 3).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:style), as_in('use styles', スタイルを使用する), weight(0.7, 32, 9).
table(use, 使用する) :- pos(verb), field(software), esem(use, object:wizard), as_in('use wizard', ウィザードを使用する), weight(0.7, 8, 2).
table(use, 使用) :- pos(noun), field(software), kind(noun), sense('use.n.01'), weight(4.4, 51, 9).
table(use, 使い方) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 58).
table(use, 利用) :- pos(noun), field(software), kind(noun), sense('use.n.01'), weight(1.2, 2, 58).

table(used, 使用する) :- pos(adjective), field(software), kind(suru), weight(1.0, 4, 5).

table(useful, 有用) :- pos(adjective), field(software), kind(na_adjective), weight(0.9, 3, 4).
table(useful, 便利) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 5).
table(useful, 役立つ) :- pos(adjective), field(software), kind(godan), cases([for:場合]), weight(0.5, 2, 5).

table(user, ユーザー) :- pos(noun), field(software), kind(noun), weight(6.3, 370, 6).
table(user, データベースユーザー) :- pos(noun), field(software), esem(user, compound:database), kind(noun), covers([compound:database]), weight(7.3, 4, 2).
table(user, インストールユーザー) :- pos(noun), field(software), esem(user, compound:install), kind(noun), covers([compound:install]), weight(7.3, 3, 0).

table(usual, 通常) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 1).

table(usually, 通常) :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 1).

table(utility, ユーティリティ) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(vacuum, 'VACUUM') :- pos(noun), field(software), kind(noun), weight(4.2, 39, 4).
table(vacuum, バキューム) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 41).
table(vacuum, 自動VACUUM) :- pos(noun), field(software), esem(vacuum, attribute:automatic), kind(noun), covers([attribute:automatic]), weight(5.2, 3, 2).
table(vacuum, 'VACUUMを実行する') :- pos(verb), field(software), kind(suru), cases([object:に対して]), weight(1.3, 7, 10).
table(vacuum, 'VACUUMする') :- pos(verb), field(software), kind(suru), weight(0.5, 3, 14).

table(vacuuming, 処理中) :- pos(adjective), field(software), kind(noun), weight(1.0, 4, 0).

table(valid, 有効) :- pos(adjective), field(software), kind(na_adjective), weight(4.2, 111, 34).
table(valid, 妥当) :- pos(adjective), field(software), kind(na_adjective), weight(0.6, 3, 142).

table(validate, 検証する) :- pos(verb), field(software), esem(validate, voice:passive), kind(suru), sets([voice:active]), weight(0.6, 2, 4).

table(validation, 入力) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 9).
table(validation, 検証) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 10).
table(validation, 有効性) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 11).

table(validator, バリデータ) :- pos(noun), field(software), kind(noun), weight(1.3, 2, 1).
table(validator, バリデーター) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 2).

table(validity, 規則) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 3).
table(validity, 入力) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 6).

table(value, 値) :- pos(noun), field(software), kind(noun), sense('value.n.02'), weight(7.6, 1290, 673).
table(value, 値) :- pos(noun), field(software), esem(value, in:value), kind(noun), covers([in:value]), weight(3.2, 4, 0).
table(value, 価値) :- pos(noun), field(software), kind(noun), sense('value.n.02'), weight(4.0, 70, 1893).
table(value, 価値) :- pos(noun), field(software), esem(value, near:future), weight(3.9, 21, 8).
table(value, 価値) :- pos(noun), field(software), esem(value, attribute:present), weight(4.3, 16, 5).
table(value, 価値) :- pos(noun), field(software), esem(value, compound:redemption), weight(3.9, 9, 2).
table(value, 価値) :- pos(noun), field(software), esem(value, compound:future), weight(1.5, 7, 0).
table(value, 価値) :- pos(noun), field(software), esem(value, agent:'FV'), weight(3.1, 6, 0).
table(value, 参照値) :- pos(noun), field(software), esem(value, compound:reference), kind(noun), covers([compound:reference]), weight(7.8, 24, 28).
table(value, 論理値) :- pos(noun), field(software), esem(value, attribute:logical), kind(noun), covers([attribute:logical]), weight(7.7, 20, 25).
table(value, 確率値) :- pos(noun), field(software), esem(value, compound:probability), kind(noun), covers([compound:probability]), weight(7.6, 13, 18).
table(value, 平均値) :- pos(noun), field(software), esem(value, attribute:mean), kind(noun), covers([attribute:mean]), weight(7.6, 10, 15).
table(value, 'NULL値') :- pos(noun), field(software), esem(value, attribute:null), kind(noun), covers([attribute:null]), weight(7.6, 8, 12).
table(value, 最小値) :- pos(noun), field(software), esem(value, attribute:minimum), kind(noun), covers([attribute:minimum]), weight(7.7, 8, 10).
table(value, 絶対値) :- pos(noun), field(software), esem(value, attribute:absolute), kind(noun), covers([attribute:absolute]), weight(7.6, 8, 11).
table(value, 'X値') :- pos(noun), field(software), esem(value, compound:'X'), kind(noun), covers([compound:'X']), weight(7.6, 6, 9).
table(value, 'Y値') :- pos(noun), field(software), esem(value, compound:'Y'), kind(noun), covers([compound:'Y']), weight(7.8, 5, 6).
table(value, オフセット値) :- pos(noun), field(software), esem(value, attribute:offset), kind(noun), covers([attribute:offset]), weight(8.0, 5, 5).
table(value, p値) :- pos(noun), field(software), esem(value, compound:'P'), kind(noun), covers([compound:'P']), weight(8.0, 4, 4).
table(value, カラー値) :- pos(noun), field(software), esem(value, compound:color), kind(noun), covers([compound:color]), weight(7.6, 4, 6).
table(value, 進行値) :- pos(noun), field(software), esem(value, compound:progress), kind(noun), covers([compound:progress]), weight(8.0, 3, 3).
table(value, 'JSON値') :- pos(noun), field(software), esem(value, compound:'JSON'), kind(noun), covers([compound:'JSON']), weight(8.0, 2, 2).
table(value, 'LINEST値') :- pos(noun), field(software), esem(value, compound:'LINEST'), kind(name), covers([compound:'LINEST']), weight(8.0, 2, 2).
table(value, inet値) :- pos(noun), field(software), esem(value, compound:inet), kind(name), covers([compound:inet]), weight(11.3, 2, 0).
table(value, フラグ値) :- pos(noun), field(software), esem(value, compound:flag), kind(noun), covers([compound:flag]), weight(8.0, 2, 2).
table(value, 小計値) :- pos(noun), field(software), esem(value, attribute:subtotal), kind(noun), covers([attribute:subtotal]), weight(7.6, 2, 3).
table(value, 終了値) :- pos(noun), field(software), esem(value, compound:stop), kind(noun), covers([compound:stop]), weight(8.0, 2, 2).
table(value, 償還価値) :- pos(noun), field(software), esem(value, compound:redemption), kind(noun), covers([compound:redemption]), weight(8.9, 9, 2).
table(value, 残存価額) :- pos(noun), field(software), esem(value, compound:salvage), kind(noun), covers([compound:salvage]), weight(8.6, 3, 4).

table(variable, 変数) :- pos(noun), field(software), kind(noun), sense('variable.n.02'), weight(5.6, 168, 6).
table(variable, 環境変数) :- pos(noun), field(software), esem(variable, compound:environment), kind(noun), covers([compound:environment]), weight(6.6, 5, 3).
table(variable, フィールド変数) :- pos(noun), field(software), esem(variable, compound:field), kind(noun), covers([compound:field]), weight(6.6, 3, 0).
table(variable, レコード変数) :- pos(noun), field(software), esem(variable, compound:record), kind(noun), covers([compound:record]), weight(6.6, 3, 0).
table(variable, 変数) :- pos(adjective), field(software), kind(noun), weight(3.2, 29, 12).
table(variable, 変化する) :- pos(adjective), field(software), kind(suru), weight(0.9, 3, 38).

table(variance, 分散) :- pos(noun), field(software), kind(noun), weight(3.4, 18, 3).
table(variance, 差異) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 19).

table(variant, バリエーション) :- pos(noun), field(software), kind(noun), weight(2.7, 10, 5).

table(variety, さまざま) :- pos(noun), field(software), kind(na_adjective), weight(2.0, 5, 0).

table(various, さまざま) :- pos(adjective), field(software), kind(na_adjective), weight(2.1, 12, 8).
table(various, 各種) :- pos(adjective), field(software), kind(noun), weight(1.3, 5, 15).

table(vary, 異なる) :- pos(verb), field(software), kind(godan), cases(['according to':によって, for:に, with:によって]), weight(0.9, 5, 1).

table(vector, ベクター) :- pos(noun), field(software), kind(noun), weight(1.8, 12, 22).
table(vector, ベクター) :- pos(noun), field(software), esem(vector, head:digital_content), seen([graphic, data]), weight(3.4, 10, 1).
table(vector, ベクトル) :- pos(noun), field(software), kind(noun), weight(3.1, 12, 22).
table(vector, 範囲) :- pos(noun), field(software), kind(noun), weight(2.8, 9, 25).

table(vendor, ベンダー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(verb, 動詞) :- pos(noun), field(software), kind(noun), sense('verb.n.02'), weight(0.4, 1, 0).

table(verbose, 冗長) :- pos(verb), field(software), kind(na_adjective), weight(0.4, 3, 0).
table(verbose, 冗長) :- pos(noun), field(software), kind(na_adjective), weight(1.1, 2, 0).

table(verification, 検証) :- pos(noun), field(software), kind(noun), weight(2.4, 6, 1).
table(verification, 確認) :- pos(noun), field(software), kind(noun), sense('confirmation.n.01'), weight(0.7, 1, 6).

table(verify, 検証する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(0.8, 4, 4).
table(verify, 確認する) :- pos(verb), field(software), kind(suru), cases([that:かどうか]), weight(0.1, 2, 6).

table(version, バージョン) :- pos(noun), field(software), kind(noun), weight(5.9, 237, 20).
table(version, 版) :- pos(noun), field(software), kind(noun), sense('version.n.02'), weight(1.9, 4, 253).
table(version, メジャーバージョン) :- pos(noun), field(software), esem(version, attribute:major), kind(noun), covers([attribute:major]), weight(6.9, 4, 1).
table(version, サーバーバージョン) :- pos(noun), field(software), esem(version, compound:server), kind(noun), covers([compound:server]), weight(6.9, 7, 7).

table(vertical, 垂直) :- pos(adjective), field(software), kind(noun), weight(3.6, 48, 27).
table(vertical, 縦) :- pos(adjective), field(software), kind(noun), weight(1.9, 9, 66).
table(vertical, 上下) :- pos(adjective), field(software), kind(noun), weight(1.4, 5, 70).
table(vertical, 垂直) :- pos(noun), field(software), kind(noun), weight(3.7, 27, 36).
table(vertical, 縦) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 46).
table(vertical, 上下) :- pos(noun), field(software), kind(noun), weight(2.4, 7, 56).

table(vertically, 垂直) :- pos(adverb), field(software), kind(noun), weight(2.0, 15, 18).
table(vertically, 上下) :- pos(adverb), field(software), kind(noun), weight(0.7, 4, 29).
table(vertically, 縦に) :- pos(adverb), field(software), kind(adverb), weight(0.4, 3, 30).

table(very, 非常に) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 1).

table(video, ビデオ) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).

table(view, ビュー) :- pos(noun), field(software), kind(noun), weight(5.7, 174, 149).
table(view, ビュー) :- pos(noun), field(software), esem(view, compound:'table'), weight(1.7, 17, 1).
table(view, ビュー) :- pos(noun), field(software), esem(view, head:updatable), weight(1.8, 13, 0).
table(view, ビュー) :- pos(noun), field(software), esem(view, attribute:materialized), weight(1.7, 12, 0).
table(view, 表示) :- pos(noun), field(software), kind(noun), weight(5.3, 125, 198).
table(view, 表示) :- pos(noun), field(software), esem(view, near:choose), weight(2.5, 32, 2).
table(view, 実体化ビュー) :- pos(noun), field(software), esem(view, attribute:materialized), kind(noun), covers([attribute:materialized]), weight(8.4, 10, 2).
table(view, 標準表示) :- pos(noun), field(software), esem(view, attribute:normal), kind(noun), covers([attribute:normal]), weight(6.7, 8, 8).
table(view, マスター表示) :- pos(noun), field(software), esem(view, compound:master), kind(noun), covers([compound:master]), weight(6.7, 5, 3).
table(view, アウトラインモード) :- pos(noun), field(software), esem(view, compound:outline), kind(noun), covers([compound:outline]), weight(6.7, 4, 2).
table(view, テーブルビュー) :- pos(noun), field(software), esem(view, compound:'table'), kind(noun), covers([compound:'table']), weight(8.4, 11, 7).
table(view, 表示する) :- pos(verb), field(software), kind(suru), cases([object:を]), weight(3.1, 45, 65).
table(view, ビュー) :- pos(verb), field(software), kind(noun), weight(1.3, 7, 103).
table(view, 見る) :- pos(verb), field(software), kind(ichidan), cases(['as through':で, in:で, object:を]), weight(0.9, 5, 105).

table(viewer, ビューアー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(vintage, ビンテージ) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(violate, 違反する) :- pos(verb), field(software), kind(suru), cases([object:に]), sets([aspect:progressive]), weight(2.2, 18, 2).

table(violation, 違反) :- pos(noun), field(software), kind(noun), sense('misdemeanor.n.01'), weight(1.1, 2, 0).

table(violet, すみれ色) :- pos(noun), field(software), kind(noun), sense('violet.n.02'), weight(2.3, 6, 3).
table(violet, 紫) :- pos(noun), field(software), kind(noun), sense('violet.n.02'), weight(1.2, 2, 7).

table(virus, ウィルス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(visibility, 表示) :- pos(noun), field(software), kind(noun), weight(1.7, 3, 2).
table(visibility, 可視) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 4).

table(visible, 表示する) :- pos(adjective), field(software), kind(suru), sets([voice:passive]), weight(3.7, 55, 42).
table(visible, 見える) :- pos(adjective), field(software), kind(ichidan), cases([on:で]), weight(2.1, 11, 86).

table(vision, 視力) :- pos(noun), field(software), kind(noun), sense('sight.n.03'), weight(0.4, 1, 0).

table(visit, 訪れる) :- pos(verb), field(software), kind(ichidan), weight(0.4, 3, 8).
table(visit, 訪問する) :- pos(verb), field(software), esem(visit, voice:passive), kind(suru), sets([voice:active]), weight(0.7, 3, 7).
table(visit, 閲覧する) :- pos(verb), field(software), esem(visit, voice:passive), kind(suru), sets([voice:active]), weight(0.7, 3, 7).

table(visual, ビジュアル) :- pos(adjective), field(software), kind(noun), weight(0.9, 3, 2).
table(visual, 視覚的) :- pos(adjective), field(software), kind(na_adjective), weight(0.5, 2, 3).

table(volatility, 変動率) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).

table(volume, 出来高) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 17).
table(volume, ボリューム) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 20).
table(volume, 高) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 20).
table(volume, ドライブ) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 23).

table(wait, 待つ) :- pos(verb), field(software), kind(godan), cases([for:を, to:のを]), weight(2.4, 21, 33).
table(wait, 待機する) :- pos(verb), field(software), kind(suru), weight(1.8, 11, 43).
table(wait, 待機) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(wall, 壁面) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 1).

table(want, 必要) :- pos(verb), field(software), kind(na_adjective), cases([object:が]), weight(2.9, 59, 92).
table(want, 必要) :- pos(verb), field(software), esem(want, lacks:object), weight(1.8, 30, 10).
table(want, のばす) :- pos(verb), field(software), kind(godan), weight(0.9, 5, 146).
table(want, 相互参照する) :- pos(verb), field(software), esem(want, to:'cross-reference'), kind(suru), covers([to:'cross-reference']), weight(5.2, 3, 1).

table(warn, 警告する) :- pos(verb), field(software), kind(suru), cases([about:を]), weight(1.1, 6, 20).

table(warning, 警告) :- pos(noun), field(software), kind(noun), sense('admonition.n.01'), weight(3.6, 25, 3).
table(warning, セキュリティ警告) :- pos(noun), field(software), esem(warning, compound:security), kind(noun), covers([compound:security]), weight(4.6, 8, 0).

table(watch, オブザーバー) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 1).
table(watch, 確認する) :- pos(verb), field(software), esem(watch, modality:ability), kind(suru), cases([object:を]), sets([modality:none]), weight(2.7, 2, 0).

table(watermark, 透かし) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(wave, 波線) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(way, 方法) :- pos(noun), field(software), kind(noun), sense('manner.n.01'), weight(4.0, 34, 10).
table(way, よう) :- pos(noun), field(software), kind(na_adjective), weight(1.6, 3, 41).
table(way, こう) :- pos(noun), field(software), kind(adverb), weight(1.2, 2, 42).

table(weak, 弱い) :- pos(adjective), field(software), kind(i_adjective), weight(0.7, 3, 0).

table(weather, weather) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(web, 'Web') :- pos(noun), field(software), kind(noun), weight(3.4, 20, 2).

table(webservice, ウェブサービス) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(website, ウェブサイト) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(week, 週) :- pos(noun), field(software), kind(noun), weight(2.9, 12, 22).

table(weekday, 平日) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(weekend, 週末) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 0).

table(weight, 太さ) :- pos(noun), field(software), kind(noun), weight(2.5, 8, 6).
table(weight, 重み) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 10).

table(welcome, ようこそ) :- pos(verb), field(software), kind(interjection), cases([to:へ, complement:へ]), weight(1.3, 7, 0).

table(west, 西) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(western, 半角) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 0).

table(what, 何) :- pos(pronoun), field(software), kind(noun), weight(0.7, 4, 18).
table(what, どの) :- pos(determiner), field(software), kind(adnominal), weight(-0.4, 1, 3).
table(what, 何割) :- pos(determiner), field(software), kind(noun), weight(-0.4, 1, 3).

table(wheel, ホイール) :- pos(noun), field(software), kind(noun), sense('wheel.n.01'), weight(2.5, 8, 0).

table(when, と) :- pos(marker), field(software), weight(1.3, 79, 198).
table(when, と) :- pos(marker), field(software), esem(when, filler:click), weight(2.0, 16, 4).
table(when, 場合) :- pos(marker), field(software), weight(1.4, 71, 206).
table(when, とき) :- pos(marker), field(software), weight(1.0, 49, 228).
table(when, '') :- pos(marker), field(software), weight(0.0, 17, 260).
table(when, ても) :- pos(marker), field(software), weight(-0.3, 13, 264).
table(when, を) :- pos(marker), field(software), weight(-0.5, 10, 267).
table(when, たら) :- pos(marker), field(software), weight(-0.9, 7, 270).
table(when, stem) :- pos(marker), field(software), weight(-1.7, 3, 274).
table(when, で) :- pos(marker), field(software), weight(-1.7, 3, 274).
table(when, たびに) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, て) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, に) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, には) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, に対して) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, のとき) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, の際に) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, ば) :- pos(marker), field(software), weight(-2.1, 2, 275).
table(when, 時) :- pos(adverb), field(software), kind(noun), weight(2.3, 16, 25).
table(when, 場合) :- pos(adverb), field(software), kind(noun), weight(1.3, 9, 32).
table(when, 場合) :- pos(adverb), field(software), esem(when, head:type), weight(2.4, 6, 0).
table(when, いつ) :- pos(adverb), field(software), kind(noun), weight(0.3, 2, 39).

table(whenever, たびに) :- pos(marker), field(software), weight(-2.1, 2, 5).
table(whenever, と) :- pos(marker), field(software), weight(-2.1, 2, 5).
table(whenever, とき) :- pos(marker), field(software), weight(-2.1, 2, 5).

table(where, 場所) :- pos(adverb), field(software), kind(noun), weight(1.1, 6, 50).
table(where, を) :- pos(marker), field(software), weight(-1.6, 4, 1).

table(whether, かどうか) :- pos(marker), field(software), weight(1.2, 62, 24).
table(whether, か) :- pos(marker), field(software), weight(-0.2, 15, 71).
table(whether, を) :- pos(marker), field(software), weight(-1.8, 3, 83).
table(whether, 場合) :- pos(marker), field(software), weight(-1.8, 3, 83).
table(whether, ことを) :- pos(marker), field(software), weight(-2.2, 2, 84).

table(which, どの) :- pos(determiner), field(software), kind(adnominal), weight(2.0, 15, 14).
table(which, どの) :- pos(pronoun), field(software), kind(adnominal), weight(1.3, 7, 12).

table(whichever, いずれ) :- pos(determiner), field(software), kind(noun), weight(-0.7, 1, 0).

table(while, に) :- pos(marker), field(software), weight(0.6, 27, 32).
table(while, ながら) :- pos(marker), field(software), weight(-0.7, 7, 52).
table(while, とき) :- pos(marker), field(software), weight(-0.9, 6, 53).
table(while, まま) :- pos(marker), field(software), weight(-1.1, 5, 54).
table(while, の) :- pos(marker), field(software), weight(-1.6, 3, 56).
table(while, '') :- pos(marker), field(software), weight(-2.0, 2, 57).
table(while, が) :- pos(marker), field(software), weight(-2.0, 2, 57).
table(while, 間) :- pos(marker), field(software), weight(-2.0, 2, 57).

table(white, 白) :- pos(adjective), field(software), kind(noun), weight(2.1, 8, 8).
table(white, 白い) :- pos(adjective), field(software), kind(i_adjective), weight(1.6, 5, 11).
table(white, 白) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(whole, 全体) :- pos(adjective), field(software), kind(noun), weight(3.4, 43, 10).
table(whole, すべて) :- pos(adjective), field(software), kind(noun), weight(0.7, 3, 50).
table(whole, 全体) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(wide, 長い) :- pos(adjective), field(software), kind(i_adjective), weight(1.5, 7, 3).

table(widen, 広げる) :- pos(verb), field(software), kind(ichidan), weight(0.4, 3, 0).

table(widget, ウィジェット) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(widow, 改ページ後) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 1).

table(width, 幅) :- pos(noun), field(software), kind(noun), weight(5.5, 158, 44).
table(width, 固定幅) :- pos(noun), field(software), esem(width, attribute:fixed), kind(noun), covers([attribute:fixed]), weight(6.5, 3, 5).
table(width, ページ幅) :- pos(noun), field(software), esem(width, compound:page), kind(noun), covers([compound:page]), weight(6.5, 4, 2).

table(wildcard, カード) :- pos(noun), field(software), kind(noun), weight(2.4, 8, 6).
table(wildcard, ワイルドカード) :- pos(noun), field(software), kind(noun), weight(2.2, 6, 8).

table(will, する) :- pos(verb), field(software), kind(suru), cases([agent:に]), weight(0.0, 2, 0).

table(win, win) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 0).

table(win95, win95) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(window, ウィンドウ) :- pos(noun), field(software), kind(noun), weight(6.4, 400, 12).
table(window, 'Baseウィンドウ') :- pos(noun), field(software), esem(window, attribute:base), kind(noun), covers([attribute:base]), weight(7.4, 3, 0).
table(window, ヘルプウィンドウ) :- pos(noun), field(software), esem(window, attribute:help), kind(noun), covers([attribute:help]), weight(7.4, 3, 0).
table(window, コマンドウィンドウ) :- pos(noun), field(software), esem(window, compound:'Commands'), kind(noun), covers([compound:'Commands']), weight(7.4, 91, 38).
table(window, ナビゲーターウィンドウ) :- pos(noun), field(software), esem(window, compound:'Navigator'), kind(noun), covers([compound:'Navigator']), weight(7.4, 5, 0).
table(window, データベースウィンドウ) :- pos(noun), field(software), esem(window, compound:database), kind(noun), covers([compound:database]), weight(7.4, 4, 0).
table(window, デザインウィンドウ) :- pos(noun), field(software), esem(window, compound:design), kind(noun), covers([compound:design]), weight(7.4, 3, 1).
table(window, ドキュメントウィンドウ) :- pos(noun), field(software), esem(window, compound:document), kind(noun), covers([compound:document]), weight(7.4, 11, 1).
table(window, ポップアップウィンドウ) :- pos(noun), field(software), esem(window, compound:'pop-up'), kind(noun), covers([compound:'pop-up']), weight(7.4, 6, 0).
table(window, プレビューウィンドウ) :- pos(noun), field(software), esem(window, compound:preview), kind(noun), covers([compound:preview]), weight(7.4, 7, 5).
table(window, 選択ウィンドウ) :- pos(noun), field(software), esem(window, compound:selection), kind(noun), covers([compound:selection]), weight(7.4, 3, 1).
table(window, テーブルウィンドウ) :- pos(noun), field(software), esem(window, compound:'table'), kind(noun), covers([compound:'table']), weight(7.4, 3, 1).

table(wire, ワイヤー) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(wish, 追加する) :- pos(verb), field(software), kind(suru), weight(0.0, 2, 4).

table(with, で) :- pos(marker), field(software), weight(3.0, 201, 235).
table(with, で) :- pos(marker), field(software), esem(with, head_translation:始まる), weight(1.8, 11, 0).
table(with, の) :- pos(marker), field(software), weight(1.8, 68, 368).
table(with, の) :- pos(marker), field(software), esem(with, head:work), weight(2.5, 16, 5).
table(with, に) :- pos(marker), field(software), weight(1.1, 37, 399).
table(with, に) :- pos(marker), field(software), esem(with, head:replace), weight(2.9, 13, 5).
table(with, とともに) :- pos(marker), field(software), weight(1.4, 36, 400).
table(with, と) :- pos(marker), field(software), weight(1.2, 32, 404).
table(with, による) :- pos(marker), field(software), weight(0.1, 10, 426).
table(with, から) :- pos(marker), field(software), weight(-0.1, 8, 428).
table(with, との) :- pos(marker), field(software), weight(-0.1, 8, 428).
table(with, と一緒に) :- pos(marker), field(software), weight(-0.3, 7, 429).
table(with, て) :- pos(marker), field(software), weight(-0.8, 4, 432).
table(with, stem) :- pos(marker), field(software), weight(-1.1, 3, 433).
table(with, についての) :- pos(marker), field(software), weight(-1.1, 3, 433).
table(with, によって) :- pos(marker), field(software), weight(-1.1, 3, 433).
table(with, だけでなく) :- pos(marker), field(software), weight(-1.5, 2, 434).
table(with, と共に) :- pos(marker), field(software), weight(-1.5, 2, 434).
table(with, により) :- pos(marker), field(software), weight(-1.5, 2, 434).
table(with, で) :- pos(adverb), field(software), kind(adverb), weight(0.0, 2, 20).

table(within, の中で) :- pos(marker), field(software), weight(-1.8, 3, 3).
table(within, の中に) :- pos(marker), field(software), weight(-2.2, 2, 4).

table(without, ずに) :- pos(marker), field(software), weight(-0.2, 16, 15).
table(without, ないで) :- pos(marker), field(software), weight(-0.8, 9, 22).
table(without, まま) :- pos(marker), field(software), weight(-2.3, 2, 29).
table(without, なし) :- pos(adverb), field(software), kind(noun), weight(0.0, 2, 0).

table(wizard, ウィザード) :- pos(noun), field(software), kind(noun), weight(5.6, 158, 2).
table(wizard, アジェンダウィザード) :- pos(noun), field(software), esem(wizard, compound:agenda), kind(noun), covers([compound:agenda]), weight(6.6, 6, 0).
table(wizard, ボックスウィザード) :- pos(noun), field(software), esem(wizard, compound:box), kind(noun), covers([compound:box]), weight(6.6, 3, 7).
table(wizard, グラフウィザード) :- pos(noun), field(software), esem(wizard, compound:chart), kind(noun), covers([compound:chart]), weight(6.6, 5, 0).
table(wizard, エレメントウィザード) :- pos(noun), field(software), esem(wizard, compound:element), kind(noun), covers([compound:element]), weight(6.6, 6, 3).
table(wizard, ファックスウィザード) :- pos(noun), field(software), esem(wizard, compound:fax), kind(noun), covers([compound:fax]), weight(6.6, 4, 1).
table(wizard, フォームウィザード) :- pos(noun), field(software), esem(wizard, compound:form), kind(noun), covers([compound:form]), weight(6.6, 17, 1).
table(wizard, レターウィザード) :- pos(noun), field(software), esem(wizard, compound:letter), kind(noun), covers([compound:letter]), weight(6.6, 5, 0).
table(wizard, 印刷ウィザード) :- pos(noun), field(software), esem(wizard, compound:merge), kind(noun), covers([compound:merge]), weight(6.6, 4, 0).
table(wizard, レポートウィザード) :- pos(noun), field(software), esem(wizard, compound:report), kind(noun), covers([compound:report]), weight(6.6, 8, 1).

table(wood, 木材) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 0).

table(word, 単語) :- pos(noun), field(software), kind(noun), sense('word.n.01'), weight(5.9, 205, 92).
table(word, ワード) :- pos(noun), field(software), kind(noun), weight(3.4, 26, 271).
table(word, ワード) :- pos(noun), field(software), esem(word, head:completion), weight(3.3, 13, 3).
table(word, 語) :- pos(noun), field(software), kind(noun), weight(2.8, 13, 284).
table(word, 語) :- pos(noun), field(software), esem(word, by:word), kind(noun), covers([by:word]), weight(6.7, 4, 0).
table(word, 用語) :- pos(noun), field(software), kind(noun), weight(3.0, 11, 286).
table(word, キーワード) :- pos(noun), field(software), esem(word, attribute:key), kind(noun), covers([attribute:key]), weight(6.7, 3, 2).
table(word, ストップワード) :- pos(noun), field(software), esem(word, compound:stop), kind(noun), covers([compound:stop]), weight(6.9, 3, 0).
table(word, 単語) :- pos(interjection), field(software), kind(noun), weight(0.0, 2, 0).

table(work, 動作する) :- pos(verb), field(software), kind(suru), cases([on:で]), weight(1.5, 8, 62).
table(work, 作業する) :- pos(verb), field(software), kind(suru), cases([with:で]), weight(0.2, 2, 68).
table(work, 作業) :- pos(noun), field(software), kind(noun), sense('work.n.01'), weight(2.4, 7, 9).
table(work, 勤務) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 13).

table(workbook, ワークブック) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 1).

table(workday, 稼動) :- pos(noun), field(software), kind(noun), weight(1.9, 4, 6).
table(workday, 営業日数) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 7).
table(workday, 週日) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 8).

table(worker, ワーカー) :- pos(noun), field(software), kind(noun), weight(4.5, 57, 1).
table(worker, パラレルワーカー) :- pos(noun), field(software), esem(worker, attribute:parallel), kind(noun), covers([attribute:parallel]), weight(5.5, 4, 4).

table(working, 作業用) :- pos(noun), field(software), kind(noun), weight(1.6, 3, 3).
table(working, 稼動) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 5).

table(workplace, ワークスペース) :- pos(noun), field(software), kind(noun), weight(1.1, 2, 0).

table(worksheet, シート) :- pos(noun), field(software), kind(noun), weight(2.0, 4, 1).
table(worksheet, ワークシート) :- pos(noun), field(software), kind(noun), weight(0.6, 1, 4).

table(workspace, ワークスペース) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 3).

table(world, 世界) :- pos(noun), field(software), kind(noun), weight(0.4, 1, 2).

table(worldwide, 世界的) :- pos(adjective), field(software), kind(na_adjective), weight(-0.4, 1, 2).

table(wrap, 折り返す) :- pos(verb), field(software), kind(godan), cases([object:を, to:に]), weight(1.1, 6, 7).
table(wrap, 折り返し) :- pos(noun), field(software), kind(noun), weight(2.3, 7, 2).
table(wrap, 折り返し) :- pos(interjection), field(software), kind(noun), weight(0.4, 3, 0).

table(wraparound, 周回) :- pos(noun), field(software), kind(noun), weight(2.6, 9, 0).
table(wraparound, 周回) :- pos(adjective), field(software), kind(noun), weight(1.4, 6, 0).

table(wrapper, ラッパー) :- pos(noun), field(software), kind(noun), weight(3.3, 17, 9).
table(wrapper, 外部) :- pos(noun), field(software), kind(noun), weight(1.2, 2, 24).

table(wrapping, 折り返し) :- pos(noun), field(software), kind(noun), sense('wrapping.n.01'), weight(1.8, 4, 0).

table(write, 書き込む) :- pos(verb), field(software), kind(godan), cases([object:を, to:に, into:に]), weight(3.3, 43, 122).
table(write, 書き出す) :- pos(verb), field(software), kind(godan), cases([to:に]), weight(2.7, 24, 141).
table(write, 出力する) :- pos(verb), field(software), kind(suru), cases([object:を, to:に]), weight(2.1, 13, 152).
table(write, 書く) :- pos(verb), field(software), kind(godan), cases([object:を, into:に]), sets([aspect:progressive]), weight(1.4, 6, 159).
table(write, 記述する) :- pos(verb), field(software), kind(suru), cases([object:を, in:で, to:には]), weight(1.2, 5, 160).
table(write, 書き込み) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 4).
table(write, 書き込み) :- pos(adjective), field(software), kind(noun), weight(0.3, 2, 1).

table(writer, 'Writer') :- pos(noun), field(software), kind(noun), weight(4.5, 66, 15).
table(writer, ライタ) :- pos(noun), field(software), kind(noun), weight(2.5, 9, 72).
table(writer, 'LibreOffice Writer') :- pos(noun), field(software), esem(writer, compound:'LibreOffice'), kind(noun), covers([compound:'LibreOffice']), weight(4.6, 6, 6).

table(writing, 書き込み用) :- pos(noun), field(software), kind(noun), weight(1.8, 3, 4).
table(writing, 入力) :- pos(noun), field(software), kind(noun), weight(1.4, 2, 5).
table(writing, 書き込み) :- pos(noun), field(software), kind(noun), weight(0.7, 1, 6).

table(wrong, 間違う) :- pos(adjective), field(software), kind(godan), sets([aspect:progressive]), weight(2.8, 22, 19).
table(wrong, 正しい) :- pos(adjective), field(software), kind(i_adjective), sets([polarity:reversed]), weight(1.5, 6, 35).
table(wrong, 誤る) :- pos(adjective), field(software), kind(godan), sets([aspect:progressive]), weight(1.3, 5, 36).

table(x, x) :- pos(noun), field(software), kind(noun), weight(3.9, 34, 29).

table(y, 'Y') :- pos(noun), field(software), kind(noun), weight(3.7, 27, 12).

table(year, 年) :- pos(noun), field(software), kind(noun), weight(4.4, 53, 33).

table(yellow, 黄色) :- pos(adjective), field(software), kind(noun), weight(1.5, 6, 10).
table(yellow, 黄) :- pos(adjective), field(software), kind(noun), weight(1.1, 4, 12).
table(yellow, イエロー) :- pos(adjective), field(software), kind(noun), weight(0.8, 3, 13).
table(yellow, 黄) :- pos(noun), field(software), kind(noun), weight(1.8, 4, 0).

table(yes, はい) :- pos(interjection), field(software), kind(interjection), weight(2.3, 21, 6).

table(yesterday, 昨日) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 0).

table(yet, まだ) :- pos(adverb), field(software), kind(adverb), weight(2.3, 20, 0).

table(yield, 利回り) :- pos(noun), field(software), kind(noun), weight(3.6, 24, 3).
table(yield, 返す) :- pos(verb), field(software), kind(godan), cases([object:を]), weight(2.5, 24, 2).

table(you, '') :- pos(pronoun), field(software), weight(7.5, 3554, 1357).
table(you, この) :- pos(pronoun), field(software), kind(adnominal), weight(4.6, 198, 4713).

table(z, 'Z') :- pos(noun), field(software), kind(noun), weight(1.5, 3, 2).

table(zebra, シマウマ) :- pos(interjection), field(software), kind(noun), weight(-0.7, 1, 0).

table(zip, 郵便番号) :- pos(noun), field(software), kind(noun), weight(1.5, 3, 3).

table(zone, ゾーン) :- pos(noun), field(software), kind(noun), weight(2.0, 5, 7).
table(zone, タイムゾーン) :- pos(noun), field(software), esem(zone, compound:time), kind(noun), covers([compound:time]), weight(2.3, 4, 5).

table(zoom, ズーム) :- pos(noun), field(software), kind(noun), weight(3.5, 21, 6).
table(zoom, 拡大) :- pos(noun), field(software), kind(noun), weight(2.1, 5, 22).
table(zoom, ズームする) :- pos(verb), field(software), kind(suru), weight(0.7, 4, 12).
