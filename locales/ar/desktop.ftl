### Machine-translated from English.

menu-file = ملف
menu-edit = تحرير
menu-open = فتح تقرير…
menu-close = إغلاق النافذة
menu-show = فتح Selfdesk
menu-quit = إنهاء
