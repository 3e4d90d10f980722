<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, apart from the terms taken from the format specifications.
     See docs/languages.md. -->
<TS version="2.1" language="zh_CN" sourcelanguage="en">
  <context>
    <name>radview</name>
    <message>
      <source>&amp;Edit</source>
      <translation>编辑(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>文件(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>帮助(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Layer</source>
      <translation>图层(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Time</source>
      <translation>时间(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>视图(&amp;V)</translation>
    </message>
    <message>
      <source>(and {count} more)</source>
      <translation>（另有 {count} 个）</translation>
    </message>
    <message>
      <source>0 °C and −20 °C from {model}, {time}</source>
      <translation>0 °C 和 −20 °C 层取自 {model}，{time}</translation>
    </message>
    <message>
      <source>0 °C at {low} km, −20 °C at {high} km</source>
      <translation>0 °C 层 {low} km，−20 °C 层 {high} km</translation>
    </message>
    <message>
      <source>0 °C, −20 °C at</source>
      <translation>0 °C、−20 °C 层高度</translation>
    </message>
    <message>
      <source>1 file</source>
      <translation>1 个文件</translation>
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
      <translation>14 km 及以上</translation>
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
      <translation>命令、地名、雷达或坐标（如 北纬39°54′ 东经116°23′）</translation>
    </message>
    <message>
      <source>A copy of it is kept as {path}</source>
      <translation>其副本已保存为 {path}</translation>
    </message>
    <message>
      <source>A cross-section needs a visible radar volume</source>
      <translation>垂直剖面需要有正在显示的雷达体扫</translation>
    </message>
    <message>
      <source>A cross-section needs PPI sweeps from a known position.</source>
      <translation>垂直剖面需要位置已知的雷达的 PPI 扫描。</translation>
    </message>
    <message>
      <source>a frame of {product} could not be read, and was not judged ({cause})</source>
      <translation>{product} 有一帧无法读取，未能判定（{cause}）</translation>
    </message>
    <message>
      <source>a frame of {product} is incomplete, and was judged only in part</source>
      <translation>{product} 有一帧不完整，仅判定了一部分</translation>
    </message>
    <message>
      <source>a key is needed</source>
      <translation>需要密钥</translation>
    </message>
    <message>
      <source>A loop needs more than one frame. Open a series first.</source>
      <translation>动画至少需要两帧。请先打开一个时间序列。</translation>
    </message>
    <message>
      <source>A past period</source>
      <translation>过去的时段</translation>
    </message>
    <message>
      <source>A rain rate is made from reflectivity, not from {moment}.</source>
      <translation>降水强度由反射率计算，不能用{moment}。</translation>
    </message>
    <message>
      <source>A rain total needs a period that ends after it starts.</source>
      <translation>累计降水量的结束时间必须晚于开始时间。</translation>
    </message>
    <message>
      <source>A rain total needs frames with a grid or a PPI.</source>
      <translation>累计降水量需要网格或 PPI 帧。</translation>
    </message>
    <message>
      <source>A rain total needs the time that each frame stands for.</source>
      <translation>累计降水量需要知道每帧代表的时长。</translation>
    </message>
    <message>
      <source>a site has four letters, as in nexrad:KTLX</source>
      <translation>站点代码为四个字母，如 nexrad:KTLX</translation>
    </message>
    <message>
      <source>A viewer for weather-radar composites, volumes and model fields. MIT licence.</source>
      <translation>天气雷达拼图、体扫和数值模式场的查看器。MIT 许可证。</translation>
    </message>
    <message>
      <source>A web folder or address</source>
      <translation>网页目录或地址</translation>
    </message>
    <message>
      <source>About radview</source>
      <translation>关于 radview</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>无此项</translation>
    </message>
    <message>
      <source>absorbed {cells}</source>
      <translation>合并了 {cells}</translation>
    </message>
    <message>
      <source>Acknowledge</source>
      <translation>确认</translation>
    </message>
    <message>
      <source>Acknowledge all alerts</source>
      <translation>确认全部报警</translation>
    </message>
    <message>
      <source>acknowledged</source>
      <translation>已确认</translation>
    </message>
    <message>
      <source>Add: lat, lon</source>
      <translation>添加：纬度, 经度</translation>
    </message>
    <message>
      <source>Adding up the rain…</source>
      <translation>正在累计降水量…</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>地址</translation>
    </message>
    <message>
      <source>adds up {count} separate episodes</source>
      <translation>累加了 {count} 个不同过程</translation>
    </message>
    <message>
      <source>after #, an address takes only every=MINUTES and zone=NAME</source>
      <translation>地址的 # 之后只能使用 every=MINUTES 和 zone=NAME</translation>
    </message>
    <message>
      <source>Alert</source>
      <translation>报警</translation>
    </message>
    <message>
      <source>Alert on forecast rain</source>
      <translation>预报降水报警</translation>
    </message>
    <message>
      <source>Alert on hail</source>
      <translation>冰雹报警</translation>
    </message>
    <message>
      <source>Alert on rain rate</source>
      <translation>降水强度报警</translation>
    </message>
    <message>
      <source>Alert on reflectivity</source>
      <translation>反射率报警</translation>
    </message>
    <message>
      <source>Alerts</source>
      <translation>报警列表</translation>
    </message>
    <message>
      <source>Alerts are now off at {pins}</source>
      <translation>以下关注点的报警监视已停止：{pins}</translation>
    </message>
    <message>
      <source>All</source>
      <translation>全部</translation>
    </message>
    <message>
      <source>All episodes</source>
      <translation>所有过程</translation>
    </message>
    <message>
      <source>All frames</source>
      <translation>全部帧</translation>
    </message>
    <message>
      <source>All {count} frames of the loop (NetCDF only)</source>
      <translation>动画的全部 {count} 帧（仅限 NetCDF）</translation>
    </message>
    <message>
      <source>an address may hold only one key or password</source>
      <translation>地址中只能有一个密钥或密码</translation>
    </message>
    <message>
      <source>an address must begin with https:// or http://</source>
      <translation>地址必须以 https:// 或 http:// 开头</translation>
    </message>
    <message>
      <source>and {count} more, in View ▸ Alerts</source>
      <translation>另有 {count} 条，见 视图 ▸ 报警列表</translation>
    </message>
    <message>
      <source>Animated GIF</source>
      <translation>GIF 动图</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>其他文件…</translation>
    </message>
    <message>
      <source>API key</source>
      <translation>API 密钥</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>面积</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>手动给定</translation>
    </message>
    <message>
      <source>As observed</source>
      <translation>原始观测</translation>
    </message>
    <message>
      <source>as stored: the sweep exceeds its Nyquist velocity</source>
      <translation>保持原值：该扫描超出其奈奎斯特速度</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>跟随系统</translation>
    </message>
    <message>
      <source>Assumed: the specification does not confirm this.</source>
      <translation>假定：格式规范未予确认。</translation>
    </message>
    <message>
      <source>Assumptions for {product}</source>
      <translation>{product} 的假定值</translation>
    </message>
    <message>
      <source>Assumptions…</source>
      <translation>假定值…</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>自动</translation>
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
      <translation>方位切变</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>后退</translation>
    </message>
    <message>
      <source>Back to the desk</source>
      <translation>返回原窗口</translation>
    </message>
    <message>
      <source>barbs in knots</source>
      <translation>风羽单位：节</translation>
    </message>
    <message>
      <source>beam height</source>
      <translation>波束高度</translation>
    </message>
    <message>
      <source>below 2 km</source>
      <translation>低于 2 km</translation>
    </message>
    <message>
      <source>below likelihood 1</source>
      <translation>可能性低于 1 级</translation>
    </message>
    <message>
      <source>big drops</source>
      <translation>大雨滴</translation>
    </message>
    <message>
      <source>birds and insects</source>
      <translation>鸟类和昆虫</translation>
    </message>
    <message>
      <source>Borders and provinces: Natural Earth, public domain.</source>
      <translation>边界和省界：Natural Earth，公有领域。</translation>
    </message>
    <message>
      <source>Bring back removed frames</source>
      <translation>恢复已移除的帧</translation>
    </message>
    <message>
      <source>broad classes</source>
      <translation>大类</translation>
    </message>
    <message>
      <source>byte {offset}</source>
      <translation>字节 {offset}</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>字节</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>取消</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>正在取消…</translation>
    </message>
    <message>
      <source>cannot read {folder} ({cause})</source>
      <translation>无法读取 {folder}（{cause}）</translation>
    </message>
    <message>
      <source>cannot write to {folder} ({cause})</source>
      <translation>无法写入 {folder}（{cause}）</translation>
    </message>
    <message>
      <source>CAPPI</source>
      <translation>CAPPI</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>单体</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>格距</translation>
    </message>
    <message>
      <source>Centre the map here</source>
      <translation>以此处为地图中心</translation>
    </message>
    <message>
      <source>Chance of severe hail (POSH)</source>
      <translation>强冰雹概率 (POSH)</translation>
    </message>
    <message>
      <source>China</source>
      <translation>中国</translation>
    </message>
    <message>
      <source>Choose a clear-sky scan</source>
      <translation>选择晴空扫描</translation>
    </message>
    <message>
      <source>Choose a folder</source>
      <translation>选择文件夹</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>选择文件夹…</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>选择…</translation>
    </message>
    <message>
      <source>Chosen frames</source>
      <translation>所选时段</translation>
    </message>
    <message>
      <source>Cities: GeoNames, CC BY 4.0.</source>
      <translation>城市：GeoNames，CC BY 4.0。</translation>
    </message>
    <message>
      <source>City names</source>
      <translation>城市名称</translation>
    </message>
    <message>
      <source>Class names in brackets are the specifications' own terms. All other Korean, Japanese and Chinese text is machine-translated.</source>
      <translation>括号中的类别名称是格式规范的原有术语。其余韩文、日文和中文均为机器翻译。</translation>
    </message>
    <message>
      <source>class {number}</source>
      <translation>类别 {number}</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>分类</translation>
    </message>
    <message>
      <source>classes</source>
      <translation>分类</translation>
    </message>
    <message>
      <source>clear-air echo</source>
      <translation>晴空回波</translation>
    </message>
    <message>
      <source>Clear-sky scan…</source>
      <translation>晴空扫描…</translation>
    </message>
    <message>
      <source>Click a cell to see its history</source>
      <translation>点击单体查看其演变</translation>
    </message>
    <message>
      <source>Click the place to pin</source>
      <translation>单击要关注的位置</translation>
    </message>
    <message>
      <source>Close all layers</source>
      <translation>关闭所有图层</translation>
    </message>
    <message>
      <source>Close the cross-section</source>
      <translation>关闭垂直剖面</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>云</translation>
    </message>
    <message>
      <source>clutter correction</source>
      <translation>杂波订正量</translation>
    </message>
    <message>
      <source>clutter correction, vertical channel</source>
      <translation>杂波订正量（垂直通道）</translation>
    </message>
    <message>
      <source>clutter flag</source>
      <translation>杂波标志</translation>
    </message>
    <message>
      <source>Clutter map</source>
      <translation>地物杂波图</translation>
    </message>
    <message>
      <source>clutter phase alignment</source>
      <translation>杂波相位一致性</translation>
    </message>
    <message>
      <source>clutter probability</source>
      <translation>杂波可能性</translation>
    </message>
    <message>
      <source>CMA</source>
      <translation>中国气象局</translation>
    </message>
    <message>
      <source>CMA, for PUP levels</source>
      <translation>中国气象局（PUP 数据级）</translation>
    </message>
    <message>
      <source>Coasts and lakes: GSHHG by P. Wessel and W. H. F. Smith, LGPL 3 or later.</source>
      <translation>海岸线和湖泊：P. Wessel 和 W. H. F. Smith 的 GSHHG，LGPL 3 或更高版本。</translation>
    </message>
    <message>
      <source>cold stratiform rain</source>
      <translation>冷性层状云降雨</translation>
    </message>
    <message>
      <source>Colour-blind safe</source>
      <translation>色盲友好</translation>
    </message>
    <message>
      <source>Colour-blind safe (cividis)</source>
      <translation>色盲友好（cividis）</translation>
    </message>
    <message>
      <source>Colour-blind safe (Homeyer)</source>
      <translation>色盲友好（Homeyer）</translation>
    </message>
    <message>
      <source>Column maximum</source>
      <translation>垂直最大值</translation>
    </message>
    <message>
      <source>Compare headers</source>
      <translation>比较文件头</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>比较对象</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>比较</translation>
    </message>
    <message>
      <source>composite reflectivity</source>
      <translation>组合反射率</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>连接</translation>
    </message>
    <message>
      <source>connecting</source>
      <translation>正在连接</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>等值线</translation>
    </message>
    <message>
      <source>convective rain</source>
      <translation>对流性降雨</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>转换</translation>
    </message>
    <message>
      <source>Convert a folder…</source>
      <translation>转换文件夹…</translation>
    </message>
    <message>
      <source>Convert folder</source>
      <translation>转换文件夹</translation>
    </message>
    <message>
      <source>Converting {folder}</source>
      <translation>正在转换 {folder}</translation>
    </message>
    <message>
      <source>Converts every radar and GRIB file in a folder and its subfolders.</source>
      <translation>转换文件夹及其子文件夹中的所有雷达和 GRIB 文件。</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>坐标</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>全部复制</translation>
    </message>
    <message>
      <source>Copy path</source>
      <translation>复制路径</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>复制图片</translation>
    </message>
    <message>
      <source>Copy row</source>
      <translation>复制行</translation>
    </message>
    <message>
      <source>Copy the readout</source>
      <translation>复制读数</translation>
    </message>
    <message>
      <source>Copy value</source>
      <translation>复制值</translation>
    </message>
    <message>
      <source>Copying the picture</source>
      <translation>正在复制图片</translation>
    </message>
    <message>
      <source>corrected differential reflectivity</source>
      <translation>订正后差分反射率</translation>
    </message>
    <message>
      <source>corrected reflectivity</source>
      <translation>订正后反射率</translation>
    </message>
    <message>
      <source>corrected spectrum width</source>
      <translation>订正后谱宽</translation>
    </message>
    <message>
      <source>correlation coefficient</source>
      <translation>零延迟相关系数</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>Cut a cross-section</source>
      <translation>作垂直剖面</translation>
    </message>
    <message>
      <source>CWA</source>
      <translation>台湾气象署</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>深色</translation>
    </message>
    <message>
      <source>data covers only {percent}% of the circle</source>
      <translation>圆内仅 {percent}% 的面积有数据</translation>
    </message>
    <message>
      <source>Data's own projection</source>
      <translation>数据自身的投影</translation>
    </message>
    <message>
      <source>days</source>
      <translation>天</translation>
    </message>
    <message>
      <source>dealiased radial velocity</source>
      <translation>退模糊径向速度</translation>
    </message>
    <message>
      <source>Desk mode</source>
      <translation>值班模式</translation>
    </message>
    <message>
      <source>Desktop notification for alerts</source>
      <translation>报警的桌面通知</translation>
    </message>
    <message>
      <source>detections below 3 km</source>
      <translation>3 km 以下探测次数</translation>
    </message>
    <message>
      <source>dew point</source>
      <translation>露点温度</translation>
    </message>
    <message>
      <source>Different: {count}</source>
      <translation>不同：{count}</translation>
    </message>
    <message>
      <source>differential phase</source>
      <translation>差分相位</translation>
    </message>
    <message>
      <source>differential reflectivity</source>
      <translation>差分反射率因子</translation>
    </message>
    <message>
      <source>Disk space for downloads</source>
      <translation>下载所用磁盘空间</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>关闭</translation>
    </message>
    <message>
      <source>Dismiss messages, the ruler or the section</source>
      <translation>关闭消息、测距或剖面</translation>
    </message>
    <message>
      <source>Do not connect</source>
      <translation>不连接</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>拖动</translation>
    </message>
    <message>
      <source>Drag across a storm to cut it</source>
      <translation>拖过回波以作剖面</translation>
    </message>
    <message>
      <source>Drag from one place to another</source>
      <translation>从一处拖到另一处</translation>
    </message>
    <message>
      <source>Drag to move this end of the loop</source>
      <translation>拖动以移动循环的这一端</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>正在绘制…</translation>
    </message>
    <message>
      <source>drizzle</source>
      <translation>毛毛雨</translation>
    </message>
    <message>
      <source>Drop radar or model files here</source>
      <translation>将雷达或模式文件拖放到此处</translation>
    </message>
    <message>
      <source>dry snow</source>
      <translation>干雪</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>创建副本</translation>
    </message>
    <message>
      <source>earlier frames still to be judged: {count}</source>
      <translation>尚待判定的较早帧数：{count}</translation>
    </message>
    <message>
      <source>East Asia</source>
      <translation>东亚</translation>
    </message>
    <message>
      <source>East China</source>
      <translation>华东</translation>
    </message>
    <message>
      <source>echo</source>
      <translation>有回波</translation>
    </message>
    <message>
      <source>Echo top</source>
      <translation>回波顶高</translation>
    </message>
    <message>
      <source>echo top</source>
      <translation>回波顶高</translation>
    </message>
    <message>
      <source>Echo tops and VIL need sweeps at two elevations or more.</source>
      <translation>回波顶高和 VIL 至少需要两个仰角层。</translation>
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
      <translation>在此处结束循环</translation>
    </message>
    <message>
      <source>ended</source>
      <translation>已结束</translation>
    </message>
    <message>
      <source>Enter goes there or runs the command. Shift+Enter also pins the place.</source>
      <translation>按 Enter 前往或执行命令。按 Shift+Enter 同时添加为关注点。</translation>
    </message>
    <message>
      <source>Enter the key…</source>
      <translation>输入密钥…</translation>
    </message>
    <message>
      <source>Enter the radar constant Ck of this site.</source>
      <translation>请输入该站的雷达常数 Ck。</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>条目</translation>
    </message>
    <message>
      <source>error</source>
      <translation>误差</translation>
    </message>
    <message>
      <source>error {error}, scatter {rms}, {share} of the circle</source>
      <translation>误差 {error}，离散度 {rms}，覆盖圆周的 {share}</translation>
    </message>
    <message>
      <source>every {step}</source>
      <translation>间隔 {step}</translation>
    </message>
    <message>
      <source>every= takes minutes, from 1 to 1440</source>
      <translation>every= 的单位为分钟，范围 1 至 1440</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>导出</translation>
    </message>
    <message>
      <source>Export as CSV</source>
      <translation>导出为 CSV</translation>
    </message>
    <message>
      <source>Export layer</source>
      <translation>导出图层</translation>
    </message>
    <message>
      <source>Export the layer's data…</source>
      <translation>导出图层数据…</translation>
    </message>
    <message>
      <source>Export the pin's values</source>
      <translation>导出关注点的数值</translation>
    </message>
    <message>
      <source>Export the volume…</source>
      <translation>导出体扫…</translation>
    </message>
    <message>
      <source>Export volume</source>
      <translation>导出体扫</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>正在导出</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>导出…</translation>
    </message>
    <message>
      <source>Extended Taiwan</source>
      <translation>台湾及周边</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>加快</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>数据源</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>要素</translation>
    </message>
    <message>
      <source>File</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>文件</translation>
    </message>
    <message>
      <source>files that could not be read, and were not judged: {count} ({cause})</source>
      <translation>{count} 个文件无法读取，未能判定（{cause}）</translation>
    </message>
    <message>
      <source>Files that could not be read: {count}</source>
      <translation>无法读取的文件：{count} 个</translation>
    </message>
    <message>
      <source>Fill from the nearest sweep</source>
      <translation>用最近的仰角层填补</translation>
    </message>
    <message>
      <source>Filter by name, product or time</source>
      <translation>按名称、产品或时间筛选</translation>
    </message>
    <message>
      <source>Find a field, value or meaning</source>
      <translation>查找字段、值或含义</translation>
    </message>
    <message>
      <source>Finding winds…</source>
      <translation>正在反演风…</translation>
    </message>
    <message>
      <source>Fit the data</source>
      <translation>缩放至数据范围</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>下限</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>文件夹</translation>
    </message>
    <message>
      <source>Following the rain…</source>
      <translation>正在追踪降水…</translation>
    </message>
    <message>
      <source>FORECAST</source>
      <translation>预报</translation>
    </message>
    <message>
      <source>forecast</source>
      <translation>预报</translation>
    </message>
    <message>
      <source>forecast +{lead}</source>
      <translation>预报 +{lead}</translation>
    </message>
    <message>
      <source>forecast +{lead}, issued {time}</source>
      <translation>预报 +{lead}，{time} 起报</translation>
    </message>
    <message>
      <source>forecast of {threshold} or more within {radius} km in the next hour</source>
      <translation>预报未来 1 小时 {radius} km 内达到 {threshold} 或以上</translation>
    </message>
    <message>
      <source>Forecast of {time}: {outlook}</source>
      <translation>{time} 起报：{outlook}</translation>
    </message>
    <message>
      <source>Forecast to</source>
      <translation>预报时效</translation>
    </message>
    <message>
      <source>forecast: from +{lead}, up to about {rate} within {radius} km, in {product}</source>
      <translation>预报：{lead}后起，半径 {radius} km 内最大约 {rate}（数据：{product}）</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>清除我的输入</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>格式</translation>
    </message>
    <message>
      <source>Four panes</source>
      <translation>四窗格</translation>
    </message>
    <message>
      <source>Frames per second</source>
      <translation>每秒帧数</translation>
    </message>
    <message>
      <source>From</source>
      <translation>源文件夹</translation>
    </message>
    <message>
      <source>From another time</source>
      <translation>来自其他时间</translation>
    </message>
    <message>
      <source>From another time, so it is an episode of its own on the timeline</source>
      <translation>来自其他时间，因此在时间轴上是单独的过程</translation>
    </message>
    <message>
      <source>from the cell tracks</source>
      <translation>取自单体追踪</translation>
    </message>
    <message>
      <source>From the column maximum</source>
      <translation>使用组合反射率</translation>
    </message>
    <message>
      <source>from the mean wind at {low}–{high} km</source>
      <translation>取自 {low}–{high} km 平均风</translation>
    </message>
    <message>
      <source>Full Taiwan</source>
      <translation>台湾全域</translation>
    </message>
    <message>
      <source>geopotential height</source>
      <translation>位势高度</translation>
    </message>
    <message>
      <source>giant hail</source>
      <translation>特大冰雹</translation>
    </message>
    <message>
      <source>Give both heights, with −20 °C above 0 °C.</source>
      <translation>请输入两个高度，−20 °C 层须高于 0 °C 层。</translation>
    </message>
    <message>
      <source>Give both the heading and the speed of the storm motion, or neither.</source>
      <translation>请同时给定风暴的移向和移速，或都不给定。</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>返回</translation>
    </message>
    <message>
      <source>Go back to the previous workspace</source>
      <translation>返回上一个工作区</translation>
    </message>
    <message>
      <source>Go to folder</source>
      <translation>转到文件夹</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>经纬网</translation>
    </message>
    <message>
      <source>graupel</source>
      <translation>霰</translation>
    </message>
    <message>
      <source>graupel and rain</source>
      <translation>雨夹霰</translation>
    </message>
    <message>
      <source>graupel and small hail</source>
      <translation>霰和小冰雹</translation>
    </message>
    <message>
      <source>GRLevelX palettes (*.pal)</source>
      <translation>GRLevelX 色标 (*.pal)</translation>
    </message>
    <message>
      <source>Ground clutter</source>
      <translation>地物杂波</translation>
    </message>
    <message>
      <source>ground clutter</source>
      <translation>地物杂波</translation>
    </message>
    <message>
      <source>hail</source>
      <translation>冰雹</translation>
    </message>
    <message>
      <source>Hail needs sweeps at two elevations or more.</source>
      <translation>冰雹产品需要至少两个仰角。</translation>
    </message>
    <message>
      <source>Hail needs the heights of 0 °C and −20 °C. Enter them under Layers or with --isotherms, or open a model's temperature and height on pressure levels, valid here within 6 hours.</source>
      <translation>冰雹产品需要 0 °C 和 −20 °C 层高度。请在图层中或用 --isotherms 输入，或打开覆盖此处、时差在 6 小时内的模式等压面温度和高度场。</translation>
    </message>
    <message>
      <source>Hail size (MESH)</source>
      <translation>冰雹直径 (MESH)</translation>
    </message>
    <message>
      <source>hail within {radius} km</source>
      <translation>半径 {radius} km 内出现冰雹</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>文件头</translation>
    </message>
    <message>
      <source>Header fields</source>
      <translation>文件头字段</translation>
    </message>
    <message>
      <source>heavy precipitation</source>
      <translation>强降水</translation>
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
      <translation>天线海拔高度</translation>
    </message>
    <message>
      <source>held: not the timeline's time</source>
      <translation>固定显示：与时间轴的时间不同</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>已隐藏</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>直方图</translation>
    </message>
    <message>
      <source>Hodograph</source>
      <translation>风矢端图</translation>
    </message>
    <message>
      <source>holds no hydrometeor class for hail</source>
      <translation>不含冰雹的水凝物分类</translation>
    </message>
    <message>
      <source>holds no observed reflectivity or rain rate</source>
      <translation>不含反射率或降水强度的观测值</translation>
    </message>
    <message>
      <source>holds no radar or GRIB file</source>
      <translation>不含雷达或 GRIB 文件</translation>
    </message>
    <message>
      <source>Home folder</source>
      <translation>主文件夹</translation>
    </message>
    <message>
      <source>hybrid scan reflectivity</source>
      <translation>混合扫描反射率</translation>
    </message>
    <message>
      <source>hydrometeor class</source>
      <translation>粒子相态</translation>
    </message>
    <message>
      <source>hydrometeors</source>
      <translation>水凝物</translation>
    </message>
    <message>
      <source>ice crystals</source>
      <translation>冰晶</translation>
    </message>
    <message>
      <source>Ignore cell tracks</source>
      <translation>不使用单体追踪</translation>
    </message>
    <message>
      <source>In brackets, the score of assuming that the rain stays where it is.</source>
      <translation>括号内为假设降水原地不动时的评分。</translation>
    </message>
    <message>
      <source>in the mosaic</source>
      <translation>参与拼图</translation>
    </message>
    <message>
      <source>In the storm's path</source>
      <translation>风暴路径上</translation>
    </message>
    <message>
      <source>includes data of {time}</source>
      <translation>含 {time} 的数据</translation>
    </message>
    <message>
      <source>includes forecast frames</source>
      <translation>含预报帧</translation>
    </message>
    <message>
      <source>incomplete frames: {count}</source>
      <translation>不完整帧数：{count}</translation>
    </message>
    <message>
      <source>insects and birds</source>
      <translation>昆虫和鸟类</translation>
    </message>
    <message>
      <source>irregular ice crystals</source>
      <translation>不规则冰晶</translation>
    </message>
    <message>
      <source>it is an archive: choose a past period</source>
      <translation>这是存档：请选择过去的时段</translation>
    </message>
    <message>
      <source>it is dated {age} in the future</source>
      <translation>数据时间比当前超前{age}</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>字段</translation>
    </message>
    <message>
      <source>its files are gone</source>
      <translation>文件已不存在</translation>
    </message>
    <message>
      <source>its files have no field {name}</source>
      <translation>文件中没有要素 {name}</translation>
    </message>
    <message>
      <source>its highest level is below the threshold</source>
      <translation>数据的最高等级低于阈值</translation>
    </message>
    <message>
      <source>its name is not safe to use</source>
      <translation>文件名不安全</translation>
    </message>
    <message>
      <source>its names are {hours} h off UTC: end the address with #zone=NAME</source>
      <translation>文件名中的时间与 UTC 相差 {hours} 小时：请在地址末尾加上 #zone=NAME</translation>
    </message>
    <message>
      <source>its newest frame is {age} old</source>
      <translation>最新数据已是{age}前的</translation>
    </message>
    <message>
      <source>Japan</source>
      <translation>日本</translation>
    </message>
    <message>
      <source>Japan: rain rate (JMA, Kyoto University's archive)</source>
      <translation>日本：雨强 (JMA，京都大学存档)</translation>
    </message>
    <message>
      <source>Jeju</source>
      <translation>济州</translation>
    </message>
    <message>
      <source>JMA</source>
      <translation>日本气象厅（JMA）</translation>
    </message>
    <message>
      <source>JMA's 2 km bands</source>
      <translation>日本气象厅 2 km 分级</translation>
    </message>
    <message>
      <source>judged only in part: {reason}</source>
      <translation>仅能部分判定：{reason}</translation>
    </message>
    <message>
      <source>Kanto</source>
      <translation>日本关东</translation>
    </message>
    <message>
      <source>Keep downloads for</source>
      <translation>下载保留时间</translation>
    </message>
    <message>
      <source>Keep the window's proportions</source>
      <translation>保持窗口的宽高比</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>键盘快捷键</translation>
    </message>
    <message>
      <source>Keys in italics work while the map has the focus; Esc gives it the focus.</source>
      <translation>斜体按键在地图获得焦点时有效；按 Esc 可将焦点移到地图。</translation>
    </message>
    <message>
      <source>KMA</source>
      <translation>韩国气象厅（KMA）</translation>
    </message>
    <message>
      <source>Korea</source>
      <translation>韩国</translation>
    </message>
    <message>
      <source>Korea: CAPPI (KMA)</source>
      <translation>韩国：CAPPI (KMA)</translation>
    </message>
    <message>
      <source>Korea: column maximum (KMA)</source>
      <translation>韩国：组合反射率 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSP rain rate (KMA)</source>
      <translation>韩国：HSP 雨强 (KMA)</translation>
    </message>
    <message>
      <source>Korea: HSR reflectivity (KMA)</source>
      <translation>韩国：HSR 反射率 (KMA)</translation>
    </message>
    <message>
      <source>Korea: lowest PPI (KMA)</source>
      <translation>韩国：最低仰角 PPI (KMA)</translation>
    </message>
    <message>
      <source>Korean and Japanese composites, radar volumes and GRIB fields, plain or compressed. Folders, shapefiles, GeoJSON and palettes work too.</source>
      <translation>支持韩国和日本的雷达拼图、雷达体扫和 GRIB 场，压缩与否均可。也可拖入文件夹、Shapefile、GeoJSON 和色标。</translation>
    </message>
    <message>
      <source>Kyushu</source>
      <translation>九州</translation>
    </message>
    <message>
      <source>Lambert conformal</source>
      <translation>兰勃特等角投影</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>横向</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>语言</translation>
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
      <translation>过去 1 小时的 CSI（持续性预报）</translation>
    </message>
    <message>
      <source>last judged at {time}</source>
      <translation>上次判定的数据：{time}</translation>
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
      <translation>天线纬度</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>纬度, 经度</translation>
    </message>
    <message>
      <source>Latitude, then longitude, such as 37.57, 126.98</source>
      <translation>先纬度后经度，例如 37.57, 126.98</translation>
    </message>
    <message>
      <source>Latitude–longitude</source>
      <translation>等经纬度投影</translation>
    </message>
    <message>
      <source>Layer: {name}</source>
      <translation>图层：{name}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>图层</translation>
    </message>
    <message>
      <source>Leave empty to use the key given before</source>
      <translation>留空则使用先前的密钥</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>层次</translation>
    </message>
    <message>
      <source>level value</source>
      <translation>等级值</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>浅色</translation>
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
      <translation>浅色主题</translation>
    </message>
    <message>
      <source>Likelihood</source>
      <translation>发生可能性</translation>
    </message>
    <message>
      <source>likelihood</source>
      <translation>发生可能性</translation>
    </message>
    <message>
      <source>likelihood 1</source>
      <translation>可能性 1 级</translation>
    </message>
    <message>
      <source>likelihood 2</source>
      <translation>可能性 2 级</translation>
    </message>
    <message>
      <source>linear depolarisation ratio</source>
      <translation>线性退偏振比</translation>
    </message>
    <message>
      <source>List them</source>
      <translation>查看列表</translation>
    </message>
    <message>
      <source>LIVE</source>
      <translation>实时</translation>
    </message>
    <message>
      <source>Load a .pal file…</source>
      <translation>加载 .pal 文件…</translation>
    </message>
    <message>
      <source>Load a palette</source>
      <translation>加载色标</translation>
    </message>
    <message>
      <source>Logarithmic counts</source>
      <translation>个数用对数刻度</translation>
    </message>
    <message>
      <source>Longitude of the radar</source>
      <translation>天线经度</translation>
    </message>
    <message>
      <source>Loop length</source>
      <translation>动画时段</translation>
    </message>
    <message>
      <source>Loop over all episodes</source>
      <translation>循环所有过程</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>下移</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>手册</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>地图</translation>
    </message>
    <message>
      <source>Map and section</source>
      <translation>地图和垂直剖面</translation>
    </message>
    <message>
      <source>Matches: {count}</source>
      <translation>匹配：{count} 项</translation>
    </message>
    <message>
      <source>Matches: {count} (not all was searched)</source>
      <translation>匹配：{count} 项（未全部搜索）</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>最大值</translation>
    </message>
    <message>
      <source>maximum expected size of hail</source>
      <translation>最大预期冰雹直径</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>平均值</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>含义</translation>
    </message>
    <message>
      <source>measured {speed} m/s</source>
      <translation>实测 {speed} m/s</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>集合成员</translation>
    </message>
    <message>
      <source>Memory for decoded frames</source>
      <translation>已解码帧的内存</translation>
    </message>
    <message>
      <source>Mercator</source>
      <translation>墨卡托投影</translation>
    </message>
    <message>
      <source>merged into {cell}</source>
      <translation>并入 {cell}</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>最小值</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>缺失</translation>
    </message>
    <message>
      <source>missing frame</source>
      <translation>缺帧</translation>
    </message>
    <message>
      <source>missing frames: {count}</source>
      <translation>缺失帧数：{count}</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>模式</translation>
    </message>
    <message>
      <source>moderate precipitation</source>
      <translation>中等降水</translation>
    </message>
    <message>
      <source>moderate rain</source>
      <translation>中雨</translation>
    </message>
    <message>
      <source>More than {count} products: choose among them in Files</source>
      <translation>产品超过 {count} 种：请在“文件”中选择</translation>
    </message>
    <message>
      <source>Mosaic</source>
      <translation>拼图</translation>
    </message>
    <message>
      <source>Mosaic of the open radars</source>
      <translation>对已打开的雷达拼图</translation>
    </message>
    <message>
      <source>mostly hidden by {layer}</source>
      <translation>大部分被{layer}遮盖</translation>
    </message>
    <message>
      <source>Motion arrows</source>
      <translation>移动矢量</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>鼠标</translation>
    </message>
    <message>
      <source>Move to the other end and press Enter again</source>
      <translation>移到另一端后再按一次 Enter</translation>
    </message>
    <message>
      <source>MP4 video</source>
      <translation>MP4 视频</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>名称</translation>
    </message>
    <message>
      <source>Named views</source>
      <translation>常用区域</translation>
    </message>
    <message>
      <source>NCAR classes</source>
      <translation>NCAR 分类</translation>
    </message>
    <message>
      <source>Nearest radar</source>
      <translation>最近雷达</translation>
    </message>
    <message>
      <source>NetCDF that suits each file</source>
      <translation>适合各文件的 NetCDF</translation>
    </message>
    <message>
      <source>Newest frame</source>
      <translation>最新一帧</translation>
    </message>
    <message>
      <source>Next frame</source>
      <translation>下一帧</translation>
    </message>
    <message>
      <source>Next moment or field</source>
      <translation>下一个要素</translation>
    </message>
    <message>
      <source>Next product</source>
      <translation>下一个产品</translation>
    </message>
    <message>
      <source>Next tilt, height or level</source>
      <translation>下一个仰角、高度或层次</translation>
    </message>
    <message>
      <source>next try {time}</source>
      <translation>下次尝试 {time}</translation>
    </message>
    <message>
      <source>No alert</source>
      <translation>不报警</translation>
    </message>
    <message>
      <source>No browser would open {address}</source>
      <translation>无法在浏览器中打开 {address}</translation>
    </message>
    <message>
      <source>no cells</source>
      <translation>无单体</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>无数据</translation>
    </message>
    <message>
      <source>no data from {time}</source>
      <translation>{time} 起无数据</translation>
    </message>
    <message>
      <source>no data within the radius</source>
      <translation>半径内没有数据</translation>
    </message>
    <message>
      <source>No earlier file of this product is open. Choose another file.</source>
      <translation>未打开此产品更早的文件。请选择其他文件。</translation>
    </message>
    <message>
      <source>no echo</source>
      <translation>无回波</translation>
    </message>
    <message>
      <source>No field holds byte {offset}.</source>
      <translation>没有字段包含字节 {offset}。</translation>
    </message>
    <message>
      <source>No file matches</source>
      <translation>没有匹配的文件</translation>
    </message>
    <message>
      <source>no files are open</source>
      <translation>没有已打开的文件</translation>
    </message>
    <message>
      <source>No files here</source>
      <translation>此处没有文件</translation>
    </message>
    <message>
      <source>No folder is watched</source>
      <translation>未监视任何文件夹</translation>
    </message>
    <message>
      <source>no folder is watched, so no new frame will be judged</source>
      <translation>未监视任何文件夹，不会对新数据判定报警</translation>
    </message>
    <message>
      <source>no frame at this time</source>
      <translation>该时次没有帧</translation>
    </message>
    <message>
      <source>No frame falls in the period of the rain total.</source>
      <translation>累计时段内没有任何帧。</translation>
    </message>
    <message>
      <source>no frame for {span}</source>
      <translation>{span}内没有帧</translation>
    </message>
    <message>
      <source>no frames until {time}</source>
      <translation>{time} 之前没有帧</translation>
    </message>
    <message>
      <source>No layer is selected</source>
      <translation>未选择图层</translation>
    </message>
    <message>
      <source>no message</source>
      <translation>未收到报文</translation>
    </message>
    <message>
      <source>no nowcast: it needs a regular grid or a PPI</source>
      <translation>无法临近预报：需要规则网格或 PPI</translation>
    </message>
    <message>
      <source>no nowcast: it needs two frames on one grid within 30 minutes</source>
      <translation>无法临近预报：需要 30 分钟内同一网格的两帧</translation>
    </message>
    <message>
      <source>no nowcast: only a volume's can start from the column maximum</source>
      <translation>无法临近预报：只有体扫数据可以使用组合反射率</translation>
    </message>
    <message>
      <source>no precipitation</source>
      <translation>无降水</translation>
    </message>
    <message>
      <source>No profile</source>
      <translation>无垂直廓线</translation>
    </message>
    <message>
      <source>no rain to {time}</source>
      <translation>至 {time} 无雨</translation>
    </message>
    <message>
      <source>No rule is being judged: {reason}</source>
      <translation>所有报警判定均已中断：{reason}</translation>
    </message>
    <message>
      <source>no storm cells at {time}: {cause}</source>
      <translation>无法识别 {time} 的风暴单体：{cause}</translation>
    </message>
    <message>
      <source>no sweep at {asked}; this is the nearest, {shown}</source>
      <translation>没有 {asked} 的扫描，显示最接近的 {shown}</translation>
    </message>
    <message>
      <source>no time given</source>
      <translation>无时间</translation>
    </message>
    <message>
      <source>no visible radar reaches this line</source>
      <translation>此线不在任何可见雷达的探测范围内</translation>
    </message>
    <message>
      <source>non-meteorological</source>
      <translation>非气象</translation>
    </message>
    <message>
      <source>non-meteorological echo</source>
      <translation>非气象回波</translation>
    </message>
    <message>
      <source>None: size in pixels</source>
      <translation>无：按像素指定</translation>
    </message>
    <message>
      <source>North China</source>
      <translation>华北</translation>
    </message>
    <message>
      <source>Northern Taiwan</source>
      <translation>台湾北部</translation>
    </message>
    <message>
      <source>Not compared: {count}</source>
      <translation>未比较：{count}</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>未给定</translation>
    </message>
    <message>
      <source>not judged yet</source>
      <translation>尚未判定</translation>
    </message>
    <message>
      <source>not judged: {reason}</source>
      <translation>无法判定报警：{reason}</translation>
    </message>
    <message>
      <source>not operating</source>
      <translation>未运行</translation>
    </message>
    <message>
      <source>not watched in this time; frames still in the folders are judged now</source>
      <translation>此时段未监视；文件夹中仍保留的帧现在补做判定</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>未找到结果。</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>暂无</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>现在</translation>
    </message>
    <message>
      <source>now {time}</source>
      <translation>当前 {time}</translation>
    </message>
    <message>
      <source>Nowcast</source>
      <translation>临近预报</translation>
    </message>
    <message>
      <source>number of inputs</source>
      <translation>输入数据个数</translation>
    </message>
    <message>
      <source>numbered classes</source>
      <translation>编号分类</translation>
    </message>
    <message>
      <source>NWS</source>
      <translation>美国国家气象局（NWS）</translation>
    </message>
    <message>
      <source>NWS classes</source>
      <translation>NWS 分类</translation>
    </message>
    <message>
      <source>NWS, 16 levels</source>
      <translation>NWS（16 级）</translation>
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
      <translation>偏移</translation>
    </message>
    <message>
      <source>Okinawa</source>
      <translation>冲绳</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>准时</translation>
    </message>
    <message>
      <source>One pane</source>
      <translation>单窗格</translation>
    </message>
    <message>
      <source>One sweep</source>
      <translation>单层扫描</translation>
    </message>
    <message>
      <source>ongoing</source>
      <translation>持续中</translation>
    </message>
    <message>
      <source>only episode {number} of {count}</source>
      <translation>仅 {count} 个过程中的第 {number} 个</translation>
    </message>
    <message>
      <source>only ground clutter within the radius</source>
      <translation>半径内只有地物杂波</translation>
    </message>
    <message>
      <source>only {count} of {total} levels</source>
      <translation>{total} 个层次中仅有 {count} 个</translation>
    </message>
    <message>
      <source>only {count} of {total} radars</source>
      <translation>{total} 部雷达中仅有 {count} 部</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>不透明度</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>打开</translation>
    </message>
    <message>
      <source>Open a feed</source>
      <translation>打开数据源</translation>
    </message>
    <message>
      <source>Open a feed…</source>
      <translation>打开数据源…</translation>
    </message>
    <message>
      <source>Open a file to see its header.</source>
      <translation>打开文件即可查看文件头。</translation>
    </message>
    <message>
      <source>Open a file to see its values here</source>
      <translation>打开文件即可在此查看数值</translation>
    </message>
    <message>
      <source>Open a folder</source>
      <translation>打开文件夹</translation>
    </message>
    <message>
      <source>Open a radar volume that has radial velocity.</source>
      <translation>请打开含径向速度的雷达体扫。</translation>
    </message>
    <message>
      <source>Open a workspace</source>
      <translation>打开工作区</translation>
    </message>
    <message>
      <source>Open folder as a series</source>
      <translation>将文件夹作为时间序列打开</translation>
    </message>
    <message>
      <source>Open folder…</source>
      <translation>打开文件夹…</translation>
    </message>
    <message>
      <source>Open radar</source>
      <translation>已打开的雷达</translation>
    </message>
    <message>
      <source>Open the other times in its folder</source>
      <translation>打开同一文件夹中的其他时次</translation>
    </message>
    <message>
      <source>Open them all</source>
      <translation>全部打开</translation>
    </message>
    <message>
      <source>Open them as a loop</source>
      <translation>作为动画打开</translation>
    </message>
    <message>
      <source>Open them too</source>
      <translation>一并打开</translation>
    </message>
    <message>
      <source>Open workspace…</source>
      <translation>打开工作区…</translation>
    </message>
    <message>
      <source>Opening {done} of {total}</source>
      <translation>正在打开 {done}/{total}</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>正在打开…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>打开…</translation>
    </message>
    <message>
      <source>or more: echo reaches the highest beam</source>
      <translation>或更大：回波已达最高波束</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>方向</translation>
    </message>
    <message>
      <source>Other changes have been made since</source>
      <translation>此后已有其他更改</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>色标</translation>
    </message>
    <message>
      <source>Palettes: after KMA, JMA and the NWS, and from cmweather and Matplotlib; each file names its licence.</source>
      <translation>色标：参照 KMA、JMA 和 NWS，或取自 cmweather 和 Matplotlib；许可证见各文件。</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>平移</translation>
    </message>
    <message>
      <source>Pan east</source>
      <translation>向东平移</translation>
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
      <translation>纸张</translation>
    </message>
    <message>
      <source>Pause on the last frame</source>
      <translation>末帧停留时间</translation>
    </message>
    <message>
      <source>PAUSED</source>
      <translation>已暂停</translation>
    </message>
    <message>
      <source>Paused in the forecast: go live</source>
      <translation>已暂停在预报时次：回到实时</translation>
    </message>
    <message>
      <source>Paused in the past: go live</source>
      <translation>已暂停在过去时次：回到实时</translation>
    </message>
    <message>
      <source>PDF figure</source>
      <translation>PDF 图</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>时段</translation>
    </message>
    <message>
      <source>phase-coded radial velocity</source>
      <translation>相位编码径向速度</translation>
    </message>
    <message>
      <source>Picture height</source>
      <translation>图片高度</translation>
    </message>
    <message>
      <source>Picture width</source>
      <translation>图片宽度</translation>
    </message>
    <message>
      <source>Pin a place</source>
      <translation>添加关注点</translation>
    </message>
    <message>
      <source>Pin a place on the map, or type its latitude and longitude.</source>
      <translation>在地图上添加关注点，或输入纬度和经度。</translation>
    </message>
    <message>
      <source>Pin a place, copy its readout</source>
      <translation>添加关注点、复制读数</translation>
    </message>
    <message>
      <source>Pin this place</source>
      <translation>将此处设为关注点</translation>
    </message>
    <message>
      <source>Pin {number}</source>
      <translation>关注点 {number}</translation>
    </message>
    <message>
      <source>Pins</source>
      <translation>关注点</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>地点</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>播放或暂停</translation>
    </message>
    <message>
      <source>Playing the past: go live</source>
      <translation>正在回放：返回实时</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 图像</translation>
    </message>
    <message>
      <source>Point at the map to read it</source>
      <translation>指向地图即可读数</translation>
    </message>
    <message>
      <source>Polar stereographic</source>
      <translation>极射赤面投影</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>纵向</translation>
    </message>
    <message>
      <source>precipitation</source>
      <translation>降水</translation>
    </message>
    <message>
      <source>precipitation type</source>
      <translation>降水类型</translation>
    </message>
    <message>
      <source>Precipitation types</source>
      <translation>降水类型</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>首选项</translation>
    </message>
    <message>
      <source>Preferences…</source>
      <translation>首选项…</translation>
    </message>
    <message>
      <source>Press F11 to leave desk mode</source>
      <translation>按 F11 退出值班模式</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>气压</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>预览</translation>
    </message>
    <message>
      <source>Previous frame</source>
      <translation>上一帧</translation>
    </message>
    <message>
      <source>Previous moment or field</source>
      <translation>上一个要素</translation>
    </message>
    <message>
      <source>Previous tilt, height or level</source>
      <translation>上一个仰角、高度或层次</translation>
    </message>
    <message>
      <source>probability of severe hail</source>
      <translation>强冰雹概率</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>产品</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>投影</translation>
    </message>
    <message>
      <source>pseudo-CAPPI</source>
      <translation>伪 CAPPI</translation>
    </message>
    <message>
      <source>Public names</source>
      <translation>公众名称</translation>
    </message>
    <message>
      <source>quality index</source>
      <translation>质量指数</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>退出</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>雷达</translation>
    </message>
    <message>
      <source>Radar constant Ck for the long pulse</source>
      <translation>宽脉冲的雷达常数 Ck</translation>
    </message>
    <message>
      <source>Radar constant Ck for the short pulse</source>
      <translation>窄脉冲的雷达常数 Ck</translation>
    </message>
    <message>
      <source>Radar files only</source>
      <translation>仅雷达文件</translation>
    </message>
    <message>
      <source>radar rainfall</source>
      <translation>雷达降水量</translation>
    </message>
    <message>
      <source>Radar stations</source>
      <translation>雷达站</translation>
    </message>
    <message>
      <source>Radar-centred</source>
      <translation>以雷达为中心</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>雷达</translation>
    </message>
    <message>
      <source>Radars are combined by maximum or by nearest radar.</source>
      <translation>雷达拼图按最大值或最近雷达进行。</translation>
    </message>
    <message>
      <source>Radars can be combined only when they show the same quantity.</source>
      <translation>只有显示同一要素的雷达才能拼图。</translation>
    </message>
    <message>
      <source>radial velocity</source>
      <translation>径向速度</translation>
    </message>
    <message>
      <source>radial velocity, vertical channel</source>
      <translation>径向速度（垂直通道）</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>半径</translation>
    </message>
    <message>
      <source>radview will connect to {host}.</source>
      <translation>radview 将连接 {host}。</translation>
    </message>
    <message>
      <source>radview · map: Natural Earth, GSHHG, GeoNames</source>
      <translation>radview · 地图：Natural Earth、GSHHG、GeoNames</translation>
    </message>
    <message>
      <source>rain</source>
      <translation>雨</translation>
    </message>
    <message>
      <source>rain and hail</source>
      <translation>雨夹雹</translation>
    </message>
    <message>
      <source>rain and snow</source>
      <translation>雨夹雪</translation>
    </message>
    <message>
      <source>rain beyond {time}, about {rate}</source>
      <translation>{time} 后仍有雨，约 {rate}</translation>
    </message>
    <message>
      <source>rain from {time}, about {rate}</source>
      <translation>{time} 起有雨，约 {rate}</translation>
    </message>
    <message>
      <source>rain rate</source>
      <translation>降水强度</translation>
    </message>
    <message>
      <source>Rain rate (Z–R)</source>
      <translation>降水强度（Z–R）</translation>
    </message>
    <message>
      <source>Rain total</source>
      <translation>累计降水量</translation>
    </message>
    <message>
      <source>rain total ({period})</source>
      <translation>累计降水量（{period}）</translation>
    </message>
    <message>
      <source>rain until {time}, about {rate}</source>
      <translation>降雨持续至 {time}，约 {rate}</translation>
    </message>
    <message>
      <source>rainfall</source>
      <translation>降水量</translation>
    </message>
    <message>
      <source>rainfall difference</source>
      <translation>降水量差</translation>
    </message>
    <message>
      <source>Raise</source>
      <translation>上移</translation>
    </message>
    <message>
      <source>range folded</source>
      <translation>距离模糊</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>距离圈</translation>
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
      <translation>读取一帧已耗时{age}，仍未完成</translation>
    </message>
    <message>
      <source>Reading stopped here.</source>
      <translation>读取在此处中止。</translation>
    </message>
    <message>
      <source>reading {done} of {total}</source>
      <translation>正在读取 {done}/{total}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>正在读取…</translation>
    </message>
    <message>
      <source>Readout</source>
      <translation>读数</translation>
    </message>
    <message>
      <source>received power</source>
      <translation>接收功率</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>最近打开</translation>
    </message>
    <message>
      <source>Redid a change to {subject}</source>
      <translation>已重做对{subject}的更改</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>重做</translation>
    </message>
    <message>
      <source>reflectivity</source>
      <translation>反射率</translation>
    </message>
    <message>
      <source>reflectivity at lowest altitude</source>
      <translation>最低高度反射率</translation>
    </message>
    <message>
      <source>reflectivity of a layer</source>
      <translation>分层反射率</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>刷新</translation>
    </message>
    <message>
      <source>Register at {url} for a free key.</source>
      <translation>可在 {url} 注册获取免费密钥。</translation>
    </message>
    <message>
      <source>relative humidity</source>
      <translation>相对湿度</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>移除</translation>
    </message>
    <message>
      <source>Remove a saved view</source>
      <translation>删除已保存的区域</translation>
    </message>
    <message>
      <source>Remove the pin</source>
      <translation>移除关注点</translation>
    </message>
    <message>
      <source>Remove this episode</source>
      <translation>移除此过程</translation>
    </message>
    <message>
      <source>Remove this frame</source>
      <translation>移除此帧</translation>
    </message>
    <message>
      <source>Results of an earlier conversion are replaced.</source>
      <translation>先前的转换结果将被替换。</translation>
    </message>
    <message>
      <source>Right click</source>
      <translation>右键单击</translation>
    </message>
    <message>
      <source>rough: only one frame every {span}</source>
      <translation>粗略值：每{span}仅一帧</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>测距</translation>
    </message>
    <message>
      <source>Same: {count}</source>
      <translation>相同：{count}</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>保存</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>另存为</translation>
    </message>
    <message>
      <source>Save loop</source>
      <translation>保存动画</translation>
    </message>
    <message>
      <source>Save loop…</source>
      <translation>保存动画…</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>保存图片</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>保存图片…</translation>
    </message>
    <message>
      <source>Save the workspace</source>
      <translation>保存工作区</translation>
    </message>
    <message>
      <source>Save this view…</source>
      <translation>保存当前区域…</translation>
    </message>
    <message>
      <source>Save workspace as…</source>
      <translation>工作区另存为…</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation>已保存 {file}</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>已保存 {path}</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>保存…</translation>
    </message>
    <message>
      <source>Saving {file}</source>
      <translation>正在保存 {file}</translation>
    </message>
    <message>
      <source>scanned {low}–{high} km</source>
      <translation>扫描高度 {low}–{high} km</translation>
    </message>
    <message>
      <source>Scoring the last hour's forecasts…</source>
      <translation>正在检验过去 1 小时的预报…</translation>
    </message>
    <message>
      <source>sea-level pressure</source>
      <translation>海平面气压</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>搜索</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>正在搜索…</translation>
    </message>
    <message>
      <source>Searching… {percent}%</source>
      <translation>正在搜索… {percent}%</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>搜索…</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>Select a field, or click a byte.</source>
      <translation>请选择字段或单击字节。</translation>
    </message>
    <message>
      <source>Select a layer that shows one radar's volume.</source>
      <translation>请选择显示单部雷达体扫的图层。</translation>
    </message>
    <message>
      <source>Select a layer to count its values.</source>
      <translation>请选择要统计的图层。</translation>
    </message>
    <message>
      <source>Select a layer to export.</source>
      <translation>请选择要导出的图层。</translation>
    </message>
    <message>
      <source>Select the next layer</source>
      <translation>选择下一个图层</translation>
    </message>
    <message>
      <source>Seoul area</source>
      <translation>首尔地区</translation>
    </message>
    <message>
      <source>Shading</source>
      <translation>填色</translation>
    </message>
    <message>
      <source>Shapes: {name}</source>
      <translation>矢量图形：{name}</translation>
    </message>
    <message>
      <source>shear</source>
      <translation>切变</translation>
    </message>
    <message>
      <source>Shift and drag</source>
      <translation>Shift+拖动</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>显示</translation>
    </message>
    <message>
      <source>Show anyway</source>
      <translation>仍然显示</translation>
    </message>
    <message>
      <source>Show it on the desk</source>
      <translation>在原窗口显示</translation>
    </message>
    <message>
      <source>Show it whatever the time</source>
      <translation>不论时间始终显示</translation>
    </message>
    <message>
      <source>Show or hide</source>
      <translation>显示或隐藏</translation>
    </message>
    <message>
      <source>Show the demo</source>
      <translation>显示演示</translation>
    </message>
    <message>
      <source>Show the nearest frame, however far that is from the timeline's cursor</source>
      <translation>显示最接近的一帧，无论它与时间轴光标相差多久</translation>
    </message>
    <message>
      <source>signal quality index</source>
      <translation>信号质量指数</translation>
    </message>
    <message>
      <source>signal quality index, vertical channel</source>
      <translation>信号质量指数（垂直通道）</translation>
    </message>
    <message>
      <source>signal-to-noise ratio</source>
      <translation>信噪比</translation>
    </message>
    <message>
      <source>signal-to-noise ratio, vertical channel</source>
      <translation>信噪比（垂直通道）</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>模拟数据</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>模拟数据</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>模拟数据</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>站点</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>尺寸</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>减慢</translation>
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
      <translation>报警声音</translation>
    </message>
    <message>
      <source>source radar</source>
      <translation>来源雷达</translation>
    </message>
    <message>
      <source>South China</source>
      <translation>华南</translation>
    </message>
    <message>
      <source>Southern Taiwan</source>
      <translation>台湾南部</translation>
    </message>
    <message>
      <source>specific differential phase</source>
      <translation>差分相移</translation>
    </message>
    <message>
      <source>spectrum width</source>
      <translation>谱宽</translation>
    </message>
    <message>
      <source>spectrum width, vertical channel</source>
      <translation>谱宽（垂直通道）</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>移速</translation>
    </message>
    <message>
      <source>Speeds in knots</source>
      <translation>速度以节为单位</translation>
    </message>
    <message>
      <source>split from {cell}</source>
      <translation>由 {cell} 分裂而来</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>标准</translation>
    </message>
    <message>
      <source>Start of the loop</source>
      <translation>动画起点</translation>
    </message>
    <message>
      <source>Start the loop here</source>
      <translation>从此处开始循环</translation>
    </message>
    <message>
      <source>State</source>
      <translation>状态</translation>
    </message>
    <message>
      <source>Stop watching</source>
      <translation>停止监视</translation>
    </message>
    <message>
      <source>stored value</source>
      <translation>存储值</translation>
    </message>
    <message>
      <source>Storm cells</source>
      <translation>风暴单体</translation>
    </message>
    <message>
      <source>storm cells are tracked in one radar or composite, not a mosaic</source>
      <translation>风暴单体只能在单部雷达或组网产品中追踪，不能用拼图</translation>
    </message>
    <message>
      <source>storm cells need reflectivity or rain, on a regular grid or in PPIs</source>
      <translation>识别风暴单体需要规则格点或 PPI 上的反射率或降水</translation>
    </message>
    <message>
      <source>Storm motion</source>
      <translation>风暴移动</translation>
    </message>
    <message>
      <source>storm towards {heading}° at {speed} m/s, {origin}</source>
      <translation>风暴移向 {heading}°，移速 {speed} m/s，{origin}</translation>
    </message>
    <message>
      <source>storm-relative velocity</source>
      <translation>风暴相对径向速度</translation>
    </message>
    <message>
      <source>strongest in this pixel</source>
      <translation>该像素内的最强值</translation>
    </message>
    <message>
      <source>supercooled drops</source>
      <translation>过冷水滴</translation>
    </message>
    <message>
      <source>surface pressure</source>
      <translation>地面气压</translation>
    </message>
    <message>
      <source>SVG figure</source>
      <translation>SVG 图</translation>
    </message>
    <message>
      <source>sweep at {time}</source>
      <translation>扫描 {time}</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>工具(&amp;O)</translation>
    </message>
    <message>
      <source>Taiwan</source>
      <translation>台湾</translation>
    </message>
    <message>
      <source>Taiwan: one-hour rain (CWA)</source>
      <translation>台湾：1 小时降水量 (CWA)</translation>
    </message>
    <message>
      <source>Taiwan: reflectivity mosaic (CWA)</source>
      <translation>台湾：反射率拼图 (CWA)</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>温度</translation>
    </message>
    <message>
      <source>Test the sound and notification</source>
      <translation>测试声音和通知</translation>
    </message>
    <message>
      <source>the address is not valid</source>
      <translation>地址无效</translation>
    </message>
    <message>
      <source>The alert at {pin} has changed: {rule}</source>
      <translation>{pin} 的警报条件已更改：{rule}</translation>
    </message>
    <message>
      <source>The alert at {pin} is off</source>
      <translation>{pin} 的警报已关闭</translation>
    </message>
    <message>
      <source>The alert sound could not be played; the system's beep was used.</source>
      <translation>无法播放报警声音，已改用系统提示音。</translation>
    </message>
    <message>
      <source>the beam points straight up, so a map shows next to nothing of it</source>
      <translation>波束垂直指向天顶，地图上几乎无法显示</translation>
    </message>
    <message>
      <source>The cell's history</source>
      <translation>单体的演变</translation>
    </message>
    <message>
      <source>The change of the maximum in ten minutes</source>
      <translation>最大值在 10 分钟内的变化</translation>
    </message>
    <message>
      <source>The clear-sky scan comes from another radar.</source>
      <translation>该晴空扫描来自另一部雷达。</translation>
    </message>
    <message>
      <source>the clutter map is not loaded</source>
      <translation>地物杂波图未加载</translation>
    </message>
    <message>
      <source>The critical success index: 1 is perfect.</source>
      <translation>临界成功指数（CSI）：1 为完美。</translation>
    </message>
    <message>
      <source>the cross-section</source>
      <translation>垂直剖面</translation>
    </message>
    <message>
      <source>the download broke off</source>
      <translation>下载中断</translation>
    </message>
    <message>
      <source>the download folder has reached its limit of {size:g} GB</source>
      <translation>下载文件夹已达到 {size:g} GB 的上限</translation>
    </message>
    <message>
      <source>The export was cancelled.</source>
      <translation>导出已取消。</translation>
    </message>
    <message>
      <source>the feeds</source>
      <translation>数据源</translation>
    </message>
    <message>
      <source>The file does not give the wavelength and PRF that this field is scaled by.</source>
      <translation>文件未给出换算此要素所需的波长和 PRF。</translation>
    </message>
    <message>
      <source>The file does not say these. Your answers are remembered.</source>
      <translation>文件未给出这些值。您的输入会被记住。</translation>
    </message>
    <message>
      <source>The file does not say where the radar is. Enter its latitude and longitude.</source>
      <translation>文件未给出雷达位置。请输入纬度和经度。</translation>
    </message>
    <message>
      <source>the file gives no Nyquist velocity for this ray</source>
      <translation>文件未给出该径向的奈奎斯特速度</translation>
    </message>
    <message>
      <source>The file gives no Nyquist velocity. Enter it under Layers, or give --nyquist.</source>
      <translation>文件未给出奈奎斯特速度。请在“图层”中输入，或指定 --nyquist。</translation>
    </message>
    <message>
      <source>The file gives no peak power, so only the received power is known.</source>
      <translation>文件未给出峰值功率，只能得到接收功率。</translation>
    </message>
    <message>
      <source>the file holds no sweep of this moment</source>
      <translation>文件中没有该要素的扫描</translation>
    </message>
    <message>
      <source>the file is damaged or cut short</source>
      <translation>文件已损坏或不完整</translation>
    </message>
    <message>
      <source>the file unpacks to more than any real one does</source>
      <translation>文件解压后异常大</translation>
    </message>
    <message>
      <source>The frames are on different grids, so they cannot share a file.</source>
      <translation>各帧的网格不同，无法存入同一个文件。</translation>
    </message>
    <message>
      <source>The frames of a rain total must share one grid or one radar.</source>
      <translation>参与累计的帧必须来自同一网格或同一部雷达。</translation>
    </message>
    <message>
      <source>The language changes at the next start</source>
      <translation>语言将在下次启动时更改</translation>
    </message>
    <message>
      <source>the layers</source>
      <translation>图层</translation>
    </message>
    <message>
      <source>the levels are not all on one grid</source>
      <translation>各层次的网格不一致</translation>
    </message>
    <message>
      <source>the loop</source>
      <translation>循环</translation>
    </message>
    <message>
      <source>The manual is in English only.</source>
      <translation>手册仅有英文版。</translation>
    </message>
    <message>
      <source>the open files</source>
      <translation>打开的文件</translation>
    </message>
    <message>
      <source>the panes</source>
      <translation>窗格</translation>
    </message>
    <message>
      <source>the period is longer than a year</source>
      <translation>时段超过一年</translation>
    </message>
    <message>
      <source>the period must start in the past, and before it ends</source>
      <translation>时段的起点必须在过去，且早于终点</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>图片已复制到剪贴板。</translation>
    </message>
    <message>
      <source>the pins</source>
      <translation>图钉</translation>
    </message>
    <message>
      <source>The previous file</source>
      <translation>上一个文件</translation>
    </message>
    <message>
      <source>the projection</source>
      <translation>投影</translation>
    </message>
    <message>
      <source>the proxy refused the connection</source>
      <translation>代理拒绝了连接</translation>
    </message>
    <message>
      <source>The radar's position is not known.</source>
      <translation>雷达位置未知。</translation>
    </message>
    <message>
      <source>the reply is larger than {size} MB</source>
      <translation>响应超过 {size} MB</translation>
    </message>
    <message>
      <source>The selected layer has no frame here, or no other</source>
      <translation>所选图层在此时刻没有帧，或没有其他帧</translation>
    </message>
    <message>
      <source>The selected layer has no frame in the loop</source>
      <translation>所选图层在动画时段内没有帧</translation>
    </message>
    <message>
      <source>the server answered {status}</source>
      <translation>服务器返回 {status}</translation>
    </message>
    <message>
      <source>the server cannot be reached</source>
      <translation>无法连接服务器</translation>
    </message>
    <message>
      <source>the server did not answer in time</source>
      <translation>服务器响应超时</translation>
    </message>
    <message>
      <source>the server does not have it</source>
      <translation>服务器上没有</translation>
    </message>
    <message>
      <source>the server has no files for this period</source>
      <translation>服务器上没有此时段的文件</translation>
    </message>
    <message>
      <source>the server is too slow</source>
      <translation>服务器过慢</translation>
    </message>
    <message>
      <source>the server redirects in a circle</source>
      <translation>服务器循环重定向</translation>
    </message>
    <message>
      <source>the server redirects to an address that is not safe</source>
      <translation>服务器重定向到不安全的地址</translation>
    </message>
    <message>
      <source>the server refused the key: it is wrong, or not enabled for this data</source>
      <translation>服务器拒绝了密钥：密钥有误，或未开通此数据</translation>
    </message>
    <message>
      <source>the server sent no data, but “{text}”</source>
      <translation>服务器返回的不是数据，而是“{text}”</translation>
    </message>
    <message>
      <source>the server sent no list of files, but “{text}”</source>
      <translation>服务器返回的不是文件列表，而是“{text}”</translation>
    </message>
    <message>
      <source>the server's certificate is not trusted</source>
      <translation>服务器证书不受信任</translation>
    </message>
    <message>
      <source>the server's list has no end</source>
      <translation>服务器的列表没有尽头</translation>
    </message>
    <message>
      <source>the shapes</source>
      <translation>图形</translation>
    </message>
    <message>
      <source>The shapes lie outside the view</source>
      <translation>矢量图形位于视图之外</translation>
    </message>
    <message>
      <source>The step between contours</source>
      <translation>等值线间隔</translation>
    </message>
    <message>
      <source>the system's proxy is not an HTTP proxy</source>
      <translation>系统代理不是 HTTP 代理</translation>
    </message>
    <message>
      <source>The view was not saved, since it has no name</source>
      <translation>未输入名称，区域未保存</translation>
    </message>
    <message>
      <source>The view “{name}” was removed</source>
      <translation>已删除区域“{name}”</translation>
    </message>
    <message>
      <source>The view “{name}” was replaced</source>
      <translation>已替换区域“{name}”</translation>
    </message>
    <message>
      <source>the volume is still arriving</source>
      <translation>体扫数据仍在接收</translation>
    </message>
    <message>
      <source>the watched folders</source>
      <translation>监视的文件夹</translation>
    </message>
    <message>
      <source>The whole loop</source>
      <translation>整段动画</translation>
    </message>
    <message>
      <source>the workspace</source>
      <translation>工作区</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>主题</translation>
    </message>
    <message>
      <source>There is no cross-section to draw.</source>
      <translation>没有可绘制的垂直剖面。</translation>
    </message>
    <message>
      <source>there is no feed {name}; `radview fetch --list` names them</source>
      <translation>没有数据源 {name}；可用 `radview fetch --list` 查看</translation>
    </message>
    <message>
      <source>There is no previous workspace yet</source>
      <translation>还没有上一个工作区</translation>
    </message>
    <message>
      <source>There is no radar volume to show.</source>
      <translation>没有可显示的雷达体扫。</translation>
    </message>
    <message>
      <source>there is no time zone {name}</source>
      <translation>没有时区 {name}</translation>
    </message>
    <message>
      <source>there is not enough memory for this size</source>
      <translation>内存不足，无法生成此尺寸</translation>
    </message>
    <message>
      <source>This computer's</source>
      <translation>本机时区</translation>
    </message>
    <message>
      <source>This desktop cannot show notifications.</source>
      <translation>此桌面无法显示通知。</translation>
    </message>
    <message>
      <source>This episode</source>
      <translation>本过程</translation>
    </message>
    <message>
      <source>This is a test.</source>
      <translation>这是一条测试通知。</translation>
    </message>
    <message>
      <source>This product needs PPI sweeps, and the file has none.</source>
      <translation>该产品需要 PPI 扫描，但文件中没有。</translation>
    </message>
    <message>
      <source>this product needs PPI sweeps, and the file holds only RHIs</source>
      <translation>该产品需要 PPI 扫描，但文件中只有 RHI</translation>
    </message>
    <message>
      <source>This sweep is an RHI, so it has no PPI.</source>
      <translation>该扫描是 RHI，没有 PPI。</translation>
    </message>
    <message>
      <source>This sweep is not an RHI.</source>
      <translation>该扫描不是 RHI。</translation>
    </message>
    <message>
      <source>This workspace wants to download from {host}.</source>
      <translation>此工作区要从 {host} 下载。</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>阈值</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>时间</translation>
    </message>
    <message>
      <source>Time of the grid, as YYYYMMDDhhmm</source>
      <translation>格点时间（YYYYMMDDhhmm）</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>时区</translation>
    </message>
    <message>
      <source>Time zone of grids that state no time, ahead of UTC</source>
      <translation>未注明时间的格点所用时区（相对 UTC）</translation>
    </message>
    <message>
      <source>Time zone of phased-array files, ahead of UTC</source>
      <translation>相控阵雷达文件的时区（早于 UTC）</translation>
    </message>
    <message>
      <source>Time zone of XiangYu files, ahead of UTC</source>
      <translation>祥雨文件的时区（比 UTC 快的小时数）</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>时间轴</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>标题</translation>
    </message>
    <message>
      <source>To</source>
      <translation>目标文件夹</translation>
    </message>
    <message>
      <source>Too few frames to score the last hour's forecasts</source>
      <translation>帧数太少，无法检验过去 1 小时的预报</translation>
    </message>
    <message>
      <source>too little echo</source>
      <translation>回波太少</translation>
    </message>
    <message>
      <source>Too little echo to find the storm motion. Enter it under Layers, or give --storm-motion.</source>
      <translation>回波太少，无法确定风暴移动。请在“图层”中输入，或使用 --storm-motion。</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>工具栏</translation>
    </message>
    <message>
      <source>total precipitation</source>
      <translation>总降水量</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>移向</translation>
    </message>
    <message>
      <source>Track storm cells</source>
      <translation>追踪风暴单体</translation>
    </message>
    <message>
      <source>Tracking…</source>
      <translation>正在追踪…</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>趋势</translation>
    </message>
    <message>
      <source>tropical convective rain</source>
      <translation>热带对流性降雨</translation>
    </message>
    <message>
      <source>tropical stratiform rain</source>
      <translation>热带层状云降雨</translation>
    </message>
    <message>
      <source>Two panes</source>
      <translation>双窗格</translation>
    </message>
    <message>
      <source>U wind</source>
      <translation>纬向风（U）</translation>
    </message>
    <message>
      <source>unclassified</source>
      <translation>未分类</translation>
    </message>
    <message>
      <source>Undid a change to {subject}</source>
      <translation>已撤销对{subject}的更改</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>撤销</translation>
    </message>
    <message>
      <source>unfiltered reflectivity</source>
      <translation>滤波前反射率</translation>
    </message>
    <message>
      <source>unfiltered vertical reflectivity</source>
      <translation>滤波前垂直极化反射率</translation>
    </message>
    <message>
      <source>United States: NEXRAD Level II</source>
      <translation>美国：NEXRAD Level II</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>未知</translation>
    </message>
    <message>
      <source>Up one folder</source>
      <translation>上一级文件夹</translation>
    </message>
    <message>
      <source>Use the tool at the cursor</source>
      <translation>在光标处使用工具</translation>
    </message>
    <message>
      <source>V wind</source>
      <translation>经向风（V）</translation>
    </message>
    <message>
      <source>Valid</source>
      <translation>有效时间</translation>
    </message>
    <message>
      <source>Value through the loop</source>
      <translation>时间序列</translation>
    </message>
    <message>
      <source>Values through the loop…</source>
      <translation>时间序列…</translation>
    </message>
    <message>
      <source>Vertical profile</source>
      <translation>垂直廓线</translation>
    </message>
    <message>
      <source>Vertical profile…</source>
      <translation>垂直廓线…</translation>
    </message>
    <message>
      <source>vertical reflectivity</source>
      <translation>垂直极化反射率</translation>
    </message>
    <message>
      <source>vertically integrated liquid</source>
      <translation>垂直累积液态水含量</translation>
    </message>
    <message>
      <source>VIL</source>
      <translation>VIL</translation>
    </message>
    <message>
      <source>waiting for data</source>
      <translation>正在等待数据</translation>
    </message>
    <message>
      <source>waiting for your permission to connect</source>
      <translation>正在等待您允许连接</translation>
    </message>
    <message>
      <source>warm stratiform rain</source>
      <translation>暖性层状云降雨</translation>
    </message>
    <message>
      <source>Watch a folder</source>
      <translation>监视文件夹</translation>
    </message>
    <message>
      <source>Watch a folder…</source>
      <translation>监视文件夹…</translation>
    </message>
    <message>
      <source>Watch folder for new files</source>
      <translation>监视文件夹中的新文件</translation>
    </message>
    <message>
      <source>Waveguide and radome losses</source>
      <translation>波导和天线罩损耗</translation>
    </message>
    <message>
      <source>Weaker values are not drawn</source>
      <translation>不绘制更弱的值</translation>
    </message>
    <message>
      <source>Weather Radar Center classes</source>
      <translation>气象雷达中心分类</translation>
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
      <translation>滚轮、双击</translation>
    </message>
    <message>
      <source>Wind barbs</source>
      <translation>风羽</translation>
    </message>
    <message>
      <source>wind from {direction}° at {speed}</source>
      <translation>风向 {direction}°，风速 {speed}</translation>
    </message>
    <message>
      <source>Wind profile</source>
      <translation>风廓线</translation>
    </message>
    <message>
      <source>wind speed</source>
      <translation>风速</translation>
    </message>
    <message>
      <source>with a value</source>
      <translation>有数值</translation>
    </message>
    <message>
      <source>with the clutter map</source>
      <translation>已应用地物杂波图</translation>
    </message>
    <message>
      <source>without the clutter map, which cannot be used</source>
      <translation>地物杂波图不可用，未应用</translation>
    </message>
    <message>
      <source>Workspaces</source>
      <translation>工作区</translation>
    </message>
    <message>
      <source>Written to {folder}: {written}. Failed: {failed}.</source>
      <translation>已写入 {folder}：{written} 个。失败：{failed} 个。</translation>
    </message>
    <message>
      <source>Your key would be sent to it.</source>
      <translation>您的密钥将发送给它。</translation>
    </message>
    <message>
      <source>Z, V, ZDR and RHOHV side by side</source>
      <translation>并排显示 Z、V、ZDR 和 RHOHV</translation>
    </message>
    <message>
      <source>Zoom about the cursor</source>
      <translation>以光标为中心缩放</translation>
    </message>
    <message>
      <source>Zoom and pan</source>
      <translation>缩放和平移</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>放大</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>缩小</translation>
    </message>
    <message>
      <source>{all} files</source>
      <translation>{all} 个文件</translation>
    </message>
    <message>
      <source>{days} d {hours} h</source>
      <translation>{days}天{hours}小时</translation>
    </message>
    <message>
      <source>{distance} km along, {height} km high</source>
      <translation>距离 {distance} km，高度 {height} km</translation>
    </message>
    <message>
      <source>{feed}: downloading {done} of {total}</source>
      <translation>{feed}：正在下载第 {done} 个，共 {total} 个</translation>
    </message>
    <message>
      <source>{field}, all sweeps</source>
      <translation>{field}，全部扫描层</translation>
    </message>
    <message>
      <source>{folder} is no longer watched</source>
      <translation>已停止监视 {folder}</translation>
    </message>
    <message>
      <source>{found} within {radius} km, in {product}</source>
      <translation>半径 {radius} km 内出现 {found}（数据：{product}）</translation>
    </message>
    <message>
      <source>{height} km above sea level</source>
      <translation>海拔 {height} km</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <translation>{hours}小时</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation>{hours}小时{minutes}分钟</translation>
    </message>
    <message>
      <source>{km} km above radar</source>
      <translation>高于雷达 {km} km</translation>
    </message>
    <message>
      <source>{km} km ASL</source>
      <translation>海拔 {km} km</translation>
    </message>
    <message>
      <source>{km} km from the radar</source>
      <translation>距雷达 {km} km</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low} 至 {high}</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}分钟</translation>
    </message>
    <message>
      <source>{model} has no levels close on both sides of {degrees} °C. Enter the heights.</source>
      <translation>{model} 在 {degrees} °C 上下没有相近的层次。请输入高度。</translation>
    </message>
    <message>
      <source>{moment} nowcast</source>
      <translation>{moment}临近预报</translation>
    </message>
    <message>
      <source>{moment}, column maximum</source>
      <translation>{moment} 垂直最大值</translation>
    </message>
    <message>
      <source>{moment}, cross-section</source>
      <translation>{moment} 垂直剖面</translation>
    </message>
    <message>
      <source>{names}: from another time, so not shown</source>
      <translation>{names}：时间不同，因此未显示</translation>
    </message>
    <message>
      <source>{name} is installed, but suits none of the open layers</source>
      <translation>{name} 已安装，但不适用于任何已打开的图层</translation>
    </message>
    <message>
      <source>{name} must be a number, {range}.</source>
      <translation>{name}必须是 {range} 之间的数字。</translation>
    </message>
    <message>
      <source>{path} cannot be used, so old downloads are not deleted</source>
      <translation>无法使用 {path}，旧的下载不会被删除</translation>
    </message>
    <message>
      <source>{product} cannot be made from this field</source>
      <translation>无法由该要素生成{product}</translation>
    </message>
    <message>
      <source>{product} cannot judge it: {reason}</source>
      <translation>无法用 {product} 判定：{reason}</translation>
    </message>
    <message>
      <source>{product} has no data</source>
      <translation>{product} 没有数据</translation>
    </message>
    <message>
      <source>{product} is dated {age} in the future: check the clocks</source>
      <translation>{product} 的时间比当前超前{age}：请检查时钟</translation>
    </message>
    <message>
      <source>{product} is late: the newest data is {age} old</source>
      <translation>{product} 延迟：最新数据已是{age}前的</translation>
    </message>
    <message>
      <source>{product} is made from one radar or composite, not a mosaic</source>
      <translation>{product}须由单部雷达或拼图文件计算，不能用此处生成的拼图</translation>
    </message>
    <message>
      <source>{product} judged it on the frame of {time}</source>
      <translation>{product}：已用 {time} 的数据判定</translation>
    </message>
    <message>
      <source>{product}: its folder holds more of this time</source>
      <translation>{product}：文件夹中还有同一时次的其他数据</translation>
    </message>
    <message>
      <source>{product}: its folder holds other times</source>
      <translation>{product}：文件夹中还有其他时次</translation>
    </message>
    <message>
      <source>{product}: {age} old</source>
      <translation>{product}：{age}前</translation>
    </message>
    <message>
      <source>{radar} wind profile</source>
      <translation>{radar} 风廓线</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{shown} / {all}</translation>
    </message>
    <message>
      <source>{size} bytes at {offset}</source>
      <translation>自偏移 {offset} 起 {size} 字节</translation>
    </message>
    <message>
      <source>{speed} frames/s</source>
      <translation>{speed} 帧/秒</translation>
    </message>
    <message>
      <source>{threshold} or more within {radius} km</source>
      <translation>半径 {radius} km 内达到 {threshold} 及以上</translation>
    </message>
    <message>
      <source>“{name}” is now among the named views</source>
      <translation>已保存区域“{name}”</translation>
    </message>
    <message>
      <source>“{text}” is not a place. Type the latitude first: 37.57, 126.98</source>
      <translation>“{text}”不是有效位置。请先输入纬度：37.57, 126.98</translation>
    </message>
    <message>
      <source>⚠ its fold is in doubt</source>
      <translation>⚠ 模糊次数不确定</translation>
    </message>
  </context>
</TS>
