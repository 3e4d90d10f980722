<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, apart from the terms taken from the format specifications.
     See docs/languages.md. -->
<TS version="2.1" language="ja" sourcelanguage="en">
  <context>
    <name>radview</name>
    <message>
      <source>&amp;Edit</source>
      <translation>編集(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>ファイル(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>ヘルプ(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Layer</source>
      <translation>レイヤー(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Time</source>
      <translation>時刻(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>表示(&amp;V)</translation>
    </message>
    <message>
      <source>(and {count} more)</source>
      <translation>(ほか{count}件)</translation>
    </message>
    <message>
      <source>0 °C and −20 °C from {model}, {time}</source>
      <translation>0 °C・−20 °C 高度: {model}、{time}</translation>
    </message>
    <message>
      <source>0 °C at {low} km, −20 °C at {high} km</source>
      <translation>0 °C {low} km、−20 °C {high} km</translation>
    </message>
    <message>
      <source>0 °C, −20 °C at</source>
      <translation>0 °C・−20 °C 高度</translation>
    </message>
    <message>
      <source>1 file</source>
      <translation>1件</translation>
    </message>
    <message>
      <source>10–12 km</source>
      <translation>10km以上 12km未満</translation>
    </message>
    <message>
      <source>12–14 km</source>
      <translation>12km以上 14km未満</translation>
    </message>
    <message>
      <source>14 km or more</source>
      <translation>14km以上</translation>
    </message>
    <message>
      <source>2–4 km</source>
      <translation>2km以上 4km未満</translation>
    </message>
    <message>
      <source>4–6 km</source>
      <translation>4km以上 6km未満</translation>
    </message>
    <message>
      <source>6–8 km</source>
      <translation>6km以上 8km未満</translation>
    </message>
    <message>
      <source>8–10 km</source>
      <translation>8km以上 10km未満</translation>
    </message>
    <message>
      <source>A command, a place, a radar, or coordinates such as 37°34′N 126°58′E</source>
      <translation>コマンド、地名、レーダー、座標（例: 北緯35度41分 東経139度41分）</translation>
    </message>
    <message>
      <source>A copy of it is kept as {path}</source>
      <translation>コピーを {path} に残しました</translation>
    </message>
    <message>
      <source>A cross-section needs a visible radar volume</source>
      <translation>鉛直断面には表示中のボリュームスキャンが必要です</translation>
    </message>
    <message>
      <source>A cross-section needs PPI sweeps from a known position.</source>
      <translation>鉛直断面には位置の分かるレーダーの PPI スイープが必要です。</translation>
    </message>
    <message>
      <source>a frame of {product} could not be read, and was not judged ({cause})</source>
      <translation>{product} のフレームを読み込めず、判定できませんでした（{cause}）</translation>
    </message>
    <message>
      <source>a frame of {product} is incomplete, and was judged only in part</source>
      <translation>{product} のフレームが不完全なため、一部のみ判定しました</translation>
    </message>
    <message>
      <source>a key is needed</source>
      <translation>キーが必要です</translation>
    </message>
    <message>
      <source>A loop needs more than one frame. Open a series first.</source>
      <translation>動画には2フレーム以上が必要です。先に時系列を開いてください。</translation>
    </message>
    <message>
      <source>A past period</source>
      <translation>過去の期間</translation>
    </message>
    <message>
      <source>A rain rate is made from reflectivity, not from {moment}.</source>
      <translation>降水強度は{moment}ではなく反射強度から求めます。</translation>
    </message>
    <message>
      <source>A rain total needs a period that ends after it starts.</source>
      <translation>積算降水量の終了時刻は開始時刻より後にしてください。</translation>
    </message>
    <message>
      <source>A rain total needs frames with a grid or a PPI.</source>
      <translation>積算降水量には格子または PPI のフレームが必要です。</translation>
    </message>
    <message>
      <source>A rain total needs the time that each frame stands for.</source>
      <translation>積算降水量には各フレームが代表する時間の長さが必要です。</translation>
    </message>
    <message>
      <source>a site has four letters, as in nexrad:KTLX</source>
      <translation>サイトは nexrad:KTLX のように4文字です</translation>
    </message>
    <message>
      <source>A viewer for weather-radar composites, volumes and model fields. MIT licence.</source>
      <translation>気象レーダーの合成データ、ボリュームスキャン、数値予報データのビューアーです。MIT ライセンス。</translation>
    </message>
    <message>
      <source>A web folder or address</source>
      <translation>ウェブフォルダーまたはアドレス</translation>
    </message>
    <message>
      <source>About radview</source>
      <translation>radview について</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>なし</translation>
    </message>
    <message>
      <source>absorbed {cells}</source>
      <translation>{cells} を吸収</translation>
    </message>
    <message>
      <source>Acknowledge</source>
      <translation>確認</translation>
    </message>
    <message>
      <source>Acknowledge all alerts</source>
      <translation>すべてのアラートを確認済みにする</translation>
    </message>
    <message>
      <source>acknowledged</source>
      <translation>確認済み</translation>
    </message>
    <message>
      <source>Add: lat, lon</source>
      <translation>追加：緯度, 経度</translation>
    </message>
    <message>
      <source>Adding up the rain…</source>
      <translation>降水量を積算中…</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>アドレス</translation>
    </message>
    <message>
      <source>adds up {count} separate episodes</source>
      <translation>別々の{count}事例を合算</translation>
    </message>
    <message>
      <source>after #, an address takes only every=MINUTES and zone=NAME</source>
      <translation>アドレスの # の後に書けるのは every=MINUTES と zone=NAME だけです</translation>
    </message>
    <message>
      <source>Alert</source>
      <translation>アラート</translation>
    </message>
    <message>
      <source>Alert on forecast rain</source>
      <translation>予測降水のアラート</translation>
    </message>
    <message>
      <source>Alert on hail</source>
      <translation>ひょうのアラート</translation>
    </message>
    <message>
      <source>Alert on rain rate</source>
      <translation>降水強度のアラート</translation>
    </message>
    <message>
      <source>Alert on reflectivity</source>
      <translation>反射強度のアラート</translation>
    </message>
    <message>
      <source>Alerts</source>
      <translation>アラート一覧</translation>
    </message>
    <message>
      <source>Alerts are now off at {pins}</source>
      <translation>次の地点のアラート監視を停止しました：{pins}</translation>
    </message>
    <message>
      <source>All</source>
      <translation>すべて</translation>
    </message>
    <message>
      <source>All episodes</source>
      <translation>すべての事例</translation>
    </message>
    <message>
      <source>All frames</source>
      <translation>全フレーム</translation>
    </message>
    <message>
      <source>All {count} frames of the loop (NetCDF only)</source>
      <translation>動画の全{count}フレーム（NetCDF のみ）</translation>
    </message>
    <message>
      <source>an address may hold only one key or password</source>
      <translation>アドレスに含められるキーやパスワードは1つだけです</translation>
    </message>
    <message>
      <source>an address must begin with https:// or http://</source>
      <translation>アドレスは https:// か http:// で始めてください</translation>
    </message>
    <message>
      <source>and {count} more, in View ▸ Alerts</source>
      <translation>ほか{count}件は 表示 ▸ アラート一覧 にあります</translation>
    </message>
    <message>
      <source>Animated GIF</source>
      <translation>アニメーション GIF</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>ほかのファイル…</translation>
    </message>
    <message>
      <source>API key</source>
      <translation>APIキー</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>面積</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>指定値</translation>
    </message>
    <message>
      <source>As observed</source>
      <translation>観測値のまま</translation>
    </message>
    <message>
      <source>as stored: the sweep exceeds its Nyquist velocity</source>
      <translation>格納値のまま: スイープがナイキスト速度を超えています</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>システムに合わせる</translation>
    </message>
    <message>
      <source>Assumed: the specification does not confirm this.</source>
      <translation>仮定：仕様書では確認できません。</translation>
    </message>
    <message>
      <source>Assumptions for {product}</source>
      <translation>{product} の仮定値</translation>
    </message>
    <message>
      <source>Assumptions…</source>
      <translation>仮定値…</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自動</translation>
    </message>
    <message>
      <source>az {angle}°</source>
      <translation>方位角 {angle}°</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>方位角</translation>
    </message>
    <message>
      <source>azimuthal shear</source>
      <translation>方位シアー</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <source>Back to the desk</source>
      <translation>元の画面に戻る</translation>
    </message>
    <message>
      <source>barbs in knots</source>
      <translation>矢羽根はノット単位</translation>
    </message>
    <message>
      <source>beam height</source>
      <translation>ビーム高度</translation>
    </message>
    <message>
      <source>below 2 km</source>
      <translation>2km未満</translation>
    </message>
    <message>
      <source>below likelihood 1</source>
      <translation>発生確度なし</translation>
    </message>
    <message>
      <source>big drops</source>
      <translation>大粒の雨滴</translation>
    </message>
    <message>
      <source>birds and insects</source>
      <translation>鳥・昆虫</translation>
    </message>
    <message>
      <source>Borders and provinces: Natural Earth, public domain.</source>
      <translation>国境・行政界：Natural Earth、パブリックドメイン。</translation>
    </message>
    <message>
      <source>Bring back removed frames</source>
      <translation>除外したフレームを戻す</translation>
    </message>
    <message>
      <source>broad classes</source>
      <translation>大分類</translation>
    </message>
    <message>
      <source>byte {offset}</source>
      <translation>バイト {offset}</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>バイト列</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>キャンセル</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>キャンセル中…</translation>
    </message>
    <message>
      <source>cannot read {folder} ({cause})</source>
      <translation>{folder} を読み込めません（{cause}）</translation>
    </message>
    <message>
      <source>cannot write to {folder} ({cause})</source>
      <translation>{folder} に書き込めません ({cause})</translation>
    </message>
    <message>
      <source>CAPPI</source>
      <translation>CAPPI</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>セル</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>格子間隔</translation>
    </message>
    <message>
      <source>Centre the map here</source>
      <translation>ここを地図の中心にする</translation>
    </message>
    <message>
      <source>Chance of severe hail (POSH)</source>
      <translation>大きなひょうの確率 (POSH)</translation>
    </message>
    <message>
      <source>China</source>
      <translation>中国</translation>
    </message>
    <message>
      <source>Choose a clear-sky scan</source>
      <translation>晴天時の観測データを選択</translation>
    </message>
    <message>
      <source>Choose a folder</source>
      <translation>フォルダーを選択</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>フォルダーを選択…</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>選択…</translation>
    </message>
    <message>
      <source>Chosen frames</source>
      <translation>選択した範囲</translation>
    </message>
    <message>
      <source>Cities: GeoNames, CC BY 4.0.</source>
      <translation>都市：GeoNames、CC BY 4.0。</translation>
    </message>
    <message>
      <source>City names</source>
      <translation>都市名</translation>
    </message>
    <message>
      <source>Class names in brackets are the specifications' own terms. All other Korean, Japanese and Chinese text is machine-translated.</source>
      <translation>括弧内の分類名は仕様書の用語です。それ以外の韓国語・日本語・中国語の文はすべて機械翻訳です。</translation>
    </message>
    <message>
      <source>class {number}</source>
      <translation>分類 {number}</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>分類</translation>
    </message>
    <message>
      <source>classes</source>
      <translation>分類</translation>
    </message>
    <message>
      <source>clear-air echo</source>
      <translation>晴天エコー</translation>
    </message>
    <message>
      <source>Clear-sky scan…</source>
      <translation>晴天時の観測…</translation>
    </message>
    <message>
      <source>Click a cell to see its history</source>
      <translation>セルをクリックすると履歴を表示します</translation>
    </message>
    <message>
      <source>Click the place to pin</source>
      <translation>登録する地点をクリック</translation>
    </message>
    <message>
      <source>Close all layers</source>
      <translation>すべてのレイヤーを閉じる</translation>
    </message>
    <message>
      <source>Close the cross-section</source>
      <translation>鉛直断面を閉じる</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>雲</translation>
    </message>
    <message>
      <source>clutter correction</source>
      <translation>クラッター補正量</translation>
    </message>
    <message>
      <source>clutter correction, vertical channel</source>
      <translation>クラッター補正量（垂直偏波）</translation>
    </message>
    <message>
      <source>clutter flag</source>
      <translation>クラッターフラグ</translation>
    </message>
    <message>
      <source>Clutter map</source>
      <translation>クラッターマップ</translation>
    </message>
    <message>
      <source>clutter phase alignment</source>
      <translation>クラッター位相整列度</translation>
    </message>
    <message>
      <source>clutter probability</source>
      <translation>クラッター確率</translation>
    </message>
    <message>
      <source>CMA</source>
      <translation>中国気象局</translation>
    </message>
    <message>
      <source>CMA, for PUP levels</source>
      <translation>中国気象局（PUPの階級用）</translation>
    </message>
    <message>
      <source>Coasts and lakes: GSHHG by P. Wessel and W. H. F. Smith, LGPL 3 or later.</source>
      <translation>海岸線・湖沼：P. Wessel と W. H. F. Smith による GSHHG、LGPL 3 以降。</translation>
    </message>
    <message>
      <source>cold stratiform rain</source>
      <translation>冷たい層状性の雨</translation>
    </message>
    <message>
      <source>Colour-blind safe</source>
      <translation>色覚多様性対応</translation>
    </message>
    <message>
      <source>Colour-blind safe (cividis)</source>
      <translation>色覚多様性対応（cividis）</translation>
    </message>
    <message>
      <source>Colour-blind safe (Homeyer)</source>
      <translation>色覚多様性対応（Homeyer）</translation>
    </message>
    <message>
      <source>Column maximum</source>
      <translation>鉛直最大値</translation>
    </message>
    <message>
      <source>Compare headers</source>
      <translation>ヘッダーを比較</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>比較する相手</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>比較</translation>
    </message>
    <message>
      <source>composite reflectivity</source>
      <translation>合成反射強度</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>接続する</translation>
    </message>
    <message>
      <source>connecting</source>
      <translation>接続中</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等値線</translation>
    </message>
    <message>
      <source>convective rain</source>
      <translation>対流性の雨</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>変換</translation>
    </message>
    <message>
      <source>Convert a folder…</source>
      <translation>フォルダーを変換…</translation>
    </message>
    <message>
      <source>Convert folder</source>
      <translation>フォルダーの変換</translation>
    </message>
    <message>
      <source>Converting {folder}</source>
      <translation>{folder} を変換中</translation>
    </message>
    <message>
      <source>Converts every radar and GRIB file in a folder and its subfolders.</source>
      <translation>フォルダーとサブフォルダー内のレーダーファイルと GRIB ファイルをすべて変換します。</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>座標</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>すべてコピー</translation>
    </message>
    <message>
      <source>Copy path</source>
      <translation>パスをコピー</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>画像をコピー</translation>
    </message>
    <message>
      <source>Copy row</source>
      <translation>行をコピー</translation>
    </message>
    <message>
      <source>Copy the readout</source>
      <translation>読み取り値をコピー</translation>
    </message>
    <message>
      <source>Copy value</source>
      <translation>値をコピー</translation>
    </message>
    <message>
      <source>Copying the picture</source>
      <translation>画像をコピー中</translation>
    </message>
    <message>
      <source>corrected differential reflectivity</source>
      <translation>補正済み反射因子差</translation>
    </message>
    <message>
      <source>corrected reflectivity</source>
      <translation>補正済み反射強度</translation>
    </message>
    <message>
      <source>corrected spectrum width</source>
      <translation>補正済み速度幅</translation>
    </message>
    <message>
      <source>correlation coefficient</source>
      <translation>偏波間相関係数</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>鉛直断面</translation>
    </message>
    <message>
      <source>Cut a cross-section</source>
      <translation>鉛直断面を切る</translation>
    </message>
    <message>
      <source>CWA</source>
      <translation>台湾中央気象署</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>ダーク</translation>
    </message>
    <message>
      <source>data covers only {percent}% of the circle</source>
      <translation>データがあるのは円内の {percent}% のみです</translation>
    </message>
    <message>
      <source>Data's own projection</source>
      <translation>データ本来の投影法</translation>
    </message>
    <message>
      <source>days</source>
      <translation>日</translation>
    </message>
    <message>
      <source>dealiased radial velocity</source>
      <translation>折り返し補正済みドップラー速度</translation>
    </message>
    <message>
      <source>Desk mode</source>
      <translation>現業モード</translation>
    </message>
    <message>
      <source>Desktop notification for alerts</source>
      <translation>アラートのデスクトップ通知</translation>
    </message>
    <message>
      <source>detections below 3 km</source>
      <translation>高度3km以下の検出回数</translation>
    </message>
    <message>
      <source>dew point</source>
      <translation>露点温度</translation>
    </message>
    <message>
      <source>Different: {count}</source>
      <translation>相違: {count}</translation>
    </message>
    <message>
      <source>differential phase</source>
      <translation>偏波間位相差</translation>
    </message>
    <message>
      <source>differential reflectivity</source>
      <translation>反射因子差</translation>
    </message>
    <message>
      <source>Disk space for downloads</source>
      <translation>ダウンロード用のディスク容量</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>閉じる</translation>
    </message>
    <message>
      <source>Dismiss messages, the ruler or the section</source>
      <translation>メッセージ・距離計測・断面を閉じる</translation>
    </message>
    <message>
      <source>Do not connect</source>
      <translation>接続しない</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>ドラッグ</translation>
    </message>
    <message>
      <source>Drag across a storm to cut it</source>
      <translation>エコーを横切るようにドラッグ</translation>
    </message>
    <message>
      <source>Drag from one place to another</source>
      <translation>2地点の間をドラッグ</translation>
    </message>
    <message>
      <source>Drag to move this end of the loop</source>
      <translation>ドラッグしてループの端を動かします</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>描画中…</translation>
    </message>
    <message>
      <source>drizzle</source>
      <translation>霧雨</translation>
    </message>
    <message>
      <source>Drop radar or model files here</source>
      <translation>レーダー・モデルのファイルをドロップ</translation>
    </message>
    <message>
      <source>dry snow</source>
      <translation>乾雪</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>複製</translation>
    </message>
    <message>
      <source>earlier frames still to be judged: {count}</source>
      <translation>未判定の過去のフレーム：{count}</translation>
    </message>
    <message>
      <source>East Asia</source>
      <translation>東アジア</translation>
    </message>
    <message>
      <source>East China</source>
      <translation>華東</translation>
    </message>
    <message>
      <source>echo</source>
      <translation>エコーあり</translation>
    </message>
    <message>
      <source>Echo top</source>
      <translation>エコー頂高度</translation>
    </message>
    <message>
      <source>echo top</source>
      <translation>エコー頂高度</translation>
    </message>
    <message>
      <source>Echo tops and VIL need sweeps at two elevations or more.</source>
      <translation>エコー頂高度と VIL には2仰角以上のスイープが必要です。</translation>
    </message>
    <message>
      <source>el {angle}°</source>
      <translation>仰角 {angle}°</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>仰角</translation>
    </message>
    <message>
      <source>End the loop here</source>
      <translation>ここでループ終了</translation>
    </message>
    <message>
      <source>ended</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Enter goes there or runs the command. Shift+Enter also pins the place.</source>
      <translation>Enter で移動またはコマンドを実行します。Shift+Enter で地点も登録します。</translation>
    </message>
    <message>
      <source>Enter the key…</source>
      <translation>キーを入力…</translation>
    </message>
    <message>
      <source>Enter the radar constant Ck of this site.</source>
      <translation>このサイトのレーダー定数 Ck を入力してください。</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>項目</translation>
    </message>
    <message>
      <source>error</source>
      <translation>誤差</translation>
    </message>
    <message>
      <source>error {error}, scatter {rms}, {share} of the circle</source>
      <translation>誤差 {error}、ばらつき {rms}、円周の {share}</translation>
    </message>
    <message>
      <source>every {step}</source>
      <translation>{step} 間隔</translation>
    </message>
    <message>
      <source>every= takes minutes, from 1 to 1440</source>
      <translation>every= には1～1440の分を指定します</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>エクスポート</translation>
    </message>
    <message>
      <source>Export as CSV</source>
      <translation>CSV でエクスポート</translation>
    </message>
    <message>
      <source>Export layer</source>
      <translation>レイヤーのエクスポート</translation>
    </message>
    <message>
      <source>Export the layer's data…</source>
      <translation>レイヤーのデータをエクスポート…</translation>
    </message>
    <message>
      <source>Export the pin's values</source>
      <translation>登録地点の値をエクスポート</translation>
    </message>
    <message>
      <source>Export the volume…</source>
      <translation>ボリュームスキャンをエクスポート…</translation>
    </message>
    <message>
      <source>Export volume</source>
      <translation>ボリュームスキャンのエクスポート</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>エクスポート中</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>書き出し…</translation>
    </message>
    <message>
      <source>Extended Taiwan</source>
      <translation>台湾広域</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>速く</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>フィード</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>要素</translation>
    </message>
    <message>
      <source>File</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>ファイル</translation>
    </message>
    <message>
      <source>files that could not be read, and were not judged: {count} ({cause})</source>
      <translation>読み込めず判定できなかったファイル：{count}件（{cause}）</translation>
    </message>
    <message>
      <source>Files that could not be read: {count}</source>
      <translation>読み込めなかったファイル：{count}件</translation>
    </message>
    <message>
      <source>Fill from the nearest sweep</source>
      <translation>最も近いスイープで補う</translation>
    </message>
    <message>
      <source>Filter by name, product or time</source>
      <translation>名前・プロダクト・時刻で絞り込み</translation>
    </message>
    <message>
      <source>Find a field, value or meaning</source>
      <translation>項目・値・意味を検索</translation>
    </message>
    <message>
      <source>Finding winds…</source>
      <translation>風を算出中…</translation>
    </message>
    <message>
      <source>Fit the data</source>
      <translation>データ全体を表示</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>フォルダー</translation>
    </message>
    <message>
      <source>Following the rain…</source>
      <translation>降水域を追跡しています…</translation>
    </message>
    <message>
      <source>FORECAST</source>
      <translation>予測</translation>
    </message>
    <message>
      <source>forecast</source>
      <translation>予測</translation>
    </message>
    <message>
      <source>forecast +{lead}</source>
      <translation>予報 +{lead}</translation>
    </message>
    <message>
      <source>forecast +{lead}, issued {time}</source>
      <translation>予測 +{lead}、{time} 初期値</translation>
    </message>
    <message>
      <source>forecast of {threshold} or more within {radius} km in the next hour</source>
      <translation>今後 1 時間に {radius} km 以内で {threshold} 以上の予測</translation>
    </message>
    <message>
      <source>Forecast of {time}: {outlook}</source>
      <translation>{time} 時点の予測: {outlook}</translation>
    </message>
    <message>
      <source>Forecast to</source>
      <translation>予測時間</translation>
    </message>
    <message>
      <source>forecast: from +{lead}, up to about {rate} within {radius} km, in {product}</source>
      <translation>予測：{lead}後から半径 {radius} km 以内で最大約 {rate}（データ：{product}）</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>入力値を消去</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>形式</translation>
    </message>
    <message>
      <source>Four panes</source>
      <translation>4画面</translation>
    </message>
    <message>
      <source>Frames per second</source>
      <translation>毎秒フレーム数</translation>
    </message>
    <message>
      <source>From</source>
      <translation>変換元</translation>
    </message>
    <message>
      <source>From another time</source>
      <translation>別の時刻のファイル</translation>
    </message>
    <message>
      <source>From another time, so it is an episode of its own on the timeline</source>
      <translation>別の時刻のため、タイムライン上で別の事例になります</translation>
    </message>
    <message>
      <source>from the cell tracks</source>
      <translation>セル追跡による</translation>
    </message>
    <message>
      <source>From the column maximum</source>
      <translation>鉛直最大値から予測</translation>
    </message>
    <message>
      <source>from the mean wind at {low}–{high} km</source>
      <translation>{low}–{high} km の平均風による</translation>
    </message>
    <message>
      <source>Full Taiwan</source>
      <translation>台湾全域</translation>
    </message>
    <message>
      <source>geopotential height</source>
      <translation>ジオポテンシャル高度</translation>
    </message>
    <message>
      <source>giant hail</source>
      <translation>巨大なひょう</translation>
    </message>
    <message>
      <source>Give both heights, with −20 °C above 0 °C.</source>
      <translation>両方の高度を入力してください。−20 °C は 0 °C より上にします。</translation>
    </message>
    <message>
      <source>Give both the heading and the speed of the storm motion, or neither.</source>
      <translation>ストームの移動方向と速さは両方を指定するか、両方とも未指定にしてください。</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>戻る</translation>
    </message>
    <message>
      <source>Go back to the previous workspace</source>
      <translation>前のワークスペースに戻る</translation>
    </message>
    <message>
      <source>Go to folder</source>
      <translation>フォルダーへ移動</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>経緯線</translation>
    </message>
    <message>
      <source>graupel</source>
      <translation>あられ</translation>
    </message>
    <message>
      <source>graupel and rain</source>
      <translation>あられと雨</translation>
    </message>
    <message>
      <source>graupel and small hail</source>
      <translation>あられと小さいひょう</translation>
    </message>
    <message>
      <source>GRLevelX palettes (*.pal)</source>
      <translation>GRLevelX の配色 (*.pal)</translation>
    </message>
    <message>
      <source>Ground clutter</source>
      <translation>地形エコー</translation>
    </message>
    <message>
      <source>ground clutter</source>
      <translation>地形エコー</translation>
    </message>
    <message>
      <source>hail</source>
      <translation>ひょう</translation>
    </message>
    <message>
      <source>Hail needs sweeps at two elevations or more.</source>
      <translation>ひょうの推定には 2 つ以上の仰角が必要です。</translation>
    </message>
    <message>
      <source>Hail needs the heights of 0 °C and −20 °C. Enter them under Layers or with --isotherms, or open a model's temperature and height on pressure levels, valid here within 6 hours.</source>
      <translation>ひょうの推定には 0 °C と −20 °C の高度が必要です。レイヤーまたは --isotherms で入力するか、この地点で前後 6 時間以内のモデルの等圧面気温と高度を開いてください。</translation>
    </message>
    <message>
      <source>Hail size (MESH)</source>
      <translation>ひょうの直径 (MESH)</translation>
    </message>
    <message>
      <source>hail within {radius} km</source>
      <translation>半径 {radius} km 以内でひょう</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>ヘッダー</translation>
    </message>
    <message>
      <source>Header fields</source>
      <translation>ヘッダーの項目</translation>
    </message>
    <message>
      <source>heavy precipitation</source>
      <translation>強い降水</translation>
    </message>
    <message>
      <source>heavy rain</source>
      <translation>強い雨</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>高度</translation>
    </message>
    <message>
      <source>Height of the antenna above sea level</source>
      <translation>アンテナの海抜高度</translation>
    </message>
    <message>
      <source>held: not the timeline's time</source>
      <translation>固定表示：タイムラインの時刻とは異なります</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>非表示</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>ヒストグラム</translation>
    </message>
    <message>
      <source>Hodograph</source>
      <translation>ホドグラフ</translation>
    </message>
    <message>
      <source>holds no hydrometeor class for hail</source>
      <translation>ひょうを示す降水粒子判別を含みません</translation>
    </message>
    <message>
      <source>holds no observed reflectivity or rain rate</source>
      <translation>反射強度や降水強度の観測値を含みません</translation>
    </message>
    <message>
      <source>holds no radar or GRIB file</source>
      <translation>レーダーファイルも GRIB ファイルもありません</translation>
    </message>
    <message>
      <source>Home folder</source>
      <translation>ホームフォルダー</translation>
    </message>
    <message>
      <source>hybrid scan reflectivity</source>
      <translation>ハイブリッドスキャン反射強度</translation>
    </message>
    <message>
      <source>hydrometeor class</source>
      <translation>降水粒子の種類</translation>
    </message>
    <message>
      <source>hydrometeors</source>
      <translation>降水粒子</translation>
    </message>
    <message>
      <source>ice crystals</source>
      <translation>氷晶</translation>
    </message>
    <message>
      <source>Ignore cell tracks</source>
      <translation>セル追跡を使わない</translation>
    </message>
    <message>
      <source>In brackets, the score of assuming that the rain stays where it is.</source>
      <translation>括弧内は、降水域が動かないと仮定した場合のスコアです。</translation>
    </message>
    <message>
      <source>in the mosaic</source>
      <translation>合成に使用</translation>
    </message>
    <message>
      <source>In the storm's path</source>
      <translation>嵐の進路上</translation>
    </message>
    <message>
      <source>includes data of {time}</source>
      <translation>{time} のデータを含む</translation>
    </message>
    <message>
      <source>includes forecast frames</source>
      <translation>予報フレームを含む</translation>
    </message>
    <message>
      <source>incomplete frames: {count}</source>
      <translation>不完全なフレーム：{count}</translation>
    </message>
    <message>
      <source>insects and birds</source>
      <translation>昆虫・鳥</translation>
    </message>
    <message>
      <source>irregular ice crystals</source>
      <translation>不規則な氷晶</translation>
    </message>
    <message>
      <source>it is an archive: choose a past period</source>
      <translation>アーカイブです。過去の期間を選んでください</translation>
    </message>
    <message>
      <source>it is dated {age} in the future</source>
      <translation>データの時刻が現在より{age}先です</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>項目</translation>
    </message>
    <message>
      <source>its files are gone</source>
      <translation>ファイルがなくなりました</translation>
    </message>
    <message>
      <source>its files have no field {name}</source>
      <translation>ファイルに要素 {name} がありません</translation>
    </message>
    <message>
      <source>its highest level is below the threshold</source>
      <translation>データの最高階級がしきい値を下回っています</translation>
    </message>
    <message>
      <source>its name is not safe to use</source>
      <translation>名前が安全ではありません</translation>
    </message>
    <message>
      <source>its names are {hours} h off UTC: end the address with #zone=NAME</source>
      <translation>ファイル名の時刻がUTCと{hours}時間ずれています。アドレスの末尾に #zone=NAME を付けてください</translation>
    </message>
    <message>
      <source>its newest frame is {age} old</source>
      <translation>最新データは{age}前のものです</translation>
    </message>
    <message>
      <source>Japan</source>
      <translation>日本</translation>
    </message>
    <message>
      <source>Japan: rain rate (JMA, Kyoto University's archive)</source>
      <translation>日本: 全国合成レーダー降水強度 (気象庁、京都大学アーカイブ)</translation>
    </message>
    <message>
      <source>Jeju</source>
      <translation>済州</translation>
    </message>
    <message>
      <source>JMA</source>
      <translation>気象庁（JMA）</translation>
    </message>
    <message>
      <source>JMA's 2 km bands</source>
      <translation>気象庁の2km階級</translation>
    </message>
    <message>
      <source>judged only in part: {reason}</source>
      <translation>一部のみ判定中：{reason}</translation>
    </message>
    <message>
      <source>Kanto</source>
      <translation>関東</translation>
    </message>
    <message>
      <source>Keep downloads for</source>
      <translation>ダウンロードの保存期間</translation>
    </message>
    <message>
      <source>Keep the window's proportions</source>
      <translation>ウィンドウの縦横比を保つ</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>キーボードショートカット</translation>
    </message>
    <message>
      <source>Keys in italics work while the map has the focus; Esc gives it the focus.</source>
      <translation>斜体のキーは地図にフォーカスがあるときに使えます。Esc キーで地図にフォーカスが移ります。</translation>
    </message>
    <message>
      <source>KMA</source>
      <translation>韓国気象庁（KMA）</translation>
    </message>
    <message>
      <source>Korea</source>
      <translation>韓国</translation>
    </message>
    <message>
      <source>Korea: CAPPI (KMA)</source>
      <translation>韓国: CAPPI (KMA)</translation>
    </message>
    <message>
      <source>Korea: column maximum (KMA)</source>
      <translation>韓国: 鉛直最大値 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSP rain rate (KMA)</source>
      <translation>韓国: HSP 降水強度 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSR reflectivity (KMA)</source>
      <translation>韓国: HSR 反射強度 (KMA)</translation>
    </message>
    <message>
      <source>Korea: lowest PPI (KMA)</source>
      <translation>韓国: 最低仰角 PPI (KMA)</translation>
    </message>
    <message>
      <source>Korean and Japanese composites, radar volumes and GRIB fields, plain or compressed. Folders, shapefiles, GeoJSON and palettes work too.</source>
      <translation>韓国と日本の合成レーダー、ボリュームスキャン、GRIB データを、圧縮されたままでも開けます。フォルダー、シェープファイル、GeoJSON、配色ファイルにも対応します。</translation>
    </message>
    <message>
      <source>Kyushu</source>
      <translation>九州</translation>
    </message>
    <message>
      <source>Lambert conformal</source>
      <translation>ランベルト正角円錐</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>横</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>言語</translation>
    </message>
    <message>
      <source>large drops</source>
      <translation>大粒の雨滴</translation>
    </message>
    <message>
      <source>large hail</source>
      <translation>大きいひょう</translation>
    </message>
    <message>
      <source>Last hour's CSI (persistence)</source>
      <translation>過去 1 時間の CSI (持続予報)</translation>
    </message>
    <message>
      <source>last judged at {time}</source>
      <translation>最後に判定したデータ：{time}</translation>
    </message>
    <message>
      <source>last success {time}</source>
      <translation>最終成功 {time}</translation>
    </message>
    <message>
      <source>Last {span}</source>
      <translation>直近{span}</translation>
    </message>
    <message>
      <source>Latitude of the radar</source>
      <translation>レーダーの緯度</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>緯度, 経度</translation>
    </message>
    <message>
      <source>Latitude, then longitude, such as 37.57, 126.98</source>
      <translation>緯度、経度の順（例：37.57, 126.98）</translation>
    </message>
    <message>
      <source>Latitude–longitude</source>
      <translation>等緯度経度</translation>
    </message>
    <message>
      <source>Layer: {name}</source>
      <translation>レイヤー: {name}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>レイヤー</translation>
    </message>
    <message>
      <source>Leave empty to use the key given before</source>
      <translation>空欄なら以前のキーを使います</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>鉛直層</translation>
    </message>
    <message>
      <source>level value</source>
      <translation>データ代表値</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>ライト</translation>
    </message>
    <message>
      <source>light precipitation</source>
      <translation>弱い降水</translation>
    </message>
    <message>
      <source>light rain</source>
      <translation>弱い雨</translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation>ライトテーマ</translation>
    </message>
    <message>
      <source>Likelihood</source>
      <translation>発生確度</translation>
    </message>
    <message>
      <source>likelihood</source>
      <translation>発生確度</translation>
    </message>
    <message>
      <source>likelihood 1</source>
      <translation>発生確度1</translation>
    </message>
    <message>
      <source>likelihood 2</source>
      <translation>発生確度2</translation>
    </message>
    <message>
      <source>linear depolarisation ratio</source>
      <translation>直線偏波抑圧比</translation>
    </message>
    <message>
      <source>List them</source>
      <translation>一覧を表示</translation>
    </message>
    <message>
      <source>LIVE</source>
      <translation>ライブ</translation>
    </message>
    <message>
      <source>Load a .pal file…</source>
      <translation>.pal ファイルを読み込む…</translation>
    </message>
    <message>
      <source>Load a palette</source>
      <translation>配色を読み込む</translation>
    </message>
    <message>
      <source>Logarithmic counts</source>
      <translation>個数を対数目盛で表示</translation>
    </message>
    <message>
      <source>Longitude of the radar</source>
      <translation>レーダーの経度</translation>
    </message>
    <message>
      <source>Loop length</source>
      <translation>動画の期間</translation>
    </message>
    <message>
      <source>Loop over all episodes</source>
      <translation>すべての事例をループ</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>下へ</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>マニュアル</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>地図</translation>
    </message>
    <message>
      <source>Map and section</source>
      <translation>地図と鉛直断面</translation>
    </message>
    <message>
      <source>Matches: {count}</source>
      <translation>一致：{count}件</translation>
    </message>
    <message>
      <source>Matches: {count} (not all was searched)</source>
      <translation>一致：{count}件（一部は未検索）</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>最大値</translation>
    </message>
    <message>
      <source>maximum expected size of hail</source>
      <translation>ひょうの最大推定直径</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均値</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>意味</translation>
    </message>
    <message>
      <source>measured {speed} m/s</source>
      <translation>観測値 {speed} m/s</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>メンバー</translation>
    </message>
    <message>
      <source>Memory for decoded frames</source>
      <translation>デコード済みフレーム用メモリ</translation>
    </message>
    <message>
      <source>Mercator</source>
      <translation>メルカトル</translation>
    </message>
    <message>
      <source>merged into {cell}</source>
      <translation>{cell} に併合</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>最小値</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>欠落</translation>
    </message>
    <message>
      <source>missing frame</source>
      <translation>フレーム欠落</translation>
    </message>
    <message>
      <source>missing frames: {count}</source>
      <translation>欠落フレーム：{count}</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>モデル</translation>
    </message>
    <message>
      <source>moderate precipitation</source>
      <translation>並の降水</translation>
    </message>
    <message>
      <source>moderate rain</source>
      <translation>並の雨</translation>
    </message>
    <message>
      <source>More than {count} products: choose among them in Files</source>
      <translation>プロダクトが{count}種類を超えています。ファイルパネルで選んでください</translation>
    </message>
    <message>
      <source>Mosaic</source>
      <translation>合成</translation>
    </message>
    <message>
      <source>Mosaic of the open radars</source>
      <translation>開いているレーダーを合成</translation>
    </message>
    <message>
      <source>mostly hidden by {layer}</source>
      <translation>大部分が{layer}に隠れています</translation>
    </message>
    <message>
      <source>Motion arrows</source>
      <translation>移動ベクトル</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>マウス</translation>
    </message>
    <message>
      <source>Move to the other end and press Enter again</source>
      <translation>もう一方の端へ移動し、再度 Enter キーを押してください</translation>
    </message>
    <message>
      <source>MP4 video</source>
      <translation>MP4 動画</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名前</translation>
    </message>
    <message>
      <source>Named views</source>
      <translation>地域</translation>
    </message>
    <message>
      <source>NCAR classes</source>
      <translation>NCAR の分類</translation>
    </message>
    <message>
      <source>Nearest radar</source>
      <translation>最寄りのレーダー</translation>
    </message>
    <message>
      <source>NetCDF that suits each file</source>
      <translation>各ファイルに適した NetCDF</translation>
    </message>
    <message>
      <source>Newest frame</source>
      <translation>最新のフレーム</translation>
    </message>
    <message>
      <source>Next frame</source>
      <translation>次のフレーム</translation>
    </message>
    <message>
      <source>Next moment or field</source>
      <translation>次の要素</translation>
    </message>
    <message>
      <source>Next product</source>
      <translation>次のプロダクト</translation>
    </message>
    <message>
      <source>Next tilt, height or level</source>
      <translation>次の仰角・高度・鉛直層</translation>
    </message>
    <message>
      <source>next try {time}</source>
      <translation>次回 {time}</translation>
    </message>
    <message>
      <source>No alert</source>
      <translation>アラートなし</translation>
    </message>
    <message>
      <source>No browser would open {address}</source>
      <translation>ブラウザーで {address} を開けません</translation>
    </message>
    <message>
      <source>no cells</source>
      <translation>セルなし</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>範囲外・欠測</translation>
    </message>
    <message>
      <source>no data from {time}</source>
      <translation>{time} 以降はデータなし</translation>
    </message>
    <message>
      <source>no data within the radius</source>
      <translation>半径内にデータがありません</translation>
    </message>
    <message>
      <source>No earlier file of this product is open. Choose another file.</source>
      <translation>このプロダクトの前のファイルは開かれていません。ほかのファイルを選んでください。</translation>
    </message>
    <message>
      <source>no echo</source>
      <translation>エコーなし</translation>
    </message>
    <message>
      <source>No field holds byte {offset}.</source>
      <translation>バイト {offset} を含む項目はありません。</translation>
    </message>
    <message>
      <source>No file matches</source>
      <translation>一致するファイルなし</translation>
    </message>
    <message>
      <source>no files are open</source>
      <translation>開いているファイルがありません</translation>
    </message>
    <message>
      <source>No files here</source>
      <translation>ファイルなし</translation>
    </message>
    <message>
      <source>No folder is watched</source>
      <translation>監視中のフォルダーなし</translation>
    </message>
    <message>
      <source>no folder is watched, so no new frame will be judged</source>
      <translation>監視中のフォルダーがないため、新しいデータのアラート判定は行われません</translation>
    </message>
    <message>
      <source>no frame at this time</source>
      <translation>この時刻のフレームがありません</translation>
    </message>
    <message>
      <source>No frame falls in the period of the rain total.</source>
      <translation>積算期間内にフレームがありません。</translation>
    </message>
    <message>
      <source>no frame for {span}</source>
      <translation>{span}にわたりフレームなし</translation>
    </message>
    <message>
      <source>no frames until {time}</source>
      <translation>{time} までフレームなし</translation>
    </message>
    <message>
      <source>No layer is selected</source>
      <translation>レイヤーが選択されていません</translation>
    </message>
    <message>
      <source>no message</source>
      <translation>電文受信なし</translation>
    </message>
    <message>
      <source>no nowcast: it needs a regular grid or a PPI</source>
      <translation>ナウキャスト不可: 等間隔の格子か PPI が必要です</translation>
    </message>
    <message>
      <source>no nowcast: it needs two frames on one grid within 30 minutes</source>
      <translation>ナウキャスト不可: 30 分以内に同じ格子のフレームが 2 つ必要です</translation>
    </message>
    <message>
      <source>no nowcast: only a volume's can start from the column maximum</source>
      <translation>ナウキャスト不可: 鉛直最大値を使えるのはボリュームだけです</translation>
    </message>
    <message>
      <source>no precipitation</source>
      <translation>降水なし</translation>
    </message>
    <message>
      <source>No profile</source>
      <translation>鉛直分布なし</translation>
    </message>
    <message>
      <source>no rain to {time}</source>
      <translation>{time} まで雨なし</translation>
    </message>
    <message>
      <source>No rule is being judged: {reason}</source>
      <translation>すべてのアラート判定が止まっています：{reason}</translation>
    </message>
    <message>
      <source>no storm cells at {time}: {cause}</source>
      <translation>{time} の降水セルを求められません: {cause}</translation>
    </message>
    <message>
      <source>no sweep at {asked}; this is the nearest, {shown}</source>
      <translation>{asked} のスイープがないため、最も近い {shown} を表示</translation>
    </message>
    <message>
      <source>no time given</source>
      <translation>時刻なし</translation>
    </message>
    <message>
      <source>no visible radar reaches this line</source>
      <translation>この線は表示中のレーダーの観測範囲外です</translation>
    </message>
    <message>
      <source>non-meteorological</source>
      <translation>非気象</translation>
    </message>
    <message>
      <source>non-meteorological echo</source>
      <translation>非気象エコー</translation>
    </message>
    <message>
      <source>None: size in pixels</source>
      <translation>なし: ピクセルで指定</translation>
    </message>
    <message>
      <source>North China</source>
      <translation>華北</translation>
    </message>
    <message>
      <source>Northern Taiwan</source>
      <translation>台湾北部</translation>
    </message>
    <message>
      <source>Not compared: {count}</source>
      <translation>未比較: {count}</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>未入力</translation>
    </message>
    <message>
      <source>not judged yet</source>
      <translation>まだ判定していません</translation>
    </message>
    <message>
      <source>not judged: {reason}</source>
      <translation>アラート判定不可：{reason}</translation>
    </message>
    <message>
      <source>not operating</source>
      <translation>運用休止</translation>
    </message>
    <message>
      <source>not watched in this time; frames still in the folders are judged now</source>
      <translation>この期間は監視していませんでした。フォルダーに残っているフレームは今から判定します</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>見つかりませんでした。</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>まだありません</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>現在</translation>
    </message>
    <message>
      <source>now {time}</source>
      <translation>現在 {time}</translation>
    </message>
    <message>
      <source>Nowcast</source>
      <translation>ナウキャスト</translation>
    </message>
    <message>
      <source>number of inputs</source>
      <translation>入力データ数</translation>
    </message>
    <message>
      <source>numbered classes</source>
      <translation>番号による分類</translation>
    </message>
    <message>
      <source>NWS</source>
      <translation>米国気象局（NWS）</translation>
    </message>
    <message>
      <source>NWS classes</source>
      <translation>NWSの分類</translation>
    </message>
    <message>
      <source>NWS, 16 levels</source>
      <translation>NWS（16階級）</translation>
    </message>
    <message>
      <source>NWS, clear air</source>
      <translation>NWS（晴天モード）</translation>
    </message>
    <message>
      <source>Nyquist velocity</source>
      <translation>ナイキスト速度</translation>
    </message>
    <message>
      <source>Nyquist {speed} m/s</source>
      <translation>ナイキスト {speed} m/s</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>位置</translation>
    </message>
    <message>
      <source>Okinawa</source>
      <translation>沖縄</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>定時</translation>
    </message>
    <message>
      <source>One pane</source>
      <translation>1画面</translation>
    </message>
    <message>
      <source>One sweep</source>
      <translation>単一スイープ</translation>
    </message>
    <message>
      <source>ongoing</source>
      <translation>継続中</translation>
    </message>
    <message>
      <source>only episode {number} of {count}</source>
      <translation>{count}事例のうち{number}番目のみ</translation>
    </message>
    <message>
      <source>only ground clutter within the radius</source>
      <translation>半径内は地形エコーのみです</translation>
    </message>
    <message>
      <source>only {count} of {total} levels</source>
      <translation>鉛直層{total}層中{count}層のみ</translation>
    </message>
    <message>
      <source>only {count} of {total} radars</source>
      <translation>レーダー{total}基中{count}基のみ</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>不透明度</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開く</translation>
    </message>
    <message>
      <source>Open a feed</source>
      <translation>フィードを開く</translation>
    </message>
    <message>
      <source>Open a feed…</source>
      <translation>フィードを開く…</translation>
    </message>
    <message>
      <source>Open a file to see its header.</source>
      <translation>ファイルを開くとヘッダーを表示します。</translation>
    </message>
    <message>
      <source>Open a file to see its values here</source>
      <translation>ファイルを開くとここに値を表示します</translation>
    </message>
    <message>
      <source>Open a folder</source>
      <translation>フォルダーを開く</translation>
    </message>
    <message>
      <source>Open a radar volume that has radial velocity.</source>
      <translation>動径速度を含むレーダーボリュームを開いてください。</translation>
    </message>
    <message>
      <source>Open a workspace</source>
      <translation>ワークスペースを開く</translation>
    </message>
    <message>
      <source>Open folder as a series</source>
      <translation>フォルダーを時系列として開く</translation>
    </message>
    <message>
      <source>Open folder…</source>
      <translation>フォルダーを開く…</translation>
    </message>
    <message>
      <source>Open radar</source>
      <translation>表示中のレーダー</translation>
    </message>
    <message>
      <source>Open the other times in its folder</source>
      <translation>同じフォルダーの他の時刻を開く</translation>
    </message>
    <message>
      <source>Open them all</source>
      <translation>すべて開く</translation>
    </message>
    <message>
      <source>Open them as a loop</source>
      <translation>動画として開く</translation>
    </message>
    <message>
      <source>Open them too</source>
      <translation>一緒に開く</translation>
    </message>
    <message>
      <source>Open workspace…</source>
      <translation>ワークスペースを開く…</translation>
    </message>
    <message>
      <source>Opening {done} of {total}</source>
      <translation>開いています {done}/{total}</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>開いています…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>開く…</translation>
    </message>
    <message>
      <source>or more: echo reaches the highest beam</source>
      <translation>この値以上：エコーが最上位のビームに到達</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>向き</translation>
    </message>
    <message>
      <source>Other changes have been made since</source>
      <translation>その後に別の変更があります</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>配色</translation>
    </message>
    <message>
      <source>Palettes: after KMA, JMA and the NWS, and from cmweather and Matplotlib; each file names its licence.</source>
      <translation>配色：KMA、JMA、NWS に準拠したもの、および cmweather と Matplotlib のもの。ライセンスは各ファイルに記載しています。</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>移動</translation>
    </message>
    <message>
      <source>Pan east</source>
      <translation>東へ移動</translation>
    </message>
    <message>
      <source>Pan north</source>
      <translation>北へ移動</translation>
    </message>
    <message>
      <source>Pan south</source>
      <translation>南へ移動</translation>
    </message>
    <message>
      <source>Pan west</source>
      <translation>西へ移動</translation>
    </message>
    <message>
      <source>Pane</source>
      <translation>画面</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>用紙</translation>
    </message>
    <message>
      <source>Pause on the last frame</source>
      <translation>最終フレームでの停止時間</translation>
    </message>
    <message>
      <source>PAUSED</source>
      <translation>一時停止中</translation>
    </message>
    <message>
      <source>Paused in the forecast: go live</source>
      <translation>予測の時刻で停止中：最新に戻る</translation>
    </message>
    <message>
      <source>Paused in the past: go live</source>
      <translation>過去の時刻で停止中：最新に戻る</translation>
    </message>
    <message>
      <source>PDF figure</source>
      <translation>PDF 図</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>期間</translation>
    </message>
    <message>
      <source>phase-coded radial velocity</source>
      <translation>位相符号化ドップラー速度</translation>
    </message>
    <message>
      <source>Picture height</source>
      <translation>画像の高さ</translation>
    </message>
    <message>
      <source>Picture width</source>
      <translation>画像の幅</translation>
    </message>
    <message>
      <source>Pin a place</source>
      <translation>地点を登録</translation>
    </message>
    <message>
      <source>Pin a place on the map, or type its latitude and longitude.</source>
      <translation>地図上で地点を登録するか、緯度と経度を入力してください。</translation>
    </message>
    <message>
      <source>Pin a place, copy its readout</source>
      <translation>地点の登録、読み取り値のコピー</translation>
    </message>
    <message>
      <source>Pin this place</source>
      <translation>この地点を登録</translation>
    </message>
    <message>
      <source>Pin {number}</source>
      <translation>地点 {number}</translation>
    </message>
    <message>
      <source>Pins</source>
      <translation>登録地点</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>地点</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>再生／一時停止</translation>
    </message>
    <message>
      <source>Playing the past: go live</source>
      <translation>過去を再生中：ライブへ</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 画像</translation>
    </message>
    <message>
      <source>Point at the map to read it</source>
      <translation>地図を指すと値を表示</translation>
    </message>
    <message>
      <source>Polar stereographic</source>
      <translation>ポーラーステレオ</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>縦</translation>
    </message>
    <message>
      <source>precipitation</source>
      <translation>降水</translation>
    </message>
    <message>
      <source>precipitation type</source>
      <translation>降水の種類</translation>
    </message>
    <message>
      <source>Precipitation types</source>
      <translation>降水の種類</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>環境設定</translation>
    </message>
    <message>
      <source>Preferences…</source>
      <translation>環境設定…</translation>
    </message>
    <message>
      <source>Press F11 to leave desk mode</source>
      <translation>F11 キーで現業モードを終了します</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>気圧</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>プレビュー</translation>
    </message>
    <message>
      <source>Previous frame</source>
      <translation>前のフレーム</translation>
    </message>
    <message>
      <source>Previous moment or field</source>
      <translation>前の要素</translation>
    </message>
    <message>
      <source>Previous tilt, height or level</source>
      <translation>前の仰角・高度・鉛直層</translation>
    </message>
    <message>
      <source>probability of severe hail</source>
      <translation>大きなひょうの確率</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>プロダクト</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>投影法</translation>
    </message>
    <message>
      <source>pseudo-CAPPI</source>
      <translation>疑似 CAPPI</translation>
    </message>
    <message>
      <source>Public names</source>
      <translation>一般向けの名称</translation>
    </message>
    <message>
      <source>quality index</source>
      <translation>品質指数</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>終了</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>レーダー</translation>
    </message>
    <message>
      <source>Radar constant Ck for the long pulse</source>
      <translation>長パルスのレーダー定数 Ck</translation>
    </message>
    <message>
      <source>Radar constant Ck for the short pulse</source>
      <translation>短パルスのレーダー定数 Ck</translation>
    </message>
    <message>
      <source>Radar files only</source>
      <translation>レーダーのみ</translation>
    </message>
    <message>
      <source>radar rainfall</source>
      <translation>レーダー雨量</translation>
    </message>
    <message>
      <source>Radar stations</source>
      <translation>レーダーサイト</translation>
    </message>
    <message>
      <source>Radar-centred</source>
      <translation>レーダー中心</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>レーダー</translation>
    </message>
    <message>
      <source>Radars are combined by maximum or by nearest radar.</source>
      <translation>レーダーの合成方法は最大値か最寄りのレーダーです。</translation>
    </message>
    <message>
      <source>Radars can be combined only when they show the same quantity.</source>
      <translation>合成できるのは同じ要素を表示しているレーダーだけです。</translation>
    </message>
    <message>
      <source>radial velocity</source>
      <translation>ドップラー速度</translation>
    </message>
    <message>
      <source>radial velocity, vertical channel</source>
      <translation>ドップラー速度（垂直偏波）</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半径</translation>
    </message>
    <message>
      <source>radview will connect to {host}.</source>
      <translation>radview は {host} に接続します。</translation>
    </message>
    <message>
      <source>radview · map: Natural Earth, GSHHG, GeoNames</source>
      <translation>radview · 地図：Natural Earth, GSHHG, GeoNames</translation>
    </message>
    <message>
      <source>rain</source>
      <translation>雨</translation>
    </message>
    <message>
      <source>rain and hail</source>
      <translation>雨とひょう</translation>
    </message>
    <message>
      <source>rain and snow</source>
      <translation>みぞれ</translation>
    </message>
    <message>
      <source>rain beyond {time}, about {rate}</source>
      <translation>{time} 以降も雨、約 {rate}</translation>
    </message>
    <message>
      <source>rain from {time}, about {rate}</source>
      <translation>{time} から雨、約 {rate}</translation>
    </message>
    <message>
      <source>rain rate</source>
      <translation>降水強度</translation>
    </message>
    <message>
      <source>Rain rate (Z–R)</source>
      <translation>降水強度（Z–R）</translation>
    </message>
    <message>
      <source>Rain total</source>
      <translation>積算降水量</translation>
    </message>
    <message>
      <source>rain total ({period})</source>
      <translation>積算降水量（{period}）</translation>
    </message>
    <message>
      <source>rain until {time}, about {rate}</source>
      <translation>{time} まで雨、約 {rate}</translation>
    </message>
    <message>
      <source>rainfall</source>
      <translation>降水量</translation>
    </message>
    <message>
      <source>rainfall difference</source>
      <translation>降水量の差</translation>
    </message>
    <message>
      <source>Raise</source>
      <translation>上へ</translation>
    </message>
    <message>
      <source>range folded</source>
      <translation>距離折り返し</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>距離円</translation>
    </message>
    <message>
      <source>range {km} km</source>
      <translation>斜距離 {km} km</translation>
    </message>
    <message>
      <source>Raw</source>
      <translation>生の値</translation>
    </message>
    <message>
      <source>reading a frame has taken {age} so far</source>
      <translation>フレームの読み込みが{age}たっても終わりません</translation>
    </message>
    <message>
      <source>Reading stopped here.</source>
      <translation>ここで読み込みが止まりました。</translation>
    </message>
    <message>
      <source>reading {done} of {total}</source>
      <translation>読み込み中 {done}/{total}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>読み込み中…</translation>
    </message>
    <message>
      <source>Readout</source>
      <translation>読み取り値</translation>
    </message>
    <message>
      <source>received power</source>
      <translation>受信電力</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>最近使った項目</translation>
    </message>
    <message>
      <source>Redid a change to {subject}</source>
      <translation>{subject}の変更をやり直しました</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>やり直す</translation>
    </message>
    <message>
      <source>reflectivity</source>
      <translation>反射強度</translation>
    </message>
    <message>
      <source>reflectivity at lowest altitude</source>
      <translation>最低高度の反射強度</translation>
    </message>
    <message>
      <source>reflectivity of a layer</source>
      <translation>層別の反射強度</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>更新</translation>
    </message>
    <message>
      <source>Register at {url} for a free key.</source>
      <translation>キーは {url} で無料で取得できます。</translation>
    </message>
    <message>
      <source>relative humidity</source>
      <translation>相対湿度</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>削除</translation>
    </message>
    <message>
      <source>Remove a saved view</source>
      <translation>保存した地域を削除</translation>
    </message>
    <message>
      <source>Remove the pin</source>
      <translation>登録地点を削除</translation>
    </message>
    <message>
      <source>Remove this episode</source>
      <translation>この事例を除外</translation>
    </message>
    <message>
      <source>Remove this frame</source>
      <translation>このフレームを除外</translation>
    </message>
    <message>
      <source>Results of an earlier conversion are replaced.</source>
      <translation>以前の変換結果は上書きされます。</translation>
    </message>
    <message>
      <source>Right click</source>
      <translation>右クリック</translation>
    </message>
    <message>
      <source>rough: only one frame every {span}</source>
      <translation>概算：{span}ごとに1フレームのみ</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>距離計測</translation>
    </message>
    <message>
      <source>Same: {count}</source>
      <translation>一致: {count}</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>名前を付けて保存</translation>
    </message>
    <message>
      <source>Save loop</source>
      <translation>動画を保存</translation>
    </message>
    <message>
      <source>Save loop…</source>
      <translation>動画を保存…</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>画像を保存</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>画像を保存…</translation>
    </message>
    <message>
      <source>Save the workspace</source>
      <translation>ワークスペースを保存</translation>
    </message>
    <message>
      <source>Save this view…</source>
      <translation>この地域を保存…</translation>
    </message>
    <message>
      <source>Save workspace as…</source>
      <translation>ワークスペースに名前を付けて保存…</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation>{file} を保存しました</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>{path} を保存しました</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Saving {file}</source>
      <translation>{file} を保存中</translation>
    </message>
    <message>
      <source>scanned {low}–{high} km</source>
      <translation>観測高度 {low}–{high} km</translation>
    </message>
    <message>
      <source>Scoring the last hour's forecasts…</source>
      <translation>過去 1 時間の予測を検証しています…</translation>
    </message>
    <message>
      <source>sea-level pressure</source>
      <translation>海面更正気圧</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>検索</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>検索中…</translation>
    </message>
    <message>
      <source>Searching… {percent}%</source>
      <translation>検索中… {percent}%</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>検索…</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>鉛直断面</translation>
    </message>
    <message>
      <source>Select a field, or click a byte.</source>
      <translation>項目を選択するか、バイトをクリックしてください。</translation>
    </message>
    <message>
      <source>Select a layer that shows one radar's volume.</source>
      <translation>単一レーダーのボリュームスキャンを表示しているレイヤーを選択してください。</translation>
    </message>
    <message>
      <source>Select a layer to count its values.</source>
      <translation>値を数えるレイヤーを選択してください。</translation>
    </message>
    <message>
      <source>Select a layer to export.</source>
      <translation>エクスポートするレイヤーを選択してください。</translation>
    </message>
    <message>
      <source>Select the next layer</source>
      <translation>次のレイヤーを選択</translation>
    </message>
    <message>
      <source>Seoul area</source>
      <translation>ソウル周辺</translation>
    </message>
    <message>
      <source>Shading</source>
      <translation>塗りつぶし</translation>
    </message>
    <message>
      <source>Shapes: {name}</source>
      <translation>図形：{name}</translation>
    </message>
    <message>
      <source>shear</source>
      <translation>シアー</translation>
    </message>
    <message>
      <source>Shift and drag</source>
      <translation>Shift+ドラッグ</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>表示</translation>
    </message>
    <message>
      <source>Show anyway</source>
      <translation>それでも表示</translation>
    </message>
    <message>
      <source>Show it on the desk</source>
      <translation>元の画面に表示</translation>
    </message>
    <message>
      <source>Show it whatever the time</source>
      <translation>時刻に関係なく表示</translation>
    </message>
    <message>
      <source>Show or hide</source>
      <translation>表示／非表示</translation>
    </message>
    <message>
      <source>Show the demo</source>
      <translation>デモを表示</translation>
    </message>
    <message>
      <source>Show the nearest frame, however far that is from the timeline's cursor</source>
      <translation>タイムラインのカーソルからどれだけ離れていても、最も近いフレームを表示します</translation>
    </message>
    <message>
      <source>signal quality index</source>
      <translation>信号品質指数</translation>
    </message>
    <message>
      <source>signal quality index, vertical channel</source>
      <translation>信号品質指数（垂直偏波）</translation>
    </message>
    <message>
      <source>signal-to-noise ratio</source>
      <translation>信号対雑音比</translation>
    </message>
    <message>
      <source>signal-to-noise ratio, vertical channel</source>
      <translation>信号対雑音比（垂直偏波）</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>模擬データ</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>模擬データ</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>模擬データ</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>サイト</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>サイズ</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>遅く</translation>
    </message>
    <message>
      <source>small hail</source>
      <translation>小さいひょう</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>雪</translation>
    </message>
    <message>
      <source>Sound for alerts</source>
      <translation>アラート音</translation>
    </message>
    <message>
      <source>source radar</source>
      <translation>採用レーダー</translation>
    </message>
    <message>
      <source>South China</source>
      <translation>華南</translation>
    </message>
    <message>
      <source>Southern Taiwan</source>
      <translation>台湾南部</translation>
    </message>
    <message>
      <source>specific differential phase</source>
      <translation>偏波間位相差変化率</translation>
    </message>
    <message>
      <source>spectrum width</source>
      <translation>速度幅</translation>
    </message>
    <message>
      <source>spectrum width, vertical channel</source>
      <translation>速度幅（垂直偏波）</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>速さ</translation>
    </message>
    <message>
      <source>Speeds in knots</source>
      <translation>速度をノットで表示</translation>
    </message>
    <message>
      <source>split from {cell}</source>
      <translation>{cell} から分裂</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>標準</translation>
    </message>
    <message>
      <source>Start of the loop</source>
      <translation>動画の先頭</translation>
    </message>
    <message>
      <source>Start the loop here</source>
      <translation>ここからループ開始</translation>
    </message>
    <message>
      <source>State</source>
      <translation>状態</translation>
    </message>
    <message>
      <source>Stop watching</source>
      <translation>監視を停止</translation>
    </message>
    <message>
      <source>stored value</source>
      <translation>格納値</translation>
    </message>
    <message>
      <source>Storm cells</source>
      <translation>降水セル</translation>
    </message>
    <message>
      <source>storm cells are tracked in one radar or composite, not a mosaic</source>
      <translation>降水セルはモザイクではなく、1 つのレーダーまたは合成図で追跡します</translation>
    </message>
    <message>
      <source>storm cells need reflectivity or rain, on a regular grid or in PPIs</source>
      <translation>降水セルの検出には、等間隔格子または PPI の反射強度か降水が必要です</translation>
    </message>
    <message>
      <source>Storm motion</source>
      <translation>ストームの移動</translation>
    </message>
    <message>
      <source>storm towards {heading}° at {speed} m/s, {origin}</source>
      <translation>ストームの移動 {heading}° 方向へ {speed} m/s、{origin}</translation>
    </message>
    <message>
      <source>storm-relative velocity</source>
      <translation>ストーム相対速度</translation>
    </message>
    <message>
      <source>strongest in this pixel</source>
      <translation>この画素内の最大値</translation>
    </message>
    <message>
      <source>supercooled drops</source>
      <translation>過冷却水滴</translation>
    </message>
    <message>
      <source>surface pressure</source>
      <translation>地上気圧</translation>
    </message>
    <message>
      <source>SVG figure</source>
      <translation>SVG 図</translation>
    </message>
    <message>
      <source>sweep at {time}</source>
      <translation>スイープ {time}</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>ツール(&amp;O)</translation>
    </message>
    <message>
      <source>Taiwan</source>
      <translation>台湾</translation>
    </message>
    <message>
      <source>Taiwan: one-hour rain (CWA)</source>
      <translation>台湾: 1時間降水量 (CWA)</translation>
    </message>
    <message>
      <source>Taiwan: reflectivity mosaic (CWA)</source>
      <translation>台湾: 合成反射強度 (CWA)</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>気温</translation>
    </message>
    <message>
      <source>Test the sound and notification</source>
      <translation>音と通知をテスト</translation>
    </message>
    <message>
      <source>the address is not valid</source>
      <translation>アドレスが正しくありません</translation>
    </message>
    <message>
      <source>The alert at {pin} has changed: {rule}</source>
      <translation>{pin} のアラート条件が変わりました：{rule}</translation>
    </message>
    <message>
      <source>The alert at {pin} is off</source>
      <translation>{pin} のアラートはオフになりました</translation>
    </message>
    <message>
      <source>The alert sound could not be played; the system's beep was used.</source>
      <translation>アラート音を再生できないため、システムのビープ音を使いました。</translation>
    </message>
    <message>
      <source>the beam points straight up, so a map shows next to nothing of it</source>
      <translation>ビームが真上を向いているため、地図にはほとんど表示されません</translation>
    </message>
    <message>
      <source>The cell's history</source>
      <translation>セルの履歴</translation>
    </message>
    <message>
      <source>The change of the maximum in ten minutes</source>
      <translation>10 分間の最大値の変化</translation>
    </message>
    <message>
      <source>The clear-sky scan comes from another radar.</source>
      <translation>晴天時の観測データが別のレーダーのものです。</translation>
    </message>
    <message>
      <source>the clutter map is not loaded</source>
      <translation>クラッターマップが読み込まれていません</translation>
    </message>
    <message>
      <source>The critical success index: 1 is perfect.</source>
      <translation>スレットスコア (CSI): 1 で完全な予測です。</translation>
    </message>
    <message>
      <source>the cross-section</source>
      <translation>鉛直断面</translation>
    </message>
    <message>
      <source>the download broke off</source>
      <translation>ダウンロードが中断されました</translation>
    </message>
    <message>
      <source>the download folder has reached its limit of {size:g} GB</source>
      <translation>ダウンロードフォルダーが上限の{size:g} GBに達しました</translation>
    </message>
    <message>
      <source>The export was cancelled.</source>
      <translation>エクスポートをキャンセルしました。</translation>
    </message>
    <message>
      <source>the feeds</source>
      <translation>フィード</translation>
    </message>
    <message>
      <source>The file does not give the wavelength and PRF that this field is scaled by.</source>
      <translation>このフィールドの換算に必要な波長とPRFがファイルにありません。</translation>
    </message>
    <message>
      <source>The file does not say these. Your answers are remembered.</source>
      <translation>ファイルに記載のない値です。入力した値は記憶されます。</translation>
    </message>
    <message>
      <source>The file does not say where the radar is. Enter its latitude and longitude.</source>
      <translation>ファイルにレーダーの位置がありません。緯度と経度を入力してください。</translation>
    </message>
    <message>
      <source>the file gives no Nyquist velocity for this ray</source>
      <translation>ファイルにこのレイのナイキスト速度がありません</translation>
    </message>
    <message>
      <source>The file gives no Nyquist velocity. Enter it under Layers, or give --nyquist.</source>
      <translation>ファイルにナイキスト速度がありません。レイヤーで入力するか、--nyquist を指定してください。</translation>
    </message>
    <message>
      <source>The file gives no peak power, so only the received power is known.</source>
      <translation>ファイルに尖頭電力の記載がないため、受信電力しか分かりません。</translation>
    </message>
    <message>
      <source>the file holds no sweep of this moment</source>
      <translation>ファイルにこの要素のスイープがありません</translation>
    </message>
    <message>
      <source>the file is damaged or cut short</source>
      <translation>ファイルが壊れているか途中で切れています</translation>
    </message>
    <message>
      <source>the file unpacks to more than any real one does</source>
      <translation>ファイルの展開後のサイズが異常に大きいです</translation>
    </message>
    <message>
      <source>The frames are on different grids, so they cannot share a file.</source>
      <translation>フレームごとに格子が異なるため、1つのファイルにまとめられません。</translation>
    </message>
    <message>
      <source>The frames of a rain total must share one grid or one radar.</source>
      <translation>積算するフレームは同じ格子か同じレーダーのものに限ります。</translation>
    </message>
    <message>
      <source>The language changes at the next start</source>
      <translation>言語は次回の起動時に切り替わります</translation>
    </message>
    <message>
      <source>the layers</source>
      <translation>レイヤー</translation>
    </message>
    <message>
      <source>the levels are not all on one grid</source>
      <translation>鉛直層の格子がそろっていません</translation>
    </message>
    <message>
      <source>the loop</source>
      <translation>ループ</translation>
    </message>
    <message>
      <source>The manual is in English only.</source>
      <translation>マニュアルは英語版のみです。</translation>
    </message>
    <message>
      <source>the open files</source>
      <translation>開いているファイル</translation>
    </message>
    <message>
      <source>the panes</source>
      <translation>画面分割</translation>
    </message>
    <message>
      <source>the period is longer than a year</source>
      <translation>期間が1年を超えています</translation>
    </message>
    <message>
      <source>the period must start in the past, and before it ends</source>
      <translation>期間の開始は過去で、終了より前にしてください</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>画像をクリップボードにコピーしました。</translation>
    </message>
    <message>
      <source>the pins</source>
      <translation>ピン</translation>
    </message>
    <message>
      <source>The previous file</source>
      <translation>前のファイル</translation>
    </message>
    <message>
      <source>the projection</source>
      <translation>投影法</translation>
    </message>
    <message>
      <source>the proxy refused the connection</source>
      <translation>プロキシが接続を拒否しました</translation>
    </message>
    <message>
      <source>The radar's position is not known.</source>
      <translation>レーダーの位置が不明です。</translation>
    </message>
    <message>
      <source>the reply is larger than {size} MB</source>
      <translation>応答が{size} MBを超えています</translation>
    </message>
    <message>
      <source>The selected layer has no frame here, or no other</source>
      <translation>選択中のレイヤーにはこの時刻のフレームがないか、他のフレームがありません</translation>
    </message>
    <message>
      <source>The selected layer has no frame in the loop</source>
      <translation>選択したレイヤーには動画の期間内のフレームがありません</translation>
    </message>
    <message>
      <source>the server answered {status}</source>
      <translation>サーバーの応答: {status}</translation>
    </message>
    <message>
      <source>the server cannot be reached</source>
      <translation>サーバーに接続できません</translation>
    </message>
    <message>
      <source>the server did not answer in time</source>
      <translation>サーバーが時間内に応答しませんでした</translation>
    </message>
    <message>
      <source>the server does not have it</source>
      <translation>サーバーにありません</translation>
    </message>
    <message>
      <source>the server has no files for this period</source>
      <translation>サーバーにこの期間のファイルがありません</translation>
    </message>
    <message>
      <source>the server is too slow</source>
      <translation>サーバーが遅すぎます</translation>
    </message>
    <message>
      <source>the server redirects in a circle</source>
      <translation>サーバーのリダイレクトがループしています</translation>
    </message>
    <message>
      <source>the server redirects to an address that is not safe</source>
      <translation>サーバーが安全でないアドレスにリダイレクトします</translation>
    </message>
    <message>
      <source>the server refused the key: it is wrong, or not enabled for this data</source>
      <translation>サーバーがキーを拒否しました。キーが誤っているか、このデータの利用が許可されていません</translation>
    </message>
    <message>
      <source>the server sent no data, but “{text}”</source>
      <translation>サーバーがデータではなく「{text}」を返しました</translation>
    </message>
    <message>
      <source>the server sent no list of files, but “{text}”</source>
      <translation>サーバーがファイル一覧ではなく「{text}」を返しました</translation>
    </message>
    <message>
      <source>the server's certificate is not trusted</source>
      <translation>サーバーの証明書を信頼できません</translation>
    </message>
    <message>
      <source>the server's list has no end</source>
      <translation>サーバーの一覧が終わりません</translation>
    </message>
    <message>
      <source>the shapes</source>
      <translation>図形</translation>
    </message>
    <message>
      <source>The shapes lie outside the view</source>
      <translation>図形は表示範囲の外にあります</translation>
    </message>
    <message>
      <source>The step between contours</source>
      <translation>等値線の間隔</translation>
    </message>
    <message>
      <source>the system's proxy is not an HTTP proxy</source>
      <translation>システムのプロキシがHTTPプロキシではありません</translation>
    </message>
    <message>
      <source>The view was not saved, since it has no name</source>
      <translation>名前がないため、地域は保存されませんでした</translation>
    </message>
    <message>
      <source>The view “{name}” was removed</source>
      <translation>地域「{name}」を削除しました</translation>
    </message>
    <message>
      <source>The view “{name}” was replaced</source>
      <translation>地域「{name}」を上書きしました</translation>
    </message>
    <message>
      <source>the volume is still arriving</source>
      <translation>ボリュームデータを受信中</translation>
    </message>
    <message>
      <source>the watched folders</source>
      <translation>監視フォルダー</translation>
    </message>
    <message>
      <source>The whole loop</source>
      <translation>動画の全期間</translation>
    </message>
    <message>
      <source>the workspace</source>
      <translation>ワークスペース</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>テーマ</translation>
    </message>
    <message>
      <source>There is no cross-section to draw.</source>
      <translation>描画する鉛直断面がありません。</translation>
    </message>
    <message>
      <source>there is no feed {name}; `radview fetch --list` names them</source>
      <translation>フィード {name} はありません。`radview fetch --list` で確認できます</translation>
    </message>
    <message>
      <source>There is no previous workspace yet</source>
      <translation>前のワークスペースはまだありません</translation>
    </message>
    <message>
      <source>There is no radar volume to show.</source>
      <translation>表示するボリュームスキャンがありません。</translation>
    </message>
    <message>
      <source>there is no time zone {name}</source>
      <translation>タイムゾーン {name} はありません</translation>
    </message>
    <message>
      <source>there is not enough memory for this size</source>
      <translation>このサイズにはメモリが足りません</translation>
    </message>
    <message>
      <source>This computer's</source>
      <translation>このコンピューターの設定</translation>
    </message>
    <message>
      <source>This desktop cannot show notifications.</source>
      <translation>このデスクトップでは通知を表示できません。</translation>
    </message>
    <message>
      <source>This episode</source>
      <translation>この事例</translation>
    </message>
    <message>
      <source>This is a test.</source>
      <translation>これはテストです。</translation>
    </message>
    <message>
      <source>This product needs PPI sweeps, and the file has none.</source>
      <translation>このプロダクトに必要な PPI スイープがファイルにありません。</translation>
    </message>
    <message>
      <source>this product needs PPI sweeps, and the file holds only RHIs</source>
      <translation>このプロダクトには PPI スイープが必要ですが、ファイルには RHI しかありません</translation>
    </message>
    <message>
      <source>This sweep is an RHI, so it has no PPI.</source>
      <translation>このスイープは RHI のため、PPI はありません。</translation>
    </message>
    <message>
      <source>This sweep is not an RHI.</source>
      <translation>このスイープは RHI ではありません。</translation>
    </message>
    <message>
      <source>This workspace wants to download from {host}.</source>
      <translation>このワークスペースは {host} からダウンロードしようとしています。</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>しきい値</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>時刻</translation>
    </message>
    <message>
      <source>Time of the grid, as YYYYMMDDhhmm</source>
      <translation>格子の時刻（YYYYMMDDhhmm）</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>タイムゾーン</translation>
    </message>
    <message>
      <source>Time zone of grids that state no time, ahead of UTC</source>
      <translation>時刻のない格子のタイムゾーン（UTCとの差）</translation>
    </message>
    <message>
      <source>Time zone of phased-array files, ahead of UTC</source>
      <translation>フェーズドアレイのファイルのタイムゾーン（UTC からの進み）</translation>
    </message>
    <message>
      <source>Time zone of XiangYu files, ahead of UTC</source>
      <translation>XiangYu ファイルのタイムゾーン（UTC からの進み）</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>タイムライン</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>タイトル</translation>
    </message>
    <message>
      <source>To</source>
      <translation>保存先</translation>
    </message>
    <message>
      <source>Too few frames to score the last hour's forecasts</source>
      <translation>フレームが足りないため、過去 1 時間の予測を検証できません</translation>
    </message>
    <message>
      <source>too little echo</source>
      <translation>エコー不足</translation>
    </message>
    <message>
      <source>Too little echo to find the storm motion. Enter it under Layers, or give --storm-motion.</source>
      <translation>エコーが少なくストームの移動を求められません。レイヤーで入力するか、--storm-motion を指定してください。</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>ツールバー</translation>
    </message>
    <message>
      <source>total precipitation</source>
      <translation>総降水量</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>進行方向</translation>
    </message>
    <message>
      <source>Track storm cells</source>
      <translation>降水セルを追跡</translation>
    </message>
    <message>
      <source>Tracking…</source>
      <translation>追跡中…</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>傾向</translation>
    </message>
    <message>
      <source>tropical convective rain</source>
      <translation>熱帯の対流性の雨</translation>
    </message>
    <message>
      <source>tropical stratiform rain</source>
      <translation>熱帯の層状性の雨</translation>
    </message>
    <message>
      <source>Two panes</source>
      <translation>2画面</translation>
    </message>
    <message>
      <source>U wind</source>
      <translation>東西風（U）</translation>
    </message>
    <message>
      <source>unclassified</source>
      <translation>未分類</translation>
    </message>
    <message>
      <source>Undid a change to {subject}</source>
      <translation>{subject}の変更を元に戻しました</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>元に戻す</translation>
    </message>
    <message>
      <source>unfiltered reflectivity</source>
      <translation>フィルター前の反射強度</translation>
    </message>
    <message>
      <source>unfiltered vertical reflectivity</source>
      <translation>フィルター前の反射強度（垂直偏波）</translation>
    </message>
    <message>
      <source>United States: NEXRAD Level II</source>
      <translation>米国: NEXRAD Level II</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>不明</translation>
    </message>
    <message>
      <source>Up one folder</source>
      <translation>上のフォルダーへ</translation>
    </message>
    <message>
      <source>Use the tool at the cursor</source>
      <translation>カーソル位置でツールを使う</translation>
    </message>
    <message>
      <source>V wind</source>
      <translation>南北風（V）</translation>
    </message>
    <message>
      <source>Valid</source>
      <translation>対象時刻</translation>
    </message>
    <message>
      <source>Value through the loop</source>
      <translation>時系列</translation>
    </message>
    <message>
      <source>Values through the loop…</source>
      <translation>時系列…</translation>
    </message>
    <message>
      <source>Vertical profile</source>
      <translation>鉛直分布</translation>
    </message>
    <message>
      <source>Vertical profile…</source>
      <translation>鉛直分布…</translation>
    </message>
    <message>
      <source>vertical reflectivity</source>
      <translation>反射強度（垂直偏波）</translation>
    </message>
    <message>
      <source>vertically integrated liquid</source>
      <translation>鉛直積算雨水量</translation>
    </message>
    <message>
      <source>VIL</source>
      <translation>VIL</translation>
    </message>
    <message>
      <source>waiting for data</source>
      <translation>データ待ち</translation>
    </message>
    <message>
      <source>waiting for your permission to connect</source>
      <translation>接続の許可を待っています</translation>
    </message>
    <message>
      <source>warm stratiform rain</source>
      <translation>暖かい層状性の雨</translation>
    </message>
    <message>
      <source>Watch a folder</source>
      <translation>フォルダーを監視</translation>
    </message>
    <message>
      <source>Watch a folder…</source>
      <translation>フォルダーを監視…</translation>
    </message>
    <message>
      <source>Watch folder for new files</source>
      <translation>フォルダーの新着ファイルを監視</translation>
    </message>
    <message>
      <source>Waveguide and radome losses</source>
      <translation>導波管とレドームの損失</translation>
    </message>
    <message>
      <source>Weaker values are not drawn</source>
      <translation>これより弱い値は描画しません</translation>
    </message>
    <message>
      <source>Weather Radar Center classes</source>
      <translation>気象レーダーセンターの分類</translation>
    </message>
    <message>
      <source>wet snow</source>
      <translation>湿雪</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>内容</translation>
    </message>
    <message>
      <source>Wheel, double click</source>
      <translation>ホイール、ダブルクリック</translation>
    </message>
    <message>
      <source>Wind barbs</source>
      <translation>矢羽根</translation>
    </message>
    <message>
      <source>wind from {direction}° at {speed}</source>
      <translation>風向 {direction}°、風速 {speed}</translation>
    </message>
    <message>
      <source>Wind profile</source>
      <translation>風の鉛直分布</translation>
    </message>
    <message>
      <source>wind speed</source>
      <translation>風速</translation>
    </message>
    <message>
      <source>with a value</source>
      <translation>値あり</translation>
    </message>
    <message>
      <source>with the clutter map</source>
      <translation>クラッターマップ適用</translation>
    </message>
    <message>
      <source>without the clutter map, which cannot be used</source>
      <translation>クラッターマップは使用できないため未適用</translation>
    </message>
    <message>
      <source>Workspaces</source>
      <translation>ワークスペース</translation>
    </message>
    <message>
      <source>Written to {folder}: {written}. Failed: {failed}.</source>
      <translation>{folder} に出力：{written}件。失敗：{failed}件。</translation>
    </message>
    <message>
      <source>Your key would be sent to it.</source>
      <translation>あなたのキーがこのサーバーに送信されます。</translation>
    </message>
    <message>
      <source>Z, V, ZDR and RHOHV side by side</source>
      <translation>Z・V・ZDR・RHOHV を並べて表示</translation>
    </message>
    <message>
      <source>Zoom about the cursor</source>
      <translation>カーソルを中心に拡大・縮小</translation>
    </message>
    <message>
      <source>Zoom and pan</source>
      <translation>拡大・縮小と移動</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>拡大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>縮小</translation>
    </message>
    <message>
      <source>{all} files</source>
      <translation>{all}件</translation>
    </message>
    <message>
      <source>{days} d {hours} h</source>
      <translation>{days}日{hours}時間</translation>
    </message>
    <message>
      <source>{distance} km along, {height} km high</source>
      <translation>距離 {distance} km、高度 {height} km</translation>
    </message>
    <message>
      <source>{feed}: downloading {done} of {total}</source>
      <translation>{feed}: {total}件中{done}件目をダウンロード中</translation>
    </message>
    <message>
      <source>{field}, all sweeps</source>
      <translation>{field}、全スイープ</translation>
    </message>
    <message>
      <source>{folder} is no longer watched</source>
      <translation>{folder} の監視を停止しました</translation>
    </message>
    <message>
      <source>{found} within {radius} km, in {product}</source>
      <translation>半径 {radius} km 以内で {found} を検出（データ：{product}）</translation>
    </message>
    <message>
      <source>{height} km above sea level</source>
      <translation>海抜 {height} km</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <translation>{hours}時間</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation>{hours}時間{minutes}分</translation>
    </message>
    <message>
      <source>{km} km above radar</source>
      <translation>レーダーからの高さ {km} km</translation>
    </message>
    <message>
      <source>{km} km ASL</source>
      <translation>海抜 {km} km</translation>
    </message>
    <message>
      <source>{km} km from the radar</source>
      <translation>レーダーから {km} km</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}～{high}</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}分</translation>
    </message>
    <message>
      <source>{model} has no levels close on both sides of {degrees} °C. Enter the heights.</source>
      <translation>{model} には {degrees} °C の上下に近い層がありません。高度を入力してください。</translation>
    </message>
    <message>
      <source>{moment} nowcast</source>
      <translation>{moment} ナウキャスト</translation>
    </message>
    <message>
      <source>{moment}, column maximum</source>
      <translation>{moment} 鉛直最大値</translation>
    </message>
    <message>
      <source>{moment}, cross-section</source>
      <translation>{moment} 鉛直断面</translation>
    </message>
    <message>
      <source>{names}: from another time, so not shown</source>
      <translation>{names}：時刻が異なるため表示していません</translation>
    </message>
    <message>
      <source>{name} is installed, but suits none of the open layers</source>
      <translation>{name} をインストールしましたが、開いているどのレイヤーにも適しません</translation>
    </message>
    <message>
      <source>{name} must be a number, {range}.</source>
      <translation>{name}には {range} の数値を入力してください。</translation>
    </message>
    <message>
      <source>{path} cannot be used, so old downloads are not deleted</source>
      <translation>{path} を使えないため、古いダウンロードは削除されません</translation>
    </message>
    <message>
      <source>{product} cannot be made from this field</source>
      <translation>この要素から{product}は作成できません</translation>
    </message>
    <message>
      <source>{product} cannot judge it: {reason}</source>
      <translation>{product} では判定できません：{reason}</translation>
    </message>
    <message>
      <source>{product} has no data</source>
      <translation>{product}：データなし</translation>
    </message>
    <message>
      <source>{product} is dated {age} in the future: check the clocks</source>
      <translation>{product} の時刻が{age}先になっています：時計を確認してください</translation>
    </message>
    <message>
      <source>{product} is late: the newest data is {age} old</source>
      <translation>{product} が遅延：最新データは{age}前のものです</translation>
    </message>
    <message>
      <source>{product} is made from one radar or composite, not a mosaic</source>
      <translation>{product}は単一のレーダーか合成データのファイルから求めます。ここで合成したレイヤーは使えません</translation>
    </message>
    <message>
      <source>{product} judged it on the frame of {time}</source>
      <translation>{product}：{time} のデータで判定済み</translation>
    </message>
    <message>
      <source>{product}: its folder holds more of this time</source>
      <translation>{product}: フォルダーに同じ時刻のデータが他にもあります</translation>
    </message>
    <message>
      <source>{product}: its folder holds other times</source>
      <translation>{product}: フォルダーに他の時刻のデータがあります</translation>
    </message>
    <message>
      <source>{product}: {age} old</source>
      <translation>{product}：{age}前</translation>
    </message>
    <message>
      <source>{radar} wind profile</source>
      <translation>{radar} 風の鉛直分布</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{all}件中{shown}件</translation>
    </message>
    <message>
      <source>{size} bytes at {offset}</source>
      <translation>オフセット {offset} から {size} バイト</translation>
    </message>
    <message>
      <source>{speed} frames/s</source>
      <translation>{speed} フレーム/秒</translation>
    </message>
    <message>
      <source>{threshold} or more within {radius} km</source>
      <translation>半径 {radius} km 以内で {threshold} 以上</translation>
    </message>
    <message>
      <source>“{name}” is now among the named views</source>
      <translation>地域「{name}」を保存しました</translation>
    </message>
    <message>
      <source>“{text}” is not a place. Type the latitude first: 37.57, 126.98</source>
      <translation>「{text}」は位置として読めません。緯度を先に入力してください：37.57, 126.98</translation>
    </message>
    <message>
      <source>⚠ its fold is in doubt</source>
      <translation>⚠ 折り返し回数が不確か</translation>
    </message>
  </context>
</TS>
