<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Machine-translated, apart from the terms taken from the format specifications.
     See docs/languages.md. -->
<TS version="2.1" language="ko" sourcelanguage="en">
  <context>
    <name>radview</name>
    <message>
      <source>&amp;Edit</source>
      <translation>편집(&amp;E)</translation>
    </message>
    <message>
      <source>&amp;File</source>
      <translation>파일(&amp;F)</translation>
    </message>
    <message>
      <source>&amp;Help</source>
      <translation>도움말(&amp;H)</translation>
    </message>
    <message>
      <source>&amp;Layer</source>
      <translation>레이어(&amp;L)</translation>
    </message>
    <message>
      <source>&amp;Time</source>
      <translation>시간(&amp;T)</translation>
    </message>
    <message>
      <source>&amp;View</source>
      <translation>보기(&amp;V)</translation>
    </message>
    <message>
      <source>(and {count} more)</source>
      <translation>(외 {count}개)</translation>
    </message>
    <message>
      <source>0 °C and −20 °C from {model}, {time}</source>
      <translation>0 °C·−20 °C 고도: {model}, {time}</translation>
    </message>
    <message>
      <source>0 °C at {low} km, −20 °C at {high} km</source>
      <translation>0 °C {low} km, −20 °C {high} km</translation>
    </message>
    <message>
      <source>0 °C, −20 °C at</source>
      <translation>0 °C, −20 °C 고도</translation>
    </message>
    <message>
      <source>1 file</source>
      <translation>파일 1개</translation>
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
      <translation>14 km 이상</translation>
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
      <translation>명령, 지명, 레이더 또는 좌표(예: 북위 37도 34분 동경 126도 58분)</translation>
    </message>
    <message>
      <source>A copy of it is kept as {path}</source>
      <translation>사본을 {path}에 보관했습니다</translation>
    </message>
    <message>
      <source>A cross-section needs a visible radar volume</source>
      <translation>연직 단면에는 표시 중인 레이더 볼륨 자료가 필요합니다</translation>
    </message>
    <message>
      <source>A cross-section needs PPI sweeps from a known position.</source>
      <translation>연직 단면에는 위치가 알려진 레이더의 PPI 스윕이 필요합니다.</translation>
    </message>
    <message>
      <source>a frame of {product} could not be read, and was not judged ({cause})</source>
      <translation>{product} 프레임 하나를 읽지 못해 판정하지 못함({cause})</translation>
    </message>
    <message>
      <source>a frame of {product} is incomplete, and was judged only in part</source>
      <translation>{product} 프레임 하나가 불완전하여 일부만 판정함</translation>
    </message>
    <message>
      <source>a key is needed</source>
      <translation>인증키가 필요합니다</translation>
    </message>
    <message>
      <source>A loop needs more than one frame. Open a series first.</source>
      <translation>동영상에는 프레임이 둘 이상 필요합니다. 먼저 시계열을 여세요.</translation>
    </message>
    <message>
      <source>A past period</source>
      <translation>과거 기간</translation>
    </message>
    <message>
      <source>A rain rate is made from reflectivity, not from {moment}.</source>
      <translation>강우강도는 {moment} 자료가 아닌 반사도로 산출합니다.</translation>
    </message>
    <message>
      <source>A rain total needs a period that ends after it starts.</source>
      <translation>누적 강수량의 종료 시각은 시작 시각보다 늦어야 합니다.</translation>
    </message>
    <message>
      <source>A rain total needs frames with a grid or a PPI.</source>
      <translation>누적 강수량에는 격자 또는 PPI 프레임이 필요합니다.</translation>
    </message>
    <message>
      <source>A rain total needs the time that each frame stands for.</source>
      <translation>누적 강수량에는 각 프레임이 대표하는 시간이 필요합니다.</translation>
    </message>
    <message>
      <source>a site has four letters, as in nexrad:KTLX</source>
      <translation>지점 코드는 nexrad:KTLX처럼 네 글자입니다</translation>
    </message>
    <message>
      <source>A viewer for weather-radar composites, volumes and model fields. MIT licence.</source>
      <translation>기상레이더 합성자료, 볼륨 자료, 수치모델 자료 뷰어입니다. MIT 라이선스.</translation>
    </message>
    <message>
      <source>A web folder or address</source>
      <translation>웹 폴더 또는 주소</translation>
    </message>
    <message>
      <source>About radview</source>
      <translation>radview 정보</translation>
    </message>
    <message>
      <source>absent</source>
      <translation>없음</translation>
    </message>
    <message>
      <source>absorbed {cells}</source>
      <translation>{cells} 흡수</translation>
    </message>
    <message>
      <source>Acknowledge</source>
      <translation>확인</translation>
    </message>
    <message>
      <source>Acknowledge all alerts</source>
      <translation>모든 알림 확인</translation>
    </message>
    <message>
      <source>acknowledged</source>
      <translation>확인함</translation>
    </message>
    <message>
      <source>Add: lat, lon</source>
      <translation>추가: 위도, 경도</translation>
    </message>
    <message>
      <source>Adding up the rain…</source>
      <translation>강수량 누적 중…</translation>
    </message>
    <message>
      <source>Address</source>
      <translation>주소</translation>
    </message>
    <message>
      <source>adds up {count} separate episodes</source>
      <translation>서로 다른 사례 {count}개를 합산함</translation>
    </message>
    <message>
      <source>after #, an address takes only every=MINUTES and zone=NAME</source>
      <translation>주소의 # 뒤에는 every=MINUTES와 zone=NAME만 쓸 수 있습니다</translation>
    </message>
    <message>
      <source>Alert</source>
      <translation>알림</translation>
    </message>
    <message>
      <source>Alert on forecast rain</source>
      <translation>예측 강우 알림</translation>
    </message>
    <message>
      <source>Alert on hail</source>
      <translation>우박 알림</translation>
    </message>
    <message>
      <source>Alert on rain rate</source>
      <translation>강우강도 알림</translation>
    </message>
    <message>
      <source>Alert on reflectivity</source>
      <translation>반사도 알림</translation>
    </message>
    <message>
      <source>Alerts</source>
      <translation>알림 목록</translation>
    </message>
    <message>
      <source>Alerts are now off at {pins}</source>
      <translation>다음 지점의 알림 감시가 중단되었습니다: {pins}</translation>
    </message>
    <message>
      <source>All</source>
      <translation>모두</translation>
    </message>
    <message>
      <source>All episodes</source>
      <translation>모든 사례</translation>
    </message>
    <message>
      <source>All frames</source>
      <translation>모든 프레임</translation>
    </message>
    <message>
      <source>All {count} frames of the loop (NetCDF only)</source>
      <translation>동영상의 {count}개 프레임 모두(NetCDF 전용)</translation>
    </message>
    <message>
      <source>an address may hold only one key or password</source>
      <translation>주소에는 키나 비밀번호를 하나만 넣을 수 있습니다</translation>
    </message>
    <message>
      <source>an address must begin with https:// or http://</source>
      <translation>주소는 https:// 또는 http://로 시작해야 합니다</translation>
    </message>
    <message>
      <source>and {count} more, in View ▸ Alerts</source>
      <translation>그 밖의 {count}건은 보기 ▸ 알림 목록에 있습니다</translation>
    </message>
    <message>
      <source>Animated GIF</source>
      <translation>애니메이션 GIF</translation>
    </message>
    <message>
      <source>Another file…</source>
      <translation>다른 파일…</translation>
    </message>
    <message>
      <source>API key</source>
      <translation>API 인증키</translation>
    </message>
    <message>
      <source>Area</source>
      <translation>면적</translation>
    </message>
    <message>
      <source>as given</source>
      <translation>입력값</translation>
    </message>
    <message>
      <source>As observed</source>
      <translation>관측값 그대로</translation>
    </message>
    <message>
      <source>as stored: the sweep exceeds its Nyquist velocity</source>
      <translation>저장된 값 그대로: 스윕이 나이퀴스트 속도를 넘습니다</translation>
    </message>
    <message>
      <source>As the system</source>
      <translation>시스템 설정 따르기</translation>
    </message>
    <message>
      <source>Assumed: the specification does not confirm this.</source>
      <translation>가정: 규격서에서 확인되지 않은 내용입니다.</translation>
    </message>
    <message>
      <source>Assumptions for {product}</source>
      <translation>{product}의 가정값</translation>
    </message>
    <message>
      <source>Assumptions…</source>
      <translation>가정값…</translation>
    </message>
    <message>
      <source>Automatic</source>
      <translation>자동</translation>
    </message>
    <message>
      <source>az {angle}°</source>
      <translation>방위각 {angle}°</translation>
    </message>
    <message>
      <source>Azimuth</source>
      <translation>방위각</translation>
    </message>
    <message>
      <source>azimuthal shear</source>
      <translation>방위각 시어</translation>
    </message>
    <message>
      <source>Back</source>
      <translation>뒤로</translation>
    </message>
    <message>
      <source>Back to the desk</source>
      <translation>원래 화면으로</translation>
    </message>
    <message>
      <source>barbs in knots</source>
      <translation>바람깃 단위: 노트</translation>
    </message>
    <message>
      <source>beam height</source>
      <translation>빔 고도</translation>
    </message>
    <message>
      <source>below 2 km</source>
      <translation>2 km 미만</translation>
    </message>
    <message>
      <source>below likelihood 1</source>
      <translation>가능성 1단계 미만</translation>
    </message>
    <message>
      <source>big drops</source>
      <translation>큰 빗방울</translation>
    </message>
    <message>
      <source>birds and insects</source>
      <translation>새와 곤충</translation>
    </message>
    <message>
      <source>Borders and provinces: Natural Earth, public domain.</source>
      <translation>국경과 행정 경계: Natural Earth, 퍼블릭 도메인.</translation>
    </message>
    <message>
      <source>Bring back removed frames</source>
      <translation>제거한 프레임 되살리기</translation>
    </message>
    <message>
      <source>broad classes</source>
      <translation>대분류</translation>
    </message>
    <message>
      <source>byte {offset}</source>
      <translation>{offset}번 바이트</translation>
    </message>
    <message>
      <source>Bytes</source>
      <translation>바이트</translation>
    </message>
    <message>
      <source>Cancel</source>
      <translation>취소</translation>
    </message>
    <message>
      <source>Cancelling…</source>
      <translation>취소하는 중…</translation>
    </message>
    <message>
      <source>cannot read {folder} ({cause})</source>
      <translation>{folder} 폴더를 읽을 수 없음({cause})</translation>
    </message>
    <message>
      <source>cannot write to {folder} ({cause})</source>
      <translation>{folder}에 쓸 수 없습니다 ({cause})</translation>
    </message>
    <message>
      <source>CAPPI</source>
      <translation>CAPPI</translation>
    </message>
    <message>
      <source>Cell</source>
      <translation>세포</translation>
    </message>
    <message>
      <source>Cell size</source>
      <translation>격자 간격</translation>
    </message>
    <message>
      <source>Centre the map here</source>
      <translation>여기를 지도 중심으로</translation>
    </message>
    <message>
      <source>Chance of severe hail (POSH)</source>
      <translation>강한 우박 확률 (POSH)</translation>
    </message>
    <message>
      <source>China</source>
      <translation>중국</translation>
    </message>
    <message>
      <source>Choose a clear-sky scan</source>
      <translation>청천 관측 자료 선택</translation>
    </message>
    <message>
      <source>Choose a folder</source>
      <translation>폴더 선택</translation>
    </message>
    <message>
      <source>Choose a folder…</source>
      <translation>폴더 선택…</translation>
    </message>
    <message>
      <source>Choose…</source>
      <translation>선택…</translation>
    </message>
    <message>
      <source>Chosen frames</source>
      <translation>선택한 구간</translation>
    </message>
    <message>
      <source>Cities: GeoNames, CC BY 4.0.</source>
      <translation>도시: GeoNames, CC BY 4.0.</translation>
    </message>
    <message>
      <source>City names</source>
      <translation>도시 이름</translation>
    </message>
    <message>
      <source>Class names in brackets are the specifications' own terms. All other Korean, Japanese and Chinese text is machine-translated.</source>
      <translation>괄호 안의 분류 이름은 포맷 규격서의 용어입니다. 그 밖의 한국어, 일본어, 중국어 문구는 모두 기계 번역입니다.</translation>
    </message>
    <message>
      <source>class {number}</source>
      <translation>분류 {number}</translation>
    </message>
    <message>
      <source>Classes</source>
      <translation>분류</translation>
    </message>
    <message>
      <source>classes</source>
      <translation>분류</translation>
    </message>
    <message>
      <source>clear-air echo</source>
      <translation>청천 에코</translation>
    </message>
    <message>
      <source>Clear-sky scan…</source>
      <translation>청천 관측…</translation>
    </message>
    <message>
      <source>Click a cell to see its history</source>
      <translation>세포를 클릭하면 이력이 표시됩니다</translation>
    </message>
    <message>
      <source>Click the place to pin</source>
      <translation>관심 지점을 클릭하세요</translation>
    </message>
    <message>
      <source>Close all layers</source>
      <translation>모든 레이어 닫기</translation>
    </message>
    <message>
      <source>Close the cross-section</source>
      <translation>연직 단면 닫기</translation>
    </message>
    <message>
      <source>cloud</source>
      <translation>구름</translation>
    </message>
    <message>
      <source>clutter correction</source>
      <translation>클러터 보정량</translation>
    </message>
    <message>
      <source>clutter correction, vertical channel</source>
      <translation>클러터 보정량(수직 편파)</translation>
    </message>
    <message>
      <source>clutter flag</source>
      <translation>클러터 표지</translation>
    </message>
    <message>
      <source>Clutter map</source>
      <translation>지형 에코 지도</translation>
    </message>
    <message>
      <source>clutter phase alignment</source>
      <translation>클러터 위상 일치도</translation>
    </message>
    <message>
      <source>clutter probability</source>
      <translation>클러터 확률</translation>
    </message>
    <message>
      <source>CMA</source>
      <translation>중국 기상국</translation>
    </message>
    <message>
      <source>CMA, for PUP levels</source>
      <translation>중국 기상국, PUP 단계용</translation>
    </message>
    <message>
      <source>Coasts and lakes: GSHHG by P. Wessel and W. H. F. Smith, LGPL 3 or later.</source>
      <translation>해안선과 호수: P. Wessel과 W. H. F. Smith의 GSHHG, LGPL 3 이상.</translation>
    </message>
    <message>
      <source>cold stratiform rain</source>
      <translation>찬 층상형 비</translation>
    </message>
    <message>
      <source>Colour-blind safe</source>
      <translation>색각 이상 배려</translation>
    </message>
    <message>
      <source>Colour-blind safe (cividis)</source>
      <translation>색각 이상 배려(cividis)</translation>
    </message>
    <message>
      <source>Colour-blind safe (Homeyer)</source>
      <translation>색각 이상 배려(Homeyer)</translation>
    </message>
    <message>
      <source>Column maximum</source>
      <translation>연직 최댓값(CMAX)</translation>
    </message>
    <message>
      <source>Compare headers</source>
      <translation>헤더 비교</translation>
    </message>
    <message>
      <source>Compare with</source>
      <translation>비교 대상</translation>
    </message>
    <message>
      <source>Comparison</source>
      <translation>비교</translation>
    </message>
    <message>
      <source>composite reflectivity</source>
      <translation>합성 반사도</translation>
    </message>
    <message>
      <source>Connect</source>
      <translation>연결</translation>
    </message>
    <message>
      <source>connecting</source>
      <translation>연결 중</translation>
    </message>
    <message>
      <source>Contours</source>
      <translation>등치선</translation>
    </message>
    <message>
      <source>convective rain</source>
      <translation>대류성 비</translation>
    </message>
    <message>
      <source>Convert</source>
      <translation>변환</translation>
    </message>
    <message>
      <source>Convert a folder…</source>
      <translation>폴더 변환…</translation>
    </message>
    <message>
      <source>Convert folder</source>
      <translation>폴더 변환</translation>
    </message>
    <message>
      <source>Converting {folder}</source>
      <translation>{folder} 변환 중</translation>
    </message>
    <message>
      <source>Converts every radar and GRIB file in a folder and its subfolders.</source>
      <translation>폴더와 하위 폴더의 모든 레이더 및 GRIB 파일을 변환합니다.</translation>
    </message>
    <message>
      <source>Coordinates</source>
      <translation>좌표</translation>
    </message>
    <message>
      <source>Copy all</source>
      <translation>모두 복사</translation>
    </message>
    <message>
      <source>Copy path</source>
      <translation>경로 복사</translation>
    </message>
    <message>
      <source>Copy picture</source>
      <translation>그림 복사</translation>
    </message>
    <message>
      <source>Copy row</source>
      <translation>행 복사</translation>
    </message>
    <message>
      <source>Copy the readout</source>
      <translation>커서 값 복사</translation>
    </message>
    <message>
      <source>Copy value</source>
      <translation>값 복사</translation>
    </message>
    <message>
      <source>Copying the picture</source>
      <translation>그림 복사 중</translation>
    </message>
    <message>
      <source>corrected differential reflectivity</source>
      <translation>보정 차등반사도</translation>
    </message>
    <message>
      <source>corrected reflectivity</source>
      <translation>보정 반사도</translation>
    </message>
    <message>
      <source>corrected spectrum width</source>
      <translation>보정 스펙트럼 폭</translation>
    </message>
    <message>
      <source>correlation coefficient</source>
      <translation>교차상관계수</translation>
    </message>
    <message>
      <source>Cross-section</source>
      <translation>연직 단면</translation>
    </message>
    <message>
      <source>Cut a cross-section</source>
      <translation>연직 단면 만들기</translation>
    </message>
    <message>
      <source>CWA</source>
      <translation>대만 기상서</translation>
    </message>
    <message>
      <source>Dark</source>
      <translation>어둡게</translation>
    </message>
    <message>
      <source>data covers only {percent}% of the circle</source>
      <translation>반경 안 면적의 {percent}%에만 자료가 있음</translation>
    </message>
    <message>
      <source>Data's own projection</source>
      <translation>자료의 원래 투영법</translation>
    </message>
    <message>
      <source>days</source>
      <translation>일</translation>
    </message>
    <message>
      <source>dealiased radial velocity</source>
      <translation>접힘 보정 시선속도</translation>
    </message>
    <message>
      <source>Desk mode</source>
      <translation>상황판 모드</translation>
    </message>
    <message>
      <source>Desktop notification for alerts</source>
      <translation>바탕 화면 알림</translation>
    </message>
    <message>
      <source>detections below 3 km</source>
      <translation>3 km 이하 에코 탐지 횟수</translation>
    </message>
    <message>
      <source>dew point</source>
      <translation>이슬점 온도</translation>
    </message>
    <message>
      <source>Different: {count}</source>
      <translation>다름: {count}</translation>
    </message>
    <message>
      <source>differential phase</source>
      <translation>차등위상</translation>
    </message>
    <message>
      <source>differential reflectivity</source>
      <translation>차등반사도</translation>
    </message>
    <message>
      <source>Disk space for downloads</source>
      <translation>다운로드용 디스크 공간</translation>
    </message>
    <message>
      <source>Dismiss</source>
      <translation>닫기</translation>
    </message>
    <message>
      <source>Dismiss messages, the ruler or the section</source>
      <translation>메시지, 거리 재기, 단면 닫기</translation>
    </message>
    <message>
      <source>Do not connect</source>
      <translation>연결하지 않음</translation>
    </message>
    <message>
      <source>Drag</source>
      <translation>끌기</translation>
    </message>
    <message>
      <source>Drag across a storm to cut it</source>
      <translation>에코를 가로질러 끌어 자르세요</translation>
    </message>
    <message>
      <source>Drag from one place to another</source>
      <translation>두 지점 사이를 끄세요</translation>
    </message>
    <message>
      <source>Drag to move this end of the loop</source>
      <translation>끌어서 반복 구간의 끝을 옮깁니다</translation>
    </message>
    <message>
      <source>Drawing…</source>
      <translation>그리는 중…</translation>
    </message>
    <message>
      <source>drizzle</source>
      <translation>이슬비</translation>
    </message>
    <message>
      <source>Drop radar or model files here</source>
      <translation>레이더·모델 파일을 여기에 놓으세요</translation>
    </message>
    <message>
      <source>dry snow</source>
      <translation>건설</translation>
    </message>
    <message>
      <source>Duplicate</source>
      <translation>복제</translation>
    </message>
    <message>
      <source>earlier frames still to be judged: {count}</source>
      <translation>아직 판정하지 않은 이전 프레임: {count}개</translation>
    </message>
    <message>
      <source>East Asia</source>
      <translation>동아시아</translation>
    </message>
    <message>
      <source>East China</source>
      <translation>화동</translation>
    </message>
    <message>
      <source>echo</source>
      <translation>에코 있음</translation>
    </message>
    <message>
      <source>Echo top</source>
      <translation>에코 탑</translation>
    </message>
    <message>
      <source>echo top</source>
      <translation>에코 탑</translation>
    </message>
    <message>
      <source>Echo tops and VIL need sweeps at two elevations or more.</source>
      <translation>에코 탑과 VIL에는 둘 이상의 고도각 관측이 필요합니다.</translation>
    </message>
    <message>
      <source>el {angle}°</source>
      <translation>고도각 {angle}°</translation>
    </message>
    <message>
      <source>Elevation</source>
      <translation>고도각</translation>
    </message>
    <message>
      <source>End the loop here</source>
      <translation>여기서 반복 끝내기</translation>
    </message>
    <message>
      <source>ended</source>
      <translation>종료</translation>
    </message>
    <message>
      <source>Enter goes there or runs the command. Shift+Enter also pins the place.</source>
      <translation>Enter: 이동하거나 명령을 실행합니다. Shift+Enter: 관심 지점으로도 추가합니다.</translation>
    </message>
    <message>
      <source>Enter the key…</source>
      <translation>인증키 입력…</translation>
    </message>
    <message>
      <source>Enter the radar constant Ck of this site.</source>
      <translation>이 지점의 레이더 상수 Ck를 입력하세요.</translation>
    </message>
    <message>
      <source>Entries</source>
      <translation>항목</translation>
    </message>
    <message>
      <source>error</source>
      <translation>오차</translation>
    </message>
    <message>
      <source>error {error}, scatter {rms}, {share} of the circle</source>
      <translation>오차 {error}, 산포 {rms}, 원주의 {share}</translation>
    </message>
    <message>
      <source>every {step}</source>
      <translation>{step} 간격</translation>
    </message>
    <message>
      <source>every= takes minutes, from 1 to 1440</source>
      <translation>every=에는 1~1440의 분을 씁니다</translation>
    </message>
    <message>
      <source>Export</source>
      <translation>내보내기</translation>
    </message>
    <message>
      <source>Export as CSV</source>
      <translation>CSV로 내보내기</translation>
    </message>
    <message>
      <source>Export layer</source>
      <translation>레이어 내보내기</translation>
    </message>
    <message>
      <source>Export the layer's data…</source>
      <translation>레이어 자료 내보내기…</translation>
    </message>
    <message>
      <source>Export the pin's values</source>
      <translation>관심 지점의 값 내보내기</translation>
    </message>
    <message>
      <source>Export the volume…</source>
      <translation>볼륨 자료 내보내기…</translation>
    </message>
    <message>
      <source>Export volume</source>
      <translation>볼륨 자료 내보내기</translation>
    </message>
    <message>
      <source>Exporting</source>
      <translation>내보내는 중</translation>
    </message>
    <message>
      <source>Export…</source>
      <translation>내보내기…</translation>
    </message>
    <message>
      <source>Extended Taiwan</source>
      <translation>대만 광역</translation>
    </message>
    <message>
      <source>Faster</source>
      <translation>빠르게</translation>
    </message>
    <message>
      <source>Feed</source>
      <translation>피드</translation>
    </message>
    <message>
      <source>Field</source>
      <translation>변수</translation>
    </message>
    <message>
      <source>File</source>
      <translation>파일</translation>
    </message>
    <message>
      <source>Files</source>
      <translation>파일</translation>
    </message>
    <message>
      <source>files that could not be read, and were not judged: {count} ({cause})</source>
      <translation>읽지 못해 판정하지 못한 파일: {count}개({cause})</translation>
    </message>
    <message>
      <source>Files that could not be read: {count}</source>
      <translation>읽지 못한 파일: {count}개</translation>
    </message>
    <message>
      <source>Fill from the nearest sweep</source>
      <translation>가장 가까운 스윕으로 채우기</translation>
    </message>
    <message>
      <source>Filter by name, product or time</source>
      <translation>이름, 산출물, 시각으로 찾기</translation>
    </message>
    <message>
      <source>Find a field, value or meaning</source>
      <translation>항목, 값, 의미 찾기</translation>
    </message>
    <message>
      <source>Finding winds…</source>
      <translation>바람 산출 중…</translation>
    </message>
    <message>
      <source>Fit the data</source>
      <translation>자료 범위에 맞추기</translation>
    </message>
    <message>
      <source>Floor</source>
      <translation>하한값</translation>
    </message>
    <message>
      <source>Folder</source>
      <translation>폴더</translation>
    </message>
    <message>
      <source>Following the rain…</source>
      <translation>강수 이동을 추적하는 중…</translation>
    </message>
    <message>
      <source>FORECAST</source>
      <translation>예측</translation>
    </message>
    <message>
      <source>forecast</source>
      <translation>예측</translation>
    </message>
    <message>
      <source>forecast +{lead}</source>
      <translation>예측 +{lead}</translation>
    </message>
    <message>
      <source>forecast +{lead}, issued {time}</source>
      <translation>예측 +{lead}, {time} 기준</translation>
    </message>
    <message>
      <source>forecast of {threshold} or more within {radius} km in the next hour</source>
      <translation>앞으로 1시간 안에 {radius} km 이내 {threshold} 이상 예측</translation>
    </message>
    <message>
      <source>Forecast of {time}: {outlook}</source>
      <translation>{time} 기준 예측: {outlook}</translation>
    </message>
    <message>
      <source>Forecast to</source>
      <translation>예측 기간</translation>
    </message>
    <message>
      <source>forecast: from +{lead}, up to about {rate} within {radius} km, in {product}</source>
      <translation>예측: {lead} 후부터 반경 {radius} km 이내에서 최대 약 {rate} (자료: {product})</translation>
    </message>
    <message>
      <source>Forget my answers</source>
      <translation>입력값 지우기</translation>
    </message>
    <message>
      <source>Format</source>
      <translation>형식</translation>
    </message>
    <message>
      <source>Four panes</source>
      <translation>4분할 화면</translation>
    </message>
    <message>
      <source>Frames per second</source>
      <translation>초당 프레임 수</translation>
    </message>
    <message>
      <source>From</source>
      <translation>원본 폴더</translation>
    </message>
    <message>
      <source>From another time</source>
      <translation>다른 시각의 파일</translation>
    </message>
    <message>
      <source>From another time, so it is an episode of its own on the timeline</source>
      <translation>다른 시각의 파일이므로 타임라인에서 별도 사례가 됩니다</translation>
    </message>
    <message>
      <source>from the cell tracks</source>
      <translation>세포 추적 기준</translation>
    </message>
    <message>
      <source>From the column maximum</source>
      <translation>연직 최대값 사용</translation>
    </message>
    <message>
      <source>from the mean wind at {low}–{high} km</source>
      <translation>{low}–{high} km 평균 바람 기준</translation>
    </message>
    <message>
      <source>Full Taiwan</source>
      <translation>대만 전역</translation>
    </message>
    <message>
      <source>geopotential height</source>
      <translation>지위고도</translation>
    </message>
    <message>
      <source>giant hail</source>
      <translation>매우 큰 우박</translation>
    </message>
    <message>
      <source>Give both heights, with −20 °C above 0 °C.</source>
      <translation>두 고도를 모두 입력하세요. −20 °C 고도가 0 °C 고도보다 높아야 합니다.</translation>
    </message>
    <message>
      <source>Give both the heading and the speed of the storm motion, or neither.</source>
      <translation>폭풍 이동의 방향과 속도를 모두 입력하거나 모두 비워 두세요.</translation>
    </message>
    <message>
      <source>Go back</source>
      <translation>되돌리기</translation>
    </message>
    <message>
      <source>Go back to the previous workspace</source>
      <translation>이전 작업 공간으로 돌아가기</translation>
    </message>
    <message>
      <source>Go to folder</source>
      <translation>폴더로 이동</translation>
    </message>
    <message>
      <source>Graticule</source>
      <translation>경위도선</translation>
    </message>
    <message>
      <source>graupel</source>
      <translation>싸락눈</translation>
    </message>
    <message>
      <source>graupel and rain</source>
      <translation>싸락눈+비</translation>
    </message>
    <message>
      <source>graupel and small hail</source>
      <translation>싸락눈+작은우박</translation>
    </message>
    <message>
      <source>GRLevelX palettes (*.pal)</source>
      <translation>GRLevelX 색상표 (*.pal)</translation>
    </message>
    <message>
      <source>Ground clutter</source>
      <translation>지형 에코</translation>
    </message>
    <message>
      <source>ground clutter</source>
      <translation>지형 에코</translation>
    </message>
    <message>
      <source>hail</source>
      <translation>우박</translation>
    </message>
    <message>
      <source>Hail needs sweeps at two elevations or more.</source>
      <translation>우박 산출에는 두 개 이상의 고도각이 필요합니다.</translation>
    </message>
    <message>
      <source>Hail needs the heights of 0 °C and −20 °C. Enter them under Layers or with --isotherms, or open a model's temperature and height on pressure levels, valid here within 6 hours.</source>
      <translation>우박 산출에는 0 °C와 −20 °C 고도가 필요합니다. 레이어 패널이나 --isotherms로 입력하거나, 이 지점에서 6시간 이내에 유효한 모델의 등압면 기온과 고도를 여세요.</translation>
    </message>
    <message>
      <source>Hail size (MESH)</source>
      <translation>우박 크기 (MESH)</translation>
    </message>
    <message>
      <source>hail within {radius} km</source>
      <translation>반경 {radius} km 이내 우박</translation>
    </message>
    <message>
      <source>Header</source>
      <translation>헤더</translation>
    </message>
    <message>
      <source>Header fields</source>
      <translation>헤더 항목</translation>
    </message>
    <message>
      <source>heavy precipitation</source>
      <translation>강한 강수</translation>
    </message>
    <message>
      <source>heavy rain</source>
      <translation>강한비</translation>
    </message>
    <message>
      <source>Height</source>
      <translation>고도</translation>
    </message>
    <message>
      <source>Height of the antenna above sea level</source>
      <translation>안테나 해발고도</translation>
    </message>
    <message>
      <source>held: not the timeline's time</source>
      <translation>고정 표시: 타임라인의 시각과 다름</translation>
    </message>
    <message>
      <source>hidden</source>
      <translation>숨김</translation>
    </message>
    <message>
      <source>Histogram</source>
      <translation>히스토그램</translation>
    </message>
    <message>
      <source>Hodograph</source>
      <translation>호도그래프</translation>
    </message>
    <message>
      <source>holds no hydrometeor class for hail</source>
      <translation>우박을 구분하는 대기수상체 분류가 없음</translation>
    </message>
    <message>
      <source>holds no observed reflectivity or rain rate</source>
      <translation>반사도나 강우강도 관측 자료가 없음</translation>
    </message>
    <message>
      <source>holds no radar or GRIB file</source>
      <translation>레이더 또는 GRIB 파일이 없습니다</translation>
    </message>
    <message>
      <source>Home folder</source>
      <translation>홈 폴더</translation>
    </message>
    <message>
      <source>hybrid scan reflectivity</source>
      <translation>하이브리드 스캔 반사도</translation>
    </message>
    <message>
      <source>hydrometeor class</source>
      <translation>수상체</translation>
    </message>
    <message>
      <source>hydrometeors</source>
      <translation>수상체</translation>
    </message>
    <message>
      <source>ice crystals</source>
      <translation>빙정</translation>
    </message>
    <message>
      <source>Ignore cell tracks</source>
      <translation>세포 추적 사용 안 함</translation>
    </message>
    <message>
      <source>In brackets, the score of assuming that the rain stays where it is.</source>
      <translation>괄호 안은 비가 제자리에 머문다고 가정했을 때의 점수입니다.</translation>
    </message>
    <message>
      <source>in the mosaic</source>
      <translation>합성에 포함</translation>
    </message>
    <message>
      <source>In the storm's path</source>
      <translation>폭풍 진로상 지점</translation>
    </message>
    <message>
      <source>includes data of {time}</source>
      <translation>{time} 자료 포함</translation>
    </message>
    <message>
      <source>includes forecast frames</source>
      <translation>예측 프레임 포함</translation>
    </message>
    <message>
      <source>incomplete frames: {count}</source>
      <translation>불완전한 프레임: {count}개</translation>
    </message>
    <message>
      <source>insects and birds</source>
      <translation>곤충·새</translation>
    </message>
    <message>
      <source>irregular ice crystals</source>
      <translation>비등방 빙정</translation>
    </message>
    <message>
      <source>it is an archive: choose a past period</source>
      <translation>아카이브입니다. 과거 기간을 고르세요</translation>
    </message>
    <message>
      <source>it is dated {age} in the future</source>
      <translation>자료 시각이 현재보다 {age} 미래임</translation>
    </message>
    <message>
      <source>Item</source>
      <translation>항목</translation>
    </message>
    <message>
      <source>its files are gone</source>
      <translation>파일이 사라짐</translation>
    </message>
    <message>
      <source>its files have no field {name}</source>
      <translation>파일에 {name} 변수가 없음</translation>
    </message>
    <message>
      <source>its highest level is below the threshold</source>
      <translation>자료의 최고 단계가 임계값보다 낮음</translation>
    </message>
    <message>
      <source>its name is not safe to use</source>
      <translation>이름이 안전하지 않습니다</translation>
    </message>
    <message>
      <source>its names are {hours} h off UTC: end the address with #zone=NAME</source>
      <translation>파일 이름의 시각이 UTC와 {hours}시간 다릅니다. 주소 끝에 #zone=NAME을 붙이세요</translation>
    </message>
    <message>
      <source>its newest frame is {age} old</source>
      <translation>최신 자료가 {age} 전 자료임</translation>
    </message>
    <message>
      <source>Japan</source>
      <translation>일본</translation>
    </message>
    <message>
      <source>Japan: rain rate (JMA, Kyoto University's archive)</source>
      <translation>일본: 강수강도 (JMA, 교토대학 아카이브)</translation>
    </message>
    <message>
      <source>Jeju</source>
      <translation>제주</translation>
    </message>
    <message>
      <source>JMA</source>
      <translation>일본 기상청(JMA)</translation>
    </message>
    <message>
      <source>JMA's 2 km bands</source>
      <translation>일본 기상청 2 km 구간</translation>
    </message>
    <message>
      <source>judged only in part: {reason}</source>
      <translation>일부만 판정 중: {reason}</translation>
    </message>
    <message>
      <source>Kanto</source>
      <translation>간토</translation>
    </message>
    <message>
      <source>Keep downloads for</source>
      <translation>다운로드 보관 기간</translation>
    </message>
    <message>
      <source>Keep the window's proportions</source>
      <translation>창의 가로세로 비율 유지</translation>
    </message>
    <message>
      <source>Keyboard shortcuts</source>
      <translation>단축키</translation>
    </message>
    <message>
      <source>Keys in italics work while the map has the focus; Esc gives it the focus.</source>
      <translation>기울임꼴 키는 지도에 포커스가 있을 때 동작합니다. Esc 키를 누르면 포커스가 지도로 갑니다.</translation>
    </message>
    <message>
      <source>KMA</source>
      <translation>기상청(KMA)</translation>
    </message>
    <message>
      <source>Korea</source>
      <translation>한국</translation>
    </message>
    <message>
      <source>Korea: CAPPI (KMA)</source>
      <translation>한국: CAPPI (기상청)</translation>
    </message>
    <message>
      <source>Korea: column maximum (KMA)</source>
      <translation>한국: CMAX (기상청)</translation>
    </message>
    <message>
      <source>Korea: HSP rain rate (KMA)</source>
      <translation>한국: HSP 강수강도 (기상청)</translation>
    </message>
    <message>
      <source>Korea: HSR reflectivity (KMA)</source>
      <translation>한국: HSR 반사도 (기상청)</translation>
    </message>
    <message>
      <source>Korea: lowest PPI (KMA)</source>
      <translation>한국: 최저 고도각 PPI (기상청)</translation>
    </message>
    <message>
      <source>Korean and Japanese composites, radar volumes and GRIB fields, plain or compressed. Folders, shapefiles, GeoJSON and palettes work too.</source>
      <translation>한국과 일본의 합성자료, 레이더 볼륨 자료, GRIB 자료를 압축 여부와 관계없이 엽니다. 폴더, 셰이프파일, GeoJSON, 색상표도 열 수 있습니다.</translation>
    </message>
    <message>
      <source>Kyushu</source>
      <translation>규슈</translation>
    </message>
    <message>
      <source>Lambert conformal</source>
      <translation>람베르트 정각원추</translation>
    </message>
    <message>
      <source>Landscape</source>
      <translation>가로</translation>
    </message>
    <message>
      <source>Language</source>
      <translation>언어</translation>
    </message>
    <message>
      <source>large drops</source>
      <translation>큰 빗방울</translation>
    </message>
    <message>
      <source>large hail</source>
      <translation>큰우박</translation>
    </message>
    <message>
      <source>Last hour's CSI (persistence)</source>
      <translation>지난 1시간의 CSI (지속성 예측)</translation>
    </message>
    <message>
      <source>last judged at {time}</source>
      <translation>마지막 판정 자료: {time}</translation>
    </message>
    <message>
      <source>last success {time}</source>
      <translation>마지막 성공 {time}</translation>
    </message>
    <message>
      <source>Last {span}</source>
      <translation>최근 {span}</translation>
    </message>
    <message>
      <source>Latitude of the radar</source>
      <translation>레이더 위도</translation>
    </message>
    <message>
      <source>Latitude, longitude</source>
      <translation>위도, 경도</translation>
    </message>
    <message>
      <source>Latitude, then longitude, such as 37.57, 126.98</source>
      <translation>위도, 경도 순서(예: 37.57, 126.98)</translation>
    </message>
    <message>
      <source>Latitude–longitude</source>
      <translation>등위경도</translation>
    </message>
    <message>
      <source>Layer: {name}</source>
      <translation>레이어: {name}</translation>
    </message>
    <message>
      <source>Layers</source>
      <translation>레이어</translation>
    </message>
    <message>
      <source>Leave empty to use the key given before</source>
      <translation>비워 두면 전에 입력한 키를 씁니다</translation>
    </message>
    <message>
      <source>Level</source>
      <translation>연직층</translation>
    </message>
    <message>
      <source>level value</source>
      <translation>레벨 값</translation>
    </message>
    <message>
      <source>Light</source>
      <translation>밝게</translation>
    </message>
    <message>
      <source>light precipitation</source>
      <translation>약한 강수</translation>
    </message>
    <message>
      <source>light rain</source>
      <translation>약한비</translation>
    </message>
    <message>
      <source>Light theme</source>
      <translation>밝은 테마</translation>
    </message>
    <message>
      <source>Likelihood</source>
      <translation>발생 가능성</translation>
    </message>
    <message>
      <source>likelihood</source>
      <translation>발생 가능성</translation>
    </message>
    <message>
      <source>likelihood 1</source>
      <translation>가능성 1단계</translation>
    </message>
    <message>
      <source>likelihood 2</source>
      <translation>가능성 2단계</translation>
    </message>
    <message>
      <source>linear depolarisation ratio</source>
      <translation>선형 편파소멸비</translation>
    </message>
    <message>
      <source>List them</source>
      <translation>목록 보기</translation>
    </message>
    <message>
      <source>LIVE</source>
      <translation>실시간</translation>
    </message>
    <message>
      <source>Load a .pal file…</source>
      <translation>.pal 파일 불러오기…</translation>
    </message>
    <message>
      <source>Load a palette</source>
      <translation>색상표 불러오기</translation>
    </message>
    <message>
      <source>Logarithmic counts</source>
      <translation>개수를 로그 눈금으로</translation>
    </message>
    <message>
      <source>Longitude of the radar</source>
      <translation>레이더 경도</translation>
    </message>
    <message>
      <source>Loop length</source>
      <translation>동영상 기간</translation>
    </message>
    <message>
      <source>Loop over all episodes</source>
      <translation>모든 사례 반복</translation>
    </message>
    <message>
      <source>Lower</source>
      <translation>아래로</translation>
    </message>
    <message>
      <source>Manual</source>
      <translation>설명서</translation>
    </message>
    <message>
      <source>Map</source>
      <translation>지도</translation>
    </message>
    <message>
      <source>Map and section</source>
      <translation>지도와 연직 단면</translation>
    </message>
    <message>
      <source>Matches: {count}</source>
      <translation>일치: {count}개</translation>
    </message>
    <message>
      <source>Matches: {count} (not all was searched)</source>
      <translation>일치: {count}개(일부만 검색함)</translation>
    </message>
    <message>
      <source>Maximum</source>
      <translation>최댓값</translation>
    </message>
    <message>
      <source>maximum expected size of hail</source>
      <translation>최대 예상 우박 크기</translation>
    </message>
    <message>
      <source>Mean</source>
      <translation>평균</translation>
    </message>
    <message>
      <source>Meaning</source>
      <translation>의미</translation>
    </message>
    <message>
      <source>measured {speed} m/s</source>
      <translation>관측값 {speed} m/s</translation>
    </message>
    <message>
      <source>Member</source>
      <translation>멤버</translation>
    </message>
    <message>
      <source>Memory for decoded frames</source>
      <translation>디코딩한 프레임용 메모리</translation>
    </message>
    <message>
      <source>Mercator</source>
      <translation>메르카토르</translation>
    </message>
    <message>
      <source>merged into {cell}</source>
      <translation>{cell}에 병합됨</translation>
    </message>
    <message>
      <source>Minimum</source>
      <translation>최솟값</translation>
    </message>
    <message>
      <source>missing</source>
      <translation>누락</translation>
    </message>
    <message>
      <source>missing frame</source>
      <translation>누락된 프레임</translation>
    </message>
    <message>
      <source>missing frames: {count}</source>
      <translation>누락된 프레임: {count}개</translation>
    </message>
    <message>
      <source>Model</source>
      <translation>모델</translation>
    </message>
    <message>
      <source>moderate precipitation</source>
      <translation>보통 강수</translation>
    </message>
    <message>
      <source>moderate rain</source>
      <translation>중간비</translation>
    </message>
    <message>
      <source>More than {count} products: choose among them in Files</source>
      <translation>산출물이 {count}개를 넘습니다. 파일 패널에서 고르세요</translation>
    </message>
    <message>
      <source>Mosaic</source>
      <translation>합성</translation>
    </message>
    <message>
      <source>Mosaic of the open radars</source>
      <translation>열린 레이더 합성</translation>
    </message>
    <message>
      <source>mostly hidden by {layer}</source>
      <translation>대부분 {layer}에 가려짐</translation>
    </message>
    <message>
      <source>Motion arrows</source>
      <translation>이동 벡터</translation>
    </message>
    <message>
      <source>Mouse</source>
      <translation>마우스</translation>
    </message>
    <message>
      <source>Move to the other end and press Enter again</source>
      <translation>반대쪽 끝으로 이동한 뒤 Enter 키를 다시 누르세요</translation>
    </message>
    <message>
      <source>MP4 video</source>
      <translation>MP4 동영상</translation>
    </message>
    <message>
      <source>Name</source>
      <translation>이름</translation>
    </message>
    <message>
      <source>Named views</source>
      <translation>지역</translation>
    </message>
    <message>
      <source>NCAR classes</source>
      <translation>NCAR 분류</translation>
    </message>
    <message>
      <source>Nearest radar</source>
      <translation>최근접 레이더</translation>
    </message>
    <message>
      <source>NetCDF that suits each file</source>
      <translation>각 파일에 맞는 NetCDF</translation>
    </message>
    <message>
      <source>Newest frame</source>
      <translation>최신 프레임</translation>
    </message>
    <message>
      <source>Next frame</source>
      <translation>다음 프레임</translation>
    </message>
    <message>
      <source>Next moment or field</source>
      <translation>다음 변수</translation>
    </message>
    <message>
      <source>Next product</source>
      <translation>다음 산출물</translation>
    </message>
    <message>
      <source>Next tilt, height or level</source>
      <translation>다음 고도각·고도·연직층</translation>
    </message>
    <message>
      <source>next try {time}</source>
      <translation>다음 시도 {time}</translation>
    </message>
    <message>
      <source>No alert</source>
      <translation>알림 없음</translation>
    </message>
    <message>
      <source>No browser would open {address}</source>
      <translation>브라우저에서 열 수 없습니다: {address}</translation>
    </message>
    <message>
      <source>no cells</source>
      <translation>세포 없음</translation>
    </message>
    <message>
      <source>no data</source>
      <translation>자료없음</translation>
    </message>
    <message>
      <source>no data from {time}</source>
      <translation>{time}부터 자료 없음</translation>
    </message>
    <message>
      <source>no data within the radius</source>
      <translation>반경 안에 자료 없음</translation>
    </message>
    <message>
      <source>No earlier file of this product is open. Choose another file.</source>
      <translation>이 산출물의 이전 파일이 열려 있지 않습니다. 다른 파일을 선택하세요.</translation>
    </message>
    <message>
      <source>no echo</source>
      <translation>에코 없음</translation>
    </message>
    <message>
      <source>No field holds byte {offset}.</source>
      <translation>{offset}번 바이트를 포함하는 항목이 없습니다.</translation>
    </message>
    <message>
      <source>No file matches</source>
      <translation>일치하는 파일 없음</translation>
    </message>
    <message>
      <source>no files are open</source>
      <translation>열린 파일 없음</translation>
    </message>
    <message>
      <source>No files here</source>
      <translation>파일 없음</translation>
    </message>
    <message>
      <source>No folder is watched</source>
      <translation>감시 중인 폴더 없음</translation>
    </message>
    <message>
      <source>no folder is watched, so no new frame will be judged</source>
      <translation>감시 중인 폴더가 없어 새 자료에 대한 알림을 판정하지 않음</translation>
    </message>
    <message>
      <source>no frame at this time</source>
      <translation>이 시각의 프레임 없음</translation>
    </message>
    <message>
      <source>No frame falls in the period of the rain total.</source>
      <translation>누적 기간에 해당하는 프레임이 없습니다.</translation>
    </message>
    <message>
      <source>no frame for {span}</source>
      <translation>{span} 동안 프레임 없음</translation>
    </message>
    <message>
      <source>no frames until {time}</source>
      <translation>{time}까지 프레임 없음</translation>
    </message>
    <message>
      <source>No layer is selected</source>
      <translation>선택한 레이어가 없습니다</translation>
    </message>
    <message>
      <source>no message</source>
      <translation>전문 미수신</translation>
    </message>
    <message>
      <source>no nowcast: it needs a regular grid or a PPI</source>
      <translation>초단기 예측 불가: 정규 격자나 PPI가 필요합니다</translation>
    </message>
    <message>
      <source>no nowcast: it needs two frames on one grid within 30 minutes</source>
      <translation>초단기 예측 불가: 30분 이내에 같은 격자의 프레임 2개가 필요합니다</translation>
    </message>
    <message>
      <source>no nowcast: only a volume's can start from the column maximum</source>
      <translation>초단기 예측 불가: 연직 최대값은 볼륨 자료에만 쓸 수 있습니다</translation>
    </message>
    <message>
      <source>no precipitation</source>
      <translation>강수 없음</translation>
    </message>
    <message>
      <source>No profile</source>
      <translation>연직 분포 없음</translation>
    </message>
    <message>
      <source>no rain to {time}</source>
      <translation>{time}까지 비 없음</translation>
    </message>
    <message>
      <source>No rule is being judged: {reason}</source>
      <translation>모든 알림 판정이 멈췄습니다: {reason}</translation>
    </message>
    <message>
      <source>no storm cells at {time}: {cause}</source>
      <translation>{time}의 대류 세포를 구할 수 없음: {cause}</translation>
    </message>
    <message>
      <source>no sweep at {asked}; this is the nearest, {shown}</source>
      <translation>{asked} 스윕이 없어 가장 가까운 {shown} 표시</translation>
    </message>
    <message>
      <source>no time given</source>
      <translation>시각 없음</translation>
    </message>
    <message>
      <source>no visible radar reaches this line</source>
      <translation>표시 중인 레이더의 관측 범위가 이 선에 닿지 않습니다</translation>
    </message>
    <message>
      <source>non-meteorological</source>
      <translation>비기상</translation>
    </message>
    <message>
      <source>non-meteorological echo</source>
      <translation>비기상 에코</translation>
    </message>
    <message>
      <source>None: size in pixels</source>
      <translation>없음: 픽셀로 지정</translation>
    </message>
    <message>
      <source>North China</source>
      <translation>화북</translation>
    </message>
    <message>
      <source>Northern Taiwan</source>
      <translation>대만 북부</translation>
    </message>
    <message>
      <source>Not compared: {count}</source>
      <translation>비교 안 함: {count}</translation>
    </message>
    <message>
      <source>Not given</source>
      <translation>미입력</translation>
    </message>
    <message>
      <source>not judged yet</source>
      <translation>아직 판정하지 않음</translation>
    </message>
    <message>
      <source>not judged: {reason}</source>
      <translation>알림 판정 불가: {reason}</translation>
    </message>
    <message>
      <source>not operating</source>
      <translation>운영 중단</translation>
    </message>
    <message>
      <source>not watched in this time; frames still in the folders are judged now</source>
      <translation>이 기간에는 감시하지 않았음. 폴더에 남아 있는 프레임은 지금 판정함</translation>
    </message>
    <message>
      <source>Nothing was found.</source>
      <translation>검색 결과가 없습니다.</translation>
    </message>
    <message>
      <source>Nothing yet</source>
      <translation>아직 없음</translation>
    </message>
    <message>
      <source>Now</source>
      <translation>현재</translation>
    </message>
    <message>
      <source>now {time}</source>
      <translation>현재 {time}</translation>
    </message>
    <message>
      <source>Nowcast</source>
      <translation>초단기 예측</translation>
    </message>
    <message>
      <source>number of inputs</source>
      <translation>자료수</translation>
    </message>
    <message>
      <source>numbered classes</source>
      <translation>번호 분류</translation>
    </message>
    <message>
      <source>NWS</source>
      <translation>미국 기상청(NWS)</translation>
    </message>
    <message>
      <source>NWS classes</source>
      <translation>NWS 분류</translation>
    </message>
    <message>
      <source>NWS, 16 levels</source>
      <translation>NWS, 16단계</translation>
    </message>
    <message>
      <source>NWS, clear air</source>
      <translation>NWS, 청천 모드</translation>
    </message>
    <message>
      <source>Nyquist velocity</source>
      <translation>나이퀴스트 속도</translation>
    </message>
    <message>
      <source>Nyquist {speed} m/s</source>
      <translation>나이퀴스트 {speed} m/s</translation>
    </message>
    <message>
      <source>Offset</source>
      <translation>오프셋</translation>
    </message>
    <message>
      <source>Okinawa</source>
      <translation>오키나와</translation>
    </message>
    <message>
      <source>on time</source>
      <translation>정시</translation>
    </message>
    <message>
      <source>One pane</source>
      <translation>단일 화면</translation>
    </message>
    <message>
      <source>One sweep</source>
      <translation>단일 스윕</translation>
    </message>
    <message>
      <source>ongoing</source>
      <translation>진행 중</translation>
    </message>
    <message>
      <source>only episode {number} of {count}</source>
      <translation>사례 {count}개 중 {number}번째만</translation>
    </message>
    <message>
      <source>only ground clutter within the radius</source>
      <translation>반경 안에 지형 에코만 있음</translation>
    </message>
    <message>
      <source>only {count} of {total} levels</source>
      <translation>연직층 {total}개 중 {count}개만 있음</translation>
    </message>
    <message>
      <source>only {count} of {total} radars</source>
      <translation>레이더 {total}대 중 {count}대만 있음</translation>
    </message>
    <message>
      <source>Opacity</source>
      <translation>불투명도</translation>
    </message>
    <message>
      <source>Open</source>
      <translation>열기</translation>
    </message>
    <message>
      <source>Open a feed</source>
      <translation>피드 열기</translation>
    </message>
    <message>
      <source>Open a feed…</source>
      <translation>피드 열기…</translation>
    </message>
    <message>
      <source>Open a file to see its header.</source>
      <translation>파일을 열면 헤더가 표시됩니다.</translation>
    </message>
    <message>
      <source>Open a file to see its values here</source>
      <translation>파일을 열면 여기에 값이 표시됩니다</translation>
    </message>
    <message>
      <source>Open a folder</source>
      <translation>폴더 열기</translation>
    </message>
    <message>
      <source>Open a radar volume that has radial velocity.</source>
      <translation>시선속도가 있는 레이더 볼륨을 여세요.</translation>
    </message>
    <message>
      <source>Open a workspace</source>
      <translation>작업 공간 열기</translation>
    </message>
    <message>
      <source>Open folder as a series</source>
      <translation>폴더를 시계열로 열기</translation>
    </message>
    <message>
      <source>Open folder…</source>
      <translation>폴더 열기…</translation>
    </message>
    <message>
      <source>Open radar</source>
      <translation>열려 있는 레이더</translation>
    </message>
    <message>
      <source>Open the other times in its folder</source>
      <translation>같은 폴더의 다른 시각 열기</translation>
    </message>
    <message>
      <source>Open them all</source>
      <translation>모두 열기</translation>
    </message>
    <message>
      <source>Open them as a loop</source>
      <translation>동영상으로 열기</translation>
    </message>
    <message>
      <source>Open them too</source>
      <translation>함께 열기</translation>
    </message>
    <message>
      <source>Open workspace…</source>
      <translation>작업 공간 열기…</translation>
    </message>
    <message>
      <source>Opening {done} of {total}</source>
      <translation>여는 중 {done}/{total}</translation>
    </message>
    <message>
      <source>Opening…</source>
      <translation>여는 중…</translation>
    </message>
    <message>
      <source>Open…</source>
      <translation>열기…</translation>
    </message>
    <message>
      <source>or more: echo reaches the highest beam</source>
      <translation>이 값 이상: 에코가 최상단 빔까지 도달</translation>
    </message>
    <message>
      <source>Orientation</source>
      <translation>방향</translation>
    </message>
    <message>
      <source>Other changes have been made since</source>
      <translation>그 뒤에 다른 변경이 있었습니다</translation>
    </message>
    <message>
      <source>Palette</source>
      <translation>색상표</translation>
    </message>
    <message>
      <source>Palettes: after KMA, JMA and the NWS, and from cmweather and Matplotlib; each file names its licence.</source>
      <translation>색상표: KMA, JMA, NWS의 것을 따르거나 cmweather와 Matplotlib에서 가져왔습니다. 라이선스는 각 파일에 적혀 있습니다.</translation>
    </message>
    <message>
      <source>Pan</source>
      <translation>이동</translation>
    </message>
    <message>
      <source>Pan east</source>
      <translation>동쪽으로 이동</translation>
    </message>
    <message>
      <source>Pan north</source>
      <translation>북쪽으로 이동</translation>
    </message>
    <message>
      <source>Pan south</source>
      <translation>남쪽으로 이동</translation>
    </message>
    <message>
      <source>Pan west</source>
      <translation>서쪽으로 이동</translation>
    </message>
    <message>
      <source>Pane</source>
      <translation>화면</translation>
    </message>
    <message>
      <source>Paper</source>
      <translation>용지</translation>
    </message>
    <message>
      <source>Pause on the last frame</source>
      <translation>마지막 프레임 정지 시간</translation>
    </message>
    <message>
      <source>PAUSED</source>
      <translation>일시 정지</translation>
    </message>
    <message>
      <source>Paused in the forecast: go live</source>
      <translation>예측 시각에서 정지됨: 실시간으로</translation>
    </message>
    <message>
      <source>Paused in the past: go live</source>
      <translation>과거 시각에서 정지됨: 실시간으로</translation>
    </message>
    <message>
      <source>PDF figure</source>
      <translation>PDF 그림</translation>
    </message>
    <message>
      <source>Period</source>
      <translation>기간</translation>
    </message>
    <message>
      <source>phase-coded radial velocity</source>
      <translation>위상 부호화 시선속도</translation>
    </message>
    <message>
      <source>Picture height</source>
      <translation>그림 높이</translation>
    </message>
    <message>
      <source>Picture width</source>
      <translation>그림 너비</translation>
    </message>
    <message>
      <source>Pin a place</source>
      <translation>관심 지점 추가</translation>
    </message>
    <message>
      <source>Pin a place on the map, or type its latitude and longitude.</source>
      <translation>지도에서 관심 지점을 찍거나 위도와 경도를 입력하세요.</translation>
    </message>
    <message>
      <source>Pin a place, copy its readout</source>
      <translation>관심 지점 추가, 커서 값 복사</translation>
    </message>
    <message>
      <source>Pin this place</source>
      <translation>여기를 관심 지점으로 추가</translation>
    </message>
    <message>
      <source>Pin {number}</source>
      <translation>지점 {number}</translation>
    </message>
    <message>
      <source>Pins</source>
      <translation>관심 지점</translation>
    </message>
    <message>
      <source>Place</source>
      <translation>지점</translation>
    </message>
    <message>
      <source>Play or pause</source>
      <translation>재생/일시 정지</translation>
    </message>
    <message>
      <source>Playing the past: go live</source>
      <translation>과거 재생 중: 실시간으로</translation>
    </message>
    <message>
      <source>PNG image</source>
      <translation>PNG 이미지</translation>
    </message>
    <message>
      <source>Point at the map to read it</source>
      <translation>지도를 가리키면 값 표시</translation>
    </message>
    <message>
      <source>Polar stereographic</source>
      <translation>극 평사</translation>
    </message>
    <message>
      <source>Portrait</source>
      <translation>세로</translation>
    </message>
    <message>
      <source>precipitation</source>
      <translation>강수</translation>
    </message>
    <message>
      <source>precipitation type</source>
      <translation>강수 유형</translation>
    </message>
    <message>
      <source>Precipitation types</source>
      <translation>강수 유형</translation>
    </message>
    <message>
      <source>Preferences</source>
      <translation>환경 설정</translation>
    </message>
    <message>
      <source>Preferences…</source>
      <translation>환경 설정…</translation>
    </message>
    <message>
      <source>Press F11 to leave desk mode</source>
      <translation>F11 키를 누르면 상황판 모드가 끝납니다</translation>
    </message>
    <message>
      <source>pressure</source>
      <translation>기압</translation>
    </message>
    <message>
      <source>Preview</source>
      <translation>미리 보기</translation>
    </message>
    <message>
      <source>Previous frame</source>
      <translation>이전 프레임</translation>
    </message>
    <message>
      <source>Previous moment or field</source>
      <translation>이전 변수</translation>
    </message>
    <message>
      <source>Previous tilt, height or level</source>
      <translation>이전 고도각·고도·연직층</translation>
    </message>
    <message>
      <source>probability of severe hail</source>
      <translation>강한 우박 확률</translation>
    </message>
    <message>
      <source>Product</source>
      <translation>산출물</translation>
    </message>
    <message>
      <source>Projection</source>
      <translation>투영법</translation>
    </message>
    <message>
      <source>pseudo-CAPPI</source>
      <translation>유사 CAPPI</translation>
    </message>
    <message>
      <source>Public names</source>
      <translation>사용 명칭</translation>
    </message>
    <message>
      <source>quality index</source>
      <translation>품질 지수</translation>
    </message>
    <message>
      <source>Quit</source>
      <translation>끝내기</translation>
    </message>
    <message>
      <source>Radar</source>
      <translation>레이더</translation>
    </message>
    <message>
      <source>Radar constant Ck for the long pulse</source>
      <translation>장펄스의 레이더 상수 Ck</translation>
    </message>
    <message>
      <source>Radar constant Ck for the short pulse</source>
      <translation>단펄스의 레이더 상수 Ck</translation>
    </message>
    <message>
      <source>Radar files only</source>
      <translation>레이더 파일만</translation>
    </message>
    <message>
      <source>radar rainfall</source>
      <translation>레이더 강수량</translation>
    </message>
    <message>
      <source>Radar stations</source>
      <translation>레이더 지점</translation>
    </message>
    <message>
      <source>Radar-centred</source>
      <translation>레이더 중심</translation>
    </message>
    <message>
      <source>Radars</source>
      <translation>레이더</translation>
    </message>
    <message>
      <source>Radars are combined by maximum or by nearest radar.</source>
      <translation>레이더는 최댓값 또는 최근접 레이더 방식으로 합성합니다.</translation>
    </message>
    <message>
      <source>Radars can be combined only when they show the same quantity.</source>
      <translation>같은 변수를 표시하는 레이더만 합성할 수 있습니다.</translation>
    </message>
    <message>
      <source>radial velocity</source>
      <translation>시선속도</translation>
    </message>
    <message>
      <source>radial velocity, vertical channel</source>
      <translation>시선속도(수직 편파)</translation>
    </message>
    <message>
      <source>Radius</source>
      <translation>반경</translation>
    </message>
    <message>
      <source>radview will connect to {host}.</source>
      <translation>radview가 {host}에 연결합니다.</translation>
    </message>
    <message>
      <source>radview · map: Natural Earth, GSHHG, GeoNames</source>
      <translation>radview · 지도: Natural Earth, GSHHG, GeoNames</translation>
    </message>
    <message>
      <source>rain</source>
      <translation>비</translation>
    </message>
    <message>
      <source>rain and hail</source>
      <translation>비+우박</translation>
    </message>
    <message>
      <source>rain and snow</source>
      <translation>눈비</translation>
    </message>
    <message>
      <source>rain beyond {time}, about {rate}</source>
      <translation>{time} 이후에도 비, 약 {rate}</translation>
    </message>
    <message>
      <source>rain from {time}, about {rate}</source>
      <translation>{time}부터 비, 약 {rate}</translation>
    </message>
    <message>
      <source>rain rate</source>
      <translation>강우강도</translation>
    </message>
    <message>
      <source>Rain rate (Z–R)</source>
      <translation>강우강도(Z–R)</translation>
    </message>
    <message>
      <source>Rain total</source>
      <translation>누적 강수량</translation>
    </message>
    <message>
      <source>rain total ({period})</source>
      <translation>누적 강수량({period})</translation>
    </message>
    <message>
      <source>rain until {time}, about {rate}</source>
      <translation>{time}까지 비, 약 {rate}</translation>
    </message>
    <message>
      <source>rainfall</source>
      <translation>강수량</translation>
    </message>
    <message>
      <source>rainfall difference</source>
      <translation>강수량 차이</translation>
    </message>
    <message>
      <source>Raise</source>
      <translation>위로</translation>
    </message>
    <message>
      <source>range folded</source>
      <translation>거리 접힘</translation>
    </message>
    <message>
      <source>Range rings</source>
      <translation>거리원</translation>
    </message>
    <message>
      <source>range {km} km</source>
      <translation>시선거리 {km} km</translation>
    </message>
    <message>
      <source>Raw</source>
      <translation>원시값</translation>
    </message>
    <message>
      <source>reading a frame has taken {age} so far</source>
      <translation>프레임 하나를 {age}째 읽는 중</translation>
    </message>
    <message>
      <source>Reading stopped here.</source>
      <translation>여기서 읽기가 중단되었습니다.</translation>
    </message>
    <message>
      <source>reading {done} of {total}</source>
      <translation>읽는 중 {done}/{total}</translation>
    </message>
    <message>
      <source>Reading…</source>
      <translation>읽는 중…</translation>
    </message>
    <message>
      <source>Readout</source>
      <translation>커서 값</translation>
    </message>
    <message>
      <source>received power</source>
      <translation>수신 전력</translation>
    </message>
    <message>
      <source>Recent</source>
      <translation>최근 항목</translation>
    </message>
    <message>
      <source>Redid a change to {subject}</source>
      <translation>{subject} 변경을 다시 실행했습니다</translation>
    </message>
    <message>
      <source>Redo</source>
      <translation>다시 실행</translation>
    </message>
    <message>
      <source>reflectivity</source>
      <translation>반사도</translation>
    </message>
    <message>
      <source>reflectivity at lowest altitude</source>
      <translation>최저 고도 반사도</translation>
    </message>
    <message>
      <source>reflectivity of a layer</source>
      <translation>층별 반사도</translation>
    </message>
    <message>
      <source>Refresh</source>
      <translation>새로 고침</translation>
    </message>
    <message>
      <source>Register at {url} for a free key.</source>
      <translation>인증키는 {url}에서 무료로 발급받을 수 있습니다.</translation>
    </message>
    <message>
      <source>relative humidity</source>
      <translation>상대습도</translation>
    </message>
    <message>
      <source>Remove</source>
      <translation>제거</translation>
    </message>
    <message>
      <source>Remove a saved view</source>
      <translation>저장한 지역 삭제</translation>
    </message>
    <message>
      <source>Remove the pin</source>
      <translation>관심 지점 제거</translation>
    </message>
    <message>
      <source>Remove this episode</source>
      <translation>이 사례 제거</translation>
    </message>
    <message>
      <source>Remove this frame</source>
      <translation>이 프레임 제거</translation>
    </message>
    <message>
      <source>Results of an earlier conversion are replaced.</source>
      <translation>이전 변환 결과는 덮어씁니다.</translation>
    </message>
    <message>
      <source>Right click</source>
      <translation>오른쪽 클릭</translation>
    </message>
    <message>
      <source>rough: only one frame every {span}</source>
      <translation>개략값: {span}마다 프레임 하나뿐임</translation>
    </message>
    <message>
      <source>Ruler</source>
      <translation>거리 재기</translation>
    </message>
    <message>
      <source>Same: {count}</source>
      <translation>같음: {count}</translation>
    </message>
    <message>
      <source>Save</source>
      <translation>저장</translation>
    </message>
    <message>
      <source>Save as</source>
      <translation>다른 이름으로 저장</translation>
    </message>
    <message>
      <source>Save loop</source>
      <translation>동영상 저장</translation>
    </message>
    <message>
      <source>Save loop…</source>
      <translation>동영상 저장…</translation>
    </message>
    <message>
      <source>Save picture</source>
      <translation>그림 저장</translation>
    </message>
    <message>
      <source>Save picture…</source>
      <translation>그림 저장…</translation>
    </message>
    <message>
      <source>Save the workspace</source>
      <translation>작업 공간 저장</translation>
    </message>
    <message>
      <source>Save this view…</source>
      <translation>현재 지역 저장…</translation>
    </message>
    <message>
      <source>Save workspace as…</source>
      <translation>작업 공간을 다른 이름으로 저장…</translation>
    </message>
    <message>
      <source>Saved {file}</source>
      <translation>{file} 저장됨</translation>
    </message>
    <message>
      <source>Saved {path}</source>
      <translation>{path} 저장됨</translation>
    </message>
    <message>
      <source>Save…</source>
      <translation>저장…</translation>
    </message>
    <message>
      <source>Saving {file}</source>
      <translation>{file} 저장 중</translation>
    </message>
    <message>
      <source>scanned {low}–{high} km</source>
      <translation>관측 고도 {low}–{high} km</translation>
    </message>
    <message>
      <source>Scoring the last hour's forecasts…</source>
      <translation>지난 1시간의 예측을 검증하는 중…</translation>
    </message>
    <message>
      <source>sea-level pressure</source>
      <translation>해면기압</translation>
    </message>
    <message>
      <source>Search</source>
      <translation>검색</translation>
    </message>
    <message>
      <source>Searching…</source>
      <translation>검색 중…</translation>
    </message>
    <message>
      <source>Searching… {percent}%</source>
      <translation>검색 중… {percent}%</translation>
    </message>
    <message>
      <source>Search…</source>
      <translation>검색…</translation>
    </message>
    <message>
      <source>Section</source>
      <translation>연직 단면</translation>
    </message>
    <message>
      <source>Select a field, or click a byte.</source>
      <translation>항목을 선택하거나 바이트를 클릭하세요.</translation>
    </message>
    <message>
      <source>Select a layer that shows one radar's volume.</source>
      <translation>단일 레이더의 볼륨 자료를 표시하는 레이어를 선택하세요.</translation>
    </message>
    <message>
      <source>Select a layer to count its values.</source>
      <translation>값을 셀 레이어를 선택하세요.</translation>
    </message>
    <message>
      <source>Select a layer to export.</source>
      <translation>내보낼 레이어를 선택하세요.</translation>
    </message>
    <message>
      <source>Select the next layer</source>
      <translation>다음 레이어 선택</translation>
    </message>
    <message>
      <source>Seoul area</source>
      <translation>수도권</translation>
    </message>
    <message>
      <source>Shading</source>
      <translation>채색</translation>
    </message>
    <message>
      <source>Shapes: {name}</source>
      <translation>도형: {name}</translation>
    </message>
    <message>
      <source>shear</source>
      <translation>시어</translation>
    </message>
    <message>
      <source>Shift and drag</source>
      <translation>Shift+끌기</translation>
    </message>
    <message>
      <source>Show</source>
      <translation>표시</translation>
    </message>
    <message>
      <source>Show anyway</source>
      <translation>그래도 표시</translation>
    </message>
    <message>
      <source>Show it on the desk</source>
      <translation>원래 화면에 표시</translation>
    </message>
    <message>
      <source>Show it whatever the time</source>
      <translation>시각과 관계없이 표시</translation>
    </message>
    <message>
      <source>Show or hide</source>
      <translation>표시/숨기기</translation>
    </message>
    <message>
      <source>Show the demo</source>
      <translation>데모 보기</translation>
    </message>
    <message>
      <source>Show the nearest frame, however far that is from the timeline's cursor</source>
      <translation>타임라인 커서에서 아무리 멀어도 가장 가까운 프레임을 표시합니다</translation>
    </message>
    <message>
      <source>signal quality index</source>
      <translation>신호 품질 지수</translation>
    </message>
    <message>
      <source>signal quality index, vertical channel</source>
      <translation>신호 품질 지수(수직 편파)</translation>
    </message>
    <message>
      <source>signal-to-noise ratio</source>
      <translation>신호 대 잡음비</translation>
    </message>
    <message>
      <source>signal-to-noise ratio, vertical channel</source>
      <translation>신호 대 잡음비(수직 편파)</translation>
    </message>
    <message>
      <source>SIMULATED</source>
      <translation>모의 자료</translation>
    </message>
    <message>
      <source>Simulated</source>
      <translation>모의 자료</translation>
    </message>
    <message>
      <source>simulated</source>
      <translation>모의 자료</translation>
    </message>
    <message>
      <source>Site</source>
      <translation>지점</translation>
    </message>
    <message>
      <source>Size</source>
      <translation>크기</translation>
    </message>
    <message>
      <source>Slower</source>
      <translation>느리게</translation>
    </message>
    <message>
      <source>small hail</source>
      <translation>작은우박</translation>
    </message>
    <message>
      <source>snow</source>
      <translation>눈</translation>
    </message>
    <message>
      <source>Sound for alerts</source>
      <translation>알림음</translation>
    </message>
    <message>
      <source>source radar</source>
      <translation>사용된 레이더 지점</translation>
    </message>
    <message>
      <source>South China</source>
      <translation>화남</translation>
    </message>
    <message>
      <source>Southern Taiwan</source>
      <translation>대만 남부</translation>
    </message>
    <message>
      <source>specific differential phase</source>
      <translation>비차등위상</translation>
    </message>
    <message>
      <source>spectrum width</source>
      <translation>스펙트럼 폭</translation>
    </message>
    <message>
      <source>spectrum width, vertical channel</source>
      <translation>스펙트럼 폭(수직 편파)</translation>
    </message>
    <message>
      <source>Speed</source>
      <translation>속력</translation>
    </message>
    <message>
      <source>Speeds in knots</source>
      <translation>속도를 노트로 표시</translation>
    </message>
    <message>
      <source>split from {cell}</source>
      <translation>{cell}에서 분리</translation>
    </message>
    <message>
      <source>Standard</source>
      <translation>표준</translation>
    </message>
    <message>
      <source>Start of the loop</source>
      <translation>동영상의 처음</translation>
    </message>
    <message>
      <source>Start the loop here</source>
      <translation>여기서 반복 시작</translation>
    </message>
    <message>
      <source>State</source>
      <translation>상태</translation>
    </message>
    <message>
      <source>Stop watching</source>
      <translation>감시 중지</translation>
    </message>
    <message>
      <source>stored value</source>
      <translation>저장값</translation>
    </message>
    <message>
      <source>Storm cells</source>
      <translation>대류 세포</translation>
    </message>
    <message>
      <source>storm cells are tracked in one radar or composite, not a mosaic</source>
      <translation>대류 세포는 모자이크가 아닌 레이더 하나 또는 합성장에서 추적합니다</translation>
    </message>
    <message>
      <source>storm cells need reflectivity or rain, on a regular grid or in PPIs</source>
      <translation>대류 세포를 찾으려면 정규 격자나 PPI의 반사도 또는 강수가 필요합니다</translation>
    </message>
    <message>
      <source>Storm motion</source>
      <translation>폭풍 이동</translation>
    </message>
    <message>
      <source>storm towards {heading}° at {speed} m/s, {origin}</source>
      <translation>폭풍 이동 {heading}° 방향 {speed} m/s, {origin}</translation>
    </message>
    <message>
      <source>storm-relative velocity</source>
      <translation>폭풍 상대 속도</translation>
    </message>
    <message>
      <source>strongest in this pixel</source>
      <translation>이 화소의 최댓값</translation>
    </message>
    <message>
      <source>supercooled drops</source>
      <translation>과냉각수적</translation>
    </message>
    <message>
      <source>surface pressure</source>
      <translation>지상기압</translation>
    </message>
    <message>
      <source>SVG figure</source>
      <translation>SVG 그림</translation>
    </message>
    <message>
      <source>sweep at {time}</source>
      <translation>스윕 {time}</translation>
    </message>
    <message>
      <source>T&amp;ools</source>
      <translation>도구(&amp;O)</translation>
    </message>
    <message>
      <source>Taiwan</source>
      <translation>대만</translation>
    </message>
    <message>
      <source>Taiwan: one-hour rain (CWA)</source>
      <translation>대만: 1시간 강수량 (CWA)</translation>
    </message>
    <message>
      <source>Taiwan: reflectivity mosaic (CWA)</source>
      <translation>대만: 합성 반사도 (CWA)</translation>
    </message>
    <message>
      <source>temperature</source>
      <translation>기온</translation>
    </message>
    <message>
      <source>Test the sound and notification</source>
      <translation>알림음과 바탕 화면 알림 시험</translation>
    </message>
    <message>
      <source>the address is not valid</source>
      <translation>주소가 올바르지 않습니다</translation>
    </message>
    <message>
      <source>The alert at {pin} has changed: {rule}</source>
      <translation>{pin}의 경보 조건이 바뀌었습니다: {rule}</translation>
    </message>
    <message>
      <source>The alert at {pin} is off</source>
      <translation>{pin}의 경보가 꺼졌습니다</translation>
    </message>
    <message>
      <source>The alert sound could not be played; the system's beep was used.</source>
      <translation>알림음을 재생하지 못해 시스템 경고음으로 대신했습니다.</translation>
    </message>
    <message>
      <source>the beam points straight up, so a map shows next to nothing of it</source>
      <translation>빔이 연직 방향이어서 지도에는 거의 표시되지 않습니다</translation>
    </message>
    <message>
      <source>The cell's history</source>
      <translation>세포의 이력</translation>
    </message>
    <message>
      <source>The change of the maximum in ten minutes</source>
      <translation>10분 동안 최댓값의 변화</translation>
    </message>
    <message>
      <source>The clear-sky scan comes from another radar.</source>
      <translation>청천 관측 자료가 다른 레이더의 것입니다.</translation>
    </message>
    <message>
      <source>the clutter map is not loaded</source>
      <translation>지형 에코 지도를 불러오지 않음</translation>
    </message>
    <message>
      <source>The critical success index: 1 is perfect.</source>
      <translation>임계성공지수(CSI): 1이면 완벽합니다.</translation>
    </message>
    <message>
      <source>the cross-section</source>
      <translation>연직 단면</translation>
    </message>
    <message>
      <source>the download broke off</source>
      <translation>다운로드가 끊겼습니다</translation>
    </message>
    <message>
      <source>the download folder has reached its limit of {size:g} GB</source>
      <translation>다운로드 폴더가 한도 {size:g} GB에 도달했습니다</translation>
    </message>
    <message>
      <source>The export was cancelled.</source>
      <translation>내보내기를 취소했습니다.</translation>
    </message>
    <message>
      <source>the feeds</source>
      <translation>피드</translation>
    </message>
    <message>
      <source>The file does not give the wavelength and PRF that this field is scaled by.</source>
      <translation>파일에 이 필드의 환산에 필요한 파장과 PRF가 없습니다.</translation>
    </message>
    <message>
      <source>The file does not say these. Your answers are remembered.</source>
      <translation>파일에 없는 값입니다. 입력한 값은 저장됩니다.</translation>
    </message>
    <message>
      <source>The file does not say where the radar is. Enter its latitude and longitude.</source>
      <translation>파일에 레이더 위치가 없습니다. 위도와 경도를 입력하세요.</translation>
    </message>
    <message>
      <source>the file gives no Nyquist velocity for this ray</source>
      <translation>파일에 이 레이의 나이퀴스트 속도가 없습니다</translation>
    </message>
    <message>
      <source>The file gives no Nyquist velocity. Enter it under Layers, or give --nyquist.</source>
      <translation>파일에 나이퀴스트 속도가 없습니다. 레이어에서 입력하거나 --nyquist를 지정하세요.</translation>
    </message>
    <message>
      <source>The file gives no peak power, so only the received power is known.</source>
      <translation>파일에 첨두 출력이 없어 수신 전력만 알 수 있습니다.</translation>
    </message>
    <message>
      <source>the file holds no sweep of this moment</source>
      <translation>파일에 이 변수의 스윕이 없음</translation>
    </message>
    <message>
      <source>the file is damaged or cut short</source>
      <translation>파일이 손상되었거나 잘렸습니다</translation>
    </message>
    <message>
      <source>the file unpacks to more than any real one does</source>
      <translation>파일의 압축을 푼 크기가 비정상적으로 큽니다</translation>
    </message>
    <message>
      <source>The frames are on different grids, so they cannot share a file.</source>
      <translation>프레임마다 격자가 달라 한 파일에 담을 수 없습니다.</translation>
    </message>
    <message>
      <source>The frames of a rain total must share one grid or one radar.</source>
      <translation>누적할 프레임은 격자 또는 레이더가 같아야 합니다.</translation>
    </message>
    <message>
      <source>The language changes at the next start</source>
      <translation>언어는 다음에 시작할 때 바뀝니다</translation>
    </message>
    <message>
      <source>the layers</source>
      <translation>레이어</translation>
    </message>
    <message>
      <source>the levels are not all on one grid</source>
      <translation>연직층의 격자가 서로 다름</translation>
    </message>
    <message>
      <source>the loop</source>
      <translation>반복 구간</translation>
    </message>
    <message>
      <source>The manual is in English only.</source>
      <translation>설명서는 영어로만 제공됩니다.</translation>
    </message>
    <message>
      <source>the open files</source>
      <translation>열린 파일</translation>
    </message>
    <message>
      <source>the panes</source>
      <translation>화면 분할</translation>
    </message>
    <message>
      <source>the period is longer than a year</source>
      <translation>기간이 1년을 넘습니다</translation>
    </message>
    <message>
      <source>the period must start in the past, and before it ends</source>
      <translation>기간의 시작은 과거여야 하고 끝보다 앞서야 합니다</translation>
    </message>
    <message>
      <source>The picture is on the clipboard.</source>
      <translation>그림을 클립보드에 복사했습니다.</translation>
    </message>
    <message>
      <source>the pins</source>
      <translation>핀</translation>
    </message>
    <message>
      <source>The previous file</source>
      <translation>이전 파일</translation>
    </message>
    <message>
      <source>the projection</source>
      <translation>투영법</translation>
    </message>
    <message>
      <source>the proxy refused the connection</source>
      <translation>프록시가 연결을 거부했습니다</translation>
    </message>
    <message>
      <source>The radar's position is not known.</source>
      <translation>레이더 위치를 알 수 없습니다.</translation>
    </message>
    <message>
      <source>the reply is larger than {size} MB</source>
      <translation>응답이 {size} MB를 넘습니다</translation>
    </message>
    <message>
      <source>The selected layer has no frame here, or no other</source>
      <translation>선택한 레이어에 이 시각의 프레임이 없거나 다른 프레임이 없습니다</translation>
    </message>
    <message>
      <source>The selected layer has no frame in the loop</source>
      <translation>선택한 레이어는 동영상 기간에 프레임이 없습니다</translation>
    </message>
    <message>
      <source>the server answered {status}</source>
      <translation>서버 응답: {status}</translation>
    </message>
    <message>
      <source>the server cannot be reached</source>
      <translation>서버에 연결할 수 없습니다</translation>
    </message>
    <message>
      <source>the server did not answer in time</source>
      <translation>서버가 제때 응답하지 않았습니다</translation>
    </message>
    <message>
      <source>the server does not have it</source>
      <translation>서버에 없습니다</translation>
    </message>
    <message>
      <source>the server has no files for this period</source>
      <translation>서버에 이 기간의 파일이 없습니다</translation>
    </message>
    <message>
      <source>the server is too slow</source>
      <translation>서버가 너무 느립니다</translation>
    </message>
    <message>
      <source>the server redirects in a circle</source>
      <translation>서버의 리디렉션이 끝없이 반복됩니다</translation>
    </message>
    <message>
      <source>the server redirects to an address that is not safe</source>
      <translation>서버가 안전하지 않은 주소로 리디렉션합니다</translation>
    </message>
    <message>
      <source>the server refused the key: it is wrong, or not enabled for this data</source>
      <translation>서버가 인증키를 거부했습니다. 키가 틀렸거나 이 자료의 활용신청이 되어 있지 않습니다</translation>
    </message>
    <message>
      <source>the server sent no data, but “{text}”</source>
      <translation>서버가 자료 대신 다음을 보냈습니다: “{text}”</translation>
    </message>
    <message>
      <source>the server sent no list of files, but “{text}”</source>
      <translation>서버가 파일 목록 대신 다음을 보냈습니다: “{text}”</translation>
    </message>
    <message>
      <source>the server's certificate is not trusted</source>
      <translation>서버 인증서를 신뢰할 수 없습니다</translation>
    </message>
    <message>
      <source>the server's list has no end</source>
      <translation>서버의 목록이 끝나지 않습니다</translation>
    </message>
    <message>
      <source>the shapes</source>
      <translation>도형</translation>
    </message>
    <message>
      <source>The shapes lie outside the view</source>
      <translation>도형이 화면 밖에 있습니다</translation>
    </message>
    <message>
      <source>The step between contours</source>
      <translation>등치선 간격</translation>
    </message>
    <message>
      <source>the system's proxy is not an HTTP proxy</source>
      <translation>시스템 프록시가 HTTP 프록시가 아닙니다</translation>
    </message>
    <message>
      <source>The view was not saved, since it has no name</source>
      <translation>이름이 없어 지역을 저장하지 않았습니다</translation>
    </message>
    <message>
      <source>The view “{name}” was removed</source>
      <translation>“{name}” 지역을 삭제했습니다</translation>
    </message>
    <message>
      <source>The view “{name}” was replaced</source>
      <translation>“{name}” 지역을 덮어썼습니다</translation>
    </message>
    <message>
      <source>the volume is still arriving</source>
      <translation>볼륨 자료 수신 중</translation>
    </message>
    <message>
      <source>the watched folders</source>
      <translation>감시 폴더</translation>
    </message>
    <message>
      <source>The whole loop</source>
      <translation>동영상 전체</translation>
    </message>
    <message>
      <source>the workspace</source>
      <translation>작업 공간</translation>
    </message>
    <message>
      <source>Theme</source>
      <translation>테마</translation>
    </message>
    <message>
      <source>There is no cross-section to draw.</source>
      <translation>그릴 연직 단면이 없습니다.</translation>
    </message>
    <message>
      <source>there is no feed {name}; `radview fetch --list` names them</source>
      <translation>{name} 피드는 없습니다. `radview fetch --list`로 확인하세요</translation>
    </message>
    <message>
      <source>There is no previous workspace yet</source>
      <translation>이전 작업 공간이 아직 없습니다</translation>
    </message>
    <message>
      <source>There is no radar volume to show.</source>
      <translation>표시할 레이더 볼륨 자료가 없습니다.</translation>
    </message>
    <message>
      <source>there is no time zone {name}</source>
      <translation>{name} 시간대는 없습니다</translation>
    </message>
    <message>
      <source>there is not enough memory for this size</source>
      <translation>이 크기를 만들 메모리가 부족합니다</translation>
    </message>
    <message>
      <source>This computer's</source>
      <translation>이 컴퓨터의 시간대</translation>
    </message>
    <message>
      <source>This desktop cannot show notifications.</source>
      <translation>이 데스크톱에서는 바탕 화면 알림을 표시할 수 없습니다.</translation>
    </message>
    <message>
      <source>This episode</source>
      <translation>이 사례</translation>
    </message>
    <message>
      <source>This is a test.</source>
      <translation>시험 알림입니다.</translation>
    </message>
    <message>
      <source>This product needs PPI sweeps, and the file has none.</source>
      <translation>이 산출물에 필요한 PPI 스윕이 파일에 없습니다.</translation>
    </message>
    <message>
      <source>this product needs PPI sweeps, and the file holds only RHIs</source>
      <translation>이 산출물에는 PPI 스윕이 필요하지만 파일에는 RHI만 있음</translation>
    </message>
    <message>
      <source>This sweep is an RHI, so it has no PPI.</source>
      <translation>이 스윕은 RHI이므로 PPI가 없습니다.</translation>
    </message>
    <message>
      <source>This sweep is not an RHI.</source>
      <translation>이 스윕은 RHI가 아닙니다.</translation>
    </message>
    <message>
      <source>This workspace wants to download from {host}.</source>
      <translation>이 작업 공간이 {host}에서 다운로드하려고 합니다.</translation>
    </message>
    <message>
      <source>Threshold</source>
      <translation>임계값</translation>
    </message>
    <message>
      <source>Time</source>
      <translation>시각</translation>
    </message>
    <message>
      <source>Time of the grid, as YYYYMMDDhhmm</source>
      <translation>격자 시각(YYYYMMDDhhmm)</translation>
    </message>
    <message>
      <source>Time zone</source>
      <translation>시간대</translation>
    </message>
    <message>
      <source>Time zone of grids that state no time, ahead of UTC</source>
      <translation>시각이 없는 격자의 시간대(UTC 기준)</translation>
    </message>
    <message>
      <source>Time zone of phased-array files, ahead of UTC</source>
      <translation>위상배열 레이더 파일의 시간대 (UTC보다 빠른 시간)</translation>
    </message>
    <message>
      <source>Time zone of XiangYu files, ahead of UTC</source>
      <translation>XiangYu 파일의 시간대(UTC보다 빠른 시간)</translation>
    </message>
    <message>
      <source>Timeline</source>
      <translation>타임라인</translation>
    </message>
    <message>
      <source>Title</source>
      <translation>제목</translation>
    </message>
    <message>
      <source>To</source>
      <translation>저장 폴더</translation>
    </message>
    <message>
      <source>Too few frames to score the last hour's forecasts</source>
      <translation>프레임이 부족해 지난 1시간의 예측을 검증할 수 없습니다</translation>
    </message>
    <message>
      <source>too little echo</source>
      <translation>에코 부족</translation>
    </message>
    <message>
      <source>Too little echo to find the storm motion. Enter it under Layers, or give --storm-motion.</source>
      <translation>에코가 적어 폭풍 이동을 구할 수 없습니다. 레이어에서 입력하거나 --storm-motion을 지정하세요.</translation>
    </message>
    <message>
      <source>Toolbar</source>
      <translation>도구 모음</translation>
    </message>
    <message>
      <source>total precipitation</source>
      <translation>총강수량</translation>
    </message>
    <message>
      <source>Towards</source>
      <translation>이동 방향</translation>
    </message>
    <message>
      <source>Track storm cells</source>
      <translation>대류 세포 추적</translation>
    </message>
    <message>
      <source>Tracking…</source>
      <translation>추적 중…</translation>
    </message>
    <message>
      <source>Trend</source>
      <translation>추세</translation>
    </message>
    <message>
      <source>tropical convective rain</source>
      <translation>열대 대류성 비</translation>
    </message>
    <message>
      <source>tropical stratiform rain</source>
      <translation>열대 층상형 비</translation>
    </message>
    <message>
      <source>Two panes</source>
      <translation>2분할 화면</translation>
    </message>
    <message>
      <source>U wind</source>
      <translation>동서 바람(U)</translation>
    </message>
    <message>
      <source>unclassified</source>
      <translation>미분류</translation>
    </message>
    <message>
      <source>Undid a change to {subject}</source>
      <translation>{subject} 변경을 취소했습니다</translation>
    </message>
    <message>
      <source>Undo</source>
      <translation>실행 취소</translation>
    </message>
    <message>
      <source>unfiltered reflectivity</source>
      <translation>필터 전 반사도</translation>
    </message>
    <message>
      <source>unfiltered vertical reflectivity</source>
      <translation>필터 전 수직 편파 반사도</translation>
    </message>
    <message>
      <source>United States: NEXRAD Level II</source>
      <translation>미국: NEXRAD Level II</translation>
    </message>
    <message>
      <source>unknown</source>
      <translation>미분류</translation>
    </message>
    <message>
      <source>Up one folder</source>
      <translation>상위 폴더</translation>
    </message>
    <message>
      <source>Use the tool at the cursor</source>
      <translation>커서 위치에서 도구 사용</translation>
    </message>
    <message>
      <source>V wind</source>
      <translation>남북 바람(V)</translation>
    </message>
    <message>
      <source>Valid</source>
      <translation>유효 시각</translation>
    </message>
    <message>
      <source>Value through the loop</source>
      <translation>시계열</translation>
    </message>
    <message>
      <source>Values through the loop…</source>
      <translation>시계열…</translation>
    </message>
    <message>
      <source>Vertical profile</source>
      <translation>연직 분포</translation>
    </message>
    <message>
      <source>Vertical profile…</source>
      <translation>연직 분포…</translation>
    </message>
    <message>
      <source>vertical reflectivity</source>
      <translation>수직 편파 반사도</translation>
    </message>
    <message>
      <source>vertically integrated liquid</source>
      <translation>연직적분 액체수함량</translation>
    </message>
    <message>
      <source>VIL</source>
      <translation>VIL</translation>
    </message>
    <message>
      <source>waiting for data</source>
      <translation>자료 대기 중</translation>
    </message>
    <message>
      <source>waiting for your permission to connect</source>
      <translation>연결 허락을 기다리는 중</translation>
    </message>
    <message>
      <source>warm stratiform rain</source>
      <translation>따뜻한 층상형 비</translation>
    </message>
    <message>
      <source>Watch a folder</source>
      <translation>폴더 감시</translation>
    </message>
    <message>
      <source>Watch a folder…</source>
      <translation>폴더 감시…</translation>
    </message>
    <message>
      <source>Watch folder for new files</source>
      <translation>폴더의 새 파일 감시</translation>
    </message>
    <message>
      <source>Waveguide and radome losses</source>
      <translation>도파관 및 레이돔 손실</translation>
    </message>
    <message>
      <source>Weaker values are not drawn</source>
      <translation>이보다 약한 값은 그리지 않습니다</translation>
    </message>
    <message>
      <source>Weather Radar Center classes</source>
      <translation>기상레이더센터 분류</translation>
    </message>
    <message>
      <source>wet snow</source>
      <translation>습설</translation>
    </message>
    <message>
      <source>What happened</source>
      <translation>내용</translation>
    </message>
    <message>
      <source>Wheel, double click</source>
      <translation>휠, 두 번 클릭</translation>
    </message>
    <message>
      <source>Wind barbs</source>
      <translation>바람깃</translation>
    </message>
    <message>
      <source>wind from {direction}° at {speed}</source>
      <translation>풍향 {direction}°, 풍속 {speed}</translation>
    </message>
    <message>
      <source>Wind profile</source>
      <translation>연직 바람</translation>
    </message>
    <message>
      <source>wind speed</source>
      <translation>풍속</translation>
    </message>
    <message>
      <source>with a value</source>
      <translation>값 있음</translation>
    </message>
    <message>
      <source>with the clutter map</source>
      <translation>지형 에코 지도 적용</translation>
    </message>
    <message>
      <source>without the clutter map, which cannot be used</source>
      <translation>지형 에코 지도를 쓸 수 없어 적용하지 않음</translation>
    </message>
    <message>
      <source>Workspaces</source>
      <translation>작업 공간</translation>
    </message>
    <message>
      <source>Written to {folder}: {written}. Failed: {failed}.</source>
      <translation>{folder}에 저장: {written}개. 실패: {failed}개.</translation>
    </message>
    <message>
      <source>Your key would be sent to it.</source>
      <translation>사용자의 인증키가 이 서버로 전송됩니다.</translation>
    </message>
    <message>
      <source>Z, V, ZDR and RHOHV side by side</source>
      <translation>Z, V, ZDR, RHOHV 나란히 보기</translation>
    </message>
    <message>
      <source>Zoom about the cursor</source>
      <translation>커서 중심으로 확대/축소</translation>
    </message>
    <message>
      <source>Zoom and pan</source>
      <translation>확대/축소 및 이동</translation>
    </message>
    <message>
      <source>Zoom in</source>
      <translation>확대</translation>
    </message>
    <message>
      <source>Zoom out</source>
      <translation>축소</translation>
    </message>
    <message>
      <source>{all} files</source>
      <translation>파일 {all}개</translation>
    </message>
    <message>
      <source>{days} d {hours} h</source>
      <translation>{days}일 {hours}시간</translation>
    </message>
    <message>
      <source>{distance} km along, {height} km high</source>
      <translation>거리 {distance} km, 고도 {height} km</translation>
    </message>
    <message>
      <source>{feed}: downloading {done} of {total}</source>
      <translation>{feed}: {total}개 중 {done}번째 다운로드 중</translation>
    </message>
    <message>
      <source>{field}, all sweeps</source>
      <translation>{field}, 전체 스윕</translation>
    </message>
    <message>
      <source>{folder} is no longer watched</source>
      <translation>{folder} 감시가 중지되었습니다</translation>
    </message>
    <message>
      <source>{found} within {radius} km, in {product}</source>
      <translation>반경 {radius} km 이내에서 {found} 탐지 (자료: {product})</translation>
    </message>
    <message>
      <source>{height} km above sea level</source>
      <translation>해발 {height} km</translation>
    </message>
    <message>
      <source>{hours} h</source>
      <translation>{hours}시간</translation>
    </message>
    <message>
      <source>{hours} h {minutes} min</source>
      <translation>{hours}시간 {minutes}분</translation>
    </message>
    <message>
      <source>{km} km above radar</source>
      <translation>레이더 기준 고도 {km} km</translation>
    </message>
    <message>
      <source>{km} km ASL</source>
      <translation>해발 {km} km</translation>
    </message>
    <message>
      <source>{km} km from the radar</source>
      <translation>레이더에서 {km} km</translation>
    </message>
    <message>
      <source>{low} to {high}</source>
      <translation>{low}~{high}</translation>
    </message>
    <message>
      <source>{minutes} min</source>
      <translation>{minutes}분</translation>
    </message>
    <message>
      <source>{model} has no levels close on both sides of {degrees} °C. Enter the heights.</source>
      <translation>{model}에는 {degrees} °C 위아래로 가까운 층이 없습니다. 고도를 입력하세요.</translation>
    </message>
    <message>
      <source>{moment} nowcast</source>
      <translation>{moment} 초단기 예측</translation>
    </message>
    <message>
      <source>{moment}, column maximum</source>
      <translation>{moment} 연직 최댓값(CMAX)</translation>
    </message>
    <message>
      <source>{moment}, cross-section</source>
      <translation>{moment} 연직 단면</translation>
    </message>
    <message>
      <source>{names}: from another time, so not shown</source>
      <translation>{names}: 시각이 달라 표시하지 않습니다</translation>
    </message>
    <message>
      <source>{name} is installed, but suits none of the open layers</source>
      <translation>{name} 색상표를 설치했지만 열린 레이어 중 맞는 것이 없습니다</translation>
    </message>
    <message>
      <source>{name} must be a number, {range}.</source>
      <translation>{name}: {range} 범위의 숫자를 입력하세요.</translation>
    </message>
    <message>
      <source>{path} cannot be used, so old downloads are not deleted</source>
      <translation>{path}을(를) 쓸 수 없어 오래된 다운로드가 삭제되지 않습니다</translation>
    </message>
    <message>
      <source>{product} cannot be made from this field</source>
      <translation>이 변수로는 {product} 산출이 불가능함</translation>
    </message>
    <message>
      <source>{product} cannot judge it: {reason}</source>
      <translation>{product} 자료로는 판정 불가: {reason}</translation>
    </message>
    <message>
      <source>{product} has no data</source>
      <translation>{product}: 자료 없음</translation>
    </message>
    <message>
      <source>{product} is dated {age} in the future: check the clocks</source>
      <translation>{product}: 자료 시각이 현재보다 {age} 미래입니다. 시계를 확인하세요</translation>
    </message>
    <message>
      <source>{product} is late: the newest data is {age} old</source>
      <translation>{product} 수신 지연: 최신 자료가 {age} 전 자료입니다</translation>
    </message>
    <message>
      <source>{product} is made from one radar or composite, not a mosaic</source>
      <translation>{product}은(는) 레이더 하나 또는 합성자료 파일로 산출하며, 직접 합성한 레이어로는 산출하지 않음</translation>
    </message>
    <message>
      <source>{product} judged it on the frame of {time}</source>
      <translation>{product}: {time} 자료로 판정함</translation>
    </message>
    <message>
      <source>{product}: its folder holds more of this time</source>
      <translation>{product}: 폴더에 같은 시각의 자료가 더 있습니다</translation>
    </message>
    <message>
      <source>{product}: its folder holds other times</source>
      <translation>{product}: 폴더에 다른 시각의 자료가 있습니다</translation>
    </message>
    <message>
      <source>{product}: {age} old</source>
      <translation>{product}: {age} 전</translation>
    </message>
    <message>
      <source>{radar} wind profile</source>
      <translation>{radar} 연직 바람</translation>
    </message>
    <message>
      <source>{shown} of {all}</source>
      <translation>{all}개 중 {shown}개</translation>
    </message>
    <message>
      <source>{size} bytes at {offset}</source>
      <translation>오프셋 {offset}부터 {size}바이트</translation>
    </message>
    <message>
      <source>{speed} frames/s</source>
      <translation>{speed} 프레임/초</translation>
    </message>
    <message>
      <source>{threshold} or more within {radius} km</source>
      <translation>반경 {radius} km 이내 {threshold} 이상</translation>
    </message>
    <message>
      <source>“{name}” is now among the named views</source>
      <translation>“{name}” 지역을 저장했습니다</translation>
    </message>
    <message>
      <source>“{text}” is not a place. Type the latitude first: 37.57, 126.98</source>
      <translation>“{text}”: 올바른 위치가 아닙니다. 위도부터 입력하세요: 37.57, 126.98</translation>
    </message>
    <message>
      <source>⚠ its fold is in doubt</source>
      <translation>⚠ 접힘 횟수가 불확실함</translation>
    </message>
  </context>
</TS>
