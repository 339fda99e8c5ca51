<?xml version="1.0"?><opsa-mef>
<define-fault-tree name="t">
<define-gate name="g0"><or><gate name="g484"/><gate name="g485"/><gate name="g481"/><gate name="g482"/></or></define-gate>
<define-gate name="g482"><and><gate name="g480"/><gate name="g477"/><gate name="g65"/></and></define-gate>
<define-gate name="g65"><or><basic-event name="e92"/><basic-event name="e107"/><basic-event name="e126"/></or></define-gate>
<define-gate name="g477"><or><gate name="g469"/><gate name="g475"/><gate name="g471"/><gate name="g422"/></or></define-gate>
<define-gate name="g422"><or><gate name="g399"/><gate name="g411"/></or></define-gate>
<define-gate name="g411"><and><gate name="g365"/><gate name="g370"/></and></define-gate>
<define-gate name="g370"><or><gate name="g330"/><gate name="g311"/></or></define-gate>
<define-gate name="g311"><and><gate name="g293"/><gate name="g255"/></and></define-gate>
<define-gate name="g255"><or><gate name="g170"/><gate name="g179"/><gate name="g169"/></or></define-gate>
<define-gate name="g169"><or><basic-event name="e162"/><gate name="g33"/><gate name="g56"/></or></define-gate>
<define-gate name="g56"><and><basic-event name="e104"/><basic-event name="e113"/></and></define-gate>
<define-gate name="g33"><atleast min="2"><basic-event name="e77"/><basic-event name="e43"/><basic-event name="e102"/><basic-event name="e74"/></atleast></define-gate>
<define-gate name="g179"><and><gate name="g55"/><gate name="g130"/><gate name="g48"/><gate name="g19"/></and></define-gate>
<define-gate name="g19"><or><basic-event name="e39"/><basic-event name="e57"/><basic-event name="e97"/></or></define-gate>
<define-gate name="g48"><and><basic-event name="e183"/><basic-event name="e127"/><basic-event name="e25"/><basic-event name="e58"/></and></define-gate>
<define-gate name="g130"><or><basic-event name="e38"/><basic-event name="e243"/></or></define-gate>
<define-gate name="g55"><and><basic-event name="e114"/><basic-event name="e55"/></and></define-gate>
<define-gate name="g170"><or><gate name="g100"/><gate name="g93"/></or></define-gate>
<define-gate name="g93"><or><basic-event name="e159"/><basic-event name="e49"/><basic-event name="e1"/><basic-event name="e135"/></or></define-gate>
<define-gate name="g100"><or><basic-event name="e201"/><basic-event name="e121"/></or></define-gate>
<define-gate name="g293"><or><gate name="g140"/><gate name="g208"/><gate name="g227"/></or></define-gate>
<define-gate name="g227"><and><gate name="g117"/><gate name="g9"/></and></define-gate>
<define-gate name="g9"><or><basic-event name="e37"/><basic-event name="e149"/><basic-event name="e76"/></or></define-gate>
<define-gate name="g117"><and><basic-event name="e233"/><basic-event name="e241"/><basic-event name="e150"/><basic-event name="e81"/></and></define-gate>
<define-gate name="g208"><or><gate name="g114"/><gate name="g59"/><gate name="g86"/><basic-event name="e182"/></or></define-gate>
<define-gate name="g86"><and><basic-event name="e83"/><basic-event name="e205"/><basic-event name="e201"/><basic-event name="e79"/></and></define-gate>
<define-gate name="g59"><or><basic-event name="e169"/><basic-event name="e106"/><basic-event name="e249"/></or></define-gate>
<define-gate name="g114"><and><basic-event name="e157"/><basic-event name="e21"/><basic-event name="e182"/><basic-event name="e178"/></and></define-gate>
<define-gate name="g140"><or><gate name="g6"/><gate name="g24"/><gate name="g26"/><gate name="g85"/></or></define-gate>
<define-gate name="g85"><or><basic-event name="e208"/><basic-event name="e144"/></or></define-gate>
<define-gate name="g26"><or><basic-event name="e78"/><basic-event name="e19"/></or></define-gate>
<define-gate name="g24"><and><basic-event name="e85"/><basic-event name="e17"/><basic-event name="e194"/></and></define-gate>
<define-gate name="g6"><and><basic-event name="e98"/><basic-event name="e207"/><basic-event name="e240"/><basic-event name="e227"/></and></define-gate>
<define-gate name="g330"><and><gate name="g265"/><gate name="g247"/></and></define-gate>
<define-gate name="g247"><or><gate name="g139"/><gate name="g218"/></or></define-gate>
<define-gate name="g218"><and><gate name="g42"/><gate name="g39"/><basic-event name="e124"/><gate name="g13"/></and></define-gate>
<define-gate name="g13"><atleast min="2"><basic-event name="e94"/><basic-event name="e197"/><basic-event name="e97"/><basic-event name="e193"/></atleast></define-gate>
<define-gate name="g39"><or><basic-event name="e213"/><basic-event name="e90"/></or></define-gate>
<define-gate name="g42"><or><basic-event name="e108"/><basic-event name="e149"/><basic-event name="e11"/><basic-event name="e79"/></or></define-gate>
<define-gate name="g139"><and><basic-event name="e31"/><gate name="g121"/><gate name="g78"/></and></define-gate>
<define-gate name="g78"><and><basic-event name="e168"/><basic-event name="e205"/><basic-event name="e112"/><basic-event name="e191"/></and></define-gate>
<define-gate name="g121"><or><basic-event name="e191"/><basic-event name="e172"/><basic-event name="e142"/><basic-event name="e22"/></or></define-gate>
<define-gate name="g265"><or><gate name="g198"/><gate name="g183"/><gate name="g132"/><gate name="g170"/></or></define-gate>
<define-gate name="g132"><and><gate name="g107"/><gate name="g68"/><gate name="g91"/></and></define-gate>
<define-gate name="g91"><or><basic-event name="e117"/><basic-event name="e120"/><basic-event name="e248"/></or></define-gate>
<define-gate name="g68"><or><basic-event name="e199"/><basic-event name="e44"/><basic-event name="e67"/><basic-event name="e64"/></or></define-gate>
<define-gate name="g107"><or><basic-event name="e219"/><basic-event name="e173"/></or></define-gate>
<define-gate name="g183"><and><gate name="g97"/><gate name="g62"/></and></define-gate>
<define-gate name="g62"><and><basic-event name="e203"/><basic-event name="e60"/><basic-event name="e227"/></and></define-gate>
<define-gate name="g97"><or><basic-event name="e235"/><basic-event name="e183"/></or></define-gate>
<define-gate name="g198"><or><gate name="g129"/><basic-event name="e192"/><gate name="g58"/></or></define-gate>
<define-gate name="g58"><and><basic-event name="e116"/><basic-event name="e210"/></and></define-gate>
<define-gate name="g129"><and><basic-event name="e190"/><basic-event name="e93"/></and></define-gate>
<define-gate name="g365"><or><gate name="g55"/><gate name="g317"/></or></define-gate>
<define-gate name="g317"><or><gate name="g244"/><gate name="g189"/><basic-event name="e132"/><gate name="g215"/></or></define-gate>
<define-gate name="g215"><and><gate name="g6"/><gate name="g56"/><gate name="g108"/><gate name="g118"/></and></define-gate>
<define-gate name="g118"><or><basic-event name="e97"/><basic-event name="e34"/><basic-event name="e111"/></or></define-gate>
<define-gate name="g108"><and><basic-event name="e146"/><basic-event name="e203"/><basic-event name="e230"/><basic-event name="e57"/></and></define-gate>
<define-gate name="g189"><or><gate name="g5"/><basic-event name="e69"/></or></define-gate>
<define-gate name="g5"><or><basic-event name="e51"/><basic-event name="e128"/></or></define-gate>
<define-gate name="g244"><or><gate name="g67"/><gate name="g169"/><gate name="g219"/></or></define-gate>
<define-gate name="g219"><and><gate name="g99"/><gate name="g45"/><gate name="g82"/></and></define-gate>
<define-gate name="g82"><or><basic-event name="e165"/><basic-event name="e11"/></or></define-gate>
<define-gate name="g45"><or><basic-event name="e136"/><basic-event name="e162"/></or></define-gate>
<define-gate name="g99"><or><basic-event name="e26"/><basic-event name="e13"/></or></define-gate>
<define-gate name="g67"><and><basic-event name="e87"/><basic-event name="e218"/><basic-event name="e10"/></and></define-gate>
<define-gate name="g399"><atleast min="2"><gate name="g357"/><gate name="g364"/><gate name="g283"/></atleast></define-gate>
<define-gate name="g283"><or><gate name="g217"/><gate name="g197"/></or></define-gate>
<define-gate name="g197"><and><basic-event name="e76"/><basic-event name="e174"/></and></define-gate>
<define-gate name="g217"><and><gate name="g93"/><gate name="g24"/><gate name="g109"/><gate name="g118"/></and></define-gate>
<define-gate name="g109"><and><basic-event name="e242"/><basic-event name="e0"/></and></define-gate>
<define-gate name="g364"><and><gate name="g311"/><gate name="g308"/><gate name="g271"/></and></define-gate>
<define-gate name="g271"><or><gate name="g143"/><basic-event name="e98"/></or></define-gate>
<define-gate name="g143"><or><gate name="g80"/><gate name="g123"/><basic-event name="e207"/></or></define-gate>
<define-gate name="g123"><or><basic-event name="e131"/><basic-event name="e200"/></or></define-gate>
<define-gate name="g80"><or><basic-event name="e111"/><basic-event name="e104"/><basic-event name="e53"/><basic-event name="e214"/></or></define-gate>
<define-gate name="g308"><or><gate name="g230"/><gate name="g232"/><gate name="g229"/><gate name="g286"/></or></define-gate>
<define-gate name="g286"><or><gate name="g194"/><basic-event name="e219"/><gate name="g114"/></or></define-gate>
<define-gate name="g194"><and><basic-event name="e121"/><gate name="g65"/></and></define-gate>
<define-gate name="g229"><or><gate name="g155"/><basic-event name="e145"/><gate name="g226"/></or></define-gate>
<define-gate name="g226"><and><basic-event name="e171"/><gate name="g129"/></and></define-gate>
<define-gate name="g155"><and><gate name="g29"/><gate name="g32"/><gate name="g13"/><gate name="g128"/></and></define-gate>
<define-gate name="g128"><or><basic-event name="e246"/><basic-event name="e36"/></or></define-gate>
<define-gate name="g32"><or><basic-event name="e98"/><basic-event name="e63"/><basic-event name="e79"/></or></define-gate>
<define-gate name="g29"><or><basic-event name="e9"/><basic-event name="e114"/></or></define-gate>
<define-gate name="g232"><or><gate name="g9"/><gate name="g221"/><gate name="g67"/><gate name="g212"/></or></define-gate>
<define-gate name="g212"><and><basic-event name="e219"/><gate name="g77"/><gate name="g78"/><gate name="g102"/></and></define-gate>
<define-gate name="g102"><and><basic-event name="e114"/><basic-event name="e200"/></and></define-gate>
<define-gate name="g77"><or><basic-event name="e229"/><basic-event name="e185"/><basic-event name="e98"/></or></define-gate>
<define-gate name="g221"><or><gate name="g13"/><gate name="g100"/><gate name="g97"/><basic-event name="e73"/></or></define-gate>
<define-gate name="g230"><or><gate name="g156"/><basic-event name="e248"/><gate name="g215"/></or></define-gate>
<define-gate name="g156"><and><gate name="g45"/><gate name="g36"/><gate name="g126"/></and></define-gate>
<define-gate name="g126"><or><basic-event name="e208"/><basic-event name="e29"/><basic-event name="e213"/><basic-event name="e151"/></or></define-gate>
<define-gate name="g36"><or><basic-event name="e39"/><basic-event name="e89"/><basic-event name="e29"/><basic-event name="e184"/></or></define-gate>
<define-gate name="g357"><or><gate name="g341"/><gate name="g297"/><gate name="g319"/></or></define-gate>
<define-gate name="g319"><and><gate name="g298"/><gate name="g258"/></and></define-gate>
<define-gate name="g258"><or><gate name="g157"/><gate name="g190"/><gate name="g218"/></or></define-gate>
<define-gate name="g190"><and><gate name="g75"/><gate name="g62"/></and></define-gate>
<define-gate name="g75"><or><basic-event name="e126"/><basic-event name="e197"/></or></define-gate>
<define-gate name="g157"><or><gate name="g75"/><gate name="g28"/><gate name="g77"/><gate name="g6"/></or></define-gate>
<define-gate name="g28"><or><basic-event name="e22"/><basic-event name="e58"/><basic-event name="e85"/></or></define-gate>
<define-gate name="g298"><or><gate name="g218"/><gate name="g181"/><gate name="g225"/><gate name="g216"/></or></define-gate>
<define-gate name="g216"><and><gate name="g96"/><gate name="g98"/><gate name="g88"/></and></define-gate>
<define-gate name="g88"><or><basic-event name="e169"/><basic-event name="e211"/><basic-event name="e175"/><basic-event name="e239"/></or></define-gate>
<define-gate name="g98"><or><basic-event name="e188"/><basic-event name="e125"/><basic-event name="e122"/><basic-event name="e116"/></or></define-gate>
<define-gate name="g96"><or><basic-event name="e246"/><basic-event name="e205"/></or></define-gate>
<define-gate name="g225"><and><gate name="g124"/><basic-event name="e92"/></and></define-gate>
<define-gate name="g124"><atleast min="2"><basic-event name="e69"/><basic-event name="e133"/><basic-event name="e155"/><basic-event name="e53"/></atleast></define-gate>
<define-gate name="g181"><or><gate name="g86"/><gate name="g51"/><gate name="g25"/><gate name="g64"/></or></define-gate>
<define-gate name="g64"><and><basic-event name="e65"/><basic-event name="e154"/></and></define-gate>
<define-gate name="g25"><or><basic-event name="e51"/><basic-event name="e84"/><basic-event name="e115"/></or></define-gate>
<define-gate name="g51"><or><basic-event name="e187"/><basic-event name="e46"/><basic-event name="e141"/><basic-event name="e231"/></or></define-gate>
<define-gate name="g297"><or><basic-event name="e13"/><gate name="g197"/><gate name="g160"/><basic-event name="e86"/></or></define-gate>
<define-gate name="g160"><and><gate name="g21"/><gate name="g45"/><gate name="g76"/></and></define-gate>
<define-gate name="g76"><and><basic-event name="e44"/><basic-event name="e246"/></and></define-gate>
<define-gate name="g21"><or><basic-event name="e148"/><basic-event name="e237"/><basic-event name="e206"/></or></define-gate>
<define-gate name="g341"><and><gate name="g132"/><gate name="g222"/><gate name="g278"/></and></define-gate>
<define-gate name="g278"><or><gate name="g132"/><gate name="g151"/><gate name="g189"/></or></define-gate>
<define-gate name="g151"><and><gate name="g39"/><gate name="g29"/><gate name="g13"/><basic-event name="e2"/></and></define-gate>
<define-gate name="g222"><and><gate name="g7"/><gate name="g102"/><gate name="g122"/></and></define-gate>
<define-gate name="g122"><or><basic-event name="e175"/><basic-event name="e92"/><basic-event name="e38"/></or></define-gate>
<define-gate name="g7"><or><basic-event name="e11"/><basic-event name="e5"/></or></define-gate>
<define-gate name="g471"><and><gate name="g367"/><gate name="g461"/></and></define-gate>
<define-gate name="g461"><and><basic-event name="e99"/><gate name="g163"/><gate name="g445"/></and></define-gate>
<define-gate name="g445"><and><gate name="g422"/><gate name="g433"/><gate name="g438"/><gate name="g429"/></and></define-gate>
<define-gate name="g429"><and><gate name="g203"/><gate name="g404"/></and></define-gate>
<define-gate name="g404"><and><gate name="g360"/><gate name="g46"/><gate name="g246"/><basic-event name="e63"/></and></define-gate>
<define-gate name="g246"><or><gate name="g168"/><gate name="g156"/></or></define-gate>
<define-gate name="g168"><and><gate name="g94"/><gate name="g124"/><gate name="g80"/><gate name="g53"/></and></define-gate>
<define-gate name="g53"><or><basic-event name="e161"/><basic-event name="e121"/></or></define-gate>
<define-gate name="g94"><and><basic-event name="e4"/><basic-event name="e191"/></and></define-gate>
<define-gate name="g46"><or><basic-event name="e36"/><basic-event name="e119"/><basic-event name="e23"/><basic-event name="e16"/></or></define-gate>
<define-gate name="g360"><and><gate name="g28"/><gate name="g132"/></and></define-gate>
<define-gate name="g203"><or><gate name="g33"/><gate name="g64"/><gate name="g124"/></or></define-gate>
<define-gate name="g438"><or><gate name="g408"/><gate name="g414"/></or></define-gate>
<define-gate name="g414"><or><gate name="g88"/><gate name="g353"/><gate name="g390"/></or></define-gate>
<define-gate name="g390"><or><basic-event name="e63"/><gate name="g305"/></or></define-gate>
<define-gate name="g305"><and><gate name="g235"/><gate name="g264"/><gate name="g266"/></and></define-gate>
<define-gate name="g266"><or><gate name="g44"/><gate name="g171"/></or></define-gate>
<define-gate name="g171"><and><gate name="g61"/><gate name="g79"/><gate name="g86"/><gate name="g47"/></and></define-gate>
<define-gate name="g47"><or><basic-event name="e247"/><basic-event name="e127"/><basic-event name="e150"/></or></define-gate>
<define-gate name="g79"><atleast min="2"><basic-event name="e185"/><basic-event name="e131"/><basic-event name="e115"/></atleast></define-gate>
<define-gate name="g61"><and><basic-event name="e119"/><basic-event name="e14"/></and></define-gate>
<define-gate name="g44"><or><basic-event name="e93"/><basic-event name="e16"/></or></define-gate>
<define-gate name="g264"><or><gate name="g160"/><gate name="g197"/></or></define-gate>
<define-gate name="g235"><or><basic-event name="e191"/><gate name="g137"/><gate name="g214"/><gate name="g151"/></or></define-gate>
<define-gate name="g214"><and><basic-event name="e216"/><gate name="g81"/></and></define-gate>
<define-gate name="g81"><or><basic-event name="e142"/><basic-event name="e205"/></or></define-gate>
<define-gate name="g137"><and><gate name="g4"/><gate name="g16"/><gate name="g19"/><gate name="g20"/></and></define-gate>
<define-gate name="g20"><or><basic-event name="e6"/><basic-event name="e79"/><basic-event name="e89"/></or></define-gate>
<define-gate name="g16"><and><basic-event name="e116"/><basic-event name="e248"/><basic-event name="e53"/><basic-event name="e230"/></and></define-gate>
<define-gate name="g4"><and><basic-event name="e209"/><basic-event name="e42"/><basic-event name="e129"/></and></define-gate>
<define-gate name="g353"><or><gate name="g332"/><gate name="g310"/></or></define-gate>
<define-gate name="g310"><and><basic-event name="e127"/><gate name="g263"/></and></define-gate>
<define-gate name="g263"><and><gate name="g186"/><gate name="g213"/></and></define-gate>
<define-gate name="g213"><and><gate name="g125"/><gate name="g83"/><gate name="g56"/></and></define-gate>
<define-gate name="g83"><or><basic-event name="e115"/><basic-event name="e168"/><basic-event name="e149"/><basic-event name="e167"/></or></define-gate>
<define-gate name="g125"><or><basic-event name="e69"/><basic-event name="e220"/><basic-event name="e211"/><basic-event name="e11"/></or></define-gate>
<define-gate name="g186"><and><gate name="g55"/><basic-event name="e64"/></and></define-gate>
<define-gate name="g332"><and><gate name="g278"/><gate name="g294"/></and></define-gate>
<define-gate name="g294"><or><gate name="g193"/><gate name="g143"/></or></define-gate>
<define-gate name="g193"><and><gate name="g75"/><gate name="g80"/></and></define-gate>
<define-gate name="g408"><and><gate name="g360"/><gate name="g268"/><gate name="g153"/><gate name="g273"/></and></define-gate>
<define-gate name="g273"><or><gate name="g56"/><gate name="g182"/><basic-event name="e204"/><gate name="g184"/></or></define-gate>
<define-gate name="g184"><atleast min="2"><gate name="g91"/><basic-event name="e167"/><gate name="g21"/></atleast></define-gate>
<define-gate name="g182"><and><gate name="g119"/><gate name="g86"/></and></define-gate>
<define-gate name="g119"><or><basic-event name="e224"/><basic-event name="e3"/><basic-event name="e199"/></or></define-gate>
<define-gate name="g153"><or><gate name="g6"/><gate name="g97"/></or></define-gate>
<define-gate name="g268"><or><gate name="g193"/><gate name="g180"/><gate name="g222"/></or></define-gate>
<define-gate name="g180"><or><gate name="g70"/><basic-event name="e125"/></or></define-gate>
<define-gate name="g70"><or><basic-event name="e35"/><basic-event name="e127"/></or></define-gate>
<define-gate name="g433"><and><gate name="g395"/><gate name="g405"/></and></define-gate>
<define-gate name="g405"><and><gate name="g60"/><gate name="g336"/><gate name="g376"/><gate name="g358"/></and></define-gate>
<define-gate name="g358"><or><gate name="g2"/><gate name="g280"/></or></define-gate>
<define-gate name="g280"><or><gate name="g209"/><gate name="g175"/><gate name="g70"/></or></define-gate>
<define-gate name="g175"><atleast min="2"><gate name="g114"/><gate name="g75"/><gate name="g49"/></atleast></define-gate>
<define-gate name="g49"><or><basic-event name="e169"/><basic-event name="e75"/><basic-event name="e26"/></or></define-gate>
<define-gate name="g209"><and><basic-event name="e21"/><gate name="g93"/><gate name="g91"/></and></define-gate>
<define-gate name="g2"><or><basic-event name="e132"/><basic-event name="e243"/></or></define-gate>
<define-gate name="g376"><or><gate name="g173"/><gate name="g324"/></or></define-gate>
<define-gate name="g324"><and><gate name="g254"/><gate name="g248"/><gate name="g170"/><gate name="g292"/></and></define-gate>
<define-gate name="g292"><or><gate name="g201"/><gate name="g133"/></or></define-gate>
<define-gate name="g133"><and><gate name="g75"/><gate name="g104"/><gate name="g45"/></and></define-gate>
<define-gate name="g104"><or><basic-event name="e248"/><basic-event name="e1"/><basic-event name="e207"/><basic-event name="e68"/></or></define-gate>
<define-gate name="g201"><and><basic-event name="e236"/><basic-event name="e109"/></and></define-gate>
<define-gate name="g248"><or><gate name="g172"/><gate name="g185"/><gate name="g166"/><gate name="g12"/></or></define-gate>
<define-gate name="g12"><or><basic-event name="e1"/><basic-event name="e86"/></or></define-gate>
<define-gate name="g166"><or><gate name="g52"/><gate name="g29"/><gate name="g10"/><gate name="g63"/></or></define-gate>
<define-gate name="g63"><or><basic-event name="e71"/><basic-event name="e87"/><basic-event name="e90"/><basic-event name="e197"/></or></define-gate>
<define-gate name="g10"><or><basic-event name="e224"/><basic-event name="e73"/><basic-event name="e227"/></or></define-gate>
<define-gate name="g52"><and><basic-event name="e104"/><basic-event name="e109"/><basic-event name="e127"/></and></define-gate>
<define-gate name="g185"><and><gate name="g103"/><gate name="g80"/></and></define-gate>
<define-gate name="g103"><or><basic-event name="e187"/><basic-event name="e206"/><basic-event name="e12"/></or></define-gate>
<define-gate name="g172"><atleast min="2"><gate name="g65"/><gate name="g42"/><gate name="g73"/></atleast></define-gate>
<define-gate name="g73"><or><basic-event name="e163"/><basic-event name="e122"/><basic-event name="e57"/><basic-event name="e225"/></or></define-gate>
<define-gate name="g254"><and><gate name="g174"/><gate name="g114"/><gate name="g168"/></and></define-gate>
<define-gate name="g174"><or><gate name="g104"/><gate name="g25"/><gate name="g56"/></or></define-gate>
<define-gate name="g173"><and><gate name="g102"/><gate name="g103"/><gate name="g55"/></and></define-gate>
<define-gate name="g336"><and><gate name="g232"/><gate name="g282"/></and></define-gate>
<define-gate name="g282"><atleast min="2"><gate name="g197"/><basic-event name="e11"/><gate name="g212"/></atleast></define-gate>
<define-gate name="g60"><or><basic-event name="e24"/><basic-event name="e129"/></or></define-gate>
<define-gate name="g395"><and><gate name="g357"/><basic-event name="e13"/></and></define-gate>
<define-gate name="g163"><and><gate name="g15"/><gate name="g64"/></and></define-gate>
<define-gate name="g15"><or><basic-event name="e57"/><basic-event name="e223"/></or></define-gate>
<define-gate name="g367"><or><gate name="g333"/><gate name="g308"/></or></define-gate>
<define-gate name="g333"><or><gate name="g251"/><gate name="g269"/><gate name="g64"/></or></define-gate>
<define-gate name="g269"><or><gate name="g196"/><gate name="g178"/><gate name="g157"/><gate name="g166"/></or></define-gate>
<define-gate name="g178"><or><gate name="g48"/><gate name="g84"/><gate name="g4"/><gate name="g13"/></or></define-gate>
<define-gate name="g84"><or><basic-event name="e100"/><basic-event name="e105"/><basic-event name="e3"/><basic-event name="e189"/></or></define-gate>
<define-gate name="g196"><and><gate name="g115"/><gate name="g6"/></and></define-gate>
<define-gate name="g115"><and><basic-event name="e0"/><basic-event name="e50"/><basic-event name="e17"/></and></define-gate>
<define-gate name="g251"><or><gate name="g138"/><gate name="g153"/></or></define-gate>
<define-gate name="g138"><and><gate name="g44"/><gate name="g7"/></and></define-gate>
<define-gate name="g475"><or><gate name="g465"/><gate name="g461"/></or></define-gate>
<define-gate name="g465"><or><gate name="g450"/><gate name="g451"/><gate name="g453"/></or></define-gate>
<define-gate name="g453"><and><gate name="g425"/><gate name="g345"/></and></define-gate>
<define-gate name="g345"><and><basic-event name="e19"/><gate name="g205"/><gate name="g296"/></and></define-gate>
<define-gate name="g296"><and><gate name="g156"/><gate name="g151"/></and></define-gate>
<define-gate name="g205"><and><gate name="g6"/><gate name="g41"/><gate name="g118"/><gate name="g81"/></and></define-gate>
<define-gate name="g41"><or><basic-event name="e71"/><basic-event name="e246"/><basic-event name="e84"/></or></define-gate>
<define-gate name="g425"><or><gate name="g406"/><gate name="g400"/><gate name="g419"/></or></define-gate>
<define-gate name="g419"><and><gate name="g227"/><gate name="g228"/><gate name="g237"/><gate name="g355"/></and></define-gate>
<define-gate name="g355"><and><basic-event name="e202"/><gate name="g351"/><gate name="g306"/><gate name="g307"/></and></define-gate>
<define-gate name="g307"><and><gate name="g231"/><gate name="g276"/><gate name="g293"/><gate name="g12"/></and></define-gate>
<define-gate name="g276"><or><gate name="g170"/><gate name="g188"/><gate name="g142"/></or></define-gate>
<define-gate name="g142"><and><gate name="g33"/><basic-event name="e165"/><gate name="g38"/></and></define-gate>
<define-gate name="g38"><or><basic-event name="e100"/><basic-event name="e106"/></or></define-gate>
<define-gate name="g188"><and><gate name="g104"/><gate name="g46"/></and></define-gate>
<define-gate name="g231"><atleast min="2"><basic-event name="e69"/><gate name="g153"/><gate name="g227"/></atleast></define-gate>
<define-gate name="g306"><atleast min="2"><gate name="g281"/><gate name="g244"/><gate name="g298"/></atleast></define-gate>
<define-gate name="g281"><or><gate name="g190"/><gate name="g184"/><gate name="g210"/></or></define-gate>
<define-gate name="g210"><and><gate name="g77"/><gate name="g23"/><gate name="g8"/><gate name="g106"/></and></define-gate>
<define-gate name="g106"><atleast min="2"><basic-event name="e19"/><basic-event name="e127"/><basic-event name="e167"/><basic-event name="e206"/></atleast></define-gate>
<define-gate name="g8"><or><basic-event name="e169"/><basic-event name="e174"/></or></define-gate>
<define-gate name="g23"><or><basic-event name="e18"/><basic-event name="e225"/></or></define-gate>
<define-gate name="g351"><or><basic-event name="e187"/><gate name="g236"/><gate name="g240"/></or></define-gate>
<define-gate name="g240"><and><gate name="g210"/><gate name="g221"/><gate name="g91"/><gate name="g156"/></and></define-gate>
<define-gate name="g236"><or><basic-event name="e76"/><basic-event name="e99"/></or></define-gate>
<define-gate name="g237"><or><gate name="g163"/><gate name="g152"/></or></define-gate>
<define-gate name="g152"><and><gate name="g32"/><gate name="g9"/><gate name="g25"/></and></define-gate>
<define-gate name="g228"><or><gate name="g190"/><gate name="g166"/><gate name="g132"/></or></define-gate>
<define-gate name="g400"><or><gate name="g239"/><gate name="g358"/></or></define-gate>
<define-gate name="g239"><and><gate name="g196"/><gate name="g221"/><gate name="g179"/><gate name="g11"/></and></define-gate>
<define-gate name="g11"><or><basic-event name="e247"/><basic-event name="e199"/></or></define-gate>
<define-gate name="g406"><and><gate name="g388"/><gate name="g367"/></and></define-gate>
<define-gate name="g388"><or><gate name="g214"/><gate name="g344"/></or></define-gate>
<define-gate name="g344"><and><gate name="g227"/><gate name="g281"/><gate name="g238"/></and></define-gate>
<define-gate name="g238"><or><gate name="g210"/><gate name="g138"/><basic-event name="e46"/></or></define-gate>
<define-gate name="g451"><and><gate name="g425"/><gate name="g439"/></and></define-gate>
<define-gate name="g439"><or><gate name="g416"/><gate name="g418"/></or></define-gate>
<define-gate name="g418"><and><gate name="g370"/><gate name="g376"/></and></define-gate>
<define-gate name="g416"><and><gate name="g377"/><gate name="g383"/></and></define-gate>
<define-gate name="g383"><or><gate name="g350"/><gate name="g250"/><gate name="g304"/><gate name="g339"/></or></define-gate>
<define-gate name="g339"><or><gate name="g242"/><gate name="g23"/><gate name="g247"/><gate name="g272"/></or></define-gate>
<define-gate name="g272"><or><gate name="g175"/><gate name="g109"/><gate name="g219"/><gate name="g164"/></or></define-gate>
<define-gate name="g164"><and><gate name="g79"/><gate name="g58"/></and></define-gate>
<define-gate name="g242"><or><gate name="g154"/><gate name="g144"/></or></define-gate>
<define-gate name="g144"><and><gate name="g34"/><gate name="g41"/><gate name="g63"/></and></define-gate>
<define-gate name="g34"><or><basic-event name="e85"/><basic-event name="e240"/><basic-event name="e133"/><basic-event name="e245"/></or></define-gate>
<define-gate name="g154"><and><gate name="g40"/><basic-event name="e88"/></and></define-gate>
<define-gate name="g40"><or><basic-event name="e60"/><basic-event name="e233"/><basic-event name="e48"/></or></define-gate>
<define-gate name="g304"><or><gate name="g7"/><basic-event name="e14"/></or></define-gate>
<define-gate name="g250"><or><gate name="g162"/><gate name="g169"/><gate name="g195"/></or></define-gate>
<define-gate name="g195"><or><gate name="g123"/><gate name="g109"/><basic-event name="e100"/><gate name="g66"/></or></define-gate>
<define-gate name="g66"><or><basic-event name="e86"/><basic-event name="e55"/><basic-event name="e82"/></or></define-gate>
<define-gate name="g162"><or><gate name="g84"/><basic-event name="e104"/><gate name="g24"/><gate name="g40"/></or></define-gate>
<define-gate name="g350"><and><gate name="g266"/><gate name="g15"/></and></define-gate>
<define-gate name="g377"><or><gate name="g341"/><gate name="g276"/></or></define-gate>
<define-gate name="g450"><and><gate name="g434"/><gate name="g241"/><gate name="g435"/></and></define-gate>
<define-gate name="g435"><or><gate name="g410"/><gate name="g409"/><gate name="g417"/></or></define-gate>
<define-gate name="g417"><and><gate name="g381"/><gate name="g279"/><gate name="g373"/></and></define-gate>
<define-gate name="g373"><or><basic-event name="e130"/><gate name="g345"/><gate name="g320"/></or></define-gate>
<define-gate name="g320"><and><gate name="g249"/><gate name="g268"/></and></define-gate>
<define-gate name="g249"><and><gate name="g20"/><gate name="g57"/><gate name="g166"/></and></define-gate>
<define-gate name="g57"><or><basic-event name="e26"/><basic-event name="e136"/><basic-event name="e160"/><basic-event name="e112"/></or></define-gate>
<define-gate name="g279"><or><gate name="g187"/><gate name="g200"/></or></define-gate>
<define-gate name="g200"><and><gate name="g60"/><gate name="g115"/><basic-event name="e156"/></and></define-gate>
<define-gate name="g187"><and><gate name="g40"/><basic-event name="e170"/><gate name="g94"/><gate name="g106"/></and></define-gate>
<define-gate name="g381"><and><gate name="g300"/><gate name="g223"/></and></define-gate>
<define-gate name="g223"><and><gate name="g23"/><basic-event name="e115"/></and></define-gate>
<define-gate name="g300"><or><gate name="g120"/><gate name="g290"/></or></define-gate>
<define-gate name="g290"><or><gate name="g47"/><gate name="g218"/><gate name="g186"/></or></define-gate>
<define-gate name="g120"><or><basic-event name="e38"/><basic-event name="e103"/><basic-event name="e146"/></or></define-gate>
<define-gate name="g409"><and><gate name="g255"/><gate name="g373"/><gate name="g74"/><gate name="g379"/></and></define-gate>
<define-gate name="g379"><or><gate name="g336"/><gate name="g337"/><gate name="g341"/><basic-event name="e177"/></or></define-gate>
<define-gate name="g337"><and><gate name="g265"/><gate name="g259"/><basic-event name="e199"/><gate name="g281"/></and></define-gate>
<define-gate name="g259"><and><gate name="g154"/><gate name="g138"/><gate name="g181"/><basic-event name="e159"/></and></define-gate>
<define-gate name="g74"><or><basic-event name="e116"/><basic-event name="e11"/><basic-event name="e190"/></or></define-gate>
<define-gate name="g410"><and><gate name="g258"/><gate name="g113"/><gate name="g378"/></and></define-gate>
<define-gate name="g378"><or><gate name="g307"/><gate name="g101"/></or></define-gate>
<define-gate name="g101"><or><basic-event name="e144"/><basic-event name="e145"/><basic-event name="e123"/><basic-event name="e118"/></or></define-gate>
<define-gate name="g113"><and><basic-event name="e138"/><basic-event name="e168"/><basic-event name="e139"/><basic-event name="e24"/></and></define-gate>
<define-gate name="g241"><and><gate name="g143"/><gate name="g225"/></and></define-gate>
<define-gate name="g434"><or><gate name="g262"/><gate name="g416"/><gate name="g85"/><gate name="g409"/></or></define-gate>
<define-gate name="g262"><or><basic-event name="e91"/><basic-event name="e235"/></or></define-gate>
<define-gate name="g469"><or><gate name="g457"/><gate name="g456"/></or></define-gate>
<define-gate name="g456"><and><gate name="g435"/><gate name="g422"/></and></define-gate>
<define-gate name="g457"><gate name="g453"/></define-gate>
<define-gate name="g480"><or><gate name="g468"/><gate name="g353"/></or></define-gate>
<define-gate name="g468"><and><gate name="g466"/><gate name="g467"/><gate name="g461"/><gate name="g459"/></and></define-gate>
<define-gate name="g459"><or><gate name="g444"/><gate name="g445"/><gate name="g452"/><gate name="g455"/></or></define-gate>
<define-gate name="g455"><or><gate name="g341"/><gate name="g256"/><gate name="g438"/><gate name="g194"/></or></define-gate>
<define-gate name="g256"><or><gate name="g143"/><gate name="g142"/><gate name="g162"/></or></define-gate>
<define-gate name="g452"><and><gate name="g407"/><gate name="g431"/></and></define-gate>
<define-gate name="g431"><or><gate name="g400"/><gate name="g416"/><gate name="g325"/></or></define-gate>
<define-gate name="g325"><and><basic-event name="e95"/><gate name="g252"/><gate name="g248"/></and></define-gate>
<define-gate name="g252"><and><gate name="g144"/><gate name="g227"/><gate name="g183"/></and></define-gate>
<define-gate name="g407"><and><gate name="g362"/><gate name="g378"/><gate name="g321"/></and></define-gate>
<define-gate name="g321"><and><gate name="g274"/><gate name="g299"/></and></define-gate>
<define-gate name="g299"><or><gate name="g24"/><gate name="g140"/><basic-event name="e235"/><gate name="g217"/></or></define-gate>
<define-gate name="g274"><or><gate name="g194"/><gate name="g191"/><gate name="g163"/></or></define-gate>
<define-gate name="g191"><and><gate name="g70"/><basic-event name="e79"/><gate name="g115"/><basic-event name="e180"/></and></define-gate>
<define-gate name="g362"><or><gate name="g146"/><basic-event name="e82"/></or></define-gate>
<define-gate name="g146"><and><basic-event name="e10"/><gate name="g9"/><gate name="g109"/><gate name="g43"/></and></define-gate>
<define-gate name="g43"><or><basic-event name="e84"/><basic-event name="e101"/><basic-event name="e100"/><basic-event name="e62"/></or></define-gate>
<define-gate name="g444"><and><gate name="g437"/><gate name="g346"/><gate name="g361"/></and></define-gate>
<define-gate name="g361"><or><gate name="g310"/><gate name="g330"/></or></define-gate>
<define-gate name="g346"><and><basic-event name="e190"/><gate name="g212"/><gate name="g225"/></and></define-gate>
<define-gate name="g437"><and><gate name="g410"/><gate name="g381"/></and></define-gate>
<define-gate name="g467"><or><basic-event name="e5"/><basic-event name="e115"/><gate name="g62"/></or></define-gate>
<define-gate name="g466"><or><gate name="g396"/><gate name="g454"/><gate name="g452"/></or></define-gate>
<define-gate name="g454"><and><gate name="g440"/><gate name="g434"/></and></define-gate>
<define-gate name="g440"><or><gate name="g394"/><gate name="g106"/><gate name="g293"/><gate name="g414"/></or></define-gate>
<define-gate name="g394"><and><gate name="g388"/><gate name="g358"/></and></define-gate>
<define-gate name="g396"><and><gate name="g357"/><gate name="g359"/><gate name="g384"/><gate name="g355"/></and></define-gate>
<define-gate name="g384"><or><gate name="g331"/><gate name="g330"/><gate name="g344"/><gate name="g348"/></or></define-gate>
<define-gate name="g348"><and><basic-event name="e39"/><gate name="g240"/><gate name="g287"/></and></define-gate>
<define-gate name="g287"><or><gate name="g217"/><gate name="g185"/><gate name="g208"/></or></define-gate>
<define-gate name="g331"><and><gate name="g276"/><gate name="g246"/><gate name="g282"/><gate name="g259"/></and></define-gate>
<define-gate name="g359"><or><basic-event name="e64"/><gate name="g338"/></or></define-gate>
<define-gate name="g338"><or><gate name="g84"/><gate name="g210"/><gate name="g282"/><gate name="g236"/></or></define-gate>
<define-gate name="g481"><and><gate name="g476"/><gate name="g480"/></and></define-gate>
<define-gate name="g476"><or><gate name="g314"/><gate name="g473"/><gate name="g413"/><gate name="g129"/></or></define-gate>
<define-gate name="g413"><and><gate name="g385"/><gate name="g96"/><gate name="g379"/></and></define-gate>
<define-gate name="g385"><or><gate name="g352"/><gate name="g333"/><gate name="g341"/></or></define-gate>
<define-gate name="g352"><and><gate name="g173"/><gate name="g232"/></and></define-gate>
<define-gate name="g473"><or><gate name="g463"/><gate name="g460"/><gate name="g464"/><gate name="g466"/></or></define-gate>
<define-gate name="g464"><or><gate name="g451"/><gate name="g193"/><gate name="g345"/></or></define-gate>
<define-gate name="g460"><or><gate name="g448"/><gate name="g442"/><gate name="g23"/><gate name="g37"/></or></define-gate>
<define-gate name="g37"><or><basic-event name="e154"/><basic-event name="e44"/></or></define-gate>
<define-gate name="g442"><and><gate name="g424"/><gate name="g421"/><gate name="g438"/></and></define-gate>
<define-gate name="g421"><and><gate name="g414"/><gate name="g419"/><gate name="g396"/></and></define-gate>
<define-gate name="g424"><or><gate name="g46"/><gate name="g10"/><gate name="g128"/></or></define-gate>
<define-gate name="g448"><or><gate name="g424"/><gate name="g20"/></or></define-gate>
<define-gate name="g463"><atleast min="2"><gate name="g455"/><gate name="g449"/><basic-event name="e123"/></atleast></define-gate>
<define-gate name="g449"><or><gate name="g276"/><gate name="g426"/><gate name="g433"/><gate name="g431"/></or></define-gate>
<define-gate name="g426"><or><gate name="g419"/><gate name="g418"/><gate name="g143"/></or></define-gate>
<define-gate name="g314"><and><basic-event name="e36"/><gate name="g228"/></and></define-gate>
<define-gate name="g485"><or><gate name="g482"/><gate name="g483"/></or></define-gate>
<define-gate name="g483"><and><gate name="g480"/><gate name="g471"/></and></define-gate>
<define-gate name="g484"><or><gate name="g338"/><gate name="g483"/></or></define-gate></define-fault-tree><model-data>
<define-basic-event name="e0"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e1"><float value="0.0072"/></define-basic-event>
<define-basic-event name="e10"><float value="0.0027"/></define-basic-event>
<define-basic-event name="e100"><float value="0.0189"/></define-basic-event>
<define-basic-event name="e101"><float value="0.0190"/></define-basic-event>
<define-basic-event name="e102"><float value="0.0261"/></define-basic-event>
<define-basic-event name="e103"><float value="0.0192"/></define-basic-event>
<define-basic-event name="e104"><float value="0.0318"/></define-basic-event>
<define-basic-event name="e105"><float value="0.0203"/></define-basic-event>
<define-basic-event name="e106"><float value="0.0102"/></define-basic-event>
<define-basic-event name="e107"><float value="0.0205"/></define-basic-event>
<define-basic-event name="e108"><float value="0.0416"/></define-basic-event>
<define-basic-event name="e109"><float value="0.0246"/></define-basic-event>
<define-basic-event name="e11"><float value="0.0452"/></define-basic-event>
<define-basic-event name="e111"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e112"><float value="0.0357"/></define-basic-event>
<define-basic-event name="e113"><float value="0.0323"/></define-basic-event>
<define-basic-event name="e114"><float value="0.0062"/></define-basic-event>
<define-basic-event name="e115"><float value="0.0408"/></define-basic-event>
<define-basic-event name="e116"><float value="0.0086"/></define-basic-event>
<define-basic-event name="e117"><float value="0.0247"/></define-basic-event>
<define-basic-event name="e118"><float value="0.0465"/></define-basic-event>
<define-basic-event name="e119"><float value="0.0371"/></define-basic-event>
<define-basic-event name="e12"><float value="0.0172"/></define-basic-event>
<define-basic-event name="e120"><float value="0.0028"/></define-basic-event>
<define-basic-event name="e121"><float value="0.0017"/></define-basic-event>
<define-basic-event name="e122"><float value="0.0146"/></define-basic-event>
<define-basic-event name="e123"><float value="0.0444"/></define-basic-event>
<define-basic-event name="e124"><float value="0.0052"/></define-basic-event>
<define-basic-event name="e125"><float value="0.0229"/></define-basic-event>
<define-basic-event name="e126"><float value="0.0050"/></define-basic-event>
<define-basic-event name="e127"><float value="0.0110"/></define-basic-event>
<define-basic-event name="e128"><float value="0.0272"/></define-basic-event>
<define-basic-event name="e129"><float value="0.0131"/></define-basic-event>
<define-basic-event name="e13"><float value="0.0174"/></define-basic-event>
<define-basic-event name="e130"><float value="0.0296"/></define-basic-event>
<define-basic-event name="e131"><float value="0.0347"/></define-basic-event>
<define-basic-event name="e132"><float value="0.0449"/></define-basic-event>
<define-basic-event name="e133"><float value="0.0061"/></define-basic-event>
<define-basic-event name="e135"><float value="0.0225"/></define-basic-event>
<define-basic-event name="e136"><float value="0.0214"/></define-basic-event>
<define-basic-event name="e138"><float value="0.0014"/></define-basic-event>
<define-basic-event name="e139"><float value="0.0479"/></define-basic-event>
<define-basic-event name="e14"><float value="0.0151"/></define-basic-event>
<define-basic-event name="e141"><float value="0.0135"/></define-basic-event>
<define-basic-event name="e142"><float value="0.0246"/></define-basic-event>
<define-basic-event name="e144"><float value="0.0440"/></define-basic-event>
<define-basic-event name="e145"><float value="0.0394"/></define-basic-event>
<define-basic-event name="e146"><float value="0.0326"/></define-basic-event>
<define-basic-event name="e148"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e149"><float value="0.0401"/></define-basic-event>
<define-basic-event name="e150"><float value="0.0291"/></define-basic-event>
<define-basic-event name="e151"><float value="0.0411"/></define-basic-event>
<define-basic-event name="e154"><float value="0.0313"/></define-basic-event>
<define-basic-event name="e155"><float value="0.0127"/></define-basic-event>
<define-basic-event name="e156"><float value="0.0495"/></define-basic-event>
<define-basic-event name="e157"><float value="0.0368"/></define-basic-event>
<define-basic-event name="e159"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e16"><float value="0.0448"/></define-basic-event>
<define-basic-event name="e160"><float value="0.0334"/></define-basic-event>
<define-basic-event name="e161"><float value="0.0213"/></define-basic-event>
<define-basic-event name="e162"><float value="0.0231"/></define-basic-event>
<define-basic-event name="e163"><float value="0.0090"/></define-basic-event>
<define-basic-event name="e165"><float value="0.0282"/></define-basic-event>
<define-basic-event name="e167"><float value="0.0462"/></define-basic-event>
<define-basic-event name="e168"><float value="0.0092"/></define-basic-event>
<define-basic-event name="e169"><float value="0.0301"/></define-basic-event>
<define-basic-event name="e17"><float value="0.0075"/></define-basic-event>
<define-basic-event name="e170"><float value="0.0135"/></define-basic-event>
<define-basic-event name="e171"><float value="0.0198"/></define-basic-event>
<define-basic-event name="e172"><float value="0.0281"/></define-basic-event>
<define-basic-event name="e173"><float value="0.0366"/></define-basic-event>
<define-basic-event name="e174"><float value="0.0365"/></define-basic-event>
<define-basic-event name="e175"><float value="0.0210"/></define-basic-event>
<define-basic-event name="e177"><float value="0.0108"/></define-basic-event>
<define-basic-event name="e178"><float value="0.0311"/></define-basic-event>
<define-basic-event name="e18"><float value="0.0363"/></define-basic-event>
<define-basic-event name="e180"><float value="0.0390"/></define-basic-event>
<define-basic-event name="e182"><float value="0.0215"/></define-basic-event>
<define-basic-event name="e183"><float value="0.0119"/></define-basic-event>
<define-basic-event name="e184"><float value="0.0138"/></define-basic-event>
<define-basic-event name="e185"><float value="0.0156"/></define-basic-event>
<define-basic-event name="e187"><float value="0.0149"/></define-basic-event>
<define-basic-event name="e188"><float value="0.0455"/></define-basic-event>
<define-basic-event name="e189"><float value="0.0352"/></define-basic-event>
<define-basic-event name="e19"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e190"><float value="0.0364"/></define-basic-event>
<define-basic-event name="e191"><float value="0.0274"/></define-basic-event>
<define-basic-event name="e192"><float value="0.0184"/></define-basic-event>
<define-basic-event name="e193"><float value="0.0172"/></define-basic-event>
<define-basic-event name="e194"><float value="0.0409"/></define-basic-event>
<define-basic-event name="e197"><float value="0.0338"/></define-basic-event>
<define-basic-event name="e199"><float value="0.0223"/></define-basic-event>
<define-basic-event name="e2"><float value="0.0345"/></define-basic-event>
<define-basic-event name="e200"><float value="0.0490"/></define-basic-event>
<define-basic-event name="e201"><float value="0.0500"/></define-basic-event>
<define-basic-event name="e202"><float value="0.0099"/></define-basic-event>
<define-basic-event name="e203"><float value="0.0184"/></define-basic-event>
<define-basic-event name="e204"><float value="0.0447"/></define-basic-event>
<define-basic-event name="e205"><float value="0.0077"/></define-basic-event>
<define-basic-event name="e206"><float value="0.0406"/></define-basic-event>
<define-basic-event name="e207"><float value="0.0426"/></define-basic-event>
<define-basic-event name="e208"><float value="0.0185"/></define-basic-event>
<define-basic-event name="e209"><float value="0.0287"/></define-basic-event>
<define-basic-event name="e21"><float value="0.0201"/></define-basic-event>
<define-basic-event name="e210"><float value="0.0179"/></define-basic-event>
<define-basic-event name="e211"><float value="0.0199"/></define-basic-event>
<define-basic-event name="e213"><float value="0.0379"/></define-basic-event>
<define-basic-event name="e214"><float value="0.0401"/></define-basic-event>
<define-basic-event name="e216"><float value="0.0050"/></define-basic-event>
<define-basic-event name="e218"><float value="0.0285"/></define-basic-event>
<define-basic-event name="e219"><float value="0.0120"/></define-basic-event>
<define-basic-event name="e22"><float value="0.0459"/></define-basic-event>
<define-basic-event name="e220"><float value="0.0386"/></define-basic-event>
<define-basic-event name="e223"><float value="0.0218"/></define-basic-event>
<define-basic-event name="e224"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e225"><float value="0.0112"/></define-basic-event>
<define-basic-event name="e227"><float value="0.0498"/></define-basic-event>
<define-basic-event name="e229"><float value="0.0189"/></define-basic-event>
<define-basic-event name="e23"><float value="0.0434"/></define-basic-event>
<define-basic-event name="e230"><float value="0.0424"/></define-basic-event>
<define-basic-event name="e231"><float value="0.0384"/></define-basic-event>
<define-basic-event name="e233"><float value="0.0415"/></define-basic-event>
<define-basic-event name="e235"><float value="0.0176"/></define-basic-event>
<define-basic-event name="e236"><float value="0.0055"/></define-basic-event>
<define-basic-event name="e237"><float value="0.0216"/></define-basic-event>
<define-basic-event name="e239"><float value="0.0325"/></define-basic-event>
<define-basic-event name="e24"><float value="0.0442"/></define-basic-event>
<define-basic-event name="e240"><float value="0.0129"/></define-basic-event>
<define-basic-event name="e241"><float value="0.0155"/></define-basic-event>
<define-basic-event name="e242"><float value="0.0276"/></define-basic-event>
<define-basic-event name="e243"><float value="0.0468"/></define-basic-event>
<define-basic-event name="e245"><float value="0.0139"/></define-basic-event>
<define-basic-event name="e246"><float value="0.0298"/></define-basic-event>
<define-basic-event name="e247"><float value="0.0146"/></define-basic-event>
<define-basic-event name="e248"><float value="0.0140"/></define-basic-event>
<define-basic-event name="e249"><float value="0.0286"/></define-basic-event>
<define-basic-event name="e25"><float value="0.0491"/></define-basic-event>
<define-basic-event name="e26"><float value="0.0339"/></define-basic-event>
<define-basic-event name="e29"><float value="0.0224"/></define-basic-event>
<define-basic-event name="e3"><float value="0.0499"/></define-basic-event>
<define-basic-event name="e31"><float value="0.0392"/></define-basic-event>
<define-basic-event name="e34"><float value="0.0286"/></define-basic-event>
<define-basic-event name="e35"><float value="0.0411"/></define-basic-event>
<define-basic-event name="e36"><float value="0.0114"/></define-basic-event>
<define-basic-event name="e37"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e38"><float value="0.0146"/></define-basic-event>
<define-basic-event name="e39"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e4"><float value="0.0405"/></define-basic-event>
<define-basic-event name="e42"><float value="0.0042"/></define-basic-event>
<define-basic-event name="e43"><float value="0.0407"/></define-basic-event>
<define-basic-event name="e44"><float value="0.0405"/></define-basic-event>
<define-basic-event name="e46"><float value="0.0029"/></define-basic-event>
<define-basic-event name="e48"><float value="0.0300"/></define-basic-event>
<define-basic-event name="e49"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e5"><float value="0.0011"/></define-basic-event>
<define-basic-event name="e50"><float value="0.0305"/></define-basic-event>
<define-basic-event name="e51"><float value="0.0452"/></define-basic-event>
<define-basic-event name="e53"><float value="0.0376"/></define-basic-event>
<define-basic-event name="e55"><float value="0.0230"/></define-basic-event>
<define-basic-event name="e57"><float value="0.0197"/></define-basic-event>
<define-basic-event name="e58"><float value="0.0400"/></define-basic-event>
<define-basic-event name="e6"><float value="0.0227"/></define-basic-event>
<define-basic-event name="e60"><float value="0.0422"/></define-basic-event>
<define-basic-event name="e62"><float value="0.0433"/></define-basic-event>
<define-basic-event name="e63"><float value="0.0064"/></define-basic-event>
<define-basic-event name="e64"><float value="0.0124"/></define-basic-event>
<define-basic-event name="e65"><float value="0.0281"/></define-basic-event>
<define-basic-event name="e67"><float value="0.0419"/></define-basic-event>
<define-basic-event name="e68"><float value="0.0163"/></define-basic-event>
<define-basic-event name="e69"><float value="0.0079"/></define-basic-event>
<define-basic-event name="e71"><float value="0.0391"/></define-basic-event>
<define-basic-event name="e73"><float value="0.0046"/></define-basic-event>
<define-basic-event name="e74"><float value="0.0423"/></define-basic-event>
<define-basic-event name="e75"><float value="0.0161"/></define-basic-event>
<define-basic-event name="e76"><float value="0.0185"/></define-basic-event>
<define-basic-event name="e77"><float value="0.0161"/></define-basic-event>
<define-basic-event name="e78"><float value="0.0054"/></define-basic-event>
<define-basic-event name="e79"><float value="0.0367"/></define-basic-event>
<define-basic-event name="e81"><float value="0.0303"/></define-basic-event>
<define-basic-event name="e82"><float value="0.0115"/></define-basic-event>
<define-basic-event name="e83"><float value="0.0026"/></define-basic-event>
<define-basic-event name="e84"><float value="0.0048"/></define-basic-event>
<define-basic-event name="e85"><float value="0.0413"/></define-basic-event>
<define-basic-event name="e86"><float value="0.0249"/></define-basic-event>
<define-basic-event name="e87"><float value="0.0293"/></define-basic-event>
<define-basic-event name="e88"><float value="0.0411"/></define-basic-event>
<define-basic-event name="e89"><float value="0.0204"/></define-basic-event>
<define-basic-event name="e9"><float value="0.0392"/></define-basic-event>
<define-basic-event name="e90"><float value="0.0374"/></define-basic-event>
<define-basic-event name="e91"><float value="0.0366"/></define-basic-event>
<define-basic-event name="e92"><float value="0.0075"/></define-basic-event>
<define-basic-event name="e93"><float value="0.0332"/></define-basic-event>
<define-basic-event name="e94"><float value="0.0358"/></define-basic-event>
<define-basic-event name="e95"><float value="0.0324"/></define-basic-event>
<define-basic-event name="e97"><float value="0.0057"/></define-basic-event>
<define-basic-event name="e98"><float value="0.0209"/></define-basic-event>
<define-basic-event name="e99"><float value="0.0035"/></define-basic-event></model-data></opsa-mef>
