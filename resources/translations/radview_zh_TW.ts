<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, apart from the terms taken from the format specifications.
     See docs/languages.md. -->
<TS version="2.1" language="zh_TW" sourcelanguage="en">
  <context>
    <name>radview</name>
    <message>
      <source>&amp;Edit</source>
      <translation>編輯(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>檔案(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>說明(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Layer</source>
      <translation>圖層(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Time</source>
      <translation>時間(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>檢視(&amp;V)</translation>
    </message>
    <message>
      <source>(and {count} more)</source>
      <translation>（另有 {count} 個）</translation>
    </message>
    <message>
      <source>0 °C and −20 °C from {model}, {time}</source>
      <translation>0 °C 和 −20 °C 層取自 {model}，{time}</translation>
    </message>
    <message>
      <source>0 °C at {low} km, −20 °C at {high} km</source>
      <translation>0 °C 層 {low} km，−20 °C 層 {high} km</translation>
    </message>
    <message>
      <source>0 °C, −20 °C at</source>
      <translation>0 °C、−20 °C 層高度</translation>
    </message>
    <message>
      <source>1 file</source>
      <translation>1 個檔案</translation>
    </message>
    <message>
      <source>10–12 km</source>
      <translation>10–12 km</translation>
    </message>
    <message>
      <source>12–14 km</source>
      <translation>12–14 km</translation>
    </message>
    <message>
      <source>14 km or more</source>
      <translation>14 km 以上</translation>
    </message>
    <message>
      <source>2–4 km</source>
      <translation>2–4 km</translation>
    </message>
    <message>
      <source>4–6 km</source>
      <translation>4–6 km</translation>
    </message>
    <message>
      <source>6–8 km</source>
      <translation>6–8 km</translation>
    </message>
    <message>
      <source>8–10 km</source>
      <translation>8–10 km</translation>
    </message>
    <message>
      <source>A command, a place, a radar, or coordinates such as 37°34′N 126°58′E</source>
      <translation>指令、地名、雷達或座標（如 北緯25°02′ 東經121°31′）</translation>
    </message>
    <message>
      <source>A copy of it is kept as {path}</source>
      <translation>其副本已保留為 {path}</translation>
    </message>
    <message>
      <source>A cross-section needs a visible radar volume</source>
      <translation>垂直剖面需要有顯示中的整體掃瞄</translation>
    </message>
    <message>
      <source>A cross-section needs PPI sweeps from a known position.</source>
      <translation>垂直剖面需要位置已知之雷達的 PPI 掃瞄。</translation>
    </message>
    <message>
      <source>a frame of {product} could not be read, and was not judged ({cause})</source>
      <translation>{product} 有一個畫格無法讀取，未能判定（{cause}）</translation>
    </message>
    <message>
      <source>a frame of {product} is incomplete, and was judged only in part</source>
      <translation>{product} 有一個畫格不完整，僅判定了一部分</translation>
    </message>
    <message>
      <source>a key is needed</source>
      <translation>需要金鑰</translation>
    </message>
    <message>
      <source>A loop needs more than one frame. Open a series first.</source>
      <translation>動畫至少需要兩個畫格。請先開啟時間序列。</translation>
    </message>
    <message>
      <source>A past period</source>
      <translation>過去的時段</translation>
    </message>
    <message>
      <source>A rain rate is made from reflectivity, not from {moment}.</source>
      <translation>降雨率由回波強度計算，不能用{moment}。</translation>
    </message>
    <message>
      <source>A rain total needs a period that ends after it starts.</source>
      <translation>累積雨量的結束時間必須晚於開始時間。</translation>
    </message>
    <message>
      <source>A rain total needs frames with a grid or a PPI.</source>
      <translation>累積雨量需要網格或 PPI 畫格。</translation>
    </message>
    <message>
      <source>A rain total needs the time that each frame stands for.</source>
      <translation>累積雨量需要知道每個畫格代表的時間長度。</translation>
    </message>
    <message>
      <source>a site has four letters, as in nexrad:KTLX</source>
      <translation>站點代碼為四個字母，如 nexrad:KTLX</translation>
    </message>
    <message>
      <source>A viewer for weather-radar composites, volumes and model fields. MIT licence.</source>
      <translation>氣象雷達合成圖、整體掃瞄與數值模式場的檢視器。MIT 授權。</translation>
    </message>
    <message>
      <source>A web folder or address</source>
      <translation>網頁目錄或網址</translation>
    </message>
    <message>
      <source>About radview</source>
      <translation>關於 radview</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>無此項</translation>
    </message>
    <message>
      <source>absorbed {cells}</source>
      <translation>合併了 {cells}</translation>
    </message>
    <message>
      <source>Acknowledge</source>
      <translation>確認</translation>
    </message>
    <message>
      <source>Acknowledge all alerts</source>
      <translation>確認全部警示</translation>
    </message>
    <message>
      <source>acknowledged</source>
      <translation>已確認</translation>
    </message>
    <message>
      <source>Add: lat, lon</source>
      <translation>新增：緯度, 經度</translation>
    </message>
    <message>
      <source>Adding up the rain…</source>
      <translation>正在累積雨量…</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>網址</translation>
    </message>
    <message>
      <source>adds up {count} separate episodes</source>
      <translation>累加了 {count} 個不同個案</translation>
    </message>
    <message>
      <source>after #, an address takes only every=MINUTES and zone=NAME</source>
      <translation>網址的 # 之後只能使用 every=MINUTES 和 zone=NAME</translation>
    </message>
    <message>
      <source>Alert</source>
      <translation>警示</translation>
    </message>
    <message>
      <source>Alert on forecast rain</source>
      <translation>預報降雨警示</translation>
    </message>
    <message>
      <source>Alert on hail</source>
      <translation>冰雹警示</translation>
    </message>
    <message>
      <source>Alert on rain rate</source>
      <translation>降雨率警示</translation>
    </message>
    <message>
      <source>Alert on reflectivity</source>
      <translation>回波強度警示</translation>
    </message>
    <message>
      <source>Alerts</source>
      <translation>警示清單</translation>
    </message>
    <message>
      <source>Alerts are now off at {pins}</source>
      <translation>以下關注點的警示監看已停止：{pins}</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>All episodes</source>
      <translation>所有個案</translation>
    </message>
    <message>
      <source>All frames</source>
      <translation>全部畫格</translation>
    </message>
    <message>
      <source>All {count} frames of the loop (NetCDF only)</source>
      <translation>動畫的全部 {count} 個畫格（僅限 NetCDF）</translation>
    </message>
    <message>
      <source>an address may hold only one key or password</source>
      <translation>網址中只能有一個金鑰或密碼</translation>
    </message>
    <message>
      <source>an address must begin with https:// or http://</source>
      <translation>網址必須以 https:// 或 http:// 開頭</translation>
    </message>
    <message>
      <source>and {count} more, in View ▸ Alerts</source>
      <translation>另有 {count} 則，見 檢視 ▸ 警示清單</translation>
    </message>
    <message>
      <source>Animated GIF</source>
      <translation>GIF 動畫</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>其他檔案…</translation>
    </message>
    <message>
      <source>API key</source>
      <translation>API 金鑰</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>面積</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>手動給定</translation>
    </message>
    <message>
      <source>As observed</source>
      <translation>原始觀測</translation>
    </message>
    <message>
      <source>as stored: the sweep exceeds its Nyquist velocity</source>
      <translation>保持原值：此掃描超出其奈奎斯特速度</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>依系統設定</translation>
    </message>
    <message>
      <source>Assumed: the specification does not confirm this.</source>
      <translation>假設：規格書未確認此項。</translation>
    </message>
    <message>
      <source>Assumptions for {product}</source>
      <translation>{product} 的假設值</translation>
    </message>
    <message>
      <source>Assumptions…</source>
      <translation>假設值…</translation>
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
      <translation>方位風切</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>上一頁</translation>
    </message>
    <message>
      <source>Back to the desk</source>
      <translation>返回原視窗</translation>
    </message>
    <message>
      <source>barbs in knots</source>
      <translation>風標單位：節</translation>
    </message>
    <message>
      <source>beam height</source>
      <translation>波束高度</translation>
    </message>
    <message>
      <source>below 2 km</source>
      <translation>未滿 2 km</translation>
    </message>
    <message>
      <source>below likelihood 1</source>
      <translation>可能性未達 1 級</translation>
    </message>
    <message>
      <source>big drops</source>
      <translation>大雨滴</translation>
    </message>
    <message>
      <source>birds and insects</source>
      <translation>鳥類與昆蟲</translation>
    </message>
    <message>
      <source>Borders and provinces: Natural Earth, public domain.</source>
      <translation>邊界與行政區界：Natural Earth，公眾領域。</translation>
    </message>
    <message>
      <source>Bring back removed frames</source>
      <translation>還原已移除的影格</translation>
    </message>
    <message>
      <source>broad classes</source>
      <translation>大類</translation>
    </message>
    <message>
      <source>byte {offset}</source>
      <translation>位元組 {offset}</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>位元組</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>取消中…</translation>
    </message>
    <message>
      <source>cannot read {folder} ({cause})</source>
      <translation>無法讀取 {folder}（{cause}）</translation>
    </message>
    <message>
      <source>cannot write to {folder} ({cause})</source>
      <translation>無法寫入 {folder}（{cause}）</translation>
    </message>
    <message>
      <source>CAPPI</source>
      <translation>CAPPI</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>胞</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>網格間距</translation>
    </message>
    <message>
      <source>Centre the map here</source>
      <translation>以此處為地圖中心</translation>
    </message>
    <message>
      <source>Chance of severe hail (POSH)</source>
      <translation>強冰雹機率 (POSH)</translation>
    </message>
    <message>
      <source>China</source>
      <translation>中國</translation>
    </message>
    <message>
      <source>Choose a clear-sky scan</source>
      <translation>選擇晴空掃瞄</translation>
    </message>
    <message>
      <source>Choose a folder</source>
      <translation>選擇資料夾</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>選擇資料夾…</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>選擇…</translation>
    </message>
    <message>
      <source>Chosen frames</source>
      <translation>所選時段</translation>
    </message>
    <message>
      <source>Cities: GeoNames, CC BY 4.0.</source>
      <translation>城市：GeoNames，CC BY 4.0。</translation>
    </message>
    <message>
      <source>City names</source>
      <translation>城市名稱</translation>
    </message>
    <message>
      <source>Class names in brackets are the specifications' own terms. All other Korean, Japanese and Chinese text is machine-translated.</source>
      <translation>括號中的類別名稱是格式規格書的原有用語。其餘韓文、日文與中文皆為機器翻譯。</translation>
    </message>
    <message>
      <source>class {number}</source>
      <translation>類別 {number}</translation>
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
      <translation>晴空回波</translation>
    </message>
    <message>
      <source>Clear-sky scan…</source>
      <translation>晴空掃瞄…</translation>
    </message>
    <message>
      <source>Click a cell to see its history</source>
      <translation>點選對流胞查看其演變</translation>
    </message>
    <message>
      <source>Click the place to pin</source>
      <translation>點選要關注的位置</translation>
    </message>
    <message>
      <source>Close all layers</source>
      <translation>關閉所有圖層</translation>
    </message>
    <message>
      <source>Close the cross-section</source>
      <translation>關閉垂直剖面</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>雲</translation>
    </message>
    <message>
      <source>clutter correction</source>
      <translation>雜波修正量</translation>
    </message>
    <message>
      <source>clutter correction, vertical channel</source>
      <translation>雜波修正量（垂直偏極）</translation>
    </message>
    <message>
      <source>clutter flag</source>
      <translation>雜波旗標</translation>
    </message>
    <message>
      <source>Clutter map</source>
      <translation>地面回波圖</translation>
    </message>
    <message>
      <source>clutter phase alignment</source>
      <translation>雜波相位一致性</translation>
    </message>
    <message>
      <source>clutter probability</source>
      <translation>雜波機率</translation>
    </message>
    <message>
      <source>CMA</source>
      <translation>中國氣象局</translation>
    </message>
    <message>
      <source>CMA, for PUP levels</source>
      <translation>中國氣象局（PUP 資料級）</translation>
    </message>
    <message>
      <source>Coasts and lakes: GSHHG by P. Wessel and W. H. F. Smith, LGPL 3 or later.</source>
      <translation>海岸線與湖泊：P. Wessel 與 W. H. F. Smith 的 GSHHG，LGPL 3 或更新版本。</translation>
    </message>
    <message>
      <source>cold stratiform rain</source>
      <translation>冷性層狀降雨</translation>
    </message>
    <message>
      <source>Colour-blind safe</source>
      <translation>色盲友善</translation>
    </message>
    <message>
      <source>Colour-blind safe (cividis)</source>
      <translation>色盲友善（cividis）</translation>
    </message>
    <message>
      <source>Colour-blind safe (Homeyer)</source>
      <translation>色盲友善（Homeyer）</translation>
    </message>
    <message>
      <source>Column maximum</source>
      <translation>垂直最大值（CV）</translation>
    </message>
    <message>
      <source>Compare headers</source>
      <translation>比較檔案頭</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>比較對象</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>比較</translation>
    </message>
    <message>
      <source>composite reflectivity</source>
      <translation>合成回波強度</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>連線</translation>
    </message>
    <message>
      <source>connecting</source>
      <translation>正在連線</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等值線</translation>
    </message>
    <message>
      <source>convective rain</source>
      <translation>對流性降雨</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>轉換</translation>
    </message>
    <message>
      <source>Convert a folder…</source>
      <translation>轉換資料夾…</translation>
    </message>
    <message>
      <source>Convert folder</source>
      <translation>轉換資料夾</translation>
    </message>
    <message>
      <source>Converting {folder}</source>
      <translation>正在轉換 {folder}</translation>
    </message>
    <message>
      <source>Converts every radar and GRIB file in a folder and its subfolders.</source>
      <translation>轉換資料夾及其子資料夾中的所有雷達與 GRIB 檔案。</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>座標</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>全部複製</translation>
    </message>
    <message>
      <source>Copy path</source>
      <translation>複製路徑</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>複製圖片</translation>
    </message>
    <message>
      <source>Copy row</source>
      <translation>複製此列</translation>
    </message>
    <message>
      <source>Copy the readout</source>
      <translation>複製讀值</translation>
    </message>
    <message>
      <source>Copy value</source>
      <translation>複製值</translation>
    </message>
    <message>
      <source>Copying the picture</source>
      <translation>正在複製圖片</translation>
    </message>
    <message>
      <source>corrected differential reflectivity</source>
      <translation>修正後差異反射率</translation>
    </message>
    <message>
      <source>corrected reflectivity</source>
      <translation>修正後回波強度</translation>
    </message>
    <message>
      <source>corrected spectrum width</source>
      <translation>修正後頻譜寬</translation>
    </message>
    <message>
      <source>correlation coefficient</source>
      <translation>相關係數</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>Cut a cross-section</source>
      <translation>切垂直剖面</translation>
    </message>
    <message>
      <source>CWA</source>
      <translation>中央氣象署</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>data covers only {percent}% of the circle</source>
      <translation>圓內僅 {percent}% 的面積有資料</translation>
    </message>
    <message>
      <source>Data's own projection</source>
      <translation>資料本身的投影</translation>
    </message>
    <message>
      <source>days</source>
      <translation>天</translation>
    </message>
    <message>
      <source>dealiased radial velocity</source>
      <translation>反折疊徑向速度</translation>
    </message>
    <message>
      <source>Desk mode</source>
      <translation>值班模式</translation>
    </message>
    <message>
      <source>Desktop notification for alerts</source>
      <translation>警示的桌面通知</translation>
    </message>
    <message>
      <source>detections below 3 km</source>
      <translation>3 km 以下偵測次數</translation>
    </message>
    <message>
      <source>dew point</source>
      <translation>露點溫度</translation>
    </message>
    <message>
      <source>Different: {count}</source>
      <translation>不同：{count}</translation>
    </message>
    <message>
      <source>differential phase</source>
      <translation>差異相位差</translation>
    </message>
    <message>
      <source>differential reflectivity</source>
      <translation>差異反射率</translation>
    </message>
    <message>
      <source>Disk space for downloads</source>
      <translation>下載所用磁碟空間</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>關閉</translation>
    </message>
    <message>
      <source>Dismiss messages, the ruler or the section</source>
      <translation>關閉訊息、測距或剖面</translation>
    </message>
    <message>
      <source>Do not connect</source>
      <translation>不連線</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>拖曳</translation>
    </message>
    <message>
      <source>Drag across a storm to cut it</source>
      <translation>拖曳過回波以切剖面</translation>
    </message>
    <message>
      <source>Drag from one place to another</source>
      <translation>從一處拖曳到另一處</translation>
    </message>
    <message>
      <source>Drag to move this end of the loop</source>
      <translation>拖曳以移動循環的這一端</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>繪製中…</translation>
    </message>
    <message>
      <source>drizzle</source>
      <translation>毛毛雨</translation>
    </message>
    <message>
      <source>Drop radar or model files here</source>
      <translation>將雷達或模式檔案拖放到這裡</translation>
    </message>
    <message>
      <source>dry snow</source>
      <translation>乾雪</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>建立副本</translation>
    </message>
    <message>
      <source>earlier frames still to be judged: {count}</source>
      <translation>尚待判定的較早畫格數：{count}</translation>
    </message>
    <message>
      <source>East Asia</source>
      <translation>東亞</translation>
    </message>
    <message>
      <source>East China</source>
      <translation>華東</translation>
    </message>
    <message>
      <source>echo</source>
      <translation>有回波</translation>
    </message>
    <message>
      <source>Echo top</source>
      <translation>回波頂高</translation>
    </message>
    <message>
      <source>echo top</source>
      <translation>回波頂高</translation>
    </message>
    <message>
      <source>Echo tops and VIL need sweeps at two elevations or more.</source>
      <translation>回波頂高與 VIL 至少需要兩個仰角的掃瞄。</translation>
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
      <translation>在此處結束循環</translation>
    </message>
    <message>
      <source>ended</source>
      <translation>已結束</translation>
    </message>
    <message>
      <source>Enter goes there or runs the command. Shift+Enter also pins the place.</source>
      <translation>按 Enter 前往或執行指令。按 Shift+Enter 同時新增為關注點。</translation>
    </message>
    <message>
      <source>Enter the key…</source>
      <translation>輸入金鑰…</translation>
    </message>
    <message>
      <source>Enter the radar constant Ck of this site.</source>
      <translation>請輸入此雷達站的雷達常數 Ck。</translation>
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
      <translation>誤差 {error}，離散度 {rms}，涵蓋圓周的 {share}</translation>
    </message>
    <message>
      <source>every {step}</source>
      <translation>間距 {step}</translation>
    </message>
    <message>
      <source>every= takes minutes, from 1 to 1440</source>
      <translation>every= 的單位為分鐘，範圍 1 至 1440</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>匯出</translation>
    </message>
    <message>
      <source>Export as CSV</source>
      <translation>匯出為 CSV</translation>
    </message>
    <message>
      <source>Export layer</source>
      <translation>匯出圖層</translation>
    </message>
    <message>
      <source>Export the layer's data…</source>
      <translation>匯出圖層資料…</translation>
    </message>
    <message>
      <source>Export the pin's values</source>
      <translation>匯出關注點的數值</translation>
    </message>
    <message>
      <source>Export the volume…</source>
      <translation>匯出整體掃瞄…</translation>
    </message>
    <message>
      <source>Export volume</source>
      <translation>匯出整體掃瞄</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>匯出中</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>匯出…</translation>
    </message>
    <message>
      <source>Extended Taiwan</source>
      <translation>臺灣大範圍</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>加快</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>資料來源</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>變數</translation>
    </message>
    <message>
      <source>File</source>
      <translation>檔案</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>檔案</translation>
    </message>
    <message>
      <source>files that could not be read, and were not judged: {count} ({cause})</source>
      <translation>{count} 個檔案無法讀取，未能判定（{cause}）</translation>
    </message>
    <message>
      <source>Files that could not be read: {count}</source>
      <translation>無法讀取的檔案：{count} 個</translation>
    </message>
    <message>
      <source>Fill from the nearest sweep</source>
      <translation>以最近的仰角填補</translation>
    </message>
    <message>
      <source>Filter by name, product or time</source>
      <translation>依名稱、產品或時間篩選</translation>
    </message>
    <message>
      <source>Find a field, value or meaning</source>
      <translation>尋找欄位、值或意義</translation>
    </message>
    <message>
      <source>Finding winds…</source>
      <translation>正在反演風…</translation>
    </message>
    <message>
      <source>Fit the data</source>
      <translation>縮放至資料範圍</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>資料夾</translation>
    </message>
    <message>
      <source>Following the rain…</source>
      <translation>正在追蹤降雨…</translation>
    </message>
    <message>
      <source>FORECAST</source>
      <translation>預報</translation>
    </message>
    <message>
      <source>forecast</source>
      <translation>預報</translation>
    </message>
    <message>
      <source>forecast +{lead}</source>
      <translation>預報 +{lead}</translation>
    </message>
    <message>
      <source>forecast +{lead}, issued {time}</source>
      <translation>預報 +{lead}，{time} 起報</translation>
    </message>
    <message>
      <source>forecast of {threshold} or more within {radius} km in the next hour</source>
      <translation>預報未來 1 小時 {radius} km 內達 {threshold} 以上</translation>
    </message>
    <message>
      <source>Forecast of {time}: {outlook}</source>
      <translation>{time} 起報：{outlook}</translation>
    </message>
    <message>
      <source>Forecast to</source>
      <translation>預報時效</translation>
    </message>
    <message>
      <source>forecast: from +{lead}, up to about {rate} within {radius} km, in {product}</source>
      <translation>預報：{lead}後起，半徑 {radius} km 內最大約 {rate}（資料：{product}）</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>清除我的輸入</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Four panes</source>
      <translation>四個窗格</translation>
    </message>
    <message>
      <source>Frames per second</source>
      <translation>每秒畫格數</translation>
    </message>
    <message>
      <source>From</source>
      <translation>來源</translation>
    </message>
    <message>
      <source>From another time</source>
      <translation>來自其他時間</translation>
    </message>
    <message>
      <source>From another time, so it is an episode of its own on the timeline</source>
      <translation>來自其他時間，因此在時間軸上是單獨的個案</translation>
    </message>
    <message>
      <source>from the cell tracks</source>
      <translation>取自對流胞追蹤</translation>
    </message>
    <message>
      <source>From the column maximum</source>
      <translation>使用垂直最大值</translation>
    </message>
    <message>
      <source>from the mean wind at {low}–{high} km</source>
      <translation>取自 {low}–{high} km 平均風</translation>
    </message>
    <message>
      <source>Full Taiwan</source>
      <translation>臺灣全區</translation>
    </message>
    <message>
      <source>geopotential height</source>
      <translation>重力位高度</translation>
    </message>
    <message>
      <source>giant hail</source>
      <translation>特大冰雹</translation>
    </message>
    <message>
      <source>Give both heights, with −20 °C above 0 °C.</source>
      <translation>請輸入兩個高度，−20 °C 層須高於 0 °C 層。</translation>
    </message>
    <message>
      <source>Give both the heading and the speed of the storm motion, or neither.</source>
      <translation>請同時給定風暴的移向和移速，或都不給定。</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>返回</translation>
    </message>
    <message>
      <source>Go back to the previous workspace</source>
      <translation>回到上一個工作區</translation>
    </message>
    <message>
      <source>Go to folder</source>
      <translation>前往資料夾</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>經緯線</translation>
    </message>
    <message>
      <source>graupel</source>
      <translation>霰</translation>
    </message>
    <message>
      <source>graupel and rain</source>
      <translation>雨夾霰</translation>
    </message>
    <message>
      <source>graupel and small hail</source>
      <translation>霰與小冰雹</translation>
    </message>
    <message>
      <source>GRLevelX palettes (*.pal)</source>
      <translation>GRLevelX 色階 (*.pal)</translation>
    </message>
    <message>
      <source>Ground clutter</source>
      <translation>地面回波</translation>
    </message>
    <message>
      <source>ground clutter</source>
      <translation>地面回波</translation>
    </message>
    <message>
      <source>hail</source>
      <translation>冰雹</translation>
    </message>
    <message>
      <source>Hail needs sweeps at two elevations or more.</source>
      <translation>冰雹產品需要至少兩個仰角。</translation>
    </message>
    <message>
      <source>Hail needs the heights of 0 °C and −20 °C. Enter them under Layers or with --isotherms, or open a model's temperature and height on pressure levels, valid here within 6 hours.</source>
      <translation>冰雹產品需要 0 °C 和 −20 °C 層高度。請在圖層中或用 --isotherms 輸入，或開啟涵蓋此處、時差在 6 小時內的模式等壓面溫度和高度場。</translation>
    </message>
    <message>
      <source>Hail size (MESH)</source>
      <translation>冰雹直徑 (MESH)</translation>
    </message>
    <message>
      <source>hail within {radius} km</source>
      <translation>半徑 {radius} km 內出現冰雹</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>檔案頭</translation>
    </message>
    <message>
      <source>Header fields</source>
      <translation>檔案頭欄位</translation>
    </message>
    <message>
      <source>heavy precipitation</source>
      <translation>強降水</translation>
    </message>
    <message>
      <source>heavy rain</source>
      <translation>大雨</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>高度</translation>
    </message>
    <message>
      <source>Height of the antenna above sea level</source>
      <translation>天線海拔高度</translation>
    </message>
    <message>
      <source>held: not the timeline's time</source>
      <translation>固定顯示：與時間軸的時間不同</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>已隱藏</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>直方圖</translation>
    </message>
    <message>
      <source>Hodograph</source>
      <translation>風徑圖</translation>
    </message>
    <message>
      <source>holds no hydrometeor class for hail</source>
      <translation>不含冰雹的水象粒子分類</translation>
    </message>
    <message>
      <source>holds no observed reflectivity or rain rate</source>
      <translation>不含回波強度或降雨率的觀測值</translation>
    </message>
    <message>
      <source>holds no radar or GRIB file</source>
      <translation>不含雷達或 GRIB 檔案</translation>
    </message>
    <message>
      <source>Home folder</source>
      <translation>家目錄</translation>
    </message>
    <message>
      <source>hybrid scan reflectivity</source>
      <translation>混合掃描回波強度</translation>
    </message>
    <message>
      <source>hydrometeor class</source>
      <translation>水象粒子分類</translation>
    </message>
    <message>
      <source>hydrometeors</source>
      <translation>水象粒子</translation>
    </message>
    <message>
      <source>ice crystals</source>
      <translation>冰晶</translation>
    </message>
    <message>
      <source>Ignore cell tracks</source>
      <translation>不使用胞追蹤</translation>
    </message>
    <message>
      <source>In brackets, the score of assuming that the rain stays where it is.</source>
      <translation>括號內為假設降雨原地不動時的得分。</translation>
    </message>
    <message>
      <source>in the mosaic</source>
      <translation>納入整合</translation>
    </message>
    <message>
      <source>In the storm's path</source>
      <translation>風暴路徑上</translation>
    </message>
    <message>
      <source>includes data of {time}</source>
      <translation>含 {time} 的資料</translation>
    </message>
    <message>
      <source>includes forecast frames</source>
      <translation>含預報畫格</translation>
    </message>
    <message>
      <source>incomplete frames: {count}</source>
      <translation>不完整畫格數：{count}</translation>
    </message>
    <message>
      <source>insects and birds</source>
      <translation>昆蟲與鳥類</translation>
    </message>
    <message>
      <source>irregular ice crystals</source>
      <translation>不規則冰晶</translation>
    </message>
    <message>
      <source>it is an archive: choose a past period</source>
      <translation>這是典藏資料：請選擇過去的時段</translation>
    </message>
    <message>
      <source>it is dated {age} in the future</source>
      <translation>資料時間比現在超前{age}</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>欄位</translation>
    </message>
    <message>
      <source>its files are gone</source>
      <translation>檔案已不存在</translation>
    </message>
    <message>
      <source>its files have no field {name}</source>
      <translation>檔案中沒有變數 {name}</translation>
    </message>
    <message>
      <source>its highest level is below the threshold</source>
      <translation>資料的最高等級低於門檻值</translation>
    </message>
    <message>
      <source>its name is not safe to use</source>
      <translation>檔名不安全</translation>
    </message>
    <message>
      <source>its names are {hours} h off UTC: end the address with #zone=NAME</source>
      <translation>檔名中的時間與 UTC 相差 {hours} 小時：請在網址結尾加上 #zone=NAME</translation>
    </message>
    <message>
      <source>its newest frame is {age} old</source>
      <translation>最新資料已是{age}前的</translation>
    </message>
    <message>
      <source>Japan</source>
      <translation>日本</translation>
    </message>
    <message>
      <source>Japan: rain rate (JMA, Kyoto University's archive)</source>
      <translation>日本：降雨率 (JMA，京都大學典藏)</translation>
    </message>
    <message>
      <source>Jeju</source>
      <translation>濟州</translation>
    </message>
    <message>
      <source>JMA</source>
      <translation>日本氣象廳（JMA）</translation>
    </message>
    <message>
      <source>JMA's 2 km bands</source>
      <translation>日本氣象廳 2 km 分級</translation>
    </message>
    <message>
      <source>judged only in part: {reason}</source>
      <translation>僅能部分判定：{reason}</translation>
    </message>
    <message>
      <source>Kanto</source>
      <translation>日本關東</translation>
    </message>
    <message>
      <source>Keep downloads for</source>
      <translation>下載保留時間</translation>
    </message>
    <message>
      <source>Keep the window's proportions</source>
      <translation>維持視窗的長寬比</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>鍵盤快速鍵</translation>
    </message>
    <message>
      <source>Keys in italics work while the map has the focus; Esc gives it the focus.</source>
      <translation>斜體按鍵在地圖取得焦點時有效；按 Esc 可將焦點移至地圖。</translation>
    </message>
    <message>
      <source>KMA</source>
      <translation>韓國氣象廳（KMA）</translation>
    </message>
    <message>
      <source>Korea</source>
      <translation>韓國</translation>
    </message>
    <message>
      <source>Korea: CAPPI (KMA)</source>
      <translation>韓國：CAPPI (KMA)</translation>
    </message>
    <message>
      <source>Korea: column maximum (KMA)</source>
      <translation>韓國：最大回波 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSP rain rate (KMA)</source>
      <translation>韓國：HSP 降雨率 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSR reflectivity (KMA)</source>
      <translation>韓國：HSR 回波 (KMA)</translation>
    </message>
    <message>
      <source>Korea: lowest PPI (KMA)</source>
      <translation>韓國：最低仰角 PPI (KMA)</translation>
    </message>
    <message>
      <source>Korean and Japanese composites, radar volumes and GRIB fields, plain or compressed. Folders, shapefiles, GeoJSON and palettes work too.</source>
      <translation>支援韓國與日本的雷達合成圖、整體掃瞄與 GRIB 資料，壓縮與否皆可。也可拖入資料夾、Shapefile、GeoJSON 與色階。</translation>
    </message>
    <message>
      <source>Kyushu</source>
      <translation>九州</translation>
    </message>
    <message>
      <source>Lambert conformal</source>
      <translation>蘭伯特正形投影</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>橫向</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>語言</translation>
    </message>
    <message>
      <source>large drops</source>
      <translation>大雨滴</translation>
    </message>
    <message>
      <source>large hail</source>
      <translation>大冰雹</translation>
    </message>
    <message>
      <source>Last hour's CSI (persistence)</source>
      <translation>過去 1 小時的 CSI（持續法）</translation>
    </message>
    <message>
      <source>last judged at {time}</source>
      <translation>上次判定的資料：{time}</translation>
    </message>
    <message>
      <source>last success {time}</source>
      <translation>上次成功 {time}</translation>
    </message>
    <message>
      <source>Last {span}</source>
      <translation>最近{span}</translation>
    </message>
    <message>
      <source>Latitude of the radar</source>
      <translation>雷達站緯度</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>緯度, 經度</translation>
    </message>
    <message>
      <source>Latitude, then longitude, such as 37.57, 126.98</source>
      <translation>先緯度後經度，例如 37.57, 126.98</translation>
    </message>
    <message>
      <source>Latitude–longitude</source>
      <translation>等經緯度投影</translation>
    </message>
    <message>
      <source>Layer: {name}</source>
      <translation>圖層：{name}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>圖層</translation>
    </message>
    <message>
      <source>Leave empty to use the key given before</source>
      <translation>留空則使用先前的金鑰</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>垂直層</translation>
    </message>
    <message>
      <source>level value</source>
      <translation>等級值</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>淺色</translation>
    </message>
    <message>
      <source>light precipitation</source>
      <translation>弱降水</translation>
    </message>
    <message>
      <source>light rain</source>
      <translation>小雨</translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation>淺色佈景主題</translation>
    </message>
    <message>
      <source>Likelihood</source>
      <translation>發生可能性</translation>
    </message>
    <message>
      <source>likelihood</source>
      <translation>發生可能性</translation>
    </message>
    <message>
      <source>likelihood 1</source>
      <translation>可能性 1 級</translation>
    </message>
    <message>
      <source>likelihood 2</source>
      <translation>可能性 2 級</translation>
    </message>
    <message>
      <source>linear depolarisation ratio</source>
      <translation>線性退偏極比</translation>
    </message>
    <message>
      <source>List them</source>
      <translation>檢視清單</translation>
    </message>
    <message>
      <source>LIVE</source>
      <translation>即時</translation>
    </message>
    <message>
      <source>Load a .pal file…</source>
      <translation>載入 .pal 檔案…</translation>
    </message>
    <message>
      <source>Load a palette</source>
      <translation>載入色階</translation>
    </message>
    <message>
      <source>Logarithmic counts</source>
      <translation>個數用對數刻度</translation>
    </message>
    <message>
      <source>Longitude of the radar</source>
      <translation>雷達站經度</translation>
    </message>
    <message>
      <source>Loop length</source>
      <translation>動畫期間</translation>
    </message>
    <message>
      <source>Loop over all episodes</source>
      <translation>循環所有個案</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手冊</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>地圖</translation>
    </message>
    <message>
      <source>Map and section</source>
      <translation>地圖與垂直剖面</translation>
    </message>
    <message>
      <source>Matches: {count}</source>
      <translation>符合：{count} 項</translation>
    </message>
    <message>
      <source>Matches: {count} (not all was searched)</source>
      <translation>符合：{count} 項（未全部搜尋）</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>maximum expected size of hail</source>
      <translation>最大預期冰雹直徑</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均值</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>意義</translation>
    </message>
    <message>
      <source>measured {speed} m/s</source>
      <translation>實測 {speed} m/s</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>系集成員</translation>
    </message>
    <message>
      <source>Memory for decoded frames</source>
      <translation>已解碼畫格的記憶體</translation>
    </message>
    <message>
      <source>Mercator</source>
      <translation>麥卡托投影</translation>
    </message>
    <message>
      <source>merged into {cell}</source>
      <translation>併入 {cell}</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>最小值</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>缺漏</translation>
    </message>
    <message>
      <source>missing frame</source>
      <translation>畫格缺漏</translation>
    </message>
    <message>
      <source>missing frames: {count}</source>
      <translation>缺漏畫格數：{count}</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>模式</translation>
    </message>
    <message>
      <source>moderate precipitation</source>
      <translation>中度降水</translation>
    </message>
    <message>
      <source>moderate rain</source>
      <translation>中雨</translation>
    </message>
    <message>
      <source>More than {count} products: choose among them in Files</source>
      <translation>產品超過 {count} 種：請在「檔案」中選擇</translation>
    </message>
    <message>
      <source>Mosaic</source>
      <translation>合成</translation>
    </message>
    <message>
      <source>Mosaic of the open radars</source>
      <translation>合成已開啟的雷達</translation>
    </message>
    <message>
      <source>mostly hidden by {layer}</source>
      <translation>大部分被{layer}遮蓋</translation>
    </message>
    <message>
      <source>Motion arrows</source>
      <translation>移動向量</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>滑鼠</translation>
    </message>
    <message>
      <source>Move to the other end and press Enter again</source>
      <translation>移到另一端後再按一次 Enter</translation>
    </message>
    <message>
      <source>MP4 video</source>
      <translation>MP4 影片</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名稱</translation>
    </message>
    <message>
      <source>Named views</source>
      <translation>常用範圍</translation>
    </message>
    <message>
      <source>NCAR classes</source>
      <translation>NCAR 分類</translation>
    </message>
    <message>
      <source>Nearest radar</source>
      <translation>最近雷達</translation>
    </message>
    <message>
      <source>NetCDF that suits each file</source>
      <translation>適合各檔案的 NetCDF</translation>
    </message>
    <message>
      <source>Newest frame</source>
      <translation>最新畫格</translation>
    </message>
    <message>
      <source>Next frame</source>
      <translation>下一個畫格</translation>
    </message>
    <message>
      <source>Next moment or field</source>
      <translation>下一個變數</translation>
    </message>
    <message>
      <source>Next product</source>
      <translation>下一個產品</translation>
    </message>
    <message>
      <source>Next tilt, height or level</source>
      <translation>下一個仰角、高度或垂直層</translation>
    </message>
    <message>
      <source>next try {time}</source>
      <translation>下次嘗試 {time}</translation>
    </message>
    <message>
      <source>No alert</source>
      <translation>不警示</translation>
    </message>
    <message>
      <source>No browser would open {address}</source>
      <translation>無法在瀏覽器中開啟 {address}</translation>
    </message>
    <message>
      <source>no cells</source>
      <translation>無對流胞</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>無資料</translation>
    </message>
    <message>
      <source>no data from {time}</source>
      <translation>{time} 起無資料</translation>
    </message>
    <message>
      <source>no data within the radius</source>
      <translation>半徑內沒有資料</translation>
    </message>
    <message>
      <source>No earlier file of this product is open. Choose another file.</source>
      <translation>未開啟此產品更早的檔案。請選擇其他檔案。</translation>
    </message>
    <message>
      <source>no echo</source>
      <translation>無回波</translation>
    </message>
    <message>
      <source>No field holds byte {offset}.</source>
      <translation>沒有欄位包含位元組 {offset}。</translation>
    </message>
    <message>
      <source>No file matches</source>
      <translation>沒有符合的檔案</translation>
    </message>
    <message>
      <source>no files are open</source>
      <translation>沒有已開啟的檔案</translation>
    </message>
    <message>
      <source>No files here</source>
      <translation>這裡沒有檔案</translation>
    </message>
    <message>
      <source>No folder is watched</source>
      <translation>未監看任何資料夾</translation>
    </message>
    <message>
      <source>no folder is watched, so no new frame will be judged</source>
      <translation>未監看任何資料夾，不會對新資料判定警示</translation>
    </message>
    <message>
      <source>no frame at this time</source>
      <translation>此時間沒有畫格</translation>
    </message>
    <message>
      <source>No frame falls in the period of the rain total.</source>
      <translation>累積期間內沒有任何畫格。</translation>
    </message>
    <message>
      <source>no frame for {span}</source>
      <translation>{span}內沒有畫格</translation>
    </message>
    <message>
      <source>no frames until {time}</source>
      <translation>{time} 之前沒有畫格</translation>
    </message>
    <message>
      <source>No layer is selected</source>
      <translation>未選取圖層</translation>
    </message>
    <message>
      <source>no message</source>
      <translation>未收到電文</translation>
    </message>
    <message>
      <source>no nowcast: it needs a regular grid or a PPI</source>
      <translation>無法即時預報：需要規則網格或 PPI</translation>
    </message>
    <message>
      <source>no nowcast: it needs two frames on one grid within 30 minutes</source>
      <translation>無法即時預報：需要 30 分鐘內同一網格的兩個影格</translation>
    </message>
    <message>
      <source>no nowcast: only a volume's can start from the column maximum</source>
      <translation>無法即時預報：只有體積掃描可以使用垂直最大值</translation>
    </message>
    <message>
      <source>no precipitation</source>
      <translation>無降水</translation>
    </message>
    <message>
      <source>No profile</source>
      <translation>無垂直分布</translation>
    </message>
    <message>
      <source>no rain to {time}</source>
      <translation>至 {time} 無雨</translation>
    </message>
    <message>
      <source>No rule is being judged: {reason}</source>
      <translation>所有警示判定均已中斷：{reason}</translation>
    </message>
    <message>
      <source>no storm cells at {time}: {cause}</source>
      <translation>無法辨識 {time} 的對流胞：{cause}</translation>
    </message>
    <message>
      <source>no sweep at {asked}; this is the nearest, {shown}</source>
      <translation>沒有 {asked} 的掃瞄，顯示最接近的 {shown}</translation>
    </message>
    <message>
      <source>no time given</source>
      <translation>無時間</translation>
    </message>
    <message>
      <source>no visible radar reaches this line</source>
      <translation>此線不在任何顯示中雷達的觀測範圍內</translation>
    </message>
    <message>
      <source>non-meteorological</source>
      <translation>非氣象</translation>
    </message>
    <message>
      <source>non-meteorological echo</source>
      <translation>非氣象回波</translation>
    </message>
    <message>
      <source>None: size in pixels</source>
      <translation>無：以像素指定</translation>
    </message>
    <message>
      <source>North China</source>
      <translation>華北</translation>
    </message>
    <message>
      <source>Northern Taiwan</source>
      <translation>臺灣北部</translation>
    </message>
    <message>
      <source>Not compared: {count}</source>
      <translation>未比較：{count}</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>未給定</translation>
    </message>
    <message>
      <source>not judged yet</source>
      <translation>尚未判定</translation>
    </message>
    <message>
      <source>not judged: {reason}</source>
      <translation>無法判定警示：{reason}</translation>
    </message>
    <message>
      <source>not operating</source>
      <translation>未運作</translation>
    </message>
    <message>
      <source>not watched in this time; frames still in the folders are judged now</source>
      <translation>此時段未監看；資料夾中仍保留的畫格現在補做判定</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>找不到結果。</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>尚無項目</translation>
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
      <translation>即時預報</translation>
    </message>
    <message>
      <source>number of inputs</source>
      <translation>輸入資料筆數</translation>
    </message>
    <message>
      <source>numbered classes</source>
      <translation>編號分類</translation>
    </message>
    <message>
      <source>NWS</source>
      <translation>美國國家氣象局（NWS）</translation>
    </message>
    <message>
      <source>NWS classes</source>
      <translation>NWS 分類</translation>
    </message>
    <message>
      <source>NWS, 16 levels</source>
      <translation>NWS（16 級）</translation>
    </message>
    <message>
      <source>NWS, clear air</source>
      <translation>NWS（晴空模式）</translation>
    </message>
    <message>
      <source>Nyquist velocity</source>
      <translation>奈奎斯特速度</translation>
    </message>
    <message>
      <source>Nyquist {speed} m/s</source>
      <translation>奈奎斯特 {speed} m/s</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>位移</translation>
    </message>
    <message>
      <source>Okinawa</source>
      <translation>沖繩</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>準時</translation>
    </message>
    <message>
      <source>One pane</source>
      <translation>單一窗格</translation>
    </message>
    <message>
      <source>One sweep</source>
      <translation>單一掃瞄</translation>
    </message>
    <message>
      <source>ongoing</source>
      <translation>持續中</translation>
    </message>
    <message>
      <source>only episode {number} of {count}</source>
      <translation>僅 {count} 個個案中的第 {number} 個</translation>
    </message>
    <message>
      <source>only ground clutter within the radius</source>
      <translation>半徑內只有地面回波</translation>
    </message>
    <message>
      <source>only {count} of {total} levels</source>
      <translation>{total} 個垂直層中僅有 {count} 個</translation>
    </message>
    <message>
      <source>only {count} of {total} radars</source>
      <translation>{total} 座雷達中僅有 {count} 座</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>不透明度</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>開啟</translation>
    </message>
    <message>
      <source>Open a feed</source>
      <translation>開啟資料來源</translation>
    </message>
    <message>
      <source>Open a feed…</source>
      <translation>開啟資料來源…</translation>
    </message>
    <message>
      <source>Open a file to see its header.</source>
      <translation>開啟檔案即可檢視檔案頭。</translation>
    </message>
    <message>
      <source>Open a file to see its values here</source>
      <translation>開啟檔案即可在此檢視數值</translation>
    </message>
    <message>
      <source>Open a folder</source>
      <translation>開啟資料夾</translation>
    </message>
    <message>
      <source>Open a radar volume that has radial velocity.</source>
      <translation>請開啟含徑向速度的雷達體積掃描。</translation>
    </message>
    <message>
      <source>Open a workspace</source>
      <translation>開啟工作區</translation>
    </message>
    <message>
      <source>Open folder as a series</source>
      <translation>以時間序列開啟資料夾</translation>
    </message>
    <message>
      <source>Open folder…</source>
      <translation>開啟資料夾…</translation>
    </message>
    <message>
      <source>Open radar</source>
      <translation>已開啟的雷達</translation>
    </message>
    <message>
      <source>Open the other times in its folder</source>
      <translation>開啟同一資料夾中的其他時間</translation>
    </message>
    <message>
      <source>Open them all</source>
      <translation>全部開啟</translation>
    </message>
    <message>
      <source>Open them as a loop</source>
      <translation>以動畫開啟</translation>
    </message>
    <message>
      <source>Open them too</source>
      <translation>一併開啟</translation>
    </message>
    <message>
      <source>Open workspace…</source>
      <translation>開啟工作區…</translation>
    </message>
    <message>
      <source>Opening {done} of {total}</source>
      <translation>開啟中 {done}/{total}</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>開啟中…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>開啟…</translation>
    </message>
    <message>
      <source>or more: echo reaches the highest beam</source>
      <translation>或更大：回波已達最高波束</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>方向</translation>
    </message>
    <message>
      <source>Other changes have been made since</source>
      <translation>此後已有其他變更</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>色階</translation>
    </message>
    <message>
      <source>Palettes: after KMA, JMA and the NWS, and from cmweather and Matplotlib; each file names its licence.</source>
      <translation>色階：參照 KMA、JMA 與 NWS，或取自 cmweather 與 Matplotlib；授權條款見各檔案。</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>平移</translation>
    </message>
    <message>
      <source>Pan east</source>
      <translation>向東平移</translation>
    </message>
    <message>
      <source>Pan north</source>
      <translation>向北平移</translation>
    </message>
    <message>
      <source>Pan south</source>
      <translation>向南平移</translation>
    </message>
    <message>
      <source>Pan west</source>
      <translation>向西平移</translation>
    </message>
    <message>
      <source>Pane</source>
      <translation>窗格</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>紙張</translation>
    </message>
    <message>
      <source>Pause on the last frame</source>
      <translation>最後畫格停留時間</translation>
    </message>
    <message>
      <source>PAUSED</source>
      <translation>已暫停</translation>
    </message>
    <message>
      <source>Paused in the forecast: go live</source>
      <translation>已暫停於預報時間：回到即時</translation>
    </message>
    <message>
      <source>Paused in the past: go live</source>
      <translation>已暫停於過去時間：回到即時</translation>
    </message>
    <message>
      <source>PDF figure</source>
      <translation>PDF 圖</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>期間</translation>
    </message>
    <message>
      <source>phase-coded radial velocity</source>
      <translation>相位編碼徑向速度</translation>
    </message>
    <message>
      <source>Picture height</source>
      <translation>圖片高度</translation>
    </message>
    <message>
      <source>Picture width</source>
      <translation>圖片寬度</translation>
    </message>
    <message>
      <source>Pin a place</source>
      <translation>新增關注點</translation>
    </message>
    <message>
      <source>Pin a place on the map, or type its latitude and longitude.</source>
      <translation>在地圖上新增關注點，或輸入緯度與經度。</translation>
    </message>
    <message>
      <source>Pin a place, copy its readout</source>
      <translation>新增關注點、複製讀值</translation>
    </message>
    <message>
      <source>Pin this place</source>
      <translation>將此處設為關注點</translation>
    </message>
    <message>
      <source>Pin {number}</source>
      <translation>關注點 {number}</translation>
    </message>
    <message>
      <source>Pins</source>
      <translation>關注點</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>地點</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>播放或暫停</translation>
    </message>
    <message>
      <source>Playing the past: go live</source>
      <translation>正在回放：返回即時</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 影像</translation>
    </message>
    <message>
      <source>Point at the map to read it</source>
      <translation>指向地圖即可讀值</translation>
    </message>
    <message>
      <source>Polar stereographic</source>
      <translation>極地立體投影</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>直向</translation>
    </message>
    <message>
      <source>precipitation</source>
      <translation>降水</translation>
    </message>
    <message>
      <source>precipitation type</source>
      <translation>降水類型</translation>
    </message>
    <message>
      <source>Precipitation types</source>
      <translation>降水類型</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>偏好設定</translation>
    </message>
    <message>
      <source>Preferences…</source>
      <translation>偏好設定…</translation>
    </message>
    <message>
      <source>Press F11 to leave desk mode</source>
      <translation>按 F11 離開值班模式</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>氣壓</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>預覽</translation>
    </message>
    <message>
      <source>Previous frame</source>
      <translation>上一個畫格</translation>
    </message>
    <message>
      <source>Previous moment or field</source>
      <translation>上一個變數</translation>
    </message>
    <message>
      <source>Previous tilt, height or level</source>
      <translation>上一個仰角、高度或垂直層</translation>
    </message>
    <message>
      <source>probability of severe hail</source>
      <translation>強冰雹機率</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>產品</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>地圖投影</translation>
    </message>
    <message>
      <source>pseudo-CAPPI</source>
      <translation>虛擬 CAPPI</translation>
    </message>
    <message>
      <source>Public names</source>
      <translation>對外名稱</translation>
    </message>
    <message>
      <source>quality index</source>
      <translation>品質指數</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>結束</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>雷達</translation>
    </message>
    <message>
      <source>Radar constant Ck for the long pulse</source>
      <translation>長脈波的雷達常數 Ck</translation>
    </message>
    <message>
      <source>Radar constant Ck for the short pulse</source>
      <translation>短脈波的雷達常數 Ck</translation>
    </message>
    <message>
      <source>Radar files only</source>
      <translation>僅雷達檔案</translation>
    </message>
    <message>
      <source>radar rainfall</source>
      <translation>雷達雨量</translation>
    </message>
    <message>
      <source>Radar stations</source>
      <translation>雷達站</translation>
    </message>
    <message>
      <source>Radar-centred</source>
      <translation>以雷達為中心</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>雷達</translation>
    </message>
    <message>
      <source>Radars are combined by maximum or by nearest radar.</source>
      <translation>雷達合成採用最大值或最近雷達。</translation>
    </message>
    <message>
      <source>Radars can be combined only when they show the same quantity.</source>
      <translation>只有顯示相同變數的雷達才能合成。</translation>
    </message>
    <message>
      <source>radial velocity</source>
      <translation>徑向速度</translation>
    </message>
    <message>
      <source>radial velocity, vertical channel</source>
      <translation>徑向速度（垂直偏極）</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半徑</translation>
    </message>
    <message>
      <source>radview will connect to {host}.</source>
      <translation>radview 將連線至 {host}。</translation>
    </message>
    <message>
      <source>radview · map: Natural Earth, GSHHG, GeoNames</source>
      <translation>radview · 地圖：Natural Earth、GSHHG、GeoNames</translation>
    </message>
    <message>
      <source>rain</source>
      <translation>雨</translation>
    </message>
    <message>
      <source>rain and hail</source>
      <translation>雨夾冰雹</translation>
    </message>
    <message>
      <source>rain and snow</source>
      <translation>雨夾雪</translation>
    </message>
    <message>
      <source>rain beyond {time}, about {rate}</source>
      <translation>{time} 後仍有雨，約 {rate}</translation>
    </message>
    <message>
      <source>rain from {time}, about {rate}</source>
      <translation>{time} 起有雨，約 {rate}</translation>
    </message>
    <message>
      <source>rain rate</source>
      <translation>降雨率</translation>
    </message>
    <message>
      <source>Rain rate (Z–R)</source>
      <translation>降雨率（Z–R）</translation>
    </message>
    <message>
      <source>Rain total</source>
      <translation>累積雨量</translation>
    </message>
    <message>
      <source>rain total ({period})</source>
      <translation>累積雨量（{period}）</translation>
    </message>
    <message>
      <source>rain until {time}, about {rate}</source>
      <translation>降雨持續至 {time}，約 {rate}</translation>
    </message>
    <message>
      <source>rainfall</source>
      <translation>雨量</translation>
    </message>
    <message>
      <source>rainfall difference</source>
      <translation>雨量差</translation>
    </message>
    <message>
      <source>Raise</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>range folded</source>
      <translation>距離折疊</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>距離圈</translation>
    </message>
    <message>
      <source>range {km} km</source>
      <translation>斜距 {km} km</translation>
    </message>
    <message>
      <source>Raw</source>
      <translation>原始值</translation>
    </message>
    <message>
      <source>reading a frame has taken {age} so far</source>
      <translation>讀取一個畫格已耗時{age}，仍未完成</translation>
    </message>
    <message>
      <source>Reading stopped here.</source>
      <translation>讀取在此處中止。</translation>
    </message>
    <message>
      <source>reading {done} of {total}</source>
      <translation>讀取中 {done}/{total}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>讀取中…</translation>
    </message>
    <message>
      <source>Readout</source>
      <translation>讀值</translation>
    </message>
    <message>
      <source>received power</source>
      <translation>接收功率</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>最近開啟</translation>
    </message>
    <message>
      <source>Redid a change to {subject}</source>
      <translation>已重做對{subject}的變更</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>reflectivity</source>
      <translation>回波強度</translation>
    </message>
    <message>
      <source>reflectivity at lowest altitude</source>
      <translation>最低高度回波強度</translation>
    </message>
    <message>
      <source>reflectivity of a layer</source>
      <translation>分層回波強度</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>重新整理</translation>
    </message>
    <message>
      <source>Register at {url} for a free key.</source>
      <translation>可在 {url} 註冊取得免費金鑰。</translation>
    </message>
    <message>
      <source>relative humidity</source>
      <translation>相對濕度</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove a saved view</source>
      <translation>移除已儲存的範圍</translation>
    </message>
    <message>
      <source>Remove the pin</source>
      <translation>移除關注點</translation>
    </message>
    <message>
      <source>Remove this episode</source>
      <translation>移除此個案</translation>
    </message>
    <message>
      <source>Remove this frame</source>
      <translation>移除此影格</translation>
    </message>
    <message>
      <source>Results of an earlier conversion are replaced.</source>
      <translation>先前的轉換結果會被取代。</translation>
    </message>
    <message>
      <source>Right click</source>
      <translation>按右鍵</translation>
    </message>
    <message>
      <source>rough: only one frame every {span}</source>
      <translation>概略值：每{span}僅一個畫格</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>測距</translation>
    </message>
    <message>
      <source>Same: {count}</source>
      <translation>相同：{count}</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>儲存</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>另存新檔</translation>
    </message>
    <message>
      <source>Save loop</source>
      <translation>儲存動畫</translation>
    </message>
    <message>
      <source>Save loop…</source>
      <translation>儲存動畫…</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>儲存圖片</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>儲存圖片…</translation>
    </message>
    <message>
      <source>Save the workspace</source>
      <translation>儲存工作區</translation>
    </message>
    <message>
      <source>Save this view…</source>
      <translation>儲存目前範圍…</translation>
    </message>
    <message>
      <source>Save workspace as…</source>
      <translation>另存工作區…</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation>已儲存 {file}</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>已儲存 {path}</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>儲存…</translation>
    </message>
    <message>
      <source>Saving {file}</source>
      <translation>正在儲存 {file}</translation>
    </message>
    <message>
      <source>scanned {low}–{high} km</source>
      <translation>掃瞄高度 {low}–{high} km</translation>
    </message>
    <message>
      <source>Scoring the last hour's forecasts…</source>
      <translation>正在校驗過去 1 小時的預報…</translation>
    </message>
    <message>
      <source>sea-level pressure</source>
      <translation>海平面氣壓</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜尋</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>搜尋中…</translation>
    </message>
    <message>
      <source>Searching… {percent}%</source>
      <translation>搜尋中… {percent}%</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>搜尋…</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>Select a field, or click a byte.</source>
      <translation>請選取欄位或點選位元組。</translation>
    </message>
    <message>
      <source>Select a layer that shows one radar's volume.</source>
      <translation>請選取顯示單一雷達整體掃瞄的圖層。</translation>
    </message>
    <message>
      <source>Select a layer to count its values.</source>
      <translation>請選擇要統計的圖層。</translation>
    </message>
    <message>
      <source>Select a layer to export.</source>
      <translation>請選取要匯出的圖層。</translation>
    </message>
    <message>
      <source>Select the next layer</source>
      <translation>選取下一個圖層</translation>
    </message>
    <message>
      <source>Seoul area</source>
      <translation>首爾地區</translation>
    </message>
    <message>
      <source>Shading</source>
      <translation>填色</translation>
    </message>
    <message>
      <source>Shapes: {name}</source>
      <translation>向量圖形：{name}</translation>
    </message>
    <message>
      <source>shear</source>
      <translation>風切</translation>
    </message>
    <message>
      <source>Shift and drag</source>
      <translation>Shift+拖曳</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>顯示</translation>
    </message>
    <message>
      <source>Show anyway</source>
      <translation>仍要顯示</translation>
    </message>
    <message>
      <source>Show it on the desk</source>
      <translation>在原視窗顯示</translation>
    </message>
    <message>
      <source>Show it whatever the time</source>
      <translation>不論時間一律顯示</translation>
    </message>
    <message>
      <source>Show or hide</source>
      <translation>顯示或隱藏</translation>
    </message>
    <message>
      <source>Show the demo</source>
      <translation>顯示範例</translation>
    </message>
    <message>
      <source>Show the nearest frame, however far that is from the timeline's cursor</source>
      <translation>顯示最接近的畫格，無論它與時間軸游標相差多久</translation>
    </message>
    <message>
      <source>signal quality index</source>
      <translation>訊號品質指數</translation>
    </message>
    <message>
      <source>signal quality index, vertical channel</source>
      <translation>訊號品質指數（垂直偏極）</translation>
    </message>
    <message>
      <source>signal-to-noise ratio</source>
      <translation>訊號雜訊比</translation>
    </message>
    <message>
      <source>signal-to-noise ratio, vertical channel</source>
      <translation>訊號雜訊比（垂直偏極）</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>模擬資料</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>模擬資料</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>模擬資料</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>站點</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>放慢</translation>
    </message>
    <message>
      <source>small hail</source>
      <translation>小冰雹</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>雪</translation>
    </message>
    <message>
      <source>Sound for alerts</source>
      <translation>警示音</translation>
    </message>
    <message>
      <source>source radar</source>
      <translation>來源雷達</translation>
    </message>
    <message>
      <source>South China</source>
      <translation>華南</translation>
    </message>
    <message>
      <source>Southern Taiwan</source>
      <translation>臺灣南部</translation>
    </message>
    <message>
      <source>specific differential phase</source>
      <translation>比差異相位差</translation>
    </message>
    <message>
      <source>spectrum width</source>
      <translation>頻譜寬</translation>
    </message>
    <message>
      <source>spectrum width, vertical channel</source>
      <translation>頻譜寬（垂直偏極）</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>移速</translation>
    </message>
    <message>
      <source>Speeds in knots</source>
      <translation>速度以節為單位</translation>
    </message>
    <message>
      <source>split from {cell}</source>
      <translation>由 {cell} 分裂而來</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>標準</translation>
    </message>
    <message>
      <source>Start of the loop</source>
      <translation>動畫起點</translation>
    </message>
    <message>
      <source>Start the loop here</source>
      <translation>從此處開始循環</translation>
    </message>
    <message>
      <source>State</source>
      <translation>狀態</translation>
    </message>
    <message>
      <source>Stop watching</source>
      <translation>停止監看</translation>
    </message>
    <message>
      <source>stored value</source>
      <translation>儲存值</translation>
    </message>
    <message>
      <source>Storm cells</source>
      <translation>對流胞</translation>
    </message>
    <message>
      <source>storm cells are tracked in one radar or composite, not a mosaic</source>
      <translation>對流胞只能在單一雷達或合成圖中追蹤，不能用拼圖</translation>
    </message>
    <message>
      <source>storm cells need reflectivity or rain, on a regular grid or in PPIs</source>
      <translation>辨識對流胞需要規則網格或 PPI 上的回波或降雨</translation>
    </message>
    <message>
      <source>Storm motion</source>
      <translation>風暴移動</translation>
    </message>
    <message>
      <source>storm towards {heading}° at {speed} m/s, {origin}</source>
      <translation>風暴移向 {heading}°，移速 {speed} m/s，{origin}</translation>
    </message>
    <message>
      <source>storm-relative velocity</source>
      <translation>風暴相對徑向速度</translation>
    </message>
    <message>
      <source>strongest in this pixel</source>
      <translation>此像點內的最強值</translation>
    </message>
    <message>
      <source>supercooled drops</source>
      <translation>過冷水滴</translation>
    </message>
    <message>
      <source>surface pressure</source>
      <translation>地面氣壓</translation>
    </message>
    <message>
      <source>SVG figure</source>
      <translation>SVG 圖</translation>
    </message>
    <message>
      <source>sweep at {time}</source>
      <translation>掃瞄 {time}</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>工具(&amp;O)</translation>
    </message>
    <message>
      <source>Taiwan</source>
      <translation>臺灣</translation>
    </message>
    <message>
      <source>Taiwan: one-hour rain (CWA)</source>
      <translation>臺灣：1 小時累積雨量 (中央氣象署)</translation>
    </message>
    <message>
      <source>Taiwan: reflectivity mosaic (CWA)</source>
      <translation>臺灣：雷達整合回波 (中央氣象署)</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>溫度</translation>
    </message>
    <message>
      <source>Test the sound and notification</source>
      <translation>測試聲音與通知</translation>
    </message>
    <message>
      <source>the address is not valid</source>
      <translation>網址無效</translation>
    </message>
    <message>
      <source>The alert at {pin} has changed: {rule}</source>
      <translation>{pin} 的警報條件已變更：{rule}</translation>
    </message>
    <message>
      <source>The alert at {pin} is off</source>
      <translation>{pin} 的警報已關閉</translation>
    </message>
    <message>
      <source>The alert sound could not be played; the system's beep was used.</source>
      <translation>無法播放警示音，已改用系統提示音。</translation>
    </message>
    <message>
      <source>the beam points straight up, so a map shows next to nothing of it</source>
      <translation>波束垂直指向天頂，地圖上幾乎無法顯示</translation>
    </message>
    <message>
      <source>The cell's history</source>
      <translation>對流胞的演變</translation>
    </message>
    <message>
      <source>The change of the maximum in ten minutes</source>
      <translation>最大值在 10 分鐘內的變化</translation>
    </message>
    <message>
      <source>The clear-sky scan comes from another radar.</source>
      <translation>此晴空掃瞄來自另一座雷達。</translation>
    </message>
    <message>
      <source>the clutter map is not loaded</source>
      <translation>地面回波圖未載入</translation>
    </message>
    <message>
      <source>The critical success index: 1 is perfect.</source>
      <translation>臨界成功指數（CSI）：1 為完美。</translation>
    </message>
    <message>
      <source>the cross-section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>the download broke off</source>
      <translation>下載中斷</translation>
    </message>
    <message>
      <source>the download folder has reached its limit of {size:g} GB</source>
      <translation>下載資料夾已達 {size:g} GB 的上限</translation>
    </message>
    <message>
      <source>The export was cancelled.</source>
      <translation>已取消匯出。</translation>
    </message>
    <message>
      <source>the feeds</source>
      <translation>資料來源</translation>
    </message>
    <message>
      <source>The file does not give the wavelength and PRF that this field is scaled by.</source>
      <translation>檔案未提供換算此要素所需的波長和 PRF。</translation>
    </message>
    <message>
      <source>The file does not say these. Your answers are remembered.</source>
      <translation>檔案未記載這些值。您的輸入會被記住。</translation>
    </message>
    <message>
      <source>The file does not say where the radar is. Enter its latitude and longitude.</source>
      <translation>檔案未記載雷達位置。請輸入緯度與經度。</translation>
    </message>
    <message>
      <source>the file gives no Nyquist velocity for this ray</source>
      <translation>檔案未提供此徑向的奈奎斯特速度</translation>
    </message>
    <message>
      <source>The file gives no Nyquist velocity. Enter it under Layers, or give --nyquist.</source>
      <translation>檔案未提供奈奎斯特速度。請在「圖層」中輸入，或指定 --nyquist。</translation>
    </message>
    <message>
      <source>The file gives no peak power, so only the received power is known.</source>
      <translation>檔案未記載峰值發射功率，只能得知接收功率。</translation>
    </message>
    <message>
      <source>the file holds no sweep of this moment</source>
      <translation>檔案中沒有此變數的掃瞄</translation>
    </message>
    <message>
      <source>the file is damaged or cut short</source>
      <translation>檔案已損毀或不完整</translation>
    </message>
    <message>
      <source>the file unpacks to more than any real one does</source>
      <translation>檔案解壓縮後異常大</translation>
    </message>
    <message>
      <source>The frames are on different grids, so they cannot share a file.</source>
      <translation>各畫格的網格不同，無法存入同一個檔案。</translation>
    </message>
    <message>
      <source>The frames of a rain total must share one grid or one radar.</source>
      <translation>用來累積的畫格必須來自同一網格或同一座雷達。</translation>
    </message>
    <message>
      <source>The language changes at the next start</source>
      <translation>語言將在下次啟動時變更</translation>
    </message>
    <message>
      <source>the layers</source>
      <translation>圖層</translation>
    </message>
    <message>
      <source>the levels are not all on one grid</source>
      <translation>各垂直層的網格不一致</translation>
    </message>
    <message>
      <source>the loop</source>
      <translation>循環</translation>
    </message>
    <message>
      <source>The manual is in English only.</source>
      <translation>手冊僅有英文版。</translation>
    </message>
    <message>
      <source>the open files</source>
      <translation>開啟的檔案</translation>
    </message>
    <message>
      <source>the panes</source>
      <translation>窗格</translation>
    </message>
    <message>
      <source>the period is longer than a year</source>
      <translation>時段超過一年</translation>
    </message>
    <message>
      <source>the period must start in the past, and before it ends</source>
      <translation>時段的起點必須在過去，且早於終點</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>圖片已複製到剪貼簿。</translation>
    </message>
    <message>
      <source>the pins</source>
      <translation>圖釘</translation>
    </message>
    <message>
      <source>The previous file</source>
      <translation>上一個檔案</translation>
    </message>
    <message>
      <source>the projection</source>
      <translation>投影</translation>
    </message>
    <message>
      <source>the proxy refused the connection</source>
      <translation>Proxy 拒絕了連線</translation>
    </message>
    <message>
      <source>The radar's position is not known.</source>
      <translation>雷達位置不明。</translation>
    </message>
    <message>
      <source>the reply is larger than {size} MB</source>
      <translation>回應超過 {size} MB</translation>
    </message>
    <message>
      <source>The selected layer has no frame here, or no other</source>
      <translation>所選圖層在此時刻沒有影格，或沒有其他影格</translation>
    </message>
    <message>
      <source>The selected layer has no frame in the loop</source>
      <translation>所選圖層在動畫期間內沒有畫格</translation>
    </message>
    <message>
      <source>the server answered {status}</source>
      <translation>伺服器回應 {status}</translation>
    </message>
    <message>
      <source>the server cannot be reached</source>
      <translation>無法連線至伺服器</translation>
    </message>
    <message>
      <source>the server did not answer in time</source>
      <translation>伺服器回應逾時</translation>
    </message>
    <message>
      <source>the server does not have it</source>
      <translation>伺服器上沒有</translation>
    </message>
    <message>
      <source>the server has no files for this period</source>
      <translation>伺服器上沒有此時段的檔案</translation>
    </message>
    <message>
      <source>the server is too slow</source>
      <translation>伺服器過慢</translation>
    </message>
    <message>
      <source>the server redirects in a circle</source>
      <translation>伺服器循環重新導向</translation>
    </message>
    <message>
      <source>the server redirects to an address that is not safe</source>
      <translation>伺服器重新導向至不安全的網址</translation>
    </message>
    <message>
      <source>the server refused the key: it is wrong, or not enabled for this data</source>
      <translation>伺服器拒絕了金鑰：金鑰有誤，或未開通此資料</translation>
    </message>
    <message>
      <source>the server sent no data, but “{text}”</source>
      <translation>伺服器傳回的不是資料，而是「{text}」</translation>
    </message>
    <message>
      <source>the server sent no list of files, but “{text}”</source>
      <translation>伺服器傳回的不是檔案清單，而是「{text}」</translation>
    </message>
    <message>
      <source>the server's certificate is not trusted</source>
      <translation>伺服器憑證不受信任</translation>
    </message>
    <message>
      <source>the server's list has no end</source>
      <translation>伺服器的清單沒有盡頭</translation>
    </message>
    <message>
      <source>the shapes</source>
      <translation>圖形</translation>
    </message>
    <message>
      <source>The shapes lie outside the view</source>
      <translation>向量圖形位於檢視範圍之外</translation>
    </message>
    <message>
      <source>The step between contours</source>
      <translation>等值線間距</translation>
    </message>
    <message>
      <source>the system's proxy is not an HTTP proxy</source>
      <translation>系統 Proxy 不是 HTTP Proxy</translation>
    </message>
    <message>
      <source>The view was not saved, since it has no name</source>
      <translation>未輸入名稱，範圍未儲存</translation>
    </message>
    <message>
      <source>The view “{name}” was removed</source>
      <translation>已移除範圍「{name}」</translation>
    </message>
    <message>
      <source>The view “{name}” was replaced</source>
      <translation>已取代範圍「{name}」</translation>
    </message>
    <message>
      <source>the volume is still arriving</source>
      <translation>體積掃描資料仍在接收</translation>
    </message>
    <message>
      <source>the watched folders</source>
      <translation>監看的資料夾</translation>
    </message>
    <message>
      <source>The whole loop</source>
      <translation>整段動畫</translation>
    </message>
    <message>
      <source>the workspace</source>
      <translation>工作區</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>佈景主題</translation>
    </message>
    <message>
      <source>There is no cross-section to draw.</source>
      <translation>沒有可繪製的垂直剖面。</translation>
    </message>
    <message>
      <source>there is no feed {name}; `radview fetch --list` names them</source>
      <translation>沒有資料來源 {name}；可用 `radview fetch --list` 查看</translation>
    </message>
    <message>
      <source>There is no previous workspace yet</source>
      <translation>還沒有上一個工作區</translation>
    </message>
    <message>
      <source>There is no radar volume to show.</source>
      <translation>沒有可顯示的整體掃瞄。</translation>
    </message>
    <message>
      <source>there is no time zone {name}</source>
      <translation>沒有時區 {name}</translation>
    </message>
    <message>
      <source>there is not enough memory for this size</source>
      <translation>記憶體不足，無法產生此尺寸</translation>
    </message>
    <message>
      <source>This computer's</source>
      <translation>本機時區</translation>
    </message>
    <message>
      <source>This desktop cannot show notifications.</source>
      <translation>此桌面無法顯示通知。</translation>
    </message>
    <message>
      <source>This episode</source>
      <translation>本個案</translation>
    </message>
    <message>
      <source>This is a test.</source>
      <translation>這是一則測試通知。</translation>
    </message>
    <message>
      <source>This product needs PPI sweeps, and the file has none.</source>
      <translation>此產品需要 PPI 掃瞄，但檔案中沒有。</translation>
    </message>
    <message>
      <source>this product needs PPI sweeps, and the file holds only RHIs</source>
      <translation>此產品需要 PPI 掃瞄，但檔案中只有 RHI</translation>
    </message>
    <message>
      <source>This sweep is an RHI, so it has no PPI.</source>
      <translation>此掃瞄是 RHI，沒有 PPI。</translation>
    </message>
    <message>
      <source>This sweep is not an RHI.</source>
      <translation>此掃瞄不是 RHI。</translation>
    </message>
    <message>
      <source>This workspace wants to download from {host}.</source>
      <translation>此工作區要從 {host} 下載。</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>門檻值</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>時間</translation>
    </message>
    <message>
      <source>Time of the grid, as YYYYMMDDhhmm</source>
      <translation>網格時間（YYYYMMDDhhmm）</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>時區</translation>
    </message>
    <message>
      <source>Time zone of grids that state no time, ahead of UTC</source>
      <translation>未註明時間的網格所用時區（相對 UTC）</translation>
    </message>
    <message>
      <source>Time zone of phased-array files, ahead of UTC</source>
      <translation>相位陣列雷達檔案的時區（早於 UTC）</translation>
    </message>
    <message>
      <source>Time zone of XiangYu files, ahead of UTC</source>
      <translation>祥雨檔案的時區（比 UTC 快的時數）</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>時間軸</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>標題</translation>
    </message>
    <message>
      <source>To</source>
      <translation>目的地</translation>
    </message>
    <message>
      <source>Too few frames to score the last hour's forecasts</source>
      <translation>影格太少，無法校驗過去 1 小時的預報</translation>
    </message>
    <message>
      <source>too little echo</source>
      <translation>回波太少</translation>
    </message>
    <message>
      <source>Too little echo to find the storm motion. Enter it under Layers, or give --storm-motion.</source>
      <translation>回波太少，無法求得風暴移動。請在「圖層」中輸入，或使用 --storm-motion。</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>工具列</translation>
    </message>
    <message>
      <source>total precipitation</source>
      <translation>總降水量</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>移向</translation>
    </message>
    <message>
      <source>Track storm cells</source>
      <translation>追蹤對流胞</translation>
    </message>
    <message>
      <source>Tracking…</source>
      <translation>正在追蹤…</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>趨勢</translation>
    </message>
    <message>
      <source>tropical convective rain</source>
      <translation>熱帶對流性降雨</translation>
    </message>
    <message>
      <source>tropical stratiform rain</source>
      <translation>熱帶層狀降雨</translation>
    </message>
    <message>
      <source>Two panes</source>
      <translation>兩個窗格</translation>
    </message>
    <message>
      <source>U wind</source>
      <translation>東西向風（U）</translation>
    </message>
    <message>
      <source>unclassified</source>
      <translation>未分類</translation>
    </message>
    <message>
      <source>Undid a change to {subject}</source>
      <translation>已復原對{subject}的變更</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>復原</translation>
    </message>
    <message>
      <source>unfiltered reflectivity</source>
      <translation>濾波前回波強度</translation>
    </message>
    <message>
      <source>unfiltered vertical reflectivity</source>
      <translation>濾波前垂直偏極回波強度</translation>
    </message>
    <message>
      <source>United States: NEXRAD Level II</source>
      <translation>美國：NEXRAD Level II</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>未知</translation>
    </message>
    <message>
      <source>Up one folder</source>
      <translation>上一層資料夾</translation>
    </message>
    <message>
      <source>Use the tool at the cursor</source>
      <translation>在游標處使用工具</translation>
    </message>
    <message>
      <source>V wind</source>
      <translation>南北向風（V）</translation>
    </message>
    <message>
      <source>Valid</source>
      <translation>有效時間</translation>
    </message>
    <message>
      <source>Value through the loop</source>
      <translation>時間序列</translation>
    </message>
    <message>
      <source>Values through the loop…</source>
      <translation>時間序列…</translation>
    </message>
    <message>
      <source>Vertical profile</source>
      <translation>垂直分布</translation>
    </message>
    <message>
      <source>Vertical profile…</source>
      <translation>垂直分布…</translation>
    </message>
    <message>
      <source>vertical reflectivity</source>
      <translation>垂直偏極回波強度</translation>
    </message>
    <message>
      <source>vertically integrated liquid</source>
      <translation>垂直積分液態水含量</translation>
    </message>
    <message>
      <source>VIL</source>
      <translation>VIL</translation>
    </message>
    <message>
      <source>waiting for data</source>
      <translation>等待資料中</translation>
    </message>
    <message>
      <source>waiting for your permission to connect</source>
      <translation>正在等待您允許連線</translation>
    </message>
    <message>
      <source>warm stratiform rain</source>
      <translation>暖性層狀降雨</translation>
    </message>
    <message>
      <source>Watch a folder</source>
      <translation>監看資料夾</translation>
    </message>
    <message>
      <source>Watch a folder…</source>
      <translation>監看資料夾…</translation>
    </message>
    <message>
      <source>Watch folder for new files</source>
      <translation>監看資料夾中的新檔案</translation>
    </message>
    <message>
      <source>Waveguide and radome losses</source>
      <translation>導波管與天線罩損耗</translation>
    </message>
    <message>
      <source>Weaker values are not drawn</source>
      <translation>不繪製更弱的值</translation>
    </message>
    <message>
      <source>Weather Radar Center classes</source>
      <translation>氣象雷達中心分類</translation>
    </message>
    <message>
      <source>wet snow</source>
      <translation>濕雪</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>內容</translation>
    </message>
    <message>
      <source>Wheel, double click</source>
      <translation>滾輪、按兩下</translation>
    </message>
    <message>
      <source>Wind barbs</source>
      <translation>風標</translation>
    </message>
    <message>
      <source>wind from {direction}° at {speed}</source>
      <translation>風向 {direction}°，風速 {speed}</translation>
    </message>
    <message>
      <source>Wind profile</source>
      <translation>風剖線</translation>
    </message>
    <message>
      <source>wind speed</source>
      <translation>風速</translation>
    </message>
    <message>
      <source>with a value</source>
      <translation>有數值</translation>
    </message>
    <message>
      <source>with the clutter map</source>
      <translation>已套用地面回波圖</translation>
    </message>
    <message>
      <source>without the clutter map, which cannot be used</source>
      <translation>地面回波圖無法使用，未套用</translation>
    </message>
    <message>
      <source>Workspaces</source>
      <translation>工作區</translation>
    </message>
    <message>
      <source>Written to {folder}: {written}. Failed: {failed}.</source>
      <translation>已寫入 {folder}：{written} 個。失敗：{failed} 個。</translation>
    </message>
    <message>
      <source>Your key would be sent to it.</source>
      <translation>您的金鑰將傳送給它。</translation>
    </message>
    <message>
      <source>Z, V, ZDR and RHOHV side by side</source>
      <translation>並排顯示 Z、V、ZDR 與 RHOHV</translation>
    </message>
    <message>
      <source>Zoom about the cursor</source>
      <translation>以游標為中心縮放</translation>
    </message>
    <message>
      <source>Zoom and pan</source>
      <translation>縮放與平移</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>縮小</translation>
    </message>
    <message>
      <source>{all} files</source>
      <translation>{all} 個檔案</translation>
    </message>
    <message>
      <source>{days} d {hours} h</source>
      <translation>{days}天{hours}小時</translation>
    </message>
    <message>
      <source>{distance} km along, {height} km high</source>
      <translation>距離 {distance} km，高度 {height} km</translation>
    </message>
    <message>
      <source>{feed}: downloading {done} of {total}</source>
      <translation>{feed}：正在下載第 {done} 個，共 {total} 個</translation>
    </message>
    <message>
      <source>{field}, all sweeps</source>
      <translation>{field}，全部掃瞄層</translation>
    </message>
    <message>
      <source>{folder} is no longer watched</source>
      <translation>已停止監看 {folder}</translation>
    </message>
    <message>
      <source>{found} within {radius} km, in {product}</source>
      <translation>半徑 {radius} km 內出現 {found}（資料：{product}）</translation>
    </message>
    <message>
      <source>{height} km above sea level</source>
      <translation>海拔 {height} km</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <translation>{hours}小時</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation>{hours}小時{minutes}分鐘</translation>
    </message>
    <message>
      <source>{km} km above radar</source>
      <translation>高於雷達 {km} km</translation>
    </message>
    <message>
      <source>{km} km ASL</source>
      <translation>海拔 {km} km</translation>
    </message>
    <message>
      <source>{km} km from the radar</source>
      <translation>距雷達 {km} km</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} 至 {high}</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}分鐘</translation>
    </message>
    <message>
      <source>{model} has no levels close on both sides of {degrees} °C. Enter the heights.</source>
      <translation>{model} 在 {degrees} °C 上下沒有相近的層次。請輸入高度。</translation>
    </message>
    <message>
      <source>{moment} nowcast</source>
      <translation>{moment}即時預報</translation>
    </message>
    <message>
      <source>{moment}, column maximum</source>
      <translation>{moment} 垂直最大值（CV）</translation>
    </message>
    <message>
      <source>{moment}, cross-section</source>
      <translation>{moment} 垂直剖面</translation>
    </message>
    <message>
      <source>{names}: from another time, so not shown</source>
      <translation>{names}：時間不同，因此未顯示</translation>
    </message>
    <message>
      <source>{name} is installed, but suits none of the open layers</source>
      <translation>{name} 已安裝，但不適用於任何已開啟的圖層</translation>
    </message>
    <message>
      <source>{name} must be a number, {range}.</source>
      <translation>{name}必須是 {range} 之間的數字。</translation>
    </message>
    <message>
      <source>{path} cannot be used, so old downloads are not deleted</source>
      <translation>無法使用 {path}，舊的下載不會被刪除</translation>
    </message>
    <message>
      <source>{product} cannot be made from this field</source>
      <translation>無法由此變數產生{product}</translation>
    </message>
    <message>
      <source>{product} cannot judge it: {reason}</source>
      <translation>無法用 {product} 判定：{reason}</translation>
    </message>
    <message>
      <source>{product} has no data</source>
      <translation>{product} 沒有資料</translation>
    </message>
    <message>
      <source>{product} is dated {age} in the future: check the clocks</source>
      <translation>{product} 的時間比現在超前{age}：請檢查時鐘</translation>
    </message>
    <message>
      <source>{product} is late: the newest data is {age} old</source>
      <translation>{product} 延遲：最新資料已是{age}前的</translation>
    </message>
    <message>
      <source>{product} is made from one radar or composite, not a mosaic</source>
      <translation>{product}須由單一雷達或合成圖檔案計算，不能用在此合成的圖層</translation>
    </message>
    <message>
      <source>{product} judged it on the frame of {time}</source>
      <translation>{product}：已用 {time} 的資料判定</translation>
    </message>
    <message>
      <source>{product}: its folder holds more of this time</source>
      <translation>{product}：資料夾中還有同一時間的其他資料</translation>
    </message>
    <message>
      <source>{product}: its folder holds other times</source>
      <translation>{product}：資料夾中還有其他時間的資料</translation>
    </message>
    <message>
      <source>{product}: {age} old</source>
      <translation>{product}：{age}前</translation>
    </message>
    <message>
      <source>{radar} wind profile</source>
      <translation>{radar} 風剖線</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{shown} / {all}</translation>
    </message>
    <message>
      <source>{size} bytes at {offset}</source>
      <translation>自位移 {offset} 起 {size} 個位元組</translation>
    </message>
    <message>
      <source>{speed} frames/s</source>
      <translation>{speed} 畫格/秒</translation>
    </message>
    <message>
      <source>{threshold} or more within {radius} km</source>
      <translation>半徑 {radius} km 內達 {threshold} 以上</translation>
    </message>
    <message>
      <source>“{name}” is now among the named views</source>
      <translation>已儲存範圍「{name}」</translation>
    </message>
    <message>
      <source>“{text}” is not a place. Type the latitude first: 37.57, 126.98</source>
      <translation>「{text}」不是有效的位置。請先輸入緯度：37.57, 126.98</translation>
    </message>
    <message>
      <source>⚠ its fold is in doubt</source>
      <translation>⚠ 折疊次數不確定</translation>
    </message>
  </context>
</TS>
